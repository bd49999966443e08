import { shiftBox } from '../../engine/model/box.ts';
import { checkFields } from '../../engine/model/field-issue.ts';
import { coordinate } from '../../engine/model/field-types.ts';
import { InputError } from '../../engine/model/input-error.ts';
import { parseLength } from '../../engine/model/length-text.ts';
import { toTicks } from '../../engine/model/length.ts';
import { verify } from '../../engine/check/verify.ts';
import type { CanvasState } from './canvas-state.svelte.ts';
import { piecesOf, regrouped, withMirrorImages } from './companions.ts';
import { withMoves, withTransfer, type Move } from './edited-layout.ts';
import { shifted, turned, type Turn } from './moves.ts';
import { pinPlacements, pinRefusal, unpinPlacements } from './pinning.ts';
import { refOf, sceneBounds, type Shown } from './scene.ts';
import { selectionOfCopies } from './selection.ts';
import { namedOrCounted } from './words.ts';

export function describe(shown: readonly Shown[]): string {
  return namedOrCounted(shown.map(({ placed }) => placed.part.name));
}

/** Those of the parts that may move, with the rest of their groups. If none may, the user is told why. */
export function movable(canvas: CanvasState, shown: readonly Shown[] = canvas.selected): Shown[] {
  if (!canvas.editable) return [];
  const free = piecesOf(canvas.scene, shown)
    .flat()
    .filter(({ placed }) => !placed.part.fixed);
  if (shown.length > 0 && free.length === 0) canvas.notice = `Unpin ${describe(shown)} first.`;
  return free;
}

/** Mirror images follow. With `regroups`, the moves change a group's own arrangement, which the job then holds. */
export function applyMoves(
  canvas: CanvasState,
  verb: string,
  moves: readonly Move[],
  { regroups = false } = {},
): void {
  const still = ({ placed, to }: Move): boolean => JSON.stringify(placed.placement) === JSON.stringify(to);
  if (moves.every(still)) return;
  const all = withMirrorImages(canvas.scene, moves);
  const layout = withMoves(canvas.scene, all);
  const job = regroups ? regrouped(canvas.job, all, layout.sheets[0].placements) : canvas.job;
  canvas.report({ label: `${verb} ${describe(moves)}`, job, layout });
}

/** By so many ticks. */
export function moveSelection(canvas: CanvasState, x: number, y: number): void {
  const moves = movable(canvas).map((one) => ({ ...one, to: shifted(one.placed.placement, x, y) }));
  applyMoves(canvas, 'Move', moves);
}

/** Puts the selection's lower-left corner at a typed coordinate. Returns why the text cannot be read, if so. */
export function placeSelection(canvas: CanvasState, axis: 'x' | 'y', text: string): string | undefined {
  try {
    const length = parseLength(text, canvas.job.unit);
    const [issue] = checkFields(coordinate, length).issues;
    if (issue) return issue.message;
    const { left, bottom } = canvas.selected[0].frame.localBox(sceneBounds(canvas.selected));
    const ticks = toTicks(length);
    moveSelection(canvas, axis === 'x' ? ticks - left : 0, axis === 'y' ? ticks - bottom : 0);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

export function turnSelection(canvas: CanvasState, turn: Turn): void {
  const free = movable(canvas);
  const flipping = turn === 'flipX' || turn === 'flipY';
  const moves: Move[][] = [];
  for (const frame of new Set(free.map((one) => one.frame))) {
    const group = free.filter((one) => one.frame === frame);
    const placements = turned(
      group.map(({ placed }) => placed),
      turn,
    );
    if (!placements) {
      canvas.notice = `The parts table does not allow ${describe(group)} to be ${flipping ? 'flipped that way' : 'turned'}.`;
      return;
    }
    moves.push(group.map((one, position) => ({ ...one, to: placements[position] })));
  }
  applyMoves(canvas, flipping ? 'Flip' : 'Rotate', moves.flat(), { regroups: true });
}

export function drop(canvas: CanvasState): void {
  const { landing, scene, job } = canvas;
  canvas.endDrag();
  if (!landing) return;
  const { moves, frame } = landing;
  if (frame === moves[0].frame) return applyMoves(canvas, 'Move', moves);
  const { layout, copies, droppedSheet } = withTransfer(scene, moves, frame);
  canvas.report({ label: `Move ${describe(moves)} to another sheet`, job, layout, droppedSheet });
  canvas.props.onselect?.(selectionOfCopies(layout, copies));
}

export function allPinned({ selected }: CanvasState): boolean {
  return selected.length > 0 && selected.every(({ placed }) => placed.part.fixed);
}

/** The verifier trusts a fixed part to be where it should, so a pin must not be a way to hide a fault. */
function faultUnderPin({ job, scene, selected }: CanvasState): string | undefined {
  const indexes = new Set(selected.map(({ placed }) => placed.index));
  const fault = verify(job, scene.layout).faults.find(({ placements }) =>
    placements.some((at) => indexes.has(at)),
  );
  return fault && `Not pinned: ${fault.message}.`;
}

export function togglePins(canvas: CanvasState): void {
  const { job, scene, selected } = canvas;
  if (!canvas.editable || selected.length === 0) return;
  const unpinning = allPinned(canvas);
  const refusal = unpinning ? undefined : (pinRefusal(job) ?? faultUnderPin(canvas));
  if (refusal) {
    canvas.notice = refusal;
    return;
  }
  const copies = selected.map(refOf);
  const changed = (unpinning ? unpinPlacements : pinPlacements)(job, scene.layout, copies);
  const edit = { label: `${unpinning ? 'Unpin' : 'Pin'} ${describe(selected)}`, ...changed };
  if (canvas.reportIfSound(edit)) canvas.props.onselect?.(selectionOfCopies(changed.layout, copies));
}

/** Walks through the parts sheet by sheet, from the bottom up. */
export function selectNext(canvas: CanvasState, step: 1 | -1, adding: boolean): void {
  const { scene, selected } = canvas;
  const all = scene.frames.flatMap((frame) =>
    frame.parts
      .toSorted((a, b) => a.bounds.bottom - b.bounds.bottom || a.bounds.left - b.bounds.left)
      .map((placed) => ({ frame, placed })),
  );
  const position = all.findIndex(({ placed }) => placed === selected.at(-1)?.placed);
  const next = all.at(position < 0 ? Math.min(0, step) : (position + step) % all.length);
  if (next) canvas.select([...(adding ? selected.filter(({ placed }) => placed !== next.placed) : []), next]);
}

export function showNextSheet(canvas: CanvasState, step: 1 | -1): void {
  const { frames } = canvas.scene;
  const present = canvas.selected.at(0)?.frame;
  const frame = frames.at(present ? (frames.indexOf(present) + step) % frames.length : 0);
  if (!frame) return;
  canvas.zoomTo(shiftBox(frame.box, ...frame.origin));
  canvas.select(frame.parts.slice(0, 1).map((placed) => ({ frame, placed })));
}
