import type { ColumnRole } from '../../../model/import-preview.ts';
import type { Columns } from '../columns/columns.ts';
import type { TableRow } from '../table.ts';

/** The first of each that a list has leads its groups, and the others go with it. */
const GROUPED: readonly (readonly ColumnRole[])[] = [['material', 'thickness', 'variety'], ['assembly']];

/** Columns that are filled only on the first row of each group. */
export interface Grouping {
  readonly columns: readonly number[];
  /** The filled rows could as well be exceptions among rows that have no such value. */
  readonly isDoubtful: boolean;
}

/** `headed` are the roles for which a heading or the letterhead speaks already. */
export function findGroupings(
  entries: readonly TableRow[],
  { mapping }: Columns,
  headed: readonly ColumnRole[],
): Grouping[] {
  return GROUPED.flatMap((roles) => {
    const columns = roles.flatMap((role) => mapping[role] ?? []);
    if (columns.length === 0 || headed.includes(roles[0])) return [];
    const cells = entries.map((row) => row.cells[columns[0]] ?? '');
    // Whoever writes a value twice running writes it wherever it holds.
    if (!cells[0] || cells.some((cell, row) => cell && cell === cells[row + 1])) return [];
    const groups = cells.filter(Boolean).length;
    const longGroups = cells.filter((cell, row) => cell && cells[row + 1] === '').length;
    if (cells.length - groups < 2 || (2 * groups > cells.length && longGroups < 2)) return [];
    return [{ columns, isDoubtful: longGroups < 2 && roles[0] !== 'assembly' }];
  });
}

export function withGroupCells(
  row: TableRow,
  above: TableRow | undefined,
  groupings: readonly Grouping[],
): TableRow {
  const shared = groupings.flatMap(({ columns }) => (row.cells[columns[0]] ? [] : columns));
  if (!above || shared.length === 0) return row;
  const cells = Array.from(
    { length: Math.max(row.cells.length, ...shared.map((column) => column + 1)) },
    (_, column) => row.cells[column] || (shared.includes(column) && above.cells[column]) || '',
  );
  return { ...row, cells };
}
