import type { Item } from '../../../problem/problem.ts';
import type { Groups } from '../../toolkit/no-fit/pack-groups.ts';
import { Sweep } from '../../toolkit/no-fit/sweep.ts';

export const GROUP_RULES = ['FirstGrp', 'LastGrp', 'LargeGrp', 'BigGapGrp'] as const;
export type GroupRule = (typeof GROUP_RULES)[number];

interface Cut {
  readonly index: number;
  readonly sorted: readonly number[];
  readonly at: number;
  readonly gap: number;
}

function widestCut(group: readonly number[], index: number, values: readonly number[]): Cut {
  const sorted = group.toSorted((a, b) => values[b] - values[a]);
  const gaps = sorted.slice(1).map((item, before) => values[sorted[before]] - values[item]);
  const gap = gaps.reduce((widest, next) => Math.max(widest, next));
  return { index, sorted, at: gaps.indexOf(gap) + 1, gap };
}

/** Positive where the first cut is preferred; a tie keeps the earlier group (section 6.4.2). */
const PREFERENCE: Record<GroupRule, (a: Cut, b: Cut) => number> = {
  FirstGrp: (a, b) => b.index - a.index,
  LastGrp: (a, b) => a.index - b.index,
  LargeGrp: (a, b) => a.sorted.length - b.sorted.length,
  BigGapGrp: (a, b) => a.gap - b.gap || a.sorted.length - b.sorted.length,
};

function split(groups: Groups, index: number, early: ReadonlySet<number>): Groups {
  const group = groups[index];
  const halves = [group.filter((item) => early.has(item)), group.filter((item) => !early.has(item))];
  return groups.toSpliced(index, 1, ...halves);
}

/** Divides one group where its items' values are furthest apart, the greater going first (section 6.4.1). */
export function divideAtGap(groups: Groups, values: readonly number[], rule: GroupRule): Groups | undefined {
  const cuts = groups.flatMap((group, index) => (group.length > 1 ? [widestCut(group, index, values)] : []));
  if (cuts.length === 0) return undefined;
  const { index, sorted, at } = cuts.reduce((best, cut) => (PREFERENCE[rule](cut, best) > 0 ? cut : best));
  return split(groups, index, new Set(sorted.slice(0, at)));
}

function fitsInside(small: Item, large: Item): boolean {
  return large.poses.some(
    (around) =>
      small.footprint + large.footprint <= around.width * around.height &&
      small.poses.some((pose) => {
        const sweep = new Sweep(pose, around);
        sweep.advance(around.boxes);
        return sweep.y < Infinity;
      }),
  );
}

/** Divides the last group: the items that fit within the bounding box of another, beside it, go later. */
export function divideByInclusion(
  groups: Groups,
  items: readonly Item[],
  stopped: () => boolean,
): Groups | undefined {
  const last = groups[groups.length - 1];
  const large = last.filter(
    (item) => stopped() || !last.some((other) => other !== item && fitsInside(items[item], items[other])),
  );
  if (large.length === 0 || large.length === last.length) return undefined;
  return split(groups, groups.length - 1, new Set(large));
}
