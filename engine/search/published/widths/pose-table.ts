import type { Size } from '../../../model/orientation.ts';
import type { PlacedItem, Problem } from '../../../problem/problem.ts';

export const byArea = (a: Size, b: Size): number => b.width * b.height - a.width * a.height;

export const byLongSide = (a: Size, b: Size): number =>
  Math.max(b.width, b.height) - Math.max(a.width, a.height);

/** Every pose of every rectangle in flat arrays, in a method's order of preference. */
export class PoseTable {
  readonly length: number;
  readonly width: Float64Array;
  readonly height: Float64Array;
  readonly item: Int32Array;
  /** What placing the pose is worth. */
  readonly area: Float64Array;
  /** By item. */
  readonly counts: Int32Array;
  readonly total: number;
  /** The least width and height from each pose to the end of the table. */
  readonly leastWidth: Float64Array;
  readonly leastHeight: Float64Array;
  readonly #poseOfItem: Int32Array;

  constructor({ items }: Problem, prefer: (a: Size, b: Size) => number) {
    const rows = items
      .flatMap(({ poses }, item) => poses.map(({ width, height }, pose) => ({ width, height, item, pose })))
      .sort(prefer);
    this.length = rows.length;
    this.width = Float64Array.from(rows, ({ width }) => width);
    this.height = Float64Array.from(rows, ({ height }) => height);
    this.item = Int32Array.from(rows, ({ item }) => item);
    this.area = Float64Array.from(rows, ({ width, height }) => width * height);
    this.#poseOfItem = Int32Array.from(rows, ({ pose }) => pose);
    this.counts = Int32Array.from(items, ({ count }) => count);
    this.total = this.counts.reduce((sum, count) => sum + count, 0);
    this.leastWidth = new Float64Array(rows.length + 1).fill(Infinity);
    this.leastHeight = this.leastWidth.slice();
    for (let pose = rows.length - 1; pose >= 0; pose--) {
      this.leastWidth[pose] = Math.min(this.leastWidth[pose + 1], this.width[pose]);
      this.leastHeight[pose] = Math.min(this.leastHeight[pose + 1], this.height[pose]);
    }
  }

  /** The first pose from `start` on that fits the room and has a part `left`; `length` if there is none. */
  firstFitting(start: number, roomWidth: number, roomHeight: number, left: Int32Array): number {
    const { width, height, item, length } = this;
    if (roomWidth < this.leastWidth[start] || roomHeight < this.leastHeight[start]) return length;
    let pose = start;
    while (pose < length && (width[pose] > roomWidth || height[pose] > roomHeight || left[item[pose]] === 0))
      pose++;
    return pose;
  }

  /** `moves` holds a pose of this table, x and y for each item. */
  placedItems(moves: ArrayLike<number>): PlacedItem[] {
    return Array.from({ length: moves.length / 3 }, (_, index) => {
      const [pose, x, y] = [moves[3 * index], moves[3 * index + 1], moves[3 * index + 2]];
      return { item: this.item[pose], pose: this.#poseOfItem[pose], x, y };
    });
  }
}
