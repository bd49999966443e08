export interface Descent {
  /** Rounds of pricing at a node that is within the target, and at one that is not. */
  readonly rounds: readonly [number, number];
  /** How often it may pass over its first choice (Sadykov et al. 2019). */
  readonly discrepancies: number;
  /** Further choices, in place of those that fail at once. */
  readonly retries: number;
  /** A choice is judged by how far it is from a whole use, plus noise, plus `crowding` for each of its parts. */
  readonly noise: number;
  readonly crowding: number;
}

/** The tuning numbers of cutting by patterns. Work is counted in steps of an inner loop, some nanoseconds each. */
export const PARAMETERS = {
  /** The master problem keeps a dense inverse, so it takes only so many sizes and limited stocks. */
  maxRows: 320,
  /** Single parts that lie many to a sheet gain nothing from patterns. */
  minMeanQuantity: 1.5,
  maxSinglesPerSheet: 8,
  /** For one task on the relaxation, and how many such tasks a group gets at most. */
  relaxWork: 4e7,
  maxRelaxTasks: 30,
  /** The patterns handed on, for each row. */
  poolPerRow: 5,
  columnsPerPricing: 8,
  /** One exact pricing is given up beyond this, and in a dive beyond the second. */
  maxPricingWork: 2e7,
  maxDivePricingWork: 1e6,
  /** Stages that are tried before a deeper pricing. */
  quickStages: 3,
  beamWidth: 6,
  diveWork: { sheets: 2.5e7, bars: 8e7 },
  descents: {
    sheets: [
      { rounds: [3, 12], discrepancies: 1, retries: 0, noise: 0.25, crowding: 0 },
      { rounds: [0, 3], discrepancies: 0, retries: 5, noise: 0.25, crowding: 0 },
      { rounds: [0, 3], discrepancies: 1, retries: 2, noise: 0.25, crowding: 0 },
    ] as Descent[],
    bars: [
      { rounds: [12, 200], discrepancies: 1, retries: 4, noise: 0.3, crowding: 0.4 },
      { rounds: [12, 200], discrepancies: 1, retries: 2, noise: 0.6, crowding: 1 },
      { rounds: [12, 200], discrepancies: 0, retries: 10, noise: 0.3, crowding: 0 },
    ] as Descent[],
  },
  /** Down to here a node keeps a copy of the inverse, to back up to. */
  maxSavedDepth: 64,
  maxDescents: 30,
  /** So many of each pattern are not taken at once, to leave the rounding some freedom. */
  heldBack: [0, 1, 2, 3],
  /** The share of descents that start from the best plan, with stock of one price or several, and the sheets freed. */
  mendingShare: { single: 0.3, mixed: 0.7 },
  mendedSheets: [3, 50],
  /** A dive that fails hands about so many of its last parts to ruin and recreate. */
  tailParts: [20, 120],
} as const;
