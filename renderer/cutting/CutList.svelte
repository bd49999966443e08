<!-- One sheet's cuts in sawing order, stepped through on the drawing. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { cutSteps, type CutStep } from '../../engine/check/cut-steps.ts';
  import { placedParts, shapedParts } from '../../engine/check/placed-parts.ts';
  import { HIGH, LOW } from '../../engine/model/cutting/strips.ts';
  import type { Sheet } from '../../engine/model/layout.ts';
  import { fromTicks, toTicks, unitSymbol } from '../../engine/model/length.ts';
  import { showLength } from '../../engine/model/shop/shown-length.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { counted } from '../text/format.ts';

  const { project, sheet, sheetIndex }: { project: OpenProject; sheet: Sheet; sheetIndex: number } = $props();
  const job = $derived(project.drawableJob);
  const cuts = $derived(cutSteps(job, sheet, placedParts(shapedParts(job), sheet)));
  const step = $derived(project.cutStep?.sheet === sheetIndex ? project.cutStep.step : 0);

  const ticksText = (ticks: number): string => showLength(fromTicks(ticks), job);

  /** From the piece's edge to the blade; waste thinner than the kerf is only shaved off. */
  function fenceText({ axis, piece, halves }: CutStep): string {
    if (!piece) return '';
    const fence = halves[0][HIGH[axis]] - piece[LOW[axis]];
    return fence > 0 ? ticksText(fence) : `shave ${ticksText(fence + toTicks(job.spacing))}`;
  }

  function go(to: number): void {
    project.cutStep = { sheet: sheetIndex, step: Math.min(cuts.length, Math.max(0, to)) };
  }
</script>

<div class="list">
  <div class="bar">
    <button class="icon" aria-label="Previous cut" onclick={() => go(step - 1)}><ChevronLeft /></button>
    <input type="range" class="grow" aria-label="Cut" min="0" max={cuts.length} bind:value={() => step, go} />
    <button class="icon" aria-label="Next cut" onclick={() => go(step + 1)}><ChevronRight /></button>
    <output>{step > 0 ? `Cut ${step} of ${cuts.length}` : counted(cuts.length, 'cut')}</output>
    <button class="quiet" disabled={!project.cutStep} onclick={() => (project.cutStep = undefined)}>
      All sheets
    </button>
  </div>
  <div class="scroller">
    <table class="data-table" aria-label="Cuts">
      <thead>
        <tr>
          <th class="snug">Cut</th>
          <th>Direction</th>
          <th>Piece</th>
          <th class="number">Fence {unitSymbol(job.unit)}</th>
          <th class="number">Stage</th>
          <th>Gives</th>
        </tr>
      </thead>
      <tbody>
        {#each cuts as cut, index (index)}
          {@const { axis, piece, stage, frees } = cut}
          {@const isCurrent = index + 1 === step}
          <tr
            class:current={isCurrent}
            {@attach (row) => (isCurrent ? row.scrollIntoView({ block: 'nearest' }) : undefined)}
          >
            <td>
              <button
                class="quiet"
                aria-label="Show cut {index + 1}"
                tabindex={isCurrent || (step === 0 && index === 0) ? 0 : -1}
                onclick={() => go(index + 1)}
              >
                {index + 1}
              </button>
            </td>
            <td>{axis === 'y' ? 'Rip' : 'Crosscut'}</td>
            <td>
              {piece && `${ticksText(piece.right - piece.left)} × ${ticksText(piece.top - piece.bottom)}`}
            </td>
            <td class="number fence">{fenceText(cut)}</td>
            <td class="number">{stage ?? 'trim'}</td>
            <td class="wrapped">{frees.map(({ part }) => part.name).join(', ')}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</div>

<style>
  .list {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  output {
    width: 92px;
    text-align: center;
  }
  tr {
    --control-height: 24px;
    position: relative;
    scroll-margin-top: 28px;
  }
  .data-table td {
    height: 27px;
  }
  .wrapped {
    min-width: 140px;
  }
  .data-table .fence {
    font-weight: 600;
  }
  /* The whole row answers to its button. */
  td button::after {
    content: '';
    position: absolute;
    inset: 0;
  }
</style>
