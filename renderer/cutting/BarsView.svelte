<!-- The plan's bars, equal ones once, all to one scale. -->
<script lang="ts">
  import { barPatternsOf } from '../../engine/model/cutting/bars.ts';
  import { partsByName } from '../../engine/model/job.ts';
  import type { Layout } from '../../engine/model/layout.ts';
  import { showLengthWithUnit } from '../../engine/model/shop/shown-length.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import BarDrawing from './BarDrawing.svelte';
  import { stockTitle } from './stock.ts';

  const { project, layout }: { project: OpenProject; layout: Layout } = $props();
  const PAGE_SIZE = 40;
  const job = $derived(project.drawableJob);
  const parts = $derived(partsByName(job));
  const patterns = $derived(barPatternsOf(layout));
  const scale = $derived(patterns.reduce((most, { bar }) => Math.max(most, bar.length), 0));
  const selected = $derived(new Set(project.selection.parts));
  let shownCount = $state(PAGE_SIZE);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<section class="scroller" class:alone={layout.sheets.length === 0} aria-label="Bars" tabindex="0">
  {#each patterns.slice(0, shownCount) as { bar, count, indices }, index (index)}
    <p class="hint row">
      <span class="clipped">
        Bar {indices[0] + 1} · {stockTitle(job, parts, bar)} · {showLengthWithUnit(bar.length, job)}
      </span>
      {#if count > 1}<span class="badge accent">× {count}</span>{/if}
    </p>
    <BarDrawing
      {job}
      {parts}
      {bar}
      {scale}
      {selected}
      onselect={(part) => (project.selection = { parts: [part] })}
    />
  {/each}
  {#if patterns.length > shownCount}<button onclick={() => (shownCount += PAGE_SIZE)}>
      Show more bars
    </button>{/if}
</section>

<style>
  section {
    flex: none;
    max-height: 35%;
    padding: 0 16px 10px;
    border-top: 1px solid var(--border);
    outline-offset: -2px;
  }
  .alone {
    flex: 1;
    max-height: none;
    border: 0;
  }
  p,
  button {
    margin: 6px 0 2px;
  }
</style>
