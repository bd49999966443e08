/* eslint-disable svelte/prefer-svelte-reactivity -- sets and maps here are replaced whole, never changed */
import { untrack } from 'svelte';
import { EMPTY_CATALOGUE } from '../../engine/model/workshop/workshop.ts';
import { NO_SELECTION } from '../canvas/selection.ts';
import { cellProblems, type CellProblem } from './cell-problems.ts';
import { columnsFor } from './columns.ts';
import { PartsEditor, type UnreadableCells } from './parts-editor.ts';
import type { PartsTableProps } from './props.ts';
import { followRenames, hiddenBy, nextSorting, rowOrder, type Sorting } from './row-order.ts';
import { clampCell, HEADER_ROW, rangeBetween, type Cell } from './cell-range.ts';

/** What the table shows and where its cursor is. Rows count as shown; `order` leads to the job's parts. */
export class TableState {
  readonly #props: () => PartsTableProps;
  sorting = $state.raw<Sorting>();
  /** The text that the cell's editor opens with, while it is open. */
  editing = $state.raw<{ text: string; replacing: boolean }>();
  /** What the last edit has to say. */
  notice = $state('');
  /** The rows were picked by their numbers, so Delete removes them. */
  wholeRows = $state(false);
  #search = $state('');
  #hidden = $state.raw<ReadonlySet<string>>(new Set());
  #cursor = $state.raw<Cell>({ row: 0, column: 1 });
  #corner = $state.raw<Cell>();
  #unreadable = $state.raw<UnreadableCells>(new Map());
  #reported: readonly string[] = [];

  constructor(props: () => PartsTableProps) {
    this.#props = props;
  }

  get props(): PartsTableProps {
    return this.#props();
  }

  readonly job = $derived.by(() => this.props.job);
  readonly catalogue = $derived.by(() => this.props.catalogue ?? EMPTY_CATALOGUE);
  readonly columns = $derived.by(() => columnsFor(this.props.kind, this.job));
  /** All that the look of a row depends on, besides its part. */
  readonly #look = $derived.by(() => {
    const { unit, inchFraction, assemblies } = this.job;
    return JSON.stringify([
      unit,
      inchFraction,
      assemblies,
      this.props.kind,
      this.columns.map(({ key }) => key),
    ]);
  });
  /** For drawing only. It outlasts an edit of one part, so that the other rows are left alone. */
  readonly drawing = $derived.by(() => {
    void this.#look;
    return untrack(() => ({ columns: this.columns, job: this.job }));
  });
  readonly #partCount = $derived(this.job.parts.length);
  /** In the job's own order, an edit of a cell moves no row. */
  readonly order = $derived.by(() =>
    this.sorting || this.#hidden.size > 0
      ? rowOrder(this.job, this.sorting, this.#hidden)
      : Array.from({ length: this.#partCount }, (_, index) => index),
  );
  /** An editable table ends in a blank row, in which typing adds a part. */
  readonly rowCount = $derived.by(() => this.order.length + (this.props.readonly ? 0 : 1));
  readonly cursor = $derived(this.#clamp(this.#cursor));
  /** The corner of the selected range opposite the cursor. */
  readonly corner = $derived(this.#corner ? this.#clamp(this.#corner) : this.cursor);
  readonly range = $derived(rangeBetween(this.cursor, this.corner));
  readonly selectedNames = $derived.by(() => new Set((this.props.selection ?? NO_SELECTION).parts));
  readonly selectedRows = $derived.by(() => {
    const { order, selectedNames, job } = this;
    const rows: number[] = [];
    for (let row = 0; row < order.length && rows.length < selectedNames.size; row++)
      if (selectedNames.has(job.parts[order[row]].name)) rows.push(row);
    return rows;
  });
  readonly problems = $derived.by(() =>
    cellProblems(this.job, this.columns, this.props.issues ?? [], this.#unreadable),
  );
  readonly problemList = $derived([...this.problems.values()].flatMap((row) => [...row.values()]));
  readonly unplaced = $derived.by(() => new Map(this.props.unplaced?.map((entry) => [entry.part, entry])));

  get search(): string {
    return this.#search;
  }

  set search(text: string) {
    this.#search = text;
    this.#hidden = hiddenBy(text, this.job, this.columns);
    this.#pickRow(0, false);
    this.#report([...this.selectedNames].filter((name) => !this.#hidden.has(name)));
  }

  #clamp(cell: Cell): Cell {
    return clampCell(cell, this.rowCount, this.columns.length);
  }

  problemAt({ row, column }: Cell): CellProblem | undefined {
    return this.problems.get(this.order[row])?.get(this.columns[column].key);
  }

  textAt(cell: Cell): string {
    const part = this.job.parts[this.order[cell.row]];
    return part ? (this.problemAt(cell)?.text ?? this.columns[cell.column].text(part, this.job.unit)) : '';
  }

  /** The rows that a command acts on: those picked by number or on the canvas, or else the range's. */
  targetRows(): number[] {
    const { top, bottom } = this.range;
    if (this.wholeRows && this.selectedRows.length > 0) return this.selectedRows;
    return top === HEADER_ROW ? [] : Array.from({ length: bottom - top + 1 }, (_, offset) => top + offset);
  }

  select(cursor: Cell, corner?: Cell, wholeRows: boolean = false): void {
    this.#cursor = this.#clamp(cursor);
    this.#corner =
      corner && this.cursor.row !== HEADER_ROW ? { ...corner, row: Math.max(0, corner.row) } : undefined;
    this.wholeRows = wholeRows;
    const { top, bottom } = this.range;
    if (top !== HEADER_ROW)
      this.#report(this.order.slice(top, bottom + 1).map((index) => this.job.parts[index].name));
  }

  selectAll(): void {
    const { column } = this.cursor;
    this.select({ row: 0, column }, { row: this.order.length - 1, column }, true);
  }

  toggleRow(row: number): void {
    const part = this.job.parts[this.order[row]];
    if (!part) return;
    const others = [...this.selectedNames].filter((name) => name !== part.name);
    this.#pickRow(row, true);
    this.#report(this.selectedNames.has(part.name) ? others : [...others, part.name]);
  }

  selectParts(names: readonly string[]): void {
    const row = this.order.findIndex((index) => this.job.parts[index].name === names[0]);
    if (row >= 0) this.#pickRow(row, true);
    this.#report(names);
  }

  /** Brings the cursor to a selection that was made elsewhere, and returns whether there is one to show. */
  followSelection(): boolean {
    const names = this.selectedNames;
    if (names.size === this.#reported.length && this.#reported.every((name) => names.has(name))) return false;
    this.#reported = [...names];
    if (this.editing) return false;
    if (this.#reported.some((name) => this.#hidden.has(name))) this.search = '';
    const rows = this.selectedRows;
    this.#pickRow(
      rows.includes(this.cursor.row) ? this.cursor.row : (rows[0] ?? this.cursor.row),
      rows.length > 1,
    );
    return rows.length > 0;
  }

  #pickRow(row: number, wholeRows: boolean): void {
    this.#cursor = { row, column: this.cursor.column };
    this.#corner = undefined;
    this.wholeRows = wholeRows;
  }

  #report(parts: readonly string[]): void {
    this.#reported = parts;
    const same =
      parts.length === this.selectedNames.size && parts.every((name) => this.selectedNames.has(name));
    if (!same) this.props.onselect?.({ parts });
  }

  sortBy(column: number): void {
    this.sorting = nextSorting(this.job, this.columns[column], this.sorting);
    this.select({ row: HEADER_ROW, column });
  }

  /** Makes one undo step of whatever `change` does; it returns the step's label. */
  edit(change: (editor: PartsEditor) => string): void {
    if (this.props.readonly) return;
    const editor = new PartsEditor(this.job, this.#unreadable, this.catalogue);
    this.notice = '';
    const label = change(editor);
    const { job, renamed, unreadable, restocked } = editor.finish();
    this.#unreadable = unreadable;
    if (this.sorting && renamed.size > 0) this.sorting = followRenames(this.sorting, renamed);
    if (job !== this.job) this.props.onedit?.({ label, job, renamed, restocked });
  }
}
