import { cleanCell, looksLikeLength } from '../../engine/formats/parts-list/cell-text.ts';
import { isTitleRow } from '../../engine/formats/parts-list/columns/header.ts';
import { readTitle } from '../../engine/formats/parts-list/columns/titles.ts';
import { readList, type List } from '../../engine/formats/parts-list/read-list.ts';
import { COLUMN_ROLES, type ColumnRole } from '../../engine/model/import-preview.ts';
import type { Part } from '../../engine/model/job.ts';
import type { Unit } from '../../engine/model/length.ts';
import { capitalized, counted } from '../text/format.ts';
import type { Column } from './column.ts';
import type { PartsEditor } from './parts-editor.ts';

export interface PasteTarget {
  /** The columns from the first selected one on, and all of them for cells that come with headings. */
  readonly fromCursor: readonly Column[];
  readonly columns: readonly Column[];
  /** The indexes of the parts, from the first selected row on. Further rows are added. */
  readonly indexes: readonly number[];
  readonly unit: Unit;
}

export interface Pasted {
  readonly indexes: readonly number[];
  readonly columns: readonly Column[];
  /** Whatever did not go in just as it was. */
  readonly remarks: readonly string[];
}

const TITLE_SEARCH_ROWS = 20;
const BANDS = ['banding.bottom', 'banding.top', 'banding.left', 'banding.right'];
/** The table's columns that a list's column fills, where they are not called as its role is. */
const KEYS: Partial<Record<ColumnRole, readonly string[]>> = {
  size: ['width', 'height'],
  variety: ['material'],
  grain: ['rotations'],
  rotate: ['rotations'],
  minAspect: ['aspect'],
  maxAspect: ['aspect'],
  banding: BANDS,
  bandLong: BANDS.slice(0, 2),
  bandShort: BANDS.slice(2),
  bandBottom: [BANDS[0]],
  bandTop: [BANDS[1]],
  bandLeft: [BANDS[2]],
  bandRight: [BANDS[3]],
};

/** Writes rows downwards, and counts what it could not take as it was. */
class Paster {
  readonly indexes: number[] = [];
  readonly columns = new Set<Column>();
  readonly #editor: PartsEditor;
  readonly #target: PasteTarget;
  #numbered = 0;
  #unread = 0;

  constructor(editor: PartsEditor, target: PasteTarget) {
    [this.#editor, this.#target] = [editor, target];
  }

  get isAdding(): boolean {
    return this.indexes.length >= this.#target.indexes.length;
  }

  nextRow(): void {
    this.indexes.push(this.#target.indexes.at(this.indexes.length) ?? this.#editor.add());
  }

  write(column: Column, cell: string, unit?: Unit): void {
    const index = this.indexes[this.indexes.length - 1];
    let text = cell.trim();
    if (column.key === 'name') {
      const wanted = text || this.#editor.nameOf(index);
      text = this.#editor.freeName(wanted, index);
      if (text !== wanted) this.#numbered++;
    }
    if (this.#target.columns.includes(column)) this.columns.add(column);
    if (!this.#editor.write(index, column, text, unit)) this.#unread++;
  }

  finish(remarks: readonly string[]): Pasted {
    const counts = [
      this.#unread > 0 && `${counted(this.#unread, 'cell')} could not be read.`,
      this.#numbered > 0 && `Numbered ${counted(this.#numbered, 'repeated name')}.`,
    ].filter((remark) => remark !== false);
    return { indexes: this.indexes, columns: [...this.columns], remarks: [...counts, ...remarks] };
  }
}

function noPlaceFor(names: readonly (string | number)[]): string[] {
  return names.length > 0 ? [`The table has no place for pasted column ${names.join(', ')}.`] : [];
}

function pasteAtCursor(paster: Paster, cells: readonly string[][], { fromCursor }: PasteTarget): Pasted {
  const leftOut = new Set<number>();
  for (const row of cells) {
    if (paster.isAdding && row.every((cell) => cell.trim() === '')) continue;
    paster.nextRow();
    for (const [position, cell] of row.entries()) {
      if (position < fromCursor.length) paster.write(fromCursor[position], cell);
      else if (cell.trim()) leftOut.add(position + 1);
    }
  }
  return paster.finish(noPlaceFor([...leftOut]));
}

/** The pasted columns that are titled like one which only the table knows, such as Halo, by their position. */
function ownColumns(titles: readonly string[], columns: readonly Column[]): Map<number, Column> {
  const isOwn = ({ key, look, write }: Column): boolean =>
    write !== undefined &&
    (key === 'rotations'
      ? look === 'text'
      : !BANDS.includes(key) && !COLUMN_ROLES.some((role) => role === key));
  const own = new Map<number, Column>();
  for (const column of columns.filter(isOwn)) {
    const position = titles.findIndex((title) =>
      [column.title.toLowerCase(), ...(column.aliases ?? [])].includes(title.trim().toLowerCase()),
    );
    if (position >= 0) own.set(position, column);
  }
  return own;
}

/** Stands in for all the columns at once, since a list gives more than the table may be showing. */
function wholePart({ material, ...part }: Part, hasMaterialColumn: boolean): Column {
  const fields = hasMaterialColumn || !material ? part : { ...part, material };
  return {
    key: 'part',
    title: 'Part',
    look: 'text',
    width: 0,
    text: () => '',
    write: ({ name }) => ({ ...fields, name }),
  };
}

function pasteList(
  paster: Paster,
  list: List,
  cells: readonly string[][],
  own: Map<number, Column>,
  target: PasteTarget,
): Pasted {
  const roles = (Object.entries(list.columns) as [ColumnRole, number][]).map(([role, position]) => ({
    position,
    columns: target.columns.filter(({ key }) => (KEYS[role] ?? [role]).includes(key)),
  }));
  const filled = new Set(roles.flatMap(({ columns }) => columns));
  const [name, material] = ['name', 'material'].map((wanted) =>
    target.columns.find(({ key }) => key === wanted),
  );
  // Without sizes it is no list, only some of the table's columns.
  const isWhole = list.problems.length === 0;
  const parts = list.parts.values();
  for (const { line, status } of list.rows) {
    if (isWhole ? status === 'skipped' : line < list.headerLine) continue;
    const part = status === 'read' ? parts.next().value : undefined;
    const isNew = paster.isAdding;
    paster.nextRow();
    if (part && isNew) {
      paster.write(wholePart(part, material !== undefined), 'pasted');
      if (name && (list.columns.name ?? list.columns.mark) !== undefined) paster.write(name, part.name);
      if (material) paster.write(material, part.material ?? '');
      for (const column of filled) paster.columns.add(column);
    } else if (part) {
      for (const column of filled) paster.write(column, column.text(part, target.unit));
    } else {
      // What the reader could not take goes into the cells, where each fault shows.
      for (const { position, columns } of roles) {
        const { unit } = readTitle(list.header[position]);
        const text = cells[line - 1][position] ?? '';
        const isFeet = unit === 'ft' && /\d$/.test(text);
        if (columns.length > 0)
          paster.write(columns[0], isFeet ? `${text} ft` : text, unit === 'ft' ? undefined : unit);
      }
    }
    for (const [position, column] of own) paster.write(column, cells[line - 1][position] ?? '');
  }
  const placed = new Set([
    ...roles.flatMap(({ position, columns }) =>
      columns.length > 0 || (isWhole && paster.indexes.length > target.indexes.length) ? [position] : [],
    ),
    ...own.keys(),
  ]);
  const leftOut = list.header.flatMap((title, position) =>
    !placed.has(position) && list.rows.some((row) => row.cells[position]) ? [`"${title}"`] : [],
  );
  const said = isWhole
    ? [
        ...list.doubts.map(({ text }) => text),
        ...list.notes.filter((note) => !/^columns not used|without a unit/.test(note)),
      ]
    : [];
  return paster.finish([...said.map((text) => `${capitalized(text)}.`), ...noPlaceFor(leftOut)]);
}

/** Whether words would land in the columns of numbers, so that the cells cannot be in the table's order. */
function missesColumns(cells: readonly string[][], { fromCursor }: PasteTarget): boolean {
  const [first, second] = fromCursor.flatMap(({ key }, position) =>
    key === 'width' || key === 'height' ? [position] : [],
  );
  const misses = cells.filter((row) =>
    [first, second].some((position) => row[position] && !/^[\d.,(]|^bar$/i.test(row[position].trim())),
  );
  return (
    fromCursor[0]?.key === 'name' &&
    2 * misses.length > cells.length &&
    cells.some((row) => row.filter(looksLikeLength).length > 1)
  );
}

/**
 * Writes a block of cells rightwards and down from the cursor. A block with titles, or whose order is not the
 * table's, is read as an imported list is.
 */
export function pasteCells(editor: PartsEditor, cells: readonly string[][], target: PasteTarget): Pasted {
  const paster = new Paster(editor, target);
  const rows = cells
    .map((row, index) => ({ line: index + 1, cells: row.map(cleanCell) }))
    .filter((row) => row.cells.some(Boolean));
  const titles = rows
    .slice(0, TITLE_SEARCH_ROWS)
    .find(
      (row, index) =>
        (index === 0 || !rows[0].cells.some(looksLikeLength) || rows[0].cells.filter(Boolean).length < 3) &&
        (isTitleRow(row) ||
          (ownColumns(row.cells, target.columns).size > 0 && index === 0 && /^name$/i.test(row.cells[0]))),
    );
  if (!titles && !missesColumns(cells, target)) return pasteAtCursor(paster, cells, target);
  const own = ownColumns(titles?.cells ?? [], target.columns);
  const others = rows.map(({ line, cells: row }) => ({
    line,
    cells: row.map((cell, position) => (own.has(position) ? '' : cell)),
  }));
  const table = { rows: others, separator: '\t', notes: [] };
  const options = { unit: target.unit, listKind: 'parts' as const };
  let list = readList(table, options, target.unit);
  if (titles && list.headerLine === 0)
    list = readList(table, { ...options, headerLine: titles.line }, target.unit);
  return titles || list.ready
    ? pasteList(paster, list, cells, own, target)
    : pasteAtCursor(paster, cells, target);
}
