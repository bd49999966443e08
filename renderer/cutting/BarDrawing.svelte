<!-- One bar to scale: its parts, and the offcuts worth keeping. -->
<script lang="ts">
  import { barOffcutsOf, barPieces } from '../../engine/model/cutting/bars.ts';
  import type { Job, Part } from '../../engine/model/job.ts';
  import type { Bar } from '../../engine/model/layout.ts';
  import { showLength } from '../../engine/model/shop/shown-length.ts';

  interface Props {
    job: Job;
    parts: ReadonlyMap<string, Part>;
    bar: Bar;
    /** The length that takes the full width. */
    scale: number;
    selected: ReadonlySet<string>;
    onselect: (part: string) => void;
  }

  const { job, parts, bar, scale, selected, onselect }: Props = $props();
  const share = (length: number): string => `${(100 * length) / bar.length}%`;
</script>

<div class="stock" style:width="{(100 * bar.length) / scale}%">
  {#each barPieces(job, bar, parts) as { part, x, length }, index (index)}
    <!-- The table selects parts from the keyboard; a bar may hold hundreds. -->
    <button
      tabindex="-1"
      class="piece"
      class:selected={selected.has(part.name)}
      style:left={share(x)}
      style:width={share(length)}
      title="{part.name}, {showLength(length, job)}"
      aria-label="{part.name}, {showLength(length, job)}"
      onclick={() => onselect(part.name)}
    >
      <span class="caption-line"><b>{showLength(length, job)}</b><span>{part.name}</span></span>
    </button>
  {/each}
  {#each barOffcutsOf(job, bar, parts) as { x, length } (x)}
    <span
      class="piece offcut"
      style:left={share(x)}
      style:width={share(length)}
      title="Offcut, {showLength(length, job)}"
    >
      <span class="caption-line"><b>{showLength(length, job)}</b><span>offcut</span></span>
    </span>
  {/each}
</div>

<style>
  .stock {
    position: relative;
    height: 26px;
    outline: 1px solid var(--border-strong);
    background: repeating-linear-gradient(135deg, var(--border-strong) 0 1px, var(--surface) 1px 5px);
  }
  .piece {
    position: absolute;
    height: 100%;
    padding: 0;
    overflow: hidden;
    border: 0;
    border-radius: 0;
    background: var(--accent-soft);
    box-shadow: inset 0 0 0 1px var(--accent);
    font-size: 11px;
    white-space: nowrap;
  }
  .selected {
    background: var(--accent);
    color: var(--on-accent);
  }
  .offcut {
    background: var(--success-soft);
    box-shadow: inset 0 0 0 1px var(--success);
    color: var(--success);
  }
  /* What does not fit wraps out of sight whole, so that no number is cut short. */
  .caption-line {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    justify-content: center;
    column-gap: 4px;
    width: 100%;
    height: 26px;
    line-height: 26px;
  }
  .caption-line::before {
    content: '';
    height: 26px;
    margin-right: -4px;
  }
</style>
