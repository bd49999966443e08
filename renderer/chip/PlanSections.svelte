<!-- The inspector's sections for regions, groups and symmetric pairs. -->
<script lang="ts">
  import Section from '../inspector/Section.svelte';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import RegionFields from './RegionFields.svelte';
  import TieFields from './TieFields.svelte';

  const { project }: { project: OpenProject } = $props();
  const { regions = [], groups = [], symmetries = [], guillotine } = $derived(project.job);
  const ties = $derived(groups.length + symmetries.length);
</script>

{#if (project.kind === 'chip' && !guillotine) || regions.length > 0}
  <Section title="Fences and guides" summary={regions.length || undefined}>
    <RegionFields {project} />
  </Section>
{/if}
{#if ties > 0}<Section title="Groups and pairs" summary={ties}><TieFields {project} /></Section>{/if}
