<!-- Wirelength against area. Each die is a button in its own shape, and a line joins those that none beats. -->
<script lang="ts">
  import { unitSymbol, type Unit } from '../../engine/model/length.ts';
  import { linearScale } from '../runs/plot-scales.ts';
  import { formatArea, formatNumber, formatSize, formatWirelength } from '../text/format.ts';
  import { bestTrials, type Trial } from './die-trials.ts';

  interface Props {
    trials: readonly Trial[];
    opened: Trial | undefined;
    unit: Unit;
    disabled: boolean;
    onopen: (trial: Trial) => void;
  }

  const MARGIN = { left: 72, right: 40, top: 14, bottom: 28 };
  const MARK_SIDE = 12;

  const { trials, opened, unit, disabled, onopen }: Props = $props();
  let width = $state(0);
  let height = $state(0);
  let pointed: Trial | undefined = $state.raw();
  const best = $derived(bestTrials(trials));
  const across = $derived(linearScale(trials.map(({ area }) => area)));
  const up = $derived(linearScale(trials.map(({ wirelength = 0 }) => wirelength)));
  const x = (area: number): number => MARGIN.left + across.share(area) * (width - MARGIN.left - MARGIN.right);
  const y = (length: number = 0): number =>
    MARGIN.top + (1 - up.share(length)) * (height - MARGIN.top - MARGIN.bottom);

  function describe({ die, area, wirelength = 0, failure }: Trial): string {
    const figures = `${formatSize(die, unit)}, ${formatArea(area, unit)}, wirelength ${formatWirelength(wirelength, unit)}`;
    return failure ? `${figures}, ${failure}` : figures;
  }
</script>

<figure aria-label="Wirelength against area">
  <figcaption class="row">
    <span class="caption">
      Wirelength{unit === 'none' ? '' : ' in '}<span class="unit">{unitSymbol(unit)}</span> against area
    </span>
    <span class="hint clipped grow">
      {#if pointed ?? opened}{describe(pointed ?? opened ?? trials[0])}{:else}Click a die to open it. A hollow
        one does not hold everything.{/if}
    </span>
  </figcaption>
  <div class="area" bind:clientWidth={width} bind:clientHeight={height}>
    <svg {width} {height} aria-hidden="true">
      {#each up.ticks as tick (tick)}
        <path d="M{MARGIN.left},{y(tick)}H{width - MARGIN.right}" />
        <text x={MARGIN.left - 12} y={y(tick) + 4} text-anchor="end">{formatNumber(tick, 2)}</text>
      {/each}
      {#each across.ticks as tick (tick)}
        <path d="M{x(tick)},{MARGIN.top}V{height - MARGIN.bottom}" />
        <text x={x(tick)} y={height - 6} text-anchor="middle">{formatArea(tick, unit)}</text>
      {/each}
      <polyline points={best.map((trial) => `${x(trial.area)},${y(trial.wirelength)}`).join(' ')} />
    </svg>
    {#each trials as trial (trial)}
      {@const stretch = Math.sqrt(trial.die.width / trial.die.height)}
      <button
        class:best={best.includes(trial)}
        class:failed={trial.failure}
        aria-label={describe(trial)}
        aria-current={trial === opened}
        style:left="{x(trial.area)}px"
        style:top="{y(trial.wirelength)}px"
        style:width="{MARK_SIDE * stretch}px"
        style:height="{MARK_SIDE / stretch}px"
        {disabled}
        onclick={() => onopen(trial)}
        onpointerenter={() => (pointed = trial)}
        onfocus={() => (pointed = trial)}
        onpointerleave={() => (pointed = undefined)}
        onblur={() => (pointed = undefined)}
      ></button>
    {/each}
  </div>
</figure>

<style>
  figure {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    padding: 6px 8px 2px;
  }
  figcaption {
    white-space: nowrap;
  }
  .unit {
    text-transform: none;
  }
  .hint {
    text-align: right;
  }
  .area {
    position: relative;
    flex: 1;
  }
  svg,
  button {
    position: absolute;
  }
  text {
    fill: var(--text-muted);
    font-size: 11px;
  }
  path {
    stroke: var(--border);
  }
  polyline {
    fill: none;
    stroke: var(--accent);
    stroke-width: 1.5;
  }
  button {
    padding: 0;
    border: 1px solid var(--surface);
    border-radius: 1px;
    outline-offset: 2px;
    background: var(--text-muted);
    translate: -50% -50%;
  }
  .best {
    z-index: 1;
    background: var(--accent);
  }
  .failed {
    border-color: var(--danger);
    background: none;
  }
  [aria-current='true'] {
    box-shadow: 0 0 0 2px var(--text);
  }
</style>
