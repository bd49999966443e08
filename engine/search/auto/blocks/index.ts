import { singleSheet } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import { containerOf } from '../../toolkit/open-container.ts';
import type { Search } from '../../search.ts';
import { packShelves } from '../../toolkit/shelves.ts';
import { AttemptSolver, flatten, type Attempt } from './attempt.ts';
import { assemble } from './clusters/assembly.ts';
import type { Cluster } from './clusters/cluster.ts';
import { ClusterPlanner, suitsClusters, type ClusterTask } from './clusters/planner.ts';
import { findClusters } from './clusters/pricing.ts';
import { MAX_PAIRS_AT_ONCE } from './parameters.ts';
import { BlockPlanner } from './planner.ts';

/** The work on a part grows with the pairs of its boxes. */
function boxPairs({ items, obstacles }: Problem): number {
  return items.reduce((sum, { count, poses }) => sum + count * poses[0].boxes.length ** 2, obstacles.length);
}

/** The default for rectilinear blocks and for anything around obstacles. */
export const search: Search<Attempt | ClusterTask, Float64Array | Cluster[]> = {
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
    return suitsClusters(problem, context.effort) ? new ClusterPlanner(problem, context, planner) : planner;
  },
  solver(problem) {
    const attempts = new AttemptSolver(problem);
    return {
      solve(task, context) {
        if ('container' in task) return attempts.solve(task, context);
        if ('lots' in task) return flatten(assemble(problem, task, context));
        return findClusters(attempts.views[task.rotation / 90], task, context);
      },
    };
  },
};
