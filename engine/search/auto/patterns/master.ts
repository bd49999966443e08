import type { PackedSheet } from '../../../problem/problem.ts';
import { lotsOf } from '../guillotine/container.ts';
import { leastCover } from '../sheets/least-cover.ts';
import type { Group, Shop } from '../sheets/shop.ts';
import { PARAMETERS } from './parameters.ts';
import type { Priced, Pricing, ValuedLot } from './priced.ts';
import { Simplex } from './simplex.ts';

/** Costs are shares of the dearest stock's. Leaving a part out costs this much. */
const SHORTAGE_COST = 20;
/** A cost of 1 in the whole numbers that pricing works in. */
const WORTH_SCALE = 2 ** 32;
const MIN_GAIN = 1e-7;
/** Demands are lowered by unequal crumbs, so that no two rows tie. */
const CRUMB = 1e-7;
const MIN_USE = 1e-4;

/** Patterns, and a basis among them, as one task hands them to the next. */
export interface Pool {
  readonly patterns: readonly PackedSheet[];
  readonly basis: readonly number[];
}

export interface Column {
  readonly index: number;
  readonly sheet: PackedSheet;
  readonly cost: number;
  readonly rows: readonly number[];
  readonly counts: readonly number[];
}

/** The linear program of Gilmore and Gomory: how often to cut each pattern, to meet the demands at the least cost. */
export class Master {
  /** By lot of the group, and by bin: what is still to be cut, and what from. Call `update` after a change. */
  readonly demands: number[];
  readonly stock: number[];
  /** The cost that counts as 1. */
  readonly unitCost: number;
  readonly #shop: Shop;
  readonly #group: Group;
  readonly #program: Simplex;
  readonly #rowOfItem: Map<number, number>;
  readonly #rowOfBin: Map<number, number>;
  readonly #columns: Column[] = [];
  readonly #known = new Map<string, Column>();
  /** The program's first columns leave a part or a sheet over, or cut a part too many. */
  readonly #firstPattern: number;
  /** The last row counts the sheets. Missing `#sheetsDue` costs nothing until `holdSheetCount`. */
  readonly #countRow: number;
  #sheetsDue = 0;
  #pricingWork = 0;

  constructor(shop: Shop, group: Group, stock: readonly number[], { patterns, basis }: Pool) {
    const { lots } = group;
    [this.#shop, this.#group, this.stock] = [shop, group, [...stock]];
    this.demands = lots.map(({ count }) => count);
    this.unitCost = group.bins.reduce((most, bin) => Math.max(most, shop.bins[bin].cost), 0) || 1;
    const limited = group.bins.filter((bin) => shop.bins[bin].count < Infinity);
    this.#rowOfItem = new Map(lots.map(({ item }, row) => [item, row]));
    this.#rowOfBin = new Map(limited.map((bin, index) => [bin, lots.length + index]));
    this.#program = new Simplex([...lots.map(() => SHORTAGE_COST), ...limited.map(() => 0), 0]);
    this.#countRow = this.#program.rows - 1;
    for (const row of [...lots.keys(), this.#countRow]) this.#program.add(0, [row], [-1]);
    this.#firstPattern = this.#program.columns;
    for (const sheet of patterns) this.add(sheet);
    this.#program.startFrom(basis);
    this.update();
  }

  get work(): number {
    return this.#program.work + this.#pricingWork;
  }

  /** The column of a pattern, and whether it is new. */
  add(sheet: PackedSheet): { column: Column; isNew: boolean } {
    const lots = lotsOf(sheet.placed).sort((a, b) => a.item - b.item);
    const rows = lots.map(({ item }) => this.#rowOfItem.get(item) ?? 0);
    const counts = lots.map(({ count }) => count);
    const key = `${sheet.bin} ${rows} ${counts}`;
    this.#pricingWork += 500 + 50 * sheet.placed.length;
    const known = this.#known.get(key);
    if (known) return { column: known, isNew: false };
    const cost = this.#shop.bins[sheet.bin].cost / this.unitCost;
    const column = { index: this.#program.columns, sheet, cost, rows, counts };
    const binRow = this.#rowOfBin.get(sheet.bin);
    const counted = binRow === undefined ? [this.#countRow] : [binRow, this.#countRow];
    this.#program.add(cost, [...rows, ...counted], [...counts, ...counted.map(() => 1)]);
    this.#columns.push(column);
    this.#known.set(key, column);
    return { column, isNew: true };
  }

  /** The reduced cost of a pattern. */
  lossOf(sheet: PackedSheet): number {
    return this.#program.reducedCost(this.add(sheet).column.index);
  }

  /** A barred pattern costs more than leaving its parts out. */
  setBarred({ index, cost, sheet }: Column, isBarred: boolean): void {
    this.#program.setCost(index, isBarred ? SHORTAGE_COST * (sheet.placed.length + 1) : cost);
  }

  /** With stock of several prices, the number of sheets is the first thing that has to be whole. */
  holdSheetCount(count: number, side: 'most' | 'least' | 'neither'): void {
    this.#sheetsDue = side === 'neither' ? 0 : count;
    this.#program.setCost(this.#countRow, side === 'least' ? SHORTAGE_COST : 0);
    this.#program.setCost(this.#firstPattern - 1, side === 'most' ? SHORTAGE_COST : 0);
  }

  /** Remembers the solution at a depth of a dive, to come back to. `update` must follow `restore`. */
  save(depth: number): void {
    this.#program.save(depth);
  }

  restore(depth: number): void {
    this.#program.restore(depth);
  }

  update(): void {
    if (this.#group.linear) {
      // New patterns for bars are cheap, so those with a part that is all cut need not be looked through.
      const active = Array.from({ length: this.#firstPattern }, (_, index) => index);
      for (const { index, rows } of this.#columns)
        if (rows.every((row) => this.demands[row] > 0)) active.push(index);
      this.#program.setActive(active);
      this.#pricingWork += 3 * this.#columns.length;
    }
    const crumb = (row: number): number => CRUMB * (1 + ((row * 0.618034) % 1));
    this.#program.setRightSide([
      ...this.demands.map((demand, row) => demand - crumb(row)),
      ...[...this.#rowOfBin].map(([bin, row]) => this.stock[bin] + crumb(row)),
      this.#sheetsDue,
    ]);
  }

  /** The least cost with the patterns at hand. */
  solve(): number {
    this.#program.optimise();
    return this.#program.objective;
  }

  /** The patterns of the solution. */
  uses(): { column: Column; times: number }[] {
    const { basis, values } = this.#program;
    const uses = [];
    for (const [row, index] of basis.entries()) {
      if (index >= this.#firstPattern && values[row] > MIN_USE)
        uses.push({ column: this.#columns[index - this.#firstPattern], times: values[row] });
    }
    return uses;
  }

  /** A pattern without the parts that are not needed any more. */
  withinDemands(sheet: PackedSheet): PackedSheet {
    const taken = new Map<number, number>();
    const placed = sheet.placed.filter(({ item }) => {
      taken.set(item, (taken.get(item) ?? 0) + 1);
      return (taken.get(item) ?? 0) <= this.demands[this.#rowOfItem.get(item) ?? 0];
    });
    return placed.length === sheet.placed.length ? sheet : { bin: sheet.bin, placed };
  }

  /** Cuts a sheet, or with `times` of -1 takes that back. */
  take({ bin, placed }: PackedSheet, times: number): void {
    this.stock[bin] -= times;
    this.#sheetsDue -= times;
    for (const { item } of placed) this.demands[this.#rowOfItem.get(item) ?? 0] -= times;
  }

  /**
   * Prices every bin at the present duals, and adds the patterns that lower the cost. Where each pricing was exact,
   * `bound` holds for every plan, in real cost: whatever the duals, the sheets must hold the worth of all the parts
   * (Farley 1990). It rests on the pricing's whole numbers alone, not on the simplex.
   */
  price(
    price: (bin: number, pricing: Pricing) => Priced,
    { maxWork, keepsSurplus }: { readonly maxWork: number; readonly keepsSurplus: boolean },
  ): { added: number; found: number; bound?: () => number } {
    const { bins } = this.#shop;
    const { duals } = this.#program;
    const lots: ValuedLot[] = [];
    for (const [row, { item }] of this.#group.lots.entries()) {
      const worth = Math.floor(Math.min(duals[row], SHORTAGE_COST) * WORTH_SCALE);
      if (worth > 0 && this.demands[row] > 0) lots.push({ item, count: this.demands[row], worth });
    }
    let [added, found] = [0, 0];
    const supplies: { capacity?: number; cost: number; count: number }[] = [];
    for (const bin of this.#group.bins.filter((one) => this.stock[one] > 0)) {
      const binRow = this.#rowOfBin.get(bin);
      const cost =
        bins[bin].cost / this.unitCost - duals[this.#countRow] - (binRow === undefined ? 0 : duals[binRow]);
      const threshold = (cost + MIN_GAIN) * WORTH_SCALE;
      const { patterns, maxWorth, work } = price(bin, {
        lots,
        threshold,
        maxPatterns: PARAMETERS.columnsPerPricing,
        maxWork,
      });
      this.#pricingWork += work + 30 * lots.length;
      supplies.push({ capacity: maxWorth, cost: bins[bin].cost, count: this.stock[bin] });
      found += patterns.length;
      for (const placed of patterns.filter(({ length }) => length > 0)) {
        const sheet = keepsSurplus ? { bin, placed } : this.withinDemands({ bin, placed });
        const worth = sheet.placed.reduce((sum, { item }) => sum + duals[this.#rowOfItem.get(item) ?? 0], 0);
        if (worth > cost + MIN_GAIN && this.add(sheet).isNew) added++;
      }
    }
    if (supplies.some(({ capacity }) => capacity === undefined)) return { added, found };
    const demand = lots.reduce((sum, { count, worth }) => sum + count * worth, 0);
    return {
      added,
      found,
      bound: () =>
        leastCover(
          demand,
          supplies.map(({ capacity = 0, ...rest }) => ({ capacity, ...rest })),
        ),
    };
  }

  /** The basis, and the patterns that come nearest to paying. */
  pool(): Pool {
    const program = this.#program;
    const basic = new Set(program.basis);
    const kept = this.#columns
      .map((column) => ({
        column,
        key: basic.has(column.index) ? -Infinity : program.reducedCost(column.index),
      }))
      .sort((a, b) => (a.key === b.key ? 0 : a.key - b.key))
      .slice(0, PARAMETERS.poolPerRow * (program.rows + 20));
    const indices = new Map(kept.map(({ column }, at) => [column.index, this.#firstPattern + at]));
    return {
      patterns: kept.map(({ column }) => column.sheet),
      basis: [...program.basis].map((index) => indices.get(index) ?? index),
    };
  }
}
