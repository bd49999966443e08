<script lang="ts">
  import type { ProjectKind } from '../../electron/api/index.ts';
  import { LIMITS } from '../../engine/model/limits.ts';
  import { client } from '../state/client.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { freeName } from '../text/format.ts';
  import { KINDS, unitOptions, WORDS } from '../text/words.ts';
  import Choice from '../ui/Choice.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { workshop } from '../workshop/workshop.svelte.ts';

  const { firstKind, onclose }: { firstKind?: ProjectKind; onclose: () => void } = $props();
  let kind = $derived(firstKind ?? workspace.project?.kind ?? KINDS[0]);
  let unit = $derived(kind === 'cutting' ? workshop.unit : WORDS[kind].units[0]);
  let name = $state('');
  const fallbackName = $derived(freeName(WORDS[kind].title, workspace.projects));

  async function create(): Promise<void> {
    await workspace.showProject(
      await client.call('createProject', { name: name.trim() || fallbackName, kind, unit }),
    );
    onclose();
  }
</script>

<Dialog title="New project" width={460} onsubmit={create} {onclose}>
  <label class="stacked">
    Name<input placeholder={fallbackName} maxlength={LIMITS.nameLength} bind:value={name} />
  </label>
  <div class="stacked" role="radiogroup" aria-label="Kind of project">
    {#each KINDS as option (option)}
      <label class="card">
        <input type="radio" name="kind" value={option} bind:group={kind} />
        <span><strong>{WORDS[option].title}</strong><span class="hint">{WORDS[option].purpose}</span></span>
      </label>
    {/each}
  </div>
  <Choice
    label="Unit"
    value={unit}
    options={unitOptions(WORDS[kind].units)}
    onchoose={(chosen) => (unit = chosen)}
  />
  {#snippet actions()}<button class="primary">Create</button>{/snippet}
</Dialog>
