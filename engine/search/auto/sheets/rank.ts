import { boxAt } from '../../../model/box.ts';
import { sheetMerit, totalMerit } from '../../../objective/cutting-merit.ts';
import type { Rank } from '../../../objective/rank.ts';
import type { PackedSheet, Packing } from '../../../problem/problem.ts';
import type { Lot } from '../guillotine/container.ts';
import { costOf, lotsAfter, type Shop } from './shop.ts';

/** Where `rankOf` has the worth of the offcuts, negated. */
export const OFFCUT_ENTRY = 4;

/** Plans share most of their sheets with the plan before, and sawing one in thought is not cheap. */
const merits = new WeakMap<PackedSheet, number[]>();

function meritOf({ items, bins, saw, step }: Shop, sheet: PackedSheet): number[] {
  const known = merits.get(sheet);
  if (known) return known;
  const bin = bins[sheet.bin];
  const boxes = sheet.placed.map(({ item, pose, x, y }) => {
    const { width, height } = items[item].poses[pose];
    return boxAt(
      bin.usable.left + x * step,
      bin.usable.bottom + y * step,
      width * step - saw.kerf,
      height * step - saw.kerf,
    );
  });
  const merit = sheetMerit(bin, boxes, saw);
  merits.set(sheet, merit);
  return merit;
}

/** Rounded, so that equal sums of fractional costs are equal. */
export function roundCost(cost: number): number {
  return Number(cost.toPrecision(12));
}

export function areaOfLots({ items }: Shop, lots: readonly Lot[]): number {
  return lots.reduce((sum, { item, count }) => sum + count * items[item].area, 0);
}

/** The first two entries of the rank. */
export function roughRankOf(shop: Shop, lots: readonly Lot[], sheets: Packing): Rank {
  return [areaOfLots(shop, lotsAfter(lots, sheets)), roundCost(costOf(shop.bins, sheets))];
}

/** The area of `lots` left out, the cost, then `sheetMerit`: the same order as `compareLayouts`. */
export function rankOf(shop: Shop, lots: readonly Lot[], sheets: Packing): Rank {
  return [...roughRankOf(shop, lots, sheets), ...totalMerit(sheets.map((sheet) => meritOf(shop, sheet)))];
}
