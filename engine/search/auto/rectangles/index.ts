import type { Rank } from '../../../objective/rank.ts';
import { itemCount } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { PlanContext, Planner, Search } from '../../search.ts';
import type { Random } from '../../toolkit/random.ts';
import { needsBulk } from './bulk.ts';
import { ContainerFiller } from './container-filler.ts';
import { Examiner, type Answer, type Question } from './exact/examiner.ts';
import { Proof } from './exact/proof.ts';
import { firstPacking } from './first-packing.ts';
import { Outlook } from './outlook.ts';
import {
  BULK_STATES_PER_BEAM,
  drawParameters,
  MAX_PIECES_PROVEN,
  MIN_STEADY_PIECES,
  PROOF_TASKS_PER_BEAM_TASK,
  TASKS_BEFORE_PROOF,
  type Parameters,
} from './parameters.ts';
import { isSymmetric, piecesOf, sizesOf } from './pieces.ts';
import { WidthSchedule } from './width-schedule.ts';
import { TrialRunner, type Trial, type TrialResult } from './trial.ts';

type Task =
  { readonly trials: Trial<Parameters>[]; readonly best: Rank } | { readonly questions: Question[] };
type Outcome = { readonly results: (TrialResult | undefined)[] } | { readonly answers: Answer[] };

class RectanglePlanner implements Planner<Task, Outcome> {
  readonly #context: PlanContext;
  readonly #schedule: WidthSchedule<Parameters>;
  readonly #proof: Proof | undefined;
  #planned = 0;
  #learnt = 0;

  constructor(problem: Problem, context: PlanContext) {
    context.offer(firstPacking(problem));
    this.#context = context;
    const pieces = piecesOf(problem, false);
    const sizes = sizesOf(pieces);
    const draw = (random: Random): Parameters => drawParameters(random, sizes);
    const isSteady = itemCount(problem) >= MIN_STEADY_PIECES && !sizes.hasHugeParts;
    const statesPerBeam = needsBulk(pieces) ? BULK_STATES_PER_BEAM : new Outlook(pieces).statesPerBeam;
    const traits = { draw, statesPerBeam, isSteady, share: 1, isSymmetric: isSymmetric(pieces) };
    this.#schedule = new WidthSchedule(problem, traits, context);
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
    if ('trials' in task && 'results' in outcome)
      this.#schedule.learn(this.#best, task.trials, outcome.results);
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
    const trials = this.#schedule.next(this.#best);
    return trials.length > 0 ? { trials, best: this.#best } : undefined;
  }
}

/** The default search for rectangles; docs/rectangle-search.md describes it. */
export const search: Search<Task, Outcome> = {
  plan: (problem, context) => new RectanglePlanner(problem, context),
  solver(problem) {
    const runner = new TrialRunner(problem, (transposed) => new ContainerFiller(problem, transposed));
    let examiner: Examiner | undefined;
    return {
      solve: (task, context) =>
        'trials' in task
          ? { results: runner.runAll(task.trials, task.best, context) }
          : { answers: (examiner ??= new Examiner(problem)).answerAll(task.questions, context) },
    };
  },
};
