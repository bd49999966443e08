import type { Axis } from '../../../model/cutting/strips.ts';
import type { Item, PlacedItem } from '../../../problem/problem.ts';
import { packShelves } from '../../toolkit/shelves.ts';
import { firstAxes, placedArea, type Lot, type Container } from './container.ts';
import { MAX_MISSES } from './parameters.ts';

/** Shelves that cuts on `axis` separate, deepest parts first. Two stages always suffice. */
export function shelvesOn(
  items: readonly Item[],
  lots: readonly Lot[],
  container: Container,
  axis: Axis,
  upright: boolean,
): PlacedItem[] {
  return packShelves(items, container, {
    lots,
    pose: upright ? 'tallest' : 'flattest',
    isSideways: axis === 'x',
    widerFirst: true,
    maxMisses: MAX_MISSES,
    maxPerShelf: container.maxStages === 1 ? 1 : Infinity,
  });
}

/** Every allowed kind of shelves. Among them is the plain grid of equal parts, turned either way. */
export function everyShelving(
  items: readonly Item[],
  lots: readonly Lot[],
  container: Container,
): PlacedItem[][] {
  // With a stage to spare, the first one may pass without a cut.
  const axes = container.maxStages > 2 ? (['y', 'x'] as const) : firstAxes(container);
  return axes.flatMap((axis) =>
    [false, true].map((upright) => shelvesOn(items, lots, container, axis, upright)),
  );
}

export function fullestShelves(
  items: readonly Item[],
  lots: readonly Lot[],
  container: Container,
): PlacedItem[] {
  return everyShelving(items, lots, container).reduce((best, placed) =>
    placedArea(items, placed) > placedArea(items, best) ? placed : best,
  );
}
