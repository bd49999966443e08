<!-- What the verifier has against the layout, what was left out of it, and the engine's notes. -->
<script lang="ts">
  import type { Fault } from '../../engine/check/fault.ts';
  import { describeFault } from '../../engine/check/verify.ts';
  import type { Layout } from '../../engine/model/layout.ts';
  import { selectionOfCopies } from '../canvas/selection.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { capitalized, formatNumber } from '../text/format.ts';
  import EmptyState from '../ui/EmptyState.svelte';

  const { project }: { project: OpenProject } = $props();
  const MAX_SHOWN = 200;
  const { layout, faults } = $derived(project);

  function select(layout: Layout, { sheet = 0, bar, placements }: Fault): void {
    const onBar = layout.bars?.[bar ?? -1]?.placements;
    project.selection = onBar
      ? { parts: placements.map((index) => onBar[index].part) }
      : selectionOfCopies(
          layout,
          placements.map((index) => ({ sheet, index })),
        );
  }
</script>

{#snippet problem(tone: string, kind: string, message: string, onclick: () => void)}
  <li><button class="quiet" {onclick}><span class="badge {tone}">{kind}</span>{message}</button></li>
{/snippet}

<div class="scroller panel">
  {#if layout && (faults.length > 0 || layout.unplaced.length > 0 || layout.notes?.length)}
    <ul class="plain-list" aria-label="Problems">
      {#each faults.slice(0, MAX_SHOWN) as fault (fault)}
        {@const isOld = fault.kind === 'count' || project.isOutgrown}
        {@render problem(
          isOld || project.isExcused ? 'warning' : 'danger',
          isOld ? 'Out of date' : project.lacksDefaultGaps ? 'Default gap' : 'Invalid',
          capitalized(describeFault(fault, layout)),
          () => select(layout, fault),
        )}
      {/each}
      {#each layout.unplaced.slice(0, MAX_SHOWN) as entry (entry)}
        {@const message = `${formatNumber(entry.quantity)} × ${entry.part}: ${entry.reason}`}
        {@render problem(
          'warning',
          'Not placed',
          message,
          () => (project.selection = { parts: [entry.part] }),
        )}
      {/each}
      {#each layout.notes ?? [] as note, index (index)}
        <li class="row note"><span class="badge">Note</span>{capitalized(note)}</li>
      {/each}
      {#if Math.max(faults.length, layout.unplaced.length) > MAX_SHOWN}
        <li class="hint note">Only the first {MAX_SHOWN} of each kind are listed.</li>
      {/if}
    </ul>
  {:else}
    <EmptyState
      title="No problems"
      hint={layout
        ? 'Everything is placed, and the layout keeps every constraint.'
        : 'Overlaps and parts that do not fit will be listed here, with the cause.'}
    />
  {/if}
</div>

<style>
  .panel {
    display: grid;
    height: 100%;
    padding: 6px;
  }
  button {
    justify-content: flex-start;
    gap: 8px;
    width: 100%;
    height: auto;
    text-align: left;
    white-space: normal;
  }
  button,
  .note {
    padding: 4px 8px;
  }
</style>
