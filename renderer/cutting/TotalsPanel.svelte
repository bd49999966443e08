<!-- What to order: sheets and bars by material, edge banding, and the offcuts that will be left. -->
<script lang="ts">
  import { bandTotals } from '../../engine/model/cutting/banding.ts';
  import { materialGroups } from '../../engine/model/cutting/groups.ts';
  import { gap } from '../../engine/model/field-types.ts';
  import { showLengthWithUnit } from '../../engine/model/shop/shown-length.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { isPriced } from '../text/plan-standing.ts';
  import { counted, formatCost, formatNumber, formatPercent, formatTotalLength } from '../text/format.ts';
  import { lengthCodec } from '../ui/codecs.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import ValueInput from '../ui/ValueInput.svelte';
  import { overhangsOf, oversizesOf, withGroupOversize, withOverhang } from './allowances.ts';
  import { offcutRows } from './offcut-rows.ts';

  const { project }: { project: OpenProject } = $props();
  const job = $derived(project.drawableJob);
  const layout = $derived(project.verdict?.valid ? project.layout : undefined);
  const groups = $derived(materialGroups(job, layout));
  const bands = $derived(bandTotals(job));
  const offcuts = $derived(layout ? offcutRows(job, layout) : []);
  const showsCost = $derived(layout && isPriced(job, layout));
</script>

{#snippet allowance(label: string, values: readonly number[], oncommit: (length: number | undefined) => void)}
  <td class="allowance">
    <ValueInput
      bare
      {label}
      placeholder={values.length > 1 ? 'mixed' : '0'}
      codec={lengthCodec(gap.optional(), job)}
      value={(values.length === 1 && values[0]) || undefined}
      {oncommit}
    />
  </td>
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<section class="scroller" aria-label="Totals" tabindex="0">
  {#if groups.length > 0}
    <fieldset disabled={project.live !== undefined}>
      <table class="data-table framed" aria-label="Totals by material">
        <thead>
          <tr>
            <th>Material</th>
            <th class="number">Parts</th>
            {#if layout}<th class="number">Takes</th><th class="number">Yield</th>{/if}
            {#if showsCost}<th class="number">Cost</th>{/if}
            <th class="number" title="Added to each part's length and width for sawing">Oversize</th>
          </tr>
        </thead>
        <tbody>
          {#each groups as group, index (index)}
            <tr>
              <td class="wrapped">{group.label}</td>
              <td class="number">{formatNumber(group.partCount)}</td>
              {#if layout}
                <td class="number">
                  {group.linear ? counted(group.bars.length, 'bar') : counted(group.sheets.length, 'sheet')}
                </td>
                <td class="number">{formatPercent(group.fill)}</td>
              {/if}
              {#if showsCost}<td class="number">{formatCost(group.cost)}</td>{/if}
              {@render allowance(`Oversize of ${group.label}`, oversizesOf(group.parts), (length) =>
                project.editJob('Change oversize', withGroupOversize(project.job, group.parts, length)),
              )}
            </tr>
          {/each}
        </tbody>
      </table>
      {#if bands.length > 0}
        <table class="data-table framed" aria-label="Edge banding">
          <thead>
            <tr>
              <th>Edge banding</th>
              <th class="number">Thickness</th>
              <th class="number">Edges</th>
              <th class="number">Length</th>
              <th class="number" title="Extra band for each edge, both ends together">Overhang</th>
            </tr>
          </thead>
          <tbody>
            {#each bands as band, index (index)}
              <tr>
                <td class="wrapped">{band.name}</td>
                <td class="number">{band.thickness ? showLengthWithUnit(band.thickness, job) : '–'}</td>
                <td class="number">{formatNumber(band.edges)}</td>
                <td class="number">{formatTotalLength(band.length, job.unit)}</td>
                {@render allowance(`Overhang of ${band.name}`, overhangsOf(job, band), (length) =>
                  project.editJob('Change overhang', withOverhang(project.job, band, length)),
                )}
              </tr>
            {/each}
          </tbody>
        </table>
      {/if}
    </fieldset>
    {#if offcuts.length > 0}
      <table class="data-table framed offcuts" aria-label="Offcuts">
        <thead>
          <tr><th>Offcut of</th><th>From</th><th class="number">Size</th><th class="number">Count</th></tr>
        </thead>
        <tbody>
          {#each offcuts as { stock, source, size, count }, index (index)}
            <tr>
              <td class="wrapped">{stock}</td><td>{source}</td><td class="number">{size}</td><td
                class="number"
              >
                {formatNumber(count)}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
  {:else}
    <EmptyState
      title="No totals yet"
      hint="Sheets, bars, cost, edge banding and offcuts will be added up here."
    />
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-wrap: wrap;
    align-content: flex-start;
    align-items: flex-start;
    gap: 8px;
    height: 100%;
    padding: 8px;
  }
  fieldset {
    display: grid;
    flex: 3 1 480px;
    gap: 8px;
  }
  .offcuts {
    flex: 2 1 360px;
    width: auto;
  }
  .allowance {
    width: 92px;
  }
  table {
    overflow: hidden;
  }
  .data-table td {
    height: 27px;
  }
  .data-table tr:last-child td {
    border: 0;
  }
</style>
