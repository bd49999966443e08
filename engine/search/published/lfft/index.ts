import type { Size } from '../../../model/orientation.ts';
import { itemCount, leastSides, totalFootprint } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import { carryOut, LookAhead, type Attempt, type Progress } from '../corners/look-ahead.ts';
import { refuseAllBut } from '../../refusals.ts';
import type { Method, PlanContext } from '../../search.ts';
import { bestWidths, frequentWidths } from '../widths/candidate-widths.ts';
import { heightBelow, measureOf } from '../widths/reduction.ts';
import { plannerOf, type Routine, type Schedule } from '../widths/schedule.ts';
import { shelfPacking } from '../widths/first-packing.ts';
import {
  CHOICES,
  GROWTH,
  MAX_PARTS_AT_EVEN_GROWTH,
  MAX_SIDES_PER_PART,
  ROUNDS,
  STAGE_Q,
  WIDTHS_COMPARED,
} from './parameters.ts';
import { Tightness } from './tightness.ts';

/** Figure 4: p_max for the dynamic programme, and how many widths enter each packing stage. */
const SIZE_CLASSES = [
  { from: 300, mostSides: 60, widths: [50] },
  { from: 200, mostSides: 40, widths: [80, 3] },
  { from: 100, mostSides: 20, widths: [100, 20, 3] },
  { from: 0, mostSides: 10, widths: [200, 50, 20, 5] },
];

/** IGE under one reading of the paper. */
interface Reading {
  readonly choice: number;
  /** By width, the best that it has reached. */
  readonly measures: Map<number, number>;
}

/** One run through the stages of PsP. */
interface Round extends Reading {
  /** How many heights in a row may fail before a width is left. */
  readonly patience: number;
}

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
  const most = Math.min(sizeClass.mostSides, Math.ceil(MAX_SIDES_PER_PART * count));
  const combinations = { fewest: 1, most, bothSides: true, eachLengthOnce: true, anyWidth: true };
  const widths = frequentWidths(problem, combinations, sizeClass.widths[0]);
  const bestMeasure = (): number => context.best()?.rank[1] ?? 0;
  // A width that stays far above the shelves is not worth following to its end.
  const hopeless = 2 * bestMeasure();
  const readings = CHOICES.map((choice) => ({
    choice,
    measures: new Map(widths.map((width) => [width, hopeless])),
  }));
  const extents = new Map<string, Size | undefined>();

  const heightsBelow = (width: number, measure: number): number[] =>
    target.kind === 'outline'
      ? [target.height]
      : risingHeights(problem, width, heightBelow(problem, width, measure));

  function* byGreedy(width: number, { choice, measures }: Reading): Routine<Attempt, Progress> {
    const extent = yield* carryOut({ width, heights: heightsBelow(width, hopeless), breadth: 0, choice });
    if (extent) measures.set(width, measureOf(problem, extent));
  }

  /**
   * LFFT-SC with PsP looks for the least height that succeeds. From the top down it finds the same one, but has a
   * packing to show long before: a failure takes a whole construction, and a success often a small part of one.
   */
  function* byLookAhead(width: number, q: number, round: Round): Routine<Attempt, Progress> {
    const { choice, measures, patience } = round;
    const isLastStage = q === STAGE_Q[sizeClass.widths.length - 1];
    const toBeat = (): number => (isLastStage ? bestMeasure() : (measures.get(width) ?? hopeless));
    let failures = 0;
    for (const height of heightsBelow(width, toBeat()).reverse()) {
      if (target.kind !== 'outline' && height > heightBelow(problem, width, toBeat())) continue;
      const key = `${width} ${height} ${q}`;
      if (!extents.has(key))
        extents.set(key, yield* carryOut({ width, heights: [height], breadth: q, choice }));
      const extent = extents.get(key);
      if (extent) measures.set(width, measureOf(problem, extent));
      failures = extent ? 0 : failures + 1;
      if (failures === patience) return;
    }
  }

  yield readings.flatMap((reading) => widths.map((width) => byGreedy(width, reading)));
  const leaders = ({ measures }: Reading): number =>
    bestWidths(measures, WIDTHS_COMPARED).reduce((sum, width) => sum + (measures.get(width) ?? 0), 0);
  const [{ choice, measures }] = readings.sort((a, b) => leaders(a) - leaders(b));
  for (const { share, patience } of ROUNDS) {
    const round = { choice, measures: new Map(measures), patience };
    for (let stage = 1; stage < sizeClass.widths.length; stage++) {
      const entrants = bestWidths(round.measures, Math.ceil(share * sizeClass.widths[stage]));
      yield entrants.map((width) => byLookAhead(width, STAGE_Q[stage], round));
    }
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
