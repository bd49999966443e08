<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { describeFault } from '../../engine/check/verify.ts';
  import type { CanvasState } from './canvas-state.svelte.ts';

  const { canvas }: { canvas: CanvasState } = $props();
  // The page has a banner of its own for faults that are excused.
  const faults = $derived(canvas.landing?.faults ?? (canvas.props.isExcused ? [] : canvas.faults));
  let visits = $state(0);
  const position = $derived(canvas.landing ? 0 : Math.max(0, visits - 1) % faults.length);

  function visitNext(): void {
    const { sheet = 0, placements } = faults[visits++ % faults.length];
    canvas.select(canvas.scene.show(placements.map((index) => ({ sheet, index }))));
    canvas.zoomToSelection();
  }
</script>

<div class="banners" aria-live="polite">
  {#if faults.length > 0}
    <p class="fault">
      <TriangleAlert />
      <span>{describeFault(faults[position], canvas.scene.layout)}</span>
      {#if faults.length > 1}<span class="count">({position + 1} of {faults.length})</span>{/if}
      {#if !canvas.landing && (faults.length > 1 || faults[0].placements.length > 0)}
        <button class="quiet" onclick={visitNext}>{visits > 0 && faults.length > 1 ? 'Next' : 'Show'}</button>
      {/if}
    </p>
  {/if}
  {#if canvas.notice}<p class="notice"><span>{canvas.notice}</span></p>{/if}
</div>

<style>
  .banners {
    position: absolute;
    inset: auto 12px 38px 32px;
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: 4px;
    pointer-events: none;
  }

  p {
    display: flex;
    align-items: center;
    gap: 6px;
    max-width: 100%;
    min-height: 28px;
    padding: 0 10px;
    border: 1px solid currentcolor;
    border-radius: var(--radius);
    font-size: var(--font-small);
  }

  .fault {
    background: var(--danger-soft);
    color: var(--danger);
  }

  .notice {
    background: var(--warning-soft);
    color: var(--warning);
  }

  .count {
    flex: none;
  }

  button {
    height: 24px;
    margin-right: -8px;
    font-weight: 600;
    pointer-events: auto;
  }
</style>
