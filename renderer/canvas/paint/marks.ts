import type { PlacedPart } from '../../../engine/check/placed-parts.ts';
import { shiftBox, type Box, type Point } from '../../../engine/model/box.ts';
import { boxCorners } from '../../../engine/model/drawing/outline-loops.ts';
import { INK } from '../../../engine/model/drawing/palette.ts';
import { bandStrips, grainOf } from '../../../engine/model/drawing/part-marks.ts';
import { orientPoint } from '../../../engine/model/orientation.ts';
import { widened } from '../scene.ts';
import { lookOf } from './looks.ts';
import type { Pen } from './pen.ts';

// Sizes are in CSS pixels.
const MIN_MARKED_SIDE = 10;
const GRAIN_PITCH = 9;
const MAX_GRAIN_LINES = 60;

function shortSide(pen: Pen, { left, bottom, right, top }: Box): number {
  return pen.span(Math.min(right - left, top - bottom));
}

/** A wedge in the corner that was the macro's lower-left, with the longer leg along its own x axis. */
export function paintOrientation(pen: Pen, { shape, placement, bounds }: PlacedPart): void {
  const [corner] = shape.boxes;
  const room = shortSide(pen, corner);
  if (room < MIN_MARKED_SIDE) return;
  const leg = Math.min(14, room * 0.4) / pen.span(1);
  const inset = leg / 5;
  const offsets: Point[] = [
    [0, 0],
    [leg, 0],
    [0, leg * 0.55],
  ];
  const { context } = pen;
  context.beginPath();
  for (const [right, up] of offsets) {
    const [x, y] = orientPoint([corner.left + inset + right, corner.bottom + inset + up], shape, placement);
    context.lineTo(pen.x(bounds.left + x), pen.y(bounds.bottom + y));
  }
  context.fillStyle = INK;
  context.fill();
}

/** A dashed line inside the edge of a soft block, whose shape is only one of many. */
export function paintSoftness(pen: Pen, { bounds }: PlacedPart): void {
  if (shortSide(pen, bounds) < 2 * MIN_MARKED_SIDE) return;
  pen.outline([boxCorners(widened(bounds, -3 / pen.span(1)))], pen.dashes(`${INK}60`));
}

/** Fine lines along the sheet's grain, on a part that may not be turned across it. */
export function paintGrain(pen: Pen, { part, boxes, bounds }: PlacedPart): void {
  if (!grainOf(part)) return;
  const pitch = Math.max(GRAIN_PITCH / pen.span(1), (bounds.top - bounds.bottom) / MAX_GRAIN_LINES);
  const lines: Box[] = [];
  for (const { left, bottom, right, top } of boxes) {
    for (let y = bottom + pitch * 0.6; y < top; y += pitch) lines.push({ left, bottom: y, right, top: y });
  }
  pen.fill(lines, INK, 0.13);
}

export function paintBanding(pen: Pen, placed: PlacedPart): void {
  const side = shortSide(pen, placed.bounds);
  if (!placed.part.banding || side < MIN_MARKED_SIDE) return;
  const pixel = 1 / pen.span(1);
  const depth = side < 4 * MIN_MARKED_SIDE ? pixel : 2 * pixel;
  // Set in from the edge, so that it is plain which of two neighbours has the band.
  pen.fill(bandStrips(placed, depth, depth + pixel), INK, 0.8);
}

/** A drawing pin in the top right corner; a part too small for one is hatched. */
export function paintPin(pen: Pen, placed: PlacedPart): void {
  const box = shiftBox(lookOf(placed).labelBox, placed.bounds.left, placed.bounds.bottom);
  if (shortSide(pen, box) < 2 * MIN_MARKED_SIDE) return pen.hatch(placed.boxes, INK);
  const size = Math.min(1, shortSide(pen, box) / 56);
  const pixel = size / pen.span(1);
  const [x, y] = [box.right - 7 * pixel, box.top - 7 * pixel];
  pen.stroke(
    [
      [
        [x, y],
        [x - 7 * pixel, y - 7 * pixel],
      ],
    ],
    INK,
  );
  pen.context.beginPath();
  pen.context.arc(pen.x(x) + 0.5, pen.y(y) + 0.5, Math.max(2, 3.5 * size) * pen.ratio, 0, 2 * Math.PI);
  pen.context.fillStyle = INK;
  pen.context.fill();
}
