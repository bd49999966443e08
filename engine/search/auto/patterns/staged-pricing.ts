import type { Item, PlacedItem } from '../../../problem/problem.ts';
import { firstAxes, type Container } from '../guillotine/container.ts';
import type { Priced, Pricing } from './priced.ts';

/*
 * A block is a part, or a run of blocks side by side: an earlier run and one more block. The sizes are indexed by
 * axis, 0 for x and 1 for y. For a part, BEFORE is its item, LAST its pose and AXIS -1. Block 0 is the empty run.
 */
const [WORTH, SIZE_FIELDS] = [2, 3];
const [BEFORE, LAST, AXIS, LINK_FIELDS] = [0, 1, 2, 3];
const MAX_BLOCKS = 1 << 20;
const SORTING_WORK = 60;

/**
 * The most valuable guillotine patterns when every part may be used any number of times (Gilmore and Gomory 1965).
 * From the last stage to the first, a knapsack lines up the blocks of the stage before. It keeps only runs that no
 * shorter one beats, so nothing grows with the resolution of the lengths.
 */
export class StagedPricing {
  readonly #items: readonly Item[];
  readonly #sizes = new Float64Array(MAX_BLOCKS * SIZE_FIELDS);
  readonly #links = new Int32Array(MAX_BLOCKS * LINK_FIELDS);
  #blocks = 0;
  /** The unbeaten runs so far, by rising length and worth. */
  #runs = new Int32Array(MAX_BLOCKS);
  #spareRuns = new Int32Array(MAX_BLOCKS);
  #runCount = 0;
  /** The blocks that the last stage made use of. */
  #used: number[] = [];
  #work = 0;
  #maxWork = 0;

  constructor(items: readonly Item[]) {
    this.#items = items;
  }

  price(container: Container, { lots, threshold, maxPatterns, maxWork }: Pricing): Priced {
    [this.#work, this.#maxWork] = [0, maxWork];
    const limits = [container.width, container.height];
    const found: { worth: number; placed: PlacedItem[] }[] = [];
    let maxWorth = 0;
    for (const first of container.maxStages === Infinity ? ['y'] : firstAxes(container)) {
      this.#blocks = 1;
      const parts = lots.flatMap(({ item, worth }) =>
        this.#items[item].poses.flatMap(({ width, height }, pose) =>
          width <= container.width && height <= container.height
            ? [this.#addBlock(width, height, worth, item, pose, -1)]
            : [],
        ),
      );
      const axis = this.#allStages(parts, limits, container.maxStages, first === 'x' ? 0 : 1);
      if (axis === undefined) return { patterns: [], work: this.#work };
      maxWorth = Math.max(maxWorth, this.#worthOf(this.#runs[this.#runCount - 1]));
      found.push(...this.#bestPatterns(axis, limits[axis], threshold, maxPatterns));
    }
    const patterns = found.sort((a, b) => b.worth - a.worth).slice(0, maxPatterns);
    return { patterns: patterns.map(({ placed }) => placed), maxWorth, work: this.#work };
  }

  /** Returns the axis of the last stage lined up, or nothing if the work ran out. */
  #allStages(
    parts: number[],
    limits: readonly number[],
    stages: number,
    firstAxis: number,
  ): number | undefined {
    let blocks = parts;
    let axis = stages === Infinity ? firstAxis : (firstAxis + stages - 1) % 2;
    for (let done = 0; ; done++, axis = 1 - axis) {
      const firstNew = this.#blocks;
      // The first stage takes only the best strip of each width.
      const next = this.#lineUp(blocks, axis, limits[axis], stages - done <= 2);
      if (!next) return undefined;
      // When a further stage finds nothing new, none will; the stages saved make up for starting on the other axis.
      const isClosed = done > 0 && stages - done > 2 && next.every((block) => block < firstNew);
      if (isClosed || done + 1 === stages) return axis;
      blocks = next;
    }
  }

  /** Takes the blocks by rising size across the axis, and returns the runs that are unbeaten at each such size. */
  #lineUp(blocks: number[], axis: number, limit: number, onlyLongest: boolean): number[] | undefined {
    const sizes = this.#sizes;
    const across = 1 - axis;
    blocks.sort(
      (a, b) =>
        sizes[a * SIZE_FIELDS + across] - sizes[b * SIZE_FIELDS + across] ||
        sizes[a * SIZE_FIELDS + axis] - sizes[b * SIZE_FIELDS + axis],
    );
    this.#work += SORTING_WORK * blocks.length;
    this.#runs[0] = 0;
    this.#runCount = 1;
    this.#used = [];
    const unbeaten: number[] = [];
    let hasChanged = false;
    for (let at = 0; at < blocks.length; at++) {
      const block = blocks[at];
      const level = sizes[block * SIZE_FIELDS + across];
      const length = sizes[block * SIZE_FIELDS + axis];
      const place = this.#longestWithin(length, axis);
      const rival = this.#runs[place] * SIZE_FIELDS;
      if (sizes[rival + WORTH] < this.#worthOf(block)) {
        if (!this.#admit(block, axis, limit)) return undefined;
        this.#used.push(block);
        hasChanged = true;
      } else if (
        sizes[rival + WORTH] === this.#worthOf(block) &&
        sizes[rival + axis] === length &&
        sizes[rival + across] === level
      ) {
        // The same block made anew must not count as new.
        this.#runs[place] = block;
      }
      if (!hasChanged || (at + 1 < blocks.length && sizes[blocks[at + 1] * SIZE_FIELDS + across] === level))
        continue;
      hasChanged = false;
      for (let run = onlyLongest ? this.#runCount - 1 : 1; run < this.#runCount; run++)
        if (sizes[this.#runs[run] * SIZE_FIELDS + across] === level) unbeaten.push(this.#runs[run]);
    }
    return unbeaten;
  }

  /** Merges the runs with themselves lengthened by the block, any number of times. False if the work ran out. */
  #admit(block: number, axis: number, limit: number): boolean {
    const sizes = this.#sizes;
    const runs = this.#runs;
    const merged = this.#spareRuns;
    const count = this.#runCount;
    const length = sizes[block * SIZE_FIELDS + axis];
    const level = sizes[block * SIZE_FIELDS + 1 - axis];
    const worth = this.#worthOf(block);
    merged[0] = 0;
    let end = 1;
    let best = 0;
    for (let old = 1, base = 0; ;) {
      let grownLength = base < end ? sizes[merged[base] * SIZE_FIELDS + axis] + length : Infinity;
      if (grownLength > limit) grownLength = Infinity;
      const oldLength = old < count ? sizes[runs[old] * SIZE_FIELDS + axis] : Infinity;
      if (oldLength === Infinity && grownLength === Infinity) break;
      const oldWorth = oldLength <= grownLength ? sizes[runs[old++] * SIZE_FIELDS + WORTH] : 0;
      const grownWorth = grownLength <= oldLength ? sizes[merged[base++] * SIZE_FIELDS + WORTH] + worth : 0;
      if (grownWorth > oldWorth && grownWorth > best) {
        if (this.#blocks === MAX_BLOCKS) return false;
        const width = axis === 0 ? grownLength : level;
        const height = axis === 0 ? level : grownLength;
        merged[end++] =
          base === 1 ? block : this.#addBlock(width, height, grownWorth, merged[base - 1], block, axis);
        best = grownWorth;
      } else if (oldWorth > best) {
        merged[end++] = runs[old - 1];
        best = oldWorth;
      }
    }
    this.#runs = merged;
    this.#spareRuns = runs;
    this.#runCount = end;
    this.#work += 4 * (count + end);
    return this.#work < this.#maxWork;
  }

  /** For each block used, the best pattern that has it; the best few of those. */
  #bestPatterns(
    axis: number,
    limit: number,
    threshold: number,
    most: number,
  ): { worth: number; placed: PlacedItem[] }[] {
    return this.#used
      .map((block) => {
        const rest = this.#runs[this.#longestWithin(limit - this.#sizes[block * SIZE_FIELDS + axis], axis)];
        return { block, rest, worth: this.#worthOf(block) + this.#worthOf(rest) };
      })
      .filter(({ worth }) => worth > threshold)
      .sort((a, b) => b.worth - a.worth)
      .filter(({ worth }, index, all) => worth !== all[index - 1]?.worth)
      .slice(0, most)
      .map(({ block, rest, worth }) => {
        const placed: PlacedItem[] = [];
        const offset = this.#sizes[rest * SIZE_FIELDS + axis];
        this.#place(rest, 0, 0, placed);
        this.#place(block, axis === 0 ? offset : 0, axis === 0 ? 0 : offset, placed);
        return { worth, placed };
      });
  }

  #place(start: number, x: number, y: number, placed: PlacedItem[]): void {
    const links = this.#links;
    for (let block = start; block > 0; block = links[block * LINK_FIELDS + BEFORE]) {
      const before = links[block * LINK_FIELDS + BEFORE];
      const last = links[block * LINK_FIELDS + LAST];
      const axis = links[block * LINK_FIELDS + AXIS];
      if (axis < 0) return void placed.push({ item: before, pose: last, x, y });
      const offset = this.#sizes[before * SIZE_FIELDS + axis];
      this.#place(last, axis === 0 ? x + offset : x, axis === 0 ? y : y + offset, placed);
    }
  }

  /** The place among the runs of the best that is no longer. */
  #longestWithin(length: number, axis: number): number {
    let low = 0;
    for (let high = this.#runCount - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.#sizes[this.#runs[middle] * SIZE_FIELDS + axis] <= length) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  #worthOf(block: number): number {
    return this.#sizes[block * SIZE_FIELDS + WORTH];
  }

  #addBlock(
    width: number,
    height: number,
    worth: number,
    before: number,
    last: number,
    axis: number,
  ): number {
    const block = this.#blocks++;
    this.#sizes[block * SIZE_FIELDS] = width;
    this.#sizes[block * SIZE_FIELDS + 1] = height;
    this.#sizes[block * SIZE_FIELDS + WORTH] = worth;
    this.#links[block * LINK_FIELDS + BEFORE] = before;
    this.#links[block * LINK_FIELDS + LAST] = last;
    this.#links[block * LINK_FIELDS + AXIS] = axis;
    return block;
  }
}
