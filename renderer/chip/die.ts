import { boundsOf, boundsOfPoints, boxArea, type Box } from '../../engine/model/box.ts';
import type { Die, DieEdge } from '../../engine/model/chip/die-edge.ts';
import { outlineLoops } from '../../engine/model/drawing/outline-loops.ts';
import { InputError } from '../../engine/model/input-error.ts';
import type { Job } from '../../engine/model/job.ts';
import type { Layout } from '../../engine/model/layout.ts';
import { fromTicks } from '../../engine/model/length.ts';
import { outlineFault } from '../../engine/model/outline-faults.ts';
import { complementOf, polygonBoxes, unionOf } from '../../engine/model/region.ts';
import { cornersInTicks, rectangleInTicks } from '../../engine/model/shape.ts';

/** The goal's die, or else the one that packing chose. */
export function dieOf({ goal }: Job, layout?: Layout): Die | undefined {
  if (goal.kind === 'outline') return goal;
  const sheet = goal.kind === 'sheets' ? undefined : layout?.sheets.at(0);
  return sheet && sheet.width > 0 && sheet.height > 0
    ? { width: sheet.width, height: sheet.height }
    : undefined;
}

export function dieBoxes({ width, height, polygon }: Die): Box[] {
  return polygon ? polygonBoxes(cornersInTicks(polygon)) : [rectangleInTicks([0, 0, width, height])];
}

/** Throws an `InputError` unless the boxes make one piece without holes. */
export function dieFromBoxes(boxes: readonly Box[]): Die {
  const solid = unionOf(boxes.filter((box) => boxArea(box) > 0));
  if (solid.length === 0) throw new InputError('That would leave nothing of the die.');
  const { left, bottom, right, top } = boundsOf(solid);
  const size = { width: fromTicks(right), height: fromTicks(top) };
  if (solid.length === 1 && left === 0 && bottom === 0) return size;
  const loops = outlineLoops(solid);
  const polygon = loops[0].map(([x, y]): [number, number] => [fromTicks(x), fromTicks(y)]);
  if (loops.length > 1 || outlineFault(polygon))
    throw new InputError('The die must be one piece. For a hole in it, draw a blockage.');
  return { ...size, polygon };
}

/** A change to the die's shape. Nothing of it may lie left of or below the origin. */
export interface DieChange {
  readonly box: Box;
  readonly cuts: boolean;
}

export function changedDie(die: Die, { box, cuts }: DieChange): Die {
  const boxes = dieBoxes(die);
  if (cuts) return dieFromBoxes(boxes.flatMap((one) => complementOf([box], one).flatMap(within(one))));
  return dieFromBoxes(
    [...boxes, box].flatMap(within({ left: 0, bottom: 0, right: Infinity, top: Infinity })),
  );
}

function within(frame: Box): (box: Box) => Box[] {
  return (box) => {
    const [left, bottom] = [Math.max(box.left, frame.left), Math.max(box.bottom, frame.bottom)];
    const [right, top] = [Math.min(box.right, frame.right), Math.min(box.top, frame.top)];
    return left < right && bottom < top ? [{ left, bottom, right, top }] : [];
  };
}

/** What an edge sweeps over on its way to a point. */
export function edgeSweep({ from, to, side }: DieEdge, [x, y]: readonly [number, number]): DieChange {
  const isUpright = side === 'left' || side === 'right';
  const inwards = { left: x > from[0], right: x < from[0], bottom: y > from[1], top: y < from[1] };
  return { box: boundsOfPoints([from, to, isUpright ? [x, from[1]] : [from[0], y]]), cuts: inwards[side] };
}
