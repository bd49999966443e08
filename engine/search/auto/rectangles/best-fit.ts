import type { PlacedItem } from '../../../problem/problem.ts';
import type { Piece } from './pieces.ts';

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
  readonly #heap: Ledge[];

  constructor(width: number) {
    this.first = { x: 0, y: 0, width };
    this.#heap = [this.first];
  }

  lowest(): Ledge {
    const heap = this.#heap;
    while (heap[0].isGone) {
      const last = heap.pop() ?? heap[0];
      let at = 0;
      for (let child = 1; child < heap.length; child = 2 * at + 1) {
        if (child + 1 < heap.length && heap[child + 1].y < heap[child].y) child++;
        if (heap[child].y >= last.y) break;
        heap[at] = heap[child];
        at = child;
      }
      heap[at] = last;
    }
    return heap[0];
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
    let at = this.#heap.length;
    for (; at > 0 && this.#heap[(at - 1) >> 1].y > y; at = (at - 1) >> 1)
      this.#heap[at] = this.#heap[(at - 1) >> 1];
    this.#heap[at] = lifted;
  }
}

/** Fills the lowest gap with the widest piece that fits, over and over (Burke's best fit), in O(n log n). */
export function bestFit(pieces: readonly Piece[], width: number, ceiling: number): Filled {
  const shapes = pieces
    .flatMap(({ sizes }, piece) =>
      sizes.map((size, pose) => ({ width: size.width, height: size.height, piece, pose })),
    )
    .sort((a, b) => a.width - b.width || a.height - b.height);
  const left = pieces.map(({ count }) => count);
  // The lowest gap only ever rises, so a shape that is used up or too tall is skipped for good.
  const skipTo = Int32Array.from(shapes, (_, index) => index - 1);
  const widestUpTo = (gap: number, room: number): number => {
    let [start, end] = [0, shapes.length];
    while (start < end) {
      const middle = (start + end) >> 1;
      if (shapes[middle].width <= gap) start = middle + 1;
      else end = middle;
    }
    let found = start - 1;
    while (found >= 0 && (left[shapes[found].piece] === 0 || shapes[found].height > room))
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
    const shape = shapes[found];
    const atLeft = leftWall >= rightWall;
    const x = atLeft ? gap.x : gap.x + gap.width - shape.width;
    placed.push({ item: pieces[shape.piece].item, pose: pieces[shape.piece].poses[shape.pose], x, y: gap.y });
    left[shape.piece]--;
    ledges.lift(gap, atLeft, shape.width, gap.y + shape.height);
  }
  const skyline: number[] = [];
  for (let ledge: Ledge | undefined = ledges.first; ledge; ledge = ledge.after)
    skyline.push(ledge.x, ledge.y);
  return { placed, skyline, left };
}
