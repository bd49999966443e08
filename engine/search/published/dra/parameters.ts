// The widths
export const COMBINATIONS = { fewest: 1, most: 4, bothSides: false };
export const WIDTHS = 1000;
export const LOOK_AHEAD_WIDTHS = 150;
/** The paper post-processes the best width alone, which would leave every thread but one idle. */
export const POST_PROCESSED_WIDTHS = 8;
/** LIF1's upper bound on N, pass by pass. */
export const BREADTHS = [4, 16, 64];

// Least injury first
/** LIF1 looks ahead from this share of the corner actions (the paper's k), within its bounds. */
export const SHARE_OF_ACTIONS = 0.25;
export const MAX_CANDIDATES = 256;
/** With thousands of sizes, only this many of the largest are tried in a space that they do not span. */
export const MAX_LOOSE_POSES = 1024;
