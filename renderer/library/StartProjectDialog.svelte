<!-- Makes a project of a library's modules: one of each, and each assembly once. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Module, ProjectKind } from '../../electron/api/index.ts';
  import { name as nameSchema } from '../../engine/model/field-types.ts';
  import { client } from '../state/client.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { counted, freeName } from '../text/format.ts';
  import { KINDS, WORDS } from '../text/words.ts';
  import Choice from '../ui/Choice.svelte';
  import { textCodec } from '../ui/codecs.ts';
  import Dialog from '../ui/Dialog.svelte';
  import ValueInput from '../ui/ValueInput.svelte';
  import { assembliesIn } from './module-search.ts';

  const { title, modules, onclose }: { title: string; modules: readonly Module[]; onclose: () => void } =
    $props();
  let name = $state(untrack(() => freeName(title, workspace.projects)));
  let kind = $state(untrack(likelyKind));

  function likelyKind(): ProjectKind {
    if (modules.some(({ part, unit }) => part.macro ?? part.area ?? (unit === 'um' || unit === 'nm')))
      return 'chip';
    return modules.some(({ part }) => part.material ?? part.assembly ?? part.length ?? part.banding)
      ? 'cutting'
      : 'general';
  }

  async function create(): Promise<void> {
    const { id } = await client.call('createProject', { name, kind, unit: modules[0].unit });
    await client.call('addModulesToProject', {
      projectId: id,
      modules: modules.filter(({ part }) => !part.assembly).map((module) => ({ id: module.id, quantity: 1 })),
      assemblies: assembliesIn(modules).map((one) => ({
        libraryId: one.libraryId,
        name: one.name,
        quantity: 1,
      })),
    });
    // Opening the project takes this page, and the dialog, away.
    await workspace.openProject(id);
  }
</script>

<Dialog title="New project from {counted(modules.length, 'module')}" onsubmit={create} {onclose}>
  <div class="stacked fields">
    <ValueInput label="Name" codec={textCodec(nameSchema)} value={name} oncommit={(to) => (name = to)} />
    <Choice
      label="Kind"
      value={kind}
      options={KINDS.map((one) => [one, WORDS[one].title] as const)}
      onchoose={(chosen) => (kind = chosen)}
    />
  </div>
  {#snippet actions()}<button class="primary">Create</button>{/snippet}
</Dialog>

<style>
  .fields {
    --field-width: 260px;
    gap: 8px;
  }
</style>
