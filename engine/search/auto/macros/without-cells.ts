import { containerRank } from '../../../objective/container-rank.ts';
import { compareRanks, type Rank } from '../../../objective/rank.ts';
import { isArranged } from '../../../problem/arranged.ts';
import { singleSheet } from '../../../problem/measure.ts';
import type { Packing, Problem } from '../../../problem/problem.ts';
import type { Incumbent, PlanContext, Planner, Search, SolveContext } from '../../search.ts';
import { search as blocks } from '../blocks/index.ts';
import { search as floorplan } from '../floorplan/index.ts';
import { PLANNING } from './parameters.ts';
import { snapToTracks, withRoomForTracks } from './tracks.ts';

/*
 * The search that the job would get without cells or tracks, on macros with room to shift onto their tracks. It is
 * the whole search where there are no cells. Where there are, it gives the first layout, and fills very tight dies.
 */

export interface CellFreeTask {
  readonly inner: unknown;
  /** Without the room for tracks, since not all fitted with it. */
  readonly isTight: boolean;
}

export interface CellFreeOutcome {
  readonly inner: unknown;
  /** The best that the task offered, before it was shifted. */
  readonly found?: Incumbent;
}

function innerSearch(problem: Problem): Search {
  return problem.wires.length > 0 || problem.keepToEdges || isArranged(problem) ? floorplan : blocks;
}

export function cellFreeRank(problem: Problem, packing: Packing): Rank {
  return (innerSearch(problem).rank ?? containerRank)(problem, packing);
}

function variantOf(problem: Problem, isTight: boolean): Problem {
  return { ...(isTight ? problem : withRoomForTracks(problem)), logic: undefined };
}

function better(variant: Problem, packing: Packing, best: Incumbent | undefined): Incumbent {
  const rank = cellFreeRank(variant, packing);
  return best && compareRanks(best.rank, rank) <= 0 ? best : { packing, rank };
}

interface Attempt {
  readonly variant: Problem;
  readonly planner: Planner<unknown, unknown>;
  readonly record: { best?: Incumbent };
}

export class CellFreePlanner implements Planner<CellFreeTask, CellFreeOutcome> {
  readonly #problem: Problem;
  readonly #context: PlanContext;
  readonly #roomy: Attempt;
  #tight: Attempt | undefined;

  constructor(problem: Problem, context: PlanContext) {
    this.#problem = problem;
    this.#context = context;
    this.#roomy = this.#begin(false);
  }

  /** The best packing that holds every macro, before it was shifted. */
  get complete(): Packing | undefined {
    return [this.#roomy, this.#tight]
      .map((attempt) => attempt?.record.best)
      .find((best) => best?.rank[0] === 0)?.packing;
  }

  next(): CellFreeTask | undefined {
    const isRoomyEnough = this.#roomy.record.best?.rank[0] === 0;
    if (isRoomyEnough && this.#roomy.record.best?.rank.length === 2) return undefined;
    if (isRoomyEnough || this.#context.progress() < PLANNING.tightFrom) {
      const inner = this.#roomy.planner.next();
      if (inner !== undefined) return { inner, isTight: false };
      if (isRoomyEnough) return undefined;
    }
    const inner = (this.#tight ??= this.#begin(true)).planner.next();
    return inner === undefined ? undefined : { inner, isTight: true };
  }

  learn({ inner, isTight }: CellFreeTask, outcome: CellFreeOutcome): void {
    const { variant, planner, record } = (isTight && this.#tight) || this.#roomy;
    if (outcome.found) record.best = better(variant, outcome.found.packing, record.best);
    planner.learn(inner, outcome.inner);
  }

  #begin(isTight: boolean): Attempt {
    const variant = variantOf(this.#problem, isTight);
    const record: Attempt['record'] = {};
    const offer = (packing: Packing): void => {
      record.best = better(variant, packing, record.best);
      this.#context.offer(singleSheet(snapToTracks(this.#problem, packing[0].placed)));
    };
    return {
      variant,
      record,
      planner: innerSearch(variant).plan(variant, { ...this.#context, best: () => record.best, offer }),
    };
  }
}

export function cellFreeSolver(
  problem: Problem,
): (task: CellFreeTask, context: SolveContext) => CellFreeOutcome {
  const solvers = new Map<boolean, { variant: Problem; solver: ReturnType<Search['solver']> }>();
  return ({ inner, isTight }, context) => {
    const variant = solvers.get(isTight)?.variant ?? variantOf(problem, isTight);
    const solver = solvers.get(isTight)?.solver ?? innerSearch(variant).solver(variant, {});
    solvers.set(isTight, { variant, solver });
    let found: Incumbent | undefined;
    const offer = (packing: Packing): void => {
      found = better(variant, packing, found);
      context.offer(singleSheet(snapToTracks(problem, packing[0].placed)));
    };
    return { inner: solver.solve(inner, { ...context, offer }), found };
  };
}
