import type { Size } from '../../../model/orientation.ts';
import { compareRanks, type Rank } from '../../../objective/rank.ts';
import { itemCount, singleSheet, totalFootprint } from '../../../problem/measure.ts';
import type { PlacedItem, Problem } from '../../../problem/problem.ts';
import type { PlanContext, Planner } from '../../search.ts';
import { DensePlanner, wasteOf, type DenseOutcome, type DenseTask } from './dense.ts';
import { dieAround, drawDie } from './dies.ts';
import {
  DENSE_UNTIL,
  LAST_RESORT_FROM,
  MAX_FIRST_SHARE,
  MAX_PREVIEW_SHARE,
  MIN_SWEEPS_PER_LANE,
  NEGLIGIBLE_WASTE,
  PATIENCE,
  REHEATED_PHASE,
  REHEATED_SHARE,
  SETTLING_PRESSURE,
} from './parameters.ts';
import { Pace } from './pace.ts';
import { isPulled, rank, wireWeightOf } from './rank.ts';
import { sweepsPerTask, type AnnealTask, type Run } from './run.ts';
import { Schedule, type Budget } from './schedule.ts';

export type Task = { readonly dense: DenseTask } | (AnnealTask & { readonly lane: number });
export type Outcome = DenseOutcome | Run;

const FRESH = { stage: 'cool', phase: 0, pressure: 1, patience: PATIENCE, sweeps: 0 } as const;

interface Lane {
  readonly schedule: Schedule;
  run?: Run;
  isBusy?: boolean;
  /** How the run before this one ended. */
  hasFailed?: boolean;
}

/** Keeps one run going in each lane, and gives the dense search its share of the tasks. */
export class FloorplanPlanner implements Planner<Task, Outcome> {
  readonly #problem: Problem;
  readonly #context: PlanContext;
  readonly #dense: DensePlanner;
  readonly #pace: Pace;
  readonly #lanes: Lane[] = [];
  readonly #allItems: number[];
  readonly #sweepsPerTask: number;
  readonly #isPulled: boolean;
  /** Whether the best layout is the user's, and no run has continued from it yet. */
  #isSupplied: boolean;
  /** The best layout that annealing has made. Its die, unlike a dense one's, is a guide for the next runs. */
  #annealed: { die: Size; rank: Rank } | undefined;
  #planned = 0;
  #plannedDense = 0;

  constructor(problem: Problem, context: PlanContext) {
    this.#problem = problem;
    this.#context = context;
    this.#isPulled = isPulled(problem);
    this.#isSupplied = context.best() !== undefined;
    this.#dense = new DensePlanner(problem, context);
    this.#pace = new Pace(context);
    this.#allItems = problem.items.flatMap(({ count }, item) => Array<number>(count).fill(item));
    this.#sweepsPerTask = sweepsPerTask(problem, itemCount(problem));
  }

  next(): Task | undefined {
    const best = this.#context.best();
    if (best && !this.#isPulled && wasteOf(this.#problem, best.packing) < NEGLIGIBLE_WASTE) return undefined;
    const share = this.#denseShare;
    const isDenseDue = share > 0 && this.#plannedDense <= share * this.#planned;
    const task = isDenseDue ? (this.#denseTask() ?? this.#annealTask()) : this.#annealTask();
    if (task) this.#planned++;
    return task;
  }

  learn(task: Task, outcome: Outcome): void {
    this.#pace.countTask();
    if ('dense' in task && 'outcome' in outcome) {
      this.#dense.learn(task.dense, outcome);
    } else if ('lane' in task && 'stage' in outcome) {
      const lane = this.#lanes[task.lane];
      if (task.run.stage !== 'polish' && ['polish', 'done'].includes(outcome.stage)) this.#weigh(outcome);
      lane.isBusy = false;
      lane.hasFailed = outcome.stage === 'failed';
      const isOutdone = this.#areaOf(outcome.items) < this.#areaOf(this.#bestItems) * (1 - 1e-12);
      lane.run = lane.hasFailed || isOutdone || outcome.stage === 'done' ? undefined : outcome;
    }
  }

  get #best(): readonly PlacedItem[] {
    return this.#context.best()?.packing[0].placed ?? [];
  }

  get #bestItems(): number[] {
    return this.#best.map(({ item }) => item);
  }

  get #isAllPlaced(): boolean {
    return this.#best.length === this.#allItems.length;
  }

  get #denseShare(): number {
    if (!this.#context.best()) return 1;
    // Without wires the annealer only packs, which suits what is bound or soft as well as the dense search does.
    if (!this.#isPulled) return 0.5;
    if (this.#problem.target.kind !== 'outline') return Math.max(0, 0.9 - 15 * wireWeightOf(this.#problem));
    return this.#isAllPlaced || this.#context.progress() > DENSE_UNTIL ? 0 : 0.5;
  }

  /** The sweeps that one lane can make in the whole budget, at the pace so far. */
  get #sweepsPerLane(): number {
    return (
      (this.#pace.tasks * (1 - Math.min(this.#denseShare, 0.9)) * this.#sweepsPerTask) / this.#lanes.length
    );
  }

  #areaOf(items: readonly number[]): number {
    return items.reduce((sum, item) => sum + this.#problem.items[item].area, 0);
  }

  #weigh({ placed = [] }: Run): void {
    const found = { die: dieAround(this.#problem, placed), rank: rank(this.#problem, singleSheet(placed)) };
    if (!this.#annealed || compareRanks(found.rank, this.#annealed.rank) < 0) this.#annealed = found;
  }

  #denseTask(): Task | undefined {
    const dense = this.#dense.next();
    if (dense === undefined) return undefined;
    this.#plannedDense++;
    return { dense };
  }

  #idleLane(): Lane | undefined {
    const lanes = this.#lanes;
    const idle = lanes.find(({ isBusy }) => !isBusy);
    if (idle || lanes.length >= this.#context.lanes) return idle;
    const sweepsEach = (this.#sweepsPerLane * lanes.length) / (lanes.length + 1);
    const countsSteps = this.#context.effort !== undefined;
    if (countsSteps && lanes.length > 0 && sweepsEach < MIN_SWEEPS_PER_LANE) return undefined;
    lanes.push({
      schedule: new Schedule(this.#allItems.length, lanes.length === 1 ? MAX_PREVIEW_SHARE : MAX_FIRST_SHARE),
    });
    return lanes.at(-1);
  }

  #annealTask(): Task | undefined {
    const lane = this.#idleLane();
    if (!lane) return undefined;
    const budget = { progress: this.#context.progress(), sweeps: this.#sweepsPerLane };
    const isLastResort =
      this.#isPulled && lane === this.#lanes[0] && !this.#annealed && budget.progress > LAST_RESORT_FROM;
    const maySettle = lane.run?.stage === 'settle' && lane.run.pressure < SETTLING_PRESSURE;
    if (isLastResort && !maySettle && lane.run?.stage !== 'polish')
      lane.run = this.#fromBest({ stage: 'polish' });
    const run = (lane.run ??= this.#startRun(lane, budget));
    if (!run) return undefined;
    lane.isBusy = true;
    return { lane: this.#lanes.indexOf(lane), run, length: lane.schedule.pace(run, budget) };
  }

  #fromBest(state: Partial<Run>): Run | undefined {
    const placed = this.#best;
    if (placed.length === 0) return undefined;
    return { ...FRESH, ...state, items: this.#bestItems, die: dieAround(this.#problem, placed), placed };
  }

  #startRun({ schedule, hasFailed }: Lane, budget: Budget): Run | undefined {
    const problem = this.#problem;
    const { random } = this.#context;
    // A layout that annealing did not make, or has no time to remake, can still gain by moves without overlap.
    const shouldPolish =
      this.#isSupplied ||
      hasFailed ||
      (this.#annealed && schedule.isSpent(budget)) ||
      (schedule.hasBegun && random.fraction() < this.#denseShare);
    this.#isSupplied = false;
    const polishing = shouldPolish && this.#isPulled && this.#fromBest({ stage: 'polish' });
    if (polishing) return polishing;

    const isChoosing = !this.#isAllPlaced && budget.progress < DENSE_UNTIL - 0.05;
    schedule.begin(budget, isChoosing ? DENSE_UNTIL : 1);
    if (schedule.isAtFullLength && random.fraction() < REHEATED_SHARE && this.#best.length > 0)
      return this.#fromBest({ phase: REHEATED_PHASE });

    const { target } = problem;
    const mayAllFit = target.kind !== 'outline' || totalFootprint(problem) <= target.width * target.height;
    const items = this.#isAllPlaced || (isChoosing && mayAllFit) ? this.#allItems : this.#bestItems;
    if (items.length === 0) return undefined;
    return { ...FRESH, items, die: drawDie(problem, this.#annealed?.die, schedule.isLast ? 0.2 : 1, random) };
  }
}
