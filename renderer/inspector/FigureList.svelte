<script lang="ts">
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { cellRows, figureRows } from '../text/figure-rows.ts';
  import { counted, formatNumber } from '../text/format.ts';
  import { planStanding } from '../text/plan-standing.ts';

  const { project }: { project: OpenProject } = $props();
  const { drawableJob: job, layout, figures, verdict } = $derived(project);
  const rows = $derived(
    layout && figures
      ? figureRows(job, { ...layout, logic: project.logic.estimate }, figures, project.words)
      : [],
  );
  const cells = $derived(
    project.logic.estimate ? [] : cellRows(job, job.goal.kind === 'outline' ? undefined : layout?.sheets[0]),
  );
  const standing = $derived(
    layout && figures && verdict?.valid ? planStanding(job, layout, figures) : undefined,
  );
  $effect(() => project.logic.follow());
  const showProblems = (): unknown => (project.tab = 'problems');
</script>

{#if rows.length + cells.length > 0}
  <section aria-label="Figures">
    <dl>
      {#each [...rows, ...cells] as { label, value, isAlarming }, index (label)}
        <div class:headline={index < 2 && rows.length > 0} class:alarming={isAlarming}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      {/each}
    </dl>
    <div class="row states" role="status">
      {#if project.live}<span class="badge accent">Searching</span>{/if}
      {#if project.isExcused}
        <button class="badge warning" onclick={showProblems}>
          {project.isOutgrown ? 'Out of date' : 'Lacks the default gaps'}
        </button>
      {:else if verdict?.valid === false}
        <button class="badge danger" onclick={showProblems}>
          Invalid: {counted(project.faults.length, 'problem')}
        </button>
      {:else if standing?.isBest}
        <span class="badge success" title="Proven, not guessed">{standing.text}</span>
      {:else if job.goal.kind !== 'sheets' && figures?.optimal && (job.goal.kind !== 'outline' || job.nets?.length)}
        <span class="badge success" title="No layout can do better"> Proven optimal </span>
      {:else if verdict?.valid}
        <span class="badge success" title="The verifier found every constraint kept">Valid</span>
      {/if}
      {#if figures?.unplaced}
        <button class="badge warning" onclick={showProblems}>
          {formatNumber(figures.unplaced)} not placed
        </button>
      {/if}
      {#if project.logic.isStale && !project.live}
        <span class="badge accent">
          {project.issues.length > 0 ? 'Estimate out of date' : 'Placing the cells…'}
        </span>
      {:else if project.logic.failure}
        <span class="badge warning" title={project.logic.failure}>No estimate of the cells</span>
      {/if}
      {#if layout?.notes?.length}
        <button class="badge" onclick={showProblems}>{counted(layout.notes.length, 'note')}</button>
      {/if}
    </div>
    {#if standing?.isBest === false}<p class="hint">{standing.text}.</p>{/if}
    {#if verdict?.valid && project.run?.outOfDate}
      <p class="hint">It still suits the job, which has changed since. Packing again may do better.</p>
    {/if}
  </section>
{/if}

<style>
  dl {
    display: grid;
    grid-template-columns: auto auto;
    gap: 1px 12px;
  }
  dl > div {
    display: flex;
    grid-column: 1 / -1;
    justify-content: space-between;
    gap: 8px;
  }
  dt {
    color: var(--text-muted);
    white-space: nowrap;
  }
  dd {
    text-align: right;
  }
  dl > .headline {
    display: block;
    grid-column: auto;
    margin-bottom: 4px;
  }
  .headline dd {
    font-size: 20px;
    font-weight: 600;
    line-height: 1.15;
    text-align: inherit;
  }
  .headline + .headline {
    text-align: right;
  }
  .alarming dd {
    color: var(--danger);
    font-weight: 600;
  }
  .states {
    flex-wrap: wrap;
    gap: 4px;
  }
  .badge {
    height: auto;
    margin-top: 6px;
    padding-block: 3px;
    border: 0;
    border-radius: 12px;
  }
</style>
