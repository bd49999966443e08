import { compareRanks, type Rank } from '../../../objective/rank.ts';
import type { PackedSheet } from '../../../problem/problem.ts';
import { countOf } from '../guillotine/container.ts';
import { OFFCUT_ENTRY, rankOf } from './rank.ts';
import type { Group, Shop } from './shop.ts';

/** A smaller gain in the offcuts' worth is kept, but does not count as progress. */
const NOTABLE_GAIN = 0.005;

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
  /** On the cost, once the planner has worked it out. */
  bound = 0;
  /** Rises whenever less is left out or the cost falls, which makes the chains obsolete. */
  era = 0;
  idleChains: Chain[] = [];
  builds = 0;
  /** Tasks handed out since the last progress of their kind. */
  vainBuilds = 0;
  vainReductions = 0;
  vainPolishes = 0;
  readonly #shop: Shop;

  constructor(shop: Shop, group: Group) {
    this.#shop = shop;
    this.group = group;
    this.parts = countOf(group.lots);
    this.rank = this.rankOf([]);
  }

  /** At the bound, or so small and so long without gain that more tries would only keep the user waiting. */
  get isCostSettled(): boolean {
    const [leftOut, cost] = this.rank;
    return (
      (leftOut === 0 && cost <= this.bound) ||
      this.vainReductions > 8 + (this.parts * this.parts * this.parts) / 32
    );
  }

  get isPolished(): boolean {
    return this.vainPolishes > Math.min(40, 3 + this.parts / 4);
  }

  rankOf(sheets: readonly PackedSheet[]): Rank {
    return rankOf(this.#shop, this.group.lots, sheets);
  }

  adopt(sheets: readonly PackedSheet[]): void {
    const [before, rank] = [this.rank, this.rankOf(sheets)];
    const differsWithin = (entries: number): boolean => compareRanks(rank.slice(0, entries), before) !== 0;
    [this.sheets, this.rank] = [sheets, rank];
    if (differsWithin(OFFCUT_ENTRY) || rank[OFFCUT_ENTRY] < before[OFFCUT_ENTRY] * (1 + NOTABLE_GAIN))
      this.vainPolishes = 0;
    if (!differsWithin(2)) return;
    this.era++;
    this.idleChains = [];
    this.vainReductions = 0;
  }
}
