<script lang="ts">
  import ImportDialog from '../importing/ImportDialog.svelte';
  import PrintDialog from '../printing/PrintDialog.svelte';
  import ExportDialog from '../project/ExportDialog.svelte';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import NameDialog from './NameDialog.svelte';
  import NewProjectDialog from './NewProjectDialog.svelte';
  import ShortcutsDialog from './ShortcutsDialog.svelte';

  const { close } = dialogs;
</script>

<!-- A keyed list of at most one, so that a dialog keeps its own arguments while it closes. -->
{#each dialogs.current ? [dialogs.current] : [] as dialog (dialog)}
  {#if dialog.type === 'new-project'}
    <NewProjectDialog firstKind={dialog.kind} onclose={close} />
  {:else if dialog.type === 'import'}
    <ImportDialog chosen={dialog.files} wanted={dialog.destination} onclose={close} />
  {:else if dialog.type === 'export' && workspace.project}
    <ExportDialog project={workspace.project} onclose={close} />
  {:else if dialog.type === 'print' && workspace.project}
    <PrintDialog project={workspace.project} onclose={close} />
  {:else if dialog.type === 'shortcuts'}
    <ShortcutsDialog onclose={close} />
  {:else if dialog.type === 'name'}
    <NameDialog question={dialog} onclose={close} />
  {:else if dialog.type === 'confirm'}
    <Dialog title={dialog.title} onsubmit={() => dialog.accept().then(close)} onclose={close}>
      <p>{dialog.message}</p>
      {#snippet actions()}<button class="danger">{dialog.action}</button>{/snippet}
    </Dialog>
  {/if}
{/each}
