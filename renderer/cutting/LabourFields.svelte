<!-- Prices that let the plan weigh work at the saw against board. -->
<script lang="ts">
  import { jobSchema } from '../../engine/model/job.ts';
  import type { Defaults } from '../../engine/model/workshop/workshop.ts';
  import { numberCodec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';

  const {
    values,
    onchange,
  }: { values: Defaults; onchange: (label: string, change: Partial<Defaults>) => unknown } = $props();
  const COSTS = [
    ['cutCost', 'Cost of a cut'],
    ['patternCost', 'Cost of a set-up'],
  ] as const;
</script>

<p class="hint">What work costs you, beside the prices of your stock. Each different sheet is one set-up.</p>
{#each COSTS as [key, label] (key)}
  <ValueInput
    {label}
    placeholder="0"
    codec={numberCodec(jobSchema.shape[key], values.quote?.currency)}
    value={values[key]}
    oncommit={(cost) => onchange(`Change ${label.toLowerCase()}`, { [key]: cost })}
  />
{/each}
