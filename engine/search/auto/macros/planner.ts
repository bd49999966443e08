import type { LogicProblem } from '../../../problem/logic.ts';
import { itemCount } from '../../../problem/measure.ts';
import type { Packing, Problem } from '../../../problem/problem.ts';
import type { PlanContext, Planner } from '../../search.ts';
import type { Slots } from './design.ts';
import {
  cautious,
  CLUSTERING,
  drawLegalParameters,
  drawMixedParameters,
  inherit,
  PLANNING,
  type TrialParameters,
} from './parameters.ts';
import { Pool, type Entry } from './pool.ts';
import type { Floorplan } from './trials.ts';
import { CellFreePlanner, type CellFreeOutcome, type CellFreeTask } from './without-cells.ts';

export type Task =
  /** A trial on the coarse level, afresh or from a parent. */
  | {
      readonly kind: 'explore';
      readonly parameters: TrialParameters;
      readonly parent?: Floorplan;
      readonly isJudged: boolean;
    }
  /** A trial on the fine level from a judged parent, judged in turn. */
  | { readonly kind: 'polish'; readonly parameters: TrialParameters; readonly parent: Floorplan }
  | { readonly kind: 'judge'; readonly slots: Slots }
  /** A second opinion on a judged floorplan, from the finest level. */
  | { readonly kind: 'confirm'; readonly parent: Floorplan }
  | ({ readonly kind: 'cellFree' } & CellFreeTask);

export interface Outcome {
  readonly tried?: Floorplan;
  readonly judged?: Floorplan;
  /** The judged slots dealt out anew, if that changed them. */
  readonly reassigned?: Slots;
  readonly cellFree?: CellFreeOutcome;
}

type Origin = Pick<Entry, 'lineage' | 'parameters'>;

/** Tries many floorplans on coarse logic, breeds from the best, and judges and polishes those on finer logic. */
export class MacroPlanner implements Planner<Task, Outcome> {
  readonly #problem: Problem;
  readonly #logic: LogicProblem;
  readonly #context: PlanContext;
  readonly #cellFree: CellFreePlanner;
  readonly #origins = new Map<Task, Origin>();
  readonly #toJudge: { slots: Slots; origin: Origin }[] = [];
  readonly #tried = new Pool(PLANNING.triedPool);
  readonly #judged = new Pool(PLANNING.judgedPool);
  #lastCellFree: Packing | undefined;
  #planned = 0;
  #explored = 0;
  #failures = 0;
  /** In placements of the fine level, for telling how many of the finest level the budget holds. */
  #work = 0;
  #confirmFrom = Infinity;

  constructor(problem: Problem, logic: LogicProblem, context: PlanContext) {
    this.#problem = problem;
    this.#logic = logic;
    this.#context = context;
    this.#queue(context.best()?.packing);
    this.#cellFree = new CellFreePlanner(problem, context);
  }

  next(): Task | undefined {
    const number = ++this.#planned;
    if (this.#isStuck && number % 2 === 0) {
      const task = this.#cellFree.next();
      if (task) return { kind: 'cellFree', ...task };
    }
    const [task, origin] = this.#choose(number);
    this.#origins.set(task, origin);
    return task;
  }

  learn(task: Task, { tried, judged, reassigned, cellFree }: Outcome): void {
    if (task.kind === 'cellFree') {
      if (cellFree) this.#cellFree.learn(task, cellFree);
      if (this.#cellFree.complete !== this.#lastCellFree)
        this.#queue((this.#lastCellFree = this.#cellFree.complete));
      return;
    }
    const origin = this.#origins.get(task);
    this.#origins.delete(task);
    if (!origin) return;
    this.#work += PLANNING.work[task.kind];
    if (task.kind === 'explore' && !tried) this.#failures++;
    if (tried) this.#tried.admit({ ...origin, floorplan: tried, isPassedOn: judged !== undefined });
    if (!judged) return;
    const isBest = this.#judged.admit({ ...origin, floorplan: judged, isPassedOn: false });
    if (reassigned && isBest && task.kind !== 'judge') this.#toJudge.push({ slots: reassigned, origin });
  }

  get #isStuck(): boolean {
    return this.#failures >= PLANNING.maxFailures && this.#tried.isEmpty;
  }

  /** The progress from which floorplans are confirmed; 1 if the fine level has all cells, or too few could be. */
  #searchEnd(progress: number): number {
    if (progress > this.#confirmFrom || progress < PLANNING.paceKnownFrom)
      return Math.min(1, this.#confirmFrom);
    const workEach = Math.min(this.#logic.areas.length, CLUSTERING.finest) / CLUSTERING.fine;
    // Under an effort, a task is one step whatever it takes.
    const { effort } = this.#context;
    const shareEach = effort ? 1 / effort : (workEach * progress) / Math.max(1, this.#work);
    const share = Math.min(
      effort ? PLANNING.maxConfirmShare / workEach : PLANNING.maxConfirmShare,
      PLANNING.judgedPool.size * shareEach,
    );
    this.#confirmFrom =
      workEach > PLANNING.minGainInGrain && share >= PLANNING.minConfirmed * shareEach ? 1 - share : Infinity;
    return Math.min(1, this.#confirmFrom);
  }

  #queue(packing: Packing | undefined): void {
    const placed = packing?.[0].placed ?? [];
    if (placed.length !== itemCount(this.#problem)) return;
    this.#toJudge.push({
      slots: placed.toSorted((a, b) => a.item - b.item),
      origin: { lineage: 0, parameters: this.#drawParameters() },
    });
  }

  #choose(number: number): [Task, Origin] {
    const { random, lanes, effort } = this.#context;
    const progress = this.#context.progress();
    const stage = progress / this.#searchEnd(progress);
    const unconfirmed = stage > 1 && this.#confirmFrom < 1 && this.#judged.passOn();
    if (unconfirmed) return [{ kind: 'confirm', parent: unconfirmed.floorplan }, unconfirmed];
    const queued = this.#toJudge.pop();
    if (queued) return [{ kind: 'judge', slots: queued.slots }, queued.origin];
    const isLate = stage > PLANNING.polishFrom;
    const unjudged = number % (isLate ? 3 : PLANNING.judgeEvery) === 0 && this.#tried.passOn();
    if (unjudged) return [{ kind: 'judge', slots: unjudged.floorplan.slots }, unjudged];
    const polished = (isLate || (this.#isStuck && number % 4 === 1)) && this.#judged.favourite(random);
    if (polished) {
      const parameters = this.#drawParameters(polished.parameters);
      return [
        { kind: 'polish', parameters, parent: polished.floorplan },
        { lineage: polished.lineage, parameters },
      ];
    }
    const isFresh = random.fraction() < Math.max(PLANNING.minFreshShare, 1 - stage / PLANNING.freshUntil);
    const parent = isFresh ? undefined : this.#tried.favourite(random);
    // Even a fresh trial may take after what has been judged well.
    const model =
      parent ??
      (random.fraction() < stage / PLANNING.freshUntil ? this.#judged.favourite(random) : undefined);
    const drawn = this.#drawParameters(model?.parameters);
    // The first trial takes no risks and is judged at once, so that even a short run knows its wires.
    const isFirst = this.#explored++ === 0;
    const parameters = isFirst ? cautious(drawn) : drawn;
    // Under an effort, many trials are planned before the first result is known.
    const isJudged =
      isFirst || (this.#judged.isEmpty && (effort !== undefined || this.#explored > 2 * lanes));
    return [
      { kind: 'explore', parameters, parent: parent?.floorplan, isJudged },
      { lineage: parent?.lineage ?? number, parameters },
    ];
  }

  #drawParameters(model?: TrialParameters): TrialParameters {
    const { random } = this.#context;
    const keepToEdges = this.#problem.keepToEdges || random.fraction() < PLANNING.ringShare;
    return {
      mixed: inherit(drawMixedParameters(random, keepToEdges), model?.mixed, random),
      legal: inherit(drawLegalParameters(random, keepToEdges, this.#logic.sliverWidth), model?.legal, random),
      isTight: this.#isStuck && this.#context.progress() > PLANNING.tightFrom,
    };
  }
}
