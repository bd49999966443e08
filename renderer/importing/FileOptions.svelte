<!-- The choices that depend on which files came together. -->
<script lang="ts">
  import type { ChosenFile, ImportOptions } from '../../electron/api/index.ts';
  import { jobSchema } from '../../engine/model/job.ts';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import { numberCodec, textCodec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';
  import { hasExtension } from './import-files.ts';

  interface Props {
    files: readonly ChosenFile[];
    isList: boolean;
    options: ImportOptions;
    onchange: (change: ImportOptions) => void;
  }

  const { files, isList, options, onchange }: Props = $props();
  const SWITCHES = [
    ['lef', 'allowR90', 'Allow quarter turns where a macro’s symmetry has R90'],
    ['def', 'wholeDie', 'Let macros use the whole die, not just the core'],
    ['def', 'moveFixed', 'Place FIXED macros anew'],
    ['nodes', 'moveFixed', 'Place fixed macros anew'],
    ['def', 'noDefaultGaps', 'Add no routing channels or pin clearance'],
    ['nodes', 'noDefaultGaps', 'Add no pin clearance'],
    ['pl', 'scalePads', 'Scale the pads to the size of the blocks'],
  ] as const;
  const switches = $derived(
    SWITCHES.filter(([extension]) => files.some((file) => hasExtension(file, extension))),
  );
  const hasVerilog = $derived(files.some((file) => hasExtension(file, 'v', 'vg', 'gv', 'sv')));
  const DEPTHS = [
    [undefined, 'Cells, placed with the macros'],
    [1, 'A soft block for each top-level module'],
    [2, 'Soft blocks, two levels deep'],
    [3, 'Soft blocks, three levels deep'],
  ] as const;
</script>

{#if hasVerilog}
  <div class="row inline-fields">
    <ValueInput
      label="Top module"
      placeholder="detect"
      codec={textCodec(jobSchema.shape.name)}
      value={options.top}
      oncommit={(top) => onchange({ top })}
    />
    <Choice
      label="Logic"
      value={options.softDepth}
      options={DEPTHS}
      onchoose={(softDepth) => onchange({ softDepth })}
    />
    {#if options.softDepth}
      <ValueInput
        label="Utilization"
        placeholder="0.7"
        codec={numberCodec(jobSchema.shape.density)}
        value={options.utilization}
        oncommit={(utilization) => onchange({ utilization })}
      />
    {/if}
  </div>
{/if}

{#if switches.length > 0}
  <div>
    {#each switches as [, option, label] (label)}
      <Check {label} checked={options[option]} onchange={(isOn) => onchange({ [option]: isOn })} />
    {/each}
  </div>
{:else if isList && files.length > 1}
  <div class="row inline-fields">
    <Choice
      label="Stock list"
      value={options.stockFiles && (options.stockFiles[0] ?? '')}
      options={[
        [undefined, 'Detect'],
        ['', 'None: all are parts'],
        ...files.map(({ name }) => [name, name] as const),
      ]}
      onchoose={(name) => onchange({ stockFiles: name === undefined ? undefined : [name].filter(Boolean) })}
    />
  </div>
{/if}
