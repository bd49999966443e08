import { copyInts, Doubles, grown, Ints, LANES } from '../../../toolkit/assembly/arrays';
import { ShapeTable } from './shape-table';
import {
  AVAILABLE,
  LAST_STEP,
  PLACED_HASH,
  REWARD,
  SEGMENTS,
  SUM_COUNT,
  WALL_LENGTH,
  WASTE,
  WORTH,
} from './state';
import { NO_STEP, Trail } from '../../../toolkit/assembly/trail';

/** The states of one level, end to end in one array; state.ts has their layout. */
export class Frontier {
  states: Ints = new StaticArray<i32>(1 << 14);
  /** Where each state starts. */
  starts: Ints = new StaticArray<i32>(1 << 8);
  sums: Doubles = new StaticArray<f64>(SUM_COUNT << 8);
  count: i32 = 0;
  /** How many integers are in use. */
  end: i32 = 0;
  private readonly shapes: ShapeTable;

  constructor(shapes: ShapeTable) {
    this.shapes = shapes;
  }

  clear(): void {
    this.count = 0;
    this.end = 0;
  }

  /** Holds only the state with every piece still to place, above `skyline`: pairs of x and y. */
  begin(width: i32, height: i32, skyline: i32[]): void {
    const shapes = this.shapes;
    this.clear();
    this.reserve(shapes.skylineAt + skyline.length + WALL_LENGTH);
    const states = this.states.fill(0, 0, shapes.skylineAt);
    states[SEGMENTS] = skyline.length / 2;
    states[LAST_STEP] = NO_STEP;
    for (let shape = 0; shape < shapes.count; shape++) {
      states[AVAILABLE + (shape >> 5)] |= 1 << shape;
      if (shapes.countAt[shape] != 0)
        states[shapes.countAt[shape]] = shapes.pieces[shapes.piece[shape]].count;
    }
    let to = this.writePoint(shapes.skylineAt, 0, height);
    for (let from = 0; from < skyline.length; from += 2)
      to = this.writePoint(to, skyline[from], skyline[from + 1]);
    this.sums.fill(0, 0, SUM_COUNT);
    this.commit(this.writePoint(to, width, height));
  }

  /** Appends a copy of one of its own states, and returns the copy's number. */
  duplicate(state: i32): i32 {
    const from = this.starts[state];
    const length = this.shapes.skylineAt + 2 * this.states[from + SEGMENTS] + WALL_LENGTH;
    this.reserve(length);
    copyInts(this.states, from, this.states, this.end, length);
    const sums = this.sums;
    for (let sum = 0; sum < SUM_COUNT; sum++)
      sums[this.count * SUM_COUNT + sum] = sums[state * SUM_COUNT + sum];
    return this.commit(this.end + length);
  }

  /** Gives up a segment, raising it by `rise` to a neighbour's level, and counts the waste. */
  raise(state: i32, segment: i32, rise: i32): void {
    const states = this.states;
    const at = this.starts[state];
    const skyline = at + this.shapes.skylineAt;
    const farWall = skyline + 2 * states[at + SEGMENTS] + 2;
    const raised = skyline + 2 * segment;
    this.sums[state * SUM_COUNT + WASTE] += (rise as f64) * ((states[raised + 2] - states[raised]) as f64);
    states[raised + 1] += rise;
    // Level neighbours merge, but never with a wall.
    let to = segment == 1 ? raised + 2 : raised;
    for (let from = to; from <= farWall; from += 2) {
      if (from == farWall || states[from + 1] != states[to - 1])
        to = this.writePoint(to, states[from], states[from + 1]);
    }
    states[at + SEGMENTS] = (to - skyline - WALL_LENGTH) >> 1;
  }

  /** Appends a parent's state with one more shape, at the left end of segment `spot` or the right end of −`spot`. */
  extend(parents: Frontier, parent: i32, shape: i32, spot: i32, trail: Trail<i32>): i32 {
    const shapes = this.shapes;
    const source = parents.states;
    const at = parents.starts[parent];
    const segments = source[at + SEGMENTS];
    const sourceEnd = at + shapes.skylineAt + 2 * segments + WALL_LENGTH;
    this.reserve(sourceEnd - at + 2);
    const states = this.states;
    const start = this.end;

    const segment = abs(spot);
    const gap = at + shapes.skylineAt + 2 * segment;
    const gapLeft = source[gap];
    const floor = source[gap + 1];
    const gapRight = source[gap + 2];
    const left = spot > 0 ? gapLeft : gapRight - shapes.width[shape];
    const right = left + shapes.width[shape];
    const top = floor + shapes.height[shape];
    copyInts(source, at, states, start, gap - at);
    let to = start + gap - at;
    if (left > gapLeft) to = this.writePoint(to, gapLeft, floor);
    if (left > gapLeft || segment == 1 || source[gap - 1] != top) to = this.writePoint(to, left, top);
    if (right < gapRight) to = this.writePoint(to, right, floor);
    const joinsRight = right == gapRight && segment < segments && source[gap + 3] == top;
    const rest = joinsRight ? gap + 4 : gap + 2;
    copyInts(source, rest, states, to, sourceEnd - rest);
    to += sourceEnd - rest;

    states[start + SEGMENTS] = (to - start - shapes.skylineAt - WALL_LENGTH) >> 1;
    states[start + PLACED_HASH] += shapes.hash[shape];
    states[start + LAST_STEP] = trail.add(source[at + LAST_STEP], shape, left, floor);
    const countAt = shapes.countAt[shape];
    if (countAt != 0) states[start + countAt] -= 1;
    if (countAt == 0 || states[start + countAt] == 0) {
      const twin = shapes.twin[shape];
      states[start + AVAILABLE + (shape >> 5)] &= ~(1 << shape);
      states[start + AVAILABLE + (twin >> 5)] &= ~(1 << twin);
    }
    const own = this.count * SUM_COUNT;
    const inherited = parent * SUM_COUNT;
    this.sums[own + WASTE] = parents.sums[inherited + WASTE];
    this.sums[own + REWARD] = parents.sums[inherited + REWARD] + shapes.reward[shape];
    this.sums[own + WORTH] = parents.sums[inherited + WORTH] + shapes.worth[shape];
    return this.commit(to);
  }

  @inline
  private writePoint(at: i32, x: i32, y: i32): i32 {
    this.states[at] = x;
    this.states[at + 1] = y;
    return at + 2;
  }

  @inline
  private reserve(length: i32): void {
    const needed = this.end + length + LANES;
    if (needed > this.states.length) this.states = grown(this.states, needed);
    if (this.count < this.starts.length) return;
    this.starts = grown(this.starts, this.count);
    this.sums = grown(this.sums, this.count * SUM_COUNT);
  }

  @inline
  private commit(end: i32): i32 {
    this.starts[this.count] = this.end;
    this.end = end;
    return this.count++;
  }
}
