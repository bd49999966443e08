<!-- The canvas, or what to do next while there is nothing to draw. -->
<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import LayoutDashboard from '@lucide/svelte/icons/layout-dashboard';
  import type { Job } from '../../engine/model/job.ts';
  import LayoutCanvas from '../canvas/LayoutCanvas.svelte';
  import type { LayoutEdit } from '../canvas/props.ts';
  import { startDie } from '../chip/edit-die.ts';
  import BarsView from '../cutting/BarsView.svelte';
  import { chooseAndImport } from '../importing/import-files.ts';
  import { shortcutText } from '../shell/shortcut.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';

  const { project }: { project: OpenProject } = $props();
  const job = $derived(project.drawableJob);
  const parts = $derived(project.words.parts.toLowerCase());
  const isChip = $derived(project.kind === 'chip');

  /** The canvas never saw the unfinished parts, so they go back in. */
  function withUnfinishedParts(edited: Job): Job {
    const unfinished =
      job === project.job ? [] : project.job.parts.filter((part) => !job.parts.includes(part));
    return { ...edited, parts: [...edited.parts, ...unfinished] };
  }

  function onedit({ label, layout, job: edited, droppedSheet = Infinity }: LayoutEdit): void {
    const keptSheets = project.document.content.keptSheets
      .filter((sheet) => sheet !== droppedSheet)
      .map((sheet) => (sheet > droppedSheet ? sheet - 1 : sheet));
    project.document.edit(label, {
      ...(layout && { layout }),
      keptSheets,
      ...(edited !== job && { job: withUnfinishedParts(edited) }),
    });
  }
</script>

<div class="stage">
  {#if project.job.parts.length === 0 && !(isChip && job.goal.kind === 'outline')}
    <EmptyState
      icon={FileUp}
      title="No {parts} yet"
      hint={project.kind === 'chip'
        ? 'Drop LEF, DEF, Verilog or Bookshelf files on the window, take macros from a library, or type them in the table below.'
        : 'Drop a parts list on the window, paste rows from a spreadsheet into the table below, or type them there.'}
    >
      <button onclick={() => chooseAndImport('import', 'project')}>Import {parts}…</button>
      {#if isChip}<button onclick={() => startDie(project)}>Draw the die</button>{/if}
    </EmptyState>
  {:else if project.layout || job.goal.kind === 'outline'}
    {@const { layout } = project}
    {#if !layout?.bars?.length || layout.sheets.length > 0}
      <div class="canvas">
        <LayoutCanvas
          bind:this={project.canvas}
          {job}
          layout={project.layout}
          kind={project.kind}
          logic={project.logic}
          selection={project.selection}
          cutStep={project.tab === 'plan' ? project.cutStep : undefined}
          isExcused={project.isExcused}
          readonly={project.live !== undefined}
          viewKey={project.live ? 'live' : (project.document.content.runId ?? 0)}
          onselect={(selection) => (project.selection = selection)}
          {onedit}
        />
      </div>
    {/if}
    {#if layout?.bars?.length}<BarsView {project} {layout} />{/if}
  {:else if project.live}
    <EmptyState icon={LayoutDashboard} title="Packing…" hint="The first layout is on its way." />
  {:else}
    <EmptyState
      icon={LayoutDashboard}
      title="No layout yet"
      hint="Check the goal on the right, then press Pack ({shortcutText('CmdOrCtrl+Enter')})."
    >
      {#if isChip}<button onclick={() => startDie(project)}>Draw the die</button>{/if}
    </EmptyState>
  {/if}
</div>

<style>
  .stage {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: hidden;
    container-type: size;
    background: var(--surface-sunken);
  }
  .canvas {
    flex: 1;
    min-height: 0;
  }
  /* Until there is something to draw, the tables have the room. */
  @container (height < 220px) {
    .stage :global(.empty .mark) {
      display: none;
    }
  }
</style>
