import { boxAt, boxesOverlap } from '../../../model/box.ts';
import type { PackedSheet, PlacedItem } from '../../../problem/problem.ts';
import { clearSpot } from '../../../problem/bins.ts';
import type { Lot, Container } from '../guillotine/container.ts';
import { cutListOf } from './cut-list.ts';
import { placeAround, placeCutList } from './place-cut-list.ts';
import { meritOf } from './rank.ts';
import type { Group, Shop } from './shop.ts';

/** A bin under the group's rules. With `sparesStrips`, the last stage cuts across the grain, which parts any strip. */
export function containerFor(
  { bins }: Shop,
  { rules, hasStrips }: Group,
  bin: number,
  sparesStrips: boolean,
): Container {
  const container = { ...rules, width: bins[bin].width, height: bins[bin].height };
  const { maxStages, firstCut } = rules;
  if (!sparesStrips || !hasStrips || maxStages === Infinity) return container;
  const safeCut = maxStages % 2 === 1 ? 'x' : 'y';
  return (firstCut ?? safeCut) === safeCut
    ? { ...container, firstCut: safeCut }
    : { ...container, maxStages: maxStages - 1 };
}

/** A pattern made for a clean sheet: rearranged around the defects, or else without the parts that lie on them. */
export function clearOfDefects(
  { bins, items, table }: Shop,
  group: Group,
  bin: number,
  placed: PlacedItem[],
): PlacedItem[] {
  const { defects } = bins[bin];
  if (defects.length === 0) return placed;
  const list = cutListOf(table, placed, group.rules);
  return (
    (list && placeAround(table, list, bins[bin])) ??
    placed.filter(({ item, pose, x, y }) => {
      const { width, height } = items[item].poses[pose];
      return !defects.some((defect) => boxesOverlap(boxAt(x, y, width, height), defect));
    })
  );
}

/** Makes a `fill` that knows of neither defects nor grain groups honour both. It places a part if any fits. */
export function fillSoundly(
  shop: Shop,
  group: Group,
  bin: number,
  lots: readonly Lot[],
  fill: (lots: readonly Lot[], container: Container) => PlacedItem[],
): PlacedItem[] {
  let placed = fill(lots, containerFor(shop, group, bin, false));
  if (group.hasStrips && !cutListOf(shop.table, placed, group.rules))
    placed = fill(lots, containerFor(shop, group, bin, true));
  placed = clearOfDefects(shop, group, bin, placed);
  if (placed.length > 0) return placed;
  const { width, height, defects } = shop.bins[bin];
  for (const { item } of lots) {
    for (const [pose, size] of shop.items[item].poses.entries()) {
      const spot = clearSpot(boxAt(0, 0, width, height), defects, size);
      if (spot) return [{ item, pose, x: spot[0], y: spot[1] }];
    }
  }
  return [];
}

/** The same strips in whichever order makes the least work. */
export function tidySheet(shop: Shop, group: Group, sheet: PackedSheet): PackedSheet {
  const { bin, placed } = sheet;
  const list = shop.bins[bin].defects.length === 0 && cutListOf(shop.table, placed, group.rules);
  if (!list) return sheet;
  const orders = group.linear ? (['deepest'] as const) : (['deepest', 'longest', 'longestWithin'] as const);
  return orders
    .map((order): PackedSheet => ({ bin, placed: placeCutList(shop.table, list, order) }))
    .concat(sheet)
    .reduce((best, other) => (meritOf(shop, other).work < meritOf(shop, best).work ? other : best));
}
