<!-- The price of the plan, line by line, with the fields that it comes from. -->
<script lang="ts">
  import { quoteSchema, type QuoteSettings } from '../../engine/model/shop/fields.ts';
  import { runUnitOf } from '../../engine/model/shop/quote.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { textCodec } from '../ui/codecs.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import ValueInput from '../ui/ValueInput.svelte';
  import { withQuote } from './quote-prices.ts';
  import QuoteLines from './QuoteLines.svelte';
  import RateFields from './RateFields.svelte';

  const { project }: { project: OpenProject } = $props();
  const { job } = $derived(project);
  const layout = $derived(project.verdict?.valid ? project.layout : undefined);
  const change = (label: string, changed: QuoteSettings): void =>
    project.editJob(label, withQuote(job, changed));
</script>

<fieldset disabled={project.live !== undefined}>
  <div class="scroller grow lines">
    {#if layout}
      <QuoteLines {project} {layout} />
    {:else}
      <EmptyState
        title={project.live ? 'Packing…' : project.layout ? 'The plan does not suit the job' : 'No plan yet'}
        hint="Once there is a plan for these parts, its sheets, bars, bands and cuts are priced here."
      />
    {/if}
  </div>
  <div class="scroller stacked fields">
    <ValueInput
      label="Customer"
      codec={textCodec(quoteSchema.shape.customer)}
      value={job.quote?.customer}
      oncommit={(customer) => change('Change customer', { customer })}
    />
    <ValueInput
      label="Date"
      placeholder="today"
      codec={textCodec(quoteSchema.shape.date)}
      value={job.quote?.date}
      oncommit={(date) => change('Change date', { date })}
    />
    <RateFields quote={job.quote} per={runUnitOf(job)} onchange={change} />
  </div>
</fieldset>

<style>
  fieldset {
    display: flex;
    height: 100%;
  }
  .lines {
    display: flex;
    flex-direction: column;
  }
  .fields {
    --field-width: 130px;
    flex: none;
    align-content: start;
    width: 256px;
    padding: 8px 12px;
    border-left: 1px solid var(--border);
  }
  @media (width < 1200px) {
    fieldset {
      display: block;
      overflow: auto;
    }
    .fields {
      grid-template-columns: 1fr 1fr;
      column-gap: 20px;
      width: auto;
      border: 0;
    }
  }
</style>
