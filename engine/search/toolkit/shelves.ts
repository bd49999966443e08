import { boxAt, boxesOverlap, type Box } from '../../model/box.ts';
import type { Size } from '../../model/orientation.ts';
import type { Item, PlacedItem } from '../../problem/problem.ts';

export interface ShelfRules {
  /** Which of an item's poses to take: the first that is narrow enough, or the flattest or tallest that fits. */
  readonly pose: 'first' | 'flattest' | 'tallest';
  /** How many copies of which items; by default, all. */
  readonly lots?: readonly { readonly item: number; readonly count: number }[];
  /** The shelves stand side by side, as columns. Not for obstacles. */
  readonly isSideways?: boolean;
  /** Among parts of one height, the wider go first rather than the earlier. */
  readonly widerFirst?: boolean;
  /** A shelf ends when this many items have not fitted it. The default, 1, is next fit; a limit keeps it linear. */
  readonly maxMisses?: number;
  readonly maxPerShelf?: number;
  readonly obstacles?: readonly Box[];
}

/** Sides are as the shelves see them. */
interface Entry extends Size {
  readonly item: number;
  readonly pose: number;
  count: number;
  next?: Entry;
}

function entriesOf(items: readonly Item[], container: Size, rules: ShelfRules): Entry[] {
  const entries: Entry[] = [];
  for (const { item, count } of rules.lots ?? items.map(({ count }, item) => ({ item, count }))) {
    let chosen: Entry | undefined;
    for (const [pose, size] of items[item].poses.entries()) {
      const width = rules.isSideways ? size.height : size.width;
      const height = rules.isSideways ? size.width : size.height;
      if (width > container.width || (rules.pose !== 'first' && height > container.height)) continue;
      if (!chosen || (rules.pose === 'tallest' ? height > chosen.height : height < chosen.height))
        chosen = { item, pose, width, height, count, next: undefined };
      if (rules.pose === 'first') break;
    }
    if (chosen && count > 0) entries.push(chosen);
  }
  return entries.sort((a, b) => b.height - a.height || (rules.widerFirst ? b.width - a.width : 0));
}

/** Bounding boxes in rows, by decreasing height: a loose packing, but an instant one. What does not fit is left out. */
export function packShelves(items: readonly Item[], size: Size, rules: ShelfRules): PlacedItem[] {
  const { isSideways, maxMisses = 1, maxPerShelf = Infinity } = rules;
  const container = isSideways ? { width: size.height, height: size.width } : size;
  const entries = entriesOf(items, container, rules);
  for (const [index, entry] of entries.entries()) entry.next = entries[index + 1];

  const head: Pick<Entry, 'next'> = { next: entries[0] };
  const placed: PlacedItem[] = [];
  for (let y = 0, ahead = rules.obstacles ?? []; ; ahead = ahead.filter(({ top }) => top > y)) {
    while (head.next && y + head.next.height > container.height) head.next = head.next.next;
    if (!head.next) return placed;
    const limit = placed.length + maxPerShelf;
    let [previous, x, top, misses] = [head, 0, y, 0];
    for (
      let entry = previous.next;
      entry && misses < maxMisses && placed.length < limit;
      entry = previous.next
    ) {
      if (x + entry.width > container.width) {
        previous = entry;
        misses++;
        continue;
      }
      const spot = boxAt(x, y, entry.width, entry.height);
      const blocker = ahead.find((box) => boxesOverlap(box, spot));
      if (!blocker) {
        const { item, pose } = entry;
        placed.push(isSideways ? { item, pose, x: y, y: x } : { item, pose, x, y });
        top = Math.max(top, spot.top);
        if (--entry.count === 0) previous.next = entry.next;
      }
      x = (blocker ?? spot).right;
    }
    // Where obstacles took the whole shelf, the next one starts on the lowest of them.
    y = top > y ? top : ahead.reduce((lowest, box) => Math.min(lowest, box.top), Infinity);
  }
}
