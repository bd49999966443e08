import { shiftBox } from '../../../model/box.ts';
import { setupKey } from '../../../model/cutting/labour.ts';
import { planMerit, roundSum, sheetMerit, type SheetMerit } from '../../../objective/cutting-merit.ts';
import type { Rank } from '../../../objective/rank.ts';
import type { PackedSheet, Packing } from '../../../problem/problem.ts';
import type { Lot } from '../guillotine/container.ts';
import { costOf, lotsAfter, type Shop } from './shop.ts';

/** Where `rankOf` has the work at the saw. */
export const WORK_ENTRY = 4;

/** Plans share most of their sheets with the plan before, and sawing one in thought is not cheap. */
const merits = new WeakMap<PackedSheet, SheetMerit>();

export function meritOf({ items, bins, tariff, step }: Shop, sheet: PackedSheet): SheetMerit {
  const known = merits.get(sheet);
  if (known) return known;
  const bin = bins[sheet.bin];
  const [left, bottom] = bin.origin;
  const boxes = sheet.placed.flatMap(({ item, pose, x, y }) =>
    (items[item].poses[pose].bodies ?? []).map((body) => shiftBox(body, left + x * step, bottom + y * step)),
  );
  const merit = sheetMerit(
    bin,
    boxes,
    setupKey(sheet.bin, items[sheet.placed[0]?.item] ?? {}, boxes),
    tariff,
  );
  merits.set(sheet, merit);
  return merit;
}

export function areaOfLots({ items }: Shop, lots: readonly Lot[]): number {
  return lots.reduce((sum, { item, count }) => sum + count * items[item].area, 0);
}

/** The first two entries of the rank, without the labour. */
export function roughRankOf(shop: Shop, lots: readonly Lot[], sheets: Packing): Rank {
  return [areaOfLots(shop, lotsAfter(lots, sheets)), roundSum(costOf(shop.bins, sheets))];
}

/** The area of `lots` left out, then `planMerit`: the same order as `compareLayouts`. */
export function rankOf(shop: Shop, lots: readonly Lot[], sheets: Packing): Rank {
  const ofSheets = sheets.map((sheet) => meritOf(shop, sheet));
  return [
    areaOfLots(shop, lotsAfter(lots, sheets)),
    ...planMerit(costOf(shop.bins, sheets), ofSheets, shop.tariff),
  ];
}

/** The rank of several groups together. */
export function totalRank(ranks: readonly Rank[]): Rank {
  return ranks[0].map((_, entry) => roundSum(ranks.reduce((sum, rank) => sum + rank[entry], 0)));
}
