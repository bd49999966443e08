import type { Random } from '../../toolkit/random.ts';

/** How one run weighs its choices. No setting suits every job, so runs draw them and the good ones are kept. */
export interface Style {
  /** What a step in the skyline costs, in mean part areas. */
  readonly stepCost: number;
  /** A step lower than this many mean sides is nearly level, and costs less. */
  readonly nearlyLevel: number;
  /** The share of the cost that even the lowest step bears. */
  readonly leastStepShare: number;
  /** The share of the cost that fades as the parts run out. */
  readonly stepFading: number;
  /** The mean reward for being rid of a part, in mean part areas. */
  readonly reward: number;
  /** The reward grows with this power of a part's size. */
  readonly rewardPower: number;
  /** How far that size is the long side squared rather than the area. */
  readonly lengthBias: number;
  readonly rewardNoise: number;
  /** The weight of waste that is certain to come, against waste already made. */
  readonly foresight: number;
  /** A gap may be given up although something fits it, for up to this many step costs. */
  readonly giveUpCost: number;
  /** Filling the narrowest valley first, rather than the lowest, exposes waste sooner. */
  readonly narrowestFirst: boolean;
}

const SHARE_INHERITED = 0.75;

export function drawStyle(random: Random): Style {
  return {
    stepCost: random.logBetween(0.015, 0.12),
    nearlyLevel: random.logBetween(0.03, 0.2),
    leastStepShare: random.between(0.2, 0.8),
    stepFading: random.between(0.3, 1),
    reward: random.logBetween(0.01, 0.09),
    rewardPower: random.between(0.6, 1.2),
    lengthBias: random.between(0, 0.6),
    rewardNoise: random.between(0, 0.3),
    foresight: random.between(0.9, 2),
    giveUpCost: random.between(0, 2.5),
    narrowestFirst: random.fraction() < 0.75,
  };
}

export function varyStyle(style: Style, random: Random): Style {
  const inherited = Object.entries(style).filter(() => random.fraction() < SHARE_INHERITED);
  return { ...drawStyle(random), ...Object.fromEntries(inherited) };
}
