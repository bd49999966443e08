import type { Size } from '../../../model/orientation.ts';
import type { PoseTable } from '../../toolkit/pose-table.ts';
import { shiftedMoves, type Block } from './blocks.ts';
import { firstAtMost, FreeSpaces } from './free-spaces.ts';
import { BLOCK_SLIVER_WEIGHT } from './parameters.ts';

/** A block, doubled, plus 1 if the rooms around it are split the less obvious way. */
export type Choice = number;

export interface BlockState {
  readonly spaces: Float64Array;
  readonly depth: number;
  readonly area: number;
  readonly waste: number;
}

/** A container that is filled block by block, always in the corner of the room on top of the stack. */
export class BlockStack {
  readonly choices: Int32Array;
  depth = 0;
  area = 0;
  /** The area of the rooms given up. */
  waste = 0;
  work = 0;
  readonly #poses: PoseTable;
  readonly #all: readonly Block[];
  readonly #spaces: FreeSpaces;
  readonly #left: Int32Array;
  readonly #corners: Float64Array;
  #placed = 0;
  /* The blocks that are still in play, by decreasing area. */
  readonly #ids: Int32Array;
  readonly #width: Float64Array;
  readonly #height: Float64Array;
  readonly #area: Float64Array;
  readonly #firstItem: Int32Array;
  readonly #lastItem: Int32Array;
  #inPlay = 0;

  constructor(poses: PoseTable, blocks: readonly Block[]) {
    this.#poses = poses;
    this.#all = blocks;
    this.#spaces = new FreeSpaces(poses);
    this.#spaces.leastWidth = poses.leastWidth[0];
    this.#spaces.leastHeight = poses.leastHeight[0];
    this.#left = poses.counts.slice();
    this.choices = new Int32Array(poses.total);
    this.#corners = new Float64Array(2 * poses.total);
    [this.#ids, this.#firstItem, this.#lastItem] = [0, 1, 2].map(() => new Int32Array(blocks.length));
    [this.#width, this.#height, this.#area] = [0, 1, 2].map(() => new Float64Array(blocks.length));
  }

  get isComplete(): boolean {
    return this.#placed === this.#poses.total;
  }

  reset({ width, height }: Size): void {
    this.#spaces.reset(width, height);
    this.#left.set(this.#poses.counts);
    this.depth = this.area = this.waste = this.#placed = 0;
    this.#inPlay = this.#all.length;
    for (let id = 0; id < this.#inPlay; id++) this.#ids[id] = id;
    this.commit({ width, height });
  }

  /** Drops the blocks that the choices so far rule out. They must not be undone afterwards. */
  commit(container: Size): void {
    let kept = 0;
    this.work += 8 * this.#inPlay;
    for (let index = 0; index < this.#inPlay; index++) {
      const id = this.#ids[index];
      const { width, height, items } = this.#all[id];
      if (width > container.width || height > container.height || !this.#isAvailable(items)) continue;
      this.#ids[kept] = id;
      this.#width[kept] = width;
      this.#height[kept] = height;
      this.#area[kept] = width * height;
      this.#firstItem[kept] = items[0];
      this.#lastItem[kept++] = items[items.length - 1];
    }
    this.#inPlay = kept;
  }

  save(): BlockState {
    return { spaces: this.#spaces.save(), depth: this.depth, area: this.area, waste: this.waste };
  }

  /** Goes back to an earlier state on the present path. */
  undoTo({ spaces, depth, area, waste }: BlockState): void {
    while (this.depth > depth) this.#take(this.#all[this.choices[--this.depth] >> 1].items, -1);
    this.#spaces.restore(spaces);
    this.area = area;
    this.waste = waste;
  }

  /** Opens the next room that takes a block, and returns the best block for it. */
  open(): number | undefined {
    const spaces = this.#spaces;
    while (spaces.pop()) {
      const block = this.bestBlock();
      if (block !== undefined) return block;
      this.waste += spaces.width * spaces.height;
    }
    return undefined;
  }

  /** For the open room, among the blocks not yet `taken`. */
  bestBlock(taken?: readonly number[]): number | undefined {
    const spaces = this.#spaces;
    const { width: freeWidth, height: freeHeight } = spaces;
    if (freeWidth < spaces.leastWidth || freeHeight < spaces.leastHeight) return undefined;
    const [width, height, area, left, end] = [
      this.#width,
      this.#height,
      this.#area,
      this.#left,
      this.#inPlay,
    ];
    const start = firstAtMost(area, freeWidth * freeHeight, end);
    let best: number | undefined;
    let bestScore = -Infinity;
    let index = start;
    for (; index < end && area[index] > bestScore; index++) {
      if (left[this.#firstItem[index]] === 0 || left[this.#lastItem[index]] === 0) continue;
      if (width[index] > freeWidth || height[index] > freeHeight) continue;
      const score = area[index] - BLOCK_SLIVER_WEIGHT * spaces.slivers(width[index], height[index]);
      const id = this.#ids[index];
      if (score <= bestScore || taken?.includes(id) || !this.#isAvailable(this.#all[id].items)) continue;
      best = id;
      bestScore = score;
    }
    this.work += index - start + 30;
    return best;
  }

  /** Into the open room. */
  place(choice: Choice): void {
    const { width, height, items } = this.#all[choice >> 1];
    this.#corners[2 * this.depth] = this.#spaces.x;
    this.#corners[2 * this.depth + 1] = this.#spaces.y;
    this.choices[this.depth++] = choice;
    this.area += width * height;
    this.#take(items, 1);
    this.#spaces.split(width, height, (choice & 1) === 1);
  }

  /** Whether both ways of splitting the open room around the block leave usable rooms. */
  hasTwoSplits(block: number): boolean {
    const { width, height, leastWidth, leastHeight } = this.#spaces;
    return width - this.#all[block].width >= leastWidth && height - this.#all[block].height >= leastHeight;
  }

  /** A pose, x and y for each placed item. */
  moves(): number[] {
    return Array.from(this.choices.subarray(0, this.depth)).flatMap((choice, index) =>
      shiftedMoves(this.#all[choice >> 1].moves, this.#corners[2 * index], this.#corners[2 * index + 1]),
    );
  }

  #take(items: readonly number[], times: number): void {
    for (const item of items) this.#left[item] -= times;
    this.#placed += times * items.length;
  }

  #isAvailable(items: readonly number[]): boolean {
    for (let index = 0, copies = 0; index < items.length; index++) {
      copies = index > 0 && items[index] === items[index - 1] ? copies + 1 : 1;
      if (copies > this.#left[items[index]]) return false;
    }
    return true;
  }
}
