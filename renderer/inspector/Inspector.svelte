<!-- The right-hand panel: what to pack for, what came of it, and the button that does it. -->
<script lang="ts">
  import PlanSections from '../chip/PlanSections.svelte';
  import type { Job } from '../../engine/model/job.ts';
  import LabourFields from '../cutting/LabourFields.svelte';
  import OffcutFields from '../cutting/OffcutFields.svelte';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import AdvancedFields from './AdvancedFields.svelte';
  import BlockageFields from './BlockageFields.svelte';
  import ConstraintFields from './ConstraintFields.svelte';
  import FigureList from './FigureList.svelte';
  import GoalFields from './GoalFields.svelte';
  import PackControls from './PackControls.svelte';
  import Section from './Section.svelte';

  const { project }: { project: OpenProject } = $props();
  const { job, settings } = $derived(project);
  const mayBlock = $derived(job.goal.kind !== 'sheets' && !job.guillotine && project.kind !== 'cutting');
  const onchange = (label: string, change: Partial<Job>): void => project.editJob(label, change);
</script>

<aside aria-label="Settings and figures">
  <div class="scroller grow">
    <fieldset disabled={project.live !== undefined}>
      <Section title="Goal" open><GoalFields {project} /></Section>
      <Section title={project.kind === 'cutting' ? 'Saw' : 'Constraints'} open>
        <ConstraintFields {project} />
      </Section>
      {#if job.goal.kind === 'sheets'}<Section title="Offcuts"><OffcutFields {job} {onchange} /></Section>
        <Section title="Labour"><LabourFields values={job} {onchange} /></Section>{/if}
      {#if mayBlock || job.blockages?.length}
        <Section title="Blockages" summary={job.blockages?.length || undefined}>
          <BlockageFields {project} />
        </Section>
      {/if}
      <PlanSections {project} />
      <Section
        title="Advanced"
        summary={settings.method === 'auto' ? undefined : settings.method?.toUpperCase()}
      >
        <AdvancedFields {project} />
      </Section>
    </fieldset>
  </div>
  <div class="result">
    <FigureList {project} />
    <PackControls {project} />
  </div>
</aside>

<style>
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    width: clamp(288px, 21vw, 332px);
    border-left: 1px solid var(--border);
    background: var(--surface-panel);
  }
  .result {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    padding: 10px 14px 12px;
    border-top: 1px solid var(--border-strong);
    background: var(--surface);
  }
</style>
