import type { Rank } from '../../../objective/rank.ts';
import { itemCount } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { PlanContext, Planner, Search } from '../../search.ts';
import { Examiner, type Answer, type Question } from './exact/examiner.ts';
import { Proof } from './exact/proof.ts';
import { firstPacking } from './first-packing.ts';
import {
  MAX_PIECES_PROVEN,
  MAX_TRIALS_PER_TASK,
  PROOF_TASKS_PER_BEAM_TASK,
  TASKS_BEFORE_PROOF,
  WORK_PER_TASK,
} from './parameters.ts';
import { WidthSchedule } from './width-schedule.ts';
import { TrialRunner, type Trial, type TrialResult } from './trial.ts';

type Task = { readonly trials: Trial[]; readonly best: Rank } | { readonly questions: Question[] };
type Outcome = { readonly results: (TrialResult | undefined)[] } | { readonly answers: Answer[] };

class RectanglePlanner implements Planner<Task, Outcome> {
  readonly #context: PlanContext;
  readonly #schedule: WidthSchedule;
  readonly #proof: Proof | undefined;
  #planned = 0;
  #learnt = 0;

  constructor(problem: Problem, context: PlanContext) {
    context.offer(firstPacking(problem));
    this.#context = context;
    this.#schedule = new WidthSchedule(problem, context.random);
    if (itemCount(problem) <= MAX_PIECES_PROVEN) this.#proof = new Proof(problem);
  }

  next(): Task | undefined {
    const isProofsTurn =
      this.#learnt >= TASKS_BEFORE_PROOF && ++this.#planned % (PROOF_TASKS_PER_BEAM_TASK + 1) !== 0;
    return isProofsTurn ? (this.#questions() ?? this.#trials()) : (this.#trials() ?? this.#questions());
  }

  learn(task: Task, outcome: Outcome): void {
    this.#learnt++;
    if ('questions' in task && 'answers' in outcome) this.#proof?.learn(task.questions, outcome.answers);
    if (!('trials' in task && 'results' in outcome)) return;
    this.#schedule.aimAt(this.#best);
    for (const [index, result] of outcome.results.entries())
      if (result) this.#schedule.learn(task.trials[index], result);
  }

  isProven(): boolean {
    return this.#proof?.isComplete ?? false;
  }

  get #best(): Rank {
    return this.#context.best()?.rank ?? [];
  }

  #questions(): Task | undefined {
    const questions = this.#proof?.next(this.#best) ?? [];
    return questions.length > 0 ? { questions } : undefined;
  }

  #trials(): Task | undefined {
    const schedule = this.#schedule;
    schedule.aimAt(this.#best);
    const trials: Trial[] = [];
    for (let work = 0; work < WORK_PER_TASK && trials.length < MAX_TRIALS_PER_TASK;) {
      const trial = schedule.next();
      if (!trial) break;
      trials.push(trial);
      work += schedule.expectedWork(trial.rung);
    }
    return trials.length > 0 ? { trials, best: this.#best } : undefined;
  }
}

/** The default search for rectangles; docs/rectangle-search.md describes it. */
export const search: Search<Task, Outcome> = {
  plan: (problem, context) => new RectanglePlanner(problem, context),
  solver(problem) {
    const runner = new TrialRunner(problem);
    let examiner: Examiner | undefined;
    return {
      solve: (task, context) =>
        'trials' in task
          ? { results: runner.runAll(task.trials, task.best, context) }
          : { answers: (examiner ??= new Examiner(problem)).answerAll(task.questions, context) },
    };
  },
};
