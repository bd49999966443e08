import { boardKey, type Board } from '../../../model/cutting/groups.ts';
import { groupBy } from '../../../model/group-by.ts';
import type { Size } from '../../../model/orientation.ts';
import type { Bin, Guillotine, Item, PackedSheet, Problem, Target } from '../../../problem/problem.ts';
import { suits } from '../../../problem/target.ts';
import { allLots, rulesOf, type Lot } from '../guillotine/container.ts';

/** The items of one material and thickness, and the stock that some of them can be cut from. */
export interface Group extends Board {
  readonly lots: readonly Lot[];
  readonly bins: readonly number[];
}

/** A problem with the goal `sheets`, sorted for planning. */
export interface Shop extends Extract<Target, { kind: 'sheets' }> {
  readonly items: readonly Item[];
  readonly rules: Guillotine;
  /** No edge-to-edge cuts are needed. */
  readonly isRouted: boolean;
  readonly groups: readonly Group[];
}

export function fitsIn({ poses }: Item, room: Size): boolean {
  return poses.some(({ width, height }) => width <= room.width && height <= room.height);
}

export function areaOf({ width, height }: Size): number {
  return width * height;
}

export function largestBinArea({ bins }: Shop, group: Group): number {
  return group.bins.reduce((most, bin) => Math.max(most, areaOf(bins[bin])), 0);
}

export function costOf(bins: readonly Bin[], sheets: readonly PackedSheet[]): number {
  return sheets.reduce((sum, { bin }) => sum + bins[bin].cost, 0);
}

/** How many of each bin remain when these sheets are taken from `stock`. */
export function stockAfter(stock: readonly number[], sheets: readonly PackedSheet[]): number[] {
  const left = [...stock];
  for (const { bin } of sheets) left[bin]--;
  return left;
}

export function lotsAfter(lots: readonly Lot[], sheets: readonly PackedSheet[]): Lot[] {
  const left = new Map(lots.map(({ item, count }) => [item, count]));
  for (const { placed } of sheets) for (const { item } of placed) left.set(item, (left.get(item) ?? 0) - 1);
  return [...left].flatMap(([item, count]) => (count > 0 ? [{ item, count }] : []));
}

const shops = new WeakMap<Problem, Shop>();

export function shopOf(problem: Problem): Shop {
  const { target, items } = problem;
  if (target.kind !== 'sheets') throw new Error('the sheets search needs the goal "sheets"');
  const known = shops.get(problem);
  if (known) return known;
  const groups = [...groupBy(allLots(items), ({ item }) => boardKey(items[item])).values()].map(
    (lots): Group => {
      const { material, thickness } = items[lots[0].item];
      const serves = (bin: Bin): boolean =>
        bin.count > 0 &&
        suits({ material, thickness }, bin) &&
        lots.some(({ item }) => fitsIn(items[item], bin));
      return {
        material,
        thickness,
        lots,
        bins: target.bins.flatMap((bin, index) => (serves(bin) ? [index] : [])),
      };
    },
  );
  const shop = { ...target, items, rules: rulesOf(problem), isRouted: !problem.guillotine, groups };
  shops.set(problem, shop);
  return shop;
}
