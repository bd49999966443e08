import type { Size } from '../../../model/orientation.ts';
import type { PlacedItem } from '../../../problem/problem.ts';
import type { PoseTable } from '../../toolkit/pose-table.ts';
import type { Filled } from './best-fit.ts';
import { CLOSING_CHOICES, CLOSING_WIDTHS } from './parameters.ts';
import { placedPiece, type Piece } from './pieces.ts';

export const byHeight = (a: Size, b: Size): number => b.height - a.height || b.width - a.width;

/** Deals out poses by decreasing height, in rows that fill the width as nearly as the next few poses allow. */
class Rows {
  readonly left: number[];
  readonly #poses: PoseTable;
  readonly #width: number;
  /** The poses still on offer, as a chain that starts at `#next[poses.length]` and ends at that index. */
  readonly #next: Int32Array;
  readonly #choices: number[] = [];

  constructor(pieces: readonly Piece[], poses: PoseTable, width: number) {
    this.left = pieces.map(({ count }) => count);
    this.#poses = poses;
    this.#width = width;
    this.#next = new Int32Array(poses.length + 1).map((_, pose) => (pose + 1) % (poses.length + 1));
  }

  /** Tallest first; empty once nothing is left that is low enough. */
  take(headroom: number): number[] {
    const { width, item, length: end } = this.#poses;
    const row: number[] = [];
    let gap = this.#width;
    const add = (pose: number): void => {
      row.push(pose);
      this.left[item[pose]]--;
      gap -= width[pose];
    };
    // The tallest always goes first, or a row could pass it over for good.
    for (let pose = this.#after(end, headroom); pose < end; pose = this.#after(end, headroom)) {
      const meanWidth = (this.#width - gap) / row.length;
      if (row.length > 0 && gap - width[pose] < CLOSING_WIDTHS * meanWidth) break;
      add(pose);
    }
    for (let closing; (closing = this.#closing(gap, headroom, row.length)).length > 0;) closing.forEach(add);
    return row.sort((a, b) => a - b);
  }

  /** Headroom only shrinks, so a pose that is used up, too wide or too tall leaves the chain. */
  #after(previous: number, headroom: number): number {
    const { width, height, item, length: end } = this.#poses;
    let pose = this.#next[previous];
    while (
      pose < end &&
      (this.left[item[pose]] === 0 || width[pose] > this.#width || height[pose] > headroom)
    )
      pose = this.#next[pose];
    return (this.#next[previous] = pose);
  }

  /** The one or two of the next poses that cover most of the gap. A longer row can afford to look further. */
  #closing(gap: number, headroom: number, rowLength: number): number[] {
    const { width, area, item, length: end } = this.#poses;
    const choices = this.#choices;
    const wanted = Math.min(CLOSING_CHOICES.max, CLOSING_CHOICES.min + rowLength);
    choices.length = 0;
    for (let pose = end, seen = 0; seen++ < wanted && (pose = this.#after(pose, headroom)) < end;)
      if (width[pose] <= gap) choices.push(pose);
    let [best, bestArea]: [number[], number] = [[], 0];
    for (let index = 0; index < choices.length; index++) {
      const first = choices[index];
      if (area[first] > bestArea) [best, bestArea] = [[first], area[first]];
      for (let other = index; other < choices.length; other++) {
        const second = choices[other];
        if (width[first] + width[second] > gap || area[first] + area[second] <= bestArea) continue;
        if (item[first] !== item[second] || this.left[item[first]] > 1)
          [best, bestArea] = [[first, second], area[first] + area[second]];
      }
    }
    return best;
  }
}

/**
 * A level packing for many parts, where a row's heights hardly differ. Each row drops onto the one below with its
 * taller end on the lower side, so that their slopes cancel. `poses` is ordered `byHeight`. The skyline that it
 * returns is level with the highest part.
 */
export function packLevels(
  pieces: readonly Piece[],
  poses: PoseTable,
  { width, height: ceiling }: Size,
): Filled {
  const rows = new Rows(pieces, poses, width);
  const placed: PlacedItem[] = [];
  /** The right end and the top of each stretch of the row below. */
  let [ends, tops] = [[width], [0]];
  let [highest, tilt] = [0, 0];
  for (let row = rows.take(ceiling); row.length > 0; row = rows.take(ceiling - highest)) {
    if (tilt > 0) row.reverse();
    const [newEnds, newTops]: number[][] = [[], []];
    let [x, below] = [0, 0];
    tilt = 0;
    for (const pose of row) {
      const end = x + poses.width[pose];
      while (ends[below] <= x) below++;
      let y = tops[below];
      while (ends[below] < end) y = Math.max(y, tops[++below]);
      placed.push(placedPiece(pieces, poses, pose, x, y));
      newEnds.push((x = end));
      newTops.push(y + poses.height[pose]);
      highest = Math.max(highest, y + poses.height[pose]);
    }
    // The moment of the row's top about its middle: positive if the left is higher.
    for (const [index, end] of newEnds.entries()) {
      const start = newEnds[index - 1] ?? 0;
      tilt += (end - start) * (x - start - end) * (newTops[index] - highest);
    }
    for (; below < ends.length; below++) {
      if (ends[below] <= x) continue;
      newEnds.push(ends[below]);
      newTops.push(tops[below]);
    }
    [ends, tops] = [newEnds, newTops];
  }
  return { placed, skyline: [0, highest], left: rows.left };
}
