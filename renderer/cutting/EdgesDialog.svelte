<!-- The trim of each edge of one stock, and its defects. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { stockItemIssues } from '../../engine/model/constraints/stock.ts';
  import { isBar, stockSize, type Trim } from '../../engine/model/cutting/stock.ts';
  import { checkFields } from '../../engine/model/field-issue.ts';
  import { gap, size as side } from '../../engine/model/field-types.ts';
  import { InputError } from '../../engine/model/input-error.ts';
  import { stockSchema, type Stock } from '../../engine/model/job.ts';
  import type { Display } from '../../engine/model/shop/shown-length.ts';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import { lengthCodec } from '../ui/codecs.ts';
  import Dialog from '../ui/Dialog.svelte';
  import ValueInput from '../ui/ValueInput.svelte';
  import { defectBetween, type Defect } from './defects.ts';
  import DefectSheet from './DefectSheet.svelte';
  import { stockSizeText } from './stock.ts';

  interface Props {
    item: Stock;
    display: Display;
    /** The trim of stock that has none of its own. */
    margin: number;
    /** `forOne`: the change is for one sheet out of several. */
    onsave: (change: Pick<Stock, 'trim' | 'defects'>, forOne: boolean) => unknown;
    onclose: () => void;
  }

  const { item, display, margin, onsave, onclose }: Props = $props();
  const EDGES = ['Left', 'Bottom', 'Right', 'Top'];
  const FIELDS = ['From left', 'From bottom', 'Length', 'Width'];
  const size = $derived(stockSize(item));
  let trim = $state.raw(untrack(() => item.trim));
  let defects: Defect[] = $state.raw(untrack(() => item.defects ?? []));
  let forOne = $state(true);
  const shownTrim: Trim = $derived(trim ?? [margin, margin, margin, margin]);
  const maySplit = $derived((item.quantity ?? Infinity) > 1 && defects.length > 0 && !item.defects?.length);
  const issues = $derived([...stockItemIssues({ ...item, trim, defects })]);
  const trimIssue = $derived(issues.find(({ path }) => path[0] === 'trim')?.message);

  function addInMiddle(): void {
    const { width, height } = size;
    const defect = defectBetween(
      [width * 0.45, height * 0.45],
      [width * 0.55, height * 0.55],
      size,
      display.unit,
    );
    if (defect) defects = [...defects, defect];
  }

  async function save(): Promise<void> {
    const [issue] = checkFields(stockSchema.shape.defects, defects).issues;
    if (issue) throw new InputError(`The defects ${issue.message}`);
    await onsave({ trim, defects: defects.length > 0 ? defects : undefined }, maySplit && forOne);
    onclose();
  }
</script>

<Dialog
  title="{isBar(item) ? 'Ends' : 'Edges and defects'} of {item.name}"
  width={isBar(item) ? 420 : 780}
  onsubmit={save}
  {onclose}
>
  <div class="columns">
    {#if !isBar(item)}
      <div class="stacked sheet">
        <DefectSheet
          {size}
          unit={display.unit}
          trim={shownTrim}
          {defects}
          onadd={(defect) => (defects = [...defects, defect])}
        />
        <p class="hint">
          {stockSizeText(item, display)}. Drag over a knot or a scratch: no part will cover it.
        </p>
      </div>
    {/if}
    <div class="stacked grow">
      <Check
        label="Trim as the project says"
        checked={!trim}
        onchange={(isOn) => (trim = isOn ? undefined : shownTrim)}
      />
      <Check
        label="Clean: sawn all round, no trim"
        checked={trim?.every((edge) => edge === 0)}
        onchange={(isOn) => (trim = isOn ? [0, 0, 0, 0] : undefined)}
      />
      {#each EDGES as edge, index (edge)}
        {#if !isBar(item) || index % 2 === 0}
          <ValueInput
            label="{edge} trim"
            codec={lengthCodec(gap, display)}
            value={shownTrim[index]}
            issue={shownTrim[index] === Math.max(...shownTrim) ? trimIssue : undefined}
            oncommit={(length) => (trim = shownTrim.with(index, length) as Trim)}
          />
        {/if}
      {/each}
      {#if !isBar(item)}<button type="button" onclick={addInMiddle}><Plus />Add defect</button>{/if}
    </div>
  </div>
  {#if defects.length > 0}
    <table class="data-table" aria-label="Defects">
      <thead>
        <tr>
          <th class="snug">Defect</th>
          {#each FIELDS as title (title)}<th class="number">{title}</th>{/each}
          <th class="snug"><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        {#each defects as defect, row (row)}
          <tr>
            <th scope="row">{row + 1}</th>
            {#each FIELDS as title, column (title)}
              <td>
                <ValueInput
                  bare
                  label="{title} of defect {row + 1}"
                  codec={lengthCodec(column < 2 ? gap : side, display)}
                  value={defect[column]}
                  issue={column === 0 ? issues.find(({ path }) => path[1] === row)?.message : undefined}
                  oncommit={(length) => (defects = defects.with(row, defect.with(column, length) as Defect))}
                />
              </td>
            {/each}
            <td>
              <button
                type="button"
                class="icon"
                aria-label="Remove defect {row + 1}"
                onclick={() => (defects = defects.toSpliced(row, 1))}
              >
                <X />
              </button>
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  {#if maySplit}
    <div class="row inline-fields">
      <Choice
        label="The defects are on"
        value={forOne}
        options={[
          [true, 'one sheet of this stock'],
          [false, 'every sheet of it'],
        ]}
        onchoose={(chosen) => (forOne = chosen)}
      />
    </div>
  {/if}
  {#snippet actions()}<button class="primary">Save</button>{/snippet}
</Dialog>

<style>
  .columns {
    --field-width: 110px;
    display: flex;
    align-items: start;
    gap: 20px;
  }
  .sheet {
    justify-items: center;
    width: 482px;
  }
</style>
