<!-- The catalogue's materials, each with a row for every size that it is sold in. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { size as side } from '../../engine/model/field-types.ts';
  import { stockSchema } from '../../engine/model/job.ts';
  import { materialLabel } from '../../engine/model/workshop/catalogue.ts';
  import {
    commonBar,
    commonSheet,
    materialSchema,
    type Material,
  } from '../../engine/model/workshop/workshop.ts';
  import { freeName } from '../text/format.ts';
  import { lengthCodec, numberCodec, textCodec } from '../ui/codecs.ts';
  import Menu from '../ui/Menu.svelte';
  import ValueInput from '../ui/ValueInput.svelte';
  import { workshop } from './workshop.svelte.ts';

  type Size = Material['sizes'][number];
  const { shape } = materialSchema;
  const priceCodec = $derived(numberCodec(stockSchema.shape.cost, workshop.defaults?.quote?.currency));

  const editList = (label: string, change: (materials: Material[]) => Material[]): Promise<void> =>
    workshop.edit(label, ({ materials }) => ({ materials: change(materials) }));

  function edit(index: number, change: (before: Material) => Partial<Material>): Promise<void> {
    return editList(`Change "${workshop.materials[index].name}"`, (all) =>
      all.with(index, { ...all[index], ...change(all[index]) }),
    );
  }

  const editSize = (index: number, at: number, change: Size): Promise<void> =>
    edit(index, ({ sizes }) => ({ sizes: sizes.with(at, { ...sizes[at], ...change }) }));

  function add(name: string, size: Size): Promise<void> {
    return editList('Add material', (all) => [
      ...all,
      { name: freeName(name, all), unit: workshop.unit, sizes: [size] },
    ]);
  }
</script>

<div class="row">
  <h2 class="caption grow">Materials</h2>
  <button onclick={() => add('Board', commonSheet(workshop.unit))}><Plus />Add board</button>
  <button onclick={() => add('Profile', commonBar(workshop.unit))}><Plus />Add bar material</button>
</div>
{#if workshop.materials.length > 0}
  <table class="data-table framed" aria-label="Materials">
    <thead>
      <tr>
        <th class="name">Name</th><th class="number">Thickness</th><th class="snug">Grain</th><th
          class="number"
        >
          Oversize
        </th>
        <th class="number">Length</th><th class="number">Width</th><th class="number">Price</th>
        <th class="snug"><span class="visually-hidden">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      {#each workshop.materials as material, index (index)}
        {@const { name, unit, sizes } = material}
        {@const title = materialLabel(material)}
        {#each sizes.length > 0 ? sizes : [undefined] as size, at (at)}
          {@const of = at > 0 ? `${title}, size ${at + 1}` : title}
          <tr>
            {#if at === 0}
              <td>
                <ValueInput
                  bare
                  label="Name of {of}"
                  codec={textCodec(shape.name)}
                  value={name}
                  oncommit={(to) => edit(index, () => ({ name: to }))}
                />
              </td>
              <td>
                <ValueInput
                  bare
                  label="Thickness of {of}"
                  placeholder="any"
                  codec={lengthCodec(shape.thickness, unit)}
                  value={material.thickness}
                  oncommit={(thickness) => edit(index, () => ({ thickness }))}
                />
              </td>
              <td>
                {#if !size?.length}
                  <input
                    type="checkbox"
                    aria-label="{of} has a grain"
                    bind:checked={
                      () => material.grain ?? false,
                      (isOn) => edit(index, () => ({ grain: isOn || undefined }))
                    }
                  />
                {/if}
              </td>
              <td>
                <ValueInput
                  bare
                  label="Oversize of {of}"
                  placeholder="0"
                  codec={lengthCodec(shape.oversize, unit)}
                  value={material.oversize}
                  oncommit={(oversize) => edit(index, () => ({ oversize }))}
                />
              </td>
            {:else}
              <td colspan="4" class="number muted">also in</td>
            {/if}
            {#if size}
              {@const long = size.length ? 'length' : 'width'}
              <td>
                <ValueInput
                  bare
                  label="Length of {of}"
                  codec={lengthCodec(side, unit)}
                  value={size[long] ?? 0}
                  oncommit={(to) => editSize(index, at, { [long]: to })}
                />
              </td>
              {#if size.length}
                <td class="number muted">bar</td>
              {:else}
                <td>
                  <ValueInput
                    bare
                    label="Width of {of}"
                    codec={lengthCodec(side, unit)}
                    value={size.height ?? 0}
                    oncommit={(height) => editSize(index, at, { height })}
                  />
                </td>
              {/if}
              <td>
                <ValueInput
                  bare
                  label="Price of {of}"
                  placeholder="–"
                  codec={priceCodec}
                  value={size.cost}
                  oncommit={(cost) => editSize(index, at, { cost })}
                />
              </td>
            {:else}
              <td colspan="3" class="muted">No size yet</td>
            {/if}
            <td>
              <Menu
                label="Actions for {of}"
                entries={[
                  {
                    label: 'Add another size',
                    run: () =>
                      edit(index, (before) => ({ sizes: [...before.sizes, size ?? commonSheet(unit)] })),
                  },
                  {
                    label: 'Remove this size',
                    disabled: sizes.length < 2,
                    run: () => edit(index, (before) => ({ sizes: before.sizes.toSpliced(at, 1) })),
                  },
                  {
                    label: 'Remove the material',
                    danger: true,
                    run: () => editList(`Remove "${name}"`, (all) => all.toSpliced(index, 1)),
                  },
                ]}
              />
            </td>
          </tr>
        {/each}
      {/each}
    </tbody>
  </table>
{:else}
  <p class="muted">
    List what you buy. A part's material is then chosen from a list, and brings its thickness, grain, sizes
    and prices.
  </p>
{/if}

<style>
  .name {
    width: 28%;
  }
  [type='checkbox'] {
    display: block;
    margin: auto;
  }
</style>
