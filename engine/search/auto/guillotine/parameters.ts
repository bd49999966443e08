import type { Random } from '../../toolkit/random.ts';

/** What a beam's state is charged beside its waste, relative to the mean part. */
export interface Parameters {
  /** For each open piece, and for the length of its edges: both must still be matched by some part. */
  readonly piece: number;
  readonly edge: number;
  /** A credit for the area placed, so that large parts go while small ones remain to fill up with. */
  readonly greed: number;
}

/** No one setting suits every job, so each attempt draws its own. */
export function drawParameters(random: Random): Parameters {
  return {
    piece: random.logBetween(0.004, 0.1),
    edge: random.logBetween(0.003, 0.06),
    greed: random.logBetween(0.005, 0.08),
  };
}

// The planner
export const TASK_WORK = 4e6;
/** Beams widen as the run goes on, up to this many times the usual work. */
export const MAX_GROWTH = 8;
/** The exact search prunes by the best packing, so it waits for a good one; each retry gets more work. */
export const FIRST_EXACT_TASK = 3;
export const MAX_EXACT_WORK = 4e8;
export const POOL_SIZE = 4;
/** A newcomer to the pool may have this many times the waste of the best packing. */
export const NEWCOMER_WASTE = 1.4;
/** With fewer parts, a few layers are the whole packing. */
export const MIN_PARTS_TO_RELAYER = 40;
export const EVEN_SHARE_WORK = 2e4;

// Packing afresh
/** Each round keeps a quarter of the entrants and gives them four times the beam. */
export const ROUND_FACTOR = 4;
export const MAX_ROUNDS = 3;
export const MIN_BEAM = 2;
/** A packing this far over the area bound is likely to be beaten by much. */
export const LOOSE_OVER_BOUND = 1.04;
export const SQUEEZE = 0.7;

// Relayering
export const MIN_FREED = 8;
export const MAX_FREED = 50;
export const MAX_SPARE_LOTS = 60;
export const RELAYER_ATTEMPTS = 6;

// The exact search
export const MAX_SUBSETS = 2 ** 16;

// Shelves
/** How far down the list a shelf looks for a part to end on, which keeps the work linear. */
export const MAX_MISSES = 48;

// Gaps that no row fills
export const GAP_BUCKETS = 1024;
/** Past a few of the longest sides, nearly every length is a sum. */
export const SIDES_COVERED = 3;
export const MAX_PARTS_SUMMED = 400;
