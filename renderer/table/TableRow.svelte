<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Plus from '@lucide/svelte/icons/plus';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import ShapeThumbnail from '../shapes/ShapeThumbnail.svelte';
  import { inRange } from './cell-range.ts';
  import { NAME_COLUMN } from './commands.ts';
  import type { TableState } from './table-state.svelte.ts';

  interface Props {
    table: TableState;
    row: number;
    top: number;
    cursorId: string;
    editor: Snippet;
  }

  const { table, row, top, cursorId, editor }: Props = $props();
  // The cells read only values of this row, which stay the same while other rows change.
  const index = $derived(table.order[row]);
  const part = $derived(table.job.parts[index]);
  const problems = $derived(table.problems.get(index));
  const cursorColumn = $derived(table.cursor.row === row ? table.cursor.column : undefined);
  const selected = $derived(part !== undefined && table.selectedNames.has(part.name));
  const unplaced = $derived(part && table.unplaced.get(part.name));
  const unplacedText = $derived(unplaced && `${unplaced.quantity} not placed: ${unplaced.reason}`);
  const range = $derived.by(() => {
    const { top, bottom, left, right } = table.range;
    return (top < bottom || left < right) && top <= row && row <= bottom ? table.range : undefined;
  });
  const { columns, job } = $derived(table.drawing);
  const isWhole = $derived(table.wholeRows ? selected : undefined);
  const cells = $derived(
    columns.map((one, column) => {
      const problem = problems?.get(one.key);
      return {
        ...one,
        part,
        problem,
        text: problem?.text ?? (part ? (one.shown?.(part, job) ?? one.text(part, job.unit)) : ''),
        isCursor: column === cursorColumn,
        isRanged: isWhole ?? (range && inRange(range, { row, column })),
      };
    }),
  );
</script>

<div role="row" aria-rowindex={row + 2} aria-selected={selected} data-row={row} style:top="{top}px">
  <div role="rowheader" title={unplacedText} class:unplaced>
    {#if unplaced}<TriangleAlert /><span class="visually-hidden">{unplacedText}. Row</span>{/if}
    {#if part}{row + 1}{:else}<Plus /><span class="visually-hidden">New part</span>{/if}
  </div>
  {#each cells as { key, look, write, part, problem, text, isCursor, isRanged }, column (key)}
    <div
      role="gridcell"
      id={isCursor ? cursorId : undefined}
      class={[look, { cursor: isCursor, frozen: column === NAME_COLUMN, derived: !write }]}
      class:ranged={isRanged}
      aria-label={look === 'toggle' && part ? text || 'no' : undefined}
      aria-invalid={problem ? true : undefined}
      aria-describedby={isCursor && problem ? `${cursorId}-problem` : undefined}
      aria-readonly={write || look === 'shape' ? undefined : true}
      title={problem?.reason ?? (look === 'text' && text.length > 24 ? text : undefined)}
      data-column={column}
    >
      {#if look === 'shape'}
        {#if part && table.props.oneditshape && !table.props.readonly}
          <button
            class="icon"
            tabindex="-1"
            title="Edit the shape"
            aria-label="Edit the shape of {part.name}"
            data-activates
          >
            <ShapeThumbnail geometry={part} size={18} />
          </button>
        {:else if part}
          <ShapeThumbnail geometry={part} size={18} />
        {/if}
      {:else if look === 'toggle' && part && problem?.text === undefined}
        <span class="box" class:on={text} data-activates>
          {#if text}<Check />{/if}
        </span>
        {#if text !== '' && text !== 'yes'}<span>{text}</span>{/if}
      {:else if !part && column === NAME_COLUMN}
        <span class="muted">Type or paste to add</span>
      {:else if column === NAME_COLUMN && part.macro}
        <span class="path"><bdi>{text}</bdi></span>
      {:else}
        <span>{text}</span>
      {/if}
      {#if isCursor && table.editing}{@render editor()}{/if}
    </div>
  {/each}
</div>

<style>
  [role='row'] {
    position: absolute;
    right: 0;
    left: 0;
    display: grid;
    grid-template-columns: var(--columns);
    height: var(--row-height);
    contain: size layout style;
    background: var(--surface);
  }

  [aria-selected='true'] {
    background: color-mix(in srgb, var(--accent-soft) 55%, var(--surface));
  }

  [role='row'] > div {
    display: flex;
    align-items: center;
    gap: 4px;
    min-width: 0;
    padding: 0 8px;
    border-right: 1px solid var(--border);
    border-bottom: 1px solid var(--border);
    white-space: nowrap;
  }

  [role='rowheader'] {
    justify-content: end;
    background: var(--surface-panel);
    color: var(--text-muted);
    font-size: var(--font-small);
  }

  [aria-selected='true'] [role='rowheader'] {
    background: var(--accent-soft);
    color: var(--accent);
  }

  [role='row'] > .unplaced {
    justify-content: space-between;
    padding-left: 4px;
    background: var(--warning-soft);
    color: var(--warning);
  }

  [role='gridcell'] {
    cursor: cell;
  }

  .cursor {
    position: relative;
  }

  /* `hidden` would make a scroller of each, and painting hundreds of those is slow. */
  span {
    min-width: 0;
    overflow: clip;
    text-overflow: ellipsis;
  }

  /* Instances of a design differ at the end of their long names, so it is the start that is cut off. */
  .path {
    direction: rtl;
  }

  /* Each sticky cell is a layer to composite, so they stick only while there is a need. */
  :global([data-scrolled]) :is([role='rowheader'], .frozen) {
    position: sticky;
    left: 0;
    z-index: 1;
  }

  :global([data-scrolled]) .frozen[role='gridcell'] {
    left: var(--number-width);
  }

  .frozen {
    background: inherit;
  }

  .length,
  .area,
  .count {
    justify-content: end;
    text-align: right;
  }

  [role='row'] > :is(.toggle, .shape) {
    justify-content: center;
    padding: 0;
  }

  button {
    height: 24px;
  }

  .derived {
    color: var(--text-muted);
  }

  .ranged {
    background: var(--accent-soft);
  }

  [aria-invalid] {
    background: linear-gradient(225deg, var(--danger) 5px, transparent 5px), var(--danger-soft);
    color: var(--danger);
  }

  :global([role='grid']:focus-within) .cursor {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  .box {
    display: grid;
    flex: none;
    place-content: center;
    width: 16px;
    height: 16px;
    border: 1px solid var(--border-strong);
    border-radius: 4px;
    background: var(--surface);
    cursor: pointer;
  }

  .box.on {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }

  .box :global(.lucide) {
    width: 12px;
    stroke-width: 3.5;
    pointer-events: none;
  }
</style>
