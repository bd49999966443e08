<script lang="ts">
  import { positiveCount, size } from '../../engine/model/field-types.ts';
  import { counted } from '../text/format.ts';
  import Check from '../ui/Check.svelte';
  import { lengthCodec, numberCodec } from '../ui/codecs.ts';
  import Dialog from '../ui/Dialog.svelte';
  import ValueInput from '../ui/ValueInput.svelte';
  import { makeArray } from './arrange-commands.ts';
  import { suggestedPattern, type ArrayPattern } from './arrangements.ts';
  import type { CanvasState } from './canvas-state.svelte.ts';
  import { pinRefusal } from './pinning.ts';

  const { canvas, onclose }: { canvas: CanvasState; onclose: () => void } = $props();
  // svelte-ignore state_referenced_locally
  const { job, selected } = canvas;
  let pattern: ArrayPattern = $state.raw(suggestedPattern(job, selected));
  let groups = $state(false);
  const change = (changed: Partial<ArrayPattern>): unknown => (pattern = { ...pattern, ...changed });

  function apply(): void {
    makeArray(canvas, pattern, groups);
    onclose();
  }
</script>

<Dialog title="Array" onsubmit={apply} {onclose}>
  {#each [['rows', 'Rows'], ['columns', 'Columns']] as const as [key, label] (key)}
    <ValueInput
      {label}
      codec={numberCodec(positiveCount)}
      value={pattern[key]}
      oncommit={(count) => change({ [key]: count })}
    />
  {/each}
  {#each [['pitchX', 'Column pitch'], ['pitchY', 'Row pitch']] as const as [key, label] (key)}
    <ValueInput
      {label}
      codec={lengthCodec(size, job.unit)}
      value={pattern[key]}
      oncommit={(pitch) => change({ [key]: pitch })}
    />
  {/each}
  <div>
    <Check
      label="Flip every second column"
      checked={pattern.flipsColumns}
      onchange={(flipsColumns) => change({ flipsColumns })}
    />
    <Check
      label="Flip every second row"
      checked={pattern.flipsRows}
      onchange={(flipsRows) => change({ flipsRows })}
    />
    {#if !pinRefusal(job)}
      <Check label="Keep together as a group" checked={groups} onchange={(checked) => (groups = checked)} />
    {/if}
  </div>
  <p class="muted">
    {#if selected.length === 1}
      Adds {counted(pattern.rows * pattern.columns - 1, 'copy', 'copies')} of "{selected[0].placed.part
        .name}".
    {:else}
      The {selected.length} are laid out in the order of their names, row by row from the bottom.
    {/if}
  </p>
  {#snippet actions()}<button class="primary">Apply</button>{/snippet}
</Dialog>
