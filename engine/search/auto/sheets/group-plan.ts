import { roundSum } from '../../../objective/cutting-merit.ts';
import { compareRanks, type Rank } from '../../../objective/rank.ts';
import type { PackedSheet } from '../../../problem/problem.ts';
import { countOf } from '../guillotine/container.ts';
import type { Pool } from '../patterns/master.ts';
import { suitsPatterns } from '../patterns/relax.ts';
import { PARAMETERS } from './parameters.ts';
import { rankOf, WORK_ENTRY } from './rank.ts';
import { costOf, type Group, type Shop } from './shop.ts';

/** A line of `reduce` tasks, each going on from the one before. */
export interface Chain {
  readonly sheets: readonly PackedSheet[];
  readonly urgency: Float64Array;
  readonly isRouted: boolean;
  readonly age: number;
}

/** The best plan for one group, and how the work on it stands. */
export class GroupPlan {
  readonly group: Group;
  readonly parts: number;
  sheets: readonly PackedSheet[] = [];
  rank: Rank;
  stockCost = 0;
  /** On the cost of the stock, once the planner has worked it out. */
  bound = 0;
  /** Rises whenever less is left out or the stock costs less, which makes the chains obsolete. */
  restart = 0;
  idleChains: Chain[] = [];
  /** Column generation, one task at a time. */
  relaxation: 'due' | 'running' | 'done';
  relaxTasks = 0;
  pool: Pool = { patterns: [], basis: [] };
  builds = 0;
  /** Tasks handed out since the last progress of their kind. */
  buildsWithoutGain = 0;
  divesWithoutGain = 0;
  reductionsWithoutGain = 0;
  polishesWithoutGain = 0;
  #seen: PackedSheet[] = [];
  readonly #shop: Shop;

  constructor(shop: Shop, group: Group) {
    this.#shop = shop;
    this.group = group;
    this.parts = countOf(group.lots);
    this.rank = this.rankOf([]);
    this.relaxation = suitsPatterns(shop, group) ? 'due' : 'done';
  }

  /** At the bound, or so small and so long without gain that more tries would only keep the user waiting. */
  get isCostSettled(): boolean {
    const tries = this.reductionsWithoutGain + this.divesWithoutGain;
    return (
      (this.rank[0] === 0 && this.stockCost <= this.bound) ||
      (this.relaxation === 'done' &&
        tries > 8 * this.group.kinds.length + (this.parts * this.parts * this.parts) / 32)
    );
  }

  get isPolished(): boolean {
    // Where patterns have a price, polishing is still a search for the least cost, however few the parts.
    const patience = this.#shop.tariff.patternCost > 0 ? Infinity : 3 + this.parts / 2;
    return this.polishesWithoutGain > Math.min(PARAMETERS.maxIdlePolishes, patience);
  }

  /** Large plans gain most from building, small ones from rearranging. */
  get buildShare(): number {
    return Math.max(
      PARAMETERS.minBuildShare,
      Math.min(0.9, this.parts / 300 / (1 + this.buildsWithoutGain / 8)),
    );
  }

  /** Of the builds, those that aim at repeated patterns. */
  get repeatShare(): number {
    if (this.sheets.length < 3 || this.parts < 2 * this.group.lots.length) return 0;
    // With too many sizes for the master problem, nothing else keeps the patterns few.
    return this.sheets.length > 500 && this.pool.basis.length === 0 ? 0.95 : 0.5;
  }

  /** Sheets of single parts are mostly settled by rearranging, so patterns wait until that has stalled. */
  get wantsRelaxing(): boolean {
    const isPatient =
      this.#trade === 'singles' &&
      this.reductionsWithoutGain < PARAMETERS.reductionsPerRelaxing * (this.relaxTasks + 1);
    return this.relaxation === 'due' && !isPatient;
  }

  get #trade(): keyof typeof PARAMETERS.diveShares {
    const { linear, lots } = this.group;
    return linear
      ? 'bars'
      : this.parts >= 4 * lots.length
        ? 'batches'
        : this.parts >= 1.5 * lots.length || lots.length < 40
          ? 'few'
          : 'singles';
  }

  get diveShare(): number {
    const [first, least] = PARAMETERS.diveShares[this.#trade];
    const share = least + (first - least) / (1 + this.divesWithoutGain / 8);
    return this.relaxation === 'done' ? share : share / 2;
  }

  rankOf(sheets: readonly PackedSheet[]): Rank {
    return rankOf(this.#shop, this.group.lots, sheets);
  }

  /** Keeps the latest sheets of other tasks, for the dives to choose from. */
  remember(sheets: readonly PackedSheet[]): void {
    this.#seen = [...this.#seen, ...new Set(sheets)].slice(-PARAMETERS.maxSeenSheets);
  }

  /** The pool, the sheets of the plan, and those seen lately. */
  seededPool(): Pool {
    return {
      patterns: [...this.pool.patterns, ...new Set(this.sheets), ...this.#seen],
      basis: this.pool.basis,
    };
  }

  /** The sheets without so many copies of these; nothing if the plan no longer has them. */
  without(removed: readonly PackedSheet[], copies: number): PackedSheet[] | undefined {
    const due = new Map<PackedSheet, number>();
    for (const sheet of removed) due.set(sheet, (due.get(sheet) ?? 0) + copies);
    const rest = this.sheets.filter((sheet) => {
      const count = due.get(sheet) ?? 0;
      due.set(sheet, count - 1);
      return count <= 0;
    });
    return rest.length + removed.length * copies === this.sheets.length ? rest : undefined;
  }

  adopt(sheets: readonly PackedSheet[]): void {
    const [before, rank, costBefore] = [this.rank, this.rankOf(sheets), this.stockCost];
    [this.sheets, this.rank, this.stockCost] = [sheets, rank, roundSum(costOf(this.#shop.bins, sheets))];
    if (
      compareRanks(rank.slice(0, WORK_ENTRY), before) !== 0 ||
      rank[WORK_ENTRY] < before[WORK_ENTRY] - PARAMETERS.minWorkGain
    )
      this.polishesWithoutGain = 0;
    if (rank[0] === before[0] && this.stockCost === costBefore) return;
    this.restart++;
    this.idleChains = [];
    this.reductionsWithoutGain = 0;
  }
}
