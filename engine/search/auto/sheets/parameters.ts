/** How the planner of sheets and bars shares out its tasks. */
export const PARAMETERS = {
  buildWork: 2e6,
  /** A group that takes more than this for the narrowest beam is only ever rearranged. */
  maxBuildWork: 2e8,
  minBuildShare: 0.08,
  /** The share of tasks that tidy a plan whose cost may still fall, and from when in the budget all do. */
  polishingShare: 0.05,
  polishingTime: 0.88,
  maxIdlePolishes: 40,
  /** Less gain than this, in thousandths of a fence move, is kept but does not count as progress. */
  minWorkGain: 200,
  /** The share of dives at first and at least: for bars, for sheets in large and small quantities, and for many single parts. */
  diveShares: { bars: [0.92, 0.85], batches: [0.9, 0.65], few: [0.3, 0.1], singles: [0.2, 0.08] },
  reductionsPerRelaxing: 2,
  maxSeenSheets: 400,
  maxWaiting: 200,
  maxRoutedParts: 150,
  /** After so many tasks without success, a chain starts again from the best plan. */
  chainLife: 60,
} as const;
