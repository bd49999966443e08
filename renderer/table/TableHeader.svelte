<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { unitSymbol } from '../../engine/model/length.ts';
  import { HEADER_ROW } from './cell-range.ts';
  import { NAME_COLUMN } from './commands.ts';
  import type { TableState } from './table-state.svelte.ts';

  const { table, cursorId }: { table: TableState; cursorId: string } = $props();
  const { columns, job } = $derived(table.drawing);
  const cursorColumn = $derived(table.cursor.row === HEADER_ROW ? table.cursor.column : undefined);
</script>

<div role="row" aria-rowindex="1" data-row={HEADER_ROW}>
  <div role="columnheader" class="corner"><span class="visually-hidden">Row</span></div>
  {#each columns as { key, title, hint, look }, column (key)}
    {@const direction = table.sorting?.key === key ? table.sorting.direction : undefined}
    {@const isCursor = cursorColumn === column}
    <div
      role="columnheader"
      id={isCursor ? cursorId : undefined}
      class={[look, { cursor: isCursor, frozen: column === NAME_COLUMN }]}
      aria-sort={direction}
      title={hint}
      data-column={column}
      data-activates
    >
      <span class:visually-hidden={look === 'shape'}>{title}</span>
      {#if direction === 'ascending'}<ArrowUp />{:else if direction}<ArrowDown />
      {:else if look === 'length'}<small>{unitSymbol(job.unit)}</small>
      {:else if look === 'area' && job.unit !== 'none'}<small>{unitSymbol(job.unit)}²</small>{/if}
    </div>
  {/each}
</div>

<style>
  [role='row'] {
    position: sticky;
    top: 0;
    z-index: 2;
    display: grid;
    grid-template-columns: var(--columns);
    height: var(--row-height);
  }

  [role='columnheader'] {
    display: flex;
    align-items: center;
    gap: 3px;
    padding: 0 8px;
    overflow: hidden;
    border-right: 1px solid var(--border);
    border-bottom: 1px solid var(--border-strong);
    background: var(--surface-panel);
    font-size: var(--font-small);
    font-weight: 600;
    white-space: nowrap;
    cursor: pointer;
  }

  .corner {
    position: sticky;
    left: 0;
  }

  .frozen {
    position: sticky;
    left: var(--number-width);
  }

  .length,
  .area,
  .count {
    justify-content: end;
  }

  .toggle,
  .shape {
    justify-content: center;
  }

  :global([role='grid']:focus-within) .cursor {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  small {
    color: var(--text-muted);
    font-size: 11px;
    font-weight: 400;
  }

  div :global(.lucide) {
    width: 12px;
    color: var(--accent);
  }
</style>
