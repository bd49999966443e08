import { singleSheet } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import { containerOf } from '../../toolkit/no-fit/single-pass.ts';
import type { Search } from '../../search.ts';
import { packShelves } from '../../toolkit/shelves.ts';
import { AttemptSolver, type Attempt } from './attempt.ts';
import { MAX_PAIRS_AT_ONCE } from './parameters.ts';
import { BlockPlanner } from './planner.ts';

/** The work on a part grows with the pairs of its boxes. */
function boxPairs({ items, obstacles }: Problem): number {
  return items.reduce((sum, { count, poses }) => sum + count * poses[0].boxes.length ** 2, obstacles.length);
}

/** The default for rectilinear blocks and for anything around obstacles. */
export const search: Search<Attempt, Float64Array> = {
  plan(problem, context) {
    const start = context.best();
    context.offer(
      singleSheet(
        packShelves(problem.items, containerOf(problem), { pose: 'first', obstacles: problem.obstacles }),
      ),
    );
    const planner = new BlockPlanner(problem, context);
    if (start) planner.adopt(start.packing[0].placed);
    if (boxPairs(problem) <= MAX_PAIRS_AT_ONCE) {
      const attempt = planner.opening();
      planner.learn(
        attempt,
        new AttemptSolver(problem).solve(attempt, { random: context.random, stopped: () => false }),
      );
    }
    return planner;
  },
  solver: (problem) => new AttemptSolver(problem),
};
