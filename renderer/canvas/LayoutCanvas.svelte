<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { verify } from '../../engine/check/verify.ts';
  import SpreadPadsDialog from '../chip/SpreadPadsDialog.svelte';
  import ArrayDialog from './ArrayDialog.svelte';
  import { CanvasState } from './canvas-state.svelte.ts';
  import CanvasMenu from './CanvasMenu.svelte';
  import CanvasStatus from './CanvasStatus.svelte';
  import CanvasSurface from './CanvasSurface.svelte';
  import CanvasToolbar from './CanvasToolbar.svelte';
  import FaultBanner from './FaultBanner.svelte';
  import { rootFaults } from './faults.ts';
  import type { LayoutCanvasProps } from './props.ts';

  /** A larger layout is verified once it has stopped changing, so that a search or a held key stays smooth. */
  const MAX_PARTS_VERIFIED_AT_ONCE = 1000;
  const VERIFY_DELAY_MILLISECONDS = 250;

  const props: LayoutCanvasProps = $props();
  const canvas = new CanvasState(() => props);
  const viewKey = $derived(props.viewKey);
  const cutSheet = $derived(props.cutStep?.sheet);
  const editable = $derived(canvas.editable);
  let surface: CanvasSurface;
  let status: CanvasStatus;

  export function fit(): void {
    canvas.fit();
  }

  export function zoomBy(factor: number): void {
    canvas.zoomBy(factor);
  }

  export function focus(): void {
    surface.focus();
  }

  function closeDialog(): void {
    canvas.dialog = undefined;
    void tick().then(focus);
  }

  $effect.pre(() => {
    const { scene, layout } = canvas;
    void editable;
    canvas.endDrag();
    if (!layout) return;
    if (layout.made) canvas.releaseView();
    const judge = (): void => {
      // Only an edit of the job makes the counts differ, and the page says so itself.
      const faults = rootFaults(verify(scene.job, layout).faults.filter(({ kind }) => kind !== 'count'));
      if (faults.length > 0) canvas.verdict = { scene, faults };
    };
    const count = layout.sheets.reduce((sum, { placements }) => sum + placements.length, 0);
    if (count <= MAX_PARTS_VERIFIED_AT_ONCE) return judge();
    const timer = setTimeout(judge, VERIFY_DELAY_MILLISECONDS);
    return () => clearTimeout(timer);
  });

  $effect.pre(() => {
    void viewKey;
    canvas.measurement = undefined;
    canvas.fit();
  });

  $effect.pre(() => {
    if (cutSheet === undefined) return;
    untrack(() => {
      const frame = canvas.scene.frameOfSheet(cutSheet);
      if (frame && canvas.scene.frames.length > 1) canvas.zoomTo(frame.extent);
    });
    return () => canvas.fit();
  });

  $effect.pre(() => {
    void canvas.selection;
    untrack(() => canvas.revealSelection());
  });
</script>

<div>
  <CanvasToolbar {canvas} />
  <CanvasSurface bind:this={surface} {canvas} onenter={() => status.editCoordinates()} />
  <FaultBanner {canvas} />
  <CanvasStatus bind:this={status} {canvas} ondone={focus} />
</div>
{#if canvas.menuAt}
  {#key canvas.menuAt}<CanvasMenu {canvas} at={canvas.menuAt} ondone={focus} />{/key}
{/if}
{#if canvas.dialog === 'array'}
  <ArrayDialog {canvas} onclose={closeDialog} />
{:else if canvas.dialog === 'pads' && canvas.die}
  <SpreadPadsDialog
    job={canvas.job}
    die={canvas.die}
    onapply={(label, job) => canvas.reportIfSound({ label, job })}
    onclose={closeDialog}
  />
{/if}

<style>
  div {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
    height: 100%;
    overflow: hidden;
    background: var(--surface-sunken);
  }
</style>
