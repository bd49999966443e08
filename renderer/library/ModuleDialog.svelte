<!-- Makes a module, or edits one. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Module } from '../../electron/api/index.ts';
  import { gap, label, name, positiveCount, size } from '../../engine/model/field-types.ts';
  import { InputError } from '../../engine/model/input-error.ts';
  import type { Part } from '../../engine/model/job.ts';
  import { fromTicks, UNITS } from '../../engine/model/length.ts';
  import { shapeArea, shapeOf } from '../../engine/model/shape.ts';
  import { softSize } from '../../engine/model/soft-shape.ts';
  import ShapeDialog from '../project/ShapeDialog.svelte';
  import { isShaped, withGeometry } from '../shapes/geometry.ts';
  import ShapeThumbnail from '../shapes/ShapeThumbnail.svelte';
  import type { OpenLibrary } from '../state/open-library.svelte.ts';
  import { freeName } from '../text/format.ts';
  import { areaCodec, aspectCodec } from './soft-codecs.ts';
  import { unitOptions } from '../text/words.ts';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import { lengthCodec, numberCodec, textCodec } from '../ui/codecs.ts';
  import Dialog from '../ui/Dialog.svelte';
  import ValueInput from '../ui/ValueInput.svelte';
  import { partSizeText } from './module-search.ts';

  const { library, module, onclose }: { library: OpenLibrary; module?: Module; onclose: () => void } =
    $props();
  const others = $derived(library.modules.filter(({ id }) => id !== module?.id).map(({ part }) => part));
  let part: Part = $state.raw(
    untrack(() => module?.part ?? { name: freeName('Module', others), width: 100, height: 50 }),
  );
  let unit = $state(untrack(() => (module ?? library.modules.at(-1))?.unit ?? 'mm'));
  let tags = $state(untrack(() => module?.tags.join(', ')));
  let isShaping = $state(false);

  const FORMS = [
    ['hard', 'Rectangle or shape'],
    ['soft', 'Soft block, by area'],
    ['bar', 'Cut from a bar'],
  ] as const;
  const form = $derived(part.area !== undefined ? 'soft' : part.length !== undefined ? 'bar' : 'hard');

  function setForm(wanted: typeof form): void {
    const width = fromTicks(shapeOf(part).width);
    const area = shapeArea(shapeOf(part)) || width * width;
    const geometries = { soft: { area }, bar: { length: width }, hard: softSize({ area }) };
    part = withGeometry(part, geometries[wanted]);
  }

  function change(changed: Partial<Part>): void {
    if (others.some((other) => other.name === changed.name))
      throw new InputError(`"${changed.name}" is already in use`);
    part = { ...part, ...changed };
  }

  async function save(): Promise<void> {
    const content = { part, unit, tags: (tags ?? '').split(',').flatMap((tag) => tag.trim() || []) };
    await (module
      ? library.update(`Change "${module.part.name}"`, [module], () => content)
      : library.add(content));
    onclose();
  }
</script>

<Dialog title={module ? 'Edit module' : 'New module'} width={540} onsubmit={save} {onclose}>
  <div class="columns">
    <div class="stacked fields">
      <ValueInput
        label="Name"
        codec={textCodec(name)}
        value={part.name}
        oncommit={(name) => change({ name })}
      />
      <Choice label="Unit" value={unit} options={unitOptions(UNITS)} onchoose={(chosen) => (unit = chosen)} />
      <Choice label="Form" value={form} options={FORMS} onchoose={setForm} />
      {#if form === 'soft'}
        <ValueInput
          label="Area"
          codec={areaCodec(unit)}
          value={part.area ?? 0}
          oncommit={(area) => change({ area })}
        />
        <ValueInput
          label="Aspect"
          codec={aspectCodec}
          value={part.aspect}
          oncommit={(aspect) => change({ aspect })}
        />
      {:else if form === 'bar'}
        <ValueInput
          label="Length"
          codec={lengthCodec(size, unit)}
          value={part.length ?? 0}
          oncommit={(length) => change({ length })}
        />
      {:else if !isShaped(part)}
        <ValueInput
          label="Width"
          codec={lengthCodec(size, unit)}
          value={part.width ?? 0}
          oncommit={(width) => change({ width })}
        />
        <ValueInput
          label="Height"
          codec={lengthCodec(size, unit)}
          value={part.height ?? 0}
          oncommit={(height) => change({ height })}
        />
      {/if}
      {#if part.macro === undefined && form !== 'soft'}
        <ValueInput
          label="Material"
          placeholder="any"
          codec={textCodec(label.optional())}
          value={part.material}
          oncommit={(material) => change({ material })}
        />
        <ValueInput
          label="Thickness"
          placeholder="any"
          codec={lengthCodec(size.optional(), unit)}
          value={part.thickness}
          oncommit={(thickness) => change({ thickness })}
        />
      {:else}
        <ValueInput
          label="Halo"
          placeholder={part.halo ? 'mixed' : '0'}
          codec={lengthCodec(gap.optional(), unit)}
          value={new Set(part.halo).size === 1 ? part.halo?.[0] : undefined}
          oncommit={(side) => change({ halo: side ? [side, side, side, side] : undefined })}
        />
      {/if}
      {#if part.assembly}
        <ValueInput
          label="In one {part.assembly}"
          codec={numberCodec(positiveCount)}
          value={part.quantity ?? 1}
          oncommit={(quantity) => change({ quantity })}
        />
      {/if}
      <ValueInput
        label="Tags"
        placeholder="with commas between"
        codec={textCodec(label.optional())}
        value={tags}
        oncommit={(text) => (tags = text)}
      />
      <Check
        label="May turn by a quarter"
        checked={part.rotations?.some((rotation) => rotation % 180 !== 0) ?? true}
        onchange={(isOn) => change({ rotations: isOn ? undefined : [0, 180] })}
      />
      <Check
        label="May be mirrored"
        checked={part.mirror}
        onchange={(isOn) => change({ mirror: isOn || undefined })}
      />
    </div>
    <div class="stacked shape">
      <ShapeThumbnail geometry={part} size={128} />
      <span class="hint">{partSizeText(part, unit)}</span>
      <button type="button" onclick={() => (isShaping = true)}>Edit shape…</button>
    </div>
  </div>
  {#snippet actions()}<button class="primary">Save</button>{/snippet}
</Dialog>
{#if isShaping}
  <ShapeDialog
    {part}
    {others}
    {unit}
    onsave={(geometry) => (part = withGeometry(part, geometry))}
    onclose={() => (isShaping = false)}
  />
{/if}

<style>
  .columns {
    display: grid;
    grid-template-columns: 1fr 176px;
    align-items: start;
    gap: 20px;
  }
  .fields {
    --field-width: 200px;
    gap: 6px;
  }
  .shape {
    justify-items: center;
    gap: 8px;
    padding: 16px 8px;
    border-radius: var(--radius-large);
    background: var(--surface-panel);
  }
</style>
