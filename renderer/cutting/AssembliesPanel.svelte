<!-- The cabinets of a project, and how many of each are built. -->
<script lang="ts">
  import { name as nameSchema, positiveCount } from '../../engine/model/field-types.ts';
  import { materialKey } from '../../engine/model/cutting/stock.ts';
  import { InputError } from '../../engine/model/input-error.ts';
  import { quantityOf } from '../../engine/model/job.ts';
  import {
    assembliesOf,
    withAssemblyQuantity,
    withAssemblyRenamed,
    withoutAssembly,
    type AssemblySummary,
  } from '../../engine/model/workshop/assembly-edits.ts';
  import AddModulesDialog from '../library/AddModulesDialog.svelte';
  import SaveToLibraryDialog from '../library/SaveToLibraryDialog.svelte';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { formatNumber } from '../text/format.ts';
  import { numberCodec, textCodec } from '../ui/codecs.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import Menu from '../ui/Menu.svelte';
  import ValueInput from '../ui/ValueInput.svelte';

  const { project }: { project: OpenProject } = $props();
  const { job } = $derived(project);
  const assemblies = $derived(assembliesOf(job));
  let saving: AssemblySummary | undefined = $state.raw();
  let isAdding = $state(false);

  function rename(former: string, name: string): void {
    if (assemblies.some((other) => other.name !== former && materialKey(other.name) === materialKey(name)))
      throw new InputError(`"${name}" is already in use`);
    project.editJob(`Rename "${former}"`, withAssemblyRenamed(job, former, name));
  }

  function select({ parts }: AssemblySummary): void {
    project.selection = { parts: parts.map(({ name }) => name) };
    project.tab = 'parts';
  }
</script>

<fieldset class="scroller" disabled={project.live !== undefined}>
  {#if assemblies.length > 0}
    <table class="data-table" aria-label="Assemblies">
      <thead>
        <tr>
          <th>Assembly</th><th class="number quantity">Quantity</th><th class="number">Parts in all</th>
          <th class="snug"><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        {#each assemblies as assembly, index (index)}
          {@const { name, quantity, parts } = assembly}
          <tr>
            <td>
              <ValueInput
                bare
                label="Name of {name}"
                codec={textCodec(nameSchema)}
                value={name}
                oncommit={(to) => rename(name, to)}
              />
            </td>
            <td>
              <ValueInput
                bare
                label="Quantity of {name}"
                codec={numberCodec(positiveCount)}
                value={quantity}
                oncommit={(count) =>
                  project.editJob(`Change "${name}"`, withAssemblyQuantity(job, name, count))}
              />
            </td>
            <td class="number">{formatNumber(parts.reduce((sum, part) => sum + quantityOf(part), 0))}</td>
            <td>
              <Menu
                label="Actions for {name}"
                entries={[
                  { label: 'Select its parts', run: () => select(assembly) },
                  { label: 'Save to a library…', run: () => (saving = assembly) },
                  {
                    label: 'Delete with its parts',
                    danger: true,
                    run: () => project.editJob(`Delete "${name}"`, withoutAssembly(job, name)),
                  },
                ]}
              />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    <div class="bar">
      <button class="quiet" onclick={() => (isAdding = true)}>Add from a library…</button>
    </div>
  {:else}
    <EmptyState
      title="No assemblies yet"
      hint="Name a cabinet in the Assembly column of its parts. Here you then say how many are built."
    >
      <button onclick={() => (isAdding = true)}>Add from a library…</button>
    </EmptyState>
  {/if}
</fieldset>
{#if saving}
  {@const { name } = saving}
  <SaveToLibraryDialog
    {job}
    parts={project.drawableJob.parts.filter(({ assembly }) => assembly === name)}
    onclose={() => (saving = undefined)}
  />
{:else if isAdding}
  <AddModulesDialog {project} onclose={() => (isAdding = false)} />
{/if}

<style>
  fieldset {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .quantity {
    width: 110px;
  }
</style>
