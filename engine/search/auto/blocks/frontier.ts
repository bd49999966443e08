import type { Box } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';
import type { PlacedItem } from '../../../problem/problem.ts';

export interface Trail extends PlacedItem {
  readonly previous: Trail | undefined;
}

function withRoomFor(values: Float64Array, length: number): Float64Array {
  if (length <= values.length) return values;
  const larger = new Float64Array(2 * length);
  larger.set(values);
  return larger;
}

/**
 * The free space of a partial packing: everything above a skyline, less the boxes that float above it. Obstacles,
 * overhangs and the roofs of holes all float until the skyline reaches them, so the room under them stays in use.
 */
export class Frontier {
  /** Segment i runs from `xs[i]` to `xs[i + 1]` at the height `ys[i]`; neighbours differ in height. */
  xs: Float64Array = new Float64Array(8);
  ys: Float64Array = new Float64Array(8);
  segments = 1;
  /** Left, bottom, right and top of each floating box, lowest bottom first, up to `floatsEnd`. */
  floats: Float64Array = new Float64Array(8);
  floatsEnd = 0;
  /** How many of the container's obstacles, lowest first, have been taken in. */
  obstaclesMet = 0;
  /** The free area that the skyline has buried. */
  waste = 0;
  /** The copies left of each kind. */
  left = new Int32Array(0);
  placedArea = 0;
  /** The sum of the prices of what is placed. */
  earned = 0;
  /** A hash of `left`. */
  stamp = 0;
  /** Lower is better. */
  score = 0;
  trail: Trail | undefined = undefined;
  readonly width: number;
  readonly height: number;

  constructor({ width, height }: Size, floor: number = 0) {
    this.width = width;
    this.height = height;
    this.xs[1] = width;
    this.ys[0] = floor;
  }

  copy(other: Frontier): void {
    const segments = (this.segments = other.segments);
    const floatsEnd = (this.floatsEnd = other.floatsEnd);
    const xs = (this.xs = withRoomFor(this.xs, segments + 1));
    const ys = (this.ys = withRoomFor(this.ys, segments + 1));
    const floats = (this.floats = withRoomFor(this.floats, floatsEnd));
    for (let index = 0; index <= segments; index++) {
      xs[index] = other.xs[index];
      ys[index] = other.ys[index];
    }
    for (let index = 0; index < floatsEnd; index++) floats[index] = other.floats[index];
    if (this.left.length === other.left.length) this.left.set(other.left);
    else this.left = other.left.slice();
    this.obstaclesMet = other.obstaclesMet;
    this.waste = other.waste;
    this.placedArea = other.placedArea;
    this.earned = other.earned;
    this.stamp = other.stamp;
    this.trail = other.trail;
  }

  /** The segment that holds `x`. */
  segmentAt(x: number): number {
    let low = 0;
    for (let high = this.segments - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.xs[middle] <= x) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The height of a segment, or of the walls beyond the first and the last. */
  levelOf(segment: number): number {
    return segment < 0 || segment >= this.segments ? this.height : this.ys[segment];
  }

  /** The lowest or the narrowest segment that is below both its neighbours; −1 when the container is full. */
  valley(narrowest: boolean): number {
    const { xs, ys } = this;
    let valley = -1;
    for (let segment = 0, least = Infinity; segment < this.segments; segment++) {
      const y = ys[segment];
      const measure = narrowest ? xs[segment + 1] - xs[segment] : y;
      if (measure >= least || y >= this.levelOf(segment - 1) || y >= this.levelOf(segment + 1)) continue;
      least = measure;
      valley = segment;
    }
    return valley;
  }

  /** The level at which a valley first changes its shape. */
  brimOf(valley: number): number {
    const { xs, floats } = this;
    const brim = Math.min(this.levelOf(valley - 1), this.levelOf(valley + 1));
    for (let at = 0; at < this.floatsEnd && floats[at + 1] < brim; at += 4) {
      if (floats[at + 1] > this.ys[valley] && floats[at] < xs[valley + 1] && floats[at + 2] > xs[valley])
        return floats[at + 1];
    }
    return brim;
  }

  /** Gives a valley up as waste. */
  flood(valley: number, leastGap: number): void {
    const left = this.xs[valley];
    const right = this.xs[valley + 1];
    const brim = this.brimOf(valley);
    this.waste += (right - left) * (brim - this.ys[valley]);
    this.#raise(valley, left, right, brim);
    this.settle(left, right, leastGap);
  }

  /** Takes in the obstacles that begin below `level`, and says whether there were any. */
  meet(obstacles: readonly Box[], level: number, leastGap: number): boolean {
    let from = Infinity;
    let to = 0;
    while (this.obstaclesMet < obstacles.length && obstacles[this.obstaclesMet].bottom < level) {
      const { left, bottom, right, top } = obstacles[this.obstaclesMet++];
      this.addFloat(left, bottom, right, top);
      from = Math.min(from, left);
      to = Math.max(to, right);
    }
    if (from < to) this.settle(from, to, leastGap);
    return from < to;
  }

  /** To be followed by `settle`. */
  addFloat(left: number, bottom: number, right: number, top: number): void {
    const floats = (this.floats = withRoomFor(this.floats, this.floatsEnd + 4));
    let at = this.floatsEnd;
    for (; at > 0 && floats[at - 3] > bottom; at -= 4) {
      for (let side = 0; side < 4; side++) floats[at + side] = floats[at - 4 + side];
    }
    floats[at] = left;
    floats[at + 1] = bottom;
    floats[at + 2] = right;
    floats[at + 3] = top;
    this.floatsEnd += 4;
  }

  /** After a change between `from` and `to`, lifts the skyline over floats with less than `leastGap` under them. */
  settle(from: number, to: number, leastGap: number): void {
    const { floats } = this;
    let kept = 0;
    for (let at = 0; at < this.floatsEnd; at += 4) {
      if (floats[at] < to && floats[at + 2] > from && this.#bury(at, leastGap)) continue;
      if (kept < at) for (let side = 0; side < 4; side++) floats[kept + side] = floats[at + side];
      kept += 4;
    }
    this.floatsEnd = kept;
  }

  /** Whether the skyline now covers the whole of the float. */
  #bury(at: number, leastGap: number): boolean {
    const { floats } = this;
    const bottom = floats[at + 1];
    const top = floats[at + 3];
    let isBuried = true;
    for (let x = floats[at]; x < floats[at + 2];) {
      const segment = this.segmentAt(x);
      const end = Math.min(floats[at + 2], this.xs[segment + 1]);
      const y = this.ys[segment];
      if (bottom - y >= leastGap) {
        isBuried = false;
      } else if (y < top) {
        if (y < bottom) this.waste += (end - x) * (bottom - y);
        this.#raise(segment, x, end, top);
      }
      x = end;
    }
    return isBuried;
  }

  /** Lifts a stretch of one segment. */
  #raise(segment: number, left: number, right: number, y: number): void {
    if (right < this.xs[segment + 1]) this.#split(segment, right);
    if (left > this.xs[segment]) this.#split(segment++, left);
    this.ys[segment] = y;
    if (segment + 1 < this.segments && this.ys[segment + 1] === y) this.#remove(segment + 1);
    if (segment > 0 && this.ys[segment - 1] === y) this.#remove(segment);
  }

  #split(segment: number, x: number): void {
    const xs = (this.xs = withRoomFor(this.xs, this.segments + 2));
    const ys = (this.ys = withRoomFor(this.ys, this.segments + 2));
    for (let index = ++this.segments; index > segment; index--) {
      xs[index] = xs[index - 1];
      ys[index] = ys[index - 1];
    }
    xs[segment + 1] = x;
  }

  #remove(segment: number): void {
    const { xs, ys } = this;
    for (let index = segment; index < this.segments; index++) {
      xs[index] = xs[index + 1];
      ys[index] = ys[index + 1];
    }
    this.segments--;
  }

  /** Throws unless the skyline spans the container in distinct steps, and the floats are in order. */
  check(): void {
    const { xs, ys, segments, floats } = this;
    let isSound = xs[0] === 0 && xs[segments] === this.width;
    for (let segment = 0; segment < segments; segment++)
      isSound &&= xs[segment] < xs[segment + 1] && (segment === 0 || ys[segment] !== ys[segment - 1]);
    for (let at = 4; at < this.floatsEnd; at += 4) isSound &&= floats[at - 3] <= floats[at + 1];
    if (!isSound) throw new Error('a frontier has lost its order');
  }

  /** Equal for equal skylines with the same parts left and as many floats. */
  hash(): number {
    let hash = this.stamp + this.floatsEnd;
    for (let segment = 0; segment < this.segments; segment++) {
      hash = Math.imul(hash ^ this.xs[segment], 0x85ebca6b);
      hash = Math.imul(hash ^ (hash >>> 15) ^ this.ys[segment], 0xc2b2ae35);
    }
    return hash >> 2;
  }
}
