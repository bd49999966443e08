import type { Size } from '../../../model/orientation.ts';
import { containerRank } from '../../../objective/container-rank.ts';
import { logicCost, UNSEEN_LOGIC_COST } from '../../../objective/logic.ts';
import type { LogicPlacement, LogicProblem } from '../../../problem/logic.ts';
import type { PlacedItem, Problem } from '../../../problem/problem.ts';
import type { Search, SolveContext, Solver } from '../../search.ts';
import { slotsOf, type Slots } from './design.ts';
import { MacroPlanner, type Outcome, type Task } from './planner.ts';
import { Trials } from './trials.ts';
import { CellFreePlanner, cellFreeRank, cellFreeSolver } from './without-cells.ts';

/** The job's rules allow logic only with an outline. */
function logicAndDie({ logic, target }: Problem): [LogicProblem, Size] {
  if (!logic || target.kind !== 'outline') throw new Error('the problem has no logic in an outline');
  return [logic, target];
}

function solver(problem: Problem): Solver<Task, Outcome> {
  const trials = new Trials(problem, ...logicAndDie(problem));
  const solveCellFree = cellFreeSolver(problem);
  const judge = (slots: Slots | undefined, { stopped, offer }: SolveContext): Outcome => {
    const found = slots && trials.judge(slots, stopped);
    if (!found) return {};
    offer([{ bin: 0, placed: found.placed, logic: found.logic }]);
    const dealt = trials.reassign('fine', slots, found.floorplan.spread);
    const hasChanged = dealt.some(
      ({ x, y, pose }, macro) => x !== slots[macro].x || y !== slots[macro].y || pose !== slots[macro].pose,
    );
    return { judged: found.floorplan, ...(hasChanged && { reassigned: dealt }) };
  };
  return {
    solve(task, context) {
      const { random, stopped } = context;
      if (task.kind === 'cellFree') return { cellFree: solveCellFree(task, context) };
      if (task.kind === 'judge') return judge(task.slots, context);
      if (task.kind === 'confirm') {
        const confirmed = trials.confirm(task.parent, stopped);
        if (confirmed) context.offer([{ bin: 0, ...confirmed }]);
        return {};
      }
      if (task.kind === 'polish')
        return judge(trials.attempt('fine', task.parent, task.parameters, random, stopped), context);
      const slots = trials.attempt('coarse', task.parent, task.parameters, random, stopped);
      const tried = slots && trials.screen(slots, stopped);
      const isJudged = task.kind === 'explore' && task.isJudged;
      return { tried, ...(isJudged && judge(tried?.slots, context)) };
    },
  };
}

/** The search for macros among standard cells; docs/macro-search.md describes it. */
export const search: Search<Task, Outcome> = {
  rank(problem, packing) {
    const [{ logic }] = packing;
    const cost = logic ? logicCost(logic) : UNSEEN_LOGIC_COST;
    return [containerRank(problem, packing)[0], logic?.confirmedCost ?? UNSEEN_LOGIC_COST, cost];
  },
  plan: (problem, context) => new MacroPlanner(problem, logicAndDie(problem)[0], context),
  solver,
};

/** The search for macros with tracks but no cells. */
export const trackSearch: Search = {
  rank: cellFreeRank,
  plan: (problem, context) => new CellFreePlanner(problem, context),
  solver: (problem) => ({ solve: cellFreeSolver(problem) }),
};

/** Returns a function that places the logic around macros, as the search does to judge them, if none is missing. */
export function logicPlacer(problem: Problem): (placed: readonly PlacedItem[]) => LogicPlacement | undefined {
  const trials = new Trials(problem, ...logicAndDie(problem));
  return (placed) => {
    const slots = slotsOf(trials.design, placed);
    return slots && trials.estimate(slots, () => false)?.logic;
  };
}
