<!-- How runs improved over time, against the bound. -->
<script lang="ts">
  import type { RunSummary, TracePoint } from '../../electron/api/index.ts';
  import type { Figures } from '../../engine/model/layout.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { isPriced } from '../text/figure-rows.ts';
  import { formatNumber, formatPercent, formatSeconds, formatTotalLength } from '../text/format.ts';
  import Choice from '../ui/Choice.svelte';
  import { linearScale, timeScale } from './plot-scales.ts';

  type Measure = Exclude<keyof TracePoint, 'seconds'>;
  interface Series {
    readonly name: string;
    readonly seconds: number;
    readonly trace: readonly TracePoint[];
    readonly figures?: Figures;
  }

  const isEstimated = ({ wirelength }: TracePoint): boolean => wirelength !== undefined;

  /** A run in progress is drawn first. */
  const { project, runs }: { project: OpenProject; runs: readonly RunSummary[] } = $props();
  const series: Series[] = $derived(
    [
      ...(project.live ? [{ ...project.live, name: 'This run', figures: project.figures }] : []),
      ...runs.map((run) => ({ ...run, name: `Run ${run.number}` })),
    ]
      // The first layouts of a job with logic come before any estimate of it.
      .map((one) => (project.job.logic ? { ...one, trace: one.trace.filter(isEstimated) } : one))
      .filter(({ trace }) => trace.length > 0),
  );

  // Stock without a price costs its area, and a run of an earlier job may have had none.
  const hasPrices = $derived(isPriced(project.job) && !runs.some(({ outOfDate }) => outOfDate));
  const measures = $derived.by(() => {
    const all: [Measure, string][] = [
      ['wirelength', 'Wirelength'],
      ['cost', 'Cost'],
      ['fill', project.words.fill],
    ];
    return all.filter(
      ([key]) => series.every(({ trace }) => trace[0][key] !== undefined) && (key !== 'cost' || hasPrices),
    );
  });
  let wanted: Measure | undefined = $state();
  const [measure, title] = $derived(measures.find(([key]) => key === wanted) ?? measures[0]);
  const valueOf = (point: TracePoint): number => point[measure] ?? 0;
  const bound = $derived(
    measure === 'wirelength' ? undefined : series[0]?.figures?.[measure === 'fill' ? 'fillBound' : 'bound'],
  );

  const MARGIN = { left: 66, right: 16, top: 16, bottom: 22 };
  let width = $state(0);
  let height = $state(0);
  const across = $derived(
    timeScale(
      series.flatMap(({ trace, seconds }) => [
        trace[0].seconds,
        trace[trace.length - 1].seconds,
        seconds || trace[0].seconds,
      ]),
    ),
  );
  const up = $derived(
    linearScale([...series.flatMap(({ trace }) => trace.map(valueOf)), ...(bound ? [bound] : [])]),
  );
  const x = (seconds: number): number =>
    MARGIN.left + across.share(seconds) * (width - MARGIN.left - MARGIN.right);
  const y = (value: number): number =>
    MARGIN.top + (1 - up.share(value)) * (height - MARGIN.top - MARGIN.bottom);
  const valueText = (value: number): string =>
    measure === 'fill'
      ? formatPercent(value).replace('.00', '')
      : measure === 'wirelength' && project.job.logic
        ? formatTotalLength(value, project.job.unit)
        : formatNumber(value, value < 1000 ? 2 : 0);

  function steps({ trace, seconds }: Series): string {
    const corners = trace.map((point) => `H${x(point.seconds)}V${y(valueOf(point))}`).join('');
    const end = Math.max(seconds, trace[trace.length - 1].seconds);
    return `M${x(trace[0].seconds)},${y(valueOf(trace[0]))}${corners}H${x(end)}`;
  }

  const description = $derived(
    series
      .map(
        ({ name, trace, seconds }) =>
          `${name} reached ${valueText(valueOf(trace[trace.length - 1]))} in ${formatSeconds(seconds)}`,
      )
      .concat(bound ? `The bound is ${valueText(bound)}` : [])
      .join('. '),
  );
</script>

{#if series.length > 0}
  <figure>
    <figcaption class="row">
      {#if measures.length > 1}
        <Choice
          bare
          label="Figure to plot"
          value={measure}
          options={measures}
          onchoose={(key) => (wanted = key)}
        />
      {:else}
        <span class="caption">{title} over time</span>
      {/if}
      <span class="grow"></span>
      {#each series as { name }, index (name)}
        <span class="hint row key">
          <svg width="16" height="4" aria-hidden="true">
            <path class="series-{index}" d="M0,2H16" />
          </svg>{name}
        </span>
      {/each}
    </figcaption>
    <div class="area" bind:clientWidth={width} bind:clientHeight={height}>
      <svg {width} {height} role="img" aria-label="{title} over time. {description}.">
        {#each up.ticks as tick (tick)}
          <path class="grid" d="M{MARGIN.left},{y(tick)}H{width - MARGIN.right}" />
          <text x={MARGIN.left - 6} y={y(tick) + 4} text-anchor="end">{valueText(tick)}</text>
        {/each}
        {#each across.ticks as tick (tick)}
          <path class="grid" d="M{x(tick)},{MARGIN.top}V{height - MARGIN.bottom}" />
          <text x={x(tick)} y={height - 6} text-anchor="middle">{formatSeconds(tick)}</text>
        {/each}
        {#if bound}
          <path class="bound" d="M{MARGIN.left},{y(bound)}H{width - MARGIN.right}" />
          <text x={MARGIN.left + 4} y={y(bound) - 4}>
            {project.job.goal.kind === 'sheets' ? 'Best possible' : 'Bound'}
            {valueText(bound)}
          </text>
        {/if}
        {#each series as one, index (one.name)}
          {@const last = one.trace[one.trace.length - 1]}
          <path class="series-{index}" d={steps(one)} />
          <circle class="series-{index}" cx={x(last.seconds)} cy={y(valueOf(last))} r="2" />
        {/each}
      </svg>
    </div>
  </figure>
{/if}

<style>
  figure {
    --control-height: 24px;
    display: flex;
    flex-direction: column;
    min-width: 0;
    padding: 6px 8px 2px;
  }
  figcaption {
    min-height: 24px;
    white-space: nowrap;
  }
  .key {
    gap: 4px;
  }
  .area {
    position: relative;
    flex: 1;
  }
  .area svg {
    position: absolute;
  }
  text {
    fill: var(--text-muted);
    font-size: 11px;
  }
  path,
  circle {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
  }
  .grid {
    stroke: var(--border);
    stroke-width: 1;
  }
  .bound {
    stroke: var(--text-muted);
    stroke-dasharray: 5 4;
    stroke-width: 1;
  }
  .series-1 {
    stroke: #d07c00;
  }
  path.series-1 {
    stroke-dasharray: 6 2;
  }
  .series-2 {
    stroke: var(--text-muted);
    stroke-dasharray: 2 2;
  }
</style>
