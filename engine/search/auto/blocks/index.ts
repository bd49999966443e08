import { singleSheet } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import { roomOf } from '../../toolkit/no-fit/single-pass.ts';
import type { Search } from '../../search.ts';
import { AttemptSolver, type Attempt } from './attempt.ts';
import { BlockPlanner } from './planner.ts';
import { shelves } from './shelves.ts';

/** Up to this size, a first beam takes less time than starting a worker. */
const MOST_PAIRS_AT_ONCE = 3000;

/** The work on a part grows with the pairs of its boxes. */
function boxPairs({ items, obstacles }: Problem): number {
  return items.reduce((sum, { count, poses }) => sum + count * poses[0].boxes.length ** 2, obstacles.length);
}

/** The default for rectilinear blocks and for anything around obstacles. */
export const search: Search<Attempt, Float64Array> = {
  plan(problem, context) {
    const start = context.best();
    context.offer(singleSheet(shelves(problem, roomOf(problem))));
    const planner = new BlockPlanner(problem, context);
    if (start) planner.adopt(start.packing[0].placed);
    if (boxPairs(problem) <= MOST_PAIRS_AT_ONCE) {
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
