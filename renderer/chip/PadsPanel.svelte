<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { coordinate, name as nameSchema } from '../../engine/model/field-types.ts';
  import { InputError } from '../../engine/model/input-error.ts';
  import type { Pad } from '../../engine/model/job.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { lengthCodec, textCodec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';
  import { dieOf } from './die.ts';
  import ListPanel from './ListPanel.svelte';
  import { withNewPads, withoutPads, withPadRenamed } from './pads.ts';
  import SpreadPadsDialog from './SpreadPadsDialog.svelte';

  const { project }: { project: OpenProject } = $props();
  const { job } = $derived(project);
  const { pads = [] } = $derived(job);
  const die = $derived(dieOf(job, project.layout));
  /** The pads that were listed when the dialog opened. */
  let spreading: readonly string[] | undefined = $state.raw();

  function rename({ name: from }: Pad, to: string): void {
    if (pads.some(({ name }) => name === to)) throw new InputError(`"${to}" is used twice`);
    project.editJob(`Rename pad "${from}"`, withPadRenamed(job, from, to));
  }
</script>

<ListPanel title="Pads" items={pads} textOf={({ name }) => name} disabled={project.live !== undefined}>
  {#snippet actions(found)}
    <button class="quiet" onclick={() => project.editJob('Add pad', withNewPads(job, [[0, 0]]))}>
      <Plus />Add pad
    </button>
    <button
      class="quiet"
      disabled={!die}
      title={die ? undefined : 'There is no die yet'}
      onclick={() => (spreading = found.map(({ name }) => name))}
    >
      Spread pads…
    </button>
  {/snippet}
  {#snippet head()}
    <th>Name</th>
    <th class="number" style:width="140px">X</th>
    <th class="number" style:width="140px">Y</th>
  {/snippet}
  {#snippet row(pad, index)}
    <tr>
      <td>
        <ValueInput
          bare
          label="Name of pad {index + 1}"
          codec={textCodec(nameSchema)}
          value={pad.name}
          issue={project.issueAt('pads', index)}
          oncommit={(name) => rename(pad, name)}
        />
      </td>
      {#each ['x', 'y'] as const as axis (axis)}
        <td>
          <ValueInput
            bare
            label="{axis.toUpperCase()} of pad {index + 1}"
            codec={lengthCodec(coordinate, job.unit)}
            value={pad[axis]}
            oncommit={(value) =>
              project.editJob(`Move pad "${pad.name}"`, {
                pads: pads.with(index, { ...pad, [axis]: value }),
              })}
          />
        </td>
      {/each}
      <td>
        <button
          class="icon"
          aria-label="Delete pad {index + 1}"
          onclick={() => project.editJob(`Delete pad "${pad.name}"`, withoutPads(job, new Set([pad.name])))}
        >
          <X />
        </button>
      </td>
    </tr>
  {/snippet}
</ListPanel>

{#if spreading && die}
  <SpreadPadsDialog
    {job}
    {die}
    names={spreading}
    onapply={(label, changed) => project.editJob(label, changed)}
    onclose={() => (spreading = undefined)}
  />
{/if}
