import type { Item, PlacedItem } from '../../../problem/problem.ts';
import { assertRebuilt, IS_DEBUG, isCheckedLevel } from '../../toolkit/debug.ts';
import { rewardScale, rewardShares } from '../../toolkit/rewards.ts';
import { countOf, firstAxes, footprintOf, type Lot, type Container } from './container.ts';
import { Gaps } from './gaps.ts';
import { threadKernel, type Kernel } from './kernel.ts';
import { HOPED_MISMATCH, TIE, type Parameters } from './parameters.ts';

export interface Attempt {
  readonly container: Container;
  readonly beamWidth: number;
  readonly parameters: Parameters;
  /** States with more certain waste are dropped. */
  readonly maxWaste: number;
  /** So are those in which the largest part has no room. */
  readonly mustHoldAll?: boolean;
}

export interface Sums {
  readonly width: Gaps;
  readonly height: Gaps;
}

export function sumsOf(items: readonly Item[], lots: readonly Lot[]): Sums {
  return { width: new Gaps(items, lots, 'width'), height: new Gaps(items, lots, 'height') };
}

/** What each state of a beam's width costs, in poses looked at, when every part is placed. */
export function workPerState(lots: readonly Lot[], parts: number = countOf(lots)): number {
  return parts * (2 * lots.length + 40);
}

/**
 * Fills a container by beam search, one level for each part. A move puts a part in the corner of the tightest open
 * piece and cuts the rest of that piece in two: beside the part and above it, one of them running full length.
 */
export class PieceBeam {
  /** Of the last run. */
  work = 0;
  readonly #items: readonly Item[];
  readonly #lots: readonly Lot[];
  readonly #sums: Sums;
  readonly #partCount: number;
  readonly #meanArea: number;
  /** By lot. */
  readonly #worths: readonly number[];

  /** `worthOf` is what placing an item gains, its area by default. */
  constructor(
    items: readonly Item[],
    lots: readonly Lot[],
    sums: Sums = sumsOf(items, lots),
    worthOf: (item: number) => number = (item) => items[item].area,
  ) {
    this.#items = items;
    this.#lots = lots.filter(({ count }) => count > 0);
    this.#sums = sums;
    this.#partCount = countOf(lots);
    this.#meanArea = footprintOf(items, lots) / this.#partCount;
    this.#worths = this.#lots.map(({ item }) => worthOf(item));
  }

  /** The packing of most worth that the beam passed through. */
  fill(
    { container, beamWidth, parameters, maxWaste, mustHoldAll = false }: Attempt,
    stopped: () => boolean,
  ): PlacedItem[] {
    const kernel = threadKernel();
    const poses = this.#load(kernel, parameters);
    const { width, height, maxStages } = container;
    kernel.begin(beamWidth, maxStages);
    kernel.breakTies(TIE * this.#meanArea);
    for (const axis of firstAxes(container).slice(0, maxStages === Infinity ? 1 : 2))
      kernel.addRoot(width, height, axis === 'x');
    kernel.allowWaste(maxWaste, mustHoldAll);
    const meanSide = Math.sqrt(this.#meanArea);
    kernel.steer(
      parameters.foresight,
      parameters.nearlyEqual * meanSide,
      HOPED_MISMATCH,
      parameters.filledShare,
    );
    for (let left = this.#partCount; left > 0 && !stopped(); left--) {
      const fade = left === 1 ? 0 : Math.exp(parameters.fading * Math.log((left - 1) / this.#partCount));
      const charge = fade * this.#meanArea;
      kernel.weighPieces(
        parameters.piece * charge,
        parameters.edge * fade * meanSide,
        parameters.mismatch * charge,
      );
      kernel.weighRewards(rewardScale(left, parameters.rewardGrowth));
      if (kernel.advance(beamWidth, left === 1) === 0) break;
      if (IS_DEBUG && isCheckedLevel(this.#partCount - left))
        assertRebuilt('the area of the container', kernel.areaOfLastState(), width * height, width * height);
    }
    this.work = kernel.workDone();
    const placed: PlacedItem[] = [];
    for (let step = kernel.fullestStep(); step >= 0; step = kernel.stepBefore(step)) {
      const { item, pose } = poses[kernel.poseAt(step)];
      placed.push({ item, pose, x: kernel.xAt(step), y: kernel.yAt(step) });
    }
    return placed.reverse();
  }

  #rewards(parameters: Parameters): number[] {
    const kinds = this.#lots.map(({ item, count }) => {
      const { area, poses } = this.#items[item];
      return { count, footprint: area, sizes: poses };
    });
    return rewardShares(kinds, parameters).map(
      (share, lot) => this.#worths[lot] - kinds[lot].footprint + share * parameters.reward * this.#meanArea,
    );
  }

  /** Returns what each of the kernel's poses stands for. */
  #load(kernel: Kernel, parameters: Parameters): { item: number; pose: number }[] {
    const items = this.#items;
    const rewards = this.#rewards(parameters);
    const poses: { item: number; pose: number }[] = [];
    kernel.reset(this.#lots.reduce((sum, { item }) => sum + items[item].poses.length, 0));
    for (const lot of [...rewards.keys()].sort((a, b) => rewards[b] - rewards[a])) {
      const { item, count } = this.#lots[lot];
      for (const [pose, { width, height }] of items[item].poses.entries()) {
        kernel.addPose(width, height);
        poses.push({ item, pose });
      }
      kernel.closeLot(count, this.#worths[lot], rewards[lot]);
    }
    for (const side of ['width', 'height'] as const) {
      const { table, unit } = this.#sums[side];
      const address = kernel.reserveGaps(side === 'width', table.length, unit);
      new Float32Array(kernel.memory.buffer, address, table.length).set(table);
    }
    return poses;
  }
}
