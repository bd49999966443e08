import { boundsOf, boxAt, growBox, shiftBox, totalArea, type Box, type Point } from './box.ts';
import type { Part } from './job.ts';
import { fromTicks, TICKS_PER_UNIT, toTicks } from './length.ts';
import { orientBox, orientSize, type Orientation, type Size } from './orientation.ts';
import { polygonBoxes, unionOf } from './region.ts';
import { softSize } from './soft-shape.ts';

/** An unturned part in ticks, with the lower-left corner of its bounding box at the origin. */
export interface Shape extends Size {
  /** Disjoint. A rectangle has exactly one, however it was written. */
  readonly boxes: readonly Box[];
  /** Marks a soft block, whose size is only one of many: its area in square units. */
  readonly softArea?: number;
}

export interface ShapedPart {
  readonly part: Part;
  readonly shape: Shape;
}

/** A part on a sheet, in ticks. */
export interface PlacedShape {
  readonly bounds: Box;
  readonly boxes: readonly Box[];
  /** The boxes with the part's halo around each. */
  readonly claimed: readonly Box[];
}

/** The size is a soft block's, before turning. Other parts ignore it. */
export interface Position extends Orientation, Partial<Size> {
  readonly x: number;
  readonly y: number;
}

export function rectangleInTicks([x, y, width, height]: readonly number[]): Box {
  return boxAt(toTicks(x), toTicks(y), toTicks(width), toTicks(height));
}

/** The other way: `[x, y, width, height]` in the job's unit. */
export function rectangleOf({ left, bottom, right, top }: Box): [number, number, number, number] {
  return [fromTicks(left), fromTicks(bottom), fromTicks(right - left), fromTicks(top - bottom)];
}

export function cornersInTicks(corners: readonly Point[]): Point[] {
  return corners.map(([x, y]) => [toTicks(x), toTicks(y)]);
}

/** The shape that a part has at a position: a soft block takes the position's size, where it has one. */
export function shapeAt(shape: Shape, size: Partial<Size>): Shape {
  if (shape.softArea === undefined) return shape;
  const [width, height] = [toTicks(size.width), toTicks(size.height)];
  if (!(width > 0 && height > 0)) return shape;
  return { width, height, boxes: [boxAt(0, 0, width, height)], softArea: shape.softArea };
}

/**
 * A soft block has the size that it is fixed at, or else the one nearest to a square.
 * A linear part is as wide as it is long, and has no height.
 */
export function shapeOf(part: Part): Shape {
  if (part.area !== undefined) {
    const size = part.fixed?.width && part.fixed.height ? part.fixed : softSize(part);
    return shapeAt({ width: 0, height: 0, boxes: [], softArea: part.area }, size);
  }
  if (!part.outline && !part.rects) {
    const width = toTicks(part.width ?? part.length);
    const height = toTicks(part.height);
    return { width, height, boxes: [boxAt(0, 0, width, height)] };
  }
  const boxes = part.rects
    ? unionOf(part.rects.map(rectangleInTicks))
    : polygonBoxes(cornersInTicks(part.outline ?? []));
  const { left, bottom, right, top } = boundsOf(boxes);
  return {
    width: right - left,
    height: top - bottom,
    boxes: boxes.map((box) => shiftBox(box, -left, -bottom)),
  };
}

export function shapesByName(parts: readonly Part[]): Map<string, ShapedPart> {
  const shapes = new Map<string, ShapedPart>();
  for (const part of parts) shapes.set(part.name, { part, shape: shapeOf(part) });
  return shapes;
}

/** In square units, not ticks. */
export function shapeArea(shape: Shape): number {
  return shape.softArea ?? totalArea(shape.boxes) / TICKS_PER_UNIT / TICKS_PER_UNIT;
}

/** `position` is in the job's unit, as in a layout. Pass the `known` shape when placing one part many times. */
export function placeShape(part: Part, position: Position, known: Shape = shapeOf(part)): PlacedShape {
  const shape = shapeAt(known, position);
  const x = toTicks(position.x);
  const y = toTicks(position.y);
  const place = (box: Box): Box => shiftBox(orientBox(box, shape, position), x, y);
  const { width, height } = orientSize(shape, position);
  const bounds = boxAt(x, y, width, height);
  const boxes = shape.boxes.length === 1 ? [bounds] : shape.boxes.map(place);
  const halo = part.halo?.map((side) => toTicks(side));
  const claimed = halo ? shape.boxes.map((box) => place(growBox(box, halo))) : boxes;
  return { bounds, boxes, claimed };
}
