import type { Rank } from '../../../objective/rank.ts';
import type { PackedSheet } from '../../../problem/problem.ts';
import type { Pool } from '../patterns/master.ts';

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
  /** For each group, the bins that it may use. */
  readonly kinds: readonly (readonly number[])[];
  readonly stock: readonly number[];
  readonly valueCorrections: Float64Array;
  readonly work: number;
  /** See `Builder`. */
  readonly multiple: number;
  readonly minFill: number;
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

/** Gathers the waste and saves work, at no more cost. */
export interface PolishTask extends Window {
  readonly kind: 'polish';
}

/** Goes on with column generation. */
export interface RelaxTask {
  readonly kind: 'relax';
  readonly group: number;
  readonly pool: Pool;
}

/** Rounds the relaxation to a whole plan. */
export interface DiveTask {
  readonly kind: 'dive';
  readonly group: number;
  readonly pool: Pool;
  readonly stock: readonly number[];
  /** The best plan so far. */
  readonly sheets: readonly PackedSheet[];
  readonly costToBeat: number;
  readonly leastCost: number;
}

export type Task = BuildTask | ReduceTask | PolishTask | RelaxTask | DiveTask;

export interface Relaxed {
  readonly pool: Pool;
  /** On the cost of the group's stock; 0 if none was proven. */
  readonly bound: number;
  /** No further pattern was found that lowers the cost. */
  readonly isSolved: boolean;
}

export interface Outcome {
  /** The best found: sheets for each group of a build, or for the window. */
  readonly plans: readonly (readonly PackedSheet[])[];
  readonly relaxed?: Relaxed;
  /** Where a `reduce` task got to, for the next one to go on from. */
  readonly reached?: { readonly sheets: readonly PackedSheet[]; readonly urgency: Float64Array };
}
