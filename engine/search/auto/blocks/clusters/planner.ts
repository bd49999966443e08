import { ROTATIONS, type Size } from '../../../../model/orientation.ts';
import { containerRank } from '../../../../objective/container-rank.ts';
import {
  allRectangles,
  itemCount,
  leastSides,
  singleSheet,
  totalFootprint,
} from '../../../../problem/measure.ts';
import type { Problem } from '../../../../problem/problem.ts';
import type { PlanContext, Planner } from '../../../search.ts';
import { unflatten, type Attempt } from '../attempt.ts';
import { CLUSTERS, clusterWeights, PRICING } from '../parameters.ts';
import type { BlockPlanner } from '../planner.ts';
import type { Assembly } from './assembly.ts';
import type { Cluster } from './cluster.ts';
import { Cover } from './cover.ts';
import type { Pricing } from './pricing.ts';

export type ClusterTask = Pricing | Assembly;

/** Whether the job is large enough for its clusters to pack well, and has few enough kinds for a linear program. */
export function suitsClusters(problem: Problem, effort: number = Infinity): boolean {
  const { target, items, obstacles } = problem;
  if (target.kind === 'outline' || obstacles.length > 0 || allRectangles(problem)) return false;
  if (effort < CLUSTERS.minTasks + CLUSTERS.minTasksPerItem * items.length) return false;
  const minParts = Math.max(CLUSTERS.minParts, CLUSTERS.minMeanCopies * items.length);
  return items.length <= CLUSTERS.maxItems && itemCount(problem) >= minParts;
}

/**
 * Shares the budget with the attempts. Its own part is column generation in ever longer rounds. Each looks for
 * clusters, dives to whole numbers of them while it looks for more among the parts that remain, and has the result
 * assembled. The attempts take that up as a draft.
 */
export class ClusterPlanner implements Planner<Attempt | ClusterTask, Float64Array | Cluster[]> {
  readonly #problem: Problem;
  readonly #context: PlanContext;
  readonly #attempts: BlockPlanner;
  readonly #cover: Cover;
  readonly #tasks = this.#rounds();
  /** On the size of a cluster. */
  readonly #limit: Size;
  /** That of the best assembly. */
  #measure: number | undefined;
  #work = 0;
  #planned = 0;

  constructor(problem: Problem, context: PlanContext, attempts: BlockPlanner) {
    const { target, items } = problem;
    const [least, footprint] = [leastSides(problem), totalFootprint(problem)];
    const width = target.kind === 'strip' ? target.width : Math.sqrt(footprint);
    this.#problem = problem;
    this.#context = context;
    this.#attempts = attempts;
    this.#cover = new Cover(items);
    this.#limit = {
      width: Math.max(least.width, Math.floor(CLUSTERS.maxShareOfSide * width)),
      height: Math.max(least.height, Math.floor((CLUSTERS.maxShareOfSide * footprint) / width)),
    };
  }

  next(): Attempt | ClusterTask {
    if (this.#planned++ < CLUSTERS.headStart) return this.#attempts.next();
    const isAhead = (this.#measure ?? 0) <= CLUSTERS.nearlyBest * this.#bestMeasure;
    const share =
      this.#measure === undefined
        ? CLUSTERS.firstShare
        : isAhead
          ? CLUSTERS.leadingShare
          : CLUSTERS.trailingShare;
    const isDue = this.#work < share * (this.#work + this.#attempts.work);
    return isDue ? this.#tasks.next().value : this.#attempts.next();
  }

  learn(task: Attempt | ClusterTask, outcome: Float64Array | Cluster[]): void {
    if (Array.isArray(outcome)) return this.#cover.add(outcome);
    if ('container' in task) return this.#attempts.learn(task, outcome);
    const placed = unflatten(outcome);
    this.#measure = Math.min(this.#measure ?? Infinity, containerRank(this.#problem, singleSheet(placed))[1]);
    this.#attempts.adopt(placed);
  }

  get #bestMeasure(): number {
    return this.#context.best()?.rank[1] ?? Infinity;
  }

  *#rounds(): Generator<ClusterTask, never> {
    const cover = this.#cover;
    const isEarly = (): boolean => this.#context.progress() < CLUSTERS.lastPricingAt;
    for (let pricings = Math.max(CLUSTERS.firstPricings, this.#problem.items.length); ;) {
      for (let count = 0; count < pricings && isEarly(); count++) yield this.#pricing();
      for (cover.fix(); !cover.isComplete; cover.fix()) yield this.#pricing();
      const lots = cover.fixed;
      const steps = Math.ceil(
        pricings * (isEarly() ? CLUSTERS.earlyStepsPerPricing : CLUSTERS.stepsPerPricing),
      );
      cover.reopen();
      this.#work += steps * CLUSTERS.workPerStep;
      yield { lots, steps, toBeat: this.#bestMeasure };
      if (isEarly()) pricings = Math.min(2 * pricings, CLUSTERS.maxPricings);
    }
  }

  #pricing(): Pricing {
    const { random } = this.#context;
    const { demands, worths, uses } = this.#cover;
    let sum = 0;
    const sums = this.#problem.items.map(
      ({ footprint }, item) => (sum += Math.sqrt(demands[item] * footprint)),
    );
    const draw = random.fraction() * sum;
    const focus = sums.findIndex((upTo) => upTo > draw);
    const inUse = uses
      .map(({ cluster }) => cluster)
      .filter(({ placed }) => placed.some(({ item }) => item === focus));
    random.shuffle(inUse);
    const breadth = Math.round(random.logBetween(...PRICING.breadth));
    this.#work += breadth * PRICING.runs * CLUSTERS.workPerPlace;
    return {
      counts: [...demands],
      worths,
      focus,
      inUse,
      limit: this.#limit,
      rotation: random.pick(ROTATIONS),
      weights: clusterWeights(random),
      breadth,
    };
  }
}
