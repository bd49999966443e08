<!-- One bar's parts in sawing order. -->
<script lang="ts">
  import { barOffcutsOf, barPieces } from '../../engine/model/cutting/bars.ts';
  import { partsByName } from '../../engine/model/job.ts';
  import type { Bar } from '../../engine/model/layout.ts';
  import { unitSymbol } from '../../engine/model/length.ts';
  import { showLength } from '../../engine/model/shop/shown-length.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import BarDrawing from './BarDrawing.svelte';

  const { project, bar }: { project: OpenProject; bar: Bar } = $props();
  const job = $derived(project.drawableJob);
  const parts = $derived(partsByName(job));
  const selected = $derived(new Set(project.selection.parts));
</script>

<div class="list">
  <div class="drawing">
    <BarDrawing
      {job}
      {parts}
      {bar}
      scale={bar.length}
      {selected}
      onselect={(part) => (project.selection = { parts: [part] })}
    />
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <section class="scroller" aria-label="Cuts of the bar" tabindex="0">
    <table class="data-table" aria-label="Cuts">
      <thead>
        <tr>
          <th class="snug">Piece</th><th class="number">Stop {unitSymbol(job.unit)}</th><th>Gives</th><th>
            Assembly
          </th>
        </tr>
      </thead>
      <tbody>
        {#each barPieces(job, bar, parts) as { part, length }, index (index)}
          <tr>
            <td>{index + 1}</td><td class="number"><b>{showLength(length, job)}</b></td><td class="wrapped">
              {part.name}
            </td><td class="wrapped">{part.assembly}</td>
          </tr>
        {/each}
        {#each barOffcutsOf(job, bar, parts) as { x, length } (x)}
          <tr class="muted">
            <td></td><td class="number">{showLength(length, job)}</td><td colspan="2">Left over, to keep</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </section>
</div>

<style>
  .list {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  .drawing {
    padding: 8px 12px;
  }
  .data-table td {
    height: 27px;
  }
</style>
