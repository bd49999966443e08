import { isNumeric } from './cell-text.ts';
import { isTitleRow } from './columns/header.ts';
import { isKeyTitle, readTitle } from './columns/titles.ts';
import type { Table, TableRow } from './table.ts';

const MAX_TITLES = 40;

/** A row that is plainly titled as a size or a quantity, and holds nothing but numbers. */
function isTitledNumbers({ cells: [first, ...others] }: TableRow): boolean {
  const title = readTitle(first);
  const numbers = others.filter(Boolean);
  return (
    /^\D{2,}$/.test(first) &&
    title.concepts.size === 1 &&
    (isKeyTitle(title) || title.meanings.has('quantity')) &&
    [...title.meanings.values()].includes(1) &&
    numbers.length > 0 &&
    numbers.every(isNumeric)
  );
}

/** Turns a table whose titles run down its first column, so that each part is a row. */
export function upright(table: Table): Table {
  const { rows } = table;
  if (rows.length > MAX_TITLES || rows.filter(isTitledNumbers).length < 2) return table;
  const turned = Array.from({ length: Math.max(...rows.map(({ cells }) => cells.length)) }, (_, column) => ({
    line: column + 1,
    cells: rows.map(({ cells }) => cells[column] ?? ''),
    numeric: rows.map(({ numeric }) => numeric?.[column] ?? false),
  }));
  const hasTitlesAcross = rows.some(
    (row) => isTitleRow(row) && row.cells.some((cell) => isKeyTitle(readTitle(cell))),
  );
  if (hasTitlesAcross || !isTitleRow(turned[0])) return table;
  return {
    ...table,
    rows: turned.filter(({ cells }) => cells.some(Boolean)),
    notes: [...table.notes, 'the titles run down the first column, so each column is read as a line'],
  };
}
