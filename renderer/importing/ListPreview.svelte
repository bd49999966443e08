<!-- How a parts or stock list is read: its unit, open questions, and bad rows. -->
<script lang="ts">
  import type { ImportOptions, PartsListPreview } from '../../electron/api/index.ts';
  import { CODE_PAGES, type ImportDoubt } from '../../engine/model/import-preview.ts';
  import { UNITS } from '../../engine/model/length.ts';
  import { DECIMAL_MARKS } from '../../engine/model/typed-number.ts';
  import { capitalized, counted } from '../text/format.ts';
  import { unitOptions } from '../text/words.ts';
  import Banner from '../ui/Banner.svelte';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import { answered } from './answers.ts';
  import ListTable from './ListTable.svelte';

  interface Props {
    table: PartsListPreview;
    options: ImportOptions;
    isUnitAssumed: boolean;
    /** Those that the user has yet to settle. */
    doubts: readonly ImportDoubt[];
    isRemembered: boolean;
    onaccept: (doubt: ImportDoubt) => void;
    onforget: () => void;
    onchange: (change: ImportOptions) => void;
  }

  const { table, options, isUnitAssumed, doubts, isRemembered, onaccept, onforget, onchange }: Props =
    $props();
  const HEADINGS = [
    [undefined, 'Detect'],
    ['assembly', 'Assemblies'],
    ['material', 'Materials'],
    ['none', 'Not used'],
  ] as const;
  const MAX_DOUBTS_SHOWN = 2;
  const badLines = $derived(table.rows.filter(({ status }) => status === 'bad').map(({ line }) => line));
  const isStated = $derived(table.unitSource === 'file');
  const isPlainText = $derived(table.rows.every(({ cells }) => /^[ -~]*$/.test(cells.join(''))));
  const same = (values: readonly string[]): [string, string][] =>
    [...new Set(values)].map((value) => [value, value]);
</script>

<div class="row inline-fields">
  {#if table.kind !== 'nets'}<Choice
      label="Unit"
      value={table.unit}
      options={unitOptions(UNITS)}
      disabled={isStated}
      onchoose={(unit) => onchange({ unit })}
    />
    {#if isStated}<span class="hint">As the file says.</span>
    {:else if isUnitAssumed}<span class="badge warning">
        The file names no unit: check this one
      </span>{/if}{/if}
  {#if table.worksheets.length > 1}
    <Choice
      label="Worksheet"
      value={table.worksheet}
      options={same(table.worksheets)}
      onchoose={(worksheet) => onchange({ worksheet, columns: undefined, skipLines: undefined })}
    />
  {/if}
  {#if table.encoding && !isPlainText}
    <Choice
      label="Encoding"
      value={table.encoding}
      options={same([table.encoding, 'utf-8', ...CODE_PAGES])}
      onchoose={(encoding) => onchange({ encoding })}
    />
  {/if}
  {#if options.decimalMark}
    <Choice
      label="Decimal mark"
      value={options.decimalMark}
      options={DECIMAL_MARKS.map((mark) => [mark, capitalized(mark)] as const)}
      onchoose={(decimalMark) => onchange({ decimalMark })}
    />
  {/if}
  {#if table.hasHeadings || options.headings}
    <Choice
      label="Headings"
      value={options.headings}
      options={HEADINGS}
      onchoose={(headings) => onchange({ headings })}
    />
  {/if}
  {#if options.deductBanding || table.parts.some(({ banding }) => banding)}
    <Check
      label="Take the banding off the cut size"
      checked={options.deductBanding}
      onchange={(deductBanding) => onchange({ deductBanding })}
    />
  {/if}
  {#if table.program}<span class="hint">An export of {table.program}.</span>{/if}
</div>
{#if isRemembered}
  <Banner tone="info" message="The columns are as you chose them for these titles before.">
    <button type="button" onclick={onforget}>Detect them afresh</button>
  </Banner>
{/if}
{#each table.problems as problem, index (index)}<Banner tone="danger" message={capitalized(problem)} />{/each}
{#each table.questions.slice(0, 1) as { option, text, choices } (option)}
  <Banner tone="warning" message={capitalized(text)}>
    {#each choices as { value, label } (value)}
      <button type="button" onclick={() => onchange({ [option]: value })}>{label}</button>
    {/each}
  </Banner>
{/each}
{#each doubts.slice(0, MAX_DOUBTS_SHOWN) as doubt, index (index)}
  <Banner
    tone={doubt.choices.length > 0 ? 'warning' : 'danger'}
    message="{capitalized(doubt.text)}.{doubt.choices.length > 0 ? '' : ' Choose another column for it.'}"
  >
    <div class="row choices">
      {#each doubt.choices as { label, answer }, choice (choice)}
        <button
          type="button"
          onclick={() =>
            Object.keys(answer).length > 0 ? onchange(answered(options, answer)) : onaccept(doubt)}
        >
          {capitalized(label)}
        </button>
      {/each}
    </div>
  </Banner>
{/each}
{#if badLines.length > 0 && table.questions.length === 0 && table.problems.length === 0 && doubts.length === 0}
  <Banner
    tone="danger"
    message="{counted(
      badLines.length,
      'row',
    )} cannot be read. Check the columns, or mend the file and import it again."
  >
    <button
      type="button"
      onclick={() => onchange({ skipLines: [...(options.skipLines ?? []), ...badLines] })}
    >
      Leave {badLines.length === 1 ? 'it' : 'them'} out
    </button>
  </Banner>
{/if}
<ListTable {table} {options} {onchange} />

<style>
  .choices {
    flex-wrap: wrap;
    justify-content: end;
    gap: 4px 8px;
    max-width: 60%;
  }
</style>
