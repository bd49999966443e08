<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import Play from '@lucide/svelte/icons/play';
  import type { Example, ProjectKind } from '../../electron/api/index.ts';
  import { client } from '../state/client.ts';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { counted, formatMoment } from '../text/format.ts';
  import { KINDS, UNIT_NAMES, WORDS } from '../text/words.ts';
  import { actionOf } from './commands.ts';
  import { KIND_ICONS } from './kind-icons.ts';

  const EXAMPLE_SECONDS = 3;
  const MAX_RECENT = 3;
  const recent = $derived(
    workspace.projects.toSorted((a, b) => b.openedAt - a.openedAt).slice(0, MAX_RECENT),
  );

  async function tryExample({ id }: Example): Promise<void> {
    const project = await workspace.showProject(await client.call('openExample', { id }));
    await project.pack('pack', EXAMPLE_SECONDS);
  }

  const examplesOf = (kind: ProjectKind): Example[] =>
    workspace.examples.filter((example) => example.kind === kind);
</script>

<main class="scroller">
  <div class="sheet">
    <div class="row brand">
      <img src={new URL('../icon.svg', import.meta.url).href} alt="" width="40" height="40" />
      <div>
        <h1>Inlay</h1>
        <p class="muted">Tight layouts for sheets, dies and anything else with square corners.</p>
      </div>
    </div>

    <h2 class="caption">Start a project</h2>
    <div class="columns">
      {#each KINDS as kind (kind)}
        {@const Icon = KIND_ICONS[kind]}
        <button class="card kind" onclick={() => dialogs.open({ type: 'new-project', kind })}>
          <Icon /><span>
            <strong>{WORDS[kind].title}</strong><span class="hint">{WORDS[kind].purpose}</span>
          </span>
        </button>
      {/each}
    </div>
    <button class="card import" onclick={actionOf('import')}>
      <FileUp />
      <span>
        <strong>Import files…</strong>
        <span class="hint">
          Or drop them on this window: a parts list (CSV, XLSX), LEF, DEF and Verilog, Bookshelf, or an Inlay
          project.
        </span>
      </span>
    </button>

    <h2 class="caption">Try an example</h2>
    <div class="columns">
      {#each KINDS as kind (kind)}
        <div class="examples">
          {#each examplesOf(kind) as example (example.id)}
            <button class="card" onclick={() => tryExample(example)}>
              <Play />
              <span>
                <strong>{example.name}</strong>
                <span class="hint">
                  {counted(example.partCount, WORDS[kind].part)} · {UNIT_NAMES[example.unit].toLowerCase()}
                </span>
              </span>
            </button>
          {/each}
        </div>
      {/each}
    </div>

    {#if recent.length > 0}
      <h2 class="caption">Recent</h2>
      <div class="columns">
        {#each recent as { id, kind, name, partCount, changedAt } (id)}
          {@const Icon = KIND_ICONS[kind]}
          <button class="card" onclick={() => workspace.openProject(id)}>
            <Icon />
            <span class="grow">
              <strong class="clipped">{name}</strong>
              <span class="hint">{counted(partCount, WORDS[kind].part)} · {formatMoment(changedAt)}</span>
            </span>
          </button>
        {/each}
      </div>
    {/if}
  </div>
</main>

<style>
  main {
    display: flex;
    flex: 1;
  }
  .sheet {
    display: grid;
    gap: 10px;
    width: 860px;
    margin: auto;
    padding: 24px 24px 48px;
  }
  .brand {
    gap: 14px;
  }
  h1 {
    font-size: 24px;
    font-weight: 600;
    line-height: 1.2;
  }
  h2 {
    margin-top: 18px;
  }
  .columns {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 10px;
  }
  .examples {
    display: grid;
    align-content: start;
    gap: 10px;
  }
  .card {
    gap: 14px;
    padding-inline: 16px;
  }
  .card :global(svg) {
    color: var(--accent);
  }
  .kind,
  .import {
    padding-block: 16px;
  }
  :is(.kind, .import) :global(svg) {
    width: 24px;
    height: 24px;
  }
  .import {
    border: 1px dashed var(--border-strong);
    background-color: var(--surface-panel);
  }
</style>
