<!-- Boxes as rows of X, Y, width and height. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { coordinate, size } from '../../engine/model/field-types.ts';
  import type { Unit } from '../../engine/model/length.ts';
  import { lengthCodec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';

  type Rectangle = [number, number, number, number];
  interface Props {
    boxes: readonly Rectangle[];
    unit: Unit;
    /** As in "Width of blockage 2". */
    noun: string;
    onchange: (boxes: Rectangle[]) => void;
    onremove: (row: number) => void;
  }

  const MAX_SHOWN = 100;
  const COLUMNS = [
    ['X', coordinate],
    ['Y', coordinate],
    ['Width', size],
    ['Height', size],
  ] as const;
  const { boxes, unit, noun, onchange, onremove }: Props = $props();
</script>

<div class="grid">
  {#each COLUMNS as [title] (title)}<span class="hint" aria-hidden="true">{title}</span>{/each}
  <span></span>
  {#each boxes.slice(0, MAX_SHOWN) as box, row (row)}
    {#each COLUMNS as [title, schema], column (title)}
      <ValueInput
        bare
        label="{title} of {noun} {row + 1}"
        codec={{ ...lengthCodec(schema, unit), suffix: undefined }}
        value={box[column]}
        oncommit={(value) => onchange(boxes.with(row, box.with(column, value) as Rectangle))}
      />
    {/each}
    <button class="icon" aria-label="Remove {noun} {row + 1}" onclick={() => onremove(row)}><X /></button>
  {/each}
</div>
{#if boxes.length > MAX_SHOWN}<p class="hint">And {boxes.length - MAX_SHOWN} more.</p>{/if}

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
