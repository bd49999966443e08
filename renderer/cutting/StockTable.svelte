<!-- An editable list of sheets and bars: a project's stock, or the inventory. -->
<script lang="ts" generics="Item extends Stock">
  import X from '@lucide/svelte/icons/x';
  import { isBar, materialKey } from '../../engine/model/cutting/stock.ts';
  import { size } from '../../engine/model/field-types.ts';
  import { stockSchema, type Stock } from '../../engine/model/job.ts';
  import type { Display } from '../../engine/model/shop/shown-length.ts';
  import { catalogueIn } from '../../engine/model/workshop/catalogue.ts';
  import { counted } from '../text/format.ts';
  import { lengthCodec, numberCodec, textCodec, type Codec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';
  import { workshop } from '../workshop/workshop.svelte.ts';
  import EdgesDialog from './EdgesDialog.svelte';
  import { STOCK_TITLES } from '../text/words.ts';

  interface Props {
    label: string;
    items: readonly Item[];
    displayOf: (item: Item) => Display;
    /** The trim of stock that has none of its own, in the item's unit. */
    marginOf: (item: Item) => number;
    /** To offer beside the catalogue's. */
    materials: readonly string[];
    issueOf?: (index: number, field: keyof Stock) => string | undefined;
    onchange: (item: Item, change: Partial<Stock>) => unknown;
    /** The change is for one of the item's sheets. */
    onsplit: (item: Item, change: Partial<Stock>) => unknown;
    onremove: (item: Item) => unknown;
  }

  const { label, items, displayOf, marginOf, materials, issueOf, onchange, onsplit, onremove }: Props =
    $props();
  const listId = $props.id();
  const { shape } = stockSchema;
  const offered = $derived([...workshop.materials.map(({ name }) => name), ...materials]);
  let edged: Item | undefined = $state.raw();

  type Field = 'name' | 'width' | 'height' | 'thickness' | 'material' | 'quantity' | 'cost';
  const sideCodec = (display: Display): Codec<number> => lengthCodec(size, display);
  const COLUMNS: readonly {
    field: Field;
    width: number;
    empty?: string;
    codec: (display: Display) => Codec<Stock[Field]>;
  }[] = [
    { field: 'name', width: 200, codec: () => textCodec(shape.name) },
    { field: 'width', width: 92, codec: sideCodec },
    { field: 'height', width: 92, codec: sideCodec },
    {
      field: 'thickness',
      width: 80,
      empty: 'any',
      codec: (display) => lengthCodec(shape.thickness, display),
    },
    { field: 'material', width: 150, empty: 'any', codec: () => textCodec(shape.material) },
    { field: 'quantity', width: 70, empty: 'no limit', codec: () => numberCodec(shape.quantity) },
    { field: 'cost', width: 66, empty: '–', codec: () => numberCodec(shape.cost) },
  ];

  /** A material that is known keeps its spelling, and brings its thickness if it has only one. */
  function setMaterial(item: Item, typed: string | undefined): unknown {
    const isMeant = (name: string): boolean => materialKey(name) === materialKey(typed);
    const listed = catalogueIn(displayOf(item).unit, workshop).materials.filter(({ name }) => isMeant(name));
    const thickness = item.thickness ?? (listed.length === 1 ? listed[0].thickness : undefined);
    const isCorrection = isMeant(item.material ?? '');
    return onchange(item, { material: isCorrection ? typed : (offered.find(isMeant) ?? typed), thickness });
  }

  function edgesText(item: Stock): string {
    const trim = item.trim && (item.trim.some(Boolean) ? 'Own trim' : 'Clean');
    return item.defects?.length ? counted(item.defects.length, 'defect') : (trim ?? 'Usual');
  }
</script>

<datalist id={listId}>
  {#each new Set(offered) as material (material)}<option value={material}></option>{/each}
</datalist>
<table class="data-table" aria-label={label}>
  <thead>
    <tr>
      {#each COLUMNS as { field, width, codec } (field)}
        <th
          class:number={codec({ unit: 'none' }).isNumeric}
          style:min-width="{width}px"
          style:width="{width}px"
        >
          {STOCK_TITLES[field]}
        </th>
      {/each}
      <th class="snug">Edges</th><th class="snug">Offcut</th>
      <th class="snug"><span class="visually-hidden">Actions</span></th>
    </tr>
  </thead>
  <tbody>
    {#each items as item, index (index)}
      {@const edgeIssue = issueOf?.(index, 'trim') ?? issueOf?.(index, 'defects')}
      <tr>
        {#each COLUMNS as { field: column, empty, codec } (column)}
          {@const field = column === 'width' && isBar(item) ? 'length' : column}
          {#if field === 'height' && isBar(item)}
            <td class="number muted">bar</td>
          {:else}
            <td>
              <ValueInput
                bare
                label="{STOCK_TITLES[field]} of {item.name}"
                placeholder={empty}
                list={field === 'material' ? listId : undefined}
                codec={codec(displayOf(item))}
                value={item[field]}
                issue={issueOf?.(index, field)}
                oncommit={(value) =>
                  field === 'material'
                    ? setMaterial(item, value?.toString())
                    : onchange(item, { [field]: value })}
              />
            </td>
          {/if}
        {/each}
        <td>
          <button
            class="quiet"
            class:danger={edgeIssue}
            title={edgeIssue ?? 'The trim of each edge, and defects'}
            aria-label="Edges and defects of {item.name}"
            onclick={() => (edged = item)}
          >
            {edgesText(item)}…
          </button>
        </td>
        <td>
          <input
            type="checkbox"
            aria-label="{item.name} is an offcut"
            bind:checked={() => item.offcut ?? false, (isOn) => onchange(item, { offcut: isOn || undefined })}
          />
        </td>
        <td>
          <button class="icon" aria-label="Remove {item.name}" onclick={() => onremove(item)}><X /></button>
        </td>
      </tr>
    {/each}
  </tbody>
</table>
{#if edged}
  {@const item = edged}
  <EdgesDialog
    {item}
    display={displayOf(item)}
    margin={marginOf(item)}
    onsave={(change, forOne) => (forOne ? onsplit : onchange)(item, change)}
    onclose={() => (edged = undefined)}
  />
{/if}

<style>
  [type='checkbox'] {
    display: block;
    margin: auto;
  }
</style>
