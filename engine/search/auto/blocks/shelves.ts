import { boxAt, boxesOverlap } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';
import type { PlacedItem, Problem } from '../../../problem/problem.ts';

/** Bounding boxes in rows, tallest first, stepping round obstacles: a loose packing, but an instant one at any size. */
export function shelves({ items, obstacles }: Problem, room: Size): PlacedItem[] {
  const flattest = items.map(({ poses }, item) => {
    const pose = poses.findIndex(({ width }) => width <= room.width);
    return { item, pose, width: poses[pose].width, height: poses[pose].height };
  });
  const placed: PlacedItem[] = [];
  let [x, y, top] = [0, 0, 0];
  let ahead = obstacles;
  for (const { item, pose, width, height } of flattest.sort((a, b) => b.height - a.height)) {
    for (let left = items[item].count; left > 0 && y + height <= room.height;) {
      if (x + width > room.width) {
        y = top > y ? top : ahead.reduce((lowest, box) => Math.min(lowest, box.top), Infinity);
        x = 0;
        ahead = ahead.filter((box) => box.top > y);
        continue;
      }
      const spot = boxAt(x, y, width, height);
      const blocker = ahead.find((box) => boxesOverlap(box, spot));
      if (!blocker) {
        placed.push({ item, pose, x, y });
        top = Math.max(top, spot.top);
        left--;
      }
      x = (blocker ?? spot).right;
    }
  }
  return placed;
}
