<!-- What a shop charges: a project's own, or the workshop's defaults. -->
<script lang="ts">
  import { quoteSchema, type QuoteSettings } from '../../engine/model/shop/fields.ts';
  import type { RunUnit } from '../../engine/model/shop/quote.ts';
  import Check from '../ui/Check.svelte';
  import { numberCodec, textCodec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';

  interface Props {
    quote: QuoteSettings | undefined;
    per: RunUnit;
    onchange: (label: string, change: QuoteSettings) => unknown;
  }

  const { quote = {}, per, onchange }: Props = $props();
  const listId = $props.id();
  const { shape } = quoteSchema;
</script>

{#snippet rate(key: 'pricePerCut' | 'pricePerLength' | 'markup' | 'tax', label: string, suffix?: string)}
  <ValueInput
    {label}
    placeholder="0"
    codec={numberCodec(shape[key], suffix)}
    value={quote[key]}
    oncommit={(value) => onchange(`Change ${label.toLowerCase()}`, { [key]: value, per })}
  />
{/snippet}

<ValueInput
  label="Your firm"
  codec={textCodec(shape.seller)}
  value={quote.seller}
  oncommit={(seller) => onchange('Change firm', { seller })}
/>
<ValueInput
  label="Currency"
  list={listId}
  codec={textCodec(shape.currency)}
  value={quote.currency}
  oncommit={(currency) => onchange('Change currency', { currency })}
/>
<datalist id={listId}>
  {#each ['EUR', 'USD', 'GBP', 'CAD', 'AUD', 'CHF'] as code (code)}<option value={code}></option>{/each}
</datalist>
{@render rate('pricePerCut', 'Price per cut', quote.currency)}
{@render rate('pricePerLength', per === 'm' ? 'Per metre cut' : 'Per foot cut', quote.currency)}
{@render rate('markup', 'Markup', '%')}
{@render rate('tax', 'Tax', '%')}
<Check
  label="Work the markup into the prices"
  checked={quote.hideMarkup}
  onchange={(isOn) => onchange('Change markup', { hideMarkup: isOn || undefined })}
/>
