import type { Job } from '../model/job.ts';
import type { Placement, Sheet } from '../model/layout.ts';
import type { PlacedShape, ShapedPart } from '../model/shape.ts';
import { positioned, sized, unturnedShape } from './geometry/shapes.ts';

export type { ShapedPart };

export interface PlacedPart extends ShapedPart, PlacedShape {
  /** Indexes the sheet's placements. */
  readonly index: number;
  readonly placement: Placement;
}

export function shapedParts(job: Job): Map<string, ShapedPart> {
  const parts = new Map<string, ShapedPart>();
  for (const part of job.parts) parts.set(part.name, { part, shape: unturnedShape(part) });
  return parts;
}

/** A sheet as the verifier sees it, and as it is drawn, in ticks. Placements of parts that the job lacks are left out. */
export function placedParts(parts: ReadonlyMap<string, ShapedPart>, sheet: Sheet): PlacedPart[] {
  const placed: PlacedPart[] = [];
  sheet.placements.forEach((placement, index) => {
    const known = parts.get(placement.part);
    if (!known) return;
    const { part } = known;
    const shape = sized(known.shape, placement);
    const { bounds, boxes, claimed } = positioned(part, shape, placement);
    placed.push({ part, shape, index, placement, bounds, boxes, claimed });
  });
  return placed;
}
