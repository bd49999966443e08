import { boxContains, boxesOverlap, type Box } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';
import type { Pose } from '../../../problem/problem.ts';

const areaOf = ({ left, bottom, right, top }: Box): number => (right - left) * (top - bottom);

/** What is left of a free rectangle on each side of a box in it. */
function piecesAround({ left, bottom, right, top }: Box, box: Box): Box[] {
  return [
    { left, bottom, right: box.left, top },
    { left: box.right, bottom, right, top },
    { left, bottom, right, top: box.bottom },
    { left, bottom: box.top, right, top },
  ].filter((piece) => piece.left < piece.right && piece.bottom < piece.top);
}

/**
 * The maximal free rectangles of a layout that only grows. A position is free exactly if each box of the pose lies
 * in one of them, so only those that hold its largest box need a closer look. A sweep for a new shape would have to
 * pass every part placed so far.
 */
export class FreeRectangles {
  /** The best position since the last `forget`. */
  x = 0;
  y = Infinity;
  /** The first free rectangle. */
  readonly whole: Box;
  readonly #cell: number;
  readonly #columns: number;
  /** Row by row, the rectangles that touch each cell. The last row stands for everything above it too. */
  readonly #cells: Box[][] = [];
  /** By the row of their bottom edge, the widest first. */
  readonly #byRow: Box[][] = [];
  readonly #all = new Set<Box>();
  #boxes: readonly Box[] = [];
  #hasImproved = false;

  /** `cell` is the side of the index's cells: about that of a part. */
  constructor({ width, height }: Size, cell: number) {
    this.#cell = cell;
    this.#columns = Math.floor(width / cell) + 1;
    this.#addRow();
    this.whole = { left: 0, bottom: 0, right: width, top: height };
    this.#add(this.whole);
  }

  forget(): void {
    this.y = Infinity;
  }

  /** Moves to the pose's bottom-left position if that comes before the present one, and says whether it does. */
  improve(pose: Pose): boolean {
    const [main] = (this.#boxes = pose.boxes.toSorted((a, b) => areaOf(b) - areaOf(a)));
    const [width, height] = [main.right - main.left, main.top - main.bottom];
    this.#hasImproved = false;
    for (let row = 0; row < this.#byRow.length && row * this.#cell - main.bottom <= this.y; row++) {
      const list = this.#byRow[row];
      for (let index = 0; index < list.length && list[index].right - list[index].left >= width; index++) {
        if (list[index].top - list[index].bottom >= height) this.#narrowTo(list[index]);
      }
    }
    return this.#hasImproved;
  }

  /** The same among the positions that have the first of the boxes in `free`, which must be large enough for it. */
  improveIn(free: Box, boxes: readonly Box[]): boolean {
    this.#boxes = boxes;
    this.#hasImproved = false;
    this.#narrowTo(free);
    return this.#hasImproved;
  }

  /** Forgets the best position. */
  isFreeAt(boxes: readonly Box[], x: number, y: number): boolean {
    this.#boxes = boxes;
    this.forget();
    this.#narrow(0, x, y, x, y);
    return this.y === y;
  }

  /** Whether it is still one of the free rectangles. */
  has(free: Box): boolean {
    return this.#all.has(free);
  }

  /** Returns the free rectangles that are new. */
  occupy(box: Box): Box[] {
    while (this.#byRow.length <= box.top / this.#cell) this.#addRow();
    const near = new Set<Box>();
    this.#visitCells(box, (cell) => cell.forEach((free) => near.add(free)));
    const [kept, pieces]: Box[][] = [[], []];
    for (const free of near) {
      if (!boxesOverlap(free, box)) {
        kept.push(free);
        continue;
      }
      const remove = (list: Box[]): void => void list.splice(list.indexOf(free), 1);
      this.#visitCells(free, remove);
      remove(this.#byRow[this.#rowOf(free.bottom)]);
      this.#all.delete(free);
      pieces.push(...piecesAround(free, box));
    }
    // A piece touches the box, and so does whatever contains it. No two are equal, or one of the old was not maximal.
    const maximal = pieces.filter((piece) => {
      const holds = (other: Box): boolean => other !== piece && boxContains(other, piece);
      return !kept.some(holds) && !pieces.some(holds);
    });
    for (const piece of maximal) this.#add(piece);
    return maximal;
  }

  #narrowTo({ left, bottom, right, top }: Box): void {
    const first = this.#boxes[0];
    this.#narrow(1, left - first.left, bottom - first.bottom, right - first.right, top - first.top);
  }

  /** At every position of this range, ends included, the boxes before `next` are free. */
  #narrow(next: number, minX: number, minY: number, maxX: number, maxY: number): void {
    if (minY > this.y || (minY === this.y && minX >= this.x)) return;
    if (next === this.#boxes.length) {
      this.x = minX;
      this.y = minY;
      this.#hasImproved = true;
      return;
    }
    const { left, bottom, right, top } = this.#boxes[next];
    // A rectangle that holds the box holds its lower-left corner.
    const firstColumn = Math.max(0, Math.floor((minX + left) / this.#cell));
    const lastColumn = Math.min(this.#columns - 1, Math.floor((maxX + left) / this.#cell));
    const lastRow = this.#rowOf(Math.min(maxY, this.y) + bottom);
    for (let row = Math.max(0, this.#rowOf(minY + bottom)); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        for (const free of this.#cells[row * this.#columns + column]) {
          const fromX = Math.max(minX, free.left - left);
          const toX = Math.min(maxX, free.right - right);
          if (fromX > toX) continue;
          const fromY = Math.max(minY, free.bottom - bottom);
          const toY = Math.min(maxY, free.top - top);
          // A rectangle is listed in many cells, but taken up in one.
          if (fromY > toY || Math.floor((fromX + left) / this.#cell) !== column) continue;
          if (this.#rowOf(fromY + bottom) === row) this.#narrow(next + 1, fromX, fromY, toX, toY);
        }
      }
    }
  }

  #rowOf(y: number): number {
    return Math.min(this.#byRow.length - 1, Math.floor(y / this.#cell));
  }

  #add(free: Box): void {
    this.#all.add(free);
    this.#visitCells(free, (cell) => cell.push(free));
    const list = this.#byRow[this.#rowOf(free.bottom)];
    list.splice(list.findLastIndex(({ left, right }) => right - left >= free.right - free.left) + 1, 0, free);
  }

  /** No rectangle begins above the highest box, so those of a new row all come from the row below. */
  #addRow(): void {
    const row = this.#byRow.push([]) - 1;
    for (let column = 0; column < this.#columns; column++) {
      const below = row > 0 ? this.#cells[(row - 1) * this.#columns + column] : [];
      this.#cells.push(below.filter(({ top }) => Math.floor(top / this.#cell) >= row));
    }
  }

  #visitCells({ left, bottom, right, top }: Box, visit: (cell: Box[]) => void): void {
    const [first, last] = [Math.floor(left / this.#cell), Math.floor(right / this.#cell)];
    for (let row = this.#rowOf(bottom); row <= this.#rowOf(top); row++)
      for (let column = first; column <= last; column++) visit(this.#cells[row * this.#columns + column]);
  }
}
