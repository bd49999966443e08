import { shiftBox, type Box } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';
import type { Item, PlacedItem } from '../../../problem/problem.ts';
import { Heap } from '../heap.ts';
import { freeRectanglesFor } from './bottom-left.ts';

/** A pose, with its foot, the widest box that reaches its bottom, first among the boxes. */
interface Shape {
  readonly item: number;
  readonly pose: number;
  /** Lower ranks win ties. */
  readonly rank: number;
  readonly boxes: readonly Box[];
  readonly foot: Size;
}

/** A free rectangle, and when it was last looked at, the first position of any shape with its foot in it. */
interface Gap {
  readonly free: Box;
  shape: Shape | undefined;
  x: number;
  y: number;
}

function shapesOf(items: readonly Item[], order: readonly number[]): Shape[] {
  let rank = 0;
  return order.flatMap((item) =>
    items[item].poses.map((each, pose) => {
      const boxes = each.boxes.toSorted(
        (a, b) => a.bottom - b.bottom || b.right - b.left - (a.right - a.left),
      );
      const [{ left, bottom, right, top }] = boxes;
      return { item, pose, rank: rank++, boxes, foot: { width: right - left, height: top - bottom } };
    }),
  );
}

/**
 * The layout of `packGroups` with one group, found by asking the lowest gaps for their best shape rather than every
 * shape for its best position. A gap's answer only gets worse as the layout grows, so an old one is a lower bound,
 * and still the answer if its shape is left and its position free. Nothing if stopped.
 */
export function packBestFit(
  items: readonly Item[],
  container: Size,
  order: readonly number[],
  stopped: () => boolean,
): PlacedItem[] | undefined {
  const rectangles = freeRectanglesFor(items, container);
  const left = items.map(({ count }) => count);
  const shapes = shapesOf(items, order);
  const gaps: Gap[] = [];
  const byLevel = new Heap();
  const addGap = (free: Box): void =>
    byLevel.push(free.bottom, gaps.push({ free, shape: undefined, x: 0, y: 0 }) - 1);

  const update = (gap: Gap): void => {
    if (gap.shape && left[gap.shape.item] > 0 && rectangles.isFreeAt(gap.shape.boxes, gap.x, gap.y)) return;
    const [width, height] = [gap.free.right - gap.free.left, gap.free.top - gap.free.bottom];
    gap.shape = undefined;
    rectangles.forget();
    for (const shape of shapes) {
      if (
        shape.foot.width <= width &&
        shape.foot.height <= height &&
        rectangles.improveIn(gap.free, shape.boxes)
      )
        gap.shape = shape;
    }
    [gap.x, gap.y] = [rectangles.x, rectangles.y];
  };

  const placed: PlacedItem[] = [];
  addGap(rectangles.whole);
  while (byLevel.size > 0 && shapes.length > 0) {
    if (stopped()) return undefined;
    const y = byLevel.lowestKey;
    const lowest: number[] = [];
    for (; byLevel.lowestKey === y; byLevel.pop()) lowest.push(byLevel.valueAt(0));
    let best: { shape: Shape; x: number } | undefined;
    for (const index of lowest) {
      const gap = gaps[index];
      if (!rectangles.has(gap.free)) continue;
      update(gap);
      const { shape, x } = gap;
      if (!shape) continue;
      byLevel.push(gap.y, index);
      if (gap.y === y && (!best || (x - best.x || shape.rank - best.shape.rank) < 0)) best = { shape, x };
    }
    if (!best) continue;
    const { item, pose, boxes } = best.shape;
    placed.push({ item, pose, x: best.x, y });
    if (--left[item] === 0) shapes.splice(shapes.indexOf(best.shape) - pose, items[item].poses.length);
    for (const box of boxes) rectangles.occupy(shiftBox(box, best.x, y)).forEach(addGap);
  }
  return placed;
}
