import type { Random } from '../../toolkit/random.ts';

/** What a beam's state is charged beside its waste, relative to the mean part. */
export interface Taste {
  /** For each open piece, and for the length of its edges: both must still be matched by some part. */
  readonly piece: number;
  readonly edge: number;
  /** A credit for the area placed, so that large parts go while small ones remain to fill up with. */
  readonly greed: number;
}

/** No one taste suits every job, so each attempt draws its own. */
export function drawTaste(random: Random): Taste {
  return {
    piece: random.logBetween(0.004, 0.1),
    edge: random.logBetween(0.003, 0.06),
    greed: random.logBetween(0.005, 0.08),
  };
}
