<script lang="ts">
  import type { Job, Part } from '../../engine/model/job.ts';
  import { partsOfOne } from '../../engine/model/workshop/assembly-edits.ts';
  import { client } from '../state/client.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { counted, freeName } from '../text/format.ts';
  import Choice from '../ui/Choice.svelte';
  import Dialog from '../ui/Dialog.svelte';

  const { job, parts: chosen, onclose }: { job: Job; parts: readonly Part[]; onclose: () => void } = $props();
  const parts = $derived(partsOfOne(job, chosen));
  let chosenId: number | undefined = $state(workspace.libraries.at(0)?.id);
  let name = $state('');
  const fallbackName = freeName('My library', workspace.libraries);

  async function save(): Promise<void> {
    chosenId ??= (await client.call('createLibrary', { name: name.trim() || fallbackName })).id;
    const libraryId = chosenId;
    await client.call('addModules', { libraryId, modules: parts.map((part) => ({ unit: job.unit, part })) });
    await workspace.refresh();
    notices.tell(`Saved ${counted(parts.length, 'module')}.`, {
      label: 'Show',
      run: () => workspace.openLibrary(libraryId),
    });
    onclose();
  }
</script>

<Dialog title="Save {counted(parts.length, 'module')} to a library" onsubmit={save} {onclose}>
  <div class="stacked fields">
    <Choice
      label="Library"
      value={chosenId}
      options={[
        ...workspace.libraries.map(({ id, name }) => [id, name] as const),
        [undefined, 'A new library'],
      ]}
      onchoose={(id) => (chosenId = id)}
    />
    {#if chosenId === undefined}<label class="field">
        Name<input placeholder={fallbackName} bind:value={name} />
      </label>{/if}
  </div>
  {#snippet actions()}<button class="primary">Save</button>{/snippet}
</Dialog>

<style>
  .fields {
    --field-width: 260px;
    gap: 8px;
  }
</style>
