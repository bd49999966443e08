import { containerRank } from '../../../objective/container-rank.ts';
import { keepsFences } from '../../../problem/arranged.ts';
import { enclosingArea, singleSheet, totalFootprint } from '../../../problem/measure.ts';
import type { Packing, PlacedItem, Problem } from '../../../problem/problem.ts';
import type { Incumbent, PlanContext, Planner, SolveContext, Solver } from '../../search.ts';
import { freeItems, placeBoundBlocks } from './bound-blocks.ts';
import { SMALL_WASTE } from './parameters.ts';
import { isSoftItem, offerFilled, softBlocksOf } from './soft-fill.ts';
import { Unwired } from './unwired.ts';

/*
 * The searches that the job would get without its wires. They give the first layout, fill outlines that are too
 * tight to anneal, choose what to leave out, and serve a wire weight near zero. One packs all the free items. Where
 * some are soft, another packs the hard ones alone, and the soft ones are sliced into the room that it leaves.
 */

type Scope = 'all' | 'hard';

export type DenseTask =
  | { readonly scope: Scope; readonly task: unknown }
  | { readonly around: readonly PlacedItem[]; readonly spread: number };

export interface DenseOutcome {
  readonly outcome: unknown;
  /** The best that the task offered, in the unwired problem's terms. */
  readonly found?: Incumbent;
}

/** Among soft blocks, what the tasks take turns at. */
const TURNS = ['slice', 'hard', 'all', 'slice', 'hard'] as const;

function itemsOf(problem: Problem, scope: Scope | 'soft'): number[] {
  const free = freeItems(problem);
  return scope === 'all'
    ? free
    : free.filter((item) => isSoftItem(problem.items[item]) === (scope === 'soft'));
}

/** Hard blocks are packed low even in an outline, so that the soft ones get its rest in one piece. */
function unwiredOf(problem: Problem, scope: Scope): Unwired {
  const { target } = problem;
  const isStrip = scope === 'hard' && target.kind === 'outline';
  return new Unwired(
    problem,
    itemsOf(problem, scope),
    isStrip ? { kind: 'strip', width: target.width } : target,
  );
}

/** The share of its container that a packing of everything leaves unused, were the container to fit it closely. */
export function wasteOf(problem: Problem, packing: Packing): number {
  const { target } = problem;
  const [leftOut, size] = containerRank(problem, packing);
  if (leftOut > 0 || target.kind === 'outline') return Number(leftOut > 0);
  const footprint = totalFootprint(problem);
  if (target.kind === 'strip') return 1 - footprint / target.width / size;
  return 1 - enclosingArea(problem, Math.sqrt(footprint), Math.sqrt(footprint)) / size;
}

/** A plain search on some of the items, with its own best. */
class Packer {
  best: Incumbent | undefined;
  readonly unwired: Unwired;
  readonly #planner: Planner<unknown, unknown>;

  constructor(problem: Problem, scope: Scope, context: PlanContext) {
    const unwired = (this.unwired = unwiredOf(problem, scope));
    const offer = (packing: Packing): void => {
      this.best = unwired.improvement(packing, this.best) ?? this.best;
      if (scope === 'all' && this.best?.packing === packing)
        context.offer(singleSheet(unwired.rewire(packing)));
    };
    this.#planner = unwired.search.plan(unwired.problem, { ...context, best: () => this.best, offer });
  }

  next(): unknown {
    return this.#planner.isProven?.() ? undefined : this.#planner.next();
  }

  learn(task: unknown, { outcome, found }: DenseOutcome): void {
    if (found) this.best = this.unwired.improvement(found.packing, this.best) ?? this.best;
    this.#planner.learn(task, outcome);
  }
}

export class DensePlanner implements Planner<DenseTask, DenseOutcome> {
  readonly #problem: Problem;
  readonly #context: PlanContext;
  readonly #packers: Partial<Record<Scope, Packer>> = {};
  readonly #hasSoft: boolean;
  #turn = 0;

  constructor(problem: Problem, context: PlanContext) {
    this.#problem = problem;
    this.#context = context;
    this.#hasSoft = itemsOf(problem, 'soft').length > 0;
    if (freeItems(problem).length > 0) this.#packers.all = new Packer(problem, 'all', context);
    else context.offer(singleSheet(placeBoundBlocks(problem)));
    if (this.#hasSoft && itemsOf(problem, 'hard').length > 0)
      this.#packers.hard = new Packer(problem, 'hard', context);
  }

  next(): DenseTask | undefined {
    const turn = this.#hasSoft ? TURNS[this.#turn++ % TURNS.length] : 'all';
    if (turn !== 'slice') {
      const task = this.#packers[turn]?.next();
      if (task !== undefined) return { scope: turn, task };
    }
    return this.#hasSoft ? this.#slicing() : undefined;
  }

  learn(task: DenseTask, outcome: DenseOutcome): void {
    if ('scope' in task) this.#packers[task.scope]?.learn(task.task, outcome);
  }

  #slicing(): DenseTask {
    const [problem, { hard }, best] = [this.#problem, this.#packers, this.#context.best()];
    const packed = hard?.best ? hard.unwired.rewire(hard.best.packing) : placeBoundBlocks(problem);
    const around = packed.filter((one) => keepsFences(problem, one));
    const isTight = !best || wasteOf(problem, best.packing) < SMALL_WASTE;
    return { around, spread: isTight || this.#turn === 1 ? 1.2 : this.#context.random.logBetween(1.2, 8) };
  }
}

export class DenseSolver implements Solver<DenseTask, DenseOutcome> {
  readonly #problem: Problem;
  readonly #solvers: Partial<Record<Scope, { unwired: Unwired; solver: Solver<unknown, unknown> }>> = {};

  constructor(problem: Problem) {
    this.#problem = problem;
  }

  solve(task: DenseTask, context: SolveContext): DenseOutcome {
    const problem = this.#problem;
    if ('around' in task) {
      offerFilled(
        problem,
        { ...task, blocks: softBlocksOf(problem, itemsOf(problem, 'soft')), aspect: 1 },
        context,
      );
      return { outcome: undefined };
    }
    const { unwired, solver } = (this.#solvers[task.scope] ??= this.#solverFor(task.scope));
    let found: Incumbent | undefined;
    const offer = (packing: Packing): void => {
      found = unwired.improvement(packing, found) ?? found;
      if (task.scope === 'all') context.offer(singleSheet(unwired.rewire(packing)));
    };
    const outcome = solver.solve(task.task, { ...context, offer });
    return { outcome, found };
  }

  #solverFor(scope: Scope): { unwired: Unwired; solver: Solver<unknown, unknown> } {
    const unwired = unwiredOf(this.#problem, scope);
    return { unwired, solver: unwired.search.solver(unwired.problem, {}) };
  }
}
