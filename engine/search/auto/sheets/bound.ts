import type { Size } from '../../../model/orientation.ts';
import { roundSum } from '../../../objective/cutting-merit.ts';
import { suits } from '../../../problem/bins.ts';
import type { Lot } from '../guillotine/container.ts';
import { leastCover } from './least-cover.ts';
import type { Group, Shop } from './shop.ts';

/** Boxes and bins weighed for one bound, shared among the groups. */
const WORK = 1.5e6;
const MAX_SCALES = 60;
const ROUNDINGS = [1, 2, 3, 4];

/**
 * A dual feasible function: lengths that fit a side together still add up to at most 1 when scaled. Scaling
 * widths and heights keeps any packing a packing (Fekete and Schepers), so scaled area bounds the cost too.
 */
type Scale = (length: number) => number;

function scalesFor(side: number, lengths: readonly number[], most: number): Scale[] {
  const rounding =
    (parts: number): Scale =>
    (length) =>
      ((parts + 1) * length) % side === 0 ? length / side : Math.floor(((parts + 1) * length) / side) / parts;
  // What is shorter than `least` counts for nothing, and what leaves less than that fills the side.
  const threshold =
    (least: number): Scale =>
    (length) =>
      length > side - least ? 1 : length < least ? 0 : length / side;
  // Counts how many of `least` a length holds, or for a long one how many it shuts out.
  const counting =
    (least: number): Scale =>
    (length) => {
      const whole = Math.floor(side / least);
      if (2 * length === side) return 0.5;
      return 2 * length < side
        ? Math.floor(length / least) / whole
        : 1 - Math.floor((side - length) / least) / whole;
    };
  const leasts = [...new Set(lengths.map((length) => (2 * length > side ? side - length + 1 : length)))]
    .filter((least) => least > 0 && 2 * least <= side)
    .sort((a, b) => b - a);
  const wanted = Math.max(0, (most - 1 - ROUNDINGS.length) >> 1);
  const spread = leasts.filter(
    (_, index) =>
      Math.floor(((index - 1) * wanted) / leasts.length) < Math.floor((index * wanted) / leasts.length),
  );
  return [
    (length: number) => length / side,
    ...ROUNDINGS.map(rounding),
    ...spread.map(threshold),
    ...spread.map(counting),
  ].slice(0, most);
}

/** No plan that places all these lots on these bins costs less; `Infinity` if the stock cannot hold them. */
function costBound(
  { items, bins: allBins }: Shop,
  { lots, bins: indices }: Pick<Group, 'lots' | 'bins'>,
  work: number,
): number {
  const bins = indices.map((bin) => allBins[bin]);
  // The boxes of a shape count one by one, since other parts may lie in its notches.
  const boxes = lots.flatMap(({ item }) => items[item].poses.flatMap((pose) => pose.boxes));
  const most = Math.max(
    1,
    Math.min(MAX_SCALES, Math.floor(Math.sqrt(work / (boxes.length + 60 * bins.length ** 2)))),
  );
  const [byWidth, byHeight] = (['width', 'height'] as const).map((side: keyof Size) => {
    const longest = bins.reduce((length, bin) => Math.max(length, bin[side]), 0);
    const lengths = boxes.map((box) => (side === 'width' ? box.right - box.left : box.top - box.bottom));
    return scalesFor(longest, lengths, most).map((scale) => ({
      ofBoxes: new Float64Array(lengths.map(scale)),
      // A smaller bin is the largest with a strip taken up already.
      ofBins: bins.map((bin) => 1 - scale(longest - bin[side])),
    }));
  });
  let bound = 0;
  for (const widths of byWidth) {
    for (const heights of byHeight) {
      const supplies = bins.map(({ cost, count }, bin) => ({
        cost,
        count,
        capacity: widths.ofBins[bin] * heights.ofBins[bin],
      }));
      bound = Math.max(bound, leastCover(scaledArea(items, lots, widths.ofBoxes, heights.ofBoxes), supplies));
    }
  }
  return roundSum(bound);
}

function scaledArea(
  items: Shop['items'],
  lots: readonly Lot[],
  widths: Float64Array,
  heights: Float64Array,
): number {
  let area = 0;
  let box = 0;
  for (const { item, count } of lots) {
    let least = Infinity;
    for (const { boxes } of items[item].poses) {
      let ofPose = 0;
      for (const end = box + boxes.length; box < end; box++) ofPose += widths[box] * heights[box];
      least = Math.min(least, ofPose);
    }
    area += count * least;
  }
  return area;
}

export interface Bounds {
  /** For each group planned on its own, with all its stock to itself. */
  readonly byGroup: readonly number[];
  /** For every valid plan, given the best bound known for each group; 0 if none places everything. */
  total(byGroup?: readonly number[]): number;
}

/** Groups that leave their material or thickness open may share a sheet in a valid plan, so they are bounded as one. */
export function boundsOf(shop: Shop): Bounds {
  const work = WORK / shop.groups.length;
  const byGroup = shop.groups.map((group) => costBound(shop, group, work));
  let families: number[][] = [];
  for (const [index, group] of shop.groups.entries()) {
    const isKin = (family: number[]): boolean => family.some((other) => suits(group, shop.groups[other]));
    families = [...families.filter((family) => !isKin(family)), [index, ...families.filter(isKin).flat()]];
  }
  const joint = families.map((family) => {
    const groups = family.map((index) => shop.groups[index]);
    const merged = {
      lots: groups.flatMap(({ lots }) => lots),
      bins: [...new Set(groups.flatMap(({ bins }) => bins))],
    };
    return family.length === 1 ? 0 : costBound(shop, merged, work);
  });
  return {
    byGroup,
    total(known = byGroup) {
      const total = families.reduce(
        // Each family takes a pattern of its own.
        (sum, family, at) =>
          sum + Math.max(joint[at], ...family.map((index) => known[index])) + shop.tariff.patternCost,
        0,
      );
      return total < Infinity ? roundSum(total) : 0;
    },
  };
}
