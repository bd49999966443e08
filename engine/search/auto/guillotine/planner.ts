import { containerRank } from '../../../objective/container-rank.ts';
import { compareRanks, type Rank } from '../../../objective/rank.ts';
import { itemCount, singleSheet } from '../../../problem/measure.ts';
import type { Guillotine, Problem } from '../../../problem/problem.ts';
import type { PlanContext, Planner } from '../../search.ts';
import type { WidthSchedule } from '../rectangles/width-schedule.ts';
import { mayBeSolvedExactly } from './exact.ts';
import { firstPacking } from './first-packing.ts';
import {
  EVEN_SHARE_WORK,
  FIRST_EXACT_TASK,
  MAX_EXACT_WORK,
  MIN_PARTS_TO_RELAYER,
  POOL_SIZE,
  TASK_WORK,
  type Parameters,
} from './parameters.ts';
import { workPerState } from './piece-beam.ts';
import { allLots } from './container.ts';
import type { Candidate, Outcome, Task } from './tasks.ts';
import { scheduleFor } from './trials.ts';

/** The dearer one beam over all the parts is, the more the work goes into a few layers at a time. */
function relayerShareOf(problem: Problem): number {
  const work = workPerState(allLots(problem.items));
  if (work > TASK_WORK) return 1;
  return itemCount(problem) < MIN_PARTS_TO_RELAYER ? 0 : Math.min(0.8, work / (work + EVEN_SHARE_WORK));
}

/** Alternates packing afresh with relayering a small pool of good packings, and tries for a proof on small jobs. */
export class GuillotinePlanner implements Planner<Task, Outcome> {
  readonly #context: PlanContext;
  readonly #schedule: WidthSchedule<Parameters>;
  readonly #relayerShare: number;
  #pool: Candidate[];
  /** Trials compete only with each other, since relayering may yet make a winner of any. */
  #bestAfresh: Rank;
  #planned = 0;
  #exactAt: number;
  #isProven = false;

  constructor(problem: Problem, rules: Guillotine, context: PlanContext) {
    const placed = firstPacking(problem, rules);
    context.offer(singleSheet(placed));
    const best = context.best();
    this.#context = context;
    this.#relayerShare = relayerShareOf(problem);
    this.#schedule = scheduleFor(problem, rules, 1 - this.#relayerShare, context);
    this.#pool = [
      {
        placed: best?.packing[0].placed ?? placed,
        rank: best?.rank ?? containerRank(problem, singleSheet(placed)),
      },
    ];
    this.#bestAfresh = this.#pool[0].rank;
    this.#exactAt = mayBeSolvedExactly(problem) ? FIRST_EXACT_TASK : Infinity;
  }

  next(): Task | undefined {
    if (this.#isProven) return undefined;
    const { random } = this.#context;
    const best = this.#pool[0].rank;
    if (++this.#planned >= this.#exactAt) {
      this.#exactAt = Infinity;
      return { kind: 'exact', best, work: this.#planned * TASK_WORK };
    }
    const isRelayering =
      this.#planned > POOL_SIZE * (1 - this.#relayerShare) && random.fraction() < this.#relayerShare;
    const trials = isRelayering ? [] : this.#schedule.next(this.#bestAfresh);
    if (trials.length > 0) return { kind: 'afresh', best, aim: this.#bestAfresh, trials };
    const from = this.#pool[Math.min(random.below(this.#pool.length), random.below(this.#pool.length))];
    return { kind: 'relayer', best, from, work: TASK_WORK };
  }

  learn(task: Task, { found, results = [], proven }: Outcome): void {
    if (task.kind === 'afresh') {
      if (found && compareRanks(found.rank, this.#bestAfresh) < 0) this.#bestAfresh = found.rank;
      this.#schedule.learn(this.#bestAfresh, task.trials, results);
    }
    if (proven) this.#isProven = true;
    else if (task.kind === 'exact' && task.work < MAX_EXACT_WORK) this.#exactAt = 4 * this.#planned;
    if (!found) return;
    const others = this.#pool.filter((one) => task.kind !== 'relayer' || one !== task.from);
    this.#pool = [found, ...others].sort((a, b) => compareRanks(a.rank, b.rank)).slice(0, POOL_SIZE);
  }

  isProven(): boolean {
    return this.#isProven;
  }
}
