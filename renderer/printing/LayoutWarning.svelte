<!-- What someone should know before a layout leaves the application. An invalid one leaves only once confirmed. -->
<script lang="ts">
  import { describeFault } from '../../engine/check/verify.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { counted } from '../text/format.ts';
  import Banner from '../ui/Banner.svelte';
  import Check from '../ui/Check.svelte';

  interface Props {
    project: OpenProject;
    verb: 'Export' | 'Print';
    isConfirmed: boolean;
  }

  let { project, verb, isConfirmed = $bindable() }: Props = $props();
  const { layout, faults, figures } = $derived(project);
</script>

{#if layout && faults[0]}
  <Banner
    tone="danger"
    message="This layout is {project.isOutgrown ? 'out of date, and so ' : ''}invalid: {describeFault(
      faults[0],
      layout,
    )}"
  />
  <Check
    label="{verb} it although it is invalid"
    checked={isConfirmed}
    onchange={(isOn) => (isConfirmed = isOn)}
  />
{:else if figures?.unplaced}
  <Banner tone="warning" message="The layout leaves out {counted(figures.unplaced, project.words.part)}." />
{/if}
