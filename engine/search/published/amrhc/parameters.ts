// The reduction
/** The paper's ub_nw. */
export const WIDTHS = 150;
/** BFDH* runs on every width in range, or on as many as these limits allow. */
export const MAX_STRIPS = 2000;
export const MAX_STRIP_PARTS = 400_000;
export const STRIP_PARTS_PER_TASK = 20_000;
/** The work that a knapsack call gets for each part, pass by pass. It stands in for the paper's time limit. */
export const WORK_PER_PART = [1e4, 4e4, 16e4, 64e4, 256e4];

// BFDH*
/** Older layers are given up, so that the time stays near linear in the parts. */
export const MAX_OPEN_LAYERS = 64;

// CLTRS
/** Table 2's min_ns. */
export const MIN_SUCCESSORS = 3;
/** The ways to divide the depth of a look-ahead among basic searches that follow one another. */
export const PARTITIONS = [[[1]], [[1, 1], [2]], [[1, 1, 1], [1, 2], [2, 1], [3]]];
/** Table 2's max_bl. */
export const MAX_BLOCKS = 10_000;
export const MAX_PAIRS = 200_000;
/** Larger blocks would make the list heavy for jobs of thousands of equal parts. */
export const MAX_ITEMS_PAIRED = 64;
/** How much a block's rank suffers for each unit of area that it makes unusable. */
export const BLOCK_SLIVER_WEIGHT = 4;

// CBGAS
export const POPULATION = 12;
/** How many layers are tried for each one that a plan gains. */
export const LAYER_TRIALS = 12;
export const CROSSOVER_SHARE = 1 / 3;
export const MUTATION_SHARE = 1 / 6;
/** With thousands of sizes, a layer is built from a sample of them. */
export const MAX_POSES = 1024;
/** The range of how much an item's rank suffers for each unit of area that it makes unusable. */
export const LAYER_SLIVER_WEIGHTS = [2, 16];
/** An item that spans its room neither way counts for this share of its area. */
export const LOOSE_WORTH = 0.5;
