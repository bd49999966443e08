import type { Packing } from '../problem/problem.ts';
import { Random } from '../search/toolkit/random.ts';
import type { Planner, Search } from '../search/search.ts';
import type { Scoreboard } from './scoreboard.ts';
import type { Report, WorkerSetup } from './worker-messages.ts';
import { WorkerPool } from './worker-pool.ts';

/*
 * Under an effort, the planner keeps a fixed window of tasks open and learns their results strictly in
 * order, so what it knows when it plans a task does not depend on the threads or their speed. Against the
 * clock it learns each result at once.
 */
const REPEATABLE_WINDOW = 16;
const REPEATABLE_LANES = 8;
/** How long running tasks get to hand in their last packing. */
const GRACE_MS = 40;

export type Ending = 'time' | 'effort' | 'cancelled' | 'complete';

export interface Budget {
  /** On the `performance.now()` clock. */
  readonly start: number;
  readonly deadline: number;
  readonly effort?: number;
  readonly threads: number;
  readonly signal?: AbortSignal;
}

interface OpenTask {
  readonly task: unknown;
  /** Held back until it is this task's turn. */
  readonly reports: Report[];
}

/** Drives one search until its budget is spent. */
export class Coordinator {
  steps = 0;
  readonly #budget: Budget;
  readonly #board: Scoreboard;
  readonly #onImprove: () => void;
  readonly #pool: WorkerPool;
  readonly #planner: Planner<unknown, unknown>;
  readonly #open = new Map<number, OpenTask>();
  #planned = 0;
  #ending: Ending | undefined;
  #timer: NodeJS.Timeout | undefined;
  #settle: (result: Ending | Error) => void = () => {};

  constructor(
    search: Search,
    setup: Omit<WorkerSetup, 'stopFlag'>,
    board: Scoreboard,
    budget: Budget,
    onImprove: () => void,
  ) {
    this.#budget = budget;
    this.#board = board;
    this.#onImprove = onImprove;
    this.#pool = new WorkerPool(setup, budget.threads, {
      report: (number, report) => this.#guarded(() => this.#receive(number, report)),
      fail: (error) => this.#settle(error),
    });
    this.#planner = search.plan(setup.problem, {
      options: setup.options,
      random: new Random(setup.seed),
      lanes: this.#isRepeatable ? REPEATABLE_LANES : budget.threads,
      effort: budget.effort,
      progress: () => this.progress,
      best: () => board.best,
      offer: (packing) => this.#offer(packing),
    });
  }

  get progress(): number {
    const { start, deadline, effort } = this.#budget;
    return Math.min(
      1,
      effort === undefined
        ? (performance.now() - start) / (deadline - start)
        : this.#planned / Math.max(effort, 1),
    );
  }

  async run(): Promise<Ending> {
    const { signal, deadline } = this.#budget;
    const advance = (): void => this.#guarded(() => this.#advance());
    const result = await new Promise<Ending | Error>((resolve) => {
      this.#settle = resolve;
      signal?.addEventListener('abort', advance);
      // Timers can fire a millisecond early.
      if (deadline < Infinity)
        this.#timer = setTimeout(advance, Math.max(0, deadline - performance.now()) + 2);
      advance();
    });
    clearTimeout(this.#timer);
    signal?.removeEventListener('abort', advance);
    this.#pool.close();
    if (result instanceof Error) throw result;
    return result;
  }

  get #isRepeatable(): boolean {
    return this.#budget.effort !== undefined;
  }

  #guarded(step: () => void): void {
    try {
      step();
    } catch (error) {
      this.#settle(error instanceof Error ? error : new Error(String(error)));
    }
  }

  #offer(packing: Packing): void {
    if (this.#board.weigh(packing)) this.#onImprove();
  }

  #receive(number: number, report: Report): void {
    if (this.#ending) {
      if ('offered' in report && this.#ending !== 'complete') this.#offer(report.offered);
      if (!this.#pool.isBusy) this.#settle(this.#ending);
      return;
    }
    this.#open.get(number)?.reports.push(report);
    while (!this.#ending) {
      const [due] = this.#isRepeatable ? this.#open.keys() : [number];
      const open = this.#open.get(due);
      const next = open?.reports.shift();
      if (!open || !next) break;
      if ('offered' in next) {
        this.#offer(next.offered);
      } else {
        this.#open.delete(due);
        this.steps++;
        this.#planner.learn(open.task, next.outcome);
      }
      this.#advance('outcome' in next);
    }
  }

  /** Ends the run if it is over; otherwise keeps the window of tasks full. */
  #advance(mayPlan: boolean = true): void {
    if (this.#ending) return;
    const { signal, deadline, effort = Infinity, threads } = this.#budget;
    this.#board.consult(this.#planner);
    if (this.#board.isSettled) return this.#end('complete');
    if (signal?.aborted) return this.#end('cancelled');
    // No budget is too small for a first packing.
    const hasResult = this.#board.best !== undefined;
    if (hasResult && performance.now() >= deadline) return this.#end('time');
    const window = this.#isRepeatable ? REPEATABLE_WINDOW : threads;
    const mayAfford = (): boolean => this.#planned < effort || (!hasResult && this.#open.size === 0);
    while (mayPlan && this.#open.size < window && mayAfford()) {
      const task = this.#planner.next();
      if (task === undefined) break;
      this.#open.set(++this.#planned, { task, reports: [] });
      this.#pool.submit({ number: this.#planned, task });
    }
    if (this.#open.size > 0) return;
    this.#board.consult(this.#planner);
    this.#end(this.#planned >= effort ? 'effort' : 'complete');
  }

  #end(ending: Ending): void {
    this.#ending = ending;
    this.#pool.windDown();
    if (ending === 'complete') return this.#settle(ending);
    for (const { reports } of this.#open.values()) {
      for (const report of reports) if ('offered' in report) this.#offer(report.offered);
    }
    if (!this.#pool.isBusy) return this.#settle(ending);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#settle(ending), GRACE_MS);
  }
}
