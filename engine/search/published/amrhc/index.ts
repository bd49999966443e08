import { itemCount } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import { refuseAllBut } from '../../refusals.ts';
import type { Method, PlanContext } from '../../search.ts';
import { bestWidths, frequentWidths, scatteredWidths, widthRange } from '../widths/candidate-widths.ts';
import { Reduction, type Fit } from '../widths/reduction.ts';
import { plannerOf, type Routine, type Schedule } from '../widths/schedule.ts';
import { shelfPacking } from '../widths/first-packing.ts';
import { MAX_STRIP_PARTS, MAX_STRIPS, STRIP_PARTS_PER_TASK, WIDTHS, WORK_PER_PART } from './parameters.ts';
import { AmrhSolver, type KnapsackName, type Measures, type Task } from './solver.ts';

interface Variant {
  readonly knapsack: KnapsackName;
  /** WV1, WV2, or the maxitems of WV3. */
  readonly widths: 'equidistant' | 'densest' | number;
}

/** Table 3. */
const VARIANTS: Readonly<Record<string, Variant>> = {
  amrh1: { knapsack: 'cltrs', widths: 'equidistant' },
  amrh2: { knapsack: 'cltrs', widths: 'densest' },
  amrh3: { knapsack: 'cltrs', widths: 4 },
  amrh4: { knapsack: 'cltrs', widths: 6 },
  amrh5: { knapsack: 'cbgas', widths: 'equidistant' },
  amrh6: { knapsack: 'cbgas', widths: 'densest' },
  amrh7: { knapsack: 'cbgas', widths: 3 },
  amrh8: { knapsack: 'cbgas', widths: 4 },
};

function variantsOf(name: string, parts: number): Variant[] {
  if (name !== 'amrhc') return [VARIANTS[name]];
  return parts < 100 ? [VARIANTS.amrh4, VARIANTS.amrh8] : [VARIANTS.amrh8, VARIANTS.amrh4];
}

/** The initial solution (section 3.1.1). It notes what each width measures, for WV2. */
function* stripPackings(problem: Problem, measures: Map<number, number>): Generator<Routine<Task, Measures>> {
  function* measure(widths: readonly number[]): Routine<Task, Measures> {
    const found = yield { algorithm: 'bfdh', widths };
    widths.forEach((width, index) => measures.set(width, found[index]));
  }
  const parts = itemCount(problem);
  const widths = scatteredWidths(
    widthRange(problem),
    Math.min(MAX_STRIPS, Math.ceil(MAX_STRIP_PARTS / parts)),
  );
  while (widths.length > 0) yield measure(widths.splice(0, Math.ceil(STRIP_PARTS_PER_TASK / parts)));
}

function widthsOf(problem: Problem, { widths }: Variant, measures: ReadonlyMap<number, number>): number[] {
  if (widths === 'equidistant') return scatteredWidths(widthRange(problem), WIDTHS);
  if (widths === 'densest') return bestWidths(measures, WIDTHS);
  return frequentWidths(problem, { fewest: widths, most: widths, bothSides: true }, WIDTHS);
}

function knapsack(algorithm: KnapsackName, work: number): Fit<Task, Measures> {
  return function* ({ width, height }) {
    const [measure] = yield { algorithm, container: { width, height }, work };
    return measure < Infinity;
  };
}

function* schedule(problem: Problem, context: PlanContext): Schedule<Task, Measures> {
  const measures = new Map<number, number>();
  yield stripPackings(problem, measures);
  const parts = itemCount(problem);
  const variants = variantsOf(context.options.variant, parts);
  const widths = variants.map((variant) => widthsOf(problem, variant, measures));
  const reduction = new Reduction(problem, context);
  for (const work of WORK_PER_PART) {
    for (const [index, variant] of variants.entries())
      yield reduction.over(widths[index], knapsack(variant.knapsack, work * parts));
  }
}

export const search: Method<Task, Measures> = {
  info: {
    name: 'amrhc',
    title: 'Area minimization reduction heuristic, guillotine (AMRHC)',
    citation:
      'A. Bortfeldt, "A reduction approach for solving the rectangle packing area minimization problem", ' +
      'European Journal of Operational Research 224(3), 486-496, 2013. Its three sub-heuristics ' +
      '(BFDH*, CLTRS and CBGAS) are our own designs, after the outline that the paper gives',
    options: [
      {
        name: 'variant',
        description:
          'amrh1 to 4 use the tree search, amrh5 to 8 the genetic algorithm; amrhc combines 4 and 8',
        choices: ['amrhc', ...Object.keys(VARIANTS)],
      },
    ],
  },
  // Without a stage limit, any guillotine layout can be cut with either direction first.
  refusal: (problem) => refuseAllBut(problem, ['area', 'strip', 'outline', 'guillotine']),
  plan(problem, context) {
    context.offer(shelfPacking(problem));
    return plannerOf(schedule(problem, context));
  },
  solver: (problem) => new AmrhSolver(problem),
};
