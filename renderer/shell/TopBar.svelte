<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Moon from '@lucide/svelte/icons/moon';
  import PanelLeft from '@lucide/svelte/icons/panel-left';
  import Printer from '@lucide/svelte/icons/printer';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Sun from '@lucide/svelte/icons/sun';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { client } from '../state/client.ts';
  import { preferences } from '../state/preferences.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { actionOf, withShortcut } from './commands.ts';
  import MenuBar from './MenuBar.svelte';
  import { renameProject } from './project-actions.ts';

  const summary = $derived(workspace.projectSummary);
  const document = $derived(workspace.project?.document);
  const STEPS = [
    ['undo', 'Undo', Undo],
    ['redo', 'Redo', Redo],
  ] as const;
</script>

<header>
  <div class="side">
    <button
      class="icon"
      aria-label="Sidebar"
      title="Show or hide the sidebar"
      aria-expanded={preferences.values.sidebar}
      onclick={() => preferences.set('sidebar', !preferences.values.sidebar)}
    >
      <PanelLeft />
    </button>
    {#if client.host === 'browser'}<MenuBar />{/if}
  </div>
  <div class="title row">
    {#if summary && document}
      <h1>
        <button class="quiet" title="Rename" onclick={() => renameProject(summary)}>
          <span class="clipped">{summary.name}</span>
        </button>
      </h1>
      <span class="hint saved">
        {document.failure ? 'Not saved' : document.isSaving ? 'Saving…' : 'Saved'}
      </span>
    {/if}
  </div>
  <div class="side end">
    {#each STEPS as [command, label, Icon] (command)}
      <button
        class="icon"
        aria-label={label}
        title={withShortcut(`${label} ${workspace.history?.[`${command}Label`] ?? ''}`.trim(), command)}
        disabled={!actionOf(command)}
        onclick={actionOf(command)}
      >
        <Icon />
      </button>
    {/each}
    <button class="icon" aria-label="Switch theme" title="Switch theme" onclick={actionOf('toggle-theme')}>
      {#if preferences.theme === 'dark'}<Sun />{:else}<Moon />{/if}
    </button>
    {#if summary}
      <button
        class="icon"
        aria-label="Print…"
        title={withShortcut('Print', 'print')}
        disabled={!actionOf('print')}
        onclick={actionOf('print')}
      >
        <Printer />
      </button>
      <button
        class="export"
        title={withShortcut('Export the layout', 'export')}
        disabled={!actionOf('export')}
        onclick={actionOf('export')}
      >
        <Download />Export…
      </button>
    {/if}
  </div>
</header>

<style>
  header {
    display: flex;
    flex: none;
    align-items: center;
    height: 40px;
    padding: 0 8px;
    border-bottom: 1px solid var(--border);
    background: var(--surface-panel);
  }
  .side {
    display: flex;
    flex: 1;
    gap: 2px;
    white-space: nowrap;
  }
  .end {
    justify-content: flex-end;
  }
  .title {
    gap: 0;
  }
  h1 {
    font: inherit;
    font-weight: 600;
  }
  h1 button {
    max-width: 34vw;
  }
  .saved {
    width: 64px;
  }
  .export {
    margin-left: 6px;
  }
</style>
