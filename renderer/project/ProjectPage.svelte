<script lang="ts">
  import Inspector from '../inspector/Inspector.svelte';
  import CompareRuns from '../runs/CompareRuns.svelte';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { preferences } from '../state/preferences.svelte.ts';
  import Splitter from '../ui/Splitter.svelte';
  import { collectUnreadable } from '../ui/unreadable.ts';
  import Drawer from './Drawer.svelte';
  import ProjectBanners from './ProjectBanners.svelte';
  import Stage from './Stage.svelte';

  const props: { project: OpenProject } = $props();
  // Read once: the page is made anew for each project, and tidies up after the one that it showed.
  // svelte-ignore state_referenced_locally
  const { project } = props;
  collectUnreadable(project.unreadable);

  const TABS_HEIGHT = 35;
  const MIN_STAGE_HEIGHT = 160;
  let pageHeight = $state(window.innerHeight);
  /** The share of the page that the tables take while the user types in them, or writes a quote. */
  const WORKING_SHARE = 0.6;
  /** Set by the splitter, which has the last word for as long as the page is open. */
  let draggedHeight: number | undefined = $state();
  const hasDrawing = $derived(Boolean(project.layout ?? project.live ?? project.canvas));
  // A run, or another tab, ends the typing.
  let isTyping = $derived((void project.live, void project.tab, false));
  const max = $derived(Math.max(TABS_HEIGHT, pageHeight - MIN_STAGE_HEIGHT));
  const fittingHeight = $derived.by(() => {
    if (!hasDrawing) return max;
    const needsRoom = project.kind === 'cutting' && (isTyping || project.tab === 'quote');
    return Math.max(preferences.values.drawerHeight, needsRoom ? Math.round(WORKING_SHARE * pageHeight) : 0);
  });
  const height = $derived(Math.min(draggedHeight ?? fittingHeight, max));

  function onresize(wanted: number, isFinal: boolean): void {
    draggedHeight = wanted;
    if (isFinal && hasDrawing) preferences.set('drawerHeight', wanted);
  }

  /** Nothing moves on a press of the pointer, which may begin a drag or a double click. */
  function followWork({ type, target }: Event): void {
    if (!(target instanceof Element)) return;
    if (type === 'input' && target.closest('.parts-table')) isTyping = true;
    else if (type === 'click' && target.closest('.stage')) isTyping = false;
  }
</script>

<svelte:document oninput={followWork} onclick={followWork} />

<main bind:clientHeight={pageHeight}>
  <ProjectBanners {project} />
  {#if project.compared}
    <CompareRuns {project} runs={project.compared} />
  {:else}
    <Stage {project} />
    <Splitter label="Height of the tables" {height} min={TABS_HEIGHT} {max} {onresize} />
  {/if}
  <!-- Hidden rather than removed, since the tables hold text that could not be read. -->
  <div class="drawer" style:height="{height}px" hidden={project.compared !== undefined}>
    <Drawer {project} />
  </div>
</main>
<Inspector {project} />

<style>
  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  .drawer {
    flex: none;
    overflow: hidden;
  }
</style>
