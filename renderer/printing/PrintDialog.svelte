<script lang="ts">
  import { DOCUMENTS, type PagePicture, type Paperwork } from '../../engine/model/shop/paperwork.ts';
  import { client } from '../state/client.ts';
  import { messageOf } from '../state/notices.svelte.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { capitalized } from '../text/format.ts';
  import Dialog from '../ui/Dialog.svelte';
  import LayoutWarning from './LayoutWarning.svelte';
  import PagePreview from './PagePreview.svelte';
  import { DOCUMENT_TITLES, PaperworkChoice } from './paperwork-choice.svelte.ts';
  import PaperworkFields from './PaperworkFields.svelte';
  import { printPages } from './print-pages.ts';

  const { project, onclose }: { project: OpenProject; onclose: () => void } = $props();

  // One document at a time, since labels go on other paper.
  const choice = new PaperworkChoice(['plan']);
  let isConfirmed = $state(false);

  async function pagesFor(order: Paperwork): Promise<PagePicture[]> {
    await project.document.requireSaved();
    // The preview shows an invalid layout too; it is the Print button that waits for the confirmation.
    return client.call('exportPages', { projectId: project.id, ...order, confirmInvalid: true });
  }

  const pages = $derived.by(() => {
    void project.job;
    const { order } = choice;
    // Saving changes state, which a derived value may not do while it is computed.
    return Promise.resolve(order).then(pagesFor);
  });

  async function print(): Promise<void> {
    await printPages(await pages);
    onclose();
  }
</script>

<Dialog title="Print" width={860} onsubmit={print} {onclose}>
  <div class="columns">
    <div class="choices">
      {#if project.job.goal.kind === 'sheets'}
        <div class="documents" role="radiogroup" aria-label="Document">
          {#each DOCUMENTS as name (name)}
            <label class="card">
              <input
                type="radio"
                name="document"
                checked={choice.documents[0] === name}
                onchange={() => (choice.documents = [name])}
              />
              <strong>{DOCUMENT_TITLES[name]}</strong>
            </label>
          {/each}
        </div>
      {/if}
      <PaperworkFields {project} {choice} />
      {#if choice.documents[0] === 'labels'}
        <p class="hint">Print at actual size (100%), not fitted to the page.</p>
      {/if}
      <LayoutWarning {project} verb="Print" bind:isConfirmed />
    </div>
    <div class="preview">
      {#await pages}
        <p class="hint">Laying out the pages…</p>
      {:then ready}
        <PagePreview pages={ready} />
      {:catch error}
        <p class="field-error" role="alert">{capitalized(messageOf(error))}</p>
      {/await}
    </div>
  </div>
  {#snippet actions()}<button class="primary" disabled={project.faults.length > 0 && !isConfirmed}>
      Print
    </button>{/snippet}
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: 380px minmax(0, 1fr);
    gap: 20px;
  }
  .choices {
    display: flex;
    flex-direction: column;
    gap: 12px;
  }
  .documents {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 8px;
  }
  .preview {
    display: flex;
    flex-direction: column;
    justify-content: center;
    gap: 6px;
    height: min(600px, 100vh - 190px);
    padding: 10px 10px 4px;
    border-radius: var(--radius);
    background: var(--surface-panel);
    text-align: center;
  }
</style>
