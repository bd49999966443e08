import type { Random } from '../../toolkit/random.ts';
import type { RewardParameters } from '../../toolkit/rewards.ts';

/** What a beam's state is charged beside its waste, relative to the mean part. */
export interface Parameters extends RewardParameters {
  /** For each open piece, and for the length of its edges: both must still be matched by some part. */
  readonly piece: number;
  readonly edge: number;
  /** For a piece that none of the parts left spans; less for each one that does. */
  readonly mismatch: number;
  /** A part spans a piece if it is too short by at most this many mean sides. */
  readonly nearlyEqual: number;
  /** The share of these charges that a piece bears if one of the parts left spans it both ways. */
  readonly filledShare: number;
  /** The weight of waste that is certain to come, against waste already made. */
  readonly foresight: number;
  /** The charges fall with this power of the share of parts left. */
  readonly fading: number;
}

/** For a container that takes only some of the parts. No one setting suits every job, so each attempt draws its own. */
export function drawParameters(random: Random): Parameters {
  return {
    piece: random.logBetween(0.004, 0.1),
    edge: random.logBetween(0.003, 0.06),
    mismatch: 0,
    nearlyEqual: 0,
    filledShare: 1,
    foresight: 1,
    fading: 0.5,
    reward: random.logBetween(0.005, 0.08),
    rewardPower: 1,
    lengthBias: 0,
    // A reward includes what a part is worth beyond its area, which must not change from level to level.
    rewardGrowth: 0,
  };
}

/** For a container that must hold every part. */
export function drawTightParameters(random: Random): Parameters {
  return {
    piece: random.logBetween(0.02, 0.07),
    edge: random.logBetween(0.004, 0.018),
    mismatch: random.logBetween(0.015, 0.05),
    nearlyEqual: random.logBetween(0.008, 0.035),
    filledShare: random.between(0.2, 0.6),
    foresight: random.between(1.2, 1.7),
    fading: random.between(-0.1, 0.2),
    reward: random.logBetween(0.022, 0.055),
    rewardPower: random.between(0.6, 0.9),
    lengthBias: random.between(0, 0.25),
    rewardGrowth: random.between(0.5, 1),
  };
}

// The beam
/** A move is appraised in full only if it could enter the beam at this share of the charge for a mismatch. */
export const HOPED_MISMATCH = 0.6;
/** In mean part areas. Were rounding to choose among the orders of a row, like parts would not lie side by side. */
export const TIE = 1e-5;

// The planner
export const TASK_WORK = 4e6;
/** The exact search prunes by the best packing, so it waits for a good one; each retry gets more work. */
export const FIRST_EXACT_TASK = 3;
export const MAX_EXACT_WORK = 4e8;
export const POOL_SIZE = 4;
/** With fewer parts, a few layers are the whole packing. */
export const MIN_PARTS_TO_RELAYER = 40;
export const EVEN_SHARE_WORK = 2e4;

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
