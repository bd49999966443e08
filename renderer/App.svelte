<script lang="ts">
  import InventoryPage from './cutting/InventoryPage.svelte';
  import DropZone from './importing/DropZone.svelte';
  import LibraryPage from './library/LibraryPage.svelte';
  import ProjectPage from './project/ProjectPage.svelte';
  import BinPage from './shell/BinPage.svelte';
  import { handleShortcut, runCommand } from './shell/commands.ts';
  import Dialogs from './shell/Dialogs.svelte';
  import Notices from './shell/Notices.svelte';
  import Sidebar from './shell/Sidebar.svelte';
  import StartPage from './shell/StartPage.svelte';
  import TopBar from './shell/TopBar.svelte';
  import { client } from './state/client.ts';
  import { messageOf, reportError } from './state/notices.svelte.ts';
  import { preferences } from './state/preferences.svelte.ts';
  import { workspace } from './state/workspace.svelte.ts';
  import Banner from './ui/Banner.svelte';
  import EmptyState from './ui/EmptyState.svelte';
  import WorkshopPage from './workshop/WorkshopPage.svelte';

  const page = $derived(workspace.page);
  let isConnected = $state(true);
  let startFailure: string | undefined = $state();

  workspace
    .start()
    .catch((error) => (workspace.info ? reportError(error) : (startFailure = messageOf(error))));
  client.on('connection', ({ connected }) => (isConnected = connected));
  client.on('menu', ({ command }) => runCommand(command));

  $effect(() => {
    document.documentElement.dataset.theme = preferences.theme;
    document.title = [workspace.projectSummary?.name, 'Inlay'].filter(Boolean).join(' – ');
  });

  function guardUnsaved(event: BeforeUnloadEvent): void {
    const documents = [...workspace.openProjects.values()].map(({ document }) => document);
    if (documents.some(({ isSaving, failure }) => isSaving || failure)) event.preventDefault();
  }
</script>

<svelte:window
  onkeydown={handleShortcut}
  onbeforeunload={guardUnsaved}
  onunhandledrejection={({ reason }) => reportError(reason)}
/>

<div class="window">
  {#if startFailure}
    <EmptyState title="Inlay could not open its data" hint={startFailure}>
      <button onclick={() => location.reload()}>Try again</button>
    </EmptyState>
  {:else if workspace.info}
    <TopBar />
    {#if !isConnected}
      <Banner
        tone="danger"
        message="Inlay is no longer running, so edits cannot be saved. Start it again to go on."
      />
    {/if}
    <div class="panes">
      {#if preferences.values.sidebar}<Sidebar />{/if}
      {#key workspace.project ?? workspace.library ?? page.type}
        <svelte:boundary>
          {#if page.type === 'project'}
            <ProjectPage project={page.project} />
          {:else if page.type === 'library'}
            <LibraryPage library={page.library} />
          {:else if page.type === 'inventory'}
            <InventoryPage />
          {:else if page.type === 'workshop'}
            <WorkshopPage />
          {:else if page.type === 'bin'}
            <BinPage />
          {:else}
            <StartPage />
          {/if}
          {#snippet failed(error, reset)}
            <EmptyState
              title="This page could not be drawn"
              hint="{messageOf(error)}. Undo the last edit, or try again."
            >
              <button onclick={reset}>Try again</button>
            </EmptyState>
          {/snippet}
        </svelte:boundary>
      {/key}
    </div>
    <Dialogs />
    <DropZone />
  {/if}
  <Notices />
</div>

<style>
  .window {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .panes {
    display: flex;
    flex: 1;
    min-height: 0;
  }
</style>
