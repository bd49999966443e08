import type { ColumnRole, ImportPreview } from '../../../model/import-preview.ts';
import { InputError } from '../../../model/input-error.ts';
import { readLength, splitSize } from '../../../model/length-text.ts';
import type { Unit } from '../../../model/length.ts';
import { decimalMarkShownBy, type DecimalMark } from '../../../model/typed-number.ts';
import { columnUnitNamed, type ColumnUnit } from '../columns/titles.ts';
import type { Columns } from '../columns/columns.ts';
import type { PartsListOptions } from '../options.ts';
import type { Table, TableRow } from '../table.ts';
import { splitCut } from '../vocabulary/cell-words.ts';

/** How a list writes its numbers, judged from all its rows. */
export interface NumberStyle {
  /** What the list's lengths are converted to. */
  readonly unit: Unit;
  readonly unitSource: ImportPreview['unitSource'];
  /** Absent where the list mixes units and nothing says which one a bare number has. */
  readonly bareUnit?: Unit;
  readonly hasFractions: boolean;
  /** Absent where nothing settles a number such as 1,200. */
  readonly decimalMark?: DecimalMark;
  /** Whether 1.200 may be taken as a decimal even so. */
  readonly pointIsDecimal: boolean;
}

const SIDES: readonly ColumnRole[] = ['width', 'height', 'size'];
const NUMBERS: readonly ColumnRole[] = [...SIDES, 'thickness', 'quantity', 'cost', 'area', 'weight'];

/** The unit that a cell's title or its row's unit column gives it. */
export function unitAround(row: TableRow, column: number, { all, mapping }: Columns): ColumnUnit | undefined {
  const cell = row.cells[mapping.unit ?? -1];
  return all[column]?.title.unit ?? (cell ? columnUnitNamed(cell) : undefined);
}

/** `0.25 mm²` or `12 sq in`, as a number and the unit of its sides. */
export function splitArea(text: string): { digits: string; unit?: ColumnUnit } {
  const [, digits, word] = /^([\d., ']+(?:e[+-]?\d+)?) ?(?:sq\.? ?)?(\p{L}+)(?:²|\^?2)?$/iu.exec(text) ?? [];
  const unit = word ? columnUnitNamed(word) : undefined;
  return unit ? { digits: digits.trim(), unit } : { digits: text };
}

function unitIn(text: string): Unit | undefined {
  if (/^[\d.,]*$/.test(text)) return undefined;
  try {
    return readLength(text, '.').unit;
  } catch (error) {
    if (error instanceof InputError) return undefined; // The row is reported when it is read.
    throw error;
  }
}

function marksShown(rows: readonly TableRow[], { mapping }: Columns): DecimalMark[] {
  const marks = new Set<DecimalMark>();
  for (const column of NUMBERS.flatMap((role) => mapping[role] ?? [])) {
    for (const { cells, numeric } of rows) {
      if (numeric?.[column] || !/[.,]/.test(cells[column] ?? '')) continue;
      for (const digits of cells[column]?.slice(0, 80).match(/\d+(?:[.,]\d+)+/g) ?? []) {
        const mark = decimalMarkShownBy(digits);
        if (mark) marks.add(mark);
      }
    }
  }
  return [...marks];
}

function unitsStated(rows: readonly TableRow[], columns: Columns): { stated: Unit[]; hasFractions: boolean } {
  const stated = new Set<Unit>();
  let hasFractions = false;
  for (const column of SIDES.flatMap((role) => columns.mapping[role] ?? [])) {
    for (const row of rows) {
      const cell = splitCut(row.cells[column])?.size ?? row.cells[column] ?? '';
      for (const text of column === columns.mapping.size ? splitSize(cell) : [cell]) {
        const unit = unitIn(text) ?? unitAround(row, column, columns);
        if (unit) stated.add(unit === 'ft' ? 'in' : unit);
        else hasFractions ||= /^[\d -]*(?:\d[/⁄]\d+|[¼-¾⅐-⅞])$/.test(text);
      }
    }
  }
  const { area } = columns.mapping;
  if (area !== undefined && stated.size === 0) {
    for (const row of rows) {
      const unit = splitArea(row.cells[area] ?? '').unit ?? unitAround(row, area, columns);
      if (unit) stated.add(unit === 'ft' ? 'in' : unit);
    }
  }
  return { stated: [...stated], hasFractions };
}

/** The unit that holds lengths in all of these exactly. */
export function commonUnit(units: readonly Unit[]): Unit {
  if (new Set(units).size === 1) return units[0];
  return (['nm', 'um'] as const).find((unit) => units.includes(unit)) ?? 'mm';
}

export function findNumberStyle(
  table: Table,
  rows: readonly TableRow[],
  columns: Columns,
  options: PartsListOptions,
): NumberStyle {
  const { stated, hasFractions } = unitsStated(rows, columns);
  const given = options.unit === 'none' ? undefined : options.unit;
  const fromFractions = hasFractions && options.unit !== 'none' ? 'in' : undefined;
  // Bare fractions beside sizes in millimetres are two units in one list.
  const shown = [...new Set(fromFractions && !given ? [...stated, 'in' as const] : stated)];
  const unit = shown.length > 0 ? commonUnit(shown) : (given ?? 'none');
  const marks = marksShown(rows, columns);
  return {
    unit,
    unitSource:
      stated.length > 0 ? 'file' : options.unit ? 'option' : fromFractions ? 'fractions' : 'unknown',
    bareUnit: given ?? (shown.length > 1 ? undefined : unit),
    hasFractions,
    decimalMark: options.decimalMark ?? (marks.length === 1 ? marks[0] : undefined),
    // Those who write decimal commas neither separate cells with commas nor measure 1200 m.
    pointIsDecimal: !marks.includes(',') && (table.separator === ',' || ['in', 'm', 'um'].includes(unit)),
  };
}
