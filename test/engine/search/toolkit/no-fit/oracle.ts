import { boxesOverlap, shiftBox } from '../../../../../engine/model/box.ts';

/** The bottom-left position by trying every whole-number point in turn. */
export function naivePosition(pose, room, taken) {
  if (pose.width > room.width) return undefined;
  for (let y = 0; y + pose.height <= room.height; y++) {
    for (let x = 0; x + pose.width <= room.width; x++) {
      const boxes = pose.boxes.map((box) => shiftBox(box, x, y));
      if (!boxes.some((box) => taken.some((other) => boxesOverlap(box, other)))) return { x, y };
    }
  }
  return undefined;
}

/** Best fit, group by group, with every position found from nothing. */
export function naivePacking({ items, obstacles }, room, groups) {
  const taken = [...obstacles];
  const placed = [];
  for (const group of groups) {
    for (;;) {
      const [best] = group
        .filter((item) => placed.filter((part) => part.item === item).length < items[item].count)
        .flatMap((item) =>
          items[item].poses.map((shape, pose) => ({ item, pose, ...naivePosition(shape, room, taken) })),
        )
        .filter(({ y }) => y !== undefined)
        .sort((a, b) => a.y - b.y || a.x - b.x);
      if (!best) break;
      placed.push(best);
      taken.push(...items[best.item].poses[best.pose].boxes.map((box) => shiftBox(box, best.x, best.y)));
    }
  }
  return placed;
}
