<script lang="ts">
  import { minBarOffcutOf } from '../../engine/model/cutting/bars.ts';
  import { minOffcutOf } from '../../engine/model/cutting/offcuts.ts';
  import { size } from '../../engine/model/field-types.ts';
  import type { Job } from '../../engine/model/job.ts';
  import type { Defaults } from '../../engine/model/workshop/workshop.ts';
  import { lengthCodec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';

  const { job, onchange }: { job: Job; onchange: (label: string, change: Partial<Defaults>) => unknown } =
    $props();
  const least = $derived(minOffcutOf(job));
  const codec = $derived(lengthCodec(size, job));
  const SIDES = [
    ['width', 'Least length'],
    ['height', 'Least width'],
  ] as const;
</script>

<p class="hint">Waste of this size is worth keeping.</p>
{#each SIDES as [side, label] (side)}
  <ValueInput
    {label}
    {codec}
    value={least[side]}
    oncommit={(length) => onchange('Change least offcut', { minOffcut: { ...least, [side]: length } })}
  />
{/each}
<ValueInput
  label="Least of a bar"
  {codec}
  value={minBarOffcutOf(job)}
  oncommit={(minBarOffcut) => onchange('Change least offcut', { minBarOffcut })}
/>
