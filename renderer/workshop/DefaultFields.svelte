<!-- What a new cutting project starts with. -->
<script lang="ts">
  import { gap } from '../../engine/model/field-types.ts';
  import { JOB_FORMAT, type Job } from '../../engine/model/job.ts';
  import { runUnitOf } from '../../engine/model/shop/quote.ts';
  import { defaultsIn, usualDefaults, type Defaults } from '../../engine/model/workshop/workshop.ts';
  import type { Unit } from '../../engine/model/length.ts';
  import LabourFields from '../cutting/LabourFields.svelte';
  import OffcutFields from '../cutting/OffcutFields.svelte';
  import PlanChoices from '../cutting/PlanChoices.svelte';
  import RateFields from '../cutting/RateFields.svelte';
  import SawChoices from '../inspector/SawChoices.svelte';
  import { unitOptions, WORDS } from '../text/words.ts';
  import Choice from '../ui/Choice.svelte';
  import { lengthCodec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';
  import { workshop } from './workshop.svelte.ts';

  const defaults = $derived(defaultsIn(workshop.unit, workshop.defaults));
  const job: Job = $derived({ format: JOB_FORMAT, ...defaults, goal: { kind: 'area' }, parts: [] });

  function edit(label: string, change: (before: Defaults) => Partial<Defaults>): Promise<void> {
    return workshop.edit(label, ({ defaults: before = defaults }) => ({
      defaults: { ...before, ...change(before) },
    }));
  }

  const onchange = (label: string, change: Partial<Defaults>): Promise<void> => edit(label, () => change);

  /** A kerf that was never set becomes the other unit's usual one, not 0.125984 in. */
  function setUnit(unit: Unit): Promise<void> {
    return edit('Change unit', (before) => ({
      ...defaultsIn(unit, before),
      ...(before.spacing === usualDefaults(before.unit).spacing && { spacing: usualDefaults(unit).spacing }),
    }));
  }
</script>

<h2 class="caption">New cutting projects start with</h2>
<div class="groups">
  <div class="stacked">
    <Choice
      label="Unit"
      value={defaults.unit}
      options={unitOptions([...WORDS.cutting.units, defaults.unit])}
      onchoose={setUnit}
    />
    {#each ['spacing', 'margin'] as const as key (key)}
      {@const label = WORDS.cutting[key]}
      <ValueInput
        {label}
        placeholder="0"
        codec={lengthCodec(gap.optional(), defaults)}
        value={defaults[key]}
        oncommit={(length) => onchange(`Change ${label.toLowerCase()}`, { [key]: length })}
      />
    {/each}
    <SawChoices {job} kind="cutting" {onchange} />
    <PlanChoices values={defaults} {onchange} />
  </div>
  <div class="stacked">
    <RateFields
      quote={defaults.quote}
      per={runUnitOf(job)}
      onchange={(label, change) => edit(label, ({ quote }) => ({ quote: { ...quote, ...change } }))}
    />
  </div>
  <div class="stacked">
    <OffcutFields {job} {onchange} />
    <LabourFields values={defaults} {onchange} />
  </div>
</div>

<style>
  h2 {
    margin-top: 8px;
  }
  .groups {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(250px, 1fr));
    align-items: start;
    gap: 16px 32px;
  }
</style>
