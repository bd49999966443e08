import type { Box } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';
import type { Pose } from '../../../problem/problem.ts';
import { EdgeHeap } from './edge-heap.ts';
import { OverlapTree } from './overlap-tree.ts';

/**
 * The bottom-left position of one pose in a layout that only grows (Hu 2016, chapter 5). Positions are whole
 * numbers, so a no-fit rectangle is half-open: it holds its left and bottom edges and not the other two.
 */
export class Sweep {
  /** No free position comes before this one, in the order of y and then x. `y` is `Infinity` once none is left. */
  x = 0;
  y: number;
  readonly #pose: Pose;
  readonly #lastX: number;
  readonly #lastY: number;
  readonly #overlaps = new OverlapTree();
  readonly #edges = new EdgeHeap();
  #boxesSeen = 0;

  constructor(pose: Pose, container: Size) {
    this.#pose = pose;
    this.#lastX = container.width - pose.width;
    this.#lastY = container.height - pose.height;
    this.y = this.#lastX < 0 || this.#lastY < 0 ? Infinity : 0;
  }

  /** Moves to the bottom-left position among `taken`, which must begin with the boxes of the last call. */
  advance(taken: readonly Box[]): void {
    if (this.y === Infinity) return;
    while (this.#boxesSeen < taken.length) this.#addNoFit(taken[this.#boxesSeen++]);
    const edges = this.#edges;
    // FindBL: the tree holds exactly the rectangles that cross the line at y.
    while ((this.x = this.#overlaps.firstFree()) > this.#lastX) {
      const y = edges.y;
      if (y > this.#lastY || y === Infinity) {
        this.y = Infinity;
        return;
      }
      this.y = y;
      while (edges.y === y) {
        const { left, right, top } = edges;
        this.#cover(left, right, top === y ? -1 : 1);
        if (top === y) edges.pop();
        else edges.replaceLowest(top, left, right, top);
      }
    }
  }

  /** ModifyTH (Algorithm 12), for the no-fit rectangles of each of the pose's boxes against one taken box. */
  #addNoFit(taken: Box): void {
    const { boxes } = this.#pose;
    for (let index = 0; index < boxes.length; index++) {
      const own = boxes[index];
      const top = taken.top - own.bottom;
      if (top <= this.y) continue;
      const left = Math.max(0, taken.left - own.right + 1);
      const right = Math.min(this.#lastX + 1, taken.right - own.left);
      if (left >= right) continue;
      const bottom = taken.bottom - own.top + 1;
      if (bottom <= this.y) this.#cover(left, right, 1);
      this.#edges.push(bottom <= this.y ? top : bottom, left, right, top);
    }
  }

  #cover(left: number, right: number, by: number): void {
    this.#overlaps.change(left, by);
    this.#overlaps.change(right, -by);
  }
}
