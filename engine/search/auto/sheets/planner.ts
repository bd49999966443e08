import { totalMerit } from '../../../objective/cutting-merit.ts';
import { compareRanks } from '../../../objective/rank.ts';
import type { PackedSheet } from '../../../problem/problem.ts';
import type { PlanContext, Planner } from '../../search.ts';
import { boundsOf } from './bound.ts';
import { buildPlan } from './build.ts';
import { correctPremiums, firstPremiums, shelfBuilder, workPerPlan } from './builders.ts';
import { GroupPlan, type Chain } from './group-plan.ts';
import { areaOfLots, roughRankOf } from './rank.ts';
import { areaOf, costOf, lotsAfter, stockAfter, type Shop } from './shop.ts';
import type { BuildTask, Outcome, Task, Window } from './tasks.ts';
import { chooseWindow } from './windows.ts';
import { COST_TOLERANCE } from './workbench.ts';

const BUILD_WORK = 2e6;
/** A group that takes more than this for the narrowest beam is only ever rearranged. */
const MOST_BUILD_WORK = 2e8;
/** From this share of the budget on, a plan that is not yet tidy is polished first. */
const POLISHING_TIME = 0.92;
const MOST_WAITING = 200;
const MOST_ROUTED_PARTS = 150;
const LEAST_BUILD_SHARE = 0.08;
/** After so many tasks without success, a chain starts again from the best plan. */
const CHAIN_LIFE = 60;

/** What a task on a window leaves with the planner. */
interface Errand {
  readonly rest: readonly PackedSheet[];
  readonly era: number;
  readonly age: number;
}

/** Keeps the best plan of each group, and shares the tasks and the stock among the groups. */
export class SheetsPlanner implements Planner<Task, Outcome> {
  readonly #shop: Shop;
  readonly #context: PlanContext;
  readonly #plans: GroupPlan[];
  readonly #premiums: Float64Array;
  readonly #errands = new Map<Task, Errand>();
  readonly #bound: number;
  #turn = 0;

  constructor(shop: Shop, context: PlanContext) {
    this.#shop = shop;
    this.#context = context;
    this.#plans = shop.groups.map((group) => new GroupPlan(shop, group));
    this.#premiums = firstPremiums(shop);
    this.#takeOver(context.best()?.packing ?? []);
    // The groups with the least stock to choose from go first.
    const choiceOf = ({ group }: GroupPlan): number =>
      group.bins.reduce((sum, bin) => sum + shop.bins[bin].count * areaOf(shop.bins[bin]), 0);
    for (const plan of this.#plans.toSorted((a, b) => choiceOf(a) - choiceOf(b) || 0)) {
      this.#consider(
        [plan],
        [buildPlan(shop, plan.group, this.#stockFor([plan]), shelfBuilder(shop, plan.group, context.random))],
      );
    }
    this.#offer();
    const { byGroup, total } = boundsOf(shop);
    for (const [index, plan] of this.#plans.entries()) plan.bound = byGroup[index];
    this.#bound = total;
  }

  bound(): number {
    return this.#bound;
  }

  next(): Task | undefined {
    const { random } = this.#context;
    const unfinished = this.#plans.filter((plan) => !(plan.isCostSettled && plan.isPolished));
    if (unfinished.length === 0) return undefined;
    const plan = unfinished[this.#turn++ % unfinished.length];
    const polishingShare = this.#context.progress() > POLISHING_TIME ? 1 : 0.04;
    const mayBuild = workPerPlan(this.#shop, plan.group) < MOST_BUILD_WORK;
    if (plan.isCostSettled) return this.#polishTask(plan);
    if (mayBuild && plan.builds === 0) return this.#buildTask(plan);
    if (!plan.isPolished && random.fraction() < polishingShare) return this.#polishTask(plan);
    // Large plans gain most from building, small ones from rearranging.
    const buildShare = Math.max(
      LEAST_BUILD_SHARE,
      Math.min(0.9, plan.parts / 300 / (1 + plan.vainBuilds / 8)),
    );
    return mayBuild && random.fraction() < buildShare ? this.#buildTask(plan) : this.#reduceTask(plan);
  }

  learn(task: Task, { plans: found, reached }: Outcome): void {
    if (task.kind === 'build') {
      const plans = task.groups.map((group) => this.#plans[group]);
      const { era } = plans[0];
      for (const sheets of found) correctPremiums(this.#shop, this.#premiums, sheets);
      if (this.#consider(plans, found)) this.#offer();
      if (plans[0].era > era) plans[0].vainBuilds = 0;
      return;
    }
    const plan = this.#plans[task.group];
    const errand = this.#errands.get(task);
    if (!errand) return;
    this.#errands.delete(task);
    const isCurrent = errand.era === plan.era;
    const isAdopted = found.length > 0 && this.#consider([plan], [[...errand.rest, ...found[0]]]);
    if (isAdopted) this.#offer();
    if (reached && (isAdopted || isCurrent) && errand.age < CHAIN_LIFE) {
      const sheets = [...errand.rest, ...reached.sheets];
      plan.idleChains.push({
        sheets,
        urgency: reached.urgency,
        isRouted: task.isRouted,
        age: errand.age + 1,
      });
    }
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
    const { length } = plans[0].rank;
    const before = totalMerit(
      plans.map(({ rank }) => rank),
      length,
    );
    const roughly = totalMerit(
      plans.map(({ group }, index) => roughRankOf(this.#shop, group.lots, found[index])),
      2,
    );
    if (compareRanks(roughly, before) > 0) return false;
    if (
      compareRanks(
        totalMerit(
          plans.map((plan, index) => plan.rankOf(found[index])),
          length,
        ),
        before,
      ) >= 0
    )
      return false;
    for (const [index, plan] of plans.entries()) plan.adopt(found[index]);
    return true;
  }

  /** Now and then, the groups that hold stock which this one could use are planned again after it. */
  #buildTask(plan: GroupPlan): BuildTask {
    const { random } = this.#context;
    const isContested = ({ bin }: PackedSheet): boolean =>
      this.#shop.bins[bin].count < Infinity && plan.group.bins.includes(bin);
    const isJoint = (plan.rank[0] > 0 && plan.builds === 0) || random.below(2) === 0;
    const rivals = isJoint
      ? this.#plans.filter((other) => other !== plan && other.sheets.some(isContested))
      : [];
    random.shuffle(rivals);
    const plans = [plan, ...rivals];
    plan.vainBuilds++;
    return {
      kind: 'build',
      groups: plans.map((one) => this.#plans.indexOf(one)),
      stock: this.#stockFor(plans),
      premiums: this.#premiums.slice(),
      work: (BUILD_WORK * Math.min(++plan.builds, 1 + plan.parts / 300)) / plans.length,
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
    plan.vainReductions++;
    const { window, rest } = this.#windowOn(plan, chain.sheets, chain.isRouted, false);
    const lots = lotsAfter(plan.group.lots, chain.sheets);
    const everyWaiting = lots.flatMap(({ item, count }) => new Array<number>(count).fill(item));
    random.shuffle(everyWaiting);
    const [leftOut, cost] = plan.rank;
    const waiting = leftOut > 0 ? everyWaiting.slice(0, MOST_WAITING) : everyWaiting;
    const areaOutside =
      areaOfLots(shop, lots) - waiting.reduce((sum, item) => sum + shop.items[item].area, 0);
    const restCost = costOf(shop.bins, rest);
    const task: Task = {
      ...window,
      kind: 'reduce',
      waiting,
      toBeat: [
        leftOut > 0 ? Math.max(leftOut - areaOutside, Number.MIN_VALUE) : 0,
        cost - restCost - cost * COST_TOLERANCE,
      ],
      leastCost: waiting.length < everyWaiting.length ? Infinity : plan.bound - restCost,
      urgency: chain.urgency,
    };
    this.#errands.set(task, { rest, era: plan.era, age: chain.age });
    return task;
  }

  #polishTask(plan: GroupPlan): Task {
    plan.vainPolishes++;
    const { window, rest } = this.#windowOn(plan, plan.sheets, this.#drawsRouted(plan), true);
    const task: Task = { ...window, kind: 'polish' };
    this.#errands.set(task, { rest, era: plan.era, age: 0 });
    return task;
  }

  /** A router's job is worked on both kinds of board: guillotine patterns are quicker to search, and suit it too. */
  #drawsRouted({ sheets }: GroupPlan): boolean {
    const isSparse = sheets.every(({ placed }) => placed.length <= MOST_ROUTED_PARTS);
    return this.#shop.isRouted && isSparse && this.#context.random.below(3) > 0;
  }

  #windowOn(
    plan: GroupPlan,
    sheets: readonly PackedSheet[],
    isRouted: boolean,
    sparesRepeats: boolean,
  ): { window: Window; rest: PackedSheet[] } {
    const { chosen, rest } = chooseWindow(this.#shop, sheets, sparesRepeats, this.#context.random);
    const stock = stockAfter(this.#stockFor([plan]), rest).map((count, bin) =>
      plan.group.bins.includes(bin) ? count : 0,
    );
    return {
      window: { group: this.#plans.indexOf(plan), sheets: chosen, waiting: [], stock, isRouted },
      rest,
    };
  }
}
