import type { Rank } from '../../../objective/rank.ts';
import type { PlacedItem } from '../../../problem/problem.ts';

export interface Candidate {
  readonly placed: readonly PlacedItem[];
  readonly rank: Rank;
}

/** Each task knows the rank to beat, and roughly how many poses it may look at. */
export type Task = { readonly best: Rank; readonly work: number } & (
  | { readonly kind: 'exact' }
  | { readonly kind: 'afresh'; readonly aim: number }
  | { readonly kind: 'relayer'; readonly from: Candidate }
);

export interface Outcome {
  /** A packing worth working on, though it may not be the best. */
  readonly found?: Candidate;
  /** The best packing is now known to be optimal. */
  readonly proven?: boolean;
}
