<script lang="ts">
  import * as z from 'zod';
  import type { Die } from '../../engine/model/chip/die-edge.ts';
  import { outlineFromWhitespace, scalePads } from '../../engine/model/chip/outline.ts';
  import { size } from '../../engine/model/field-types.ts';
  import type { Goal } from '../../engine/model/job.ts';
  import { InputError } from '../../engine/model/input-error.ts';
  import { shapeOf } from '../../engine/model/shape.ts';
  import { dieFromBoxes } from '../chip/die.ts';
  import { editDie } from '../chip/edit-die.ts';
  import type { Geometry } from '../shapes/geometry.ts';
  import ShapeEditor from '../shapes/ShapeEditor.svelte';
  import { notices } from '../state/notices.svelte.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { capitalized, formatSize } from '../text/format.ts';
  import Check from '../ui/Check.svelte';
  import { lengthCodec, numberCodec } from '../ui/codecs.ts';
  import Dialog from '../ui/Dialog.svelte';
  import ValueInput from '../ui/ValueInput.svelte';
  import { DEFAULT_WHITESPACE } from './goals.ts';

  const { project, goal }: { project: OpenProject; goal: Extract<Goal, { kind: 'outline' }> } = $props();
  const { job } = $derived(project);
  const noun = $derived(project.kind === 'chip' ? 'die' : 'outline');
  const polygonIssue = $derived(project.issueAt('goal', 'polygon'));

  const percentCodec = numberCodec(
    z.number().min(0, 'must not be negative').max(10_000, 'must be at most 10000'),
    '%',
  );
  const aspectCodec = numberCodec(
    z.number().min(0.01, 'must be at least 0.01').max(100, 'must be at most 100'),
  );
  let isDeriving = $state(false);
  let isShaping = $state(false);
  let whitespace = $state(DEFAULT_WHITESPACE);
  let aspect = $state(1);
  let movesPads = $derived(!project.document.sourceDefName);
  const derivedSize = $derived(outlineFromWhitespace(project.drawableJob, whitespace, aspect));

  function derive(): void {
    const resized = { ...job, goal: { kind: goal.kind, ...derivedSize } };
    if (movesPads && job.pads?.length) project.editJob(`Size the ${noun}`, scalePads(resized));
    else change(`Size the ${noun}`, derivedSize);
    isDeriving = false;
  }

  function change(label: string, die: Die): void {
    if (project.kind === 'chip') editDie(project, label, die);
    else project.editJob(label, { goal: { ...die, kind: goal.kind } });
  }

  /** The corners on the far edge move with it. */
  function resize(side: 'width' | 'height', length: number): void {
    const axis = side === 'width' ? 0 : 1;
    const follow = (corner: [number, number]): [number, number] =>
      corner[axis] === goal[side] ? (corner.with(axis, length) as [number, number]) : corner;
    if (goal.polygon?.some((corner) => corner[axis] !== goal[side] && corner[axis] >= length))
      throw new InputError(`must reach past the ${noun}'s inner corners`);
    change(`Change ${noun} ${side}`, { ...goal, [side]: length, polygon: goal.polygon?.map(follow) });
  }

  function reshape(geometry: Geometry): void {
    try {
      change(`Shape the ${noun}`, dieFromBoxes(shapeOf({ name: noun, ...geometry }).boxes));
      isShaping = false;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notices.tell(error.message);
    }
  }
</script>

{#each ['width', 'height'] as const as side (side)}
  <ValueInput
    label="{capitalized(noun)} {side}"
    codec={lengthCodec(size, job.unit)}
    value={goal[side]}
    oncommit={(length) => resize(side, length)}
  />
{/each}
{#if goal.polygon}
  <div class="row">
    <span class="hint grow">Narrowed to {goal.polygon.length} corners</span>
    <button onclick={() => change('Remove polygon', { ...goal, polygon: undefined })}> Remove </button>
  </div>
  {#if polygonIssue}<p class="field-error" role="alert">Polygon: {polygonIssue}</p>{/if}
{/if}
<div class="row">
  <button class="grow" disabled={project.drawableJob.parts.length === 0} onclick={() => (isDeriving = true)}>
    Size from whitespace…
  </button>
  <button aria-label="Shape of the {noun}…" onclick={() => (isShaping = true)}>Shape…</button>
</div>

{#if isShaping}
  <Dialog title="Shape of the {noun}" width={802} onclose={() => (isShaping = false)}>
    <ShapeEditor
      unit={job.unit}
      geometry={goal.polygon ? { outline: goal.polygon } : { width: goal.width, height: goal.height }}
      onsave={reshape}
      oncancel={() => (isShaping = false)}
    />
  </Dialog>
{/if}

{#if isDeriving}
  <Dialog title="Size the {noun} from whitespace" onsubmit={derive} onclose={() => (isDeriving = false)}>
    <ValueInput
      label="Whitespace"
      codec={percentCodec}
      value={whitespace}
      oncommit={(value) => (whitespace = value)}
    />
    <ValueInput
      label="Width over height"
      codec={aspectCodec}
      value={aspect}
      oncommit={(value) => (aspect = value)}
    />
    {#if job.pads?.length}
      <Check
        label="Scale the pads to the new {noun}"
        checked={movesPads}
        onchange={(checked) => (movesPads = checked)}
      />
    {/if}
    <p class="muted">That gives {formatSize(derivedSize, job.unit)}.</p>
    {#snippet actions()}<button class="primary">Apply</button>{/snippet}
  </Dialog>
{/if}
