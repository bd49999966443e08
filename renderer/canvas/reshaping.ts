import type { PlacedPart } from '../../engine/check/placed-parts.ts';
import type { Box, Point } from '../../engine/model/box.ts';
import type { Job } from '../../engine/model/job.ts';
import type { Placement } from '../../engine/model/layout.ts';
import { fromTicks, toTicks } from '../../engine/model/length.ts';
import { orientSize } from '../../engine/model/orientation.ts';
import { softSize } from '../../engine/model/soft-shape.ts';
import { roundTo } from './steps.ts';

export type Side = keyof Box;

/** The sides of a box within reach of a point: one on an edge, two at a corner. */
export function sidesAt(box: Box, [x, y]: Point, reach: number): Side[] {
  if (x < box.left - reach || x > box.right + reach || y < box.bottom - reach || y > box.top + reach)
    return [];
  // A box that is small on the screen keeps a middle to be dragged by.
  const near = (value: number, low: Side, high: Side): Side[] => {
    const inside = Math.min(reach, (box[high] - box[low]) / 4);
    return value <= box[low] + inside ? [low] : value >= box[high] - inside ? [high] : [];
  };
  return [...near(x, 'left', 'right'), ...near(y, 'bottom', 'top')];
}

export function resizeCursor(sides: readonly Side[]): string {
  if (sides.length === 1) return sides[0] === 'left' || sides[0] === 'right' ? 'ew-resize' : 'ns-resize';
  return sides.includes('left') === sides.includes('top') ? 'nwse-resize' : 'nesw-resize';
}

/**
 * A soft block with one side brought as near to `edge` as its aspect range allows. The opposite side stays,
 * and the other dimension gives way so that the area is kept.
 */
export function reshaped(
  job: Job,
  { part, placement, bounds }: PlacedPart,
  side: Side,
  edge: number,
): Placement {
  const isAcross = side === 'left' || side === 'right';
  const opposite = { left: bounds.right, right: bounds.left, bottom: bounds.top, top: bounds.bottom }[side];
  const length = fromTicks(
    Math.max(1, side === 'left' || side === 'bottom' ? opposite - edge : edge - opposite),
  );
  const wanted = isAcross === (placement.rotation % 180 === 0) ? { width: length } : { height: length };
  // Without a grid, thousandths keep the sizes short enough to read and to write to a DEF.
  const size = softSize(part, wanted, job.grid || 0.001);
  const { width, height } = orientSize(size, placement);
  const start = (extent: number): number =>
    fromTicks(roundTo(opposite - toTicks(extent), toTicks(job.grid) || 1));
  const [x, y] = [
    side === 'left' ? start(width) : placement.x,
    side === 'bottom' ? start(height) : placement.y,
  ];
  return { ...placement, ...size, x, y };
}
