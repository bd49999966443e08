import { areaBound } from '../problem/area-bound.ts';
import { containerRank } from '../objective/container-rank.ts';
import { compareRanks } from '../objective/rank.ts';
import type { Packing, Problem } from '../problem/problem.ts';
import type { Incumbent, Planner, Search } from '../search/search.ts';

/** Forgives the last bits of sums of fractional costs. */
const ROUNDING = 1e-14;

/** The best packing of a run, and how far it is from the bound. */
export class Scoreboard {
  best: Incumbent | undefined;
  /** On the second entry of the rank. */
  bound: number;
  readonly #problem: Problem;
  readonly #search: Search;
  /** An outline filled to the brim can do no better, even with items left over. */
  #leastLeftOut = 0;

  constructor(problem: Problem, search: Search) {
    const { target, items, wires, keepToEdges } = problem;
    this.#problem = problem;
    this.#search = search;
    this.bound =
      wires.length > 0 || keepToEdges || problem.logic || problem.rough ? -Infinity : areaBound(problem);
    if (target.kind === 'outline') {
      const area = items.reduce((sum, item) => sum + item.count * item.area, 0);
      this.#leastLeftOut = Math.max(0, area - target.width * target.height);
    }
  }

  /** Whether the packing is the new best. A tie keeps the earlier one. */
  weigh(packing: Packing): boolean {
    const rank = this.#search.rank?.(this.#problem, packing) ?? containerRank(this.#problem, packing);
    if (this.best && compareRanks(rank, this.best.rank) >= 0) return false;
    this.best = { packing, rank };
    return true;
  }

  /** Takes over what the planner has proven. */
  consult(planner: Planner<unknown, unknown>): void {
    this.bound = Math.max(this.bound, planner.bound?.() ?? -Infinity);
    if (this.best && planner.isProven?.()) [this.#leastLeftOut, this.bound] = this.best.rank;
  }

  get isAtBound(): boolean {
    if (!this.best) return false;
    const [leftOut, measure] = this.best.rank;
    return leftOut <= this.#leastLeftOut && measure <= this.bound * (1 + ROUNDING);
  }

  /** At the bound, with no lesser aim left to pursue. */
  get isSettled(): boolean {
    return this.isAtBound && this.best?.rank.length === 2;
  }
}
