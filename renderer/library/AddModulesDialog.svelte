<script lang="ts">
  import Boxes from '@lucide/svelte/icons/boxes';
  import LibraryBig from '@lucide/svelte/icons/library-big';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Module } from '../../electron/api/index.ts';
  import { count } from '../../engine/model/field-types.ts';
  import { quantityOf } from '../../engine/model/job.ts';
  import ShapeThumbnail from '../shapes/ShapeThumbnail.svelte';
  import { client } from '../state/client.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { counted } from '../text/format.ts';
  import Choice from '../ui/Choice.svelte';
  import { numberCodec } from '../ui/codecs.ts';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import ValueInput from '../ui/ValueInput.svelte';
  import {
    assembliesIn,
    PAGE_SIZE,
    partSizeText,
    searchModules,
    type LibraryAssembly,
  } from './module-search.ts';

  const { project, onclose }: { project: OpenProject; onclose: () => void } = $props();
  let modules: readonly Module[] | undefined = $state.raw();
  let libraryId: number | undefined = $state();
  let search = $state('');
  /** By the key of a row. */
  const quantities: Record<string, number | undefined> = $state({});
  const found = $derived(
    searchModules(modules ?? [], search).filter((module) => !libraryId || module.libraryId === libraryId),
  );
  const keyOf = (assembly: LibraryAssembly): string => `${assembly.libraryId} ${assembly.name}`;
  const partsIn = (assembly: LibraryAssembly): number =>
    assembly.modules.reduce((sum, { part }) => sum + quantityOf(part), 0);
  const assemblies = $derived(assembliesIn(modules ?? []));
  const foundAssemblies = $derived(
    assemblies.filter((one) => one.modules.some((module) => found.includes(module))),
  );
  const chosen = $derived(
    (modules ?? []).flatMap(({ id }) => (quantities[id] ? [{ id, quantity: quantities[id] }] : [])),
  );
  const chosenAssemblies = $derived(
    assemblies
      .map((one) => ({ ...one, quantity: quantities[keyOf(one)] ?? 0 }))
      .filter(({ quantity }) => quantity > 0),
  );
  const total = $derived(
    chosen.reduce((sum, { quantity }) => sum + quantity, 0) +
      chosenAssemblies.reduce((sum, one) => sum + one.quantity * partsIn(one), 0),
  );
  void client.call('listModules').then((all) => (modules = all));

  async function add(): Promise<void> {
    if (total === 0) throw new Error('Give at least one module a quantity.');
    await project.document.apply(`Add ${counted(total, project.words.part)}`, () =>
      client.call('addModulesToProject', {
        projectId: project.id,
        modules: chosen,
        assemblies: chosenAssemblies.map(({ libraryId, name, quantity }) => ({ libraryId, name, quantity })),
      }),
    );
    onclose();
  }
</script>

{#snippet quantityCells(key: string, name: string)}
  <td>
    <ValueInput
      bare
      label="Quantity of {name}"
      placeholder="0"
      codec={numberCodec(count.optional())}
      value={quantities[key]}
      oncommit={(quantity) => (quantities[key] = quantity)}
    />
  </td>
  <td>
    <button
      type="button"
      class="icon"
      aria-label="One more {name}"
      onclick={() => (quantities[key] = (quantities[key] ?? 0) + 1)}
    >
      <Plus />
    </button>
  </td>
{/snippet}

<Dialog title="Add from a library" width={680} onsubmit={add} {onclose}>
  <div class="row">
    <input
      class="grow"
      type="search"
      aria-label="Search modules"
      placeholder="Search names, tags and materials"
      bind:value={search}
    />
    <Choice
      bare
      label="Library"
      value={libraryId}
      options={[
        [undefined, 'All libraries'],
        ...workspace.libraries.map(({ id, name }) => [id, name] as const),
      ]}
      onchoose={(id) => (libraryId = id)}
    />
  </div>
  <div class="scroller framed list">
    {#if found.length > 0}
      <table class="data-table" aria-label="Modules">
        <thead>
          <tr>
            <th>Module</th><th>Size</th><th class="number quantity">Quantity</th><th class="snug">
              <span class="visually-hidden">Add one</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {#each foundAssemblies.slice(0, PAGE_SIZE) as assembly (keyOf(assembly))}
            <tr class:current={quantities[keyOf(assembly)]}>
              <th scope="row" class="wrapped">
                <span class="row"><Boxes size={24} /><b>{assembly.name}</b></span>
              </th>
              <td class="muted">Assembly of {counted(partsIn(assembly), 'part')}</td>
              {@render quantityCells(keyOf(assembly), assembly.name)}
            </tr>
          {/each}
          {#each found.slice(0, PAGE_SIZE) as { id, part, unit, tags } (id)}
            <tr class:current={quantities[id]}>
              <th scope="row" class="wrapped">
                <span class="row">
                  <ShapeThumbnail geometry={part} />{part.name}{#each tags as tag (tag)}<span class="badge">
                      {tag}
                    </span>{/each}
                </span>
              </th>
              <td class="muted">{partSizeText(part, unit)}</td>
              {@render quantityCells(String(id), part.name)}
            </tr>
          {/each}
        </tbody>
      </table>
    {:else if modules}
      <EmptyState
        icon={LibraryBig}
        title={modules.length > 0 ? 'No module matches' : 'No modules yet'}
        hint={modules.length > 0
          ? 'Try fewer words, or another library.'
          : 'Make a library in the sidebar, or save parts to one from the table.'}
      />
    {/if}
  </div>
  {#if found.length > PAGE_SIZE}<p class="hint">Search to find the other {found.length - PAGE_SIZE}.</p>{/if}
  {#snippet actions()}<button class="primary">
      Add{total > 0 ? ` ${counted(total, project.words.part)}` : ''}
    </button>{/snippet}
</Dialog>

<style>
  .list {
    display: flex;
    flex-direction: column;
    height: 340px;
  }
  .quantity {
    width: 88px;
  }
</style>
