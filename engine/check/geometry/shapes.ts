import type { Box, Point } from '../../model/box.ts';
import type { Part, Pin } from '../../model/job.ts';
import { toTicks } from '../../model/length.ts';
import type { Size } from '../../model/orientation.ts';
import type { PlacedShape, Position, Shape } from '../../model/shape.ts';
import { boxOf, widened } from './boxes.ts';
import { insideOf, merged } from './regions.ts';
import { movedBox, movedPoint, turnOf } from './turns.ts';

function rectangle(width: number | undefined, height: number | undefined): Shape {
  const box = { left: 0, bottom: 0, right: toTicks(width), top: toTicks(height) };
  return { width: box.right, height: box.top, boxes: [box] };
}

function atOrigin(boxes: readonly Box[]): Shape {
  const least = (side: 'left' | 'bottom'): number => Math.min(...boxes.map((box) => box[side]));
  const most = (side: 'right' | 'top'): number => Math.max(...boxes.map((box) => box[side]));
  const [left, bottom] = [least('left'), least('bottom')];
  return {
    width: most('right') - left,
    height: most('top') - bottom,
    boxes: boxes.map((box) => widened(box, [left, bottom, -left, -bottom])),
  };
}

/** A soft block has no size until it is placed, and stands in as a square. */
export function unturnedShape({ width, height, length, area, outline, rects }: Part): Shape {
  if (area !== undefined) return { ...rectangle(Math.sqrt(area), Math.sqrt(area)), softArea: area };
  if (rects) return atOrigin(merged(rects.map(boxOf)));
  return outline ? atOrigin(insideOf(outline)) : rectangle(width ?? length, height);
}

/** A soft block takes the size that its placement gives it. */
export function sized(shape: Shape, { width = 0, height = 0 }: Partial<Size>): Shape {
  const { softArea } = shape;
  return softArea !== undefined && width > 0 && height > 0
    ? { ...rectangle(width, height), softArea }
    : shape;
}

export function positioned({ halo }: Part, shape: Shape, position: Position): PlacedShape {
  const turn = turnOf(position);
  const left = toTicks(position.x);
  const bottom = toTicks(position.y);
  const move = (box: Box): Box => movedBox(box, shape, turn, left, bottom);
  const boxes = shape.boxes.map(move);
  const bounds =
    boxes.length === 1 ? boxes[0] : move({ left: 0, bottom: 0, right: shape.width, top: shape.height });
  const reach = halo?.map((side) => toTicks(side));
  return { bounds, boxes, claimed: reach ? shape.boxes.map((box) => move(widened(box, reach))) : boxes };
}

/** On the sheet. A pin without a place lies at the centre. */
export function pinPoint({ x, y }: Pick<Pin, 'x' | 'y'>, known: Shape, position: Position): Point {
  const shape = sized(known, position);
  const own: Point = x === undefined ? [shape.width / 2, shape.height / 2] : [toTicks(x), toTicks(y)];
  return movedPoint(own, shape, turnOf(position), toTicks(position.x), toTicks(position.y));
}
