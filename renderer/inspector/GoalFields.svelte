<script lang="ts">
  import * as z from 'zod';
  import { size } from '../../engine/model/field-types.ts';
  import type { Goal } from '../../engine/model/job.ts';
  import MaterialList from '../cutting/MaterialList.svelte';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { GOAL_NAMES } from '../text/words.ts';
  import Choice from '../ui/Choice.svelte';
  import { lengthCodec, numberCodec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';
  import { suggestedGoal } from './goals.ts';
  import OutlineFields from './OutlineFields.svelte';

  const { project }: { project: OpenProject } = $props();
  const { goal, unit } = $derived(project.job);
  const names = $derived({
    ...project.words.goals,
    [goal.kind]: project.words.goals[goal.kind] ?? GOAL_NAMES[goal.kind],
  });
  const aspectCodec = numberCodec(z.number().min(1, 'must be at least 1').optional(), ': 1');
  /** Trying another goal must not cost the user a stock list or a die. */
  const formerGoals: Record<string, Goal | undefined> = {};

  function choose(kind: Goal['kind']): void {
    formerGoals[`${goal.kind} ${unit}`] = goal;
    const chosen =
      formerGoals[`${kind} ${unit}`] ?? suggestedGoal(project.drawableJob, kind, project.kind === 'chip');
    project.document.edit('Change goal', {
      job: { ...project.job, goal: chosen, keepToEdges: undefined },
      keptSheets: [],
    });
  }
</script>

<Choice
  bare
  label="Goal"
  value={goal.kind}
  options={Object.entries(names) as [Goal['kind'], string][]}
  onchoose={choose}
/>
{#if goal.kind === 'area'}
  <ValueInput
    label="Aspect at most"
    placeholder="any"
    codec={aspectCodec}
    value={goal.maxAspect}
    oncommit={(maxAspect) => project.editJob('Change aspect', { goal: { kind: 'area', maxAspect } })}
  />
{:else if goal.kind === 'strip'}
  <ValueInput
    label="Width"
    codec={lengthCodec(size, unit)}
    value={goal.width}
    oncommit={(width) => project.editJob('Change width', { goal: { kind: 'strip', width } })}
  />
{:else if goal.kind === 'outline'}
  <OutlineFields {project} {goal} />
{:else}
  <MaterialList {project} stock={goal.stock} />
{/if}
