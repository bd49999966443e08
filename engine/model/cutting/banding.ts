import { InputError } from '../input-error.ts';
import { quantityOf, type Job, type Part } from '../job.ts';
import { fromTicks, toTicks } from '../length.ts';
import type { Size } from '../orientation.ts';
import { shapeOf } from '../shape.ts';

export const BAND_SIDES = ['left', 'bottom', 'right', 'top'] as const;
export type BandSide = (typeof BAND_SIDES)[number];

export interface BandTotal {
  readonly name: string;
  readonly thickness?: number;
  /** Along the finished edges, in the job's unit, with each edge's overhang. */
  readonly length: number;
  readonly edges: number;
}

/** The part's size with the thickness of its bands added so many times. */
function sizeWithBands(part: Part, times: number): Size {
  const band = (side: BandSide): number => times * toTicks(part.banding?.[side]?.thickness);
  const { width, height } = shapeOf(part);
  return {
    width: fromTicks(width + band('left') + band('right')),
    height: fromTicks(height + band('bottom') + band('top')),
  };
}

/**
 * The size that the user asked for: the sawn size less the oversize, plus the bands where they were deducted.
 * A linear part's finished length is the `width`.
 */
export function finishedSize(part: Part): Size {
  const { width, height } = sizeWithBands(part, part.bandingDeducted ? 1 : 0);
  const less = (side: number): number => side && fromTicks(toTicks(side) - toTicks(part.oversize));
  return { width: less(width), height: less(height) };
}

/** Changes the oversize and the sawn size with it, so that the finished size stays. Shaped parts stay as they are. */
export function withOversize(part: Part, oversize: number | undefined): Part {
  if (part.outline || part.rects) return part;
  const { oversize: before, ...changed } = part;
  for (const side of ['width', 'height', 'length'] as const) {
    if (part[side]) changed[side] = fromTicks(toTicks(part[side]) - toTicks(before) + toTicks(oversize));
  }
  return oversize ? { ...changed, oversize } : changed;
}

/** Takes the bands' thickness off the sawn size, once. Parts that are not rectangles stay as they are. */
export function deductBanding(part: Part): Part {
  if (part.bandingDeducted || !part.banding || part.width === undefined) return part;
  const size = sizeWithBands(part, -1);
  if (size.width <= 0 || size.height <= 0) {
    throw new InputError(`the edge banding of "${part.name}" is as thick as the part is wide`);
  }
  return { ...part, ...size, bandingDeducted: true };
}

/** Undoes `deductBanding`. To change the bands of a part, restore it, change them, and deduct again. */
export function restoreBanding(part: Part): Part {
  const { bandingDeducted, ...rest } = part;
  return bandingDeducted && part.width !== undefined ? { ...rest, ...sizeWithBands(part, 1) } : rest;
}

/** How much of each band the job needs, in order of first use. */
export function bandTotals(job: Job): BandTotal[] {
  const totals = new Map<string, BandTotal>();
  for (const part of job.parts.filter((one) => one.banding && quantityOf(one) > 0)) {
    const { width, height } = finishedSize(part);
    for (const side of BAND_SIDES) {
      const band = part.banding?.[side];
      if (!band) continue;
      const key = `${band.thickness ?? ''}|${band.name}`;
      const { length, edges } = totals.get(key) ?? { length: 0, edges: 0 };
      const added =
        quantityOf(part) *
        (toTicks(side === 'left' || side === 'right' ? height : width) + toTicks(band.overhang));
      totals.set(key, {
        name: band.name,
        ...(band.thickness !== undefined && { thickness: band.thickness }),
        length: fromTicks(toTicks(length) + added),
        edges: edges + quantityOf(part),
      });
    }
  }
  return [...totals.values()];
}
