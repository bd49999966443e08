<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import LibraryBig from '@lucide/svelte/icons/library-big';
  import { untrack } from 'svelte';
  import { isLinear } from '../../engine/model/cutting/stock.ts';
  import type { Job, Part } from '../../engine/model/job.ts';
  import { catalogueIn } from '../../engine/model/workshop/catalogue.ts';
  import {
    needsOf,
    stockInUse,
    withStandardStock,
    withSupplies,
  } from '../../engine/model/workshop/job-supplies.ts';
  import { renameInLayout } from '../canvas/pinning.ts';
  import { chooseAndImport } from '../importing/import-files.ts';
  import AddModulesDialog from '../library/AddModulesDialog.svelte';
  import SaveToLibraryDialog from '../library/SaveToLibraryDialog.svelte';
  import { withGeometry, type Geometry } from '../shapes/geometry.ts';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import PartsTable from '../table/PartsTable.svelte';
  import type { PartsEdit } from '../table/props.ts';
  import { counted } from '../text/format.ts';
  import Menu from '../ui/Menu.svelte';
  import { workshop } from '../workshop/workshop.svelte.ts';
  import ShapeDialog from './ShapeDialog.svelte';

  const { project }: { project: OpenProject } = $props();
  const { job, words } = $derived(project);
  const catalogue = $derived(catalogueIn(job.unit, workshop));
  const isLocked = $derived(project.live !== undefined);
  let dialog: 'add' | 'save' | 'shape' | undefined = $state();
  /** The part whose shape is being edited; none for a new one. */
  let shaped: Part | undefined = $state.raw();

  const chosenParts = $derived.by(() => {
    const names = new Set(project.selection.parts);
    const selected = project.drawableJob.parts.filter(({ name }) => names.has(name));
    return selected.length > 0 ? selected : project.drawableJob.parts;
  });

  const close = (): void => (dialog = undefined);

  function supplied(edited: Job, parts: Part[]): Job {
    if (parts.length === 0) return edited;
    const stocked = withSupplies(edited, parts, catalogue, stockInUse(project.layout));
    return withStandardStock(stocked, needsOf(parts.filter(isLinear)));
  }

  function onedit({ label, job, renamed, restocked }: PartsEdit): void {
    const { layout, links } = project.document.content;
    const names = new Set(links.length > 0 ? job.parts.map(({ name }) => name) : []);
    project.document.edit(label, {
      job: supplied(job, restocked),
      layout: layout && renameInLayout(layout, renamed),
      links: links
        .map((link) => ({ ...link, part: renamed.get(link.part) ?? link.part }))
        .filter(({ part }) => names.has(part)),
    });
  }

  function editShape(index?: number): void {
    shaped = index === undefined ? undefined : job.parts[index];
    dialog = 'shape';
  }

  function saveShape(geometry: Geometry, name: string): void {
    const parts = job.parts.map((part) => (part === shaped ? withGeometry(part, geometry) : part));
    if (shaped) project.editJob(`Reshape "${shaped.name}"`, { parts });
    else project.editJob(`Add "${name}"`, { parts: [...parts, { name, ...geometry }] });
  }

  let unreadable: string | undefined = $state();
  $effect(() => {
    const fault = unreadable;
    if (!fault) return;
    project.unreadable.add(fault);
    return () => project.unreadable.delete(fault);
  });

  let table: PartsTable;
  let awaitsFocus = untrack(() => job.parts.length === 0);
  $effect(() => {
    if (dialogs.current || !awaitsFocus) return;
    awaitsFocus = false;
    // The dialog that made the project first hands the focus back to where it came from.
    const frame = requestAnimationFrame(() => table.focus());
    return () => cancelAnimationFrame(frame);
  });
</script>

<PartsTable
  bind:this={table}
  {job}
  {catalogue}
  kind={project.kind}
  issues={project.issues}
  unplaced={project.layout?.unplaced}
  selection={project.selection}
  readonly={isLocked}
  onselect={(selection) => (project.selection = selection)}
  {onedit}
  oneditshape={editShape}
  onunreadable={(fault) => (unreadable = fault)}
>
  {#snippet actions()}
    <button
      class="quiet"
      title="Import…"
      aria-label="Import…"
      disabled={isLocked}
      onclick={() => chooseAndImport('import', 'project')}
    >
      <FileUp /><span class="bar-label">Import…</span>
    </button>
    <Menu
      label="Library"
      class="quiet"
      disabled={isLocked}
      entries={[
        { label: 'Add from a library…', run: () => (dialog = 'add') },
        {
          label: `Save ${counted(chosenParts.length, words.part)} to a library…`,
          disabled: chosenParts.length === 0,
          run: () => (dialog = 'save'),
        },
      ]}
    >
      <LibraryBig /><span class="bar-label">Library</span>
    </Menu>
  {/snippet}
</PartsTable>

{#if dialog === 'add'}
  <AddModulesDialog {project} onclose={close} />
{:else if dialog === 'save'}
  <SaveToLibraryDialog {job} parts={chosenParts} onclose={close} />
{:else if dialog === 'shape'}
  <ShapeDialog part={shaped} others={job.parts} unit={job.unit} onsave={saveShape} onclose={close} />
{/if}
