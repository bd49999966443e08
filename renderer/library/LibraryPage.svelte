<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import LibraryBig from '@lucide/svelte/icons/library-big';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Module } from '../../electron/api/index.ts';
  import { chooseAndImport } from '../importing/import-files.ts';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';
  import type { OpenLibrary } from '../state/open-library.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { counted } from '../text/format.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import Menu from '../ui/Menu.svelte';
  import Page from '../ui/Page.svelte';
  import { libraryMenu } from './library-actions.ts';
  import { PAGE_SIZE, searchModules } from './module-search.ts';
  import ModuleCard from './ModuleCard.svelte';
  import ModuleDialog from './ModuleDialog.svelte';
  import StartProjectDialog from './StartProjectDialog.svelte';

  const { library }: { library: OpenLibrary } = $props();
  const summary = $derived(workspace.libraries.find(({ id }) => id === library.id));
  const allTags = $derived([...new Set(library.modules.flatMap(({ tags }) => tags))].sort());
  let search = $state('');
  let wantedTag: string | undefined = $state();
  let shownCount = $state(PAGE_SIZE);
  let tickedIds: readonly number[] = $state.raw([]);
  let editing: { module?: Module } | undefined = $state.raw();
  let isStarting = $state(false);
  const tag = $derived(allTags.find((other) => other === wantedTag));
  const found = $derived(
    searchModules(library.modules, search).filter(({ tags }) => !tag || tags.includes(tag)),
  );
  const ticked = $derived(found.filter(({ id }) => tickedIds.includes(id)));

  function addTag(modules: readonly Module[]): void {
    const accept = (name: string): Promise<void> =>
      library.update('Tag', modules, ({ tags }) => ({ tags: [...new Set([...tags, name])] }));
    dialogs.open({
      type: 'name',
      title: `Tag ${counted(modules.length, 'module')}`,
      label: 'Tag',
      action: 'Tag',
      name: '',
      accept,
    });
  }

  async function remove(modules: readonly Module[]): Promise<void> {
    await library.delete(modules);
    notices.tell(
      `Deleted ${counted(modules.length, 'module')}. Undo brings ${modules.length === 1 ? 'it' : 'them'} back.`,
    );
  }
</script>

<Page title={summary?.name ?? ''}>
  {#snippet actions()}
    <button onclick={() => chooseAndImport('library', 'library')}><FileUp />Import…</button>
    <button onclick={() => (editing = {})}><Plus />New module…</button>
    <button
      title="With the ticked modules, or else all that are shown"
      disabled={found.length === 0}
      onclick={() => (isStarting = true)}
    >
      Start a project…
    </button>
    {#if summary}<Menu label="Library actions" entries={libraryMenu(summary)} />{/if}
  {/snippet}
  {#if library.modules.length === 0}
    <EmptyState
      icon={LibraryBig}
      title="No modules yet"
      hint="Make one, drop a LEF or a parts list on the window, or save parts here from a project's table."
    />
  {:else}
    <div class="row filters">
      <input
        type="search"
        aria-label="Search modules"
        placeholder="Search names, tags and materials"
        bind:value={search}
      />
      {#each allTags as name (name)}
        <button
          class="tag"
          aria-pressed={name === tag}
          onclick={() => (wantedTag = name === tag ? undefined : name)}
        >
          {name}
        </button>
      {/each}
      <span class="grow"></span>
      {#if ticked.length > 0}
        <button onclick={() => addTag(ticked)}>Tag…</button>
        <button onclick={() => library.duplicate(ticked)}>Duplicate</button>
        <button class="danger" onclick={() => remove(ticked)}>Delete</button>
      {/if}
      <label class="row muted">
        <input
          type="checkbox"
          aria-label="Select all modules"
          indeterminate={ticked.length > 0 && ticked.length < found.length}
          bind:checked={
            () => ticked.length > 0, (isOn) => (tickedIds = isOn ? found.map(({ id }) => id) : [])
          }
        />
        {ticked.length > 0 ? `${ticked.length} of ` : ''}{counted(found.length, 'module')}
      </label>
    </div>
    <ul class="plain-list modules" aria-label="Modules">
      {#each found.slice(0, shownCount) as module (module.id)}
        <ModuleCard
          {module}
          isTicked={tickedIds.includes(module.id)}
          ontick={(isOn) =>
            (tickedIds = isOn ? [...tickedIds, module.id] : tickedIds.filter((id) => id !== module.id))}
          onopen={() => (editing = { module })}
          menu={[
            { label: 'Edit or rename…', run: () => (editing = { module }) },
            { label: 'Tag…', run: () => addTag([module]) },
            { label: 'Duplicate', run: () => library.duplicate([module]) },
            { label: 'Delete', danger: true, run: () => remove([module]) },
          ]}
        />
      {/each}
    </ul>
    {#if found.length > shownCount}
      <button onclick={() => (shownCount += PAGE_SIZE)}>Show more</button>
    {:else if found.length === 0}
      <EmptyState title="No module matches" hint="Try fewer words, or another tag." />
    {/if}
  {/if}
</Page>
{#if editing}<ModuleDialog {library} module={editing.module} onclose={() => (editing = undefined)} />{/if}
{#if isStarting}
  <StartProjectDialog
    title={summary?.name ?? 'Project'}
    modules={ticked.length > 0 ? ticked : found}
    onclose={() => (isStarting = false)}
  />
{/if}

<style>
  .filters {
    flex-wrap: wrap;
  }
  [type='search'] {
    width: 260px;
  }
  .tag {
    border-radius: 14px;
  }
  .modules {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
    gap: 10px;
  }
</style>
