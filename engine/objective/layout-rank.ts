import { usableBox } from '../model/container.ts';
import { sawOf } from '../model/cutting/job-saw.ts';
import { sheetMerit, totalMerit } from './cutting-merit.ts';
import { type Job, type Stock } from '../model/job.ts';
import type { Layout } from '../model/layout.ts';
import { figuresOf } from '../check/figures.ts';
import { placedParts, shapedParts } from '../check/placed-parts.ts';
import { toTicks } from '../model/length.ts';
import { withSpacing } from '../problem/claims.ts';
import { compile, type Compiled } from '../problem/compile.ts';
import { edgeRank } from './edges.ts';
import { compareRanks, type Rank } from './rank.ts';
import { areaAndWireCost } from './wires.ts';

function cuttingMerit(job: Job, stock: readonly Stock[], layout: Layout): number[] {
  const [parts, saw] = [shapedParts(job), sawOf(job)];
  const offcuts = new Set(stock.filter(({ offcut }) => offcut).map(({ name }) => name));
  return totalMerit(
    layout.sheets.map((sheet) => {
      const boxes = placedParts(parts, sheet).map(({ bounds }) => bounds);
      return sheetMerit(
        { usable: usableBox(job, sheet), offcut: offcuts.has(sheet.stock ?? '') },
        boxes,
        saw,
      );
    }),
  );
}

function layoutEdgeRank(
  { job, problem, lattice, members }: Compiled,
  layout: Layout,
  wirelength: number,
): Rank {
  const itemOfPart = new Map(members.flatMap((group, item) => group.map(({ part }) => [part.name, item])));
  const parts = shapedParts(job);
  const blocks = layout.sheets
    .flatMap((sheet) => placedParts(parts, sheet))
    .filter(({ part }) => !part.fixed)
    .map(({ part, claimed }) => ({
      item: itemOfPart.get(part.name) ?? 0,
      boxes: withSpacing(claimed, job).map((box) => lattice.cover(box)),
    }));
  const { target } = problem;
  return target.kind === 'outline'
    ? edgeRank(problem, target, blocks, toTicks(wirelength) / lattice.step)
    : [];
}

/** What "better" means for valid layouts of a job. The rank of each search's own packings agrees with it. */
export function layoutRanker(job: Job, alreadyCompiled?: Compiled): (layout: Layout) => Rank {
  const compiled = job.keepToEdges ? (alreadyCompiled ?? compile(job)) : undefined;
  return (layout) => {
    const { partArea, sheetArea, wirelength, cost = 0 } = figuresOf(job, layout);
    if (job.goal.kind === 'sheets') return [-partArea, cost, ...cuttingMerit(job, job.goal.stock, layout)];
    if (compiled) return [-partArea, ...layoutEdgeRank(compiled, layout, wirelength ?? 0)];
    if (wirelength === undefined) return [-partArea, sheetArea];
    if (job.goal.kind === 'outline') return [-partArea, wirelength];
    return [-partArea, areaAndWireCost(sheetArea, wirelength, job.wireWeight)];
  };
}

/** Negative when `a` serves the job's goal better than `b`. Both must be valid. */
export function compareLayouts(job: Job, a: Layout, b: Layout): number {
  const rankOf = layoutRanker(job);
  return compareRanks(rankOf(a), rankOf(b));
}
