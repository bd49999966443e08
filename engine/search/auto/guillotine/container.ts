import { boxAt, type Box } from '../../../model/box.ts';
import type { Axis } from '../../../model/cutting/strips.ts';
import type { Size } from '../../../model/orientation.ts';
import type { Guillotine, Item, PlacedItem, Problem } from '../../../problem/problem.ts';

/** A rectangle to fill, and how it may be cut. */
export interface Container extends Size, Guillotine {}

/** So many of one item. */
export interface Lot {
  readonly item: number;
  readonly count: number;
}

export function firstAxes({ firstCut }: Guillotine): Axis[] {
  return firstCut ? [firstCut] : ['y', 'x'];
}

export function lotsOf(placed: readonly PlacedItem[]): Lot[] {
  const counts = new Map<number, number>();
  for (const { item } of placed) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].map(([item, count]) => ({ item, count }));
}

export function allLots(items: readonly Item[]): Lot[] {
  return items.map(({ count }, item) => ({ item, count }));
}

export function countOf(lots: readonly Lot[]): number {
  return lots.reduce((sum, { count }) => sum + count, 0);
}

export function footprintOf(items: readonly Item[], lots: readonly Lot[]): number {
  return lots.reduce((sum, { item, count }) => sum + count * items[item].footprint, 0);
}

export function placedArea(items: readonly Item[], placed: readonly PlacedItem[]): number {
  return placed.reduce((sum, { item }) => sum + items[item].area, 0);
}

export type PlacedBox = Box & { readonly placed: PlacedItem };

export function boxesOf(items: readonly Item[], placed: readonly PlacedItem[]): PlacedBox[] {
  return placed.map((one) => {
    const { width, height } = items[one.item].poses[one.pose];
    const { left, bottom, right, top } = boxAt(one.x, one.y, width, height);
    return { left, bottom, right, top, placed: one };
  });
}

/** A router can follow any guillotine plan, so a job without rules has the loosest ones. */
export function rulesOf({ guillotine }: Problem): Guillotine {
  return guillotine ?? { maxStages: Infinity };
}
