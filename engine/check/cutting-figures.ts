import { barCuts, barPatternsOf } from '../model/cutting/bars.ts';
import { labourCostOf } from '../model/cutting/labour.ts';
import { patternsOf } from '../model/cutting/patterns.ts';
import { stockOf } from '../model/cutting/stock.ts';
import { partsByName, stockCost, type Job } from '../model/job.ts';
import type { Figures, Layout, Sheet } from '../model/layout.ts';
import { fromTicks, toTicks } from '../model/length.ts';
import { cutSteps } from './cut-steps.ts';
import { LOW } from './geometry/boxes.ts';

function fenceSettings(job: Job, sheet: Sheet): number[] {
  return cutSteps(job, sheet, []).flatMap(({ axis, piece }, index) =>
    piece ? [toTicks(sheet.cuts?.[index].at) - piece[LOW[axis]]] : [],
  );
}

function sawingFigures(job: Job, { sheets }: Layout): Partial<Figures> {
  let [cuts, fenceMoves, fence] = [0, 0, NaN];
  let settings: number[] = [];
  for (const [index, sheet] of sheets.entries()) {
    const before = sheets[index - 1] as Sheet | undefined;
    // The copies of a pattern that the engine makes share their cuts.
    const isCopy =
      before?.stock === sheet.stock &&
      before?.cuts?.length === sheet.cuts?.length &&
      sheet.cuts?.every((cut, at) => cut === before?.cuts?.[at]);
    if (!isCopy) settings = fenceSettings(job, sheet);
    cuts += sheet.cuts?.length ?? 0;
    for (const setting of settings) {
      if (setting !== fence) fenceMoves++;
      fence = setting;
    }
  }
  return { cuts, fenceMoves };
}

function barFigures(job: Job, layout: Layout): Partial<Figures> {
  const parts = partsByName(job);
  const patterns = barPatternsOf(layout);
  let [bars, cuts, barLength, partLength] = [0, 0, 0, 0];
  for (const { bar, count } of patterns) {
    bars += count;
    cuts += count * barCuts(job, bar, parts).length;
    barLength += count * toTicks(bar.length);
    for (const { part } of bar.placements) partLength += count * toTicks(parts.get(part)?.length);
  }
  return {
    bars,
    barCuts: cuts,
    barPatterns: patterns.length,
    barLength: fromTicks(barLength),
    partLength: fromTicks(partLength),
  };
}

/** The cost of a cutting plan, and the work that it makes. `tidy` rounds a sum. */
export function cuttingFigures(job: Job, layout: Layout, tidy: (sum: number) => number): Partial<Figures> {
  const { sheets, bars = [] } = layout;
  const costs = new Map(stockOf(job).map((stock) => [stock.name, stockCost(stock)]));
  const labourCost = labourCostOf(job, layout);
  return {
    cost: tidy(
      [...sheets, ...bars].reduce((sum, { stock }) => sum + (costs.get(stock ?? '') ?? 0), labourCost),
    ),
    ...(labourCost > 0 && { labourCost: tidy(labourCost) }),
    ...(job.guillotine && sawingFigures(job, layout)),
    patterns: patternsOf(job, layout).length,
    ...(bars.length > 0 && barFigures(job, layout)),
  };
}
