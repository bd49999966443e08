<!-- The choices that go with the chosen documents. -->
<script lang="ts">
  import * as z from 'zod';
  import { positiveCount } from '../../engine/model/field-types.ts';
  import { INCH_FRACTIONS, quoteSchema, type QuoteSettings } from '../../engine/model/shop/fields.ts';
  import { isLabelStock, LABEL_STOCK_HINT, LABEL_STOCKS } from '../../engine/model/shop/label-stock.ts';
  import { DEFAULT_INCH_FRACTION } from '../../engine/model/shop/shown-length.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { preferences } from '../state/preferences.svelte.ts';
  import Choice from '../ui/Choice.svelte';
  import { numberCodec, textCodec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';
  import type { PaperworkChoice } from './paperwork-choice.svelte.ts';

  const { project, choice }: { project: OpenProject; choice: PaperworkChoice } = $props();

  const OTHER_ROLL = '100x50';
  const rollSize = textCodec(z.string(LABEL_STOCK_HINT).refine(isLabelStock, LABEL_STOCK_HINT));

  const { job } = $derived(project);
  const isOtherRoll = $derived(!LABEL_STOCKS.has(choice.labels));
  const stocks = $derived([
    ...[...LABEL_STOCKS].map(([name, { title }]) => [name, title] as const),
    [isOtherRoll ? choice.labels : OTHER_ROLL, 'Roll of another size'] as const,
  ]);

  function editQuote(change: QuoteSettings): unknown {
    return project.editJob('Change the quote', { quote: { ...job.quote, ...change } });
  }

  function chooseLabels(name: string): void {
    preferences.set('labels', name);
    startAt(1);
  }

  function startAt(label: number): void {
    choice.firstLabel = label;
  }
</script>

<div class="fields">
  {#if choice.documents.some((name) => name !== 'labels')}
    <Choice
      label="Paper"
      value={preferences.values.paper}
      options={[
        ['a4', 'A4'],
        ['letter', 'Letter'],
      ] as const}
      onchoose={(paper) => preferences.set('paper', paper)}
    />
  {/if}
  {#if job.unit === 'in'}
    <Choice
      label="Inches to"
      value={job.inchFraction ?? DEFAULT_INCH_FRACTION}
      options={INCH_FRACTIONS.map((fraction) => [fraction, `1/${fraction}`] as const)}
      onchoose={(inchFraction) => project.editJob('Change how inches are shown', { inchFraction })}
    />
  {/if}
  {#if choice.documents.includes('quote')}
    <ValueInput
      label="Customer"
      value={job.quote?.customer}
      codec={textCodec(quoteSchema.shape.customer)}
      oncommit={(customer) => editQuote({ customer })}
    />
    <ValueInput
      label="Date"
      value={job.quote?.date}
      placeholder="Today"
      codec={textCodec(quoteSchema.shape.date)}
      oncommit={(date) => editQuote({ date })}
    />
  {/if}
  {#if choice.documents.includes('labels')}
    <Choice label="Label stock" value={choice.labels} options={stocks} onchoose={chooseLabels} />
    {#if isOtherRoll}
      <ValueInput label="Label size" value={choice.labels} codec={rollSize} oncommit={chooseLabels} />
    {:else if choice.labelsOnSheet > 1}
      <ValueInput
        label="Start at label"
        value={choice.firstLabel}
        codec={numberCodec(
          positiveCount.max(choice.labelsOnSheet, `must be at most ${choice.labelsOnSheet}`),
        )}
        oncommit={startAt}
      />
    {/if}
  {/if}
</div>

<style>
  .fields {
    display: grid;
    gap: 8px;
  }
  .fields :global(.field) {
    grid-template-columns: 96px minmax(0, 1fr);
  }
</style>
