import type { Packing } from '../../../problem/problem.ts';
import { PieceBeam, workPerState } from '../guillotine/piece-beam.ts';
import { countOf, firstAxes, footprintOf } from '../guillotine/container.ts';
import { fullestShelves, shelvesOn } from '../guillotine/shelves.ts';
import { drawParameters } from '../guillotine/parameters.ts';
import type { Random } from '../../toolkit/random.ts';
import type { SolveContext } from '../../search.ts';
import type { Builder } from './build.ts';
import { areaOf, largestBinArea, sumsFor, type Group, type Shop } from './shop.ts';
import type { BuildTask } from './tasks.ts';

const LOTS_PER_SHEET = 150;
const MAX_BEAM_WIDTH = 200;
const MAX_LOTS_SHELVED_EVERY_WAY = 1000;
const SIZE_CORRECTION = 0.15;
const CORRECTION_RATE = 0.3;
/** The last sheet is often nearly empty, through no fault of its parts. */
const MAX_SHORTFALL = 0.3;

/** For the first plan, which must be there at once. */
export function shelfBuilder({ items }: Shop, group: Group, random: Random): Builder {
  const isHuge = group.lots.length > MAX_LOTS_SHELVED_EVERY_WAY;
  return {
    fill: (lots, container) =>
      isHuge
        ? shelvesOn(items, lots, container, firstAxes(container)[0], false)
        : fullestShelves(items, lots, container),
    worthOf: (item) => items[item].area,
    whim: 0,
    multiple: 1,
    minFill: 0,
    random,
    stopped: () => false,
  };
}

/** What planning a whole group costs for each state of the beam's width. */
export function workPerPlan(shop: Shop, group: Group, multiple: number = 1): number {
  const { items, bins } = shop;
  const parts = countOf(group.lots);
  const perSheet = (parts * largestBinArea(shop, group)) / footprintOf(items, group.lots);
  const lots = group.lots.slice(0, Math.max(LOTS_PER_SHEET, 2 * perSheet));
  // Every pattern is repeated until it uses up a lot, or nearly.
  const searched = Math.min(parts / multiple, 3 * group.lots.length * perSheet);
  return (
    workPerState(lots, searched) * Math.min(3, group.bins.filter((bin) => bins[bin].cost > 0).length || 1)
  );
}

/** `valueCorrections` scale each item's area into its worth. */
export function beamBuilder(
  shop: Shop,
  group: Group,
  { valueCorrections, work, multiple, minFill }: BuildTask,
  { random, stopped }: SolveContext,
): Builder {
  const { items } = shop;
  const beamWidth = Math.min(
    MAX_BEAM_WIDTH,
    Math.ceil(work / workPerPlan(shop, group, Math.min(multiple, countOf(group.lots) / group.lots.length))),
  );
  const sums = sumsFor(shop, group);
  const parameters = drawParameters(random);
  const worthOf = (item: number): number => items[item].area * valueCorrections[item];
  return {
    fill: (lots, container) =>
      new PieceBeam(items, lots, sums, worthOf).fill(
        { container, beamWidth, parameters, maxWaste: Infinity },
        stopped,
      ),
    worthOf,
    multiple,
    minFill,
    whim: random.logBetween(0.002, 0.15),
    random,
    stopped,
  };
}

/** Large parts are the awkward ones until a plan shows otherwise. */
export function firstValueCorrections(shop: Shop): Float64Array {
  const { items, groups } = shop;
  const valueCorrections = new Float64Array(items.length);
  for (const group of groups) {
    const largest = largestBinArea(shop, group);
    for (const { item } of group.lots)
      valueCorrections[item] = 1 + SIZE_CORRECTION * Math.sqrt(items[item].footprint / largest);
  }
  return valueCorrections;
}

/** Sequential value correction: a part that ended on wasteful sheets is worth more next time, so it goes sooner. */
export function correctValues({ items, bins }: Shop, valueCorrections: Float64Array, sheets: Packing): void {
  const worthOf = (item: number): number => items[item].footprint * valueCorrections[item];
  const filled = sheets.map(
    ({ bin, placed }) => placed.reduce((sum, { item }) => sum + worthOf(item), 0) / areaOf(bins[bin]),
  );
  const mean = filled.reduce((sum, share) => sum + share, 0) / filled.length;
  for (const [index, { placed }] of sheets.entries()) {
    const shortfall = Math.min(MAX_SHORTFALL, mean / filled[index] - 1);
    for (const { item } of placed)
      valueCorrections[item] *= 1 + (CORRECTION_RATE * shortfall) / items[item].count;
  }
}
