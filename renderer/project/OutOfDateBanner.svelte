<!-- Says that the job has moved on from its layout, and offers the ways to catch up. -->
<script lang="ts">
  import { LACKS_DEFAULT_GAPS } from '../../engine/model/chip/warnings.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { counted } from '../text/format.ts';
  import Banner from '../ui/Banner.svelte';
  import { countChanges } from './plan-changes.ts';

  const { project }: { project: OpenProject } = $props();
  const { drawableJob: job, layout, words } = $derived(project);
  const onStock = $derived(job.goal.kind === 'sheets');
  const hasMovedOn = $derived(
    project.isOutgrown || project.faults.some(({ kind }) => kind === 'count' || project.run?.outOfDate),
  );
</script>

{#if project.lacksDefaultGaps && !project.isOutgrown}
  <Banner tone="info" message={LACKS_DEFAULT_GAPS}>
    <button disabled={!project.canLegalize} onclick={() => project.pack('legalize')}>
      Make room for them
    </button>
  </Banner>
{:else if layout && hasMovedOn && job === project.job}
  {@const { added, removed } = countChanges(job, layout)}
  {@const changes = [
    added > 0 && `${counted(added, words.part)} added`,
    removed > 0 && `${counted(removed, words.part)} removed`,
  ].filter(Boolean)}
  <Banner
    tone="warning"
    message="The {onStock ? 'plan' : 'layout'} is out of date: {changes.join(', ') || 'the job has changed'}."
  >
    <!-- A smallest rectangle or a strip has no room to spare, so only a fresh start is any good there. -->
    {#if onStock || (job.goal.kind === 'outline' && project.canLegalize)}
      <button
        title={onStock ? 'Leave what can stay where it is' : 'Move the others as little as it takes'}
        disabled={!project.canPack}
        onclick={() => project.pack(onStock ? 'update' : 'legalize')}
      >
        {added > 0
          ? `Place the new ${words.parts.toLowerCase()}`
          : `Update the ${onStock ? 'plan' : 'layout'}`}
      </button>
    {/if}
    <button disabled={!project.canPack} onclick={() => project.pack('pack')}>Start afresh</button>
  </Banner>
{/if}
