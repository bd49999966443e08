<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import FileUp from '@lucide/svelte/icons/file-up';
  import Layers from '@lucide/svelte/icons/layers';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Stock } from '../../engine/model/job.ts';
  import { chooseAndImport } from '../importing/import-files.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import { ownOffcuts, putInInventory, takeFromInventory } from './inventory-actions.ts';
  import Menu from '../ui/Menu.svelte';
  import { changeStock, newBar, newSheet, splitOne, storeStock } from './stock.ts';
  import { catalogueEntries } from './catalogue-actions.ts';
  import StockTable from './StockTable.svelte';

  const { project, stock }: { project: OpenProject; stock: readonly Stock[] } = $props();
  const { job } = $derived(project);

  const own = $derived(ownOffcuts(project.id));

  function onsplit(item: Stock, change: Partial<Stock>): void {
    const parted = stock.flatMap((other) => (other === item ? splitOne(item, change, stock) : other));
    storeStock(project, `Mark defects of "${item.name}"`, parted);
  }
</script>

<fieldset disabled={project.live !== undefined}>
  <div class="bar">
    <button
      class="quiet"
      onclick={() => storeStock(project, 'Add sheet', [...stock, newSheet(stock, job.unit)])}
    >
      <Plus />Add sheet
    </button>
    <button class="quiet" onclick={() => storeStock(project, 'Add bar', [...stock, newBar(stock, job.unit)])}>
      <Plus />Add bar
    </button>
    <span class="grow"></span>
    <button class="quiet" onclick={() => chooseAndImport('stock', 'stock')}><FileUp />Import…</button>
    <Menu label="Catalogue" class="quiet" entries={catalogueEntries(project)}><BookOpen />Catalogue</Menu>
    <Menu
      label="Inventory"
      class="quiet"
      entries={[
        { label: 'Take stock from the inventory', run: () => takeFromInventory(project, stock) },
        ...(own.size > 0
          ? [
              {
                label: "Take this project's own offcuts too",
                run: () => takeFromInventory(project, stock, true),
              },
            ]
          : []),
        {
          label: 'Add these sheets to the inventory',
          disabled: stock.length === 0,
          run: () => putInInventory(stock, job.unit),
        },
      ]}
    >
      <Layers />Inventory
    </Menu>
  </div>
  {#if stock.length > 0}
    <div class="scroller">
      <StockTable
        label="Stock"
        items={stock}
        displayOf={() => job}
        marginOf={() => job.margin ?? 0}
        materials={[...new Set(job.parts.map(({ material }) => material))].flatMap(
          (material) => material || [],
        )}
        issueOf={(index, field) => project.issueAt('goal', 'stock', index, field)}
        onchange={(item, change) => changeStock(project, stock, item, change)}
        {onsplit}
        onremove={(item) =>
          storeStock(
            project,
            `Remove "${item.name}"`,
            stock.filter((other) => other !== item),
          )}
      />
      <p class="hint">The grain runs along the length.</p>
    </div>
  {:else}
    <EmptyState title="No stock" hint="Add at least one sheet or bar to cut from." />
  {/if}
</fieldset>

<style>
  fieldset {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .hint {
    padding: 6px 10px;
  }
</style>
