import { cutSteps, leftovers, type CutStep } from '../../check/cut-steps.ts';
import { placedParts, shapedParts, type PlacedPart } from '../../check/placed-parts.ts';
import { boundsOf, boxAt, type Box } from '../../model/box.ts';
import { usableBox } from '../../model/container.ts';
import { sawOf } from '../../model/cutting/job-saw.ts';
import { offcutsOf } from '../../model/cutting/offcuts.ts';
import { patternsOf } from '../../model/cutting/patterns.ts';
import { isWorthKeeping } from '../../model/cutting/remnants.ts';
import { stockNamed, trimOf } from '../../model/cutting/stock.ts';
import { boxCorners } from '../../model/drawing/outline-loops.ts';
import { partsByName, type Job, type Part } from '../../model/job.ts';
import type { Layout, Sheet } from '../../model/layout.ts';
import { toTicks } from '../../model/length.ts';
import { unionOf } from '../../model/region.ts';
import { cornersInTicks, rectangleInTicks } from '../../model/shape.ts';
import { boardCut } from '../../model/shop/plan-totals.ts';
import { barViews } from './bar-views.ts';
import { captionsOf, type PatternView } from './view.ts';

/** A layout from another program has its own cuts, and the offcuts shown must be the ones that those leave. */
function offcutBoxes(
  job: Job,
  sheet: Sheet,
  steps: readonly CutStep[],
  parts: ReadonlyMap<string, Part>,
): Box[] {
  if (job.goal.kind !== 'sheets') return [];
  if (steps.length > 0) {
    const { minOffcut } = sawOf(job);
    return leftovers(steps).filter((box) => isWorthKeeping(box, minOffcut));
  }
  return offcutsOf(job, sheet, parts).map(({ x, y, width, height }) =>
    rectangleInTicks([x, y, width, height]),
  );
}

function grainGroupBoxes(placed: readonly PlacedPart[]): PatternView['grainGroups'] {
  const boxes = new Map<string, Box>();
  for (const { part, bounds } of placed)
    if (part.grainGroup) boxes.set(part.grainGroup, boundsOf([boxes.get(part.grainGroup) ?? bounds, bounds]));
  return [...boxes].map(([name, box]) => ({ name, box }));
}

/** One view for each pattern: sheets that are cut alike appear once. */
export function sheetViews(job: Job, layout: Layout): PatternView[] {
  const [shapes, parts] = [shapedParts(job), partsByName(job)];
  const { goal } = job;
  const blockages = (job.blockages ?? []).map(rectangleInTicks);
  const regions = (job.regions ?? []).map((region) => ({
    ...region,
    boxes: unionOf(region.boxes.map(rectangleInTicks)),
  }));
  const pads = (job.pads ?? []).map(({ name, x, y }) => ({ name, at: [toTicks(x), toTicks(y)] as const }));
  const polygon = goal.kind === 'outline' && goal.polygon && cornersInTicks(goal.polygon);
  return patternsOf(job, layout).map(({ sheet, indices }) => {
    const stock = stockNamed(job, sheet.stock);
    const box = rectangleInTicks([0, 0, sheet.width, sheet.height]);
    const placed = placedParts(shapes, sheet);
    const steps = cutSteps(job, sheet, placed);
    const known = { kind: 'sheet', stock, board: boardCut(placed.at(0)?.part, stock), indices, box } as const;
    return {
      ...known,
      ...captionsOf(job, known),
      outline: polygon || boxCorners(box),
      trimmed: trimOf(job, stock).some(Boolean) && !polygon ? usableBox(job, sheet) : undefined,
      extent: boundsOf([
        box,
        ...blockages,
        ...regions.flatMap(({ boxes }) => boxes),
        ...placed.map(({ bounds }) => bounds),
        ...pads.map(({ at }) => boxAt(...at, 0, 0)),
      ]),
      placed,
      steps,
      offcuts: offcutBoxes(job, sheet, steps, parts),
      defects: (stock?.defects ?? []).map(rectangleInTicks),
      grainGroups: grainGroupBoxes(placed),
      blockages,
      regions,
      pads,
    };
  });
}

/** The sheets' patterns, then the bars'. */
export function patternViews(job: Job, layout: Layout): PatternView[] {
  return [...sheetViews(job, layout), ...barViews(job, layout)];
}
