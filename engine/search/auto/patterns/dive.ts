import { greatestCommonDivisor, isExact, fromTicks, toTicks } from '../../../model/length.ts';
import type { PackedSheet } from '../../../problem/problem.ts';
import type { SolveContext } from '../../search.ts';
import { reduce } from '../sheets/reduce.ts';
import { costOf, lotsAfter, stockAfter, type Group, type Shop } from '../sheets/shop.ts';
import { tidySheet } from '../sheets/sound-sheet.ts';
import type { DiveTask, Outcome } from '../sheets/tasks.ts';
import { COST_TOLERANCE } from '../sheets/workbench.ts';
import { Master, type Column } from './master.ts';
import { PARAMETERS, type Descent } from './parameters.ts';
import type { Pricer } from './pricer.ts';

/** In the master's costs, and in uses of a pattern. */
const SLACK = 1e-5;
const WHOLE = 1e-3;

/** The least by which two plans can differ in cost. */
function costStep({ bins }: Shop, group: Group): number {
  const costs = group.bins.map((bin) => bins[bin].cost);
  const isWhole = costs.every((cost) => isExact(cost) && Number.isSafeInteger(toTicks(cost)));
  return isWhole ? fromTicks(costs.map((cost) => toTicks(cost)).reduce(greatestCommonDivisor, 0)) : 0;
}

/** Rounds the relaxation up one pattern at a time, prices again, and backs out where the cost passes the target. */
class Dive {
  best: PackedSheet[] | undefined;
  /** The dead end that left the least, with its sheets in the order taken. */
  deepest: PackedSheet[] = [];
  readonly #shop: Shop;
  readonly #group: Group;
  readonly #pricer: Pricer;
  readonly #task: DiveTask;
  readonly #context: SolveContext;
  readonly #master: Master;
  readonly #step: number;
  readonly #maxWork: number;
  readonly #taken: PackedSheet[] = [];
  readonly #barred: Column[] = [];
  readonly #passedOver = new Set<Column>();
  #spent = 0;
  /** In real cost: the most that a plan may cost to be of use. */
  #target: number;
  #pricesExactly = true;
  #descent: Descent;

  constructor(shop: Shop, pricer: Pricer, task: DiveTask, context: SolveContext) {
    [this.#shop, this.#pricer, this.#task, this.#context] = [shop, pricer, task, context];
    const group = (this.#group = shop.groups[task.group]);
    this.#master = new Master(shop, group, task.stock, task.pool);
    this.#descent = this.#drawDescent();
    this.#step = costStep(shop, group);
    this.#target = this.#below(task.costToBeat);
    this.#maxWork = PARAMETERS.diveWork[group.linear ? 'bars' : 'sheets'];
  }

  run(): void {
    const master = this.#master;
    const { random } = this.#context;
    if (!this.#isWithinTarget()) return;
    master.save(0);
    const isMixed = new Set(this.#group.bins.map((bin) => this.#shop.bins[bin].cost)).size > 1;
    const mendingShare =
      this.#group.linear && !isMixed ? 0 : PARAMETERS.mendingShare[isMixed ? 'mixed' : 'single'];
    for (let round = 0; round < PARAMETERS.maxDescents && !this.#isOver; round++) {
      this.#descent = this.#drawDescent();
      master.restore(0);
      this.#holdSheetCount('neither');
      if (random.fraction() < mendingShare) this.#keepMostOf(this.best ?? this.#task.sheets);
      if (isMixed) this.#holdSheetCount(random.below(2) === 0 ? 'most' : 'least');
      if (this.#isWithinTarget()) {
        const heldBack = random.pick(PARAMETERS.heldBack);
        for (const { column, times } of master.uses())
          this.#take(column.sheet, Math.floor(times + WHOLE) - heldBack);
        this.#explore(1, this.#descent.discrepancies);
      }
      for (const sheet of this.#taken.splice(0)) master.take(sheet, -1);
      for (const column of this.#barred.splice(0)) master.setBarred(column, false);
      this.#spent = 0;
    }
  }

  #drawDescent(): Descent {
    return this.#context.random.pick(PARAMETERS.descents[this.#group.linear ? 'bars' : 'sheets']);
  }

  /** Rounds the number of sheets in the present solution down or up, or sets it free. Leaves the master solved. */
  #holdSheetCount(side: 'most' | 'least' | 'neither'): void {
    const master = this.#master;
    const sheets = master.uses().reduce((sum, { times }) => sum + times, 0);
    master.holdSheetCount(side === 'most' ? Math.floor(sheets + WHOLE) : Math.ceil(sheets - WHOLE), side);
    master.update();
    master.solve();
  }

  /** Takes a plan's sheets, except those that the duals find most wasteful and a few others. */
  #keepMostOf(sheets: readonly PackedSheet[]): void {
    const master = this.#master;
    const { random } = this.#context;
    const losses = new Map([...new Set(sheets)].map((sheet) => [sheet, master.lossOf(sheet)]));
    const [wasteful, others] = [0, 1].map(() => Math.round(random.logBetween(...PARAMETERS.mendedSheets)));
    const kept = sheets
      .map((sheet) => ({ sheet, key: (losses.get(sheet) ?? 0) * random.between(0.2, 1) }))
      .sort((a, b) => b.key - a.key)
      .slice(wasteful);
    random.shuffle(kept);
    for (const { sheet } of kept.slice(others)) this.#take(sheet, 1);
    master.update();
    master.solve();
  }

  #below(cost: number): number {
    return cost - Math.max(this.#step, 2 * SLACK * this.#master.unitCost);
  }

  get #isOver(): boolean {
    // The first descent may run on, since a dive that never reaches the bottom is wasted.
    const allowed = this.#maxWork * (this.best || this.deepest.length > 0 ? 1 : 8);
    return (
      this.#master.work > allowed ||
      this.#target < this.#task.leastCost - SLACK * this.#master.unitCost ||
      this.#context.stopped()
    );
  }

  #take(pattern: PackedSheet, copies: number): void {
    const master = this.#master;
    let sheet = pattern;
    for (let copy = 0; copy < copies && master.stock[sheet.bin] > 0; copy++) {
      sheet = master.withinDemands(sheet);
      if (sheet.placed.length === 0) return;
      master.take(sheet, 1);
      this.#taken.push(sheet);
      this.#spent += this.#shop.bins[sheet.bin].cost;
    }
  }

  /** False if the node is a dead end at once, which costs its parent no discrepancy. */
  #explore(depth: number, discrepancies: number): boolean {
    const master = this.#master;
    const [taken, barred, spent] = [this.#taken.length, this.#barred.length, this.#spent];
    if (master.demands.every((demand) => demand === 0)) {
      if (spent <= this.#target + SLACK * master.unitCost)
        [this.best, this.#target] = [[...this.#taken], this.#below(spent)];
      return true;
    }
    master.update();
    const choices = this.#isWithinTarget()
      ? this.#choices().slice(0, discrepancies + 1 + this.#descent.retries)
      : [];
    if (choices.length === 0 && taken > this.deepest.length) this.deepest = [...this.#taken];
    const isSaved = choices.length > 1 && depth < PARAMETERS.maxSavedDepth;
    if (isSaved) master.save(depth);
    let left = discrepancies;
    for (const [index, choice] of choices.entries()) {
      if (left < 0 || spent > this.#target + SLACK * master.unitCost || this.#isOver) break;
      if (isSaved && index > 0) master.restore(depth);
      for (const { column, copies } of choice) this.#take(column.sheet, copies);
      if (this.#taken.length > taken && this.#explore(depth + 1, left)) left--;
      for (const sheet of this.#taken.splice(taken)) master.take(sheet, -1);
      this.#spent = spent;
      this.#passedOver.add(choice[0].column);
    }
    for (const [{ column }] of choices) this.#passedOver.delete(column);
    for (const column of this.#barred.splice(barred)) master.setBarred(column, false);
    return choices.length > 0;
  }

  /** The patterns nearest to a further whole use, one by one; or all at once if the solution is whole. */
  #choices(): { column: Column; copies: number }[][] {
    const { random } = this.#context;
    const { noise, crowding } = this.#descent;
    const uses = this.#master.uses().map(({ column, times }) => {
      const copies = Math.ceil(times - WHOLE);
      return {
        column,
        copies,
        shortfall: copies - times,
        key: copies - times + noise * random.fraction() + crowding * column.sheet.placed.length,
      };
    });
    const broken = uses.filter(({ shortfall }) => shortfall > WHOLE);
    if (broken.length === 0) return uses.length > 0 ? [uses] : [];
    return broken
      .filter(({ column }) => !this.#passedOver.has(column))
      .sort((a, b) => a.key - b.key)
      .map((use) => [use]);
  }

  /** Solves the master without patterns that hold more of a part than is still needed. */
  #solveProperly(): number {
    const master = this.#master;
    const isImproper = ({ rows, counts, sheet }: Column): boolean =>
      master.stock[sheet.bin] <= 0 ||
      rows.some((row, at) => master.demands[row] > 0 && counts[at] > master.demands[row]);
    for (;;) {
      const cost = master.solve();
      const improper = master
        .uses()
        .filter(({ column }) => isImproper(column) && !this.#barred.includes(column));
      if (improper.length === 0) return cost;
      for (const { column } of improper) {
        master.setBarred(column, true);
        this.#barred.push(column);
        const sheet = master.withinDemands(column.sheet);
        if (sheet.placed.length > 0) master.add(sheet);
      }
    }
  }

  #isWithinTarget(): boolean {
    const [master, group, pricer] = [this.#master, this.#group, this.#pricer];
    const allowed = (this.#target - this.#spent) / master.unitCost + SLACK;
    const [fewRounds, manyRounds] = this.#descent.rounds;
    const terms = {
      maxWork: PARAMETERS[group.linear ? 'maxPricingWork' : 'maxDivePricingWork'],
      keepsSurplus: false,
    };
    if (allowed < 0) return false;
    for (let round = 0; ; round++) {
      const isWithin = this.#solveProperly() <= allowed;
      if (round >= (isWithin ? fewRounds : manyRounds) || this.#context.stopped()) return isWithin;
      let added = 0;
      if (this.#pricesExactly) {
        const priced = master.price((bin, pricing) => {
          const found = pricer.exactly(group, bin, pricing, false);
          if (found.work >= pricing.maxWork && !group.linear) this.#pricesExactly = false;
          return found;
        }, terms);
        if (!isWithin && (priced.bound?.() ?? 0) > allowed * master.unitCost) return false;
        if (priced.bound && priced.found === 0) return isWithin;
        added = priced.added;
      }
      if (added === 0 && !group.linear)
        added = master.price(
          (bin, pricing) => pricer.roughly(group, bin, pricing, this.#context),
          terms,
        ).added;
      if (added === 0) return isWithin;
    }
  }
}

/** Ruin and recreate on the last sheets of a dead end, with the parts that it left. */
function finish(
  shop: Shop,
  task: DiveTask,
  sheets: readonly PackedSheet[],
  context: SolveContext,
): PackedSheet[] | undefined {
  const { lots } = shop.groups[task.group];
  const waiting = lotsAfter(lots, sheets).flatMap(({ item, count }) => new Array<number>(count).fill(item));
  const [fewest, most] = PARAMETERS.tailParts;
  if (waiting.length === 0 || waiting.length > 2 * most || task.costToBeat === Infinity) return undefined;
  let kept = sheets.length;
  for (let wanted = context.random.logBetween(fewest, most); kept > 0 && wanted > 0;)
    wanted -= sheets[--kept].placed.length;
  const rest = sheets.slice(0, kept);
  const restCost = costOf(shop.bins, rest);
  const { plans } = reduce(
    shop,
    {
      kind: 'reduce',
      group: task.group,
      sheets: sheets.slice(kept),
      waiting,
      stock: stockAfter(task.stock, rest),
      isRouted: false,
      toBeat: [0, task.costToBeat * (1 - COST_TOLERANCE) - restCost],
      leastCost: task.leastCost - restCost,
      urgency: new Float64Array(shop.items.length),
    },
    context,
  );
  return plans.length > 0 ? [...rest, ...plans[0]] : undefined;
}

/** Looks for a whole plan that costs less than `costToBeat`, by diving with limited discrepancy. */
export function dive(shop: Shop, pricer: Pricer, task: DiveTask, context: SolveContext): Outcome {
  const search = new Dive(shop, pricer, task, context);
  search.run();
  const found =
    search.best ?? (shop.groups[task.group].linear ? undefined : finish(shop, task, search.deepest, context));
  if (!found) return { plans: [] };
  const tidied = new Map(
    [...new Set(found)].map((sheet) => [sheet, tidySheet(shop, shop.groups[task.group], sheet)]),
  );
  return { plans: [found.map((sheet) => tidied.get(sheet) ?? sheet)] };
}
