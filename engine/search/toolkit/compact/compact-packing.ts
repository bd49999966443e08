import { shiftBox } from '../../../model/box.ts';
import type { PlacedItem, Problem } from '../../../problem/problem.ts';
import { slideToCorner } from './slide.ts';

/** Slides placed items left and down until each rests against something on both sides. */
export function compactPacking(
  { items, obstacles }: Problem,
  placed: readonly PlacedItem[],
  stopped?: () => boolean,
): PlacedItem[] {
  const solids = placed.flatMap(({ item, pose, x, y }, body) =>
    items[item].poses[pose].boxes.map((box) => ({ ...shiftBox(box, x, y), body })),
  );
  const scene = { bodies: placed.length, layers: [[...solids, ...obstacles]], wall: 0, grid: 0 };
  const travel = slideToCorner(scene, stopped);
  return placed.map((one, body) => ({ ...one, x: one.x - travel.x[body], y: one.y - travel.y[body] }));
}
