import { outlineLoops } from '../../engine/model/drawing/outline-loops.ts';
import { boundsOf, boxAt, shiftBox, type Box, type Point } from '../../engine/model/box.ts';
import { fromTicks, toTicks } from '../../engine/model/length.ts';
import { outlineFault } from '../../engine/model/outline-faults.ts';
import { complementOf, unionOf } from '../../engine/model/region.ts';
import { shapeOf } from '../../engine/model/shape.ts';
import { isShaped, type Geometry } from './geometry.ts';

/** A linear part has no width of its own, so it is drawn this many times as long as wide. */
const BAR_SLENDERNESS = 8;

/** In ticks; none for a rectangle that lacks a side. */
export function boxesOf(geometry: Geometry): readonly Box[] {
  if (geometry.length)
    return [boxAt(0, 0, toTicks(geometry.length), Math.ceil(toTicks(geometry.length) / BAR_SLENDERNESS))];
  const complete = isShaped(geometry) || geometry.area || (geometry.width && geometry.height);
  return complete ? shapeOf({ ...geometry, name: '' }).boxes : [];
}

export function filled(boxes: readonly Box[], box: Box): Box[] {
  return unionOf([...boxes, box]);
}

export function erased(boxes: readonly Box[], box: Box): Box[] {
  return boxes.length === 0 ? [] : complementOf([...complementOf(boxes), box], boundsOf(boxes));
}

/** The plainest way to write the boxes: a size, else one outline, else `rects` for holes and islands. */
export function geometryOf(drawn: readonly Box[]): Geometry {
  const { left, bottom } = boundsOf(drawn);
  const boxes = drawn.map((box) => shiftBox(box, -left, -bottom));
  if (boxes.length === 1) return { width: fromTicks(boxes[0].right), height: fromTicks(boxes[0].top) };
  const loops = outlineLoops(boxes);
  const outline = loops[0].map(([x, y]): [number, number] => [fromTicks(x), fromTicks(y)]);
  if (loops.length === 1 && !outlineFault(outline)) return { outline };
  const rects = boxes.map((box): [number, number, number, number] => [
    fromTicks(box.left),
    fromTicks(box.bottom),
    fromTicks(box.right - box.left),
    fromTicks(box.top - box.bottom),
  ]);
  return { rects };
}

/** SVG path data, to be filled by the even-odd rule. */
export function pathOf(boxes: readonly Box[], place: (point: Point) => Point): string {
  const loops = boxes.length > 0 ? outlineLoops(boxes) : [];
  return loops.map((loop) => `M${loop.map((point) => place(point).join(' ')).join('L')}Z`).join('');
}
