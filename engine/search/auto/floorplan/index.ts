import type { Search } from '../../search.ts';
import { Annealer } from './annealer.ts';
import { denseSolver } from './dense.ts';
import { FloorplanPlanner, type Outcome, type Task } from './planner.ts';
import { rank } from './rank.ts';

/** The search for jobs with nets or `keepToEdges`; docs/chip.md describes it. */
export const search: Search<Task, Outcome> = {
  rank,
  plan: (problem, context) => new FloorplanPlanner(problem, context),
  solver(problem) {
    const annealer = new Annealer(problem);
    let dense: ReturnType<typeof denseSolver> | undefined;
    return {
      solve: (task, context) =>
        'dense' in task
          ? (dense ??= denseSolver(problem)).solve(task.dense, context)
          : annealer.advance(task, context),
    };
  },
};
