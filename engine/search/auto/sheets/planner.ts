import { compareRanks } from '../../../objective/rank.ts';
import { roundSum } from '../../../objective/cutting-merit.ts';
import type { PackedSheet } from '../../../problem/problem.ts';
import type { PlanContext, Planner } from '../../search.ts';
import { footprintOf } from '../guillotine/container.ts';
import { PARAMETERS as PATTERN_PARAMETERS } from '../patterns/parameters.ts';
import { boundsOf, type Bounds } from './bound.ts';
import { buildPlan } from './build.ts';
import { correctValues, firstValueCorrections, shelfBuilder, workPerPlan } from './builders.ts';
import { GroupPlan, type Chain } from './group-plan.ts';
import { PARAMETERS } from './parameters.ts';
import { areaOfLots, roughRankOf, totalRank } from './rank.ts';
import { areaOf, costOf, kindOf, lotsAfter, stockAfter, stockOfKind, type Shop } from './shop.ts';
import type { BuildTask, Outcome, Relaxed, Task, Window } from './tasks.ts';
import { chooseRepeats, chooseWindow, type Split } from './windows.ts';
import { COST_TOLERANCE } from './workbench.ts';

/** What a task on a window leaves with the planner. */
interface OpenWindow {
  readonly rest: readonly PackedSheet[];
  /** How often each sheet of the window is cut. */
  readonly copies: number;
  readonly restart: number;
  readonly age: number;
}

/** Keeps the best plan of each group, and shares the tasks and the stock among the groups. */
export class SheetsPlanner implements Planner<Task, Outcome> {
  readonly #shop: Shop;
  readonly #context: PlanContext;
  readonly #plans: GroupPlan[];
  readonly #valueCorrections: Float64Array;
  readonly #windows = new Map<Task, OpenWindow>();
  readonly #bounds: Bounds;
  #turn = 0;

  constructor(shop: Shop, context: PlanContext) {
    this.#shop = shop;
    this.#context = context;
    this.#plans = shop.groups.map((group) => new GroupPlan(shop, group));
    this.#valueCorrections = firstValueCorrections(shop);
    this.#takeOver(context.best()?.packing ?? []);
    // The groups with the least stock to choose from go first.
    const choiceOf = ({ group }: GroupPlan): number =>
      group.bins.reduce((sum, bin) => sum + shop.bins[bin].count * areaOf(shop.bins[bin]), 0);
    for (const plan of this.#plans.toSorted((a, b) => choiceOf(a) - choiceOf(b) || 0)) {
      const builder = shelfBuilder(shop, plan.group, context.random);
      for (const kind of plan.group.kinds)
        this.#consider(
          [plan],
          [buildPlan(shop, plan.group, stockOfKind(this.#stockFor([plan]), kind), builder)],
        );
    }
    this.#offer();
    this.#bounds = boundsOf(shop);
    for (const [index, plan] of this.#plans.entries()) plan.bound = this.#bounds.byGroup[index];
  }

  bound(): number {
    return this.#bounds.total(this.#plans.map(({ bound }) => bound));
  }

  next(): Task | undefined {
    const { random } = this.#context;
    const unfinished = this.#plans.filter((plan) => !(plan.isCostSettled && plan.isPolished));
    if (unfinished.length === 0) return undefined;
    const plan = unfinished[this.#turn++ % unfinished.length];
    const mayBuild = workPerPlan(this.#shop, plan.group) < PARAMETERS.maxBuildWork;
    if (plan.isCostSettled) return this.#tidyingTask(plan, mayBuild);
    if (mayBuild && plan.builds === 0) return this.#buildTask(plan);
    if (plan.wantsRelaxing) return this.#relaxTask(plan);
    const polishingShare =
      this.#context.progress() > PARAMETERS.polishingTime ? 1 : PARAMETERS.polishingShare;
    if (!plan.isPolished && random.fraction() < polishingShare) return this.#tidyingTask(plan, mayBuild);
    if (plan.pool.basis.length > 0 && random.fraction() < plan.diveShare) return this.#diveTask(plan);
    return mayBuild && random.fraction() < plan.buildShare ? this.#buildTask(plan) : this.#reduceTask(plan);
  }

  learn(task: Task, { plans: found, reached, relaxed }: Outcome): void {
    if (task.kind === 'build') {
      const plans = task.groups.map((group) => this.#plans[group]);
      const { restart } = plans[0];
      for (const [index, plan] of plans.entries()) plan.remember(found[index]);
      for (const sheets of found) correctValues(this.#shop, this.#valueCorrections, sheets);
      if (this.#consider(plans, found)) this.#offer();
      if (plans[0].restart > restart) plans[0].buildsWithoutGain = 0;
      return;
    }
    const plan = this.#plans[task.group];
    if (relaxed) return this.#learnRelaxed(plan, relaxed);
    if (task.kind === 'dive') {
      const { restart } = plan;
      if (found.length > 0 && this.#consider([plan], found)) this.#offer();
      if (plan.restart > restart) plan.divesWithoutGain = 0;
      return;
    }
    const window = this.#windows.get(task);
    if (!window) return;
    this.#windows.delete(task);
    if (reached) plan.remember(reached.sheets);
    const { rest, copies, age } = window;
    const isCurrent = window.restart === plan.restart;
    const sheets = found[0]?.flatMap((sheet) => new Array<PackedSheet>(copies).fill(sheet));
    const isAdopted = found.length > 0 && this.#consider([plan], [[...rest, ...sheets]]);
    if (isAdopted) this.#offer();
    if (task.kind === 'polish' && !isAdopted && found.length > 0)
      this.#transplant(plan, task, copies, sheets);
    if (task.kind === 'reduce' && reached && (isAdopted || isCurrent) && age < PARAMETERS.chainLife) {
      const { urgency } = reached;
      plan.idleChains.push({
        sheets: [...rest, ...reached.sheets],
        urgency,
        isRouted: task.isRouted,
        age: age + 1,
      });
    }
  }

  /** The plan may have changed elsewhere while a window was polished; what was gained there still counts. */
  #transplant(
    plan: GroupPlan,
    { sheets: before }: Window,
    copies: number,
    after: readonly PackedSheet[],
  ): void {
    const rest = plan.without(before, copies);
    if (rest && this.#consider([plan], [[...rest, ...after]])) this.#offer();
  }

  #learnRelaxed(plan: GroupPlan, { pool, bound, isSolved }: Relaxed): void {
    plan.pool = pool;
    plan.bound = Math.max(plan.bound, roundSum(bound));
    plan.relaxation = isSolved || ++plan.relaxTasks >= PATTERN_PARAMETERS.maxRelaxTasks ? 'done' : 'due';
  }

  /** Starts each group from its sheets in the user's plan. A sheet that mixes groups belongs to none. */
  #takeOver(start: readonly PackedSheet[]): void {
    for (const plan of start.length > 0 ? this.#plans : []) {
      const items = new Set(plan.group.lots.map(({ item }) => item));
      plan.adopt(
        start.filter(({ placed }) => placed.length > 0 && placed.every(({ item }) => items.has(item))),
      );
    }
  }

  #offer(): void {
    this.#context.offer(this.#plans.flatMap(({ sheets }) => sheets));
  }

  /** What the other groups leave. */
  #stockFor(plans: readonly GroupPlan[]): number[] {
    const others = this.#plans.flatMap((plan) => (plans.includes(plan) ? [] : plan.sheets));
    return stockAfter(
      this.#shop.bins.map(({ count }) => count),
      others,
    );
  }

  /** Adopts new sheets for these groups, if together they are better and the stock is still there. */
  #consider(plans: readonly GroupPlan[], found: readonly (readonly PackedSheet[])[]): boolean {
    if (stockAfter(this.#stockFor(plans), found.flat()).some((count) => count < 0)) return false;
    const before = totalRank(plans.map(({ rank }) => rank));
    const roughly = totalRank(
      plans.map(({ group }, index) => roughRankOf(this.#shop, group.lots, found[index])),
    );
    if (compareRanks(roughly, before) > 0) return false;
    if (compareRanks(totalRank(plans.map((plan, index) => plan.rankOf(found[index]))), before) >= 0)
      return false;
    for (const [index, plan] of plans.entries()) plan.adopt(found[index]);
    return true;
  }

  /** Mostly the kind of stock that the plan is on. */
  #drawKind({ group, sheets }: GroupPlan): readonly number[] {
    const { random } = this.#context;
    return group.kinds.length > 1 && random.below(2) === 0 ? random.pick(group.kinds) : kindOf(group, sheets);
  }

  #relaxTask(plan: GroupPlan): Task {
    plan.relaxation = 'running';
    return { kind: 'relax', group: this.#plans.indexOf(plan), pool: plan.seededPool() };
  }

  #diveTask(plan: GroupPlan): Task {
    plan.divesWithoutGain++;
    return {
      kind: 'dive',
      group: this.#plans.indexOf(plan),
      stock: stockOfKind(this.#stockFor([plan]), this.#drawKind(plan)),
      pool: plan.seededPool(),
      sheets: plan.sheets,
      costToBeat: plan.rank[0] > 0 ? Infinity : plan.stockCost,
      leastCost: plan.bound,
    };
  }

  /** Now and then, the groups that hold stock which this one could use are planned again after it. */
  #buildTask(plan: GroupPlan, mustRepeat: boolean = false): BuildTask {
    const { random } = this.#context;
    const { bins, items } = this.#shop;
    const isContested = ({ bin }: PackedSheet): boolean =>
      bins[bin].count < Infinity && plan.group.bins.includes(bin);
    const isJoint = (plan.rank[0] > 0 && plan.builds === 0) || random.below(2) === 0;
    const rivals = isJoint
      ? this.#plans.filter((other) => other !== plan && other.sheets.some(isContested))
      : [];
    random.shuffle(rivals);
    const plans = [plan, ...rivals];
    const fill =
      footprintOf(items, plan.group.lots) / plan.sheets.reduce((sum, { bin }) => sum + areaOf(bins[bin]), 1);
    const repeats = mustRepeat || plan.builds === 0 || random.fraction() < plan.repeatShare;
    plan.buildsWithoutGain++;
    return {
      kind: 'build',
      groups: plans.map((one) => this.#plans.indexOf(one)),
      kinds: plans.map((one) => this.#drawKind(one)),
      stock: this.#stockFor(plans),
      valueCorrections: this.#valueCorrections.slice(),
      work: (PARAMETERS.buildWork * Math.min(++plan.builds, 1 + plan.parts / 300)) / plans.length,
      multiple: repeats ? random.pick(plan.group.lots).count : 1,
      minFill:
        Math.min(1, fill) * (1 - random.logBetween(0.005, this.#shop.tariff.patternCost > 0 ? 0.6 : 0.15)),
    };
  }

  #reduceTask(plan: GroupPlan): Task {
    const shop = this.#shop;
    const { random } = this.#context;
    const chain: Chain = plan.idleChains.shift() ?? {
      sheets: plan.sheets,
      urgency: new Float64Array(shop.items.length),
      isRouted: this.#drawsRouted(plan),
      age: 0,
    };
    plan.reductionsWithoutGain++;
    const split = chooseWindow(shop, chain.sheets, false, random);
    const lots = lotsAfter(plan.group.lots, chain.sheets);
    const everyWaiting = lots.flatMap(({ item, count }) => new Array<number>(count).fill(item));
    random.shuffle(everyWaiting);
    const [leftOut, cost] = [plan.rank[0], plan.stockCost];
    const waiting = leftOut > 0 ? everyWaiting.slice(0, PARAMETERS.maxWaiting) : everyWaiting;
    const areaOutside =
      areaOfLots(shop, lots) - waiting.reduce((sum, item) => sum + shop.items[item].area, 0);
    const restCost = costOf(shop.bins, split.rest);
    const task: Task = {
      ...this.#windowOn(plan, split, chain.isRouted),
      kind: 'reduce',
      waiting,
      toBeat: [
        leftOut > 0 ? Math.max(leftOut - areaOutside, Number.MIN_VALUE) : 0,
        cost - restCost - cost * COST_TOLERANCE,
      ],
      leastCost: waiting.length < everyWaiting.length ? Infinity : plan.bound - restCost,
      urgency: chain.urgency,
    };
    this.#windows.set(task, { rest: split.rest, copies: 1, restart: plan.restart, age: chain.age });
    return task;
  }

  /** For less work at the same cost: builds for few patterns, or polishes single sheets or repeated ones. */
  #tidyingTask(plan: GroupPlan, mayBuild: boolean): Task {
    const shop = this.#shop;
    const { random } = this.#context;
    plan.polishesWithoutGain++;
    const buildShare = plan.repeatShare * (shop.tariff.patternCost > 0 ? 1 : 0.4);
    if (mayBuild && (random.fraction() < buildShare || (plan.group.kinds.length > 1 && plan.builds < 2)))
      return this.#buildTask(plan, true);
    const split = chooseRepeats(shop, plan.sheets, random) ?? chooseWindow(shop, plan.sheets, true, random);
    const task: Task = { ...this.#windowOn(plan, split, this.#drawsRouted(plan)), kind: 'polish' };
    this.#windows.set(task, { rest: split.rest, copies: split.copies, restart: plan.restart, age: 0 });
    return task;
  }

  /** A router's job is worked on both kinds of board: guillotine patterns are quicker to search, and suit it too. */
  #drawsRouted({ sheets, group }: GroupPlan): boolean {
    const isSparse = sheets.every(({ placed }) => placed.length <= PARAMETERS.maxRoutedParts);
    return group.isRouted && isSparse && this.#context.random.below(3) > 0;
  }

  #windowOn(plan: GroupPlan, { chosen, rest, copies }: Split, isRouted: boolean): Window {
    const kind = kindOf(plan.group, [...chosen, ...rest]);
    const stock = stockOfKind(stockAfter(this.#stockFor([plan]), rest), kind).map((count) =>
      Math.floor(count / copies),
    );
    return { group: this.#plans.indexOf(plan), sheets: chosen, waiting: [], stock, isRouted };
  }
}
