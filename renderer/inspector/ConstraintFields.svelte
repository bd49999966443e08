<script lang="ts">
  import { gap } from '../../engine/model/field-types.ts';
  import type { Job } from '../../engine/model/job.ts';
  import PlanChoices from '../cutting/PlanChoices.svelte';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { lengthCodec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';
  import ChipFields from './ChipFields.svelte';
  import PinnedParts from './PinnedParts.svelte';
  import SawChoices from './SawChoices.svelte';

  const { project }: { project: OpenProject } = $props();
  const { job, words, kind } = $derived(project);
  const gapCodec = $derived(lengthCodec(gap.optional(), job.unit));
  const onchange = (label: string, change: Partial<Job>): void => project.editJob(label, change);
</script>

{#snippet gapField(key: 'spacing' | 'margin' | 'grid', label: string, placeholder: string)}
  <ValueInput
    {label}
    {placeholder}
    codec={gapCodec}
    value={job[key]}
    issue={project.issueAt(key)}
    oncommit={(value) => project.editJob(`Change ${label.toLowerCase()}`, { [key]: value })}
  />
{/snippet}

{@render gapField('spacing', words.spacing, '0')}
{@render gapField('margin', words.margin, '0')}
{#if kind !== 'cutting' || job.grid}{@render gapField('grid', 'Grid', 'none')}{/if}
<ChipFields {project} />
<SawChoices {job} {kind} issueAt={(field) => project.issueAt(field)} {onchange} />
<PlanChoices values={job} onStock={job.goal.kind === 'sheets'} {onchange} />
<PinnedParts {project} />
