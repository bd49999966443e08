<!-- The kind of cuts, and their stages. -->
<script lang="ts">
  import { CONSTRAINTS } from '../../engine/model/constraints/index.ts';
  import type { ProjectKind } from '../../electron/api/index.ts';
  import { positiveCount } from '../../engine/model/field-types.ts';
  import type { Job } from '../../engine/model/job.ts';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import { numberCodec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';

  interface Props {
    job: Job;
    kind: ProjectKind;
    issueAt?: (field: string) => string | undefined;
    onchange: (label: string, change: Pick<Job, 'guillotine' | 'maxStages' | 'firstCut'>) => unknown;
  }

  const { job, kind, issueAt, onchange }: Props = $props();
  const stagesCodec = numberCodec(positiveCount.optional());

  function setGuillotine(isOn: boolean): unknown {
    const change = isOn
      ? { guillotine: true }
      : { guillotine: undefined, maxStages: undefined, firstCut: undefined };
    return onchange('Change kind of cuts', change);
  }
</script>

{#if kind === 'cutting'}
  <Choice
    label="Cuts"
    value={job.guillotine ?? false}
    options={[
      [true, 'Edge to edge'],
      [false, 'Free (CNC)'],
    ]}
    onchoose={setGuillotine}
  />
{:else if kind === 'general' || job.guillotine || !CONSTRAINTS.some((one) => one.clashesWithCutting && one.askedAt(job))}
  <Check
    label={kind === 'chip' ? 'Slicing floorplan' : 'Guillotine cuts'}
    checked={job.guillotine}
    onchange={setGuillotine}
  />
{/if}
{#if job.guillotine || job.maxStages || job.firstCut}
  <ValueInput
    label="Most stages"
    placeholder="no limit"
    codec={stagesCodec}
    value={job.maxStages}
    issue={issueAt?.('maxStages')}
    oncommit={(maxStages) => onchange('Change stages', { maxStages })}
  />
  <Choice
    label="First cut"
    value={job.firstCut}
    options={[
      [undefined, 'Either way'],
      ['y', kind === 'cutting' ? 'Along the grain' : 'Horizontal'],
      ['x', kind === 'cutting' ? 'Across the grain' : 'Vertical'],
    ] as const}
    issue={issueAt?.('firstCut')}
    onchoose={(firstCut) => onchange('Change first cut', { firstCut })}
  />
{/if}
