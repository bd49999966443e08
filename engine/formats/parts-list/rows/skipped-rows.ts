import { InputError } from '../../../model/input-error.ts';
import { plainWords } from '../cell-text.ts';
import { SIDE_ROLES } from '../columns/band-columns.ts';
import type { Columns } from '../columns/columns.ts';
import type { TableRow } from '../table.ts';
import { conceptsIn, saysOnly } from '../vocabulary/cell-words.ts';
import type { RowReader } from './row-reader.ts';

/** OpenCutList's columns for the faces, which follow those for the edges. */
const FACE_COLUMNS = [22, 23];
const AREA_COLUMN = 9;

export type RowType = 'part' | 'stock' | 'undefined' | 'unknown' | 'edge banding' | 'veneer' | 'hardware';

/** Tells parts from what a program lists beside them. */
export class RowTypes {
  readonly #columns: Columns;
  readonly #byWords = new Map<string, RowType>();
  readonly #bandNames = new Set<string>();
  /** Only beside rows of the type "part" does "stock" mean what they are cut from. */
  readonly #hasParts: boolean;
  readonly #offcuts: readonly (readonly [column: number, word: string])[];

  constructor(columns: Columns, rows: readonly TableRow[]) {
    this.#columns = columns;
    this.#offcuts = columns.all
      .filter(({ title: { meanings } }) =>
        (['name', 'part', 'description', 'type'] as const).some((one) => meanings.has(one)),
      )
      .flatMap(({ column, distinct }) =>
        distinct.filter((word) => saysOnly(word, 'offcut')).map((word) => [column, word] as const),
      );
    const types = columns.all[columns.mapping.type ?? -1]?.distinct ?? [];
    this.#hasParts = types.some(
      (text) => saysOnly(text, 'partsList', 'sawn') && conceptsIn(text).has('partsList'),
    );
    if (columns.program !== 'OpenCutList') return;
    for (const { cells } of rows)
      for (const role of SIDE_ROLES)
        this.#bandNames.add(cells[columns.mapping[role] ?? -1]?.replace(/ \([^()]*\)$/, ''));
    this.#bandNames.delete('');
  }

  /** A list that was once a plan has a row for what is left of each bar or sheet. */
  isOffcut({ cells }: TableRow): boolean {
    return this.#offcuts.some(([column, word]) => cells[column] === word);
  }

  of(reader: RowReader): RowType {
    const text = reader.text('type');
    if (text === '') return 'part';
    const type =
      this.#byWords.get(text) ??
      (this.#hasParts && (saysOnly(text, 'stockList') || /^sheets?$/i.test(text))
        ? 'stock'
        : typeNamed(text));
    this.#byWords.set(text, type);
    if (this.#columns.program !== 'OpenCutList') return type === 'unknown' ? 'part' : type;
    // In any language, the row of a band or a veneer is named after the column that it stands for.
    const { header, mapping } = this.#columns;
    const isNamedAfter = (column: number = -1): boolean =>
      reader.text('name').endsWith(` - ${header[column]}`);
    if (FACE_COLUMNS.some(isNamedAfter)) return 'veneer';
    if (type !== 'unknown') return type;
    if (
      SIDE_ROLES.some((role) => isNamedAfter(mapping[role])) ||
      this.#bandNames.has(reader.text('material'))
    )
      return 'edge banding';
    return reader.row.cells[AREA_COLUMN] ? 'part' : 'unknown';
  }
}

function typeNamed(text: string): RowType {
  if (saysOnly(text, 'banding')) return 'edge banding';
  if (saysOnly(text, 'hardware')) return 'hardware';
  if (saysOnly(text, 'undefined')) return 'undefined';
  return conceptsIn(plainWords(text)).has('sawn') ? 'part' : 'unknown';
}

export function refuseStrayCells({ row, columns }: RowReader): void {
  const filled = row.cells.findLastIndex(Boolean) + 1;
  if (filled > columns.header.length) {
    throw new InputError(
      `has ${filled} cells for ${columns.header.length} columns; a cell that holds the separator needs quotes`,
    );
  }
}

/** Why the list itself leaves a row out. */
export function causeToSkip(reader: RowReader, type: RowType): string | undefined {
  if (type === 'edge banding' || type === 'veneer' || type === 'hardware') return `${type}, not a part`;
  const isEnabled = reader.flag('enabled');
  if (isEnabled === false) return 'not enabled';
  if (reader.flag('excluded')) return 'marked to be left out';
  if (isEnabled === undefined && reader.columns.all[reader.columnOf('enabled')]?.holds === 'text')
    reader.assumptions.add('a row that is marked neither way is included');
  if (type === 'undefined')
    reader.assumptions.add('the material type is undefined; the row is kept as a part');
  return undefined;
}
