import type { Box } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';
import type { PlacedItem } from '../../../problem/problem.ts';
import { IS_DEBUG, isCheckedLevel } from '../../toolkit/debug.ts';
import { clearedKernel } from './kernel.ts';
import type { Weights } from './parameters.ts';
import type { Profile } from './profile.ts';

/** An item that a beam may place. */
export interface Kind {
  readonly item: number;
  readonly count: number;
  /** Packings are compared by the sum of this. */
  readonly worth: number;
  readonly footprint: number;
  /** What placing a copy earns beyond the price that the weights give it. */
  readonly valueCorrection: number;
  /** Random bits; their sum identifies a set of parts. */
  readonly stamp: number;
  /** At least one. */
  readonly profiles: readonly Profile[];
}

export interface BeamSettings {
  readonly weights: Weights;
  readonly breadth: number;
  /** The most kinds in the hand at a time, and the most profiles of one. */
  readonly kinds: number;
  readonly poses: number;
  /** How many of the best packings to keep. */
  readonly finds: number;
}

export interface Room extends Size {
  readonly floor: number;
  /** Inside the container, lowest bottom first. */
  readonly obstacles: readonly Box[];
  /** Whether to fill the narrowest valley next, rather than the lowest. */
  readonly narrowest: boolean;
  /** Seeks the most worth for the area up to the highest part, from this ratio up, rather than the most worth. */
  readonly leastDensity?: number;
}

/** A beam search with one level for each part placed. A thread has one at a time: a new one ends the last. */
export class Beam {
  /** The number of kinds in the hand. */
  kinds = 0;
  readonly #kernel = clearedKernel();
  #isSurveyed = false;

  constructor({ weights, breadth, kinds, poses, finds }: BeamSettings) {
    const { step, halfStep, fade, caution, bulk, hollow, lag } = weights;
    this.#kernel.weigh(step, halfStep, fade, caution, bulk, hollow, lag);
    this.#kernel.reserve(breadth, kinds, kinds * poses, finds);
  }

  add({ item, count, worth, footprint, valueCorrection, stamp, profiles }: Kind): void {
    this.#kernel.addKind(item, count, worth, footprint, valueCorrection, stamp);
    for (const profile of profiles) {
      const { pose, width, height, footLeft, footRight, toeWidth, thickness } = profile;
      const [boxes, underside, topside] = [
        this.#list(profile.boxes),
        this.#list(profile.underside),
        this.#list(profile.topside),
      ];
      this.#kernel.addProfile(
        pose,
        width,
        height,
        footLeft,
        footRight,
        toeWidth,
        thickness,
        boxes,
        underside,
        topside,
      );
    }
    this.kinds++;
    this.#isSurveyed = false;
  }

  /** Starts anew, with the same hand. */
  open({ width, height, floor, obstacles, narrowest, leastDensity }: Room): void {
    const boxes = this.#list(obstacles.flatMap(({ left, bottom, right, top }) => [left, bottom, right, top]));
    this.#kernel.open(width, height, floor, boxes, narrowest);
    this.#kernel.seek(leastDensity !== undefined, leastDensity ?? 0);
  }

  /** Places some of the hand's copies. False if the container is full before that, or if stopped. */
  run(levelsFor: (copies: number) => number, waiting: number, stopped: () => boolean): boolean {
    const kernel = this.#kernel;
    if (!this.#isSurveyed) kernel.survey();
    this.#isSurveyed = true;
    const levels = levelsFor(kernel.deal());
    for (let placed = 0; placed < levels; placed++) {
      if (stopped() || !kernel.advance(placed, waiting)) return false;
      if (IS_DEBUG && isCheckedLevel(placed) && !kernel.isSound(placed + 1))
        throw new Error('a frontier does not agree with its trail');
    }
    return true;
  }

  /** Goes on from the best frontier alone. What it has left gets dearer by `ageing` for each unit of its area. */
  narrowToBest(ageing: number): void {
    this.kinds = this.#kernel.narrowToBest(ageing);
    this.#isSurveyed = false;
  }

  /** The best packings since `open`, the best first. */
  finds(): PlacedItem[][] {
    const kernel = this.#kernel;
    return Array.from({ length: kernel.findCount() }, (_, find) => {
      const placed: PlacedItem[] = [];
      for (let step = kernel.lastStep(find); step !== 0; step = kernel.stepBefore(step))
        placed.push({
          item: kernel.itemAt(step),
          pose: kernel.poseAt(step),
          x: kernel.xAt(step),
          y: kernel.yAt(step),
        });
      return placed.reverse();
    });
  }

  #list(numbers: readonly number[]): number {
    const list = this.#kernel.newList(numbers.length);
    for (let index = 0; index < numbers.length; index++) this.#kernel.setNumber(list, index, numbers[index]);
    return list;
  }
}
