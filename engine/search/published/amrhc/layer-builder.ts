import type { Random } from '../../toolkit/random.ts';
import type { PoseTable } from '../../toolkit/pose-table.ts';
import { firstAtMost, FreeSpaces } from './free-spaces.ts';
import { LAYER_SLIVER_WEIGHTS, LOOSE_WORTH, MAX_POSES } from './parameters.ts';

/** A band across the container. It is as deep as its first item, and guillotine cuts separate the rest. */
export interface Layer {
  readonly depth: number;
  readonly area: number;
  /** A pose, x and y for each item, from the layer's own corner. */
  readonly moves: readonly number[];
}

/** Makes new layers from the items that are left. */
export class LayerBuilder {
  work = 0;
  /** By item. The caller keeps it up to date. */
  readonly left: Int32Array;
  readonly #poses: PoseTable;
  readonly #spaces: FreeSpaces;
  readonly #moves: Float64Array;
  #movesEnd = 0;
  /* The poses on offer, by decreasing area. */
  readonly #offered = new Int32Array(MAX_POSES);
  readonly #areas = new Float64Array(MAX_POSES);
  #offeredEnd = 0;

  /** `poses` are in order of decreasing area. */
  constructor(poses: PoseTable) {
    this.#poses = poses;
    this.left = poses.counts.slice();
    this.#spaces = new FreeSpaces(poses);
    this.#moves = new Float64Array(3 * poses.total);
  }

  /**
   * The fullest of several layers, each defined by another item; undefined if no item fits. A layer that leaves
   * too little depth for another one takes all of it.
   */
  build(width: number, depthLeft: number, trials: number, random: Random): Layer | undefined {
    this.#offer(width, depthLeft);
    const { height } = this.#poses;
    // Large items are hard to place late, so the defining item comes from a random share of the largest.
    const share = this.#offeredEnd * random.fraction();
    let best: Layer | undefined;
    for (let trial = 0; trial < Math.min(trials, 2 * this.#offeredEnd); trial++) {
      const first = this.#offered[random.below(share)];
      const depth = depthLeft - height[first] < this.#spaces.leastHeight ? depthLeft : height[first];
      const allowedWaste = best ? depth * (width - best.area / best.depth) : Infinity;
      const area = this.#fill(first, width, depth, allowedWaste, random);
      if (!best || area / depth > best.area / best.depth)
        best = { depth, area, moves: Array.from(this.#moves.subarray(0, this.#movesEnd)) };
    }
    return best;
  }

  #offer(freeWidth: number, freeHeight: number): void {
    const { width, height, area, item, length } = this.#poses;
    const { left } = this;
    const isOnOffer = (pose: number): boolean =>
      left[item[pose]] > 0 && width[pose] <= freeWidth && height[pose] <= freeHeight;
    let available = 0;
    if (length > MAX_POSES) for (let pose = 0; pose < length; pose++) if (isOnOffer(pose)) available++;
    const stride = Math.max(1, Math.ceil(available / MAX_POSES));
    let [end, seen, leastWidth, leastHeight] = [0, 0, Infinity, Infinity];
    for (let pose = 0; pose < length; pose++) {
      if (!isOnOffer(pose) || seen++ % stride !== 0) continue;
      this.#offered[end] = pose;
      this.#areas[end++] = area[pose];
      leastWidth = Math.min(leastWidth, width[pose]);
      leastHeight = Math.min(leastHeight, height[pose]);
    }
    this.#offeredEnd = end;
    this.#spaces.leastWidth = leastWidth;
    this.#spaces.leastHeight = leastHeight;
    this.work += length;
  }

  /** Returns the area placed, stopping short once the waste is too much. `left` ends as it began. */
  #fill(first: number, width: number, depth: number, allowedWaste: number, random: Random): number {
    const poses = this.#poses;
    const spaces = this.#spaces;
    const moves = this.#moves;
    const weight = random.between(LAYER_SLIVER_WEIGHTS[0], LAYER_SLIVER_WEIGHTS[1]);
    let end = 0;
    let area = 0;
    let waste = 0;
    spaces.reset(width, depth);
    while (waste < allowedWaste && spaces.pop()) {
      const pose = end === 0 ? first : this.#bestPose(weight, random);
      if (pose === poses.length) {
        waste += spaces.width * spaces.height;
        continue;
      }
      moves[end++] = pose;
      moves[end++] = spaces.x;
      moves[end++] = spaces.y;
      area += poses.area[pose];
      this.left[poses.item[pose]]--;
      spaces.split(poses.width[pose], poses.height[pose], random.below(8) === 0);
    }
    for (let at = 0; at < end; at += 3) this.left[poses.item[moves[at]]]++;
    this.#movesEnd = end;
    return area;
  }

  /** The largest item for the open room, less the area it would spoil; now and then the best is passed over. */
  #bestPose(sliverWeight: number, random: Random): number {
    const { width, height, item, length } = this.#poses;
    const spaces = this.#spaces;
    const { width: freeWidth, height: freeHeight } = spaces;
    if (freeWidth < spaces.leastWidth || freeHeight < spaces.leastHeight) return length;
    const areas = this.#areas;
    const end = this.#offeredEnd;
    const start = firstAtMost(areas, freeWidth * freeHeight, end);
    let best = length;
    let bestScore = -Infinity;
    let index = start;
    for (; index < end && areas[index] > bestScore; index++) {
      const pose = this.#offered[index];
      if (width[pose] > freeWidth || height[pose] > freeHeight || this.left[item[pose]] === 0) continue;
      const spans = width[pose] === freeWidth || height[pose] === freeHeight;
      const worth = spans ? areas[index] : areas[index] * LOOSE_WORTH;
      const score = worth - sliverWeight * spaces.slivers(width[pose], height[pose]);
      if (score <= bestScore || (best < length && random.below(8) === 0)) continue;
      best = pose;
      bestScore = score;
    }
    this.work += index - start + 30;
    return best;
  }
}
