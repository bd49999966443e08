import { HEADER_ROW, type Cell } from './cell-range.ts';
import {
  activateCell,
  deleteRows,
  deleteSelection,
  duplicateRows,
  NAME_COLUMN,
  writeCell,
} from './commands.ts';
import type { TableState } from './table-state.svelte.ts';

/** The keys of a spreadsheet. Each method returns whether it used the key. */
export class TableKeyboard {
  readonly #table: TableState;
  /** Where a run of Tabs began and has got to: Enter returns to the first column, one row down. */
  #tabRun?: { start: number; at: Cell };

  constructor(table: TableState) {
    this.#table = table;
  }

  onGrid(event: KeyboardEvent, rowsPerPage: number): boolean {
    const table = this.#table;
    const command = event.ctrlKey || event.metaKey;
    const from = event.shiftKey ? table.corner : table.cursor;
    const to = this.#destination(event.key, from, command, rowsPerPage);
    if (to && event.shiftKey) table.select(table.cursor, to, table.wholeRows);
    else if (to) table.select(to);
    else if (command) return this.#onCommand(event.key.toLowerCase());
    else return this.#onPlainKey(event);
    return true;
  }

  inEditor(event: KeyboardEvent, text: string): boolean {
    const table = this.#table;
    const { key, shiftKey } = event;
    const { cursor, editing } = table;
    // Left and right belong to the text once it is being corrected, and up and down to a list of suggestions.
    const leavesSideways = editing?.replacing && !shiftKey && /^Arrow(Left|Right)$/.test(key);
    const leavesUpright = !table.columns[cursor.column].suggestions && /^Arrow(Up|Down)$/.test(key);
    if (!leavesSideways && !leavesUpright && !['Enter', 'Tab', 'Escape'].includes(key)) return false;
    table.editing = undefined;
    if (key === 'Escape') return true;
    writeCell(table, cursor, text);
    if (key === 'Enter') this.#enter(shiftKey);
    else if (key !== 'Tab') table.select(this.#destination(key, cursor, false, 0) ?? cursor);
    else if (!this.#tab(shiftKey)) table.select({ row: cursor.row + 1, column: NAME_COLUMN });
    return true;
  }

  #destination(key: string, { row, column }: Cell, far: boolean, page: number): Cell | undefined {
    const lastRow = Math.max(row, this.#table.order.length - 1);
    const lastColumn = this.#table.columns.length - 1;
    const destinations: Record<string, Cell> = {
      ArrowUp: { row: far ? 0 : row - 1, column },
      ArrowDown: { row: far ? lastRow : row + 1, column },
      ArrowLeft: { row, column: far ? NAME_COLUMN : column - 1 },
      ArrowRight: { row, column: far ? lastColumn : column + 1 },
      PageUp: { row: Math.max(0, row - page), column },
      PageDown: { row: row + page, column },
      Home: { row: far ? 0 : row, column: NAME_COLUMN },
      End: { row: far ? lastRow : row, column: lastColumn },
    };
    return destinations[key];
  }

  #onCommand(key: string): boolean {
    const table = this.#table;
    if (key === 'a') table.selectAll();
    else if (key === 'd') duplicateRows(table);
    else if (key === 'delete' || key === 'backspace') deleteRows(table);
    else return false;
    return true;
  }

  #onPlainKey({ key, shiftKey }: KeyboardEvent): boolean {
    const table = this.#table;
    const { cursor, corner } = table;
    const typeable = this.canType();
    if (key === 'Tab') return this.#tab(shiftKey);
    if (key === ' ' && shiftKey) table.select(cursor, corner, true);
    else if (key === 'Enter' && (shiftKey || this.#runStart() !== undefined)) this.#enter(shiftKey);
    else if (key === 'Enter' || key === 'F2' || (key === ' ' && !typeable)) activateCell(table);
    else if (key === 'Delete' || key === 'Backspace') deleteSelection(table);
    else if (key === 'Escape' && table.problemAt(cursor)?.text !== undefined) this.#dropUnreadable();
    else return false;
    return true;
  }

  canType(): boolean {
    const { cursor, columns, props } = this.#table;
    const { write, look } = columns[cursor.column];
    return !props.readonly && cursor.row !== HEADER_ROW && write !== undefined && look !== 'toggle';
  }

  #dropUnreadable(): void {
    const table = this.#table;
    const { cursor, job, order, columns } = table;
    writeCell(table, cursor, columns[cursor.column].text(job.parts[order[cursor.row]], job.unit));
  }

  #runStart(): number | undefined {
    const { row, column } = this.#table.cursor;
    return this.#tabRun?.at.row === row && this.#tabRun.at.column === column ? this.#tabRun.start : undefined;
  }

  /** At either end of a row, Tab is left to take the focus out of the table. */
  #tab(backwards: boolean): boolean {
    const { cursor, columns } = this.#table;
    const at = { row: cursor.row, column: cursor.column + (backwards ? -1 : 1) };
    if (at.column < 0 || at.column >= columns.length) return false;
    this.#tabRun = { start: this.#runStart() ?? cursor.column, at };
    this.#table.select(at);
    return true;
  }

  #enter(backwards: boolean): void {
    const { row, column } = this.#table.cursor;
    this.#table.select({ row: Math.max(0, row + (backwards ? -1 : 1)), column: this.#runStart() ?? column });
    this.#tabRun = undefined;
  }
}

/** Whether the key would put a character in a text field. AltGr arrives as Ctrl with Alt; Alt alone is for shortcuts. */
export function typesText({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return ([...key].length === 1 || key === 'Dead' || key === 'Process') && !metaKey && ctrlKey === altKey;
}
