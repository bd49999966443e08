import type { Random } from '../../toolkit/random.ts';
import type { RewardParameters } from '../../toolkit/rewards.ts';

/** How one run weighs its choices. No setting suits every job, so runs draw them and the good ones are kept. */
export interface Parameters extends RewardParameters {
  /** What a step in the skyline costs, in mean part areas. */
  readonly stepCost: number;
  /** A step lower than this many mean sides is nearly level, and costs less. */
  readonly nearlyLevel: number;
  /** The share of the cost that even the lowest step bears. */
  readonly leastStepShare: number;
  /** The share of the cost that fades as the parts run out. */
  readonly stepFading: number;
  /** Costs and rewards grow with this power of the mean area of the parts left, as the largest go first. */
  readonly sizePower: number;
  /** What a step as high as a mean side costs on top of that, in step costs. */
  readonly stepHeightCost: number;
  /** What it costs to leave a headroom that none of the parts left tops off, in step costs. */
  readonly headroomCost: number;
  readonly rewardNoise: number;
  /** The weight of waste that is certain to come, against waste already made. */
  readonly foresight: number;
  /** A gap may be given up although something fits it, for up to this many step costs. */
  readonly giveUpCost: number;
  /** The narrowest valley goes first, since that exposes waste soonest, unless this is set. */
  readonly lowestFirst: boolean;
  /** How far a valley's place and depth count against its width. High ones first leave a compact space for the end. */
  readonly highFirst: number;
  readonly leftFirst: number;
  readonly deepFirst: number;
}

/** A part is huge if it has this many times the mean area. */
export const HUGE_PART = 30;
/** Puzzles too need their large parts placed early. */
const SHARE_LARGE_FIRST = 0.15;
const SHARE_FOR_FEW_POSES = 0.5;

/**
 * Among more parts some always match closely, so all that is weighed against waste shrinks. A run draws its weights
 * around a blend of those for few and for many, which strays from the job's own by up to `spread`.
 */
const BLEND = { few: 50, many: 200, spread: 0.35 };

/** What the ranges of the parameters depend on. */
export interface Sizes {
  readonly hasHugeParts: boolean;
  readonly count: number;
  /** How many different sizes they can lie in. */
  readonly poses: number;
}

const ORDINARY: Sizes = { hasHugeParts: false, count: BLEND.few, poses: 2 * BLEND.few };

export function drawParameters(random: Random, { hasHugeParts, count, poses }: Sizes = ORDINARY): Parameters {
  if (hasHugeParts) {
    // A step between huge parts matters more than the mean part's area suggests.
    const stepCost = random.logBetween(0.03, 1);
    return {
      ...drawLargeFirst(random),
      stepCost,
      giveUpCost: random.between(0, 0.1) / stepCost,
      highFirst: random.between(0, 0.5),
    };
  }
  if (random.fraction() < SHARE_LARGE_FIRST) return drawLargeFirst(random);
  if (poses < 1.5 * count && random.fraction() < SHARE_FOR_FEW_POSES) return drawForFewPoses(random);
  const own = Math.log(count / BLEND.few) / Math.log(BLEND.many / BLEND.few);
  const blend = Math.min(1, Math.max(0, Math.min(1, own) + BLEND.spread * random.between(-1, 1)));
  const near = (few: number, many: number, spread: number): number =>
    few + blend * (many - few) + spread * random.between(-1, 1);
  const around = (few: number, many: number): number => near(few, many, 0) * random.logBetween(0.72, 1.4);
  return {
    stepCost: around(0.0135, 0.0075),
    nearlyLevel: around(0.095, 0.033),
    leastStepShare: near(0.1, 0.15, 0.1),
    stepFading: near(0.33, 0.12, 0.12),
    sizePower: near(0.05, 0.22, 0.12),
    stepHeightCost: near(0.13, 0.15, 0.05),
    headroomCost: around(1.45, 2.05),
    reward: around(0.0195, 0.02),
    rewardPower: near(0.52, 0.57, 0.17),
    lengthBias: near(0.12, 0.1, 0.08),
    rewardGrowth: near(0.95, 1.22, 0.15),
    rewardNoise: random.between(0, 0.1),
    foresight: near(0.85, 0.85, 0.17),
    giveUpCost: around(4.3, 4),
    lowestFirst: false,
    highFirst: near(0.52, 0.3, 0.25),
    leftFirst: near(0, 0, 0.2),
    deepFirst: near(0.6, 0.45, 0.3),
  };
}

/** Parts that repeat or may not turn seldom match by chance, so the large ones must go while there is room to choose. */
function drawForFewPoses(random: Random): Parameters {
  return {
    stepCost: random.logBetween(0.014, 0.04),
    nearlyLevel: random.logBetween(0.006, 0.06),
    leastStepShare: random.between(0, 0.15),
    stepFading: random.between(0.45, 0.7),
    sizePower: random.between(-0.08, 0.08),
    stepHeightCost: random.between(-0.05, 0.04),
    headroomCost: random.between(1.2, 2.3),
    reward: random.logBetween(0.035, 0.13),
    rewardPower: random.between(0.4, 0.95),
    lengthBias: random.between(0.2, 0.35),
    rewardGrowth: random.between(0.55, 1.05),
    rewardNoise: random.between(0, 0.1),
    foresight: random.between(0.65, 0.9),
    giveUpCost: random.between(0.9, 2),
    lowestFirst: false,
    highFirst: random.between(-0.5, 0.2),
    leftFirst: random.between(-0.8, 0.1),
    deepFirst: random.between(0.15, 0.85),
  };
}

function drawLargeFirst(random: Random): Parameters {
  return {
    stepCost: random.logBetween(0.015, 0.12),
    nearlyLevel: random.logBetween(0.03, 0.2),
    leastStepShare: random.between(0.2, 0.8),
    stepFading: random.between(0.3, 1),
    sizePower: 0,
    stepHeightCost: 0,
    headroomCost: 0,
    reward: random.logBetween(0.01, 0.09),
    rewardPower: random.between(0.7, 1.3),
    lengthBias: random.between(0, 0.6),
    rewardGrowth: 0,
    rewardNoise: random.between(0, 0.3),
    foresight: random.between(0.9, 2),
    giveUpCost: random.between(0, 2.5),
    lowestFirst: random.fraction() < 0.25,
    highFirst: 0,
    leftFirst: 0,
    deepFirst: 0,
  };
}

// The planner
/** About 20 ms. */
export const WORK_PER_TASK = 3_000_000;
export const MAX_TRIALS_PER_TASK = 200;
/** A proof is far shorter once the beam has found a good packing to beat. */
export const TASKS_BEFORE_PROOF = 4;
export const PROOF_TASKS_PER_BEAM_TASK = 3;
/** Above this many kinds, a second attempt would delay the first layout noticeably. */
export const MAX_KINDS_TRIED_TWICE = 5000;

// Successive halving
/** Caps the states of one run, and with them its memory. */
export const MAX_STATES = 2_000_000;
export const MAX_WAITING = 64;
export const MAX_ELITE = 24;
export const RUNS_PER_ELITE = 8;
/** A rung's favourites mean something only after this many runs; narrow beams are the noisiest. */
export const RUNS_TO_TRUST = { first: 30, later: 8 };
export const PARENT_RUNGS = 3;
export const SHARE_FROM_PARENTS = 0.7;
export const SHARE_INHERITED = 0.75;
/** Slack lost since a trial ran counts this many times as much as area that it left out. */
export const LOST_SLACK_WEIGHT = 3;
export const GUESSED_WORK_PER_PIECE = 400;
/** From this share of the time on, no run starts that would not finish. */
export const PACE_KNOWN_FROM = 0.3;
export const MIN_BEAM = 10;
export const BEAM_GROWTH = 4;
/** After a success, the next container asks for this share of the way to the bound. Wide beams are near their limit. */
export const AMBITION = { narrow: 0.25, wide: 0.08 };
/** With this many parts, luck evens out within a run, and a wider beam gains more than further tries. */
export const MIN_STEADY_PIECES = 35;
/**
 * Each rung then gets this many times the work of the one below, and its first trial asks for more at once: by less on
 * each higher rung, where a failure costs more.
 */
export const STEADY = { workGrowth: 1.8, firstAmbition: 0.25, ambitionKept: 0.7, fromRung: 2 };

// Widths of new trials
export const SHARE_KEEPING_WIDTH = 0.15;
export const NEARBY_WIDTHS = 1.18;
/** A width that is itself a sum of sides has at least one row without waste. */
export const SHARE_SUMMED_FROM_SIDES = 0.5;
export const TRIES_NEAR_PARENT = 20;
export const MAX_HEADING_TRIES = 2000;

// The beam
/** A part tops a column off if it is too low by at most this many mean sides. */
export const NEARLY_EQUAL = 0.02;
/** Two parts that would top it off together count as this much of one. */
export const PAIR_WORTH = 0.025;
/** Choices are plentiful until the last pieces, so only those get the full beam. */
export const ENDGAME_PIECES = 12;
export const TAPER = 1.2;
/** Larger pieces put more waste at stake, so their levels get a beam that is wider by this power of the area. */
export const STAKE_POWER = 0.33;

/** The packings of narrower beams are soon beaten anyway. */
export const MIN_BEAM_COMPACTED = 160;
/** A wider beam finds closer matches, so costs and rewards fall with this power of its width. They are stated for `nominal`. */
export const KEENNESS = { power: 0.12, nominal: 1200, widest: 10_000 };

// Large jobs
/** The beam's tables grow with the square of the kinds, and its runs with the pieces. */
export const MAX_KINDS = 1500;
export const MAX_PIECES = 100_000;
/** Beyond that, the bulk is laid greedily, and the beam finishes it with this many pieces. */
export const RESERVED_PIECES = 600;
/** A generous guess at the states of such a finish, for each of its beam's width. */
export const BULK_STATES_PER_BEAM = 150;
export const BULK_WORK_PER_PIECE = 100;
/** Best fit is not tried against levels as dense as this. */
export const DENSE_LEVELS = 0.997;
/** Shorter rows differ less in height, and leave less of the last one empty. */
export const FIRST_BULK_ASPECT = 2;
/** A row is closed with care once the gap is down to this many of its mean widths, plus at most one part. */
export const CLOSING_WIDTHS = 1.5;
/** Among how many of the next poses. */
export const CLOSING_CHOICES = { min: 16, max: 64 };

// The exhaustive search
export const MAX_PIECES_PROVEN = 13;
export const QUESTIONS_PER_TASK = 32;
export const FIRST_NODE_LIMIT = 2_000_000;
export const NODE_LIMIT_GROWTH = 8;
/** A range of widths is asked about as one box, which is larger than any of them by this share of the waste. */
export const RANGE_SHARE_OF_WASTE = 0.15;
export const NARROWEST_RANGE = 0.001;
/** About 20 ms. A task that has spent them leaves its other questions for later. */
export const NODES_PER_TASK = 400_000;
export const NODES_BETWEEN_POLLS = 20_000;
/** With more pieces left, their stacks reach nearly every height and are costly to list. */
export const MAX_PIECES_STACKED = 7;
export const ORDERING_NODE_COST = 10;
