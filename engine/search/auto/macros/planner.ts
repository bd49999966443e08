import type { LogicProblem } from '../../../problem/logic.ts';
import { itemCount } from '../../../problem/measure.ts';
import type { Packing, Problem } from '../../../problem/problem.ts';
import type { PlanContext, Planner } from '../../search.ts';
import type { Slots } from './design.ts';
import { drawLegalParameters, drawMixedParameters, PLANNING } from './parameters.ts';
import type { Floorplan, TrialParameters } from './trials.ts';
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
  | ({ readonly kind: 'cellFree' } & CellFreeTask);

export interface Outcome {
  readonly tried?: Floorplan;
  readonly judged?: Floorplan;
  /** The judged slots dealt out anew, if that changed them. */
  readonly reassigned?: Slots;
  readonly cellFree?: CellFreeOutcome;
}

/** A floorplan, and the fresh trial that it descends from. */
interface Entry {
  readonly floorplan: Floorplan;
  readonly lineage: number;
  isJudged?: boolean;
}

/** The best of each lineage, so that one lucky start does not crowd out the others. */
function admit(pool: readonly Entry[], entry: Entry): Entry[] {
  return [...pool, entry]
    .sort((a, b) => a.floorplan.cost - b.floorplan.cost)
    .filter(({ lineage }, index, all) => all.findIndex((other) => other.lineage === lineage) === index)
    .slice(0, PLANNING.poolSize);
}

/** Tries many floorplans on coarse logic, breeds from the best, and judges and polishes those on finer logic. */
export class MacroPlanner implements Planner<Task, Outcome> {
  readonly #problem: Problem;
  readonly #logic: LogicProblem;
  readonly #context: PlanContext;
  readonly #cellFree: CellFreePlanner;
  readonly #lineages = new Map<Task, number>();
  readonly #toJudge: { slots: Slots; lineage: number }[] = [];
  #tried: Entry[] = [];
  #judged: Entry[] = [];
  #lastCellFree: Packing | undefined;
  #planned = 0;
  #failures = 0;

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
    const [task, lineage] = this.#choose(number);
    this.#lineages.set(task, lineage);
    return task;
  }

  learn(task: Task, { tried, judged, reassigned, cellFree }: Outcome): void {
    if (task.kind === 'cellFree') {
      if (cellFree) this.#cellFree.learn(task, cellFree);
      if (this.#cellFree.complete !== this.#lastCellFree)
        this.#queue((this.#lastCellFree = this.#cellFree.complete));
      return;
    }
    const lineage = this.#lineages.get(task) ?? 0;
    this.#lineages.delete(task);
    if (task.kind === 'explore' && !tried) this.#failures++;
    if (tried)
      this.#tried = admit(this.#tried, { floorplan: tried, lineage, isJudged: judged !== undefined });
    if (!judged) return;
    this.#judged = admit(this.#judged, { floorplan: judged, lineage });
    if (reassigned && this.#judged[0].floorplan === judged && this.#context.progress() > PLANNING.polishFrom)
      this.#toJudge.push({ slots: reassigned, lineage });
  }

  get #isStuck(): boolean {
    return this.#failures >= PLANNING.maxFailures && this.#tried.length === 0;
  }

  #queue(packing: Packing | undefined): void {
    const placed = packing?.[0].placed ?? [];
    if (placed.length === itemCount(this.#problem))
      this.#toJudge.push({ slots: placed.toSorted((a, b) => a.item - b.item), lineage: 0 });
  }

  #choose(number: number): [Task, lineage: number] {
    const { random, lanes } = this.#context;
    const progress = this.#context.progress();
    const queued = this.#toJudge.pop();
    if (queued) return [{ kind: 'judge', slots: queued.slots }, queued.lineage];
    const isLate = progress > PLANNING.polishFrom;
    const due = this.#tried.find(({ isJudged }) => !isJudged);
    if (due && (isLate || number % PLANNING.judgeEvery === 0)) {
      due.isJudged = true;
      return [{ kind: 'judge', slots: due.floorplan.slots }, due.lineage];
    }
    const parameters = this.#drawParameters();
    if (this.#judged.length > 0 && (isLate || (this.#isStuck && number % 4 === 1))) {
      const { floorplan, lineage } = this.#favourite(this.#judged);
      return [{ kind: 'polish', parameters, parent: floorplan }, lineage];
    }
    const freshShare = Math.max(PLANNING.minFreshShare, 1 - progress / PLANNING.freshUntil);
    const parent =
      this.#tried.length > 0 && random.fraction() > freshShare ? this.#favourite(this.#tried) : undefined;
    // The first trial is judged at once, so that even a short run knows its wires.
    const isJudged = this.#judged.length === 0 && (number === 1 || number > 2 * lanes);
    return [{ kind: 'explore', parameters, parent: parent?.floorplan, isJudged }, parent?.lineage ?? number];
  }

  #favourite(pool: readonly Entry[]): Entry {
    const { random } = this.#context;
    return pool[Math.floor(pool.length * random.fraction() * random.fraction())];
  }

  #drawParameters(): TrialParameters {
    const { random } = this.#context;
    const { keepToEdges } = this.#problem;
    return {
      mixed: drawMixedParameters(random, keepToEdges),
      legal: drawLegalParameters(random, keepToEdges, this.#logic.sliverWidth),
      isTight: this.#isStuck && this.#context.progress() > PLANNING.tightFrom,
    };
  }
}
