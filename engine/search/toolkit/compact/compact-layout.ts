import { compareLayouts } from '../../../objective/layout-rank.ts';
import { describeFault, requireValid, verify } from '../../../check/verify.ts';
import { growBox } from '../../../model/box.ts';
import { groups } from '../../../model/constraints/groups.ts';
import { regions } from '../../../model/constraints/regions.ts';
import { grainGroups } from '../../../model/constraints/stock.ts';
import { isSheet, stockOf } from '../../../model/cutting/stock.ts';
import { symmetries } from '../../../model/constraints/symmetry.ts';
import { keepOutBoxes } from '../../../model/container.ts';
import { fitSheet } from '../../../model/fit-sheet.ts';
import { InputError } from '../../../model/input-error.ts';
import type { Job } from '../../../model/job.ts';
import type { Layout, Sheet } from '../../../model/layout.ts';
import { fromTicks, toTicks } from '../../../model/length.ts';
import { placeShape, shapesByName, type ShapedPart } from '../../../model/shape.ts';
import { slideToCorner, type Solid } from './slide.ts';

function compactSheet(job: Job, parts: ReadonlyMap<string, ShapedPart>, sheet: Sheet): Sheet {
  const placed = sheet.placements.flatMap((placement, index) => {
    const known = parts.get(placement.part);
    return known ? [{ ...known, index, placement, ...placeShape(known.part, placement, known.shape) }] : [];
  });
  const movable = placed.filter(({ part }) => !part.fixed);
  const moving: Solid[] = movable.flatMap(({ claimed }, body) => claimed.map((box) => ({ ...box, body })));
  const fixed: Solid[] = placed.flatMap(({ part, claimed }) => (part.fixed ? claimed : []));
  const spacing = toTicks(job.spacing);
  const spaced = [...moving, ...fixed].map((solid) => ({
    ...solid,
    ...growBox(solid, [0, 0, spacing, spacing]),
  }));
  // No spacing is owed at a keep-out, so those get a layer of their own.
  const keepOuts = keepOutBoxes(job);
  const travel = slideToCorner({
    bodies: movable.length,
    layers: keepOuts.length > 0 ? [spaced, [...moving, ...keepOuts]] : [spaced],
    wall: toTicks(job.margin),
    grid: toTicks(job.grid),
  });

  const placements = [...sheet.placements];
  movable.forEach(({ index, placement, bounds }, body) => {
    const [x, y] = [fromTicks(bounds.left - travel.x[body]), fromTicks(bounds.bottom - travel.y[body])];
    placements[index] = { ...placement, x, y };
  });
  const { stock, width, height } = sheet;
  if (job.goal.kind === 'sheets') return { stock, width, height, placements };
  // A fixed part may stick out of the sheet, and then the fitted one is the larger.
  const fitted = fitSheet(job, placements);
  return fitted.width * fitted.height <= width * height ? fitted : { width, height, placements };
}

/**
 * Slides the parts of a valid layout left and down, and shrinks the sheet where the goal allows. The result is
 * never worse; an `InputError` names the constraint that sliding cannot keep.
 */
export function compactLayout(job: Job, layout: Layout): Layout {
  if (job.guillotine) throw new InputError('compaction cannot keep guillotine cuts');
  if (job.keepToEdges) throw new InputError('compaction cannot keep macros to the edges (keepToEdges)');
  const unkept = [regions, groups, symmetries, grainGroups].find((constraint) => constraint.askedAt(job));
  if (unkept) throw new InputError(`compaction cannot keep ${unkept.words}`);
  if (stockOf(job).some((stock) => isSheet(stock) && (stock.trim ?? stock.defects?.length)))
    throw new InputError("compaction cannot keep a sheet's own trim or defects");
  requireValid(job, layout);
  const parts = shapesByName(job.parts);
  const { format, unit, notes, bars, unplaced } = layout;
  const sheets = layout.sheets.map((sheet) => compactSheet(job, parts, sheet));
  const compacted = { format, unit, ...(notes && { notes }), sheets, ...(bars && { bars }), unplaced };
  const { valid, faults, figures } = verify(job, compacted);
  if (!valid) throw new Error(`compaction made an invalid layout: ${describeFault(faults[0], compacted)}`);
  if (job.nets?.length && compareLayouts(job, compacted, layout) > 0) {
    throw new InputError(
      `compaction cannot keep the nets short: the wirelength would grow to ${figures.wirelength}`,
    );
  }
  return { ...compacted, figures };
}
