import type { Search } from '../../search.ts';
import { Annealer } from './annealer.ts';
import { DenseSolver } from './dense.ts';
import { FloorplanPlanner, type Outcome, type Task } from './planner.ts';
import { rank } from './rank.ts';

/** The search for jobs with nets, `keepToEdges`, soft blocks, regions or pairs; docs/floorplanning.md describes it. */
export const search: Search<Task, Outcome> = {
  rank,
  plan: (problem, context) => new FloorplanPlanner(problem, context),
  solver(problem) {
    const [annealer, dense] = [new Annealer(problem), new DenseSolver(problem)];
    return {
      solve: (task, context) =>
        'dense' in task ? dense.solve(task.dense, context) : annealer.advance(task, context),
    };
  },
};
