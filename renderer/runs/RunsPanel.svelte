<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-2';
  import type { RunSummary } from '../../electron/api/index.ts';
  import { WITH_CELLS } from '../chip/logic-rows.ts';
  import { client } from '../state/client.ts';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import {
    counted,
    formatMoment,
    formatNumber,
    formatPercent,
    formatTotalLength,
    formatWirelength,
  } from '../text/format.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import Menu from '../ui/Menu.svelte';
  import { durationText, settingsText } from './run-text.ts';
  import TracePlot from './TracePlot.svelte';

  const { project }: { project: OpenProject } = $props();
  const { runs, job } = $derived(project);
  const isLocked = $derived(project.live !== undefined);
  let tickedIds: readonly number[] = $state.raw([]);
  const ticked = $derived(runs.filter(({ id }) => tickedIds.includes(id)));
  const extra = $derived(
    job.goal.kind === 'sheets'
      ? 'Sheets'
      : job.logic
        ? WITH_CELLS
        : job.nets?.length
          ? 'Wirelength'
          : undefined,
  );

  function extraOf({ figures: { sheets, wirelength }, wirelengthWithCells }: RunSummary): string {
    if (job.logic)
      return wirelengthWithCells === undefined ? '' : formatTotalLength(wirelengthWithCells, job.unit);
    if (extra === 'Sheets') return formatNumber(sheets);
    return wirelength === undefined ? '' : formatWirelength(wirelength, job.unit);
  }

  function tick(id: number, isOn: boolean): void {
    tickedIds = isOn ? [...tickedIds, id].slice(-2) : tickedIds.filter((other) => other !== id);
  }

  async function compare(): Promise<void> {
    const pair = [...ticked, ...runs.filter((run) => !ticked.includes(run))].slice(0, 2);
    const loaded = await Promise.all(pair.map(({ id }) => client.call('getRun', { id })));
    project.compared = loaded.toSorted((a, b) => a.number - b.number);
  }

  function confirmDeletion({ id, number }: RunSummary): void {
    dialogs.open({
      type: 'confirm',
      title: `Delete run ${number}?`,
      message: 'Its layout and figures will be gone for good.',
      action: 'Delete',
      accept: () => client.call('deleteRun', { id }).then(() => project.refresh()),
    });
  }
</script>

<div class="panel">
  {#if runs.length > 0 || project.live}
    <div class="list">
      <div class="bar">
        <button class="quiet" disabled={runs.length < 2 || isLocked} onclick={compare}>
          <Columns />Compare
        </button>
        <span class="hint clipped">{ticked.length === 2 ? '' : 'The latest two, or tick your own.'}</span>
      </div>
      <div class="scroller">
        <table class="data-table" aria-label="Runs">
          <thead>
            <tr>
              <th class="snug">Run</th>
              <th>Settings</th>
              <th class="number">{job.logic ? 'Macro area' : project.words.fill}</th>
              {#if extra}<th class="number">{extra}</th>{/if}
              <th class="snug"><span class="visually-hidden">Actions</span></th>
            </tr>
          </thead>
          <tbody>
            {#each runs as run (run.id)}
              <tr class:current={run.id === project.run?.id} title={formatMoment(run.createdAt)}>
                <th scope="row">
                  <label class="row">
                    <input
                      type="checkbox"
                      aria-label="Run {run.number}"
                      bind:checked={() => tickedIds.includes(run.id), (isOn) => tick(run.id, isOn)}
                    />{run.number}
                  </label>
                </th>
                <td class="wrapped">
                  {settingsText(run)}
                  {#if durationText(run)}<span class="muted">· {durationText(run)}</span>{/if}
                  {#if run.lacksDefaultGaps}<span class="badge">Without the default gaps</span>
                  {:else if run.faults}<span class="badge danger">{counted(run.faults, 'problem')}</span>{/if}
                  {#if run.outOfDate && run.id === project.run?.id && project.verdict?.valid}
                    <span class="badge">Job changed since</span>
                  {:else if run.outOfDate}<span class="badge warning">Out of date</span>
                  {:else if run.figures.optimal && run.figures.bound !== undefined}<span
                      class="badge success"
                    >
                      {job.goal.kind === 'sheets' ? 'Cheapest' : 'Optimal'}
                    </span>{/if}
                  {#if run.figures.unplaced > 0}<span class="badge warning">
                      {run.figures.unplaced} not placed
                    </span>{/if}
                </td>
                <td class="number">{formatPercent(run.figures.fill)}</td>
                {#if extra}<td class="number">{extraOf(run)}</td>{/if}
                <td>
                  <Menu
                    label="Actions for run {run.number}"
                    disabled={isLocked}
                    entries={[
                      {
                        label: run.outOfDate ? 'Restore, with its job' : 'Restore',
                        run: () => project.restore(run),
                      },
                      { label: 'Delete…', danger: true, run: () => confirmDeletion(run) },
                    ]}
                  />
                </td>
              </tr>
            {/each}
          </tbody>
        </table>
      </div>
    </div>
    <TracePlot {project} runs={ticked.length > 0 ? ticked : project.run ? [project.run] : runs.slice(0, 1)} />
  {:else}
    <EmptyState
      title="No runs yet"
      hint="Every run is kept here with its settings and figures, to compare or restore."
    />
  {/if}
</div>

<style>
  .panel {
    display: flex;
    height: 100%;
  }
  .list {
    display: flex;
    flex: 3;
    flex-direction: column;
    min-width: 0;
    border-right: 1px solid var(--border);
  }
  .panel > :global(figure) {
    flex: 2;
  }
</style>
