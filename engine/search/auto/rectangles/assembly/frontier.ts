import { grown, scatter } from '../../../toolkit/assembly/arrays';
import { NO_STEP, Trail } from '../../../toolkit/assembly/trail';
import { ShapeTable } from './shape-table';
import { profileOf, SEGMENT_BYTES, State } from './state';

const VECTOR_BYTES: i32 = 16;

/** May write up to a vector past the end. */
function copyBytes(from: usize, to: usize, length: i32): void {
  for (let at = 0; at < length; at += VECTOR_BYTES) v128.store(to + at, v128.load(from + at));
}

/** The states of one level, end to end; state.ts has their layout. */
export class Frontier {
  states: StaticArray<State> = new StaticArray<State>(1 << 8);
  count: i32 = 0;
  bytesUsed: i32 = 0;
  /** The block of memory being filled. States in an outgrown block stay where they are. */
  private block: usize = 0;
  private blockBytes: i32 = 0;
  private end: usize = 0;
  private readonly shapes: ShapeTable;

  constructor(shapes: ShapeTable) {
    this.shapes = shapes;
  }

  clear(): void {
    this.count = 0;
    this.bytesUsed = 0;
    this.end = this.block;
  }

  /** Holds only the state with every piece still to place, above `skyline`: pairs of x and y. */
  begin(width: i32, height: i32, skyline: i32[]): void {
    const shapes = this.shapes;
    this.clear();
    const state = this.reserve(skyline.length / 2);
    memory.fill(changetype<usize>(state), 0, shapes.skylineAt);
    state.segments = skyline.length / 2;
    state.lastStep = NO_STEP;
    for (let index = 0; index < shapes.pieces.length; index++) {
      const piece = shapes.pieces[index];
      shapes.toggle(state, piece);
      if (piece.countAt != 0) state.write<i32>(piece.countAt, piece.count);
    }
    state.narrowest = shapes.widthRanks.shortestIn(state);
    state.lowest = shapes.heightRanks.shortestIn(state);
    let to = shapes.skylineOf(state).write(0, height);
    for (let from = 0; from < skyline.length; from += 2) to = to.write(skyline[from], skyline[from + 1]);
    to.write(width, height);
    state.profile = profileOf(shapes.skylineOf(state), state.segments);
    this.commit(state);
  }

  /** Appends a copy of one of its own states. */
  duplicate(original: State): State {
    const state = this.reserve(original.segments);
    copyBytes(changetype<usize>(original), changetype<usize>(state), this.bytesFor(original.segments));
    this.commit(state);
    return state;
  }

  /** Gives up a segment, raising it to its lower neighbour's level, and counts the waste. */
  raise(state: State, segment: i32): void {
    const skyline = this.shapes.skylineOf(state);
    const raised = skyline.plus(segment);
    const level = min(raised.plus(-1).y, raised.nextY);
    state.waste += ((level - raised.y) as f64) * (raised.width as f64);
    state.profile += raised.width * (scatter(level) - scatter(raised.y));
    // Level neighbours merge, but never with a wall.
    const joinsLeft = ((segment > 1) as i32) & ((raised.plus(-1).y == level) as i32);
    const joinsRight = ((segment < state.segments) as i32) & ((raised.nextY == level) as i32);
    raised.y = level;
    const rest = segment + 1 + joinsRight;
    for (let from = rest, gone = joinsLeft + joinsRight; from <= state.segments + 1; from++)
      skyline.plus(from - gone).write(skyline.plus(from).x, skyline.plus(from).y);
    state.segments -= joinsLeft + joinsRight;
  }

  /** Appends a parent's state with one more shape, at the left end of segment `spot` or the right end of −`spot`. */
  @inline
  extend(parent: State, shape: i32, spot: i32, trail: Trail<i32>): State {
    const shapes = this.shapes;
    const segments = parent.segments;
    const state = this.reserve(segments + 1);
    const segment = abs(spot);
    const gap = shapes.skylineOf(parent).plus(segment);
    const placed = shapes.at(shape);
    const width = placed.width;
    const rest = gap.width - width;
    const floor = gap.y;
    const top = floor + placed.height;
    const left = select(gap.x, gap.x + rest, spot > 0);
    const before = shapes.skylineAt + segment * SEGMENT_BYTES;
    copyBytes(changetype<usize>(parent), changetype<usize>(state), before);

    // Each segment is written, and kept only if it is needed: branches on a skyline's shape cannot be predicted.
    const hasLeft = (left > gap.x) as i32;
    const hasRight = ((rest > 0) as i32) - hasLeft;
    const isApart = hasLeft | ((segment == 1) as i32) | ((gap.plus(-1).y != top) as i32);
    const joinsRight = (1 - hasRight) & ((segment < segments) as i32) & ((gap.nextY == top) as i32);
    const first = state.segmentAt(before);
    first.write(gap.x, floor);
    first.plus(hasLeft).write(left, top);
    first.plus(hasLeft + isApart).write(left + width, floor);
    const written = hasLeft + isApart + hasRight;
    copyBytes(
      changetype<usize>(gap.plus(1 + joinsRight)),
      changetype<usize>(first.plus(written)),
      (segments + 1 - segment - joinsRight) * SEGMENT_BYTES,
    );

    const piece = placed.piece;
    state.segments = segments - 1 + written - joinsRight;
    state.placedHash += piece.hash;
    state.profile += width * (scatter(top) - scatter(floor));
    state.lastStep = trail.add(parent.lastStep, shape, left, floor);
    state.reward += placed.reward;
    state.worth += piece.worth;
    const copies = shapes.copiesIn(state, piece);
    if (copies > 1) {
      state.write<i32>(piece.countAt, copies - 1);
    } else {
      shapes.toggle(state, piece);
      if (min(piece.width, piece.turnedWidth) == state.narrowest)
        state.narrowest = shapes.widthRanks.shortestIn(state);
      if (min(piece.height, piece.turnedHeight) == state.lowest)
        state.lowest = shapes.heightRanks.shortestIn(state);
    }
    if (rest > 0 && rest < state.narrowest) this.raise(state, segment + hasRight * isApart);
    this.commit(state);
    return state;
  }

  @inline
  private bytesFor(segments: i32): i32 {
    return this.shapes.skylineAt + (segments + 2) * SEGMENT_BYTES;
  }

  /** Returns the place for the next state. */
  @inline
  private reserve(segments: i32): State {
    const needed = this.bytesFor(segments) + 3 * VECTOR_BYTES;
    if (this.end + needed > this.block + this.blockBytes) {
      this.blockBytes = max(1 << 16, 2 * (this.blockBytes + needed));
      this.end = this.block = heap.alloc(this.blockBytes);
    }
    if (this.count == this.states.length) this.states = grown(this.states, this.count);
    return changetype<State>(this.end);
  }

  @inline
  private commit(state: State): void {
    const bytes = this.bytesFor(state.segments);
    this.states[this.count++] = state;
    this.end += bytes;
    this.bytesUsed += bytes;
  }
}
