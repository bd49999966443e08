<!-- Says that the job has moved on from its layout, and offers the ways to catch up. -->
<script lang="ts">
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { counted } from '../text/format.ts';
  import Banner from '../ui/Banner.svelte';
  import { countChanges } from './plan-changes.ts';

  const { project }: { project: OpenProject } = $props();
  const { drawableJob: job, layout, words } = $derived(project);
  const onStock = $derived(job.goal.kind === 'sheets');
</script>

{#if layout && project.isOutgrown && job === project.job}
  {@const { added, removed } = countChanges(job, layout)}
  {@const changes = [
    added > 0 && `${counted(added, words.part)} added`,
    removed > 0 && `${counted(removed, words.part)} removed`,
  ].filter(Boolean)}
  <Banner
    tone="warning"
    message="The {onStock ? 'plan' : 'layout'} is out of date: {changes.join(', ') || 'the job has changed'}."
  >
    {#if onStock}
      <button
        title="Leave what can stay where it is"
        disabled={!project.canPack}
        onclick={() => project.pack('update')}
      >
        {added > 0 ? 'Place the new parts' : 'Update the plan'}
      </button>
    {/if}
    <button disabled={!project.canPack} onclick={() => project.pack('pack')}>Start afresh</button>
  </Banner>
{/if}
