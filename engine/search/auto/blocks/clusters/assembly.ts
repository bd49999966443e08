import { boxAt } from '../../../../model/box.ts';
import { groupBy } from '../../../../model/group-by.ts';
import { containerRank } from '../../../../objective/container-rank.ts';
import { compareRanks } from '../../../../objective/rank.ts';
import { singleSheet } from '../../../../problem/measure.ts';
import type { Item, Packing, PlacedItem, Problem } from '../../../../problem/problem.ts';
import type { Incumbent, SolveContext } from '../../../search.ts';
import { search as rectangles } from '../../rectangles/index.ts';
import type { Cluster, ClusterLot } from './cluster.ts';

/** Asks for clusters that hold every part to be packed as rectangles, with so many tasks of that search. */
export interface Assembly {
  readonly lots: readonly ClusterLot[];
  readonly steps: number;
  /** The measure of the best packing so far. */
  readonly toBeat: number;
}

/** `alike` are all of one size. */
function rectangleOf(alike: readonly Cluster[]): Item {
  const [{ width, height }] = alike;
  const poses = [{ width, height, boxes: [boxAt(0, 0, width, height)], pins: [] }];
  return { count: alike.length, area: width * height, footprint: width * height, poses };
}

/** Returns the best packing of the parts, and offers any on the way that is a new best. */
export function assemble(
  whole: Problem,
  { lots, steps, toBeat }: Assembly,
  context: SolveContext,
): PlacedItem[] {
  const { random, stopped } = context;
  const clusters = lots.flatMap(({ cluster, count }) => Array<Cluster>(count).fill(cluster));
  const bySize = [...groupBy(clusters, ({ width, height }) => `${width} ${height}`).values()];
  const problem = { ...whole, items: bySize.map(rectangleOf) };
  const partsOf = (packing: Packing): PlacedItem[] => {
    const used = bySize.map(() => 0);
    return packing[0].placed.flatMap(({ item, x, y }) =>
      bySize[item][used[item]++].placed.map((part) => ({ ...part, x: x + part.x, y: y + part.y })),
    );
  };
  let best: Incumbent | undefined;
  let step = 0;
  const offer = (packing: Packing): void => {
    const rank = containerRank(problem, packing);
    if (best && compareRanks(rank, best.rank) >= 0) return;
    best = { packing, rank };
    if (rank[1] < toBeat) context.offer(singleSheet(partsOf(packing)));
  };
  const progress = (): number => step / steps;
  const planner = rectangles.plan(problem, {
    options: {},
    random,
    lanes: 1,
    effort: steps,
    progress,
    best: () => best,
    offer,
  });
  const solver = rectangles.solver(problem, {});
  for (let task; step < steps && !stopped() && (task = planner.next()); step++)
    planner.learn(task, solver.solve(task, { random, stopped, offer }));
  return best ? partsOf(best.packing) : [];
}
