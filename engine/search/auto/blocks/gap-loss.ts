const MOST_BUCKETS = 2048;
/** Past this many of the longest side, any gap is taken to be fillable. */
const REACH = 2;

/** The lengths with which the copies of one item can take up a gap. */
export interface Filler {
  readonly lengths: readonly number[];
  readonly count: number;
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
    const bucket = Math.ceil((REACH * longest) / MOST_BUCKETS);
    const size = Math.ceil((REACH * longest) / bucket) + 1;
    const reachable = new Uint8Array(size);
    const areaByLength = new Float64Array(size);
    let totalArea = 0;
    reachable[0] = 1;
    for (const { lengths, count, area } of fillers) {
      const steps = lengths.map((length) => Math.ceil(length / bucket));
      for (const step of steps) areaByLength[step] += (count * area) / steps.length;
      totalArea += count * area;
      for (let copy = 0; copy < count && addCopy(reachable, steps); copy++);
    }
    this.#perBucket = 1 / bucket;
    this.#table = new Float64Array(size);
    for (let gap = 1, filled = 0, tooLong = 1; gap < size; gap++) {
      if (reachable[gap]) filled = gap;
      tooLong -= areaByLength[gap] / totalArea;
      this.#table[gap] = (gap - filled + caution * filled * tooLong * tooLong) * bucket;
    }
  }

  of(gap: number): number {
    const index = gap * this.#perBucket + 0.5;
    return index < this.#table.length ? this.#table[index | 0] : 0;
  }
}

/** Whether one more copy reaches any new sum. */
function addCopy(reachable: Uint8Array, steps: readonly number[]): boolean {
  let hasGrown = false;
  for (let sum = reachable.length - 1; sum > 0; sum--) {
    for (let index = 0; index < steps.length && !reachable[sum]; index++) {
      if (steps[index] > sum || !reachable[sum - steps[index]]) continue;
      reachable[sum] = 1;
      hasGrown = true;
    }
  }
  return hasGrown;
}
