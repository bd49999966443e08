import { MAX_CELLS, MAX_TABLE_CELLS } from './parameters.ts';

export interface SelectionLimits {
  /** How many lengths a selection has. */
  readonly fewest: number;
  readonly most: number;
  readonly largestSum: number;
}

export interface SumCount {
  readonly sum: number;
  readonly count: number;
}

export function cellsFor(largestSum: number, most: number): number {
  return Math.min(largestSum, MAX_CELLS, Math.floor(MAX_TABLE_CELLS / most)) + 1;
}

/**
 * Counts the selections of at most one length from each group, by their sum (Bortfeldt, Appendix A). Where the
 * sums outnumber the table's cells, close ones are counted together under one of them, always a true sum.
 */
export function countSelections(
  groups: readonly (readonly number[])[],
  { fewest, most, largestSum }: SelectionLimits,
): SumCount[] {
  const cells = cellsFor(largestSum, most);
  const cellsPerLength = (cells - 1) / largestSum;
  // Row p holds the selections of p lengths from the groups so far, which is the running sum in (A2).
  const counts = new Float64Array((most + 1) * cells);
  const sums = new Float64Array(counts.length);
  counts[0] = 1;
  for (const [seen, group] of groups.entries()) {
    for (let row = Math.min(most, seen + 1); row > 0; row--) {
      for (const length of group) {
        const shift = cells + Math.round(length * cellsPerLength);
        for (let from = (row - 1) * cells; from + shift < (row + 1) * cells; from++) {
          if (counts[from] === 0) continue;
          if (counts[from] > counts[from + shift]) sums[from + shift] = sums[from] + length;
          counts[from + shift] += counts[from];
        }
      }
    }
  }
  const found: SumCount[] = [];
  for (let column = 0; column < cells; column++) {
    let [sum, count] = [0, 0];
    for (let cell = fewest * cells + column; cell < counts.length; cell += cells) {
      if (counts[cell] > count) sum = sums[cell];
      count += counts[cell];
    }
    if (count > 0 && sum <= largestSum) found.push({ sum, count });
  }
  return found;
}
