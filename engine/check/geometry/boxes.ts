import Flatbush from 'flatbush';
import type { Box } from '../../model/box.ts';
import { toTicks } from '../../model/length.ts';

/** Cuts with the axis `x` are upright lines, at some x. */
export type Axis = 'x' | 'y';
export const ACROSS = { x: 'y', y: 'x' } as const;
export const LOW = { x: 'left', y: 'bottom' } as const;
export const HIGH = { x: 'right', y: 'top' } as const;

/** `[x, y, width, height]` in the job's unit, as a box in ticks. */
export function boxOf([x, y, width, height]: readonly number[]): Box {
  const [left, bottom] = [toTicks(x), toTicks(y)];
  return { left, bottom, right: left + toTicks(width), top: bottom + toTicks(height) };
}

/** The wider of the gaps between two boxes, across and up. It is negative where they overlap. */
export function gapBetween(a: Box, b: Box): number {
  return Math.max(a.left - b.right, b.left - a.right, a.bottom - b.top, b.bottom - a.top);
}

export function overlap(a: Box, b: Box): boolean {
  return gapBetween(a, b) < 0;
}

export function liesWithin(inner: Box, outer: Box): boolean {
  const { left, bottom, right, top } = inner;
  return Math.min(left - outer.left, bottom - outer.bottom, outer.right - right, outer.top - top) >= 0;
}

export function areaOf({ left, bottom, right, top }: Box): number {
  return (right - left) * (top - bottom);
}

export function widened(box: Box, [left, bottom, right, top]: readonly number[]): Box {
  return { left: box.left - left, bottom: box.bottom - bottom, right: box.right + right, top: box.top + top };
}

/** Gives the indices of the boxes that are less than `gap` from a given one. */
export function indexBoxes(boxes: readonly Box[], gap: number): (box: Box) => number[] {
  if (boxes.length === 0) return () => [];
  const tree = new Flatbush(boxes.length);
  for (const { left, bottom, right, top } of boxes) tree.add(left, bottom, right, top);
  tree.finish();
  // Ticks are whole, so this spares the tree the many boxes that are exactly `gap` away.
  const reach = gap - 1;
  return (box) => {
    const isNear = (index: number): boolean => gapBetween(box, boxes[index]) < gap;
    return tree.search(box.left - reach, box.bottom - reach, box.right + reach, box.top + reach, isNear);
  };
}
