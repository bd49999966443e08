import { containerRank } from '../../../objective/container-rank.ts';
import { compareRanks } from '../../../objective/rank.ts';
import { singleSheet } from '../../../problem/measure.ts';
import type { Packing } from '../../../problem/problem.ts';
import type { Search, SolveContext } from '../../search.ts';
import { solveExactly } from './exact.ts';
import { sumsOf } from './piece-beam.ts';
import { GuillotinePlanner } from './planner.ts';
import { relayer } from './relayer.ts';
import { allLots, rulesOf } from './container.ts';
import type { Candidate, Outcome, Task } from './tasks.ts';
import { runnerFor } from './trials.ts';

/** Guillotine packings of one container: the goals `area`, `strip` and `outline`. */
export const search: Search<Task, Outcome> = {
  plan: (problem, context) => new GuillotinePlanner(problem, rulesOf(problem), context),

  solver(problem) {
    const rules = rulesOf(problem);
    const sums = sumsOf(problem.items, allLots(problem.items));
    const runner = runnerFor(problem, rules, sums);
    const perform = (task: Task, context: SolveContext): Outcome => {
      if (task.kind === 'relayer') return { found: relayer(problem, rules, sums, task, context) };
      if (task.kind === 'afresh') {
        let found: Candidate | undefined;
        const offer = (packing: Packing): void => {
          found = { placed: packing[0].placed, rank: containerRank(problem, packing) };
          if (compareRanks(found.rank, task.best) < 0) context.offer(packing);
        };
        const results = runner.runAll(task.trials, task.aim, { ...context, offer });
        return { results, found };
      }
      const proof = solveExactly(problem, rules, task.best, task.work, context.stopped);
      const placed = proof?.better;
      return {
        proven: Boolean(proof),
        found: placed && { placed, rank: containerRank(problem, singleSheet(placed)) },
      };
    };
    return {
      solve(task, context) {
        const outcome = perform(task, context);
        const { found } = outcome;
        if (task.kind !== 'afresh' && found && compareRanks(found.rank, task.best) < 0)
          context.offer(singleSheet(found.placed));
        return outcome;
      },
    };
  },
};
