import { boardsClash } from '../../../model/cutting/board-match.ts';
import { boardKey, type Board } from '../../../model/cutting/groups.ts';
import { groupBy } from '../../../model/group-by.ts';
import type { Size } from '../../../model/orientation.ts';
import type { Bin, Guillotine, Item, PackedSheet, Problem, Target } from '../../../problem/problem.ts';
import { holds, suits } from '../../../problem/bins.ts';
import { sumsOf, type Sums } from '../guillotine/piece-beam.ts';
import { allLots, rulesOf, type Lot } from '../guillotine/container.ts';
import { PoseTable } from './board.ts';

/** The items of one material and thickness, and the stock that some of them can be cut from. */
export interface Group extends Board {
  readonly lots: readonly Lot[];
  readonly linear: boolean;
  readonly bins: readonly number[];
  /** The bins by material and thickness. A plan keeps to one kind, even where the parts name neither. */
  readonly kinds: readonly (readonly number[])[];
  readonly rules: Guillotine;
  /** No edge-to-edge cuts are needed. */
  readonly isRouted: boolean;
  /** Some item is a grain group of several parts. */
  readonly hasStrips: boolean;
}

/** A problem with the goal `sheets`, sorted for planning. */
export interface Shop extends Extract<Target, { kind: 'sheets' }> {
  readonly items: readonly Item[];
  readonly table: PoseTable;
  readonly groups: readonly Group[];
}

export function fitsIn({ poses }: Item, container: Size): boolean {
  return poses.some((pose) => holds(container, pose));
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

export function stockOfKind(stock: readonly number[], kind: readonly number[]): number[] {
  const counts = stock.map(() => 0);
  for (const bin of kind) counts[bin] = stock[bin];
  return counts;
}

/** The kind that these sheets are of. */
export function kindOf({ kinds }: Group, sheets: readonly PackedSheet[]): readonly number[] {
  if (kinds.length === 1) return kinds[0];
  const used = [...new Set(sheets.map(({ bin }) => bin))];
  return kinds.find((kind) => used.every((bin) => kind.includes(bin))) ?? kinds[0];
}

const sums = new WeakMap<Group, Sums>();

export function sumsFor({ items }: Shop, group: Group): Sums {
  const known = sums.get(group) ?? sumsOf(items, group.lots);
  sums.set(group, known);
  return known;
}

/** Stock that leaves its material or thickness open belongs to every kind that it could be. */
function kindsOf(bins: readonly Bin[], indices: readonly number[]): number[][] {
  const valuesOf = <Key extends 'material' | 'thickness'>(key: Key): Bin[Key][] => {
    const named = [...new Set(indices.map((bin) => bins[bin][key]))].filter((value) => value !== undefined);
    return named.length > 0 ? named : [undefined];
  };
  const kinds = valuesOf('material')
    .flatMap((material) =>
      valuesOf('thickness').map((thickness) =>
        indices.filter((bin) => !boardsClash({ material, thickness }, bins[bin])),
      ),
    )
    .sort((a, b) => b.length - a.length);
  const largest: number[][] = [];
  for (const kind of kinds)
    if (!largest.some((other) => kind.every((bin) => other.includes(bin)))) largest.push(kind);
  return largest;
}

/** A bar is a sheet of height 1 that is only ever cut across. */
const BAR_RULES: Guillotine = { maxStages: 1, firstCut: 'x' };

function groupOf(problem: Problem, allBins: readonly Bin[], lots: readonly Lot[]): Group {
  const { items } = problem;
  const { material, thickness, linear = false } = items[lots[0].item];
  const serves = (bin: Bin): boolean =>
    bin.count > 0 &&
    suits({ material, thickness, linear }, bin) &&
    lots.some(({ item }) => fitsIn(items[item], bin));
  const bins = allBins.flatMap((bin, index) => (serves(bin) ? [index] : []));
  return {
    material,
    thickness,
    linear,
    lots,
    bins,
    kinds: kindsOf(allBins, bins),
    rules: linear ? BAR_RULES : rulesOf(problem),
    isRouted: !linear && !problem.guillotine,
    hasStrips: lots.some(({ item }) => (items[item].poses[0].bodies?.length ?? 0) > 1),
  };
}

const shops = new WeakMap<Problem, Shop>();

export function shopOf(problem: Problem): Shop {
  const { target, items } = problem;
  if (target.kind !== 'sheets') throw new Error('the sheets search needs the goal "sheets"');
  const known = shops.get(problem);
  if (known) return known;
  const byBoard = groupBy(allLots(items), ({ item }) => boardKey(items[item]));
  const groups = [...byBoard.values()].map((lots) => groupOf(problem, target.bins, lots));
  const shop = { ...target, items, table: new PoseTable(items), groups };
  shops.set(problem, shop);
  return shop;
}
