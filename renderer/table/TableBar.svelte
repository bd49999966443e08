<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CopyPlus from '@lucide/svelte/icons/copy-plus';
  import Plus from '@lucide/svelte/icons/plus';
  import Shapes from '@lucide/svelte/icons/shapes';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { partCount } from '../../engine/model/job.ts';
  import { counted, formatNumber } from '../text/format.ts';
  import { deleteRows, duplicateRows, goToNextProblem, startNewRow, targetParts } from './commands.ts';
  import type { TableState } from './table-state.svelte.ts';

  interface Props {
    table: TableState;
    problemId: string;
    /** Runs a command with the focus in the grid. */
    run: (command: (table: TableState) => void) => void;
  }

  const { table, problemId, run }: Props = $props();
  const noun = $derived(table.props.kind === 'chip' ? 'macro' : 'part');
  const nothingPicked = $derived(targetParts(table).length === 0 || table.selectedRows.length === 0);
  const problem = $derived(table.problemAt(table.cursor));
  const unplaced = $derived(table.unplaced.get(table.job.parts[table.order[table.cursor.row]]?.name));
  let searchField: HTMLInputElement;

  export function focusSearch(): void {
    searchField.select();
  }

  function leaveSearch(event: KeyboardEvent): void {
    if (!['Enter', 'ArrowDown', 'Escape'].includes(event.key) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (event.key === 'Escape') table.search = '';
    run(() => table.select(table.cursor));
  }
</script>

<div class="bar">
  {#if !table.props.readonly}
    <button class="quiet" onclick={() => run(startNewRow)}><Plus />Add {noun}</button>
    {#if table.props.oneditshape}
      <button
        class="icon"
        title="Add an L, T, U or drawn shape"
        aria-label="Add shape"
        onclick={() => table.props.oneditshape?.()}
      >
        <Shapes />
      </button>
    {/if}
    <button
      class="icon"
      title="Duplicate rows"
      aria-label="Duplicate rows"
      disabled={nothingPicked}
      onclick={() => run(duplicateRows)}
    >
      <CopyPlus />
    </button>
    <button
      class="icon"
      title="Delete rows"
      aria-label="Delete rows"
      disabled={nothingPicked}
      onclick={() => run(deleteRows)}
    >
      <Trash />
    </button>
  {/if}
  {@render table.props.actions?.()}
  <span class="grow"></span>
  {#if table.problemList.length > 0}
    <button class="quiet danger" title="Go to the next one" onclick={() => run(goToNextProblem)}>
      <CircleAlert />{counted(table.problemList.length, 'cell')} to fix
    </button>
  {/if}
  <input
    bind:this={searchField}
    type="search"
    aria-label="Search {noun}s"
    placeholder="Search"
    title="Search ({navigator.userAgent.includes('Mac') ? '⌘F' : 'Ctrl+F'})"
    bind:value={table.search}
    onkeydown={leaveSearch}
  />
  <span class="muted total">
    {table.search
      ? `${formatNumber(table.order.length)} of ${counted(table.job.parts.length, 'row')}`
      : counted(partCount(table.job), noun)}
  </span>
</div>
<p aria-live="polite">
  {#if table.notice}<span>{table.notice}</span>{/if}
  {#if problem}
    <span id={problemId} class="problem">
      {problem.subject ?? table.columns[table.cursor.column].title}: {problem.reason}
    </span>
  {:else if unplaced}
    <span class="unplaced">{unplaced.quantity} not placed: {unplaced.reason}</span>
  {/if}
</p>

<style>
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    height: 36px;
    padding: 0 10px 0 4px;
    border-bottom: 1px solid var(--border);
    background: var(--surface-panel);
    white-space: nowrap;
    container-type: inline-size;
  }

  @container (width < 700px) {
    .bar :global(.bar-label) {
      display: none;
    }
  }

  input {
    flex: 0 1 160px;
    min-width: 70px;
  }

  /* Below the rows, so that they stay under the pointer as it comes and goes. */
  p {
    order: 1;
    background: var(--surface-panel);
    font-size: var(--font-small);
    overflow-wrap: anywhere;
  }

  p:has(span) {
    padding: 4px 10px;
    border-top: 1px solid var(--border);
  }

  .total {
    margin-left: 6px;
    font-size: var(--font-small);
  }

  .problem {
    color: var(--danger);
  }

  .unplaced {
    color: var(--warning);
  }
</style>
