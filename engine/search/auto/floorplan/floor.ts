import type { Size } from '../../../model/orientation.ts';
import type { PlacedItem, Pose, Problem } from '../../../problem/problem.ts';
import { BandIndex } from './band-index.ts';
import { EDGE_STRENGTH, Edges } from '../../../objective/edges.ts';
import { PairWeights } from './pair-weights.ts';
import { Wiring } from './wiring.ts';

/** The shallowest overlap still costs this share of its area, so that it pays to clear it. */
const LEAST_SQUEEZE = 0.05;

/**
 * Blocks at free positions in a die, where they may overlap for a price. Bodies are the blocks, followed by the
 * obstacles. A block always lies inside the die, at whole coordinates.
 */
export class Floor {
  readonly blocks: number;
  readonly items: readonly number[];
  readonly posesOf: readonly (readonly Pose[])[];
  readonly wiring: Wiring;
  readonly weights: PairWeights;
  /** Left, bottom, right and top of each body. */
  readonly bounds: Float64Array;
  readonly pose: Int32Array;
  /** The side of a typical block, and the pull on it: the scales of length and of force. */
  readonly side: number;
  readonly pull: number;
  width = 1;
  height = 1;
  index: BandIndex;
  readonly #isRectangle: Uint8Array;
  readonly #wirePull: number;
  readonly #edges?: Edges;

  /** `items` has the item of each block. */
  constructor(problem: Problem, items: readonly number[]) {
    const { obstacles, target } = problem;
    this.blocks = items.length;
    this.items = items;
    const rigid = obstacles.map(({ left, bottom, right, top }): Pose[] => {
      const [width, height] = [right - left, top - bottom];
      return [{ width, height, boxes: [{ left: 0, bottom: 0, right: width, top: height }], pins: [] }];
    });
    this.posesOf = items.map((item) => problem.items[item].poses).concat(rigid);
    this.#isRectangle = Uint8Array.from(this.posesOf, (poses) =>
      Number(poses.every(({ boxes }) => boxes.length === 1)),
    );
    this.wiring = new Wiring(problem, items);
    this.weights = new PairWeights(this.posesOf.length);
    this.bounds = new Float64Array(4 * this.posesOf.length);
    this.pose = new Int32Array(this.posesOf.length);
    this.index = new BandIndex(0, 1, 1);
    obstacles.forEach(({ left, bottom }, index) => this.put(this.blocks + index, left, bottom, 0));
    this.side = items.reduce((sum, item) => sum + Math.sqrt(problem.items[item].footprint), 0) / this.blocks;
    this.#wirePull = this.wiring.pull.reduce((sum, pull) => sum + pull, 0) / this.blocks || 1;
    this.pull = this.#wirePull * (problem.keepToEdges ? EDGE_STRENGTH : 1);
    if (problem.keepToEdges && target.kind === 'outline') this.#edges = new Edges(target, obstacles);
  }

  get placed(): PlacedItem[] {
    return this.items.map((item, block) => ({
      item,
      pose: this.pose[block],
      x: this.bounds[4 * block],
      y: this.bounds[4 * block + 1],
    }));
  }

  /** Starts over in a die, pulling in any block that would stick out of it. `placed` goes by block. */
  load({ width, height }: Size, placed: readonly PlacedItem[]): void {
    this.width = width;
    this.height = height;
    this.index = new BandIndex(this.posesOf.length, width, height);
    placed.forEach(({ x, y, pose }, block) => {
      const fitting = this.fits(block, pose)
        ? pose
        : this.posesOf[block].findIndex((_, other) => this.fits(block, other));
      this.putInside(block, x, y, fitting);
      this.movePins(block);
    });
    for (let body = 0; body < this.posesOf.length; body++) this.register(body);
    this.wiring.measureAll();
  }

  fits(block: number, pose: number): boolean {
    const { width, height } = this.posesOf[block][pose];
    return width <= this.width && height <= this.height;
  }

  /** Moves the body alone; its pins and the index follow with `movePins` and `register`. */
  put(body: number, x: number, y: number, pose: number): void {
    const { width, height } = this.posesOf[body][pose];
    const { bounds } = this;
    this.pose[body] = pose;
    bounds[4 * body] = x;
    bounds[4 * body + 1] = y;
    bounds[4 * body + 2] = x + width;
    bounds[4 * body + 3] = y + height;
  }

  putInside(block: number, x: number, y: number, pose: number): void {
    const { width, height } = this.posesOf[block][pose];
    const left = Math.floor(x);
    const bottom = Math.floor(y);
    this.put(
      block,
      left <= 0 ? 0 : left > this.width - width ? this.width - width : left,
      bottom <= 0 ? 0 : bottom > this.height - height ? this.height - height : bottom,
      pose,
    );
  }

  movePins(block: number): void {
    this.wiring.movePins(block, this.bounds[4 * block], this.bounds[4 * block + 1], this.poseOf(block));
  }

  register(body: number): void {
    const { bounds } = this;
    this.index.set(body, bounds[4 * body], bounds[4 * body + 1], bounds[4 * body + 2], bounds[4 * body + 3]);
  }

  poseOf(body: number): Pose {
    return this.posesOf[body][this.pose[body]];
  }

  /** Fills `index.found` with the bodies within `reach` of this one, itself included, and returns their number. */
  near(body: number, reach: number): number {
    const { bounds } = this;
    const at = 4 * body;
    return this.index.query(
      bounds[at] - reach,
      bounds[at + 1] - reach,
      bounds[at + 2] + reach,
      bounds[at + 3] + reach,
    );
  }

  /** How far the boxes around two bodies overlap along an axis; negative for a gap. */
  sharedSpan(first: number, second: number, axis: number): number {
    const { bounds } = this;
    const a = 4 * first + axis;
    const b = 4 * second + axis;
    return shared(bounds[a], bounds[a + 2], bounds[b], bounds[b + 2]);
  }

  /** Whether two bodies face each other across less than a quarter of a typical side. */
  isBeside(first: number, second: number): boolean {
    const across = this.sharedSpan(first, second, 0);
    const up = this.sharedSpan(first, second, 1);
    return Math.max(across, up) > 0 && Math.min(across, up) > -this.side / 4;
  }

  /** Zero exactly when the two do not overlap. It grows faster than the depth, so blocks give a little at first. */
  overlap(first: number, second: number): number {
    const { bounds } = this;
    const a = 4 * first;
    const b = 4 * second;
    const across = shared(bounds[a], bounds[a + 2], bounds[b], bounds[b + 2]);
    if (across <= 0) return 0;
    const up = shared(bounds[a + 1], bounds[a + 3], bounds[b + 1], bounds[b + 3]);
    if (up <= 0) return 0;
    if (this.#isRectangle[first] & this.#isRectangle[second]) return this.#squeeze(across, up);
    const x = bounds[b] - bounds[a];
    const y = bounds[b + 1] - bounds[a + 1];
    let sum = 0;
    for (const own of this.poseOf(first).boxes) {
      for (const other of this.poseOf(second).boxes) {
        const width = shared(own.left, own.right, other.left + x, other.right + x);
        const height = shared(own.bottom, own.top, other.bottom + y, other.top + y);
        if (width > 0 && height > 0) sum += this.#squeeze(width, height);
      }
    }
    return sum;
  }

  /** The block's weighted overlap with every body but `ignored`. */
  crowding(block: number, ignored: number): number {
    const { found } = this.index;
    let sum = 0;
    for (let at = this.near(block, 0) - 1; at >= 0; at--) {
      const other = found[at];
      if (other === block || other === ignored) continue;
      const overlap = this.overlap(block, other);
      if (overlap > 0) sum += overlap * this.weights.of(block, other);
    }
    return sum;
  }

  /** With `keepToEdges`, a pull to the nearest edge that is stronger than all the block's wires together. */
  edgeCost(block: number): number {
    if (!this.#edges) return 0;
    const { bounds } = this;
    const depth = this.#edges.depth(
      bounds[4 * block],
      bounds[4 * block + 1],
      bounds[4 * block + 2],
      bounds[4 * block + 3],
    );
    return depth * EDGE_STRENGTH * (this.wiring.pull[block] + this.#wirePull);
  }

  /** Wirelength, plus any pull to the edges. */
  cost(): number {
    let cost = this.wiring.measureAll();
    for (let block = 0; block < this.blocks; block++) cost += this.edgeCost(block);
    return cost;
  }

  #squeeze(across: number, up: number): number {
    return across * up * (LEAST_SQUEEZE + (across < up ? across : up) / this.side);
  }
}

/** The least high less the greatest low, without the branches that the processor would mispredict. */
function shared(low: number, high: number, otherLow: number, otherHigh: number): number {
  return (high - low + otherHigh - otherLow - Math.abs(high - otherHigh) - Math.abs(low - otherLow)) * 0.5;
}
