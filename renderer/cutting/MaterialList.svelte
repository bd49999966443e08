<!-- The groups that are planned apart, and whether each has stock. -->
<script lang="ts">
  import { materialGroups, type MaterialGroup } from '../../engine/model/cutting/groups.ts';
  import type { Stock } from '../../engine/model/job.ts';
  import { catalogueIn } from '../../engine/model/workshop/catalogue.ts';
  import { missingStock, serves } from '../../engine/model/workshop/job-supplies.ts';
  import { inventory } from '../state/inventory.svelte.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { counted } from '../text/format.ts';
  import { workshop } from '../workshop/workshop.svelte.ts';
  import { sameStock, stockFromInventory, takeFromInventory } from './inventory-actions.ts';
  import { newBar, newSheet, stockSizeText, storeStock } from './stock.ts';

  const { project, stock }: { project: OpenProject; stock: readonly Stock[] } = $props();
  const MAX_SHOWN = 20;
  const { job } = $derived(project);
  const groups = $derived(materialGroups(job));

  // Once the plan is cut, the shelf differs by that very plan.
  const isCut = $derived(inventory.cuts.some(({ projectId }) => projectId === project.id));
  const isShelfDifferent = $derived(
    groups.length > 0 && !isCut && !sameStock(stock, stockFromInventory(job, stock)),
  );
  void inventory.refresh();

  function stockText(items: readonly Stock[]): string {
    const whole = items.filter(({ offcut }) => !offcut);
    const offcuts = items.length - whole.length;
    return [
      whole.length === 1 ? stockSizeText(whole[0], job) : whole.length > 1 && counted(whole.length, 'size'),
      offcuts > 0 && counted(offcuts, 'offcut'),
    ]
      .filter(Boolean)
      .join(', ');
  }

  function addStock(group: MaterialGroup): void {
    const { label, material, thickness, linear } = group;
    const listed = missingStock(job, [group], catalogueIn(job.unit, workshop).materials);
    const usual = { ...(linear ? newBar : newSheet)(stock, job.unit, label), material, thickness };
    storeStock(project, 'Add stock', [...stock, ...(listed.length > 0 ? listed : [usual])]);
    project.tab = 'stock';
  }
</script>

<ul class="plain-list stacked" aria-label="Materials">
  {#each groups.slice(0, MAX_SHOWN) as group, index (index)}
    {@const sheets = stock.filter((item) => serves(item, group))}
    <li>
      <button
        class="card"
        title={sheets.length > 0 ? 'Edit the stock' : 'Add stock of this material'}
        onclick={() => (sheets.length > 0 ? (project.tab = 'stock') : addStock(group))}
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
  {#if groups.length > MAX_SHOWN}<li class="hint">
      And {groups.length - MAX_SHOWN} more, under Totals.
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
