<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { name as nameSchema } from '../../engine/model/field-types.ts';
  import { InputError } from '../../engine/model/input-error.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { capitalized, counted } from '../text/format.ts';
  import Choice from '../ui/Choice.svelte';
  import { textCodec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';
  import BoxFields from './BoxFields.svelte';
  import { firstBox, membersOf, withMembers, withoutFeature, withRegion } from './features.ts';
  import { numberer } from './names.ts';

  const MAX_SHOWN = 30;
  const { project }: { project: OpenProject } = $props();
  const { job } = $derived(project);
  const { regions = [] } = $derived(job);

  function rename(index: number, name: string): void {
    if (regions.some((region) => region.name === name)) throw new InputError(`"${name}" is used twice`);
    project.editJob('Rename region', withRegion(job, index, { name }));
  }

  function add(): void {
    const name = numberer('fence', regions)();
    const grown = {
      ...job,
      regions: [...regions, { name, kind: 'fence' as const, boxes: [firstBox(job, 0.4)] }],
    };
    project.editJob('Add fence', withMembers(grown, new Set(project.selection.parts), name));
  }
</script>

{#each regions.slice(0, MAX_SHOWN) as { name, kind, boxes }, index (index)}
  {@const members = membersOf(job, name)}
  {@const issue = project.issueAt('regions', index)}
  <div class="region">
    <ValueInput
      bare
      label="Name of region {index + 1}"
      codec={textCodec(nameSchema)}
      value={name}
      oncommit={(typed) => rename(index, typed)}
    />
    <Choice
      bare
      label="Kind of region {index + 1}"
      value={kind}
      options={[
        ['fence', 'Fence'],
        ['guide', 'Guide'],
      ] as const}
      onchoose={(chosen) => project.editJob('Change region', withRegion(job, index, { kind: chosen }))}
    />
    <button
      class="quiet"
      title="Select them"
      disabled={members.size === 0}
      onclick={() => (project.selection = { parts: [...members] })}
    >
      {counted(members.size, project.words.part)}
    </button>
  </div>
  <BoxFields
    {boxes}
    unit={job.unit}
    noun="{name} box"
    onchange={(changed) => project.editJob('Change region', withRegion(job, index, { boxes: changed }))}
    onremove={(box) => project.editJob('Remove region', withoutFeature(job, { kind: 'region', index, box }))}
  />
  {#if issue}<p class="field-error" role="alert">{capitalized(issue)}</p>{/if}
{:else}
  <p class="hint">
    A fence holds its {project.words.parts.toLowerCase()} and no others. A guide only attracts them.
  </p>
{/each}
{#if regions.length > MAX_SHOWN}<p class="hint">And {regions.length - MAX_SHOWN} more.</p>{/if}
<button title="The selected ones become its members" onclick={add}><Plus />Add region</button>

<style>
  .region {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 72px auto;
    align-items: start;
    gap: 4px;
  }
</style>
