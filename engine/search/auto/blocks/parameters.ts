import { ROTATIONS, type Rotation, type Size } from '../../../model/orientation.ts';
import type { Random } from '../../toolkit/random.ts';

/** The range from which each weight of the score is drawn. No one setting suits all jobs. */
const RANGES = {
  /** What a step in the skyline costs, in mean part areas. */
  step: [0.004, 0.15],
  /** The height, in mean part sides, at which a step costs half of that. */
  halfStep: [0.003, 0.5],
  /** The number of parts left at which steps count half. */
  fade: [1, 20],
  /** How much of a gap that only the smaller parts can fill counts as lost. */
  caution: [0.03, 0.9],
  /** The price of a part, per unit of its area. */
  bulk: [0.015, 0.4],
  /** And per unit of the empty area in its bounding box. */
  hollow: [0.02, 0.6],
  /** And per unit of its area, by how far its use lags behind that of the others. */
  lag: [0.05, 1.2],
} as const;

type Name = keyof typeof RANGES;
export type Weights = Readonly<Record<Name, number>>;

function weightsBy(draw: (name: Name, low: number, high: number) => number): Weights {
  const entries = Object.entries(RANGES).map(([name, [low, high]]) => [name, draw(name as Name, low, high)]);
  return Object.fromEntries(entries) as Weights;
}

const MIDDLE_WEIGHTS = weightsBy((_, low, high) => Math.sqrt(low * high));

function randomWeights(random: Random): Weights {
  return weightsBy((_, low, high) => random.logBetween(low, high));
}

/** In a cluster, the linear program sets the prices. */
export function clusterWeights(random: Random): Weights {
  const weights = randomWeights(random);
  return { ...weights, bulk: weights.bulk / 4, hollow: 0, lag: 0 };
}

function nudgedWeights(weights: Weights, random: Random): Weights {
  return weightsBy((name, low, high) =>
    Math.min(high, Math.max(low, weights[name] * random.logBetween(0.6, 1 / 0.6))),
  );
}

const MAX_RESERVE = 0.3;
const MAX_BOOST = 0.1;

/** Everything that decides how a container is filled. */
export interface Parameters {
  readonly weights: Weights;
  /** Whether to fill the narrowest valley next, rather than the lowest. */
  readonly narrowest: boolean;
  /** By item, a rise in its price per unit of its area. */
  readonly boosts: Float32Array;
  /** How the container is turned before it is filled from the bottom. */
  readonly rotation: Rotation;
  /** The share of the area, in the smallest parts, that is held back to fill the holes among the rest. */
  readonly reserve: number;
  /** The pose from which to lay the commonest block as a pattern, before the rest is filled. */
  readonly patternPose?: number;
}

export function plainParameters(items: number, reserve: number): Parameters {
  return { weights: MIDDLE_WEIGHTS, narrowest: false, rotation: 0, reserve, boosts: new Float32Array(items) };
}

/** A beam looks further ahead in a narrow container, so a long one is filled from an end. */
function randomRotation({ width, height }: Size, random: Random): Rotation {
  return random.pick<Rotation>(height > 2 * width ? [0, 180] : width > 2 * height ? [90, 270] : ROTATIONS);
}

function randomReserve(random: Random): number {
  return random.below(2) * random.logBetween(0.01, MAX_RESERVE);
}

export function randomParameters(items: number, container: Size, random: Random): Parameters {
  return {
    ...plainParameters(items, randomReserve(random)),
    weights: randomWeights(random),
    narrowest: random.below(3) === 0,
    rotation: randomRotation(container, random),
  };
}

/** A near relative, in which the items that were left out (by the share of their copies) are dearer. */
export function variedParameters(
  parameters: Parameters,
  leftOut: readonly number[],
  container: Size,
  random: Random,
): Parameters {
  const strength = MAX_BOOST * random.fraction();
  return {
    weights: nudgedWeights(parameters.weights, random),
    narrowest: parameters.narrowest !== (random.below(8) === 0),
    rotation: random.below(6) === 0 ? randomRotation(container, random) : parameters.rotation,
    reserve:
      random.below(8) === 0
        ? randomReserve(random)
        : Math.min(MAX_RESERVE, parameters.reserve * random.logBetween(0.7, 1 / 0.7)),
    boosts: parameters.boosts.map(
      (boost, item) => 0.9 * boost + strength * (Math.sqrt(leftOut[item]) + random.between(-0.1, 0.1)),
    ),
  };
}

// The planner
/** Up to this size, a first beam takes less time than starting a worker. */
export const MAX_PAIRS_AT_ONCE = 3000;
/** Work is counted in moves weighed. An attempt gets a fixed part of all work so far, so beams widen with time. */
export const FIRST_WORK = 100_000;
export const FIRST_WORK_PER_PART = 1000;
export const WORK_GROWTH = 1 / 60;
export const MAX_WORK = 100_000_000;
/** The share of the work that goes into packing one end of a draft again. */
export const REDO_SHARE = 0.4;
export const RANDOM_SHARE = 0.25;
export const RANDOM_BUILDS_FIRST = 4;
export const CONTAINER_TRIES = 40;
/** How much looser than the densest build so far a new one may aim. */
export const LEEWAY = 1.005;
/** The density to aim at before any build has finished. */
export const FIRST_GUESS = 0.85;
/** An opening is split into columns of no more parts than this, where the job allows. */
export const OPENING_PARTS = 4000;
/** Among many kinds some part always ends level with its neighbour, so the last opening makes steps dear. */
export const OPENINGS = [
  { reserve: 0, step: MIDDLE_WEIGHTS.step },
  { reserve: 0.08, step: MIDDLE_WEIGHTS.step },
  { reserve: 0.2, step: 0.12 },
];
export const POOL_SIZE = 8;
/** Each fruitless try counts against a draft like this much more waste. */
export const STALENESS = 0.01;

// The beam
export const MIN_KINDS = 24;
export const MAX_KINDS = 320;
export const MAX_BREADTH = 4000;
export const AGEING = 0.05;

// Tiers of the reserve
/** Within a tier of the reserve, the largest part has at most this many times the area of the smallest. */
export const TIER_SPREAD = 2.5;
export const MAX_TIERS = 6;
/** Finding holes needs less care than making few. */
export const WORK_FOR_HOLES = 0.03;

// Patterns of one block
export const MIN_PATTERN_COPIES = 16;
export const MIN_PATTERN_SHARE = 0.25;
export const MAX_PATTERN_BOXES = 4;
/** Very slanted periods take long to check, and have a squarer equivalent. */
export const MAX_NEIGHBOURS = 2000;

// Equal columns
export const MIN_PARTS_PER_COLUMN = 40;
export const MAX_PARTS_PER_COLUMN = 20_000;
export const MAX_SURPLUS = 0.015;
export const MAX_COLUMNS = 1024;

// Clusters
export const CLUSTERS = {
  /** The linear program has a row for each item, and a few clusters would not pack well. */
  maxItems: 200,
  minParts: 200,
  /** A good cluster pays by being repeated. */
  minMeanCopies: 2,
  /** Fewer tasks would end before the first assembly. */
  minTasksPerItem: 2,
  minTasks: 120,
  /** The attempts have the first tasks to themselves. */
  headStart: 30,
  /** The share of the work before the first assembly, while one is within `nearlyBest` of the best, and otherwise. */
  firstShare: 0.6,
  leadingShare: 0.85,
  trailingShare: 0.1,
  nearlyBest: 1.007,
  /** In the first round, or one for each item. Rounds then double. */
  firstPricings: 50,
  maxPricings: 1600,
  /** From this share of the budget on, a round only dives and assembles. */
  lastPricingAt: 0.6,
  /** Tasks of the rectangle search in an assembly. An early one is soon outdone by better clusters. */
  earlyStepsPerPricing: 0.1,
  stepsPerPricing: 0.25,
  /** What such a task, and a place in a pricing's beam, count for against the attempts' work. */
  workPerStep: 300_000,
  workPerPlace: 300,
  maxShareOfSide: 0.25,
} as const;

export const PRICING = {
  /** Containers in one task, and the clusters taken from each. */
  runs: 14,
  perRun: 3,
  /** A cluster is kept if its parts are worth its area but for this share. */
  maxLoss: 0.01,
  breadth: [4, 40],
  /** The most parts, copies of one item, and other items in the hand. */
  parts: 12,
  copies: 4,
  kinds: 30,
  /** The range of their areas, over that of the focus. */
  smallest: 1 / 60,
  largest: 15,
  /** A container's side is that of a row of the focus and up to this many others. */
  row: 3,
  /** The share of the runs that take the width of a cluster in use, have no ceiling, or fill narrow valleys first. */
  knownShare: 0.3,
  openShare: 0.2,
  narrowestShare: 0.3,
  /** So many clusters in use get their holes filled, with parts that are worth at least this share of their area. */
  filled: 3,
  leastWorthInHoles: 0.3,
  workInHoles: 500,
} as const;
