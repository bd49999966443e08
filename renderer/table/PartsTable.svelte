<script lang="ts">
  import { flushSync, tick, untrack } from 'svelte';
  import { HEADER_ROW, type Cell } from './cell-range.ts';
  import CellEditor from './CellEditor.svelte';
  import { activateCell, copyText, deleteSelection, NAME_COLUMN, pasteText } from './commands.ts';
  import { TableKeyboard, typesText } from './keyboard.ts';
  import type { PartsTableProps } from './props.ts';
  import { TableState } from './table-state.svelte.ts';
  import TableBar from './TableBar.svelte';
  import TableHeader from './TableHeader.svelte';
  import TableRow from './TableRow.svelte';

  const ROW_HEIGHT = 28;
  const NUMBER_WIDTH = 52;
  /** Rows kept beyond each end of the view, so that scrolling shows no blank. */
  const SPARE_ROWS = 6;

  const props: PartsTableProps = $props();
  const id = $props.id();
  const cursorId = `${id}-cursor`;
  const table = new TableState(() => props);
  const keyboard = new TableKeyboard(table);
  let grid: HTMLElement;
  let bar: TableBar;
  let scrollTop = $state(0);
  let isScrolledAcross = $state(false);
  let height = $state(0);
  let sweeping = false;

  const rowsPerPage = $derived(Math.max(1, Math.floor(height / ROW_HEIGHT) - 1));
  const shownRows = $derived.by(() => {
    const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const length = Math.min(rowsPerPage + 2 * SPARE_ROWS, table.rowCount - first);
    const rows = Array.from({ length }, (_, offset) => first + offset);
    // The cursor's row stays, wherever the view is: it may hold the editor, and screen readers point at it.
    const { row } = table.cursor;
    return row === HEADER_ROW || rows.includes(row) ? rows : [...rows, row].sort((a, b) => a - b);
  });
  const tracks = $derived(
    table.columns.map(({ key, look, width }) =>
      look === 'text' ? `minmax(${width}px, ${key === 'name' ? 2 : 1}fr)` : `${width}px`,
    ),
  );
  const leastWidth = $derived(table.columns.reduce((sum, { width }) => sum + width, NUMBER_WIDTH));
  const firstUnreadable = $derived.by(() => {
    for (const [index, row] of table.problems) {
      for (const [key, { text, reason }] of row) {
        const title = table.columns.find((column) => column.key === key)?.title;
        if (text !== undefined) return `${title} of "${table.job.parts[index].name}": ${reason}`;
      }
    }
    return undefined;
  });

  $effect(() => {
    const fault = firstUnreadable;
    untrack(() => props.onunreadable?.(fault));
  });

  $effect(() => {
    void table.selectedNames;
    untrack(() => table.followSelection() && reveal(table.cursor));
  });

  export function focus(): void {
    grid.focus({ preventScroll: true });
  }

  async function reveal({ row, column }: Cell): Promise<void> {
    await tick();
    if (row !== HEADER_ROW) {
      const top = row * ROW_HEIGHT;
      grid.scrollTop = Math.min(top, Math.max(grid.scrollTop, top + 2 * ROW_HEIGHT - grid.clientHeight));
    }
    const heading = grid.querySelector<HTMLElement>(`[data-column="${column}"]`);
    if (!heading) return;
    const least = heading.offsetLeft + heading.offsetWidth - grid.clientWidth;
    // The row's number and name stay in place over the columns that scroll.
    const most =
      column > NAME_COLUMN ? heading.offsetLeft - NUMBER_WIDTH - table.columns[NAME_COLUMN].width : 0;
    grid.scrollLeft = Math.min(most, Math.max(grid.scrollLeft, least));
  }

  function run(command: (table: TableState) => void = () => {}): void {
    grid.focus({ preventScroll: true });
    command(table);
    void reveal(table.cursor);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.target !== grid) return;
    if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === 'f') {
      event.preventDefault();
      bar.focusSearch();
    } else if (keyboard.onGrid(event, rowsPerPage)) {
      event.preventDefault();
      event.stopPropagation();
      void reveal(event.shiftKey ? table.corner : table.cursor);
    } else if (typesText(event) && keyboard.canType()) {
      // The editor takes the focus before the key's own action, so the character lands in it.
      event.stopPropagation();
      flushSync(() => (table.editing = { text: '', replacing: true }));
      void reveal(table.cursor);
    }
  }

  /** A row's number has no column. */
  function cellUnder({ target }: Event): { row: number; column?: number } | undefined {
    if (!(target instanceof Element) || target instanceof HTMLInputElement) return undefined;
    const row = target.closest<HTMLElement>('[data-row]')?.dataset.row;
    const column = target.closest<HTMLElement>('[data-column]')?.dataset.column;
    return row ? { row: Number(row), column: column ? Number(column) : undefined } : undefined;
  }

  function activates({ target }: Event): boolean {
    return target instanceof Element && target.closest('[data-activates]') !== null;
  }

  function onmousedown(event: MouseEvent): void {
    const under = cellUnder(event);
    if (!under || event.button !== 0) return;
    event.preventDefault();
    grid.focus({ preventScroll: true });
    const cell = { row: under.row, column: under.column ?? table.cursor.column };
    const wholeRows = under.column === undefined;
    sweeping = cell.row !== HEADER_ROW;
    if (!sweeping && wholeRows) table.selectAll();
    else if (event.ctrlKey || event.metaKey) table.toggleRow(cell.row);
    else if (event.shiftKey) table.select(table.cursor, cell, wholeRows);
    else table.select(cell, undefined, wholeRows);
  }

  function onmousemove(event: MouseEvent): void {
    const under = sweeping && event.buttons === 1 ? cellUnder(event) : undefined;
    const { row, column = table.corner.column } = under ?? table.corner;
    if (row === table.corner.row && column === table.corner.column) return;
    table.select(table.cursor, { row, column }, table.wholeRows);
    void reveal(table.corner);
  }

  function onclick(event: MouseEvent): void {
    if (activates(event) && !event.shiftKey && !event.ctrlKey && !event.metaKey) activateCell(table);
  }

  function ondblclick(event: MouseEvent): void {
    if (cellUnder(event)?.column !== undefined && !activates(event)) activateCell(table);
  }

  // Browsers send these to the page, not to a focused element that is not a text field.
  function onclipboard(event: ClipboardEvent): void {
    if (document.activeElement !== grid || !event.clipboardData) return;
    event.preventDefault();
    if (event.type === 'paste') return pasteText(table, event.clipboardData.getData('text/plain'));
    event.clipboardData.setData('text/plain', copyText(table));
    if (event.type === 'cut') deleteSelection(table);
  }
</script>

<svelte:document
  oncopy={onclipboard}
  oncut={onclipboard}
  onpaste={onclipboard}
  onmouseup={() => (sweeping = false)}
/>

{#snippet editor()}
  <CellEditor {table} {keyboard} onleave={() => run()} />
{/snippet}

<div class="parts-table">
  <TableBar bind:this={bar} {table} {run} problemId="{cursorId}-problem" />
  <div
    bind:this={grid}
    bind:clientHeight={height}
    role="grid"
    tabindex="0"
    aria-label={props.kind === 'chip' ? 'Macros' : 'Parts'}
    aria-multiselectable="true"
    aria-readonly={props.readonly}
    aria-rowcount={table.rowCount + 1}
    aria-activedescendant={cursorId}
    data-scrolled={isScrolledAcross || undefined}
    onscroll={() => ([scrollTop, isScrolledAcross] = [grid.scrollTop, grid.scrollLeft > 0])}
    {onkeydown}
    {onmousedown}
    {onmousemove}
    {onclick}
    {ondblclick}
  >
    <div
      role="rowgroup"
      style:--columns="{NUMBER_WIDTH}px {tracks.join(' ')}"
      style:--number-width="{NUMBER_WIDTH}px"
      style:--row-height="{ROW_HEIGHT}px"
      style:min-width="{leastWidth}px"
      style:height="{(table.rowCount + 1) * ROW_HEIGHT}px"
    >
      <TableHeader {table} {cursorId} />
      {#each shownRows as row (row)}
        <TableRow {table} {row} top={(row + 1) * ROW_HEIGHT} {cursorId} {editor} />
      {/each}
    </div>
  </div>
</div>

<style>
  .parts-table {
    display: flex;
    flex-direction: column;
    min-width: 0;
    height: 100%;
    background: var(--surface);
  }

  [role='grid'] {
    contain: strict;
    flex: 1;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    outline: none;
    user-select: none;
  }

  [role='rowgroup'] {
    position: relative;
  }
</style>
