import type { Rank } from '../../../objective/rank.ts';
import type { PackedSheet } from '../../../problem/problem.ts';

/** A few sheets of one group, to be rearranged while the rest stay. */
export interface Window {
  readonly group: number;
  readonly sheets: readonly PackedSheet[];
  /** Items without a place, one entry a part. */
  readonly waiting: readonly number[];
  /** How many of each bin the window may use. */
  readonly stock: readonly number[];
  readonly isRouted: boolean;
}

/** Plans these groups anew, in this order, from one stock. */
export interface BuildTask {
  readonly kind: 'build';
  readonly groups: readonly number[];
  readonly stock: readonly number[];
  readonly premiums: Float64Array;
  readonly work: number;
}

/** Looks for sheets that leave less out than `toBeat`, or cost less. */
export interface ReduceTask extends Window {
  readonly kind: 'reduce';
  readonly toBeat: Rank;
  /** The window cannot cost less. */
  readonly leastCost: number;
  /** By item: how much more than its area it has come to matter, by going without a place. */
  readonly urgency: Float64Array;
}

/** Gathers the waste, at no more cost. */
export interface PolishTask extends Window {
  readonly kind: 'polish';
}

export type Task = BuildTask | ReduceTask | PolishTask;

export interface Outcome {
  /** The best found: sheets for each group of a build, or for the window. */
  readonly plans: readonly (readonly PackedSheet[])[];
  /** Where a `reduce` task got to, for the next one to go on from. */
  readonly reached?: { readonly sheets: readonly PackedSheet[]; readonly urgency: Float64Array };
}
