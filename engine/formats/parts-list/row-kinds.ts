import { plainWords } from './cell-text.ts';
import type { TableRow } from './table.ts';
import { TOTALS } from './vocabulary/cell-words.ts';

export function firstCell({ cells }: TableRow): string {
  return cells.find(Boolean) ?? '';
}

/** `#3 shelf` is a name and `#REF!` a spreadsheet's error; neither is a comment. */
export function isComment(row: TableRow): boolean {
  return /^(?:#(?!\d|[A-Z/0]+[!?]$|N\/A$)|\/\/)/.test(firstCell(row));
}

export function isTotal(row: TableRow): boolean {
  const cell = firstCell(row);
  return cell.length < 16 && !/\d/.test(cell) && TOTALS.has(plainWords(cell));
}

/** "Total oak" and "Frame subtotal" may be sums, though they are not only called so. */
export function speaksOfTotal(cell: string): boolean {
  const words = cell.includes(' ') ? cell.toLowerCase().split(' ') : [];
  return [words.at(0), words.at(-1)].some((word) => word && TOTALS.has(plainWords(word)));
}

export function isRule({ cells }: TableRow): boolean {
  return cells.every((cell) => /^[-=_:+*]*$/.test(cell));
}
