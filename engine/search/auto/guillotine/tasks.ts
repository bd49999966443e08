import type { Rank } from '../../../objective/rank.ts';
import type { PlacedItem } from '../../../problem/problem.ts';
import type { Trial, TrialResult } from '../rectangles/trial.ts';
import type { Parameters } from './parameters.ts';

export interface Candidate {
  readonly placed: readonly PlacedItem[];
  readonly rank: Rank;
}

/** Each task knows the rank to beat. `work` is roughly how many poses it may look at. */
export type Task = { readonly best: Rank } & (
  | { readonly kind: 'exact'; readonly work: number }
  | { readonly kind: 'afresh'; readonly trials: readonly Trial<Parameters>[]; readonly aim: Rank }
  | { readonly kind: 'relayer'; readonly from: Candidate; readonly work: number }
);

export interface Outcome {
  /** A packing worth working on, though it may not be the best. */
  readonly found?: Candidate;
  readonly results?: readonly (TrialResult | undefined)[];
  /** The best packing is now known to be optimal. */
  readonly proven?: boolean;
}
