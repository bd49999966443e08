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
  /** Rounds of pricing at a node of a dive that is within its target, and at one that is not. */
  nodeRounds: { sheets: [3, 12], bars: [12, 200] },
  /** How often a dive may pass over its first choice (Sadykov et al. 2019). */
  discrepancies: 2,
  choiceNoise: 0.25,
  /** A dive that fails hands about so many of its last parts to ruin and recreate. */
  tailParts: [20, 120],
} as const;
