import type { PackedSheet } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import { Spot, type Board, type PoseTable } from './board.ts';
import { areaOf, fitsIn, type Shop } from './shop.ts';

const MAX_RUINED_BOARDS = 3;
const MAX_REMOVED = 10;
const MAX_TRIES = 24;
/** What laying a board around its defects costs, for each part. */
const DEFECT_WORK = 60;
/** How often a whole sheet is cleared, when there is other stock to try in its place. */
const CLEARING_RATE = 0.05;
/** Sums of fractional costs differ in their last bits. */
export const COST_TOLERANCE = 1e-11;

/** Sheets under ruin and recreate. Changes go to copies of the boards, so that they can be undone at no cost. */
export class Workbench {
  boards: Board[] = [];
  /** Boards are opened only while the cost stays within this. */
  budget = Infinity;
  cost = 0;
  /** Parts and slots gone through so far. */
  work = 0;
  /** Added to the loss of a spot on a whole sheet, for each unit of the part's area. */
  wholeSheetCharge = 0;
  /** Sheets that this kind of board cannot hold; they stay as they are. */
  readonly #untouched: PackedSheet[] = [];
  readonly #before: Board[] = [];
  #costBefore = 0;
  readonly #copies: Board[] = [];
  readonly #spares: Board[] = [];
  readonly #spot = new Spot();
  readonly #shop: Shop;
  readonly #table: PoseTable;
  readonly #bins: readonly number[];
  readonly #stock: readonly number[];
  readonly #newBoard: () => Board;
  readonly #random: Random;

  /** `stock` is how many of each bin these sheets may use in all. */
  constructor(shop: Shop, stock: readonly number[], newBoard: () => Board, random: Random) {
    this.#shop = shop;
    this.#table = shop.table;
    this.#stock = [...stock];
    this.#bins = stock.flatMap((count, bin) => (count > 0 ? [bin] : []));
    this.#newBoard = newBoard;
    this.#random = random;
  }

  load(sheets: readonly PackedSheet[]): void {
    for (const sheet of sheets) {
      const board = this.#newBoard();
      board.bin = sheet.bin;
      this.cost += this.#shop.bins[sheet.bin].cost;
      if (board.load(this.#shop.bins[sheet.bin], sheet.placed)) {
        board.refresh();
        this.boards.push(board);
      } else this.#untouched.push(sheet);
    }
    this.commit();
  }

  sheets(): PackedSheet[] {
    return [...this.#untouched, ...this.boards.map((board) => ({ bin: board.bin, placed: board.placed() }))];
  }

  /** Takes a few runs of parts off the boards, the wasteful ones likelier. */
  ruin(removed: number[]): void {
    const random = this.#random;
    const ruins = 1 + random.below(MAX_RUINED_BOARDS);
    for (let ruin = 0; ruin < ruins && this.boards.length > 0; ruin++) {
      const one = random.below(this.boards.length);
      const other = random.below(this.boards.length);
      const index =
        this.#fillOf(this.boards[one]) <= this.#fillOf(this.boards[other]) || random.bits() < 0 ? one : other;
      const { count } = this.boards[index];
      const clears = this.#bins.length > 1 && random.fraction() < CLEARING_RATE;
      this.#remove(
        index,
        clears ? count : Math.min(count, 1 + random.below(Math.ceil(MAX_REMOVED / ruins))),
        removed,
      );
    }
  }

  /** Clears the emptiest boards that cost anything, until the rest are within the budget. */
  shed(removed: number[]): void {
    while (this.cost > this.budget) {
      const paid = this.boards.filter((board) => this.#shop.bins[board.bin].cost > 0);
      if (paid.length === 0) return;
      const emptiest = paid.reduce((least, board) => (board.covered < least.covered ? board : least));
      this.#remove(this.boards.indexOf(emptiest), emptiest.count, removed);
    }
  }

  /** Puts an item in its best spot, or else on a new board. False if neither can be done. */
  place(item: number): boolean {
    const { boards } = this;
    const { starts } = this.#table;
    const spot = this.#spot;
    const charge = this.wholeSheetCharge * this.#shop.items[item].footprint;
    let chosen = -1;
    spot.loss = Infinity;
    for (let index = 0; index < boards.length; index++) {
      const surcharge = charge > 0 && !this.#shop.bins[boards[index].bin].offcut ? charge : 0;
      spot.loss -= surcharge;
      for (let pose = starts[item]; pose < starts[item + 1]; pose++) {
        if (boards[index].improveSpot(pose, spot, this.#random)) chosen = index;
      }
      spot.loss += surcharge;
      if (this.#shop.bins[boards[index].bin].defects.length > 0)
        this.work += DEFECT_WORK * boards[index].count;
    }
    this.work += 8 + boards.length;
    return chosen >= 0 ? this.#insert(this.#editable(chosen)) : this.placeOnNewBoard(item);
  }

  /** Opens any bin that the item fits and that stock and budget allow. */
  placeOnNewBoard(item: number): boolean {
    const random = this.#random;
    const { bins, items } = this.#shop;
    let chosen = -1;
    let choices = 0;
    for (const bin of this.#bins) {
      if (this.cost + bins[bin].cost > this.budget || !fitsIn(items[item], bins[bin]) || !this.#hasStock(bin))
        continue;
      if (random.below(++choices) === 0) chosen = bin;
    }
    if (chosen < 0) return false;
    const board = this.#spare();
    board.bin = chosen;
    board.load(bins[chosen], []);
    board.remove(0, random, []);
    board.refresh();
    const { starts } = this.#table;
    this.#spot.loss = Infinity;
    // Defects, or the stages that a grain strip needs, can refuse a part that fits.
    for (let tries = 0; this.#spot.loss === Infinity; tries++) {
      if (tries === MAX_TRIES) return false;
      board.improveSpot(starts[item] + random.below(starts[item + 1] - starts[item]), this.#spot, random);
    }
    this.boards.push(board);
    this.cost += bins[chosen].cost;
    return this.#insert(board);
  }

  commit(): void {
    this.#recycle(this.#before, this.boards);
    this.#recycle(this.#copies, this.boards);
    this.#copies.length = this.#before.length = 0;
    for (const board of this.boards) this.#before.push(board);
    this.#costBefore = this.cost;
  }

  undo(): void {
    while (this.#copies.length > 0) this.#spares.push(this.#copies.pop() as Board);
    for (let index = 0; index < this.#before.length; index++) this.boards[index] = this.#before[index];
    this.boards.length = this.#before.length;
    this.cost = this.#costBefore;
  }

  #recycle(boards: readonly Board[], kept: readonly Board[]): void {
    for (let index = 0; index < boards.length; index++) {
      if (boards[index] !== kept[index] && !kept.includes(boards[index])) this.#spares.push(boards[index]);
    }
  }

  #fillOf(board: Board): number {
    return board.covered / areaOf(this.#shop.bins[board.bin]);
  }

  #hasStock(bin: number): boolean {
    let left = this.#stock[bin];
    if (left === Infinity) return true;
    for (const board of this.boards) if (board.bin === bin) left--;
    for (const sheet of this.#untouched) if (sheet.bin === bin) left--;
    return left > 0;
  }

  #spare(): Board {
    const board = this.#spares.pop() ?? this.#newBoard();
    this.#copies.push(board);
    return board;
  }

  #editable(index: number): Board {
    if (this.#copies.includes(this.boards[index])) return this.boards[index];
    const copy = this.#spare();
    copy.copy(this.boards[index]);
    return (this.boards[index] = copy);
  }

  #insert(board: Board): true {
    board.insert(this.#spot);
    board.refresh();
    this.work += 8 + 3 * board.count;
    return true;
  }

  #remove(index: number, count: number, removed: number[]): void {
    const board = this.#editable(index);
    board.remove(count, this.#random, removed);
    this.work += 8 + 3 * board.count;
    if (board.count > 0) return board.refresh();
    this.boards[index] = this.boards[this.boards.length - 1];
    this.boards.pop();
    this.cost -= this.#shop.bins[board.bin].cost;
  }
}
