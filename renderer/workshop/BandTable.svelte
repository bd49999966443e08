<!-- The catalogue's edge bands. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { priceRunOf } from '../../engine/model/workshop/job-supplies.ts';
  import { bandSchema, type CatalogueBand } from '../../engine/model/workshop/workshop.ts';
  import { freeName } from '../text/format.ts';
  import { lengthCodec, numberCodec, textCodec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';
  import { workshop } from './workshop.svelte.ts';

  const { shape } = bandSchema;
  const currency = $derived(workshop.defaults?.quote?.currency ?? '');

  const editList = (label: string, change: (bands: CatalogueBand[]) => CatalogueBand[]): Promise<void> =>
    workshop.edit(label, ({ bands }) => ({ bands: change(bands) }));

  const edit = (index: number, change: Partial<CatalogueBand>): Promise<void> =>
    editList(`Change "${workshop.bands[index].name}"`, (all) =>
      all.with(index, { ...all[index], ...change }),
    );
</script>

<div class="row">
  <h2 class="caption grow">Edge bands</h2>
  <button
    onclick={() =>
      editList('Add band', (all) => [...all, { name: freeName('Band', all), unit: workshop.unit }])}
  >
    <Plus />Add band
  </button>
</div>
{#if workshop.bands.length > 0}
  <table class="data-table framed" aria-label="Edge bands">
    <thead>
      <tr>
        <th class="name">Name</th><th class="number">Thickness</th>
        <th class="number" title="Extra band for each edge, both ends together">Overhang</th><th
          class="number"
        >
          Price
        </th>
        <th class="snug"><span class="visually-hidden">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      {#each workshop.bands as band, index (index)}
        {@const { name, unit } = band}
        <tr>
          <td>
            <ValueInput
              bare
              label="Name of {name}"
              codec={textCodec(shape.name)}
              value={name}
              oncommit={(to) => edit(index, { name: to })}
            />
          </td>
          <td>
            <ValueInput
              bare
              label="Thickness of {name}"
              placeholder="any"
              codec={lengthCodec(shape.thickness, unit)}
              value={band.thickness}
              oncommit={(thickness) => edit(index, { thickness })}
            />
          </td>
          <td>
            <ValueInput
              bare
              label="Overhang of {name}"
              placeholder="0"
              codec={lengthCodec(shape.overhang, unit)}
              value={band.overhang}
              oncommit={(overhang) => edit(index, { overhang })}
            />
          </td>
          <td>
            <ValueInput
              bare
              label="Price of {name}"
              placeholder="–"
              codec={numberCodec(shape.price, `${currency}/${priceRunOf(band)}`)}
              value={band.price}
              oncommit={(price) => edit(index, { price })}
            />
          </td>
          <td>
            <button
              class="icon"
              aria-label="Remove {name}"
              onclick={() => editList(`Remove "${name}"`, (all) => all.toSpliced(index, 1))}
            >
              <X />
            </button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
{:else}
  <p class="muted">Bands listed here are offered for each edge, and priced in the quote.</p>
{/if}

<style>
  .name {
    width: 40%;
  }
</style>
