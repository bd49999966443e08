import { shiftBox } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';
import type { Item, PlacedItem, Problem } from '../../../problem/problem.ts';
import { FreeRectangles } from './free-rectangles.ts';

/** With fewer shapes, their sweeps take no time worth saving. */
const MIN_SHAPES = 100;
/** The ways to spread a shape's boxes over the free rectangles multiply with each box. */
const MAX_BOXES = 6;
/** Bounds on the index, whatever the proportions of the container and the parts. */
const MAX_COLUMNS = 256;
const MAX_CELLS_PER_PART = 32;

export function suitsFreeRectangles({ items, obstacles }: Pick<Problem, 'items' | 'obstacles'>): boolean {
  const isSimple = ({ poses }: Item): boolean =>
    poses.every(({ boxes }) => boxes.length <= MAX_BOXES && boxes.some(({ bottom }) => bottom === 0));
  return obstacles.length === 0 && items.length >= MIN_SHAPES && items.every(isSimple);
}

export function freeRectanglesFor(items: readonly Item[], container: Size): FreeRectangles {
  const sides = items.map(({ poses: [{ width, height }] }) => Math.max(width, height)).sort((a, b) => a - b);
  const [median, longest] = [sides[sides.length >> 1], sides[sides.length - 1]];
  const cell = Math.max(median / 2, container.width / MAX_COLUMNS, longest / MAX_CELLS_PER_PART);
  return new FreeRectangles(container, Math.ceil(cell));
}

/** The layout of `packGroups` with a group for each item, found far sooner for many shapes. Nothing if stopped. */
export function packBottomLeft(
  items: readonly Item[],
  container: Size,
  order: readonly number[],
  stopped: () => boolean,
): PlacedItem[] | undefined {
  const free = freeRectanglesFor(items, container);
  const placed: PlacedItem[] = [];
  for (const item of order) {
    const { count, poses } = items[item];
    for (let copy = 0; copy < count; copy++) {
      if (stopped()) return undefined;
      free.forget();
      const pose = poses.map((each) => free.improve(each)).lastIndexOf(true);
      if (pose < 0) break;
      const { x, y } = free;
      placed.push({ item, pose, x, y });
      for (const box of poses[pose].boxes) free.occupy(shiftBox(box, x, y));
    }
  }
  return placed;
}
