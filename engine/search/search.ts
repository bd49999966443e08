import type { MethodInfo } from '../model/method-info.ts';
import type { Rank } from '../objective/rank.ts';
import type { Packing, Problem } from '../problem/problem.ts';
import type { Random } from './toolkit/random.ts';

/*
 * A search is a planner, on the coordinating thread, that hands out small tasks, and a solver on each worker
 * thread that performs them. One task is one step of `--effort`: aim at 10 to 100 ms, sized by counting work.
 *
 * Under `--effort` the planner sees the same calls in the same order whatever the thread count. To keep the
 * run repeatable, read no clock, let a task's outcome depend on nothing but the problem, the task and its
 * generator (caches are fine, memory of earlier tasks is not), and avoid Math.pow and trigonometry, whose
 * last bit differs between runtimes.
 */

/** A value for every option of the method. */
export type Options = Readonly<Record<string, string>>;

export interface Incumbent {
  readonly packing: Packing;
  readonly rank: Rank;
}

export interface PlanContext {
  readonly options: Options;
  readonly random: Random;
  /** How many tasks can usefully run side by side: the threads, or a constant under `--effort`. */
  readonly lanes: number;
  /** The number of tasks in the budget, unless it runs against the clock. */
  readonly effort?: number;
  /** The share of the budget that is spent, from 0 to 1. */
  progress(): number;
  /** The best packing so far. It may be one that the user supplied to improve on. */
  best(): Incumbent | undefined;
  offer(packing: Packing): void;
}

export interface Planner<Task, Outcome> {
  /** Nothing means "not before another outcome"; with no task under way, it ends the search. */
  next(): Task | undefined;
  /** Whatever the task offered has already been weighed against `best`. */
  learn(task: Task, outcome: Outcome): void;
  /**
   * A proven lower bound on the second entry of the rank, over all valid packings of every item, where the
   * search knows one better than the area bound. Reaching it ends the run, unless the rank has further entries.
   */
  bound?(): number;
  /** Whether the search has ruled out every packing better than the best. That ends the run. */
  isProven?(): boolean;
}

export interface SolveContext {
  readonly random: Random;
  /** Cheap; poll it every few milliseconds, and return at once when it is true. */
  stopped(): boolean;
  /** Sends a copy to the coordinator, so offer only what may be a new best. */
  offer(packing: Packing): void;
}

/** Tasks and outcomes cross threads, so they are plain data. */
export interface Solver<Task, Outcome> {
  solve(task: Task, context: SolveContext): Outcome;
}

export interface Search<Task = unknown, Outcome = unknown> {
  /** The constraint or goal that it cannot honour, by name, as in "fixed parts or blockages". */
  refusal?(problem: Problem, options: Options): string | undefined;
  /** The default is `containerRank`. */
  rank?(problem: Problem, packing: Packing): Rank;
  /** Should offer a quick first packing: a run outlasts its time limit until it has one. */
  plan(problem: Problem, context: PlanContext): Planner<Task, Outcome>;
  /** Called once on each worker thread. */
  solver(problem: Problem, options: Options): Solver<Task, Outcome>;
}

/** A published method, which a user can choose by name. */
export interface Method<Task = unknown, Outcome = unknown> extends Search<Task, Outcome> {
  readonly info: MethodInfo;
}
