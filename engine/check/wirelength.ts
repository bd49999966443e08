import type { Point } from '../model/box.ts';
import type { Job, Pin } from '../model/job.ts';
import type { Layout } from '../model/layout.ts';
import { fromTicks, toTicks } from '../model/length.ts';
import { pinPoint } from './geometry/shapes.ts';
import { shapedParts, type ShapedPart } from './placed-parts.ts';

/** Finds pins on a layout, in ticks. A pin of an unplaced part is nowhere. */
export function pinLocator(
  job: Job,
  layout: Layout,
  parts: ReadonlyMap<string, ShapedPart> = shapedParts(job),
): (pin: Pin) => Point | undefined {
  const pads = new Map(job.pads?.map(({ name, x, y }): [string, Point] => [name, [toTicks(x), toTicks(y)]]));
  const placements = new Map(
    layout.sheets.flatMap((sheet) => sheet.placements).map((one) => [one.part, one]),
  );
  return (pin) => {
    if (pin.part === undefined) return pads.get(pin.pad ?? '');
    const [known, placement] = [parts.get(pin.part), placements.get(pin.part)];
    return known && placement && pinPoint(pin, known.shape, placement);
  };
}

function spanOf(points: readonly Point[], axis: 0 | 1): number {
  let [low, high] = [Infinity, -Infinity];
  for (const point of points) [low, high] = [Math.min(low, point[axis]), Math.max(high, point[axis])];
  return high - low;
}

/** The weighted half-perimeter wirelength. */
export function wirelengthOf(job: Job, layout: Layout, parts?: ReadonlyMap<string, ShapedPart>): number {
  const locate = pinLocator(job, layout, parts);
  let ticks = 0;
  for (const { pins, weight = 1 } of job.nets ?? []) {
    const points = pins.map(locate).filter((point) => point !== undefined);
    if (points.length < 2) continue;
    ticks += weight * (spanOf(points, 0) + spanOf(points, 1));
  }
  return fromTicks(Math.round(ticks));
}
