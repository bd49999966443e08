import type { PlacedItem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import { withRoomFor } from '../../toolkit/typed-arrays.ts';
import {
  BLINK_RATE,
  leftoverValue,
  NO_SHEET,
  type Board,
  type PoseTable,
  type Sheet,
  type Spot,
  type Valuation,
} from './board.ts';

const [LEFT, BOTTOM, RIGHT, TOP, BOX_FIELDS] = [0, 1, 2, 3, 4];
const scratch = { sides: new Float64Array(64) };

/**
 * A sheet for a router: parts lie anywhere, and the rest is a set of maximal free rectangles. A spot is a corner.
 * A shape needs its whole bounding box free, but leaves its notches to the parts that come after it.
 */
export class RoutedBoard implements Board {
  bin = 0;
  count = 0;
  poses = new Int32Array(8);
  covered = 0;
  value = 0;
  /** An x and a y for each part. */
  #corners = new Float64Array(16);
  #size = NO_SHEET;
  #free = new Float64Array(16 * BOX_FIELDS);
  #freeEnd = 0;
  /** How many of the parts have been taken out of the free rectangles. */
  #carved = 0;
  readonly #table: PoseTable;
  readonly #valuation: Valuation;

  constructor(table: PoseTable, valuation: Valuation) {
    this.#table = table;
    this.#valuation = valuation;
  }

  load(size: Sheet, placed: readonly PlacedItem[]): boolean {
    this.#size = size;
    this.count = this.#carved = 0;
    for (const { item, pose, x, y } of placed) this.#add(this.#table.starts[item] + pose, x, y);
    return true;
  }

  copy(other: this): void {
    this.bin = other.bin;
    this.#size = other.#size;
    this.count = 0;
    for (let at = 0; at < other.count; at++)
      this.#add(other.poses[at], other.#corners[2 * at], other.#corners[2 * at + 1]);
    this.#free = withRoomFor(this.#free, other.#freeEnd);
    for (let at = 0; at < other.#freeEnd; at++) this.#free[at] = other.#free[at];
    this.#freeEnd = other.#freeEnd;
    this.#carved = other.#carved;
  }

  remove(count: number, random: Random, removed: number[]): void {
    const { poses } = this;
    const corners = this.#corners;
    const { widths, heights, items } = this.#table;
    const x = random.fraction() * this.#size.width;
    const y = random.fraction() * this.#size.height;
    const stretch = random.logBetween(0.1, 10);
    for (let taken = 0; taken < count; taken++) {
      let nearest = 0;
      let least = Infinity;
      for (let at = 0; at < this.count; at++) {
        const distance =
          Math.abs(corners[2 * at] + widths[poses[at]] / 2 - x) +
          stretch * Math.abs(corners[2 * at + 1] + heights[poses[at]] / 2 - y);
        if (distance >= least) continue;
        nearest = at;
        least = distance;
      }
      removed.push(items[poses[nearest]]);
      poses[nearest] = poses[--this.count];
      corners.copyWithin(2 * nearest, 2 * this.count, 2 * this.count + 2);
    }
    this.#carved = 0;
  }

  insert({ pose, first: x, second: y }: Spot): void {
    this.#add(pose, x, y);
  }

  refresh(): void {
    if (this.#carved === 0) {
      this.#free[LEFT] = this.#free[BOTTOM] = 0;
      this.#free[RIGHT] = this.#size.width;
      this.#free[TOP] = this.#size.height;
      this.#freeEnd = BOX_FIELDS;
      for (const { left, bottom, right, top } of this.#size.defects)
        this.#carve(Math.min(left, right - 1), Math.min(bottom, top - 1), right, top);
    }
    this.covered = 0;
    for (let at = 0; at < this.count; at++) {
      const pose = this.poses[at];
      const x = this.#corners[2 * at];
      const y = this.#corners[2 * at + 1];
      for (const { left, bottom, right, top } of this.#table.boxes[pose]) {
        this.covered += (right - left) * (top - bottom);
        if (at >= this.#carved) this.#carve(x + left, y + bottom, x + right, y + top);
      }
    }
    this.#carved = this.count;
    const free = this.#free;
    this.value = 0;
    for (let box = 0; box < this.#freeEnd; box += BOX_FIELDS) {
      const value = leftoverValue(
        this.#valuation,
        free[box + RIGHT] - free[box + LEFT],
        free[box + TOP] - free[box + BOTTOM],
      );
      this.value = Math.max(this.value, value);
    }
  }

  improveSpot(pose: number, spot: Spot, random: Random): boolean {
    const width = this.#table.widths[pose];
    const height = this.#table.heights[pose];
    const free = this.#free;
    const lossBefore = spot.loss;
    for (let box = 0; box < this.#freeEnd; box += BOX_FIELDS) {
      const freeWidth = free[box + RIGHT] - free[box + LEFT];
      const freeHeight = free[box + TOP] - free[box + BOTTOM];
      if (width > freeWidth || height > freeHeight) continue;
      const area = freeWidth * freeHeight;
      const rest = Math.max((freeWidth - width) * freeHeight, freeWidth * (freeHeight - height));
      const loss = area * area - rest * rest;
      if (loss >= spot.loss || random.fraction() < BLINK_RATE) continue;
      spot.loss = loss;
      spot.pose = pose;
      // Against the sheet's far edges, the rest stays in the middle, where it can join other waste.
      spot.first =
        free[box + LEFT] > 0 && free[box + RIGHT] === this.#size.width && !this.#valuation.polishing
          ? free[box + RIGHT] - width
          : free[box + LEFT];
      spot.second =
        free[box + BOTTOM] > 0 && free[box + TOP] === this.#size.height && !this.#valuation.polishing
          ? free[box + TOP] - height
          : free[box + BOTTOM];
    }
    return spot.loss < lossBefore;
  }

  placed(): PlacedItem[] {
    return Array.from({ length: this.count }, (_, at) =>
      this.#table.placed(this.poses[at], this.#corners[2 * at], this.#corners[2 * at + 1]),
    );
  }

  #add(pose: number, x: number, y: number): void {
    this.poses = withRoomFor(this.poses, this.count + 1);
    this.#corners = withRoomFor(this.#corners, 2 * this.count + 2);
    this.#corners[2 * this.count] = x;
    this.#corners[2 * this.count + 1] = y;
    this.poses[this.count++] = pose;
  }

  /** Replaces every free rectangle that the box overlaps by what is left on its four sides. */
  #carve(left: number, bottom: number, right: number, top: number): void {
    const sides = (scratch.sides = withRoomFor(scratch.sides, 4 * this.#freeEnd));
    const free = (this.#free = withRoomFor(this.#free, 4 * this.#freeEnd));
    const { leastPart } = this.#valuation;
    let sidesEnd = 0;
    let end = 0;
    for (let box = 0; box < this.#freeEnd; box += BOX_FIELDS) {
      if (
        free[box + LEFT] >= right ||
        free[box + RIGHT] <= left ||
        free[box + BOTTOM] >= top ||
        free[box + TOP] <= bottom
      ) {
        for (let field = 0; field < BOX_FIELDS; field++) free[end++] = free[box + field];
        continue;
      }
      for (let edge = 0; edge < BOX_FIELDS; edge++) {
        for (let field = 0; field < BOX_FIELDS; field++) sides[sidesEnd + field] = free[box + field];
        sides[sidesEnd + edge] =
          edge === LEFT ? right : edge === BOTTOM ? top : edge === RIGHT ? left : bottom;
        const isWide = sides[sidesEnd + RIGHT] - sides[sidesEnd + LEFT] >= leastPart.width;
        if (isWide && sides[sidesEnd + TOP] - sides[sidesEnd + BOTTOM] >= leastPart.height)
          sidesEnd += BOX_FIELDS;
      }
    }
    for (let side = 0; side < sidesEnd; side += BOX_FIELDS) {
      if (isInside(sides, side, free, 0, end) || isInside(sides, side, sides, side + BOX_FIELDS, sidesEnd))
        continue;
      for (let field = 0; field < BOX_FIELDS; field++) free[end++] = sides[side + field];
    }
    this.#freeEnd = end;
  }
}

function isInside(boxes: Float64Array, box: number, others: Float64Array, from: number, to: number): boolean {
  for (let other = from; other < to; other += BOX_FIELDS) {
    if (
      others[other + LEFT] <= boxes[box + LEFT] &&
      others[other + BOTTOM] <= boxes[box + BOTTOM] &&
      others[other + RIGHT] >= boxes[box + RIGHT] &&
      others[other + TOP] >= boxes[box + TOP]
    )
      return true;
  }
  return false;
}
