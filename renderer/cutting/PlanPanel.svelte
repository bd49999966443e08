<!-- The plan at the saw: each pattern once, and its cuts in order. -->
<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import { barPatternsOf } from '../../engine/model/cutting/bars.ts';
  import { patternsOf, type Pattern } from '../../engine/model/cutting/patterns.ts';
  import { partsByName } from '../../engine/model/job.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { counted } from '../text/format.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import BarCutList from './BarCutList.svelte';
  import CutList from './CutList.svelte';
  import MarkAsCut from './MarkAsCut.svelte';
  import { stockTitle } from './stock.ts';

  const { project }: { project: OpenProject } = $props();
  const { layout, cutStep, drawableJob: job } = $derived(project);
  const { keptSheets } = $derived(project.document.content);
  const patterns = $derived(layout && !project.live ? patternsOf(job, layout) : []);
  const barPatterns = $derived(layout && !project.live ? barPatternsOf(layout) : []);
  let chosenBar: number | undefined = $state();
  const currentBar = $derived(
    cutStep
      ? undefined
      : (barPatterns.find(({ indices }) => indices[0] === chosenBar) ??
          (patterns.length === 0 ? barPatterns.at(0) : undefined)),
  );
  const current = $derived(
    currentBar
      ? undefined
      : (patterns.find(({ indices }) => indices.includes(cutStep?.sheet ?? 0)) ?? patterns.at(0)),
  );

  const parts = $derived(partsByName(job));

  function toggleKept({ indices }: Pattern): void {
    const others = keptSheets.filter((index) => !indices.includes(index));
    if (keptSheets.includes(indices[0])) project.document.edit('Release sheet', { keptSheets: others });
    else project.document.edit('Keep sheet', { keptSheets: [...others, ...indices].sort((a, b) => a - b) });
  }
</script>

<div class="panel">
  {#if current || currentBar}
    <div class="patterns">
      <ul class="plain-list scroller grow" aria-label="Patterns">
        {#each patterns as pattern, index (index)}
          {@const { sheet, count, indices } = pattern}
          <li class:current={pattern === current}>
            <button
              class="quiet pattern"
              aria-current={pattern === current}
              onclick={() => (project.cutStep = { sheet: indices[0], step: 0 })}
            >
              <span class="muted">{indices[0] + 1}</span>
              <span class="clipped" title={sheet.stock}>{stockTitle(job, parts, sheet)}</span>
              {#if count > 1}<span class="badge accent">× {count}</span>{/if}
              <span class="hint parts">{counted(sheet.placements.length, 'part')}</span>
            </button>
            <button
              class="icon"
              aria-label="Keep sheet {indices[0] + 1}"
              title="Keep it as it is when packing again"
              aria-pressed={keptSheets.includes(indices[0])}
              onclick={() => toggleKept(pattern)}
            >
              <Pin />
            </button>
          </li>
        {/each}
        {#each barPatterns as pattern, index (index)}
          {@const { bar, count, indices } = pattern}
          <li class:current={pattern === currentBar}>
            <button
              class="quiet pattern"
              aria-current={pattern === currentBar}
              title={bar.stock}
              onclick={() => ([chosenBar, project.cutStep] = [indices[0], undefined])}
            >
              <span class="muted">Bar {indices[0] + 1}</span>
              <span class="clipped">{stockTitle(job, parts, bar)}</span>
              {#if count > 1}<span class="badge accent">× {count}</span>{/if}
              <span class="hint parts">{counted(bar.placements.length, 'part')}</span>
            </button>
          </li>
        {/each}
      </ul>
      <MarkAsCut {project} />
    </div>
    {#if currentBar}
      <BarCutList {project} bar={currentBar.bar} />
    {:else if current?.sheet.cuts?.length}
      <CutList {project} sheet={current.sheet} sheetIndex={current.indices[0]} />
    {:else}
      <EmptyState
        title="No cut sequence"
        hint={job.guillotine
          ? 'This sheet needs no cut, or cannot be sawn as it is.'
          : 'A router cuts around each part. Export a DXF for the machine.'}
      />
    {/if}
  {:else}
    <EmptyState
      title={project.live ? 'Packing…' : 'No plan yet'}
      hint="Each sheet and bar will be listed here with its cuts, to step through on the drawing."
    />
  {/if}
</div>

<style>
  .panel {
    display: flex;
    height: 100%;
  }
  .patterns {
    display: flex;
    flex: none;
    flex-direction: column;
    width: 264px;
    border-right: 1px solid var(--border);
  }
  ul {
    padding: 4px;
  }
  li {
    display: flex;
    border-radius: var(--radius);
  }
  li.current {
    background: var(--accent-soft);
  }
  .pattern {
    flex: 1;
    gap: 8px;
    min-width: 0;
  }
  .parts {
    margin-left: auto;
  }
</style>
