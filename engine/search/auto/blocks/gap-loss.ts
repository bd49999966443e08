import { NO_SUM, sideSums, type Summand } from '../../toolkit/side-sums.ts';
import { GAP_REACH, MAX_GAP_BUCKETS } from './parameters.ts';

/** The lengths with which the copies of one item can take up a gap. */
export interface Filler extends Summand {
  readonly area: number;
}

/**
 * How much of a gap is likely to stay empty: what no sum of lengths can fill, and a part of the rest that grows
 * with the share of the parts that are too long for it. Long lengths share buckets, so the table stays small.
 */
export class GapLoss {
  readonly #table: Float64Array;
  readonly #perBucket: number;

  constructor(fillers: readonly Filler[], caution: number) {
    const longest = Math.max(...fillers.map(({ lengths }) => Math.max(...lengths)));
    const bucket = Math.ceil((GAP_REACH * longest) / MAX_GAP_BUCKETS);
    const size = Math.ceil((GAP_REACH * longest) / bucket) + 1;
    const areaByLength = new Float64Array(size);
    let totalArea = 0;
    const summands = fillers.map(({ lengths, count, area }) => {
      const steps = lengths.map((length) => Math.ceil(length / bucket));
      for (const step of steps) areaByLength[step] += (count * area) / steps.length;
      totalArea += count * area;
      return { lengths: steps, count };
    });
    const sums = sideSums(summands, size);
    this.#perBucket = 1 / bucket;
    this.#table = new Float64Array(size);
    for (let gap = 1, filled = 0, tooLong = 1; gap < size; gap++) {
      if (sums[gap] !== NO_SUM) filled = gap;
      tooLong -= areaByLength[gap] / totalArea;
      this.#table[gap] = (gap - filled + caution * filled * tooLong * tooLong) * bucket;
    }
  }

  of(gap: number): number {
    const index = gap * this.#perBucket + 0.5;
    return index < this.#table.length ? this.#table[index | 0] : 0;
  }
}
