/** The q of each packing stage; 0 stands for IGE alone. */
export const STAGE_Q = [0, 1, 5, 10];
/** The δ by which LFFT-SC raises the height. */
export const GROWTH = 0.001;
/** The paper ends at 500 parts. Beyond that a packing is slow, and δ doubles at each failure. */
export const MAX_PARTS_AT_EVEN_GROWTH = 500;
export const MAX_CANDIDATES = 1024;
