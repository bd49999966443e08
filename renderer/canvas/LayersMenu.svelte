<script lang="ts">
  import Tick from '@lucide/svelte/icons/check';
  import Layers from '@lucide/svelte/icons/layers';
  import { DropdownMenu } from 'bits-ui';
  import { WIRE_MODES, type CanvasState } from './canvas-state.svelte.ts';

  const MAPS = [
    ['logic', 'Logic', '1'],
    ['congestion', 'Congestion', '2'],
  ] as const;
  const WIRE_LABELS = { selection: 'Wires of the selection', all: 'All wires', none: 'No wires' };

  const { canvas }: { canvas: CanvasState } = $props();
</script>

{#snippet face(label: string, checked: boolean, key: string)}
  <span class="row">
    <span class="tick">
      {#if checked}<Tick />{/if}
    </span>{label}
  </span>
  <kbd aria-hidden="true">{key}</kbd>
{/snippet}

<DropdownMenu.Root>
  <DropdownMenu.Trigger class="icon" aria-label="Layers" title="Layers"><Layers /></DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content class="menu" align="end" sideOffset={4} preventScroll={false} aria-label="Layers">
      {#each canvas.job.logic ? MAPS : [] as [layer, label, key] (layer)}
        <DropdownMenu.CheckboxItem class="menu-item" bind:checked={canvas.layers[layer]}>
          {@render face(label, canvas.layers[layer], key)}
        </DropdownMenu.CheckboxItem>
      {/each}
      {#if canvas.job.logic}<DropdownMenu.Separator class="menu-rule" />{/if}
      <DropdownMenu.RadioGroup value={canvas.layers.wires}>
        {#each WIRE_MODES as mode (mode)}
          <DropdownMenu.RadioItem
            class="menu-item"
            value={mode}
            onSelect={() => (canvas.layers.wires = mode)}
          >
            {@render face(WIRE_LABELS[mode], canvas.layers.wires === mode, '3')}
          </DropdownMenu.RadioItem>
        {/each}
      </DropdownMenu.RadioGroup>
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

<style>
  .tick {
    display: flex;
    width: 16px;
  }
</style>
