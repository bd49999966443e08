import type { ListKind } from '../../model/import-preview.ts';
import { InputError } from '../../model/input-error.ts';
import { quoted } from './cell-text.ts';
import { findHeader, firstDataIndex } from './columns/header.ts';
import { isKeyTitle } from './columns/titles.ts';
import type { Table } from './table.ts';
import { conceptsIn } from './vocabulary/cell-words.ts';

/** What the name of a file or worksheet says that it lists. */
export function kindNamedBy(name: string): ListKind | undefined {
  const concepts = conceptsIn(name);
  if (concepts.has('partsList')) return 'parts';
  if (concepts.has('netsList')) return 'nets';
  return concepts.has('stockList') || concepts.has('sheets') ? 'stock' : undefined;
}

/** What the titles say that a table lists: nets, or something with sizes. */
export function kindTitled({ rows }: Table): 'nets' | 'sized' | undefined {
  const titles = findHeader(rows)?.titles ?? [];
  const has = (meaning: 'from' | 'to' | 'length'): boolean =>
    titles.some(({ meanings }) => meanings.has(meaning));
  if (has('from') && has('to') && !has('length')) return 'nets';
  return titles.some(isKeyTitle) ? 'sized' : undefined;
}

/** The worksheet that was asked for, or else the likeliest to list this kind. */
export function chooseTable(
  tables: readonly Table[],
  fileName: string,
  kind: ListKind,
  worksheet?: string,
): Table {
  if (tables[0].worksheet === undefined) return tables[0];
  if (worksheet !== undefined) {
    const asked = tables.find((table) => table.worksheet?.toLowerCase() === worksheet.toLowerCase());
    if (asked) return asked;
    const known = tables.map((table) => quoted(table.worksheet ?? '')).join(', ');
    throw new InputError(`${fileName}: has no worksheet ${quoted(worksheet)}, only ${known}`);
  }
  const titled = tables.filter((table) => kindTitled(table) === (kind === 'nets' ? 'nets' : 'sized'));
  const named = (wanted?: ListKind): Table | undefined =>
    titled.find((table) => kindNamedBy(table.worksheet ?? '') === wanted);
  return (
    named(kind) ??
    named(undefined) ??
    titled.at(0) ??
    tables.find(({ rows }) => firstDataIndex(rows) >= 0) ??
    tables.find(({ rows }) => rows.length > 0) ??
    tables[0]
  );
}

export function unreadWorksheetNotes(tables: readonly Table[], read: readonly Table[]): string[] {
  const unread = tables.filter((table) => table.rows.length > 0 && !read.includes(table));
  return unread.length > 0
    ? [`worksheets not read: ${unread.map(({ worksheet = '' }) => quoted(worksheet)).join(', ')}`]
    : [];
}
