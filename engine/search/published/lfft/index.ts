import { itemCount, leastSides, totalFootprint } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import { carryOut, LookAhead, type Attempt, type Progress } from '../corners/look-ahead.ts';
import { refuseAllBut } from '../../refusals.ts';
import type { Method, PlanContext } from '../../search.ts';
import { bestWidths, frequentWidths } from '../widths/candidate-widths.ts';
import { heightBelow, measureOf } from '../widths/reduction.ts';
import { plannerOf, type Routine, type Schedule } from '../widths/schedule.ts';
import { shelfPacking } from '../widths/first-packing.ts';
import { GROWTH, MAX_PARTS_AT_EVEN_GROWTH, STAGE_Q } from './parameters.ts';
import { Tightness } from './tightness.ts';

/** Figure 4: p_max for the dynamic programme, and how many widths enter each packing stage. */
const SIZE_CLASSES = [
  { from: 300, mostSides: 60, widths: [50] },
  { from: 200, mostSides: 40, widths: [80, 3] },
  { from: 100, mostSides: 20, widths: [100, 20, 3] },
  { from: 0, mostSides: 10, widths: [200, 50, 20, 5] },
];

/** The heights of LFFT-SC (Figure 3), up to `ceiling`. */
function risingHeights(problem: Problem, width: number, ceiling: number): number[] {
  const speedUp = itemCount(problem) > MAX_PARTS_AT_EVEN_GROWTH ? 2 : 1;
  const heights: number[] = [];
  let height = Math.max(leastSides(problem).height, Math.ceil(totalFootprint(problem) / width));
  for (let growth = GROWTH; height <= ceiling; growth *= speedUp) {
    heights.push(height);
    height = Math.ceil(height * (1 + growth));
  }
  return heights;
}

function* schedule(problem: Problem, context: PlanContext): Schedule<Attempt, Progress> {
  const { target } = problem;
  const count = itemCount(problem);
  const [sizeClass] = SIZE_CLASSES.filter(({ from }) => count >= from);
  const combinations = { fewest: 1, most: sizeClass.mostSides, bothSides: true, anyWidth: true };
  // A width that stays far above the shelves is not worth following to its end.
  const hopeless = 2 * (context.best()?.rank[1] ?? 0);
  const widths = frequentWidths(problem, combinations, sizeClass.widths[0]);
  const measures = new Map(widths.map((width) => [width, hopeless]));

  function* stockCutting(width: number, q: number): Routine<Attempt, Progress> {
    const ceiling = heightBelow(problem, width, measures.get(width) ?? hopeless);
    const heights = target.kind === 'outline' ? [target.height] : risingHeights(problem, width, ceiling);
    const extent = yield* carryOut({ width, heights, breadth: q });
    if (extent) measures.set(width, measureOf(problem, extent));
  }

  for (const [stage, kept] of sizeClass.widths.entries()) {
    const entrants = stage === 0 ? widths : bestWidths(measures, kept);
    yield entrants.map((width) => stockCutting(width, STAGE_Q[stage]));
  }
}

export const search: Method<Attempt, Progress> = {
  info: {
    name: 'lfft',
    title: 'Multi-stage least flexibility first with tightness (LFFT)',
    citation:
      'C.-K. Chan, D. Wu and Y.-L. Wu, "Multi-stage pseudo-packing-based mechanism for area-minimization ' +
      'rectangular packing", Proceedings of IMECS 2016, volume II',
    options: [],
  },
  refusal: (problem) => refuseAllBut(problem, ['area', 'strip', 'outline']),
  plan(problem, context) {
    context.offer(shelfPacking(problem));
    return plannerOf(schedule(problem, context));
  },
  solver: (problem) => new LookAhead(problem, new Tightness(problem)),
};
