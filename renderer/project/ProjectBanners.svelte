<script lang="ts">
  import UpdatesDialog from '../library/UpdatesDialog.svelte';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { capitalized, counted } from '../text/format.ts';
  import Banner from '../ui/Banner.svelte';
  import OutOfDateBanner from './OutOfDateBanner.svelte';

  const { project }: { project: OpenProject } = $props();
  const { failure } = $derived(project.document);
  let isReviewing = $state(false);
</script>

{#if failure}
  <Banner tone="danger" message="Your last edit is not saved. {capitalized(failure.message)}">
    {#if failure.conflict}
      <button onclick={() => workspace.splitOff(project)}>Load the other version</button>
    {:else}
      <button onclick={() => project.document.save()}>Save again</button>
    {/if}
  </Banner>
{/if}
{#if project.runFailure}
  <Banner tone="danger" message={capitalized(project.runFailure)}>
    <button onclick={() => (project.runFailure = undefined)}>Dismiss</button>
  </Banner>
{/if}
<OutOfDateBanner {project} />
{#if project.updates.length > 0 && !project.live}
  <Banner
    tone="info"
    message="The library has a newer version of {counted(project.updates.length, project.words.part)}."
  >
    <button onclick={() => (isReviewing = true)}>Review…</button>
  </Banner>
{/if}
{#if isReviewing}<UpdatesDialog {project} onclose={() => (isReviewing = false)} />{/if}
