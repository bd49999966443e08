import type { PackedSheet, PlacedItem } from '../../../problem/problem.ts';
import { countOf, lotsOf, type Lot, type Container } from '../guillotine/container.ts';
import type { Random } from '../../toolkit/random.ts';
import { areaOf, costOf, fitsIn, type Group, type Shop } from './shop.ts';

/** A sheet chooses among the largest parts left, and a sample of the others. */
const LARGEST_LOTS = 30;
const SAMPLED_LOTS = 120;
const MOST_BINS_TRIED = 6;

export interface Builder {
  fill(lots: readonly Lot[], room: Container): PlacedItem[];
  worthOf(item: number): number;
  /** How far the price of a bin may be misjudged, as a share; it varies the mix of stock. */
  readonly whim: number;
  readonly random: Random;
  stopped(): boolean;
}

/** `lots` are in descending order of area. The sample grows until it could fill the room twice. */
function candidatesFor({ items }: Shop, lots: readonly Lot[], room: Container, random: Random): Lot[] {
  const chosen: Lot[] = [];
  let [at, area] = [0, 0];
  const consider = (lot: Lot): void => {
    if (lot.count === 0 || !fitsIn(items[lot.item], room)) return;
    chosen.push(lot);
    area += lot.count * items[lot.item].footprint;
  };
  while (at < lots.length && chosen.length < LARGEST_LOTS) consider(lots[at++]);
  const stride = Math.max(1, Math.ceil((lots.length - at) / SAMPLED_LOTS));
  const phase = random.below(stride);
  for (let pass = 0; pass < stride && (pass === 0 || area < 2 * areaOf(room)); pass++) {
    for (let index = at + ((phase + pass) % stride); index < lots.length; index += stride)
      consider(lots[index]);
  }
  return chosen;
}

/**
 * Plans a group one sheet at a time: free stock first, smallest first, then whichever bin takes the most worth
 * for its price. A pattern is repeated while its parts last. `stock` is what may be used of each bin.
 */
export function buildPlan(
  shop: Shop,
  group: Group,
  stock: readonly number[],
  builder: Builder,
): PackedSheet[] {
  const { items, bins, rules } = shop;
  const { random, whim } = builder;
  let lots = group.lots
    .map((lot) => ({ ...lot }))
    .sort((a, b) => items[b.item].footprint - items[a.item].footprint);
  const lotOfItem = new Map(lots.map((lot) => [lot.item, lot]));
  const left = [...stock];
  const prices = bins.map(({ cost }) => cost * (1 + whim * random.fraction()));
  const order = group.bins.toSorted(
    (a, b) =>
      prices[a] / areaOf(bins[a]) - prices[b] / areaOf(bins[b]) ||
      Number(bins[b].offcut) - Number(bins[a].offcut) ||
      left[a] - left[b] ||
      areaOf(bins[a]) - areaOf(bins[b]),
  );
  const sheets: PackedSheet[] = [];
  let partsLeft = countOf(lots);
  /** The cheapest way seen to stop: so many of `sheets`, and one more that holds all the rest. */
  let ending: { kept: number; last: PackedSheet; cost: number } | undefined;
  while (partsLeft > 0 && !builder.stopped()) {
    const options: { sheet: PackedSheet; price: number }[] = [];
    for (const bin of order) {
      if (left[bin] <= 0) continue;
      const room = { ...rules, width: bins[bin].width, height: bins[bin].height };
      const candidates = candidatesFor(shop, lots, room, random);
      const sheet = { bin, placed: candidates.length > 0 ? builder.fill(candidates, room) : [] };
      if (sheet.placed.length === 0) {
        left[bin] = 0;
        continue;
      }
      if (sheet.placed.length === partsLeft) {
        const cost = costOf(bins, sheets) + bins[bin].cost;
        if (!ending || cost < ending.cost) ending = { kept: sheets.length, last: sheet, cost };
      }
      const worth = sheet.placed.reduce((sum, { item }) => sum + builder.worthOf(item), 0);
      options.push({ sheet, price: prices[bin] / worth });
      if (options.length === MOST_BINS_TRIED || prices[bin] === 0) break;
    }
    if (options.length === 0) break;
    const { sheet } = options.reduce((best, option) => (option.price < best.price ? option : best));
    const uses = lotsOf(sheet.placed).map(({ item, count }) => ({
      lot: lotOfItem.get(item) ?? { count: 0 },
      count,
    }));
    const copies = uses.reduce(
      (most, { lot, count }) => Math.min(most, Math.floor(lot.count / count)),
      left[sheet.bin],
    );
    for (const { lot, count } of uses) lot.count -= copies * count;
    for (let copy = 0; copy < copies; copy++) sheets.push(sheet);
    left[sheet.bin] -= copies;
    partsLeft -= copies * sheet.placed.length;
    if (random.below(1 + (lots.length >> 9)) === 0) lots = lots.filter(({ count }) => count > 0);
  }
  const endsBetter = ending && (partsLeft > 0 || ending.cost < costOf(bins, sheets));
  return ending && endsBetter ? [...sheets.slice(0, ending.kept), ending.last] : sheets;
}
