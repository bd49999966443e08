<!-- Shows what an import would give, and lets the user settle whatever is unclear, before anything is stored. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import {
    FILE_FILTERS,
    type ChosenFile,
    type ImportOptions,
    type ImportPreview,
    type ProjectKind,
  } from '../../electron/api/index.ts';
  import { client } from '../state/client.ts';
  import { dialogs, type Destination } from '../state/dialogs.svelte.ts';
  import { messageOf, notices } from '../state/notices.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { capitalized } from '../text/format.ts';
  import { KINDS, WORDS } from '../text/words.ts';
  import Banner from '../ui/Banner.svelte';
  import Choice from '../ui/Choice.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { destinationsFor, importInto, likelyDestination, netsProblem } from './destinations.ts';
  import FileOptions from './FileOptions.svelte';
  import { hasExtension } from './import-files.ts';
  import { importSummary } from './import-summary.ts';
  import ListPreview from './ListPreview.svelte';

  interface Props {
    chosen: readonly ChosenFile[];
    wanted?: Destination;
    onclose: () => void;
  }

  const { chosen, wanted, onclose }: Props = $props();
  const isList = $derived(hasExtension(chosen[0], ...FILE_FILTERS.stock.extensions));
  const destinations = $derived(destinationsFor(isList));
  let destination = $state(
    untrack(() => {
      const likely = wanted ?? likelyDestination(!isList);
      return destinations.some(([offered]) => offered === likely) ? likely : 'new-project';
    }),
  );
  let chosenKind: ProjectKind | undefined = $state();
  let settled: ImportOptions = $state.raw({});
  let preview: ImportPreview | undefined = $state.raw();
  let failure: string | undefined = $state();
  let isReading = $state(true);
  /** The list names no unit, so the one shown is the screen's guess. */
  let isUnitAssumed = $state(false);

  /** The warnings that the user has accepted as they are. */
  let accepted: readonly string[] = $state.raw([]);
  let isRemembered = $state(false);

  const isStock = $derived(destination === 'stock' || destination === 'inventory');
  const source = $derived({
    files: chosen.map(({ id }) => id),
    options: { ...settled, ...(isStock && { listKind: 'stock' as const }) },
  });
  const kind = $derived(chosenKind ?? preview?.kind ?? 'general');
  const table = $derived(preview?.table);
  // An unready list explains itself, row by row.
  const problem = $derived(
    failure ?? (table?.ready === false ? undefined : (preview?.problem ?? netsProblem(destination, table))),
  );
  const doubts = $derived(table?.doubts.filter(({ text }) => !accepted.includes(text)) ?? []);
  // The list's own warnings are asked above it.
  const notes = $derived(
    preview?.notes.filter((note) => !table?.doubts.some(({ text }) => note.endsWith(text))) ?? [],
  );
  const isReady = $derived(
    preview && !isReading && !problem && table?.ready !== false && doubts.length === 0,
  );

  function settle(change: ImportOptions): void {
    if ('columns' in change && !change.columns) isRemembered = false;
    settled = { ...settled, ...change };
  }

  function forget(): void {
    isRemembered = false;
    settle({ columns: {} });
  }

  async function read(asked: typeof source): Promise<void> {
    isReading = true;
    try {
      const result = await client.call('previewImport', asked);
      if (asked !== source) return;
      if (result.rememberedColumns && !asked.options.columns) {
        isRemembered = true;
        return settle({ columns: result.rememberedColumns });
      }
      if (result.table?.unitSource === 'unknown' && !asked.options.unit) {
        isUnitAssumed = true;
        return settle({
          unit:
            (destination !== 'new-project' && workspace.project?.job.unit) ||
            (result.table.columns.area === undefined ? 'mm' : 'um'),
        });
      }
      // Nets alone can only join the blocks of the open project.
      if (
        !preview &&
        result.table?.kind === 'nets' &&
        destinations.some(([offered]) => offered === 'project')
      )
        destination = 'project';
      [preview, failure] = [result, undefined];
    } catch (error) {
      failure = messageOf(error);
    }
    isReading = false;
  }

  $effect(() => void read(source));

  function moveTo(next: Destination): void {
    const wasStock = isStock;
    destination = next;
    // Stock has other columns than parts.
    if (isStock !== wasStock) settle({ columns: undefined });
  }

  function reopen(files: readonly ChosenFile[]): void {
    dialogs.open({ type: 'import', files, destination });
  }

  async function addFiles(): Promise<void> {
    const added = await client.chooseFiles('import');
    if (added.length > 0) reopen([...chosen, ...added]);
  }

  async function submit(): Promise<void> {
    if (!preview) return;
    const seen = preview.notes;
    // Without titles there is nothing to know the list by.
    if (table?.headerLine && settled.columns)
      await client.call('rememberColumns', {
        kind: table.kind,
        header: [...table.header],
        columns: settled.columns,
      });
    const made = await importInto(destination, { source, preview, kind });
    for (const note of made.filter((other) => !seen.includes(other))) notices.tell(note);
    onclose();
  }
</script>

<Dialog title="Import" width={isList ? 1040 : 640} onsubmit={submit} {onclose}>
  <div class="row files">
    {#each chosen as file (file.id)}
      <span class="row file">
        <span class="clipped">{file.name}</span>
        {#if chosen.length > 1}
          <button
            type="button"
            class="icon"
            aria-label="Leave out {file.name}"
            onclick={() => reopen(chosen.filter((other) => other !== file))}
          >
            <X />
          </button>
        {/if}
      </span>
    {/each}
    {#if !isStock}<button type="button" class="quiet" onclick={addFiles}><Plus />Add files…</button>{/if}
  </div>
  <div class="row inline-fields">
    <Choice label="Import into" value={destination} options={destinations} onchoose={moveTo} />
    {#if destination === 'new-project'}
      <Choice
        label="Kind"
        value={kind}
        options={KINDS.map((one) => [one, WORDS[one].title] as const)}
        onchoose={(one) => (chosenKind = one)}
      />
    {/if}
  </div>
  {#if !isStock}<FileOptions files={chosen} {isList} options={settled} onchange={settle} />{/if}
  {#if table}<ListPreview
      {table}
      options={settled}
      {isUnitAssumed}
      {doubts}
      {isRemembered}
      onchange={settle}
      onaccept={({ text }) => (accepted = [...accepted, text])}
      onforget={forget}
    />{/if}
  {#if problem}<Banner tone="danger" message={problem} />{/if}
  {#if notes.length > 0}
    <ul class="hint notes" aria-label="Notes">
      {#each notes as note, index (index)}<li>{capitalized(note)}</li>{/each}
    </ul>
  {/if}
  {#snippet actions()}
    <span class="summary" role="status">
      {isReading ? 'Reading…' : preview && !problem ? importSummary(preview) : ''}
    </span>
    <button class="primary" disabled={!isReady}>Import</button>
  {/snippet}
</Dialog>

<style>
  .files {
    flex-wrap: wrap;
    gap: 4px;
  }
  .file {
    gap: 0;
    max-width: 100%;
    height: var(--control-height);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  .file span {
    padding: 0 10px;
  }
  .notes {
    margin: 0;
    padding-left: 16px;
  }
  .summary {
    flex: 1;
    order: -1;
    align-self: center;
  }
</style>
