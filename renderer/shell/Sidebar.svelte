<script lang="ts">
  import House from '@lucide/svelte/icons/house';
  import Layers from '@lucide/svelte/icons/layers';
  import LibraryBig from '@lucide/svelte/icons/library-big';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Wrench from '@lucide/svelte/icons/wrench';
  import { libraryMenu, newLibrary } from '../library/library-actions.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { actionOf, withShortcut } from './commands.ts';
  import { KIND_ICONS } from './kind-icons.ts';
  import { projectMenu } from './project-actions.ts';
  import SidebarRow from './SidebarRow.svelte';

  const PROJECTS_WORTH_SEARCHING = 10;
  let search = $state('');
  const page = $derived(workspace.page.type);
  const projects = $derived(
    workspace.projects.filter(({ name }) => name.toLowerCase().includes(search.toLowerCase())),
  );
</script>

<nav aria-label="Workspace">
  <ul class="plain-list">
    <SidebarRow
      icon={House}
      name="Start"
      isCurrent={page === 'start'}
      onopen={() => (workspace.page = { type: 'start' })}
    />
  </ul>
  <div class="row head">
    <h2 class="caption grow">Projects</h2>
    <button
      class="icon"
      aria-label="New project"
      title={withShortcut('New project', 'new-project')}
      onclick={actionOf('new-project')}
    >
      <Plus />
    </button>
  </div>
  {#if search || workspace.projects.length >= PROJECTS_WORTH_SEARCHING}
    <input type="search" aria-label="Find a project" placeholder="Find a project" bind:value={search} />
  {/if}
  <ul class="plain-list scroller" aria-label="Projects">
    {#each projects as project (project.id)}
      <SidebarRow
        icon={KIND_ICONS[project.kind]}
        name={project.name}
        isCurrent={workspace.project?.id === project.id}
        isBusy={workspace.project?.id !== project.id &&
          workspace.openProjects.get(project.id)?.live !== undefined}
        menu={projectMenu(project)}
        onopen={() => workspace.openProject(project.id)}
      />
    {:else}
      <li class="hint">{search ? 'No project matches.' : 'No projects yet.'}</li>
    {/each}
  </ul>
  <div class="row head">
    <h2 class="caption grow">Libraries</h2>
    <button class="icon" aria-label="New library" title="New library" onclick={newLibrary}><Plus /></button>
  </div>
  <ul class="plain-list scroller libraries" aria-label="Libraries">
    {#each workspace.libraries as library (library.id)}
      <SidebarRow
        icon={LibraryBig}
        name={library.name}
        isCurrent={workspace.library?.id === library.id}
        menu={libraryMenu(library)}
        onopen={() => workspace.openLibrary(library.id)}
      />
    {:else}
      <li class="hint">Keep here what you use again and again.</li>
    {/each}
  </ul>
  <ul class="plain-list foot">
    <SidebarRow
      icon={Wrench}
      name="Workshop"
      isCurrent={page === 'workshop'}
      onopen={() => (workspace.page = { type: 'workshop' })}
    />
    <SidebarRow
      icon={Layers}
      name="Stock inventory"
      isCurrent={page === 'inventory'}
      onopen={() => workspace.openInventory()}
    />
    <SidebarRow
      icon={Trash}
      name="Bin"
      isCurrent={page === 'bin'}
      onopen={() => (workspace.page = { type: 'bin' })}
    />
  </ul>
</nav>

<style>
  nav {
    display: flex;
    flex: none;
    flex-direction: column;
    width: clamp(184px, 14.5vw, 248px);
    padding: 8px;
    border-right: 1px solid var(--border);
    background: var(--surface-panel);
  }
  .head {
    margin-top: 8px;
    padding-left: 8px;
  }
  input {
    margin-bottom: 4px;
  }
  .hint {
    padding: 2px 8px;
  }
  .libraries {
    flex: none;
    max-height: 30%;
  }
  .foot {
    margin-top: auto;
    padding-top: 8px;
  }
</style>
