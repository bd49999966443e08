import type { Part } from './job.ts';
import { fromTicks, TICKS_PER_UNIT, toTicks } from './length.ts';
import type { Size } from './orientation.ts';

export const DEFAULT_ASPECT: readonly [least: number, most: number] = [1 / 3, 3];

/** What a size may lack of the area, and pass the aspect range by, as shares: neither is exact in six places. */
export const SOFT_TOLERANCE = { area: 1e-9, aspect: 1e-6 } as const;

/** Only a narrow aspect range needs many. A size more than a tenth wider than was wanted is no answer either. */
const MAX_WIDTHS_TRIED = 4096;

export type SoftPart = Pick<Part, 'area' | 'aspect'>;

export function isSoft(part: SoftPart): boolean {
  return part.area !== undefined;
}

/** The least whole height for a whole width, or 0 where the aspect range allows none. */
export function softHeight(area: number, least: number, most: number, width: number): number {
  const forArea = Math.ceil((area / width) * (1 - SOFT_TOLERANCE.area / 100));
  const height = Math.max(1, forArea, Math.ceil((width / most) * (1 - SOFT_TOLERANCE.aspect / 2)));
  return width >= height * least * (1 - SOFT_TOLERANCE.aspect / 2) ? height : 0;
}

/** The whole size nearest to a wanted width that has the area and lies in the aspect range. */
export function wholeSoftSize(area: number, least: number, most: number, wanted: number): Size | undefined {
  const within = Math.min(Math.max(wanted, Math.sqrt(area * least)), Math.sqrt(area * most));
  const start = Math.max(1, Math.round(within));
  const end = start + Math.min(MAX_WIDTHS_TRIED, 4 + start / 10);
  for (let width = start; width < end; width++) {
    const height = softHeight(area, least, most, width);
    if (height > 0) return { width, height };
  }
  return undefined;
}

/**
 * The unturned size that a soft block takes for a wanted width or height, in the job's unit: it keeps the area,
 * stays in the aspect range and lies on the grid. With neither, it is the nearest to a square.
 */
export function softSize(part: SoftPart, wanted: Partial<Size> = {}, grid: number = 0): Size {
  const step = toTicks(grid) || 1;
  const area = (part.area ?? 0) * (TICKS_PER_UNIT / step) ** 2;
  const [least, most] = part.aspect ?? DEFAULT_ASPECT;
  const byHeight = wanted.width === undefined && wanted.height !== undefined;
  const side = wanted.width ?? wanted.height;
  const steps = side === undefined ? Math.sqrt(area) : toTicks(side) / step;
  const size = byHeight
    ? wholeSoftSize(area, 1 / most, 1 / least, steps)
    : wholeSoftSize(area, least, most, steps);
  if (!size && step > 1) return softSize(part, wanted);
  const { width, height } = size ?? { width: Math.ceil(Math.sqrt(area)), height: Math.ceil(Math.sqrt(area)) };
  const [first, second] = [fromTicks(width * step), fromTicks(height * step)];
  return byHeight ? { width: second, height: first } : { width: first, height: second };
}

/** What is wrong with a size for a soft block, as the end of a sentence about it. */
export function softSizeFault(part: SoftPart, { width, height }: Partial<Size>): string | undefined {
  if (!width || !height || width < 0 || height < 0) return 'is a soft block, and needs a width and a height';
  const [least, most] = part.aspect ?? DEFAULT_ASPECT;
  if (width * height < (part.area ?? 0) * (1 - SOFT_TOLERANCE.area))
    return `is ${width} × ${height}, less than its area of ${part.area}`;
  const aspect = width / height;
  if (aspect >= least * (1 - SOFT_TOLERANCE.aspect) && aspect <= most * (1 + SOFT_TOLERANCE.aspect))
    return undefined;
  const [from, to] = [least, most].map((limit) => Number(limit.toPrecision(4)));
  return `is ${width} × ${height}, outside its aspect range of ${from} to ${to}`;
}
