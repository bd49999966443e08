import type { Axis } from '../../../model/cutting/strips.ts';
import type { Item, PlacedItem } from '../../../problem/problem.ts';
import { firstAxes, placedArea, type Lot, type Room } from './room.ts';

/** How far down the list a shelf looks for a part to end on, which keeps the work linear. */
const MOST_MISSES = 48;

interface Entry {
  readonly item: number;
  readonly pose: number;
  /** Along the shelf, and across it. */
  readonly length: number;
  readonly depth: number;
  count: number;
  next?: Entry;
}

/** Shelves that cuts on `axis` separate, deepest parts first. Two stages always suffice. */
export function shelvesOn(
  items: readonly Item[],
  lots: readonly Lot[],
  room: Room,
  axis: Axis,
  upright: boolean,
): PlacedItem[] {
  const [along, across] = axis === 'y' ? (['width', 'height'] as const) : (['height', 'width'] as const);
  const entries: Entry[] = [];
  for (const { item, count } of lots) {
    let chosen: Entry | undefined;
    for (const [pose, size] of items[item].poses.entries()) {
      const [length, depth] = [size[along], size[across]];
      const fits = length <= room[along] && depth <= room[across];
      if (fits && (!chosen || depth > chosen.depth === upright))
        chosen = { item, pose, length, depth, count };
    }
    if (chosen) entries.push(chosen);
  }
  entries.sort((a, b) => b.depth - a.depth || b.length - a.length);
  for (const [index, entry] of entries.entries()) entry.next = entries[index + 1];

  const head: Pick<Entry, 'next'> = { next: entries[0] };
  const placed: PlacedItem[] = [];
  for (let level = 0; ;) {
    while (head.next && head.next.depth > room[across] - level) head.next = head.next.next;
    if (!head.next) return placed;
    const { depth } = head.next;
    let [previous, used, misses] = [head, 0, 0];
    for (let entry = previous.next; entry && misses < MOST_MISSES; entry = previous.next) {
      if (entry.length > room[along] - used) {
        previous = entry;
        misses++;
        continue;
      }
      const { item, pose } = entry;
      placed.push(axis === 'y' ? { item, pose, x: used, y: level } : { item, pose, x: level, y: used });
      used += entry.length;
      if (--entry.count === 0) previous.next = entry.next;
      if (room.maxStages === 1) break;
    }
    level += depth;
  }
}

/** Every allowed kind of shelves. Among them is the plain grid of equal parts, turned either way. */
export function everyShelving(items: readonly Item[], lots: readonly Lot[], room: Room): PlacedItem[][] {
  // With a stage to spare, the first one may pass without a cut.
  const axes = room.maxStages > 2 ? (['y', 'x'] as const) : firstAxes(room);
  return axes.flatMap((axis) => [false, true].map((upright) => shelvesOn(items, lots, room, axis, upright)));
}

export function fullestShelves(items: readonly Item[], lots: readonly Lot[], room: Room): PlacedItem[] {
  return everyShelving(items, lots, room).reduce((best, placed) =>
    placedArea(items, placed) > placedArea(items, best) ? placed : best,
  );
}
