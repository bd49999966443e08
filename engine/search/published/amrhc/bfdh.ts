import type { Problem } from '../../../problem/problem.ts';
import { PoseTable } from '../../toolkit/pose-table.ts';
import { firstAtMost } from './free-spaces.ts';
import { MAX_OPEN_LAYERS } from './parameters.ts';

interface Layer {
  readonly y: number;
  readonly height: number;
  used: number;
}

/** Best fit decreasing height, with the room above each layer's items filled before the next layer opens. */
export class BestFitDecreasingHeight {
  /** By decreasing height. */
  readonly poses: PoseTable;
  /** By item, its poses from the flattest up. */
  readonly #posesOf: number[][];

  constructor(problem: Problem) {
    this.poses = new PoseTable(problem, (a, b) => b.height - a.height || b.width - a.width);
    this.#posesOf = problem.items.map(() => []);
    this.poses.item.forEach((item, pose) => this.#posesOf[item].unshift(pose));
  }

  /** A pose, x and y for each item; those that would pass the ceiling are left out. */
  pack(stripWidth: number, ceiling: number, stopped: () => boolean): number[] {
    const { width, height, item, counts, length } = this.poses;
    const left = counts.slice();
    const moves: number[] = [];
    const layers: Layer[] = [];
    let top = 0;
    let spaces: [x: number, y: number, width: number][] = [];
    const place = (pose: number, x: number, y: number): void => {
      moves.push(pose, x, y);
      left[item[pose]]--;
      if (y + height[pose] < top && y >= (layers.at(-1)?.y ?? 0))
        spaces.push([x, y + height[pose], width[pose]]);
    };
    const fillSpaces = (): void => {
      for (const [x, y, freeWidth] of spaces) {
        const pose = this.poses.firstFitting(firstAtMost(height, top - y), freeWidth, top - y, left);
        if (pose === length) continue;
        place(pose, x, y);
        spaces.push([x + width[pose], y, freeWidth - width[pose]]);
      }
      spaces = [];
    };

    for (let flat = 0; flat < length && !stopped(); flat++) {
      const turns = this.#posesOf[item[flat]];
      if (turns.find((pose) => width[pose] <= stripWidth) !== flat) continue;
      while (left[item[flat]] > 0) {
        const fit = this.#bestFit(layers, turns, stripWidth);
        if (fit) {
          place(fit.pose, fit.layer.used, fit.layer.y);
          fit.layer.used += width[fit.pose];
        } else if (spaces.length > 0) {
          fillSpaces();
        } else {
          if (top + height[flat] > ceiling) break;
          if (layers.push({ y: top, height: height[flat], used: 0 }) > MAX_OPEN_LAYERS) layers.shift();
          top += height[flat];
        }
      }
    }
    return moves;
  }

  /** The layer and orientation that leave the least width free. */
  #bestFit(
    layers: readonly Layer[],
    turns: readonly number[],
    stripWidth: number,
  ): { layer: Layer; pose: number } | undefined {
    const { width, height } = this.poses;
    let best: { layer: Layer; pose: number } | undefined;
    let leastFree = Infinity;
    for (const layer of layers) {
      for (const pose of turns) {
        const free = stripWidth - layer.used - width[pose];
        if (free < 0 || free >= leastFree || height[pose] > layer.height) continue;
        best = { layer, pose };
        leastFree = free;
      }
    }
    return best;
  }
}
