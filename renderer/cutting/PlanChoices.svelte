<!-- What a plan should favour, and how its inches read. -->
<script lang="ts">
  import { INCH_FRACTIONS } from '../../engine/model/shop/fields.ts';
  import type { Defaults } from '../../engine/model/workshop/workshop.ts';
  import Choice from '../ui/Choice.svelte';

  interface Props {
    values: Defaults;
    /** Only a plan on stock can favour board or time. */
    onStock?: boolean;
    onchange: (label: string, change: Partial<Defaults>) => unknown;
  }

  const { values, onStock = true, onchange }: Props = $props();
</script>

{#if onStock}
  <div title="Between plans of equal cost: larger offcuts, or fewer cuts and fence moves">
    <Choice
      label="Rather save"
      value={values.prefer ?? 'board'}
      options={[
        ['board', 'Board'],
        ['time', 'Time at the saw'],
      ] as const}
      onchoose={(prefer) => onchange('Change what to save', { prefer })}
    />
  </div>
{/if}
{#if values.unit === 'in'}
  <Choice
    label="Show inches to"
    value={values.inchFraction}
    options={[[undefined, 'Automatic'], ...INCH_FRACTIONS.map((parts) => [parts, `1/${parts}`] as const)]}
    onchoose={(inchFraction) => onchange('Change precision', { inchFraction })}
  />
{/if}
