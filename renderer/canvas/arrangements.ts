import { boundsOf, type Box } from '../../engine/model/box.ts';
import type { Job } from '../../engine/model/job.ts';
import type { Placement } from '../../engine/model/layout.ts';
import { fromTicks, toTicks } from '../../engine/model/length.ts';
import type { Move } from './edited-layout.ts';
import { compose, FLIPS, shifted } from './moves.ts';
import type { Shown } from './scene.ts';
import { roundTo } from './steps.ts';

export type Axis = 0 | 1;
/** Parts that move as one. */
type Piece = readonly Shown[];

const SIDES = [
  ['left', 'right'],
  ['bottom', 'top'],
] as const;

function boxOf(piece: Piece): Box {
  return boundsOf(piece.map(({ placed }) => placed.bounds));
}

function isPinned(piece: Piece): boolean {
  return piece.some(({ placed }) => placed.part.fixed);
}

/** Without a grid, a thousandth of the unit, which every DEF can hold. */
function stepOf({ grid }: Job): number {
  return toTicks(grid) || 1000;
}

/** Brings the piece's low side to `start`. One that cannot get there exactly ends on the nearest step. */
function slid(job: Job, piece: Piece, axis: Axis, start: number, isExact: boolean): Move[] {
  if (isPinned(piece)) return [];
  const to = isExact && !job.grid ? start : roundTo(start, stepOf(job));
  const shift = to - boxOf(piece)[SIDES[axis][0]];
  return piece.map((one) => ({
    ...one,
    to: shifted(one.placed.placement, axis ? 0 : shift, axis ? shift : 0),
  }));
}

/** `share` is 0 for the low sides, 0.5 for the middles and 1 for the high sides. Pinned parts set the line. */
export function aligned(job: Job, pieces: readonly Piece[], axis: Axis, share: number): Move[] {
  const [low, high] = SIDES[axis];
  const whole = boundsOf((pieces.some(isPinned) ? pieces.filter(isPinned) : pieces).map(boxOf));
  const line = whole[low] + share * (whole[high] - whole[low]);
  return pieces.flatMap((piece) => {
    const box = boxOf(piece);
    return slid(job, piece, axis, line - share * (box[high] - box[low]), share !== 0.5);
  });
}

/** Makes the gaps equal, between the two outermost pieces. */
export function distributed(job: Job, pieces: readonly Piece[], axis: Axis): Move[] {
  const [low, high] = SIDES[axis];
  const row = pieces
    .map((piece) => ({ piece, box: boxOf(piece) }))
    .sort((a, b) => a.box[low] + a.box[high] - b.box[low] - b.box[high]);
  const [first, last] = [row[0].box, row[row.length - 1].box];
  const inner = row.slice(1, -1);
  const taken = inner.reduce((sum, { box }) => sum + box[high] - box[low], 0);
  const gap = (last[low] - first[high] - taken) / (row.length - 1);
  let end = first[high];
  return inner.flatMap(({ piece, box }) => {
    const start = end + gap;
    end = start + box[high] - box[low];
    return slid(job, piece, axis, start, false);
  });
}

export interface ArrayPattern {
  readonly rows: number;
  readonly columns: number;
  /** From one corner to the next, in the job's unit. */
  readonly pitchX: number;
  readonly pitchY: number;
  /** Every second column is flipped left to right, and every second row top to bottom. */
  readonly flipsColumns: boolean;
  readonly flipsRows: boolean;
}

/** As square as the count allows, and as tight as halos, spacing and grid allow however the parts are flipped. */
export function suggestedPattern(job: Job, shown: readonly Shown[]): ArrayPattern {
  const [pitchX, pitchY] = SIDES.map(([low, high]) => {
    let [side, halo] = [0, 0];
    for (const { bounds, claimed } of shown.map(({ placed }) => placed)) {
      const outer = boundsOf(claimed);
      side = Math.max(side, bounds[high] - bounds[low]);
      halo = Math.max(halo, outer[high] - bounds[high], bounds[low] - outer[low]);
    }
    return fromTicks(roundTo(side + 2 * halo + toTicks(job.spacing), toTicks(job.grid) || 1, Math.ceil));
  });
  const count = shown.length > 1 ? shown.length : 4;
  let rows = Math.floor(Math.sqrt(count));
  for (let even = rows; even > 1; even--) if (count % even === 0 && count % rows !== 0) rows = even;
  return { rows, columns: Math.ceil(count / rows), pitchX, pitchY, flipsColumns: false, flipsRows: false };
}

/** Row by row from the lower-left `corner`. All take the first one's orientation, but for the flips. */
export function arrayed(placements: readonly Placement[], corner: Box, pattern: ArrayPattern): Placement[] {
  const [{ rotation, mirror }] = placements;
  return placements.map((placement, index) => {
    const [row, column] = [Math.floor(index / pattern.columns), index % pattern.columns];
    let orientation = { rotation, mirror };
    if (pattern.flipsColumns && column % 2 === 1) orientation = compose(orientation, FLIPS.flipX);
    if (pattern.flipsRows && row % 2 === 1) orientation = compose(orientation, FLIPS.flipY);
    const x = fromTicks(corner.left + column * toTicks(pattern.pitchX));
    return { ...placement, ...orientation, x, y: fromTicks(corner.bottom + row * toTicks(pattern.pitchY)) };
  });
}
