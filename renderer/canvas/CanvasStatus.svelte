<script lang="ts">
  import { boundsOf } from '../../engine/model/box.ts';
  import { pullsText } from '../chip/pulls.ts';
  import type { CanvasState } from './canvas-state.svelte.ts';
  import { placeSelection } from './commands.ts';
  import CoordinateField from './CoordinateField.svelte';
  import { measurementText } from './measuring.ts';
  import { describeFeature, describePad, describeParts, TOOL_HINTS, wirelengthText } from './status-text.ts';
  import { roundStep, roundTo } from './steps.ts';
  import { ticksText } from './words.ts';

  const { canvas, ondone }: { canvas: CanvasState; ondone: () => void } = $props();
  const { selected, hovered, landing, measurement, wirelength, movedPlacements } = $derived(canvas);
  const { unit } = $derived(canvas.job);
  let bar: HTMLElement;

  const described = $derived.by(() => {
    const pad = !landing && canvas.pointer && describePad(canvas.job, canvas.pointer, canvas.view.scale);
    if (pad) return pad;
    if (canvas.feature && canvas.featureBox)
      return describeFeature(canvas.job, canvas.feature, canvas.featureBox);
    const shown = selected.length > 0 ? selected : hovered && [hovered];
    return shown && describeParts(shown, canvas.props.kind, unit);
  });
  const corner = $derived.by(() => {
    if (selected.length === 0 || selected.some(({ frame }) => frame !== selected[0].frame)) return undefined;
    const chosen = new Set(selected.map(({ placed }) => placed));
    const moved = landing?.parts.filter((_, at) => chosen.has(landing.moves[at].placed));
    return boundsOf((moved?.length ? moved : [...chosen]).map(({ bounds }) => bounds));
  });
  const pulls = $derived(pullsText(canvas.job, canvas.pulls));
  const locked = $derived(!canvas.editable || selected.some(({ placed }) => placed.part.fixed));
  const pointerText = $derived.by(() => {
    const point = canvas.pointer && canvas.activeFrame?.local(canvas.pointer);
    const step = roundStep(0.5 / canvas.view.scale, unit);
    return point?.map((ticks) => ticksText(roundTo(ticks, step), unit)).join(', ');
  });

  export function editCoordinates(): void {
    bar.querySelector('input')?.focus();
  }

  function place(axis: 'x' | 'y', text: string): string | undefined {
    const fault = placeSelection(canvas, axis, text);
    if (fault) canvas.notice = `${axis.toUpperCase()}: ${fault}`;
    return fault;
  }
</script>

<div bind:this={bar}>
  <p aria-live={selected.length > 0 || measurement || canvas.feature ? 'polite' : 'off'} aria-atomic="true">
    {#if canvas.tool === 'measure'}
      {measurement ? measurementText(measurement, unit) : 'Drag, or click twice, to measure.'}
    {:else if canvas.plannable && TOOL_HINTS[canvas.tool]}
      <span class="muted">{TOOL_HINTS[canvas.tool]}</span>
    {:else if described}
      <strong class:path={described.title.includes('/')} title={described.title}>
        <bdi>{described.title}</bdi>
      </strong>
      <span class="muted">{pulls && `${pulls} · `}{described.detail}</span>
      {#if corner && !landing}
        <span class="visually-hidden">
          at {ticksText(corner.left, unit)}, {ticksText(corner.bottom, unit)}
        </span>
      {/if}
    {:else if canvas.editable}
      <span class="muted">
        Drag a part to move it · Shift-drag selects several · {canvas.scene.frames.length > 1
          ? 'Double-click enlarges a sheet'
          : 'Scroll zooms'}
      </span>
    {:else if !canvas.layout}<span class="muted">Not packed yet</span>
    {/if}
  </p>
  <!-- With logic, the nets between macros alone are a small part of the wires, and would mislead. -->
  {#if wirelength !== undefined && !canvas.job.logic}
    {@const change = movedPlacements ? canvas.connections.wirelengthChange(movedPlacements) : 0}
    <span class="figure" class:muted={change === 0}>{wirelengthText(wirelength, change, unit)}</span>
  {/if}
  {#if corner}
    <CoordinateField
      label="X"
      value={ticksText(corner.left, unit)}
      disabled={locked}
      onchange={(text) => place('x', text)}
      {ondone}
    />
    <CoordinateField
      label="Y"
      value={ticksText(corner.bottom, unit)}
      disabled={locked}
      onchange={(text) => place('y', text)}
      {ondone}
    />
  {:else if pointerText}
    <span class="figure muted pointer">{pointerText}</span>
  {/if}
</div>

<style>
  div {
    display: flex;
    flex: none;
    align-items: center;
    gap: 10px;
    height: 30px;
    padding: 0 6px 0 10px;
    border-top: 1px solid var(--border);
    background: var(--surface-panel);
    font-size: var(--font-small);
    white-space: nowrap;
  }

  p {
    position: relative;
    flex: 1;
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  strong {
    margin-right: 4px;
    font-weight: 600;
  }

  /* The end of an instance's path tells it from its neighbours. */
  .path {
    display: inline-block;
    max-width: 40%;
    overflow: hidden;
    direction: rtl;
    text-overflow: ellipsis;
    vertical-align: bottom;
  }

  .figure {
    flex: none;
  }

  .pointer {
    min-width: 96px;
    padding-right: 4px;
    text-align: right;
  }
</style>
