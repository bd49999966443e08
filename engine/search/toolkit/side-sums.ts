/** Equal parts, each of which adds one of its `lengths` to a row, or nothing. */
export interface Summand {
  readonly lengths: readonly number[];
  readonly count: number;
}

export const NO_SUM = -1;

/**
 * Which lengths a row of parts can add up to: for each bucket of `unit` lengths, one sum that falls in it, or
 * `NO_SUM`. With a unit of 1 that is exact; otherwise a bucket's first sum stands for all the others in it.
 */
export function sideSums(summands: readonly Summand[], buckets: number, unit: number = 1): Float64Array {
  const sums = new Float64Array(buckets).fill(NO_SUM);
  sums[0] = 0;
  for (const { lengths, count } of summands) {
    const steps = lengths.map((length) => Math.floor(length / unit));
    for (let copy = 0; copy < count && addCopy(sums, lengths, steps, unit); copy++);
  }
  return sums;
}

/** Whether one more copy reaches a new bucket. Going downwards, it builds only on sums that lack this copy. */
function addCopy(
  sums: Float64Array,
  lengths: readonly number[],
  steps: readonly number[],
  unit: number,
): boolean {
  // A sum that lies high in its bucket can carry over into the next.
  const carry = unit > 1 ? 1 : 0;
  let hasGrown = false;
  for (let bucket = sums.length - 1; bucket > 0; bucket--) {
    if (sums[bucket] !== NO_SUM) continue;
    for (let index = 0, source = -1; index < lengths.length; index++) {
      const nearest = bucket - steps[index];
      for (let from = nearest; from >= nearest - carry && from > source; from--) {
        if (from === bucket || sums[from] === NO_SUM) continue;
        const sum = sums[from] + lengths[index];
        if (sum < bucket * unit || sum >= (bucket + 1) * unit) continue;
        sums[bucket] = sum;
        source = from;
        hasGrown = true;
      }
    }
  }
  return hasGrown;
}
