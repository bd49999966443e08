/*
 * A state is a run of 32-bit integers:
 *
 *   header | a bit for each shape still to place | copies left of each repeated piece | skyline
 *
 * The skyline is pairs of (x, y): a wall of no width at x = 0, the segments from left to right, and a wall at
 * the far edge. Both walls are as high as the ceiling, so every segment has two neighbours.
 */

export const SEGMENTS: i32 = 0;
/** A hash of the pieces placed, whatever their order. */
export const PLACED_HASH: i32 = 1;
/** Where the trail holds the last placement. */
export const LAST_STEP: i32 = 2;
export const AVAILABLE: i32 = 3;
/** The two walls. */
export const WALL_LENGTH: i32 = 4;

/* Beside the integers, each state has these sums as doubles. */
export const WASTE: i32 = 0;
export const REWARD: i32 = 1;
export const WORTH: i32 = 2;
export const SUM_COUNT: i32 = 3;
