import type { PackedSheet, PlacedItem } from '../../../problem/problem.ts';
import { countOf, footprintOf, lotsOf, type Lot, type Container } from '../guillotine/container.ts';
import type { Size } from '../../../model/orientation.ts';
import type { Random } from '../../toolkit/random.ts';
import { areaOf, costOf, fitsIn, type Group, type Shop } from './shop.ts';
import { fillSoundly } from './sound-sheet.ts';

/** A sheet chooses among the largest parts left, and a sample of the others. */
const LARGEST_LOTS = 30;
const SAMPLED_LOTS = 120;
const MAX_BINS_TRIED = 6;

export interface Builder {
  readonly fill: (lots: readonly Lot[], container: Container) => PlacedItem[];
  worthOf(item: number): number;
  /** How far the price of a bin may be misjudged, as a share; it varies the mix of stock. */
  readonly whim: number;
  /** Patterns are made to be cut this many times, and then ever fewer times when they come out emptier than `minFill`. */
  readonly multiple: number;
  readonly minFill: number;
  readonly random: Random;
  stopped(): boolean;
}

/** `lots` are in descending order of area. The sample grows until it could fill the container twice. */
function candidatesFor(
  { items }: Shop,
  lots: readonly Lot[],
  container: Size,
  multiple: number,
  random: Random,
): Lot[] {
  const chosen: Lot[] = [];
  let [at, area] = [0, 0];
  const consider = ({ item, count: all }: Lot): void => {
    const count = Math.floor(all / multiple);
    if (count === 0 || !fitsIn(items[item], container)) return;
    chosen.push({ item, count });
    area += count * items[item].footprint;
  };
  while (at < lots.length && chosen.length < LARGEST_LOTS) consider(lots[at++]);
  const stride = Math.max(1, Math.ceil((lots.length - at) / SAMPLED_LOTS));
  const phase = random.below(stride);
  for (let pass = 0; pass < stride && (pass === 0 || area < 2 * areaOf(container)); pass++) {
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
  const { items, bins } = shop;
  const { random, whim, minFill } = builder;
  let { multiple } = builder;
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
      const candidates = candidatesFor(shop, lots, bins[bin], Math.min(multiple, left[bin]), random);
      const sheet = {
        bin,
        placed: candidates.length > 0 ? fillSoundly(shop, group, bin, candidates, builder.fill) : [],
      };
      if (sheet.placed.length === 0) {
        if (multiple === 1) left[bin] = 0;
        continue;
      }
      if (sheet.placed.length === partsLeft) {
        const cost = costOf(bins, sheets) + bins[bin].cost;
        if (!ending || cost < ending.cost) ending = { kept: sheets.length, last: sheet, cost };
      }
      const worth = sheet.placed.reduce((sum, { item }) => sum + builder.worthOf(item), 0);
      options.push({ sheet, price: prices[bin] / worth });
      if (options.length === MAX_BINS_TRIED || prices[bin] === 0) break;
    }
    if (options.length === 0 && multiple === 1) break;
    const sheet = options.sort((a, b) => a.price - b.price).at(0)?.sheet;
    const fill = sheet ? footprintOf(items, lotsOf(sheet.placed)) / areaOf(bins[sheet.bin]) : 0;
    if (!sheet || (multiple > 1 && left[sheet.bin] > 1 && fill < minFill)) {
      multiple = Math.max(1, Math.floor(multiple * random.between(0.5, 1)));
      continue;
    }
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
