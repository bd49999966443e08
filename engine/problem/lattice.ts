import type { Box, Point } from '../model/box.ts';
import type { Job } from '../model/job.ts';
import { ceilTo, greatestCommonDivisor, toTicks } from '../model/length.ts';
import type { Size } from '../model/orientation.ts';
import type { Claim } from './claims.ts';
import { softStepOf } from './soft-claims.ts';

/** Wires pull parts to any position, not only against each other, so they need this many steps to a side. */
const MIN_STEPS_WITH_WIRES = 10;

/** What must be whole, for parts to lie flush with a fence and for mirror images to be exact. */
function* arrangingLengths({
  margin = 0,
  spacing = 0,
  parts,
  regions = [],
  symmetries = [],
}: Job): Generator<number> {
  yield* [margin, spacing];
  for (const { halo } of parts) yield* halo ?? [];
  for (const { boxes } of regions) yield* boxes.flat();
  for (const { at = 0 } of symmetries) yield 2 * at;
}

/** Without a grid, a step must divide these for a pin to reach a track. */
function* trackLengths({ margin = 0, tracks = [], parts }: Job): Generator<number> {
  yield margin;
  for (const { start, step } of tracks) yield* [start, step];
  for (const { pins = [], halo = [] } of parts) yield* [...halo, ...pins.flatMap(({ x, y }) => [x, y])];
}

/** The whole-number coordinates of a problem: a tick position is `origin + step × coordinate`. */
export class Lattice {
  readonly origin: Point;
  readonly step: number;
  /** In ticks, what a container has beyond the room inside it. */
  readonly frame: Size;
  /** The rounding that every claim has on the left, bottom, right and top. It may hang over the container's edge. */
  readonly hang: readonly number[];

  /** `positions`, in ticks, are places that parts must be able to keep; `reachesOf` gives further whole lengths. */
  constructor(
    job: Job,
    claims: readonly Claim[],
    obstacles: readonly Box[],
    positions: readonly number[] = [],
    reachesOf: (hang: readonly number[]) => number[] = () => [],
  ) {
    const [margin, grid] = [toTicks(job.margin), toTicks(job.grid)];
    this.hang = [0, 1, 2, 3].map((side) =>
      grid && claims.length > 0
        ? claims.reduce((least, claim) => Math.min(least, claim.rounding[side]), grid)
        : 0,
    );
    const [left, bottom, right, top] = this.hang;
    const [x, y] = (this.origin = [ceilTo(margin - left, grid), ceilTo(margin - bottom, grid)]);
    const farMargin = margin - toTicks(job.spacing);
    this.frame = { width: x + farMargin - right, height: y + farMargin - top };

    let step = 0;
    const admit = (...lengths: number[]): number => (step = lengths.reduce(greatestCommonDivisor, step));
    for (const claim of claims) {
      for (const box of claim.boxes) {
        const isWhole =
          box.left % step === 0 && box.bottom % step === 0 && box.right % step === 0 && box.top % step === 0;
        if (!isWhole) admit(box.left, box.bottom, box.right, box.top);
      }
    }
    // A packing pushed left and down rests only on the far sides of obstacles.
    for (const box of obstacles) admit(Math.max(box.right - x, 0), Math.max(box.top - y, 0));
    for (const reach of reachesOf(this.hang)) admit(reach);
    const isArranged = Boolean(job.regions?.length || job.symmetries?.length);
    admit(softStepOf(job));
    if (!grid && positions.length > 0)
      for (const length of [...positions, ...[...arrangingLengths(job)].map((one) => toTicks(one))])
        admit(length);
    if (isArranged && !grid) for (const length of arrangingLengths(job)) admit(toTicks(length));
    if (job.tracks?.length && !grid) for (const length of trackLengths(job)) admit(toTicks(length));
    if (
      job.nets?.length ||
      job.keepToEdges ||
      job.logic ||
      job.tracks?.length ||
      positions.length > 0 ||
      isArranged
    ) {
      const { goal } = job;
      if (grid) admit(grid);
      else if (goal.kind === 'outline')
        admit(toTicks(goal.width) - this.frame.width, toTicks(goal.height) - this.frame.height);
      const shortest = claims.reduce((least, claim) => Math.min(least, claim.width, claim.height), Infinity);
      while (!grid && step > 0 && step % 10 === 0 && shortest / step < MIN_STEPS_WITH_WIRES) step /= 10;
    }
    this.step = step || 1;
  }

  /** The whole steps that fit inside a container side given in the job's unit. */
  room(side: keyof Size, length: number): number {
    return Math.max(0, Math.floor((toTicks(length) - this.frame[side]) / this.step));
  }

  point([x, y]: Point): Point {
    return [(x - this.origin[0]) / this.step, (y - this.origin[1]) / this.step];
  }

  cover(box: Box): Box {
    const [left, bottom] = this.point([box.left, box.bottom]).map(Math.floor);
    const [right, top] = this.point([box.right, box.top]).map(Math.ceil);
    return { left, bottom, right, top };
  }
}
