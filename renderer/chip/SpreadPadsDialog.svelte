<!-- Adds pads evenly along the die's edge, or evens out those that are there. -->
<script lang="ts">
  import * as z from 'zod';
  import { DIE_SIDES, type Die, type DieSide } from '../../engine/model/chip/die-edge.ts';
  import { InputError } from '../../engine/model/input-error.ts';
  import type { Job } from '../../engine/model/job.ts';
  import { positiveCount } from '../../engine/model/field-types.ts';
  import { capitalized, counted } from '../text/format.ts';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import { numberCodec, textCodec } from '../ui/codecs.ts';
  import Dialog from '../ui/Dialog.svelte';
  import ValueInput from '../ui/ValueInput.svelte';
  import { evenPoints, withNewPads, withPadsSpread } from './pads.ts';

  interface Props {
    job: Job;
    die: Die;
    /** The pads that may be evened out; all by default. */
    names?: readonly string[];
    onapply: (label: string, job: Job) => void;
    onclose: () => void;
  }

  const MAX_ADDED = 10_000;
  const countCodec = numberCodec(positiveCount.max(MAX_ADDED, `must be at most ${MAX_ADDED}`));
  const stemCodec = textCodec(z.string('must not be empty').max(100, 'must be at most 100 characters'));

  const { job, die, names = job.pads?.map(({ name }) => name) ?? [], onapply, onclose }: Props = $props();
  let adds = $state(true);
  let count = $state(16);
  let stem = $state('io');
  let sides: readonly DieSide[] = $state.raw(DIE_SIDES);

  function apply(): void {
    if (sides.length === 0) throw new InputError('tick at least one side');
    if (adds)
      onapply(`Add ${counted(count, 'pad')}`, withNewPads(job, evenPoints(job, die, sides, count), stem));
    else onapply('Spread pads', withPadsSpread(job, die, sides, new Set(names)));
    onclose();
  }
</script>

<Dialog title="Spread pads" onsubmit={apply} {onclose}>
  {#if names.length > 0}
    <Choice
      label="Which"
      value={adds}
      options={[
        [true, 'New pads'],
        [false, `The ${counted(names.length, 'pad')} listed`],
      ]}
      onchoose={(chosen) => (adds = chosen)}
    />
  {/if}
  {#if adds}
    <ValueInput
      label="Number of pads"
      codec={countCodec}
      value={count}
      oncommit={(value) => (count = value)}
    />
    <ValueInput
      label="Names begin with"
      codec={stemCodec}
      value={stem}
      oncommit={(value) => (stem = value)}
    />
  {/if}
  <div class="row inline-fields" role="group" aria-label="Sides">
    {#each DIE_SIDES as side (side)}
      <Check
        label={capitalized(side)}
        checked={sides.includes(side)}
        onchange={(isOn) => (sides = isOn ? [...sides, side] : sides.filter((other) => other !== side))}
      />
    {/each}
  </div>
  <p class="muted">They go anticlockwise from the lower-left corner, a like distance apart.</p>
  {#snippet actions()}<button class="primary">Apply</button>{/snippet}
</Dialog>
