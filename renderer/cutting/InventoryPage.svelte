<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import Layers from '@lucide/svelte/icons/layers';
  import Plus from '@lucide/svelte/icons/plus';
  import type { StockItem } from '../../electron/api/index.ts';
  import type { Stock } from '../../engine/model/job.ts';
  import { materialLabel } from '../../engine/model/workshop/catalogue.ts';
  import { stockOfMaterial } from '../../engine/model/workshop/job-supplies.ts';
  import { commonBar, commonSheet, defaultsIn, type Material } from '../../engine/model/workshop/workshop.ts';
  import { chooseAndImport } from '../importing/import-files.ts';
  import { client } from '../state/client.ts';
  import { inventory, stockContent } from '../state/inventory.svelte.ts';
  import { formatMoment } from '../text/format.ts';
  import { unitOptions, WORDS } from '../text/words.ts';
  import Choice from '../ui/Choice.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Menu from '../ui/Menu.svelte';
  import Page from '../ui/Page.svelte';
  import { workshop } from '../workshop/workshop.svelte.ts';
  import { cutText } from './inventory-actions.ts';
  import { newBar, newSheet, splitOne } from './stock.ts';
  import StockTable from './StockTable.svelte';

  // In the order of their making, so that a row stays where it is while it is edited.
  const items = $derived(inventory.items.toSorted((a, b) => a.id - b.id));
  let unit = $state(inventory.items.at(-1)?.unit ?? workshop.unit);

  function add(label: string, stock: Stock): Promise<void> {
    return inventory.change(label, { after: { ...stock, quantity: 1, unit } });
  }

  function addMaterial(material: Material): Promise<void> {
    const fresh = stockOfMaterial(material).filter(({ name }) => !items.some((item) => item.name === name));
    const save = (stock: Stock): Promise<StockItem> =>
      client.call('saveStock', { item: { ...stock, quantity: 1, unit: material.unit } });
    return inventory.apply(`Add ${material.name}`, () => Promise.all(fresh.map(save)));
  }

  function onsplit(item: StockItem, change: Partial<Stock>): Promise<void> {
    const [rest, one] = splitOne(stockContent(item), change, items);
    return inventory.apply(`Mark defects of "${item.name}"`, async () => [
      await client.call('saveStock', { item: one }),
      await client.call('saveStock', { id: item.id, item: rest }),
    ]);
  }
</script>

<Page title="Stock inventory">
  {#snippet actions()}
    <button onclick={() => chooseAndImport('stock', 'inventory')}><FileUp />Import…</button>
    <Choice
      bare
      label="Unit of new sheets"
      value={unit}
      options={unitOptions([...WORDS.cutting.units, unit])}
      onchoose={(chosen) => (unit = chosen)}
    />
    {#if workshop.materials.length > 0}
      <Menu
        label="Add from the catalogue"
        class=""
        entries={workshop.materials.map((one) => ({
          label: materialLabel(one),
          run: () => addMaterial(one),
        }))}
      >
        <Plus />From catalogue
      </Menu>
    {/if}
    <button onclick={() => add('Add sheet', { ...newSheet(items, unit), ...commonSheet(unit) })}>
      <Plus />Add sheet
    </button>
    <button onclick={() => add('Add bar', { ...newBar(items, unit), ...commonBar(unit) })}>
      <Plus />Add bar
    </button>
  {/snippet}
  {#if items.length > 0}
    <p class="muted">New cutting plans start with this stock, and use its offcuts first.</p>
    <div class="scroller framed">
      <StockTable
        label="Inventory"
        {items}
        displayOf={(item) => defaultsIn(item.unit, workshop.defaults)}
        marginOf={(item) => defaultsIn(item.unit, workshop.defaults).margin ?? 0}
        {onsplit}
        materials={items.flatMap(({ material }) => material || [])}
        onchange={({ id }, change) => inventory.edit(id, change)}
        onremove={(item) => inventory.change(`Remove "${item.name}"`, { before: stockContent(item) })}
      />
    </div>
  {:else}
    <EmptyState
      icon={Layers}
      title="Nothing on the shelf"
      hint="List the sheets and bars that you have. Marking a plan as cut deducts its sheets and adds its offcuts, which the next plan uses first."
    />
  {/if}
  {#if inventory.cuts.length > 0}
    <h2 class="caption">Plans that were cut</h2>
    <div class="scroller framed cuts">
      <table class="data-table" aria-label="Plans that were cut">
        <thead>
          <tr>
            <th>Project</th><th>When</th><th>Change</th><th class="snug">
              <span class="visually-hidden">Actions</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {#each inventory.cuts as cut (cut.id)}
            <tr>
              <th scope="row">{cut.projectName}</th>
              <td>{formatMoment(cut.cutAt)}</td>
              <td class="wrapped">{cutText(cut)}</td>
              <td><button class="quiet" onclick={() => inventory.undoCut(cut)}>Undo cut</button></td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  {/if}
</Page>

<style>
  h2 {
    margin-top: 8px;
  }
  .cuts {
    flex: none;
    max-height: 30%;
  }
</style>
