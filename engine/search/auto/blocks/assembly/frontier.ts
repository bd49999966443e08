import { Doubles, Ints, LANES } from '../../../toolkit/assembly/arrays';
import { copyNumbers, greater, lesser, withRoomFor } from './arrays';
import { hold, release, Step } from './trail';

/**
 * The free space of a partial packing: everything above a skyline, less the boxes that float above it. Obstacles,
 * overhangs and the roofs of holes all float until the skyline reaches them, so the room under them stays in use.
 */
export class Frontier {
  /** Segment i runs from `xs[i]` to `xs[i + 1]` at the height `ys[i]`; neighbours differ in height. */
  xs: Doubles = new StaticArray<f64>(16);
  ys: Doubles = new StaticArray<f64>(16);
  segments: i32 = 1;
  /** Left, bottom, right and top of each floating box, lowest bottom first, up to `floatsEnd`. */
  floats: Doubles = new StaticArray<f64>(16);
  floatsEnd: i32 = 0;
  /** How many numbers of the container's obstacles, lowest first, have been taken in. */
  obstaclesMet: i32 = 0;
  /** The copies left of each kind, and a hash of them. */
  readonly left: Ints;
  stamp: i32 = 0;
  trail: Step | null = null;
  width: f64 = 0;
  height: f64 = 0;
  /** Of the highest part. */
  top: f64 = 0;
  /** The free area that the skyline has buried. */
  waste: f64 = 0;
  /** The sums of the worths and of the prices of what is placed. */
  worth: f64 = 0;
  earned: f64 = 0;
  /** What the scorer has made of it: its steps, and all the rest. They are stale once the skyline has changed. */
  steps: f64 = 0;
  loss: f64 = 0;
  isScored: bool = false;

  constructor(kinds: i32) {
    this.left = new StaticArray<i32>(kinds + LANES);
  }

  /** Makes a new frontier an empty container. */
  open(width: f64, height: f64, floor: f64): void {
    this.width = this.xs[1] = width;
    this.height = height;
    this.ys[0] = floor;
  }

  copy(other: Frontier, kinds: i32): void {
    const segments = (this.segments = other.segments);
    const floatsEnd = (this.floatsEnd = other.floatsEnd);
    copyNumbers(other.xs, (this.xs = withRoomFor(this.xs, segments + 1)), segments + 1);
    copyNumbers(other.ys, (this.ys = withRoomFor(this.ys, segments + 1)), segments);
    copyNumbers(other.floats, (this.floats = withRoomFor(this.floats, floatsEnd)), floatsEnd);
    copyNumbers(other.left, this.left, kinds);
    this.obstaclesMet = other.obstaclesMet;
    this.stamp = other.stamp;
    release(this.trail);
    this.trail = hold(other.trail);
    this.width = other.width;
    this.height = other.height;
    this.top = other.top;
    this.waste = other.waste;
    this.worth = other.worth;
    this.earned = other.earned;
    this.isScored = false;
  }

  /** The segment that holds `x`. */
  segmentAt(x: f64): i32 {
    const xs = this.xs;
    let low = 0;
    for (let count = this.segments; count > 1; count -= count >> 1)
      low += (count >> 1) & -i32(xs[low + (count >> 1)] <= x);
    return low;
  }

  /** The height of a segment, or of the walls beyond the first and the last. */
  @inline levelOf(segment: i32): f64 {
    return u32(segment) >= u32(this.segments) ? this.height : this.ys[segment];
  }

  /** The lowest or the narrowest segment that is below both its neighbours; −1 when the container is full. */
  valley(narrowest: bool): i32 {
    const xs = this.xs;
    const ys = this.ys;
    let valley = -1;
    let least = narrowest ? Infinity : this.height;
    for (let segment = 0; segment < this.segments; segment++) {
      const y = ys[segment];
      const measure = narrowest ? xs[segment + 1] - xs[segment] : y;
      if (measure >= least) continue;
      if (narrowest && (y >= this.levelOf(segment - 1) || y >= this.levelOf(segment + 1))) continue;
      least = measure;
      valley = segment;
    }
    return valley;
  }

  /** The level at which a valley first changes its shape. */
  brimOf(valley: i32): f64 {
    const xs = this.xs;
    const floats = this.floats;
    const brim = lesser(this.levelOf(valley - 1), this.levelOf(valley + 1));
    for (let at = 0; at < this.floatsEnd && floats[at + 1] < brim; at += 4) {
      if (floats[at] < xs[valley + 1] && floats[at + 2] > xs[valley] && floats[at + 1] > this.ys[valley])
        return floats[at + 1];
    }
    return brim;
  }

  /** Gives a valley up as waste. */
  flood(valley: i32, leastGap: f64): void {
    const left = this.xs[valley];
    const right = this.xs[valley + 1];
    const brim = this.brimOf(valley);
    this.waste += (right - left) * (brim - this.ys[valley]);
    this.raise(valley, left, right, brim);
    this.settle(left, right, leastGap);
  }

  /** Takes in the obstacles that begin below `level`, and says whether there were any. */
  meet(obstacles: Doubles, level: f64, leastGap: f64): bool {
    let from = Infinity;
    let to: f64 = 0;
    for (let at = this.obstaclesMet; at < obstacles.length && obstacles[at + 1] < level; at += 4) {
      this.addFloat(obstacles[at], obstacles[at + 1], obstacles[at + 2], obstacles[at + 3]);
      from = lesser(from, obstacles[at]);
      to = greater(to, obstacles[at + 2]);
      this.obstaclesMet = at + 4;
    }
    if (from < to) this.settle(from, to, leastGap);
    return from < to;
  }

  /** To be followed by `settle`. */
  addFloat(left: f64, bottom: f64, right: f64, top: f64): void {
    const floats = (this.floats = withRoomFor(this.floats, this.floatsEnd + 4));
    let at = this.floatsEnd;
    for (; at > 0 && floats[at - 3] > bottom; at -= 4) moveBox(floats, at - 4, at);
    floats[at] = left;
    floats[at + 1] = bottom;
    floats[at + 2] = right;
    floats[at + 3] = top;
    this.floatsEnd += 4;
  }

  /** After a change between `from` and `to`, lifts the skyline over floats with less than `leastGap` under them. */
  settle(from: f64, to: f64, leastGap: f64): void {
    const floats = this.floats;
    let kept = 0;
    for (let at = 0; at < this.floatsEnd; at += 4) {
      if (floats[at] < to && floats[at + 2] > from && this.bury(at, leastGap)) continue;
      moveBox(floats, at, kept);
      kept += 4;
    }
    this.floatsEnd = kept;
    this.isScored = false;
  }

  /** Whether the skyline now covers the whole of the float. */
  private bury(at: i32, leastGap: f64): bool {
    const floats = this.floats;
    const bottom = floats[at + 1];
    const right = floats[at + 2];
    const top = floats[at + 3];
    let isBuried = true;
    for (let x = floats[at]; x < right;) {
      const segment = this.segmentAt(x);
      const end = lesser(right, this.xs[segment + 1]);
      const y = this.ys[segment];
      if (bottom - y >= leastGap) {
        isBuried = false;
      } else if (y < top) {
        this.waste += (end - x) * greater(0, bottom - y);
        this.raise(segment, x, end, top);
      }
      x = end;
    }
    return isBuried;
  }

  /** Lifts a stretch of one segment. */
  private raise(segment: i32, left: f64, right: f64, y: f64): void {
    if (right < this.xs[segment + 1]) this.split(segment, right);
    if (left > this.xs[segment]) this.split(segment++, left);
    this.ys[segment] = y;
    if (segment + 1 < this.segments && this.ys[segment + 1] === y) this.remove(segment + 1);
    if (segment > 0 && this.ys[segment - 1] === y) this.remove(segment);
  }

  private split(segment: i32, x: f64): void {
    const xs = (this.xs = withRoomFor(this.xs, this.segments + 2));
    const ys = (this.ys = withRoomFor(this.ys, this.segments + 2));
    for (let index = ++this.segments; index > segment; index--) {
      xs[index] = xs[index - 1];
      ys[index] = ys[index - 1];
    }
    xs[segment + 1] = x;
  }

  private remove(segment: i32): void {
    const xs = this.xs;
    const ys = this.ys;
    const end = this.segments--;
    for (let index = segment; index < end; index++) {
      xs[index] = xs[index + 1];
      ys[index] = ys[index + 1];
    }
  }

  /** Whether the skyline spans the container in distinct steps, and the floats are in order. */
  isInOrder(): bool {
    const xs = this.xs;
    const ys = this.ys;
    for (let segment = 0; segment < this.segments; segment++)
      if (xs[segment] >= xs[segment + 1] || (segment > 0 && ys[segment] === ys[segment - 1])) return false;
    for (let at = 4; at < this.floatsEnd; at += 4)
      if (this.floats[at - 3] > this.floats[at + 1]) return false;
    return xs[0] === 0 && xs[this.segments] === this.width;
  }

  /** Equal for equal skylines with the same parts left and as many floats. */
  hash(): u64 {
    let hash = u64(this.stamp + this.floatsEnd);
    for (let segment = 0; segment < this.segments; segment++) {
      const bits = reinterpret<u64>(this.xs[segment]) ^ rotr(reinterpret<u64>(this.ys[segment]), 32);
      hash = (rotr(hash, 29) ^ bits) * 0x19e3779b97f4a7;
    }
    return hash;
  }
}

function moveBox(boxes: Doubles, from: i32, to: i32): void {
  const source = changetype<usize>(boxes) + (usize(from) << 3);
  const target = changetype<usize>(boxes) + (usize(to) << 3);
  v128.store(target, v128.load(source));
  v128.store(target, v128.load(source, 16), 16);
}
