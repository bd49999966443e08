import type { Size } from '../../model/orientation.ts';

/** How a beam rewards being rid of large parts, so that small ones remain to fill up with. */
export interface RewardParameters {
  /** The mean reward, in mean part areas. */
  readonly reward: number;
  /** The reward grows with this power of a part's size. */
  readonly rewardPower: number;
  /** How far that size is the long side squared rather than the area. */
  readonly lengthBias: number;
  /** Rewards grow as the parts run out. At 1, what counts is the mean size of those left, not the sum. */
  readonly rewardGrowth: number;
}

interface Sized {
  readonly count: number;
  readonly footprint: number;
  readonly sizes: readonly Size[];
}

/** Rewards are as stated with `nominal` parts left, and stop growing at `least`. */
const PARTS_LEFT = { nominal: 30, least: 8 };

/** Each kind's reward, as a multiple of the mean over all parts. */
export function rewardShares(
  kinds: readonly Sized[],
  { rewardPower, lengthBias }: RewardParameters,
): number[] {
  let [parts, total] = [0, 0];
  const weights = kinds.map(({ count, footprint, sizes }) => {
    const longSide = Math.max(sizes[0].width, sizes[0].height);
    const logSize = (1 - lengthBias) * Math.log(footprint) + 2 * lengthBias * Math.log(longSide);
    const weight = Math.exp(rewardPower * logSize);
    parts += count;
    total += count * weight;
    return weight;
  });
  return weights.map((weight) => (weight * parts) / total);
}

export function rewardScale(partsLeft: number, rewardGrowth: number): number {
  return Math.exp(rewardGrowth * Math.log(PARTS_LEFT.nominal / Math.max(partsLeft, PARTS_LEFT.least)));
}
