<!-- What the colours of the logic and of the congestion map mean. -->
<script lang="ts">
  import { unitSymbol } from '../../engine/model/length.ts';
  import { HEAT, peakDemand } from '../chip/logic-maps.ts';
  import { moduleColours } from '../chip/module-colours.ts';
  import { formatNumber } from '../text/format.ts';
  import type { CanvasState } from './canvas-state.svelte.ts';

  const MAX_LISTED = 10;
  /** On a narrower canvas the list would cover the die, so it starts closed. */
  const MIN_OPEN_WIDTH = 640;
  const GRADIENT = HEAT.map(
    ([red, green, blue, alpha]) => `rgb(${red} ${green} ${blue} / ${alpha / 255})`,
  ).join();

  const { canvas }: { canvas: CanvasState } = $props();
  const { job, estimate, map } = $derived(canvas);
  const unit = $derived(unitSymbol(job.unit));
  const isColoured = $derived(map ? map === 'logic' : canvas.colouring === 'module');
  const modules = $derived(isColoured ? [...moduleColours(job)] : []);
  const isRoomy = $derived(canvas.size.width >= MIN_OPEN_WIDTH);
  const stop = (event: Event): void => event.stopPropagation();
</script>

{#if modules.length > 0 || map === 'congestion'}
  <section aria-label="Legend">
    {#if modules.length > 0}
      <details open={isRoomy}>
        <summary onpointerdown={stop} onkeydown={stop} ondblclick={stop}>Modules</summary>
        <ul class="plain-list">
          {#each modules.slice(0, MAX_LISTED) as [name, colour] (name)}
            <li><i style:background={colour}></i><span class="clipped">{name}</span></li>
          {/each}
          {#if modules.length > MAX_LISTED}<li class="muted">and {modules.length - MAX_LISTED} more</li>{/if}
        </ul>
      </details>{/if}
    {#if estimate && map === 'congestion'}
      <p>Wire demand{unit && `, ${unit}/${unit}²`}</p>
      <div class="ramp" style:background="linear-gradient(to right, {GRADIENT})"></div>
      <p class="ends"><span>0</span><span>{formatNumber(peakDemand(estimate), 2)}</span></p>
    {/if}
    {#if map && canvas.props.logic?.isStale}<p class="muted">Before the last edit</p>{/if}
  </section>
{/if}

<style>
  section {
    position: absolute;
    top: 28px;
    right: 8px;
    max-width: min(170px, 30%);
    max-height: calc(100% - 36px);
    padding: 4px 8px;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-panel);
    font-size: 11px;
    line-height: 16px;
    pointer-events: none;
  }
  summary {
    color: var(--text-muted);
    cursor: pointer;
    pointer-events: auto;
  }
  li {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  i {
    flex: none;
    width: 10px;
    height: 10px;
    border-radius: 2px;
  }
  .ramp {
    height: 8px;
    border: 1px solid var(--border);
  }
  .ends {
    display: flex;
    justify-content: space-between;
  }
</style>
