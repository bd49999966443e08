<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { inventory } from '../state/inventory.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { formatMoment } from '../text/format.ts';
  import { cutText } from './inventory-actions.ts';

  const { project }: { project: OpenProject } = $props();
  const cut = $derived(inventory.cuts.find(({ projectId }) => projectId === project.id));
  let isBusy = $state(false);
  void inventory.refresh();

  async function mark(): Promise<void> {
    isBusy = true;
    try {
      await project.document.requireSaved();
      notices.tell(cutText(await inventory.markAsCut(project.id)));
    } finally {
      isBusy = false;
    }
  }
</script>

<div class="bar">
  {#if cut}
    <span class="hint clipped grow" title={cutText(cut)}>Cut {formatMoment(cut.cutAt)}</span>
    <button onclick={() => inventory.undoCut(cut)}>Undo cut</button>
  {/if}
  <button
    class:grow={!cut}
    title="Deduct the sheets and bars from the inventory, and add the offcuts to it"
    disabled={isBusy || !project.canImprove}
    onclick={({ detail: clicks }) => clicks < 2 && mark()}
  >
    {#if cut}Cut again{:else}<Check />Mark as cut{/if}
  </button>
</div>

<style>
  .bar {
    border-top: 1px solid var(--border);
  }
</style>
