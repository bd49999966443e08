import type { Size } from '../../../model/orientation.ts';
import { enclosingArea, leastSides, tallestBelow, totalFootprint } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { PlanContext } from '../../search.ts';
import { INCREMENTS } from './parameters.ts';
import type { Routine } from './schedule.ts';

/** Runs a method's inner algorithm on one container, and tells whether every item fitted. */
export type Fit<Task, Outcome> = (container: Size) => Routine<Task, Outcome, boolean>;

/** What the goal makes of a packing's extent: its enclosing area, or its height. */
export function measureOf(problem: Problem, { width, height }: Size): number {
  return problem.target.kind === 'area' ? enclosingArea(problem, width, height) : height;
}

/** The greatest height at which this width measures less than `measure`. */
export function heightBelow(problem: Problem, width: number, measure: number): number {
  return problem.target.kind === 'area' ? tallestBelow(problem, width, measure) : Math.ceil(measure) - 1;
}

/** The loop that DRA (Algorithm 4) and AMRH (Algorithm 1) share: ever smaller containers, width by width. */
export class Reduction {
  /** The widths that gave a new best packing, the latest first. */
  readonly winners: number[] = [];
  readonly #problem: Problem;
  readonly #context: PlanContext;
  readonly #footprint: number;
  readonly #leastHeight: number;

  constructor(problem: Problem, context: PlanContext) {
    this.#problem = problem;
    this.#context = context;
    this.#footprint = totalFootprint(problem);
    this.#leastHeight = leastSides(problem).height;
  }

  /** One stage. The rank starts at the top on the first width, and has run down to 0 at every later one. */
  *over<Task, Outcome>(
    widths: readonly number[],
    fit: Fit<Task, Outcome>,
  ): Generator<Routine<Task, Outcome>> {
    for (const [index, width] of widths.entries())
      yield this.#reduce(width, index === 0 ? INCREMENTS.length - 1 : 0, fit);
  }

  *#reduce<Task, Outcome>(width: number, firstRank: number, fit: Fit<Task, Outcome>): Routine<Task, Outcome> {
    const { target } = this.#problem;
    if (target.kind === 'outline') {
      yield* fit(target);
      return;
    }
    const leastHeight = Math.max(this.#leastHeight, this.#footprint / width);
    const measureWithoutWaste = target.kind === 'area' ? this.#footprint : this.#footprint / width;
    let failedHeight = 0;
    for (let rank = firstRank; rank >= 0;) {
      const best = this.#context.best()?.rank[1] ?? Infinity;
      const promising = best / (1 + (INCREMENTS[rank] * best) / measureWithoutWaste);
      const height = heightBelow(this.#problem, width, promising);
      if (height >= leastHeight && height !== failedHeight && (yield* fit({ width, height }))) {
        this.winners.unshift(width);
        rank = Math.max(rank, 1);
      } else {
        failedHeight = height;
        rank--;
      }
    }
  }
}
