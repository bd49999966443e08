<!-- The groups that are planned apart, and whether each has stock. -->
<script lang="ts">
  import { materialGroups, type MaterialGroup } from '../../engine/model/cutting/groups.ts';
  import { stockSize } from '../../engine/model/cutting/stock.ts';
  import type { Stock } from '../../engine/model/job.ts';
  import { inventory } from '../state/inventory.svelte.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { counted, formatSize } from '../text/format.ts';
  import { sameStock, stockFromInventory, takeFromInventory } from './inventory-actions.ts';
  import { newSheet, serves, storeStock } from './stock.ts';

  const { project, stock }: { project: OpenProject; stock: readonly Stock[] } = $props();
  const MOST_SHOWN = 20;
  const { job } = $derived(project);
  const groups = $derived(materialGroups(job));

  const isShelfDifferent = $derived(groups.length > 0 && !sameStock(stock, stockFromInventory(job, stock)));
  void inventory.refresh();

  function stockText(sheets: readonly Stock[]): string {
    const whole = sheets.filter(({ offcut }) => !offcut);
    const offcuts = sheets.length - whole.length;
    return [
      whole.length === 1
        ? formatSize(stockSize(whole[0]), job.unit)
        : whole.length > 1 && counted(whole.length, 'size'),
      offcuts > 0 && counted(offcuts, 'offcut'),
    ]
      .filter(Boolean)
      .join(', ');
  }

  function addSheet({ label, material, thickness }: MaterialGroup): void {
    storeStock(project, 'Add sheet', [
      ...stock,
      { ...newSheet(stock, job.unit, label), material, thickness },
    ]);
    project.tab = 'stock';
  }
</script>

<ul class="plain-list stacked" aria-label="Materials">
  {#each groups.slice(0, MOST_SHOWN) as group, index (index)}
    {@const sheets = stock.filter((item) => serves(item, group))}
    <li>
      <button
        class="card"
        title={sheets.length > 0 ? 'Edit the stock' : 'Add a sheet of this material'}
        onclick={() => (sheets.length > 0 ? (project.tab = 'stock') : addSheet(group))}
      >
        <span class="grow">
          <strong class="clipped">{group.label}</strong>
          <span class="hint">
            {counted(group.partCount, 'part')}{sheets.length > 0 ? ` from ${stockText(sheets)}` : ''}
          </span>
        </span>
        {#if sheets.length === 0}<span class="badge warning">Add stock</span>{/if}
      </button>
    </li>
  {/each}
  {#if groups.length > MOST_SHOWN}<li class="hint">
      And {groups.length - MOST_SHOWN} more, under Totals.
    </li>{/if}
</ul>
{#if isShelfDifferent}
  <div class="row">
    <span class="hint grow">The inventory has other stock.</span>
    <button aria-label="Use the inventory's stock" onclick={() => takeFromInventory(project, stock)}>
      Use it
    </button>
  </div>
{/if}

<style>
  ul {
    grid-template-columns: minmax(0, 1fr);
  }
  .card {
    width: 100%;
    padding: 4px 8px;
    border-radius: var(--radius);
    line-height: 1.25;
  }
</style>
