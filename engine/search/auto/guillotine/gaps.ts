import type { Item } from '../../../problem/problem.ts';
import { NO_SUM, sideSums } from '../../toolkit/side-sums.ts';
import type { Lot } from './container.ts';
import { GAP_BUCKETS, MAX_PARTS_SUMMED, SIDES_COVERED } from './parameters.ts';

/**
 * How much of a length no row of parts can fill. The table has a fixed size, so with fine lengths a bucket
 * stands for all the sums in it, and the answer is an estimate.
 */
export class Gaps {
  readonly table = new Float32Array(GAP_BUCKETS);
  /** The length of a bucket. */
  readonly unit: number;

  constructor(items: readonly Item[], lots: readonly Lot[], side: 'width' | 'height') {
    const choices = lots.map(({ item }) => items[item].poses.map((pose) => pose[side]));
    const longest = choices.reduce((most, sides) => Math.max(most, ...sides), 1);
    const unit = Math.ceil((SIDES_COVERED * longest) / GAP_BUCKETS);
    this.unit = unit;
    if (lots.length > MAX_PARTS_SUMMED) return;
    const summands = choices.map((lengths, lot) => ({ lengths, count: lots[lot].count }));
    const sums = sideSums(summands, Math.min(GAP_BUCKETS, SIDES_COVERED * longest), unit);
    for (let bucket = 1; bucket < sums.length; bucket++) {
      if (sums[bucket] !== NO_SUM) continue;
      this.table[bucket] = sums[bucket - 1] !== NO_SUM ? 1 : this.table[bucket - 1] + unit;
    }
  }
}
