import { namedOrCounted } from '../canvas/words.ts';
import { counted } from '../text/format.ts';
import { HEADER_ROW, type Cell } from './cell-range.ts';
import { fromClipboardText, toClipboardText } from './clipboard.ts';
import type { Column } from './column.ts';
import { pasteCells, type Pasted } from './paste.ts';
import type { TableState } from './table-state.svelte.ts';

/** The column of names; the shape's thumbnail comes before it. */
export const NAME_COLUMN = 1;

function targetColumns({ columns, range, wholeRows }: TableState): Column[] {
  return wholeRows
    ? columns.slice(NAME_COLUMN)
    : columns.slice(Math.max(NAME_COLUMN, range.left), range.right + 1);
}

export function targetParts(table: TableState): number[] {
  return table.targetRows().flatMap((row) => table.order[row] ?? []);
}

function describeParts(table: TableState, indexes: readonly number[]): string {
  return namedOrCounted(indexes.map((index) => table.job.parts[index].name));
}

export function writeCell(table: TableState, cell: Cell, text: string): void {
  const [index, column] = [table.order.at(cell.row), table.columns[cell.column]];
  if (index === undefined && text.trim() === '') return;
  table.edit((editor) => {
    editor.write(index ?? editor.add(), column, text);
    return index === undefined ? 'Add a part' : `Edit ${describeParts(table, [index])}`;
  });
}

/** Writes one text to every selected cell. Names must differ, so they are left alone. */
function fillCells(table: TableState, text: string, label: string): void {
  const columns = targetColumns(table).filter(({ key }) => key !== 'name');
  const indexes = targetParts(table);
  table.edit((editor) => {
    for (const index of indexes) for (const column of columns) editor.write(index, column, text);
    return label;
  });
}

/** Enter, Space or a double click: sorts by a heading, opens a shape, flips a toggle or starts typing. */
export function activateCell(table: TableState): void {
  const { cursor, props } = table;
  const column = table.columns[cursor.column];
  if (cursor.row === HEADER_ROW) return table.sortBy(cursor.column);
  if (props.readonly) return;
  if (column.look === 'shape') return props.oneditshape?.(table.order.at(cursor.row));
  const text = table.textAt(cursor);
  if (column.look !== 'toggle') {
    if (column.write) table.editing = { text, replacing: false };
  } else if (table.wholeRows || table.range.left < table.range.right)
    writeCell(table, cursor, text ? '' : 'yes');
  else fillCells(table, text ? '' : 'yes', `Change ${column.title.toLowerCase()}`);
}

export function startNewRow(table: TableState): void {
  table.select({ row: table.order.length, column: NAME_COLUMN });
  activateCell(table);
}

export function duplicateRows(table: TableState): void {
  const indexes = targetParts(table);
  let copies: string[] = [];
  table.edit((editor) => {
    copies = indexes.map((index) => editor.duplicate(index));
    return `Duplicate ${describeParts(table, indexes)}`;
  });
  if (copies.length > 0) table.selectParts(copies);
}

export function deleteRows(table: TableState): void {
  const [indexes, [row]] = [targetParts(table), table.targetRows()];
  if (indexes.length === 0) return;
  table.edit((editor) => {
    for (const index of indexes) editor.remove(index);
    table.notice = `Deleted ${describeParts(table, indexes)}.`;
    return `Delete ${describeParts(table, indexes)}`;
  });
  table.select({ row, column: table.cursor.column });
}

export function deleteSelection(table: TableState): void {
  if (table.wholeRows) deleteRows(table);
  else fillCells(table, '', 'Clear cells');
}

export function copyText(table: TableState): string {
  const columns = targetColumns(table).map((column) => table.columns.indexOf(column));
  const rows = table.targetRows().filter((row) => row < table.order.length);
  return toClipboardText(rows.map((row) => columns.map((column) => table.textAt({ row, column }))));
}

export function pasteText(table: TableState, text: string): void {
  const cells = fromClipboardText(text);
  const { columns, order, range, wholeRows } = table;
  if (cells.length === 0 || table.props.readonly) return;
  const oneValue = cells.length === 1 && cells[0].length === 1;
  if (oneValue && !wholeRows && (range.top < range.bottom || range.left < range.right))
    return fillCells(table, cells[0][0], 'Paste');
  const top = table.targetRows()[0] ?? order.length;
  const fromCursor = columns.slice(wholeRows ? NAME_COLUMN : Math.max(NAME_COLUMN, range.left));
  let pasted: Pasted | undefined;
  table.edit((editor) => {
    pasted = pasteCells(editor, cells, {
      columns,
      fromCursor,
      indexes: order.slice(top),
      unit: table.props.job.unit,
    });
    const rows = counted(pasted.indexes.length, 'row');
    table.notice = [`Pasted ${rows}.`, ...pasted.remarks].join(' ');
    return `Paste ${rows}`;
  });
  if (!pasted?.indexes.length) return;
  const positions = pasted.columns.map((column) => columns.indexOf(column));
  const corner = { row: top + pasted.indexes.length - 1, column: Math.max(...positions) };
  table.select({ row: top, column: Math.min(...positions) }, corner);
}

export function goToNextProblem(table: TableState): void {
  if (table.search) table.search = '';
  const { cursor, columns, order, problems } = table;
  const cells = order.flatMap((index, row) =>
    problems.has(index)
      ? columns.map((_, column) => ({ row, column })).filter((cell) => table.problemAt(cell))
      : [],
  );
  const next = cells.find(
    ({ row, column }) => row > cursor.row || (row === cursor.row && column > cursor.column),
  );
  if (cells.length > 0) table.select(next ?? cells[0]);
}
