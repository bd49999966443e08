import { itemCount } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import { compactPacking } from '../../toolkit/compact/compact-packing.ts';
import { carryOut, LookAhead, type Attempt, type Progress } from '../corners/look-ahead.ts';
import { refuseAllBut } from '../../refusals.ts';
import type { Method, PlanContext } from '../../search.ts';
import { frequentWidths } from '../widths/candidate-widths.ts';
import { Reduction, type Fit } from '../widths/reduction.ts';
import { plannerOf, type Schedule } from '../widths/schedule.ts';
import { shelfPacking } from '../widths/first-packing.ts';
import { LeastInjury } from './least-injury.ts';
import { BREADTHS, COMBINATIONS, LOOK_AHEAD_WIDTHS, POST_PROCESSED_WIDTHS, WIDTHS } from './parameters.ts';

/** LIF0 at breadth 0, otherwise LIF1. */
function leastInjuryFirst(breadth: number): Fit<Attempt, Progress> {
  return function* ({ width, height }) {
    return (yield* carryOut({ width, heights: [height], breadth })) !== undefined;
  };
}

/** Algorithm 4, with its three size classes. */
function* schedule(problem: Problem, context: PlanContext): Schedule<Attempt, Progress> {
  const count = itemCount(problem);
  const widths = frequentWidths(problem, COMBINATIONS, WIDTHS);
  const reduction = new Reduction(problem, context);
  yield reduction.over(widths, leastInjuryFirst(0));
  if (count > 200) return;
  const ranked = [...new Set([...reduction.winners, ...widths])];
  const chosen = ranked.slice(0, count < 100 ? LOOK_AHEAD_WIDTHS : POST_PROCESSED_WIDTHS);
  for (const breadth of BREADTHS) yield reduction.over(chosen, leastInjuryFirst(breadth));
}

export const search: Method<Attempt, Progress> = {
  info: {
    name: 'dra',
    title: 'Dynamic reduction with least injury first (DRA)',
    citation:
      'K. He, P. Ji and C. Li, "Dynamic reduction heuristics for the rectangle packing area minimization ' +
      'problem", European Journal of Operational Research 241(3), 674-685, 2015',
    options: [],
  },
  refusal: (problem) => refuseAllBut(problem, ['area', 'strip', 'outline']),
  plan(problem, context) {
    context.offer(shelfPacking(problem));
    return plannerOf(schedule(problem, context));
  },
  solver: (problem) =>
    new LookAhead(problem, new LeastInjury(problem), (placed, { stopped }) =>
      compactPacking(problem, placed, stopped),
    ),
};
