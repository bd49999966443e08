/** The q of each packing stage; 0 stands for IGE alone. */
export const STAGE_Q = [0, 1, 5, 10];
/** The δ by which LFFT-SC raises the height. */
export const GROWTH = 0.001;
/** The paper ends at 500 parts. Beyond that a packing is slow, and δ doubles at each failure. */
export const MAX_PARTS_AT_EVEN_GROWTH = 500;
export const MAX_CANDIDATES = 1024;
/** The paper's greatest p_max for the size of a job: 10 for 33 parts. With more, a small job gets only single rows. */
export const MAX_SIDES_PER_PART = 0.3;
/**
 * Round by round: the share of the paper's widths that enter a stage, and how many heights in a row may fail before a
 * width is left. The last round is the paper's.
 */
export const ROUNDS = [
  { share: 0.15, patience: 2 },
  { share: 1, patience: 1 },
  { share: 1, patience: 2 },
  { share: 1, patience: Infinity },
];
/**
 * How many of the longest parts IGE chooses among. Figure 1 suggests all, and the bound in section II.E a few. The
 * reading whose best widths measure least under IGE alone goes on to PsP.
 */
export const CHOICES = [Infinity, 3];
export const WIDTHS_COMPARED = 20;
