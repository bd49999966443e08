import type { Point } from '../../engine/model/box.ts';
import { fromTicks, toTicks, type Unit } from '../../engine/model/length.ts';
import type { Size } from '../../engine/model/orientation.ts';

export type Defect = [x: number, y: number, width: number, height: number];

/** About a thousandth of the sheet, which is finer than a pointer can aim. */
function stepOf({ width, height }: Size, unit: Unit): number {
  return unit === 'in'
    ? toTicks(1 / 8)
    : Math.max(1, toTicks(10 ** Math.floor(Math.log10(Math.max(width, height) / 1000))));
}

/** The box between two points, cut to the sheet and rounded outwards. None if it misses the sheet. */
export function defectBetween(from: Point, to: Point, size: Size, unit: Unit): Defect | undefined {
  const step = stepOf(size, unit);
  const span = (axis: 0 | 1, limit: number): [start: number, length: number] => {
    const low = Math.max(0, Math.floor(toTicks(Math.min(from[axis], to[axis])) / step) * step);
    const high = Math.min(toTicks(limit), Math.ceil(toTicks(Math.max(from[axis], to[axis])) / step) * step);
    return [fromTicks(low), fromTicks(high - low)];
  };
  const [[x, width], [y, height]] = [span(0, size.width), span(1, size.height)];
  return width > 0 && height > 0 ? [x, y, width, height] : undefined;
}
