<!-- The groups and the symmetric pairs, each to select or to release. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { coordinate } from '../../engine/model/field-types.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { capitalized, counted } from '../text/format.ts';
  import { lengthCodec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';
  import { unlessEmpty } from './features.ts';

  const { project }: { project: OpenProject } = $props();
  const { groups = [], symmetries = [], unit } = $derived(project.job);
</script>

{#snippet tie(text: string, parts: readonly string[], issue: string | undefined, release: () => void)}
  <div class="row">
    <button class="quiet grow" title="Select them" onclick={() => (project.selection = { parts })}>
      <span class="clipped">{text}</span>
    </button>
    <button class="icon" aria-label="Release {text}" onclick={release}><X /></button>
  </div>
  {#if issue}<p class="field-error" role="alert">{capitalized(issue)}</p>{/if}
{/snippet}

{#each groups as { name, members }, index (index)}
  {@render tie(
    `${name}: ${counted(members.length, project.words.part)}`,
    members.map(({ part }) => part),
    project.issueAt('groups', index),
    () => project.editJob('Ungroup', { groups: unlessEmpty(groups.toSpliced(index, 1)) }),
  )}
{/each}
{#each symmetries as pair, index (index)}
  {@render tie(pair.parts.join(' mirrors '), pair.parts, project.issueAt('symmetries', index), () =>
    project.editJob('Release symmetry', { symmetries: unlessEmpty(symmetries.toSpliced(index, 1)) }),
  )}
  <ValueInput
    label="Mirror line at {pair.axis}"
    placeholder="anywhere"
    codec={lengthCodec(coordinate.optional(), unit)}
    value={pair.at}
    oncommit={(at) =>
      project.editJob('Move mirror line', { symmetries: symmetries.with(index, { ...pair, at }) })}
  />
{/each}

<style>
  .grow {
    justify-content: flex-start;
    padding-left: 0;
  }
</style>
