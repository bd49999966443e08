import type { Job } from '../../model/job.ts';
import type { Layout, Placement } from '../../model/layout.ts';
import { convertLength, fromTicks, toTicks } from '../../model/length.ts';
import { orientSize } from '../../model/orientation.ts';
import { placementGrid, USUAL_DATABASE_UNITS } from './def-die.ts';

/** What soft blocks are rounded to where the job has no grid, in the job's unit. */
export function softStep({ chip, unit }: Job): number {
  const microns = fromTicks(
    placementGrid(chip?.databaseUnits ?? USUAL_DATABASE_UNITS, chip?.manufacturingGrid),
  );
  return Math.max(fromTicks(1), convertLength(microns, 'um', unit));
}

/** Rounds edges rather than sizes, so that blocks which abut still do, and none comes to overlap. */
export function snapped(layout: Layout, step: number): Layout {
  const nearest = (length: number): number => Math.round(toTicks(length) / toTicks(step)) * toTicks(step);
  const snap = (placement: Placement): Placement => {
    const { x, y, width, height } = placement;
    const corner = { ...placement, x: fromTicks(nearest(x)), y: fromTicks(nearest(y)) };
    if (!width || !height) return corner;
    const turned = orientSize({ width, height }, placement);
    const side = (from: number, length: number): number =>
      fromTicks(nearest(from + length) - nearest(from)) || step;
    return {
      ...corner,
      ...orientSize({ width: side(x, turned.width), height: side(y, turned.height) }, placement),
    };
  };
  return {
    ...layout,
    sheets: layout.sheets.map((sheet) => ({ ...sheet, placements: sheet.placements.map(snap) })),
  };
}
