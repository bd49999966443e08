<!-- Imports the files that are dropped anywhere on the window. -->
<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import type { ChosenFile } from '../../electron/api/index.ts';
  import { client } from '../state/client.ts';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import { importFiles } from './import-files.ts';

  /** Entering a child fires before leaving its parent, so the two are counted. */
  let depth = $state(0);

  function track(event: DragEvent, change: number): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    depth = Math.max(0, depth + change);
  }

  /** Files join an import that is being previewed, as a LEF joins the DEF that needs it. */
  function receive(files: readonly ChosenFile[]): Promise<void> {
    const open = dialogs.current?.type === 'import' ? dialogs.current : undefined;
    const earlier = open?.files.filter(({ name }) => !files.some((file) => file.name === name)) ?? [];
    return importFiles([...earlier, ...files], open?.destination);
  }

  async function ondrop(event: DragEvent): Promise<void> {
    track(event, -depth);
    if (event.dataTransfer?.files.length) await receive(await client.acceptFiles(event.dataTransfer.files));
  }

  $effect(() => client.on('open', ({ files }) => void importFiles(files)));
</script>

<svelte:window
  ondragenter={(event) => track(event, 1)}
  ondragover={(event) => track(event, 0)}
  ondragleave={(event) => track(event, -1)}
  {ondrop}
/>

{#if depth > 0}
  <div>
    <EmptyState
      icon={FileUp}
      title="Drop to import"
      hint="Parts lists, LEF, DEF and Verilog, Bookshelf, or Inlay's own files."
    />
  </div>
{/if}

<style>
  div {
    position: fixed;
    z-index: 50;
    inset: 8px;
    display: flex;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-large);
    background: color-mix(in srgb, var(--surface) 92%, transparent);
    pointer-events: none;
  }
</style>
