<!-- Halos and wires. Each field shows only where it has a meaning. -->
<script lang="ts">
  import { DEFAULT_WIRE_WEIGHT } from '../../engine/objective/wires.ts';
  import { gap } from '../../engine/model/field-types.ts';
  import { jobSchema, type Part } from '../../engine/model/job.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { counted } from '../text/format.ts';
  import Check from '../ui/Check.svelte';
  import { lengthCodec, numberCodec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';

  const { project }: { project: OpenProject } = $props();
  const { job } = $derived(project);
  const isChip = $derived(project.kind === 'chip');
  const halos = $derived([...new Set(job.parts.flatMap(({ halo }) => halo ?? [0]))]);
  const netIssue = $derived(project.issueAt('nets'));

  function setHalos(width: number = 0): void {
    const halo: Part['halo'] = width > 0 ? [width, width, width, width] : undefined;
    project.editJob('Change halos', { parts: job.parts.map((part) => ({ ...part, halo })) });
  }
</script>

{#if isChip && job.parts.length > 0}
  <ValueInput
    label="Halo, all macros"
    placeholder="mixed"
    codec={lengthCodec(gap.optional(), job.unit)}
    value={halos.length === 1 ? halos[0] : undefined}
    oncommit={setHalos}
  />
{/if}
{#if job.nets?.length && job.goal.kind !== 'outline'}
  <ValueInput
    label="Wire weight"
    placeholder={String(DEFAULT_WIRE_WEIGHT)}
    codec={numberCodec(jobSchema.shape.wireWeight)}
    value={job.wireWeight}
    oncommit={(wireWeight) => project.editJob('Change wire weight', { wireWeight })}
  />
  <p class="hint">0 weighs area alone, 1 wirelength alone.</p>
{/if}
{#if job.logic}
  <ValueInput
    label="Cell density"
    placeholder="automatic"
    codec={numberCodec(jobSchema.shape.density)}
    value={job.density}
    issue={project.issueAt('density') ?? project.issueAt('logic')}
    oncommit={(density) => project.editJob('Change cell density', { density })}
  />
{/if}
{#if (isChip && job.pads?.length && job.goal.kind === 'outline') || job.pinClearance}
  <ValueInput
    label="Pin clearance"
    placeholder="0"
    codec={lengthCodec(gap.optional(), job.unit)}
    value={job.pinClearance}
    issue={project.issueAt('pinClearance')}
    oncommit={(pinClearance) => project.editJob('Change pin clearance', { pinClearance })}
  />
{/if}
{#if netIssue}
  <p class="field-error" role="alert">Nets: {netIssue}</p>
  <button onclick={() => project.editJob('Remove nets', { nets: undefined })}>
    Remove {counted(job.nets?.length ?? 0, 'net')}
  </button>
{/if}
{#if (isChip && job.goal.kind === 'outline') || job.keepToEdges}
  <Check
    label="Keep macros to the edges"
    checked={job.keepToEdges}
    issue={project.issueAt('keepToEdges')}
    onchange={(isOn) => project.editJob('Change keeping to the edges', { keepToEdges: isOn || undefined })}
  />
{/if}
