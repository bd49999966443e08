<script lang="ts">
  import Arrange from '@lucide/svelte/icons/align-start-vertical';
  import Ban from '@lucide/svelte/icons/ban';
  import Fence from '@lucide/svelte/icons/fence';
  import LevelMirror from '@lucide/svelte/icons/flip-horizontal-2';
  import UprightMirror from '@lucide/svelte/icons/flip-vertical-2';
  import Hand from '@lucide/svelte/icons/hand';
  import Magnet from '@lucide/svelte/icons/magnet';
  import Maximize from '@lucide/svelte/icons/maximize';
  import MousePointer from '@lucide/svelte/icons/mouse-pointer-2';
  import Pin from '@lucide/svelte/icons/pin';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import Ruler from '@lucide/svelte/icons/ruler';
  import Spline from '@lucide/svelte/icons/spline';
  import SquareDashed from '@lucide/svelte/icons/square-dashed';
  import SquareDot from '@lucide/svelte/icons/square-dot';
  import Type from '@lucide/svelte/icons/type';
  import VectorSquare from '@lucide/svelte/icons/vector-square';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import type { CanvasState } from './canvas-state.svelte.ts';
  import { allPinned, togglePins, turnSelection } from './commands.ts';
  import { ZOOM_STEP } from './keyboard.ts';
  import LayersMenu from './LayersMenu.svelte';
  import { pinRefusal } from './pinning.ts';
  import ToolButton from './ToolButton.svelte';

  const TOOLS = [
    { tool: 'select', icon: MousePointer, label: 'Select', key: 'V' },
    { tool: 'pan', icon: Hand, label: 'Pan', key: 'H' },
    { tool: 'measure', icon: Ruler, label: 'Measure', key: 'M' },
  ] as const;
  const DRAWING_TOOLS = [
    { tool: 'die', icon: VectorSquare, label: 'Shape the die', key: 'D' },
    { tool: 'blockage', icon: Ban, label: 'Draw a blockage', key: 'K' },
    { tool: 'fence', icon: Fence, label: 'Draw a fence', key: 'E' },
    { tool: 'guide', icon: SquareDashed, label: 'Draw a guide', key: 'U' },
    { tool: 'pad', icon: SquareDot, label: 'Place pads', key: 'O' },
    { tool: 'net', icon: Spline, label: 'Draw a net', key: 'W' },
  ] as const;
  const TURNS = [
    { turn: 'left', icon: RotateCcw, label: 'Rotate', key: 'R' },
    { turn: 'flipX', icon: UprightMirror, label: 'Flip left to right', key: 'F' },
    { turn: 'flipY', icon: LevelMirror, label: 'Flip top to bottom', key: 'Shift+F' },
  ] as const;

  const { canvas }: { canvas: CanvasState } = $props();
  const disabled = $derived(!canvas.editable || canvas.selected.length === 0);
  const hasMaterials = $derived(canvas.job.parts.some(({ material, thickness }) => material || thickness));
  const isChip = $derived(canvas.props.kind === 'chip');

  function openMenu({ currentTarget }: { currentTarget: HTMLElement }): void {
    const { left, bottom } = currentTarget.getBoundingClientRect();
    canvas.menuAt = [left, bottom];
  }
</script>

<div role="group" aria-label="{canvas.props.label ?? 'Layout'} tools">
  {#each TOOLS as { tool, ...button } (tool)}
    <ToolButton {...button} pressed={canvas.tool === tool} onclick={() => canvas.useTool(tool)} />
  {/each}
  {#if isChip && canvas.props.onedit}
    <hr />
    {#each DRAWING_TOOLS as { tool, ...button } (tool)}
      <ToolButton
        {...button}
        disabled={!canvas.plannable}
        pressed={canvas.tool === tool}
        onclick={() => canvas.useTool(tool)}
      />
    {/each}
  {/if}
  <hr />
  <ToolButton icon={ZoomOut} label="Zoom out" key="-" onclick={() => canvas.zoomBy(1 / ZOOM_STEP)} />
  <ToolButton icon={ZoomIn} label="Zoom in" key="=" onclick={() => canvas.zoomBy(ZOOM_STEP)} />
  <ToolButton icon={Maximize} label="Fit" key="0" onclick={() => canvas.fit()} />
  {#if canvas.props.onedit}
    <hr />
    {#each TURNS as { turn, ...button } (turn)}
      <ToolButton {...button} {disabled} onclick={() => turnSelection(canvas, turn)} />
    {/each}
    {#if !pinRefusal(canvas.job)}
      <ToolButton
        icon={Pin}
        label="Pin"
        key="P"
        {disabled}
        pressed={allPinned(canvas)}
        onclick={() => togglePins(canvas)}
      />
    {/if}
    <ToolButton icon={Arrange} label="Arrange" key="A" {disabled} onclick={openMenu} />
    <hr />
    <ToolButton
      icon={Magnet}
      label="Snap"
      key="S"
      pressed={canvas.snapping}
      onclick={() => (canvas.snapping = !canvas.snapping)}
    />
  {/if}
  <ToolButton
    icon={Type}
    label="Labels"
    key="L"
    pressed={canvas.labels}
    onclick={() => (canvas.labels = !canvas.labels)}
  />
  {#if canvas.job.logic || canvas.job.nets?.length}<LayersMenu {canvas} />{/if}
  {#if hasMaterials || canvas.hasModules || canvas.colouring !== 'part'}
    <select
      aria-label="Colour by"
      bind:value={() => canvas.colouring, (chosen) => (canvas.chosenColouring = chosen)}
    >
      <option value="part">{isChip ? 'By macro' : 'Colour by part'}</option>
      {#if hasMaterials || canvas.colouring === 'material'}<option value="material">
          Colour by material
        </option>{/if}
      {#if canvas.hasModules || canvas.colouring === 'module'}<option value="module">By module</option>{/if}
    </select>
  {/if}
</div>

<style>
  div {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px;
    padding: 3px 6px;
    border-bottom: 1px solid var(--border);
    background: var(--surface-panel);
  }

  hr {
    height: 18px;
    margin: 0 4px;
    border: 0;
    border-left: 1px solid var(--border);
  }

  select {
    min-height: 26px;
    margin-left: auto;
    padding: 0 4px;
    font-size: var(--font-small);
  }
</style>
