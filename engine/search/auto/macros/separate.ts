import type { Box } from '../../../model/box.ts';
import type { PlacedItem } from '../../../problem/problem.ts';
import type { Design, Slots } from './design.ts';
import { SEPARATION_ROUNDS } from './parameters.ts';

/** The shortest move that takes `a` clear of `b`, if they overlap. */
function escape(a: Box, b: Box): [axis: 'x' | 'y', distance: number] | undefined {
  if (a.left >= b.right || b.left >= a.right || a.bottom >= b.top || b.bottom >= a.top) return undefined;
  const across = b.right - a.left < a.right - b.left ? b.right - a.left : b.left - a.right;
  const up = b.top - a.bottom < a.top - b.bottom ? b.top - a.bottom : b.bottom - a.top;
  return Math.abs(across) <= Math.abs(up) ? ['x', across] : ['y', up];
}

/**
 * Pushes overlapping macros apart, the smaller one further. A row that is a little too tight then spreads, where
 * placing its macros one by one would throw the last of them out. Some overlap can remain.
 */
export function separate({ macros, die }: Design, rough: Slots): PlacedItem[] {
  const slots = rough.map((slot) => ({ ...slot, x: Math.round(slot.x), y: Math.round(slot.y) }));
  const sizes = slots.map(({ pose }, macro) => macros[macro].poses[pose]);
  const boxOf = (macro: number, { left, bottom, right, top }: Box): Box => {
    const { x, y } = slots[macro];
    return { left: left + x, bottom: bottom + y, right: right + x, top: top + y };
  };
  const order = [...slots.keys()];
  for (let round = 0, hasMoved = true; hasMoved && round < SEPARATION_ROUNDS; round++) {
    hasMoved = false;
    order.sort((a, b) => slots[a].x - slots[b].x);
    for (const [rank, macro] of order.entries()) {
      const [slot, { width, height, boxes }] = [slots[macro], sizes[macro]];
      for (let next = rank + 1; next < order.length && slots[order[next]].x < slot.x + width; next++) {
        const other = order[next];
        if (slots[other].y >= slot.y + height || slots[other].y + sizes[other].height <= slot.y) continue;
        for (const own of boxes) {
          for (const theirs of sizes[other].boxes) {
            const move = escape(boxOf(macro, own), boxOf(other, theirs));
            if (!move) continue;
            const share = Math.round(
              (move[1] * macros[other].area) / (macros[macro].area + macros[other].area),
            );
            slot[move[0]] += share;
            slots[other][move[0]] -= move[1] - share;
            hasMoved = true;
          }
        }
      }
      const { x, y } = slot;
      for (const own of boxes) {
        for (const barrier of macros[macro].barriers) {
          const move = escape(boxOf(macro, own), barrier);
          if (move) slot[move[0]] += move[1];
        }
      }
      slot.x = Math.max(0, Math.min(slot.x, die.width - width));
      slot.y = Math.max(0, Math.min(slot.y, die.height - height));
      hasMoved ||= slot.x !== x || slot.y !== y;
    }
  }
  return slots;
}
