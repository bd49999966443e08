<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import Spline from '@lucide/svelte/icons/spline';
  import X from '@lucide/svelte/icons/x';
  import { label } from '../../engine/model/field-types.ts';
  import { netSchema } from '../../engine/model/constraints/nets.ts';
  import type { Net, Pin } from '../../engine/model/job.ts';
  import { chooseAndImport } from '../importing/import-files.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { counted } from '../text/format.ts';
  import { numberCodec, textCodec, type Codec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';
  import { singledOut } from './copies.ts';
  import { unlessEmpty } from './features.ts';
  import ListPanel from './ListPanel.svelte';
  import { asBus, endsOf, readEnds, wireWeightOf, withNewNet } from './nets.ts';

  const { project }: { project: OpenProject } = $props();
  const { job, selection } = $derived(project);
  const { nets = [] } = $derived(job);
  const selected = $derived(new Set(selection.parts));
  const nameCodec = textCodec(label.optional());
  const [weightCodec, bitsCodec] = [numberCodec(netSchema.shape.weight), numberCodec(netSchema.shape.bits)];

  function endsCodec(net?: Net): Codec<Pin[]> {
    return {
      isNumeric: false,
      write: (pins) => endsOf({ pins }).join(', '),
      read: (text) => readEnds(job, text, net),
    };
  }

  function change(index: number, net: Net): void {
    project.editJob('Change net', { nets: nets.with(index, net) });
  }

  function connectSelection(): void {
    const { layout } = project.document.content;
    const names = selection.parts.map((part) => ({ part }));
    if (!layout || !selection.copies) return project.editJob('Add net', withNewNet(job, names));
    const split = singledOut(job, layout, selected);
    const pins = selection.copies.map(({ sheet, index }) => ({
      part: split.layout.sheets[sheet].placements[index].part,
    }));
    project.document.edit('Add net', { job: withNewNet(split.job, pins), layout: split.layout });
    project.selection = { parts: pins.map(({ part }) => part) };
  }
</script>

<ListPanel
  title="Nets"
  items={nets}
  textOf={(net) => `${net.name ?? ''} ${endsOf(net).join(' ')}`}
  disabled={project.live !== undefined}
  note={job.logic &&
    `The nets of the ${counted(job.logic.cells, 'standard cell')} count too, and are not listed.`}
>
  {#snippet actions()}
    <button class="quiet" disabled={selection.parts.length < 2} onclick={connectSelection}>
      <Spline />Connect the selected
    </button>
    <button
      class="quiet"
      title="A list of from, to and weight"
      onclick={() => chooseAndImport('import', 'project')}
    >
      <FileUp />Import…
    </button>
  {/snippet}
  {#snippet head()}
    <th style:width="22%">Name</th>
    <th>Connects</th>
    <th class="number" style:width="90px">Bus width</th>
    <th class="number" style:width="90px">Weight</th>
  {/snippet}
  {#snippet row(net, index)}
    <tr class:current={net.pins.some(({ part }) => part !== undefined && selected.has(part))}>
      <td>
        <ValueInput
          bare
          label="Name of net {index + 1}"
          codec={nameCodec}
          value={net.name}
          oncommit={(name) => change(index, { ...net, name })}
        />
      </td>
      <td>
        <ValueInput
          bare
          label="Ends of net {index + 1}"
          codec={endsCodec(net)}
          value={net.pins}
          issue={project.issueAt('nets', index)}
          oncommit={(pins) => change(index, { ...net, pins })}
        />
      </td>
      <td>
        <ValueInput
          bare
          label="Bus width of net {index + 1}"
          codec={bitsCodec}
          value={net.bits ?? 1}
          oncommit={(bits) => change(index, asBus(net, bits, wireWeightOf(net)))}
        />
      </td>
      <td>
        <ValueInput
          bare
          label="Weight of net {index + 1}"
          codec={weightCodec}
          value={wireWeightOf(net)}
          oncommit={(weight) => change(index, asBus(net, net.bits, weight))}
        />
      </td>
      <td>
        <button
          class="icon"
          aria-label="Delete net {index + 1}"
          onclick={() => project.editJob('Delete net', { nets: unlessEmpty(nets.toSpliced(index, 1)) })}
        >
          <X />
        </button>
      </td>
    </tr>
  {/snippet}
  {#snippet foot()}
    <td class="muted">New net</td>
    <td colspan="4">
      <ValueInput
        bare
        label="Ends of a new net"
        placeholder="Names of macros or pads, with commas between them"
        codec={{ ...endsCodec(), read: (text) => (text ? readEnds(job, text) : []) }}
        value={[]}
        oncommit={(pins) => project.editJob('Add net', withNewNet(job, pins))}
      />
    </td>
  {/snippet}
</ListPanel>
