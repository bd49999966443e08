import { createRequire } from 'node:module';
import type * as SheetJs from '@e965/xlsx';
import { InputError } from '../../model/input-error.ts';
import { cleanCell } from './cell-text.ts';
import { LIST_LIMITS, refuseOver } from './limits.ts';
import type { Table, TableRow } from './table.ts';
import { checkedWorkbook, DAMAGED } from './workbook-limits.ts';

// Only the CommonJS build loads the code pages that old workbooks need.
const { read, SSF } = createRequire(import.meta.url)('@e965/xlsx') as typeof SheetJs;

const OLD_HEADER_BYTES = 512;
const ERRORS: Readonly<Record<number, string>> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

function cellText(cell: SheetJs.CellObject | undefined): string {
  if (!cell) return '';
  const { t: type, v: value, z: format } = cell;
  if (type === 'e') return ERRORS[Number(value)] ?? '#VALUE!';
  if (typeof value !== 'number') return cleanCell(String(value ?? ''));
  if (format && format !== 'General' && SSF.is_date(format)) return `date ${SSF.format('yyyy-mm-dd', value)}`;
  // Fifteen digits are what a spreadsheet shows; the rest is binary noise.
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
}

/** Words merged over several rows, such as a material, belong to each of them. Numbers would count twice. */
function fillMerges(
  rows: readonly { line: number; cells: string[] }[],
  merges: readonly SheetJs.Range[],
): void {
  const indexes = new Map(rows.map(({ line }, index) => [line - 1, index]));
  for (const { s: start, e: end } of merges) {
    const first = indexes.get(start.r);
    if (first === undefined) continue;
    const text = rows[first].cells[start.c];
    if (!/\p{L}/u.test(text ?? '')) continue;
    for (let at = first + 1; at < rows.length && rows[at].line <= end.r + 1; at++) {
      const { cells } = rows[at];
      while (cells.length <= start.c) cells.push('');
      cells[start.c] ||= text;
    }
  }
}

function tableOf(worksheet: string, sheet: SheetJs.WorkSheet | undefined): Table {
  const rows: (TableRow & { cells: string[] })[] = [];
  const data: (SheetJs.CellObject | undefined)[][] = sheet?.['!data'] ?? [];
  data.forEach((values, index) => {
    const last = values.findLastIndex((cell) => cell?.t === 'e' || (cell?.v ?? '') !== '');
    refuseOver('columns', last + 1);
    const cells = Array.from({ length: last + 1 }, (_, column) => cellText(values[column]));
    const numeric = cells.map((_, column) => values[column]?.t === 'n');
    if (cells.some(Boolean)) rows.push({ line: index + 1, cells, numeric });
  });
  if (rows.length > LIST_LIMITS.worksheetRows)
    throw new InputError(
      `has more than ${LIST_LIMITS.worksheetRows} rows, the limit for a worksheet; save it as CSV`,
    );
  fillMerges(rows, sheet?.['!merges'] ?? []);
  return { rows, worksheet, notes: [] };
}

/** One table for each worksheet of an .xlsx, .xls or .ods file. Formulas give their saved results. */
export function readWorkbook(bytes: Uint8Array, isZipped: boolean): Table[] {
  try {
    // The reader would take so short a stub of an old workbook for text.
    if (bytes[0] === 0xd0 && bytes.length < OLD_HEADER_BYTES) throw new InputError(DAMAGED);
    const safe = isZipped ? checkedWorkbook(bytes) : bytes;
    const { SheetNames: names, Sheets: sheets } = read(
      Buffer.from(safe.buffer, safe.byteOffset, safe.length),
      {
        dense: true,
        cellNF: true,
        cellText: false,
        cellHTML: false,
        cellFormula: false,
        // Keeps the text of a web page's cells from being taken for dates.
        raw: true,
      },
    );
    if (names.length === 0 || names.some((name) => !sheets[name])) throw new InputError(DAMAGED);
    return names.map((name) => tableOf(name, sheets[name]));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const isLocked = error instanceof Error && /password|encrypt/i.test(error.message);
    throw new InputError(isLocked ? 'has a password; save it without one' : DAMAGED, { cause: error });
  }
}
