import type { Box, Point } from '../model/box.ts';
import type { Job } from '../model/job.ts';
import type { Sheet } from '../model/layout.ts';
import { toTicks } from '../model/length.ts';
import { ACROSS, areaOf, HIGH, LOW, type Axis } from './geometry/boxes.ts';
import { trimmedBox } from './geometry/sheet.ts';
import type { PlacedPart } from './placed-parts.ts';

/** A cut as the sawyer meets it, in ticks. */
export interface CutStep {
  /** Counted from 1. */
  readonly number: number;
  readonly axis: Axis;
  readonly stage?: number;
  /** The middle of the kerf, from end to end. */
  readonly line: readonly [Point, Point];
  /** What lies on the saw. Absent if the layout's cuts do not follow from one another. */
  readonly piece?: Box;
  /** The pieces before and beyond the blade. The first one's size is the fence setting; it may be nothing. */
  readonly halves: readonly Box[];
  /** The parts that this cut finishes. */
  readonly frees: readonly PlacedPart[];
}

export const boxKey = ({ left, bottom, right, top }: Box): string => `${left} ${bottom} ${right} ${top}`;

/** Replays a sheet's cuts from the trimmed sheet. */
export function cutSteps(job: Job, sheet: Sheet, placed: readonly PlacedPart[]): CutStep[] {
  if (!sheet.cuts) return [];
  const kerf = toTicks(job.spacing);
  const parts = new Map(placed.map((part) => [boxKey(part.bounds), part]));
  const pieces = [trimmedBox(job, sheet)];
  return sheet.cuts.map(({ axis, stage, ...cut }, index) => {
    const [at, from, to] = [cut.at, cut.from, cut.to].map((length) => toTicks(length));
    const [low, high, across] = [LOW[axis], HIGH[axis], ACROSS[axis]];
    const found = pieces.findLastIndex(
      (box) =>
        box[LOW[across]] === from && box[HIGH[across]] === to && box[low] < at + kerf && at < box[high],
    );
    const piece = found < 0 ? undefined : pieces.splice(found, 1)[0];
    const halves = piece
      ? [
          { ...piece, [high]: at },
          { ...piece, [low]: at + kerf },
        ]
      : [];
    pieces.push(...halves.filter((half) => half[low] < half[high] && !parts.has(boxKey(half))));
    const end = (along: number): Point => (axis === 'x' ? [at + kerf / 2, along] : [along, at + kerf / 2]);
    const frees = halves.flatMap((half) => parts.get(boxKey(half)) ?? []);
    return { number: index + 1, axis, stage, line: [end(from), end(to)], piece, halves, frees };
  });
}

/** The pieces that the cuts leave besides the parts, the largest first. */
export function leftovers(steps: readonly CutStep[]): Box[] {
  const spent = new Set(
    steps
      .flatMap(({ piece, frees }) => [...(piece ? [piece] : []), ...frees.map(({ bounds }) => bounds)])
      .map(boxKey),
  );
  return steps
    .flatMap(({ halves }) => halves)
    .filter((half) => !spent.has(boxKey(half)))
    .sort((a, b) => areaOf(b) - areaOf(a));
}
