import type { Job } from '../model/job.ts';
import type { Layout } from '../model/layout.ts';
import { figuresOf } from '../check/figures.ts';
import { placedParts, shapedParts } from '../check/placed-parts.ts';
import { toTicks } from '../model/length.ts';
import { hasGuides } from '../problem/arranged.ts';
import { withSpacing } from '../problem/claims.ts';
import { compile, type Compiled } from '../problem/compile.ts';
import { edgeRank, type EdgeBlock } from './edges.ts';
import { guideCost } from './guides.ts';
import { logicCost, UNSEEN_LOGIC_COST } from './logic.ts';
import { planRank } from './plan-rank.ts';
import { compareRanks, type Rank } from './rank.ts';
import { areaAndWireCost } from './wires.ts';

/** The room that each item's parts claim, in the problem's coordinates. */
function claimedBlocks({ job, lattice, members }: Compiled, layout: Layout): EdgeBlock[] {
  const owners = new Map(
    members.flatMap((alike, item) => alike.map((one) => [one.part.name, { item, one }])),
  );
  const parts = shapedParts(job);
  const placed = layout.sheets.flatMap((sheet) => placedParts(parts, sheet));
  const byName = new Map(placed.map((one) => [one.part.name, one]));
  return placed.flatMap(({ part, claimed }) => {
    const owner = owners.get(part.name);
    if (!owner) return [];
    const all = owner.one.group?.flatMap((member) => byName.get(member.part.name)?.claimed ?? []) ?? claimed;
    return [{ item: owner.item, boxes: withSpacing(all, job).map((box) => lattice.cover(box)) }];
  });
}

/** For a job in which edges or guides pull on the parts, beside the wires. */
function pulledRank(compiled: Compiled, layout: Layout, area: number, wirelength: number): Rank {
  const { problem, lattice } = compiled;
  const { target } = problem;
  const blocks = claimedBlocks(compiled, layout);
  const length = toTicks(wirelength) / lattice.step + (hasGuides(problem) ? guideCost(problem, blocks) : 0);
  if (target.kind !== 'outline') return [areaAndWireCost(area, length, problem.wireWeight)];
  return problem.keepToEdges ? edgeRank(problem, target, blocks, length) : [length];
}

/** What "better" means for valid layouts of a job. The rank of each search's own packings agrees with it. */
export function layoutRanker(job: Job, alreadyCompiled?: Compiled): (layout: Layout) => Rank {
  if (job.goal.kind === 'sheets') return (layout) => planRank(job, layout);
  if (job.logic?.cells)
    return (layout) => [
      -figuresOf(job, layout).partArea,
      layout.logic ? logicCost(layout.logic) : UNSEEN_LOGIC_COST,
    ];
  const guides = new Set(job.regions?.filter(({ kind }) => kind === 'guide').map(({ name }) => name));
  const isPulled =
    job.keepToEdges || job.parts.some(({ region = '', fixed }) => !fixed && guides.has(region));
  const compiled = isPulled ? (alreadyCompiled ?? compile(job)) : undefined;
  return (layout) => {
    const { partArea, sheetArea, wirelength } = figuresOf(job, layout);
    if (compiled) return [-partArea, ...pulledRank(compiled, layout, sheetArea, wirelength ?? 0)];
    if (wirelength === undefined) return [-partArea, sheetArea];
    if (job.goal.kind === 'outline') return [-partArea, wirelength];
    return [-partArea, areaAndWireCost(sheetArea, wirelength, job.wireWeight)];
  };
}

/** Negative when `a` serves the job's goal better than `b`. Both must be valid, and any logic freshly estimated. */
export function compareLayouts(job: Job, a: Layout, b: Layout): number {
  const rankOf = layoutRanker(job);
  return compareRanks(rankOf(a), rankOf(b));
}
