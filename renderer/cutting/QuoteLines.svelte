<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { name as nameSchema } from '../../engine/model/field-types.ts';
  import type { Layout } from '../../engine/model/layout.ts';
  import { quoteSchema, type QuoteSettings } from '../../engine/model/shop/fields.ts';
  import { formatMoney, formatPrice } from '../../engine/model/shop/money.ts';
  import { planTotals } from '../../engine/model/shop/plan-totals.ts';
  import { quoteOf, type QuoteLine } from '../../engine/model/shop/quote.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { formatNumber, freeName } from '../text/format.ts';
  import { numberCodec, textCodec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';
  import { bandPrice, withBandPrice, withQuote, withStockPrice } from './quote-prices.ts';

  const { project, layout }: { project: OpenProject; layout: Layout } = $props();
  const { job, drawableJob } = $derived(project);
  const { currency, extras = [], markup, hideMarkup, tax } = $derived(job.quote ?? {});
  const quote = $derived(quoteOf(drawableJob, layout));
  const totals = $derived(planTotals(drawableJob, layout));
  const priceCodec = numberCodec(quoteSchema.shape.pricePerCut);

  /** Lines of one kind come in the order of what they price. */
  const linesOf = (...kinds: QuoteLine['kind'][]): QuoteLine[] =>
    quote.lines.filter(({ kind }) => kinds.includes(kind));

  function setExtras(label: string, changed: NonNullable<QuoteSettings['extras']>): void {
    project.editJob(label, withQuote(job, { extras: changed }));
  }
</script>

{#snippet item({ name, detail, quantity, per }: QuoteLine)}
  <th scope="row" class="wrapped">{name} <span class="hint">{detail}</span></th>
  <td class="number">{formatNumber(quantity, 2)}{per ? ` ${per}` : ''}</td>
{/snippet}

{#snippet price(
  { name, detail }: QuoteLine,
  value: number | undefined,
  oncommit: (price: number | undefined) => void,
)}
  <td>
    <ValueInput
      bare
      label={`Price of ${name} ${detail}`.trim()}
      placeholder="no price"
      codec={priceCodec}
      {value}
      {oncommit}
    />
  </td>
{/snippet}

{#snippet amount(line: QuoteLine)}
  <td class="number">{line.amount === undefined ? '–' : formatMoney(line.amount, currency)}</td>
{/snippet}

{#snippet sum(label: string, value: number)}
  <tr>
    <th scope="row" colspan="3" class="number">{label}</th><td class="number">
      {formatMoney(value, currency)}
    </td>
  </tr>
{/snippet}

<table class="data-table" aria-label="Quote">
  <thead>
    <tr>
      <th>Item</th><th class="number narrow">Quantity</th><th class="number narrow">Price</th><th
        class="number narrow"
      >
        Amount
      </th>
    </tr>
  </thead>
  <tbody>
    {#each linesOf('sheet', 'bar', 'offcut') as line, index (index)}
      {@const use = totals.stock[index]}
      <tr>
        {@render item(line)}
        {@render price(line, use.stock.cost, (cost) =>
          project.document.edit('Change price', withStockPrice(job, layout, use, cost)),
        )}
        {@render amount(line)}
      </tr>
    {/each}
    {#each linesOf('band') as line, index (index)}
      {@const band = totals.bands[index]}
      <tr>
        {@render item(line)}
        {@render price(line, bandPrice(job, band), (to) =>
          project.editJob('Change price', withBandPrice(job, band, to)),
        )}
        {@render amount(line)}
      </tr>
    {/each}
    {#each linesOf('cutting') as line, index (index)}
      <tr>
        {@render item(line)}<td class="number">{formatPrice(line.price ?? 0, currency)}</td>{@render amount(
          line,
        )}
      </tr>
    {/each}
    {#each linesOf('extra') as line, index (index)}
      {@const extra = extras[index]}
      {@const change = (changed: Partial<typeof extra>): void =>
        setExtras(`Change "${extra.name}"`, extras.with(index, { ...extra, ...changed }))}
      <tr>
        <td class="extra">
          <div class="row">
            <div class="grow">
              <ValueInput
                bare
                label="Name of {extra.name}"
                codec={textCodec(nameSchema)}
                value={extra.name}
                oncommit={(name) => change({ name })}
              />
            </div>
            <button
              class="icon"
              aria-label="Remove {extra.name}"
              onclick={() => setExtras(`Remove "${extra.name}"`, extras.toSpliced(index, 1))}
            >
              <X />
            </button>
          </div>
        </td>
        <td>
          <ValueInput
            bare
            label="Quantity of {extra.name}"
            placeholder="1"
            codec={priceCodec}
            value={extra.quantity}
            oncommit={(quantity) => change({ quantity })}
          />
        </td>
        {@render price(line, extra.price, (to = 0) => change({ price: to }))}
        {@render amount(line)}
      </tr>
    {/each}
  </tbody>
  <tfoot>
    {@render sum('Subtotal', quote.subtotal)}
    {#if markup && !hideMarkup}{@render sum(`Markup ${markup}%`, quote.markup)}{/if}
    {#if tax}{@render sum(`Tax ${tax}%`, quote.tax)}{/if}
    {@render sum('Total', quote.total)}
  </tfoot>
</table>
<div class="bar">
  <button
    class="quiet"
    title="Hardware, delivery and the like"
    onclick={() => setExtras('Add a line', [...extras, { name: freeName('Hardware', extras), price: 0 }])}
  >
    <Plus />Add a line
  </button>
  <p class="hint grow" role="status">
    {[...quote.warnings, ...(markup && hideMarkup ? ['The amounts include the markup.'] : [])].join(' ')}
  </p>
</div>

<style>
  .narrow {
    width: 92px;
  }
  .data-table .extra {
    padding: 1px 2px;
  }
  .data-table tfoot :is(th, td) {
    height: 24px;
    border: 0;
  }
  tfoot tr:last-child {
    font-size: 15px;
    font-weight: 600;
  }
  p {
    color: var(--warning);
  }
</style>
