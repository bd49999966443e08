import type { Job } from '../model/job.ts';
import type { Figures, Layout } from '../model/layout.ts';
import { TICKS_PER_UNIT } from '../model/length.ts';
import { cuttingFigures } from './cutting-figures.ts';
import { areaOf } from './geometry/boxes.ts';
import { pinsOnTracks } from './pin-access.ts';
import { placedParts, shapedParts, type ShapedPart } from './placed-parts.ts';
import { wirelengthOf } from './wirelength.ts';

/** Drops the binary noise that summing leaves in the last digits. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

function squareUnitsOf(known: ShapedPart | undefined): number {
  const { softArea, boxes = [] } = known?.shape ?? {};
  return softArea ?? boxes.reduce((sum, box) => sum + areaOf(box), 0) / TICKS_PER_UNIT / TICKS_PER_UNIT;
}

/** What can be measured on a layout. Only a search can add the bound. */
export function figuresOf(
  job: Job,
  layout: Layout,
  parts: ReadonlyMap<string, ShapedPart> = shapedParts(job),
): Figures {
  let [placed, partArea, sheetArea] = [0, 0, 0];
  for (const { width, height, placements } of layout.sheets) {
    placed += placements.length;
    sheetArea += width * height;
    for (const { part } of placements) partArea += squareUnitsOf(parts.get(part));
  }
  for (const { placements } of layout.bars ?? []) placed += placements.length;
  const figures: Figures = {
    placed,
    unplaced: layout.unplaced.reduce((sum, { quantity }) => sum + quantity, 0),
    sheets: layout.sheets.length,
    partArea: tidy(partArea),
    sheetArea: tidy(sheetArea),
    fill: sheetArea > 0 ? tidy((100 * partArea) / sheetArea) : 0,
  };
  if (job.nets?.length) figures.wirelength = wirelengthOf(job, layout, parts);
  const onTracks =
    job.tracks &&
    pinsOnTracks(
      job,
      layout.sheets.flatMap((sheet) => placedParts(parts, sheet)),
    );
  if (onTracks !== undefined) figures.pinsOnTracks = tidy(onTracks);
  if (job.goal.kind === 'sheets') {
    Object.assign(figures, cuttingFigures(job, layout, tidy));
    const { barLength = 0, partLength = 0 } = figures;
    if (sheetArea === 0 && barLength > 0) figures.fill = tidy((100 * partLength) / barLength);
  }
  return figures;
}
