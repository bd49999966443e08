import type { PlacedItem } from '../../../problem/problem.ts';
import { Heap } from '../../toolkit/heap.ts';
import { byWidth, type PoseTable } from '../../toolkit/pose-table.ts';
import { placedPiece, poseTableOf, type Piece } from './pieces.ts';

interface Ledge {
  x: number;
  readonly y: number;
  width: number;
  before?: Ledge;
  after?: Ledge;
  isGone?: boolean;
}

export interface Filled {
  readonly placed: PlacedItem[];
  /** Where each level stretch starts, and its height: x, y, x, y and so on. */
  readonly skyline: number[];
  /** How many of each piece did not fit. */
  readonly left: number[];
}

/** The skyline as a chain of ledges, with a heap that finds the lowest. */
class Ledges {
  first: Ledge;
  /** The heap's values are indexes into this. */
  readonly #all: Ledge[] = [];
  readonly #heap = new Heap();

  constructor(width: number) {
    this.first = { x: 0, y: 0, width };
    this.#heap.push(0, this.#all.push(this.first) - 1);
  }

  lowest(): Ledge {
    const heap = this.#heap;
    while (this.#all[heap.valueAt(0)].isGone) heap.pop();
    return this.#all[heap.valueAt(0)];
  }

  /** Lifts `width` of a ledge, at one of its ends, to the height `y`. */
  lift(ledge: Ledge, atLeft: boolean, width: number, y: number): void {
    const x = atLeft ? ledge.x : ledge.x + ledge.width - width;
    ledge.width -= width;
    if (atLeft) ledge.x += width;
    ledge.isGone = ledge.width === 0;
    const lifted: Ledge = {
      x,
      y,
      width,
      before: atLeft || ledge.isGone ? ledge.before : ledge,
      after: !atLeft || ledge.isGone ? ledge.after : ledge,
      isGone: false,
    };
    for (const side of ['before', 'after'] as const) {
      const neighbour = lifted[side];
      if (neighbour?.y !== y) continue;
      neighbour.isGone = true;
      lifted.x = Math.min(lifted.x, neighbour.x);
      lifted.width += neighbour.width;
      lifted[side] = neighbour[side];
    }
    if (lifted.before) lifted.before.after = lifted;
    else this.first = lifted;
    if (lifted.after) lifted.after.before = lifted;
    this.#heap.push(y, this.#all.push(lifted) - 1);
  }
}

/** Fills the lowest gap with the widest piece that fits, over and over (Burke's best fit), in O(n log n). */
export function bestFit(
  pieces: readonly Piece[],
  width: number,
  ceiling: number,
  poses: PoseTable = poseTableOf(pieces, byWidth),
): Filled {
  const left = pieces.map(({ count }) => count);
  // The lowest gap only ever rises, so a pose that is used up or too tall is skipped for good.
  const skipTo = poses.item.map((_, index) => index - 1);
  const widestUpTo = (gap: number, headroom: number): number => {
    let [start, end] = [0, poses.length];
    while (start < end) {
      const middle = (start + end) >> 1;
      if (poses.width[middle] <= gap) start = middle + 1;
      else end = middle;
    }
    let found = start - 1;
    while (found >= 0 && (left[poses.item[found]] === 0 || poses.height[found] > headroom))
      found = skipTo[found];
    for (let passed = start - 1; passed > found;) [skipTo[passed], passed] = [found, skipTo[passed]];
    return found;
  };

  const ledges = new Ledges(width);
  const placed: PlacedItem[] = [];
  while (widestUpTo(width, ceiling - ledges.lowest().y) >= 0) {
    const gap = ledges.lowest();
    const [leftWall, rightWall] = [gap.before?.y ?? Infinity, gap.after?.y ?? Infinity];
    const found = widestUpTo(gap.width, ceiling - gap.y);
    if (found < 0) {
      ledges.lift(gap, true, gap.width, Math.min(leftWall, rightWall));
      continue;
    }
    const atLeft = leftWall >= rightWall;
    placed.push(
      placedPiece(pieces, poses, found, atLeft ? gap.x : gap.x + gap.width - poses.width[found], gap.y),
    );
    left[poses.item[found]]--;
    ledges.lift(gap, atLeft, poses.width[found], gap.y + poses.height[found]);
  }
  const skyline: number[] = [];
  for (let ledge: Ledge | undefined = ledges.first; ledge; ledge = ledge.after)
    skyline.push(ledge.x, ledge.y);
  return { placed, skyline, left };
}
