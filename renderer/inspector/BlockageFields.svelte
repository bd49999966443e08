<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import BoxFields from '../chip/BoxFields.svelte';
  import { firstBox, withoutFeature } from '../chip/features.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';

  const { project }: { project: OpenProject } = $props();
  const { job } = $derived(project);
  const { blockages = [] } = $derived(job);
  const issue = $derived(project.issueAt('blockages'));
</script>

{#if blockages.length > 0}
  <BoxFields
    boxes={blockages}
    unit={job.unit}
    noun="blockage"
    onchange={(changed) => project.editJob('Change blockage', { blockages: changed })}
    onremove={(index) => project.editJob('Remove blockage', withoutFeature(job, { kind: 'blockage', index }))}
  />
{:else}
  <p class="hint">Boxes that no {project.words.part} may cover.</p>
{/if}
{#if issue}<p class="field-error" role="alert">Blockages {issue}</p>{/if}
<button onclick={() => project.editJob('Add blockage', { blockages: [...blockages, firstBox(job, 0.1)] })}>
  <Plus />Add blockage
</button>
