import { boundsOf } from '../../engine/model/box.ts';
import { InputError } from '../../engine/model/input-error.ts';
import { orientationsOf, type Job, type Pin } from '../../engine/model/job.ts';
import type { Layout, Placement } from '../../engine/model/layout.ts';
import { fromTicks, toTicks } from '../../engine/model/length.ts';
import { LIMITS } from '../../engine/model/limits.ts';
import { sameOrientation } from '../../engine/model/orientation.ts';
import { isSoft } from '../../engine/model/soft-shape.ts';
import { instanceOf, singledOut } from '../chip/copies.ts';
import { unlessEmpty, withMembers } from '../chip/features.ts';
import { compareNames, numberer } from '../chip/names.ts';
import { withNewNet } from '../chip/nets.ts';
import { counted } from '../text/format.ts';
import { aligned, arrayed, distributed, type ArrayPattern, type Axis } from './arrangements.ts';
import type { CanvasState } from './canvas-state.svelte.ts';
import { applyMoves, describe, movable } from './commands.ts';
import { piecesOf, regrouped, withMirrorImages } from './companions.ts';
import { withMoves, withPlacements } from './edited-layout.ts';
import { reshaped } from './reshaping.ts';
import { refOf, Scene, type Shown } from './scene.ts';
import { selectionOfCopies } from './selection.ts';

/** How much wider one key press makes a soft block. */
const RESHAPE_STEP = 1.1;

/** The selection in the pieces that it moves in, if it lies on one sheet. */
export function selectedPieces({ editable, scene, selected }: CanvasState): Shown[][] {
  return editable && selected.every(({ frame }) => frame === selected[0].frame)
    ? piecesOf(scene, selected)
    : [];
}

export function alignSelection(canvas: CanvasState, axis: Axis, share: number): void {
  const pieces = selectedPieces(canvas);
  if (pieces.length > 1) applyMoves(canvas, 'Align', aligned(canvas.job, pieces, axis, share));
}

export function distributeSelection(canvas: CanvasState, axis: Axis): void {
  const pieces = selectedPieces(canvas);
  if (pieces.length > 2) applyMoves(canvas, 'Distribute', distributed(canvas.job, pieces, axis));
}

/** Makes each selected soft block wider, or with -1 taller. */
export function reshapeSelection(canvas: CanvasState, direction: 1 | -1): void {
  const soft = canvas.editable
    ? canvas.selected.filter(({ placed }) => isSoft(placed.part) && !placed.part.fixed)
    : [];
  const moves = soft.map((one) => {
    const [low, high] = direction > 0 ? (['left', 'right'] as const) : (['bottom', 'top'] as const);
    const { bounds } = one.placed;
    const growth = Math.max((bounds[high] - bounds[low]) * (RESHAPE_STEP - 1), toTicks(canvas.job.grid));
    return { ...one, to: reshaped(canvas.job, one.placed, high, bounds[high] + growth) };
  });
  applyMoves(canvas, 'Reshape', moves, { regroups: true });
}

/** The same parts, in a job where each is the only one of its name. */
function singles({ job, scene }: CanvasState, shown: readonly Shown[]): { scene: Scene; shown: Shown[] } {
  const split = singledOut(job, scene.layout, new Set(shown.map(({ placed }) => placed.part.name)));
  const fresh = split.job === job ? scene : new Scene(split.job, split.layout);
  return { scene: fresh, shown: fresh.show(shown.map(refOf)) };
}

function namesOf(shown: readonly Shown[]): string[] {
  return shown.map(({ placed }) => placed.part.name);
}

/** Reports an edit that may have renamed the selected parts, and keeps them selected. */
function reportTie(canvas: CanvasState, label: string, job: Job, layout: Layout): void {
  const copies = canvas.selected.map(refOf);
  if (canvas.reportIfSound({ label, job, layout }))
    canvas.props.onselect?.(selectionOfCopies(layout, copies));
}

function withoutGroupsOf(job: Job, names: ReadonlySet<string>): Job {
  const groups = job.groups?.filter(({ members }) => !members.some(({ part }) => names.has(part)));
  return { ...job, groups: unlessEmpty(groups) };
}

function withGroup(job: Job, members: Placement[]): Job {
  const rest = withoutGroupsOf(job, new Set(members.map(({ part }) => part)));
  return { ...rest, groups: [...(rest.groups ?? []), { name: numberer('group', rest.groups)(), members }] };
}

export function groupSelection(canvas: CanvasState): void {
  const pieces = selectedPieces(canvas);
  if (pieces.length < 2) return;
  const { scene, shown } = singles(canvas, pieces.flat());
  const job = withGroup(
    scene.job,
    shown.map(({ placed }) => placed.placement),
  );
  reportTie(canvas, `Group ${describe(shown)}`, job, scene.layout);
}

export function ungroupSelection(canvas: CanvasState): void {
  const { job, scene, selected } = canvas;
  const names = namesOf(selected);
  if (canvas.editable && job.groups && names.some((name) => scene.matesOf(name)))
    canvas.report({ label: 'Ungroup', job: withoutGroupsOf(job, new Set(names)) });
}

/** The second part becomes the first one's image, about the line between them or the middle of the die. */
export function mirrorSelection(canvas: CanvasState, axis: 'x' | 'y', isCentred: boolean): void {
  if (!canvas.editable || canvas.selected.length !== 2) return;
  const { scene, shown } = singles(canvas, canvas.selected);
  const [first, second] = shown[1].placed.part.fixed ? shown.toReversed() : shown;
  const { width, height } = first.frame.sheet;
  const at = isCentred ? fromTicks(Math.round(toTicks(axis === 'x' ? width : height) / 2)) : undefined;
  const parts: [string, string] = [first.placed.part.name, second.placed.part.name];
  const others = withoutPairsOf(scene.job, new Set(parts)).symmetries ?? [];
  const paired = new Scene({ ...scene.job, symmetries: [...others, { parts, axis, at }] }, scene.layout);
  const still = paired.show([refOf(first)]).map((one) => ({ ...one, to: one.placed.placement }));
  const moves = withMirrorImages(paired, still, { keepsLines: false });
  const layout = withMoves(paired, moves);
  reportTie(canvas, 'Keep symmetric', regrouped(paired.job, moves, layout.sheets[0].placements), layout);
}

function withoutPairsOf(job: Job, names: ReadonlySet<string>): Job {
  const symmetries = job.symmetries?.filter(({ parts }) => !parts.some((name) => names.has(name)));
  return { ...job, symmetries: unlessEmpty(symmetries) };
}

export function releaseSymmetry(canvas: CanvasState): void {
  canvas.report({
    label: 'Release symmetry',
    job: withoutPairsOf(canvas.job, new Set(namesOf(canvas.selected))),
  });
}

/** Joins parts and pads by one net. */
export function connect(canvas: CanvasState, ends: readonly Shown[], pads: readonly string[] = []): void {
  if (!canvas.editable || ends.length + pads.length < 2) return;
  const { scene, shown } = singles(canvas, ends);
  const pins: Pin[] = [...namesOf(shown).map((part) => ({ part })), ...pads.map((pad) => ({ pad }))];
  reportTie(canvas, 'Add net', withNewNet(scene.job, pins), scene.layout);
}

/** The job and layout with these parts in a region of the job that `change` makes, or in none. */
export function putInRegion(
  canvas: CanvasState,
  label: string,
  region: string | undefined,
  change: (job: Job) => Job = (job) => job,
): void {
  const { selected, selection, layout } = canvas;
  // Picking some copies of a part on the canvas means those alone.
  const isWhole =
    !layout ||
    selected.length ===
      canvas.scene.allParts().filter(({ placed }) => selection.parts.includes(placed.part.name)).length;
  if (isWhole)
    return void canvas.reportIfSound({
      label,
      job: withMembers(change(canvas.job), new Set(selection.parts), region),
    });
  const { scene, shown } = singles(canvas, selected);
  reportTie(canvas, label, withMembers(change(scene.job), new Set(namesOf(shown)), region), scene.layout);
}

/** One part is copied to fill the array; several are laid out in the order of their names. Throws an `InputError`. */
export function makeArray(canvas: CanvasState, pattern: ArrayPattern, groups: boolean): void {
  const chosen = canvas.selected.toSorted((a, b) => compareNames(a.placed.part.name, b.placed.part.name));
  const slots = pattern.rows * pattern.columns;
  if (chosen.some(({ placed }) => placed.part.fixed) || movable(canvas, chosen).length === 0)
    throw new InputError('unpin the parts first');
  if (slots < chosen.length)
    throw new InputError(`that has room for ${slots} of the ${chosen.length} selected`);
  if (slots > LIMITS.parts) throw new InputError(`that is more than ${LIMITS.parts} parts`);
  const { scene, shown } = groups ? singles(canvas, chosen) : { scene: canvas.scene, shown: chosen };
  const [{ frame, placed: first }] = shown;
  const nextName = numberer(`${first.part.name.replace(/_\d+$/, '')}_`, scene.job.parts);
  const added = Array.from({ length: shown.length === 1 ? slots - 1 : 0 }, () =>
    instanceOf(first.part, nextName()),
  );
  const parts = [...shown.map(({ placed }) => placed.part), ...added];
  const placements = arrayed(
    [
      ...shown.map(({ placed }) => placed.placement),
      ...added.map(({ name }) => ({ ...first.placement, part: name })),
    ],
    boundsOf(shown.map(({ placed }) => placed.bounds)),
    pattern,
  );
  const stiff = parts.find(
    (part, at) => !orientationsOf(part).some((one) => sameOrientation(one, placements[at])),
  );
  if (stiff)
    throw new InputError(`the table does not allow "${stiff.name}" to be turned or flipped that way`);

  const moves = shown.map((one, at) => ({ ...one, to: placements[at] }));
  const all = [...frame.sheet.placements, ...placements.slice(shown.length)];
  for (const { placed, to } of withMirrorImages(scene, moves)) all[placed.index] = to;
  const grown = added.length > 0 ? { ...scene.job, parts: [...scene.job.parts, ...added] } : scene.job;
  const job = groups ? withGroup(grown, placements) : regrouped(grown, moves, all);
  const layout = withPlacements(job, scene.layout, frame.sheets, all);
  const label = `Array of ${counted(placements.length, 'part')}`;
  if (!canvas.reportIfSound({ label, job, layout })) throw new InputError(canvas.notice);
  const fresh = added.map((_, at) => ({ sheet: frame.sheets[0], index: frame.sheet.placements.length + at }));
  canvas.props.onselect?.(selectionOfCopies(layout, [...shown.map(refOf), ...fresh]));
}
