<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import type { Run } from '../../electron/api/index.ts';
  import LayoutCanvas from '../canvas/LayoutCanvas.svelte';
  import { NO_SELECTION, type Selection } from '../canvas/selection.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { figureRows } from '../text/figure-rows.ts';
  import { formatMoment } from '../text/format.ts';
  import { durationText, settingsText } from './run-text.ts';
  import TracePlot from './TracePlot.svelte';

  const { project, runs }: { project: OpenProject; runs: readonly Run[] } = $props();
  /** By name, so that picking a part in one layout finds it in the other. */
  let selection: Selection = $state.raw(NO_SELECTION);

  const columns = $derived(
    runs.map((run) => [
      ...figureRows(run.job, run.layout, run.figures, project.words),
      { label: 'Settings', value: settingsText(run) },
      { label: 'Time', value: durationText(run) || '–' },
    ]),
  );
  const labels = $derived([...new Set(columns.flat().map(({ label }) => label))]);
</script>

<section aria-label="Comparison">
  {#each runs as run, index (run.id)}
    <div class="side">
      <div class="bar">
        {#if index === 0}
          <button
            class="quiet"
            onclick={() => (project.compared = undefined)}
            {@attach (button) => button.focus()}
          >
            <ArrowLeft />Back
          </button>
        {/if}
        <h2>Run {run.number}</h2>
        <span class="hint clipped grow">{formatMoment(run.createdAt)}</span>
        {#if run.outOfDate}<span class="badge warning">Out of date</span>{/if}
        <button aria-label="Restore run {run.number}" onclick={() => project.restore(run)}>Restore</button>
      </div>
      <div>
        <LayoutCanvas
          readonly
          label="Layout of run {run.number}"
          job={run.job}
          layout={run.layout}
          kind={project.kind}
          {selection}
          onselect={({ parts }) => (selection = { parts })}
        />
      </div>
    </div>
  {/each}
  <table class="data-table" aria-label="Figures of both runs">
    <thead>
      <tr>
        <th>Figure</th>{#each runs as { id, number } (id)}<th class="number">Run {number}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each labels as label (label)}
        {@const values = columns.map((rows) => rows.find((row) => row.label === label)?.value ?? '–')}
        <tr>
          <th scope="row" class="muted">{label}</th>
          {#each values as value, index (index)}<td
              class="number wrapped"
              class:differs={values[0] !== values[1]}
            >
              {value}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
  <div class="plot"><TracePlot {project} {runs} /></div>
</section>

<style>
  section {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) auto / repeat(2, minmax(0, 1fr));
    gap: 1px;
    min-height: 0;
    background: var(--border);
  }
  section > :global(*) {
    background: var(--surface);
  }
  .plot {
    display: grid;
  }
  .side {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }
  .bar {
    gap: 8px;
    border-bottom: 1px solid var(--border);
  }
  h2 {
    font: inherit;
    font-weight: 600;
  }
  .data-table :is(td, th) {
    height: 25px;
  }
  .data-table .differs {
    font-weight: 600;
  }
</style>
