import type { Item } from '../../../problem/problem.ts';
import type { Lot } from './room.ts';

const BUCKETS = 1024;
/** Past a few of the longest sides, nearly every length is a sum. */
const SIDES_COVERED = 3;
const MOST_PARTS_SUMMED = 400;

/**
 * How much of a length no row of parts can fill. The table has a fixed size, so with fine lengths a bucket
 * stands for all the sums in it, and the answer is an estimate.
 */
export class SideSums {
  readonly #gaps = new Float64Array(BUCKETS);
  readonly #bucketsPerLength: number;

  constructor(items: readonly Item[], lots: readonly Lot[], side: 'width' | 'height') {
    const choices = lots.map(({ item }) => items[item].poses.map((pose) => pose[side]));
    const longest = choices.reduce((most, sides) => Math.max(most, ...sides), 1);
    const unit = Math.ceil((SIDES_COVERED * longest) / BUCKETS);
    this.#bucketsPerLength = 1 / unit;
    if (lots.length > MOST_PARTS_SUMMED) return;
    const sums = new Float64Array(Math.min(BUCKETS, SIDES_COVERED * longest)).fill(-1);
    sums[0] = 0;
    for (const [index, sides] of choices.entries()) {
      const copies = Math.min(lots[index].count, (sums.length * unit) / Math.min(...sides), BUCKETS);
      for (let copy = 0; copy < copies; copy++) {
        for (let bucket = sums.length - 1; bucket >= 0; bucket--) {
          if (sums[bucket] < 0) continue;
          for (const length of sides) {
            const reached = Math.floor((sums[bucket] + length) / unit);
            if (reached < sums.length && sums[reached] < 0) sums[reached] = sums[bucket] + length;
          }
        }
      }
    }
    for (let bucket = 1; bucket < sums.length; bucket++) {
      if (sums[bucket] >= 0) continue;
      this.#gaps[bucket] = sums[bucket - 1] >= 0 ? 1 : this.#gaps[bucket - 1] + unit;
    }
  }

  gapIn(length: number): number {
    const bucket = length * this.#bucketsPerLength;
    return bucket < BUCKETS ? this.#gaps[bucket | 0] : 0;
  }
}
