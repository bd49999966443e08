import type { PlacedItem } from '../../../problem/problem.ts';

/** So many of an item, each of a whole-number worth, which makes every sum exact. */
export interface ValuedLot {
  readonly item: number;
  readonly count: number;
  readonly worth: number;
}

/** The question put to a pricing: which patterns are worth more than `threshold`? */
export interface Pricing {
  readonly lots: readonly ValuedLot[];
  readonly threshold: number;
  readonly maxPatterns: number;
  readonly maxWork: number;
}

export interface Priced {
  /** The best first. */
  readonly patterns: PlacedItem[][];
  /** No pattern is worth more. Absent if the pricing was cut short. */
  readonly maxWorth?: number;
  readonly work: number;
}
