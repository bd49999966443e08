import type { Size } from '../../model/orientation.ts';
import type { PlacedItem } from '../../problem/problem.ts';

export const byArea = (a: Size, b: Size): number => b.width * b.height - a.width * a.height;

export const byWidth = (a: Size, b: Size): number => a.width - b.width || a.height - b.height;

export const byLongSide = (a: Size, b: Size): number =>
  Math.max(b.width, b.height) - Math.max(a.width, a.height);

interface Posed {
  readonly count: number;
  readonly poses: readonly Size[];
}

/** Compares through two sizes that it reuses: sorting an object for each of many poses takes three times as long. */
function orderOf(
  widths: Float64Array,
  heights: Float64Array,
  prefer: (a: Size, b: Size) => number,
): Int32Array {
  const [one, other] = [0, 1].map(() => ({ width: 0, height: 0 }));
  const rows = new Int32Array(widths.length).map((_, row) => row);
  return rows.sort((a, b) => {
    one.width = widths[a];
    one.height = heights[a];
    other.width = widths[b];
    other.height = heights[b];
    return prefer(one, other);
  });
}

/** Every pose of every rectangle in flat arrays, in a search's order of preference. */
export class PoseTable {
  readonly length: number;
  readonly width: Float64Array;
  readonly height: Float64Array;
  readonly item: Int32Array;
  /** Which of its item's poses it is. */
  readonly poseOfItem: Int32Array;
  /** What placing the pose is worth. */
  readonly area: Float64Array;
  /** By item. */
  readonly counts: Int32Array;
  readonly total: number;
  /** The least width and height from each pose to the end of the table. */
  readonly leastWidth: Float64Array;
  readonly leastHeight: Float64Array;

  constructor({ items }: { readonly items: readonly Posed[] }, prefer: (a: Size, b: Size) => number) {
    const length = (this.length = items.reduce((sum, { poses }) => sum + poses.length, 0));
    const [width, height] = [0, 1].map(() => new Float64Array(length));
    const [item, poseOfItem] = [0, 1].map(() => new Int32Array(length));
    for (let index = 0, row = 0; index < items.length; index++) {
      const { poses } = items[index];
      for (let pose = 0; pose < poses.length; pose++, row++) {
        width[row] = poses[pose].width;
        height[row] = poses[pose].height;
        item[row] = index;
        poseOfItem[row] = pose;
      }
    }
    const order = orderOf(width, height, prefer);
    this.width = width.map((_, index) => width[order[index]]);
    this.height = height.map((_, index) => height[order[index]]);
    this.item = order.map((row) => item[row]);
    this.poseOfItem = order.map((row) => poseOfItem[row]);
    this.area = this.width.map((side, index) => side * this.height[index]);
    this.counts = new Int32Array(items.map(({ count }) => count));
    this.total = this.counts.reduce((sum, count) => sum + count, 0);
    this.leastWidth = new Float64Array(length + 1).fill(Infinity);
    this.leastHeight = this.leastWidth.slice();
    for (let pose = length - 1; pose >= 0; pose--) {
      this.leastWidth[pose] = Math.min(this.leastWidth[pose + 1], this.width[pose]);
      this.leastHeight[pose] = Math.min(this.leastHeight[pose + 1], this.height[pose]);
    }
  }

  /** The first pose from `start` on that fits the free space and has a part `left`; `length` if there is none. */
  firstFitting(start: number, freeWidth: number, freeHeight: number, left: Int32Array): number {
    const { width, height, item, length } = this;
    if (freeWidth < this.leastWidth[start] || freeHeight < this.leastHeight[start]) return length;
    let pose = start;
    while (pose < length && (width[pose] > freeWidth || height[pose] > freeHeight || left[item[pose]] === 0))
      pose++;
    return pose;
  }

  /** `moves` holds a pose of this table, x and y for each item. */
  placedItems(moves: ArrayLike<number>): PlacedItem[] {
    return Array.from({ length: moves.length / 3 }, (_, index) => {
      const [pose, x, y] = [moves[3 * index], moves[3 * index + 1], moves[3 * index + 2]];
      return { item: this.item[pose], pose: this.poseOfItem[pose], x, y };
    });
  }
}
