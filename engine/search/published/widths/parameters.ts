/** Bortfeldt's α: the widest width, over the side of a square without waste. */
export const WIDEST_OVER_SQUARE = 1.2;
/** Counting takes a sample of the parts rather than more table updates than this. */
export const MAX_UPDATES = 4e7;
/** The gain in fill that each increment rank asks for. Rank 0 asks for any gain at all. */
export const INCREMENTS = [0, 0.001, 0.005, 0.02, 0.05, 0.1];
/** The size of a row, and of the whole table, whatever the resolution of the lengths. */
export const MAX_CELLS = 8192;
export const MAX_TABLE_CELLS = 2 ** 18;
