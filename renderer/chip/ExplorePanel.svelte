<script lang="ts">
  import ChartScatter from '@lucide/svelte/icons/chart-scatter';
  import Square from '@lucide/svelte/icons/square';
  import * as z from 'zod';
  import { positiveCount } from '../../engine/model/field-types.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { capitalized, counted } from '../text/format.ts';
  import { numberCodec } from '../ui/codecs.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import ValueInput from '../ui/ValueInput.svelte';
  import DiePlot from './DiePlot.svelte';
  import { explorationOf } from './exploration.svelte.ts';

  const between = (least: number, most: number): z.ZodNumber =>
    z.number().min(least, `must be at least ${least}`).max(most, `must be at most ${most}`);
  const percent = numberCodec(between(0, 1000), '%');
  const count = numberCodec(positiveCount.max(12, 'must be at most 12'));
  const FIELDS = [
    ['from', 'Whitespace from', percent],
    ['to', 'Up to', percent],
    ['sizes', 'Sizes', count],
    ['shapes', 'Shapes', count],
    ['maxAspect', 'Sides at most', numberCodec(between(1, 10), ': 1')],
  ] as const;

  const { project }: { project: OpenProject } = $props();
  // svelte-ignore state_referenced_locally
  const exploration = explorationOf(project);
  const { range, trials, total } = $derived(exploration);
  const hasWires = $derived(Boolean(project.job.logic ?? project.job.nets?.length));
  const lost = $derived(trials.filter(({ layout }) => !layout));
</script>

<div class="panel">
  <div class="scroller form">
    <fieldset disabled={total !== undefined}>
      {#each FIELDS as [key, label, codec] (key)}
        <ValueInput
          {label}
          {codec}
          value={range[key]}
          oncommit={(value) => (exploration.range = { ...range, [key]: value })}
        />
      {/each}
      {#if project.settings.effort === undefined}
        <ValueInput
          label="Time each"
          codec={numberCodec(between(0.1, 3600), 's')}
          value={exploration.seconds}
          oncommit={(seconds) => (exploration.seconds = seconds)}
        />
      {/if}
    </fieldset>
    <div class="row">
      <button
        disabled={total === undefined && (!project.canPack || !hasWires)}
        onclick={() => (total === undefined ? exploration.run() : exploration.stop())}
      >
        {#if total === undefined}<ChartScatter />Explore the die{:else}<Square />Stop exploring{/if}
      </button>
      <span class="hint" role="status">
        {#if total !== undefined}Die {trials.length + 1} of {total}{:else if trials.length > 0}{counted(
            trials.length,
            'die',
          )} tried{/if}
      </span>
      {#if exploration.isOutOfDate}<span class="badge warning">Out of date</span>{/if}
    </div>
    {#if exploration.failure}<p class="field-error" role="alert">{capitalized(exploration.failure)}</p>{/if}
    {#if lost.length > 0}<p class="field-error">
        {counted(lost.length, 'die')} gave no layout: {lost[0].failure}
      </p>{/if}
  </div>
  {#if trials.length > lost.length}
    <DiePlot
      trials={trials.filter(({ layout }) => layout)}
      opened={exploration.opened}
      unit={project.job.unit}
      disabled={project.live !== undefined}
      onopen={(trial) => exploration.open(trial)}
    />
  {:else}
    <EmptyState
      title={hasWires ? 'Wirelength against area' : 'No nets yet'}
      hint={hasWires
        ? 'Each die of the range is packed and plotted here. Click one to open it.'
        : 'Add nets, and a range of dies can be weighed by their wirelength.'}
    />
  {/if}
</div>

<style>
  .panel {
    display: flex;
    height: 100%;
  }
  .form {
    display: grid;
    flex: none;
    align-content: start;
    gap: 8px;
    width: min(360px, 50%);
    padding: 10px 12px;
    border-right: 1px solid var(--border);
  }
  fieldset {
    --field-width: 60px;
    display: grid;
    grid-template-columns: 6fr 5fr;
    gap: 4px 12px;
  }
</style>
