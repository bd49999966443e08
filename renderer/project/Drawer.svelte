<!-- The tables below the canvas. -->
<script lang="ts">
  import { Tabs } from 'bits-ui';
  import { partCount } from '../../engine/model/job.ts';
  import ExplorePanel from '../chip/ExplorePanel.svelte';
  import NetsPanel from '../chip/NetsPanel.svelte';
  import PadsPanel from '../chip/PadsPanel.svelte';
  import AssembliesPanel from '../cutting/AssembliesPanel.svelte';
  import PlanPanel from '../cutting/PlanPanel.svelte';
  import QuotePanel from '../cutting/QuotePanel.svelte';
  import StockPanel from '../cutting/StockPanel.svelte';
  import TotalsPanel from '../cutting/TotalsPanel.svelte';
  import RunsPanel from '../runs/RunsPanel.svelte';
  import type { DrawerTab, OpenProject } from '../state/open-project.svelte.ts';
  import { formatNumber } from '../text/format.ts';
  import PartsPanel from './PartsPanel.svelte';
  import ProblemsPanel from './ProblemsPanel.svelte';

  const { project }: { project: OpenProject } = $props();
  const { goal } = $derived(project.job);
  const problemCount = $derived(project.faults.length + (project.layout?.unplaced.length ?? 0));

  type Tab = readonly [value: DrawerTab, label: string, count?: number];
  const tabs: readonly Tab[] = $derived([
    ['parts', project.words.parts, partCount(project.job)],
    ...(goal.kind === 'sheets'
      ? ([
          ['assemblies', 'Assemblies'],
          ['stock', 'Stock', goal.stock.length],
          ['plan', 'Cuts'],
          ['totals', 'Totals'],
          ['quote', 'Quote'],
        ] as const)
      : []),
    ...(project.kind === 'chip'
      ? ([
          ['nets', 'Nets', project.job.nets?.length],
          ['pads', 'Pads', project.job.pads?.length],
          ['explore', 'Explore'],
        ] as const)
      : []),
    ['runs', 'Runs', project.runs.length],
    ['problems', 'Problems', problemCount],
  ]);
  const shown = $derived(tabs.some(([value]) => value === project.tab) ? project.tab : 'parts');
</script>

<Tabs.Root class="tabs" bind:value={() => shown, (value) => (project.tab = value as DrawerTab)}>
  <Tabs.List aria-label="Tables">
    {#each tabs as [value, label, count] (value)}
      <Tabs.Trigger {value}>
        {label}
        {#if count}<span
            class={['badge', value === 'problems' && (project.isExcused ? 'warning' : 'danger')]}
          >
            {formatNumber(count)}
          </span>{/if}
      </Tabs.Trigger>
    {/each}
  </Tabs.List>
  {#each tabs as [value] (value)}
    <Tabs.Content {value} tabindex={-1}>
      {#if value === 'parts'}
        <PartsPanel {project} />
      {:else if value === 'stock' && goal.kind === 'sheets'}
        <StockPanel {project} stock={goal.stock} />
      {:else if value === shown}
        {@const Panel =
          {
            nets: NetsPanel,
            pads: PadsPanel,
            explore: ExplorePanel,
            plan: PlanPanel,
            totals: TotalsPanel,
            quote: QuotePanel,
            assemblies: AssembliesPanel,
            runs: RunsPanel,
          }[value as string] ?? ProblemsPanel}
        <Panel {project} />
      {/if}
    </Tabs.Content>
  {/each}
</Tabs.Root>

<style>
  :global {
    .tabs {
      display: grid;
      grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
      height: 100%;
    }
    .tabs > [role='tablist'] {
      display: flex;
      padding: 0 4px;
      flex-wrap: wrap;
      container-type: inline-size;
      background: var(--surface-panel);
      box-shadow: inset 0 -1px var(--border);
    }
    .tabs > [role='tablist'] > button {
      height: 34px;
      padding: 0 clamp(6px, 2vw - 15px, 12px);
      border: 0;
      border-radius: 0;
      outline-offset: -2px;
      background-color: transparent;
      color: var(--text-muted);
      font-weight: 600;
    }
    .tabs > [role='tablist'] > [aria-selected='true'] {
      box-shadow: inset 0 -2px var(--accent);
      color: var(--text);
    }
    @container (width < 680px) {
      .tabs > [role='tablist'] .badge:not(.danger, .warning) {
        position: absolute;
        clip-path: inset(50%);
      }
    }
    .tabs > [role='tabpanel'] {
      outline: 0;
    }
  }
</style>
