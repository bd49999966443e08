import type { Random } from '../../toolkit/random.ts';

/** Larger nets are clocks and resets, which the flow buffers into trees later. The kernel has room for 512 pins. */
export const MAX_NET_SIZE = 500;
/** Pins within one of so many bins along the die count as one, so that the wires of a bus merge. */
export const TERMINAL_BINS = 64;

export const CLUSTERING = {
  /** The clusters of the levels on which floorplans are tried, judged and confirmed. */
  coarse: 4000,
  fine: 16_000,
  finest: 150_000,
  maxShrink: 2,
  stalledShare: 0.97,
  maxAreaOverMean: 5,
  /** Larger nets say little about which cells belong together. */
  maxNetSize: 24,
  /** The length of a net inside a cluster, in sides of that cluster. */
  innerNetSides: 0.6,
};

/** The rough placement of all cells that tells which of them belong together. */
export const SURVEY = {
  maxBins: 128,
  /** Cells are numbered row by row through so many tiles each way. */
  tiles: 32,
  mixed: {
    heapX: 0.5,
    heapY: 0.5,
    heapSize: 0.01,
    melt: 1,
    growth: 1.2,
    finalOverflow: 0.25,
    swelling: 0.1,
    edgePull: 0,
  } satisfies MixedParameters,
};

export const FIELD = {
  minBins: 32,
  maxBins: 256,
  clustersPerBin: 1.5,
  /** In a nearly empty die, bins as small as the clusters would cost more than all else. */
  maxBinsOverRoot: 2.5,
  minBodyBins: 1.4,
  binsPerFiller: 2,
  minFillers: 256,
  minDegree: 1,
  maxFill: 0.98,
  minFreeShare: 0.01,
};

export const DESCENT = {
  heapSize: 0.01,
  /** Push over pull at the start. */
  firstPenalty: 0.03,
  /** In bins. */
  firstStep: 0.5,
  /** In bins, and in the smoothing while the penalty is low. */
  maxStep: 1,
  finalSmoothing: 0.5,
  /** Before the end, smoothing goes by the pitch of single cells, but by no less than this, in bins. */
  minSmoothingPitch: 0.25,
  growth: 1.05,
  toleratedStretch: 0.25,
  minGrowthShare: 0.25,
  finalOverflow: 0.1,
  /** Overflow that could not be removed hides wire. Each unit of it counts as this share more. */
  overflowCost: 1,
  minIterations: 20,
  maxIterations: 900,
  flipBelowOverflow: 0.55,
  flipEvery: 12,
};

/** The width of a channel that is left between macros for the buffers at their pins, in sides of a mean cell. */
export const CHANNEL_CELLS = 1.5;
export const SEPARATION_ROUNDS = 200;
/** `--legalize` keeps the best of so many orders. */
export const LEGALIZING_TRIES = 32;
export const TIDYING_PASSES = 2;
/** Assignment takes cubic time. */
export const MAX_FAMILY_FOR_ASSIGNMENT = 600;
export const REASSIGNMENT = {
  /** A macro is offered only so many of the nearest slots of its family. */
  nearSlots: 24,
  /** It moves only to gain this share of its wires, which keeps the rings of moves short. */
  minGain: 0.005,
};
export const ARRAYS = { minFamily: 4, reach: 2, phasesTried: 8, freePhaseOdds: 1 };

/** The shares of varied trials that reflect the floorplan, turn macros, or exchange two. The rest only melt it. */
export const VARIATION = { reflect: 0.2, turn: 0.1, exchange: 0.15 };

export const ESTIMATE = { demandBins: 64, congestedShare: 0.05, pullBins: 12, pullsShown: 8 };

export const PLANNING = {
  triedPool: { size: 8, perLineage: 1 },
  judgedPool: { size: 12, perLineage: 2 },
  /** The share of trials that start afresh falls from 1 to this, by `freshUntil` of the search. */
  minFreshShare: 0.15,
  freshUntil: 0.5,
  /** After this share of the search, trials continue from judged floorplans on the fine level. */
  polishFrom: 0.55,
  /** Before that, one task in so many judges a floorplan. */
  judgeEvery: 5,
  /** The share of trials that keep to the edges unasked. A ring of macros is often best, and a descent seldom finds it. */
  ringShare: 0.3,
  /** The chance that a parameter is taken over from a parent. */
  inheritance: 0.65,
  /** About how long each task takes, in placements of the fine level. */
  work: { explore: 0.65, polish: 1.3, judge: 1, confirm: 0 },
  paceKnownFrom: 0.2,
  /** The end of the budget goes to the finest level, if that is so many times finer, and so many floorplans can get there. */
  maxConfirmShare: 0.33,
  minGainInGrain: 2,
  minConfirmed: 4,
  /** The finest level's weight in the cost of a confirmed floorplan. Each level errs in its own way. */
  finestWeight: 0.8,
  /** After so many trials that found no room, the search without cells helps, and the room for tracks is given up. */
  maxFailures: 3,
  /** If by this progress not all macros fit with room for their tracks, the search without cells gives that up too. */
  tightFrom: 0.3,
};

export interface MixedParameters {
  /** Where all starts in a heap, and how large that is, as shares of the die. */
  readonly heapX: number;
  readonly heapY: number;
  readonly heapSize: number;
  /** Going on from an earlier descent, the share of its last penalty to start at. The less, the more comes loose. */
  readonly melt: number;
  readonly growth: number;
  readonly finalOverflow: number;
  /** Macros count as larger by this share of their area, which leaves room to make them legal. */
  readonly swelling: number;
  /** The pull to the nearest edge, over the weight of a macro's nets. */
  readonly edgePull: number;
}

export interface LegalParameters {
  readonly separates: boolean;
  readonly makesArrays: boolean;
  /** Whether to leave a channel for cells between columns of macros, and between rows. */
  readonly opensColumns: boolean;
  readonly opensRows: boolean;
  readonly stretchesColumns: boolean;
  readonly stretchesRows: boolean;
  /** The radius, in macro sides, over which an array's border is smoothed; and how much it is drawn to the die's edge. */
  readonly arrayBlur: number;
  readonly edgeAffinity: number;
  /** Macros slide outwards over gaps of less than this share of their side. */
  readonly closedGap: number;
  /** Whether like macros may trade places. */
  readonly trades: boolean;
  readonly keepsToEdges: boolean;
  readonly sliverWidth: number;
  /** In squared distance, for each unit of a sliver's area, and of the area of a macro that stands out of line. */
  readonly sliverPrice: number;
  readonly linePrice: number;
}

export interface TrialParameters {
  readonly mixed: MixedParameters;
  readonly legal: LegalParameters;
  /** Whether to do without the room for shifting onto tracks. */
  readonly isTight: boolean;
}

export const LEAST_MOVEMENT: LegalParameters = {
  separates: true,
  makesArrays: false,
  opensColumns: false,
  opensRows: false,
  stretchesColumns: false,
  stretchesRows: false,
  arrayBlur: 0,
  edgeAffinity: 0,
  closedGap: 0,
  trades: false,
  keepsToEdges: false,
  sliverWidth: 0,
  sliverPrice: 0,
  linePrice: 0,
};

export function drawMixedParameters(random: Random, keepsToEdges: boolean): MixedParameters {
  const small = random.fraction();
  return {
    heapX: random.between(0.15, 0.85),
    heapY: random.between(0.15, 0.85),
    heapSize: random.pick([0.01, 0.1, 0.3]),
    melt: 0.01 + 0.3 * small * small,
    growth: random.between(1.04, 1.07),
    finalOverflow: random.between(0.06, 0.11),
    swelling: random.between(0.01, 0.16),
    edgePull: keepsToEdges ? random.between(0.1, 1) : random.pick([0, 0.1, 0.3, 0.8]) * random.fraction(),
  };
}

export function drawLegalParameters(
  random: Random,
  keepsToEdges: boolean,
  sliverWidth: number,
): LegalParameters {
  return {
    separates: random.fraction() < 0.5,
    makesArrays: random.fraction() < 0.6,
    opensColumns: random.fraction() < 0.6,
    opensRows: random.fraction() < 0.4,
    stretchesColumns: random.fraction() < 0.5,
    stretchesRows: random.fraction() < 0.5,
    arrayBlur: random.pick([0, 0, random.between(1, 2.5)]),
    edgeAffinity: random.between(0, 1),
    closedGap: random.pick([0, 0, 0, 0.5, 0.99]),
    trades: true,
    keepsToEdges,
    sliverWidth,
    sliverPrice: random.between(0.2, 2),
    linePrice: random.between(0.05, 0.5),
  };
}

/** The same, less the choices that suit only some designs. */
export function cautious({ mixed, legal, isTight }: TrialParameters): TrialParameters {
  return {
    mixed: { ...mixed, swelling: 0.1, edgePull: legal.keepsToEdges ? 0.5 : 0.1 },
    legal: { ...legal, makesArrays: false, closedGap: 0, opensColumns: true, opensRows: false },
    isTight,
  };
}

/** `drawn`, with most of its values replaced by the model's. */
export function inherit<Values extends object>(
  drawn: Values,
  model: Values | undefined,
  random: Random,
): Values {
  const values = { ...drawn };
  if (model) for (const key in model) if (random.fraction() < PLANNING.inheritance) values[key] = model[key];
  return values;
}
