import type { Job, Part } from '../model/job.ts';
import type { Placement, Sheet } from '../model/layout.ts';
import { placeShape, shapeAt, shapeOf, type PlacedShape, type Shape } from '../model/shape.ts';

export interface ShapedPart {
  readonly part: Part;
  readonly shape: Shape;
}

export interface PlacedPart extends ShapedPart, PlacedShape {
  /** Indexes the sheet's placements. */
  readonly index: number;
  readonly placement: Placement;
}

export function shapedParts(job: Job): Map<string, ShapedPart> {
  return new Map(job.parts.map((part) => [part.name, { part, shape: shapeOf(part) }]));
}

/** The geometry of a sheet, in ticks. Placements of parts that the job lacks are left out. */
export function placedParts(parts: ReadonlyMap<string, ShapedPart>, sheet: Sheet): PlacedPart[] {
  const placed: PlacedPart[] = [];
  sheet.placements.forEach((placement, index) => {
    const known = parts.get(placement.part);
    if (!known) return;
    const { part } = known;
    const shape = shapeAt(known.shape, placement);
    const { bounds, boxes, claimed } = placeShape(part, placement, shape);
    placed.push({ part, shape, index, placement, bounds, boxes, claimed });
  });
  return placed;
}
