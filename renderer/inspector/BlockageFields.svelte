<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { coordinate, size } from '../../engine/model/field-types.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { lengthCodec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';

  const { project }: { project: OpenProject } = $props();
  type Blockage = [number, number, number, number];
  const MAX_SHOWN = 100;
  const COLUMNS = [
    ['X', coordinate],
    ['Y', coordinate],
    ['Width', size],
    ['Height', size],
  ] as const;
  const { blockages = [], unit, goal } = $derived(project.job);
  const issue = $derived(project.issueAt('blockages'));

  function store(label: string, changed: Blockage[]): void {
    project.editJob(label, { blockages: changed.length > 0 ? changed : undefined });
  }

  function add(): void {
    const side = 'width' in goal ? Number((goal.width / 10).toPrecision(1)) : 10;
    store('Add blockage', [...blockages, [0, 0, side, side]]);
  }
</script>

{#if blockages.length > 0}
  <div class="grid">
    {#each COLUMNS as [title] (title)}<span class="hint" aria-hidden="true">{title}</span>{/each}
    <span></span>
    {#each blockages.slice(0, MAX_SHOWN) as blockage, row (row)}
      {#each COLUMNS as [title, schema], column (title)}
        <ValueInput
          bare
          label="{title} of blockage {row + 1}"
          codec={{ ...lengthCodec(schema, unit), suffix: undefined }}
          value={blockage[column]}
          oncommit={(value) =>
            store('Change blockage', blockages.with(row, blockage.with(column, value) as Blockage))}
        />
      {/each}
      <button
        class="icon"
        aria-label="Remove blockage {row + 1}"
        onclick={() => store('Remove blockage', blockages.toSpliced(row, 1))}
      >
        <X />
      </button>
    {/each}
  </div>
  {#if blockages.length > MAX_SHOWN}<p class="hint">And {blockages.length - MAX_SHOWN} more.</p>{/if}
{:else}
  <p class="hint">Boxes that no {project.words.part} may cover.</p>
{/if}
{#if issue}<p class="field-error" role="alert">Blockages {issue}</p>{/if}
<button onclick={add}><Plus />Add blockage</button>

<style>
  .grid {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr)) auto;
    align-items: start;
  }
  .grid .hint {
    padding-right: 7px;
    text-align: right;
  }
</style>
