import { boundsOf, boxArea, boxesOverlap, totalArea, type Box } from '../model/box.ts';
import type { Size } from '../model/orientation.ts';
import { complementOf } from '../model/region.ts';
import type { Problem } from '../problem/problem.ts';

/** How many times harder than its wires an edge pulls a block. Less lets blocks queue behind each other. */
export const EDGE_STRENGTH = 6;
/** Slivers between macros cannot be helped, so cut-off area counts in steps of this share of the free area. */
const CUT_OFF_STEP = 0.02;
/** Finding the pieces takes quadratic time, and among so many macros no single one splits the die. */
const MAX_BLOCKS_FOR_PIECES = 500;

/** Grows `group` by every box of `rest` that `joins` it, directly or through others, and returns what remains. */
function absorb(group: Box[], rest: readonly Box[], joins: (a: Box, b: Box) => boolean): readonly Box[] {
  let remaining = rest;
  for (const member of group) {
    const joined = remaining.filter((box) => joins(member, box));
    if (joined.length === 0) continue;
    for (const box of joined) group.push(box);
    remaining = remaining.filter((box) => !joins(member, box));
  }
  return remaining;
}

function shareAnEdge(a: Box, b: Box): boolean {
  const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const up = Math.min(a.top, b.top) - Math.max(a.bottom, b.bottom);
  return across >= 0 && up >= 0 && across + up > 0;
}

/** The share of the die's free area that `taken` cuts off from the largest free piece. */
export function cutOffShare(die: Size, taken: readonly Box[]): number {
  let free: readonly Box[] = complementOf(taken, { left: 0, bottom: 0, right: die.width, top: die.height });
  const whole = totalArea(free);
  let largest = 0;
  free = free.toSorted((a, b) => boxArea(b) - boxArea(a));
  while (totalArea(free) > largest) {
    const piece = [free[0]];
    free = absorb(piece, free.slice(1), shareAnEdge);
    largest = Math.max(largest, totalArea(piece));
  }
  return whole > 0 ? 1 - largest / whole : 0;
}

/** The die's edges. Obstacles that hang together with its border, such as the notch of an L, are edges too. */
export class Edges {
  readonly #die: Size;
  readonly walls: Box[];

  constructor(die: Size, obstacles: readonly Box[]) {
    const isAtBorder = (box: Box): boolean =>
      box.left <= 0 || box.bottom <= 0 || box.right >= die.width || box.top >= die.height;
    this.#die = die;
    this.walls = obstacles.filter(isAtBorder);
    absorb(
      this.walls,
      obstacles.filter((box) => !isAtBorder(box)),
      (a, b) => boxesOverlap(a, b, 1),
    );
  }

  /**
   * How far a box reaches into the die from the edge that it faces. Measuring to its far side, not its near one,
   * lays long macros along an edge, where they do not split the middle.
   */
  depth(left: number, bottom: number, right: number, top: number): number {
    let depth = Math.min(right, top, this.#die.width - left, this.#die.height - bottom);
    const x = (left + right) / 2;
    const y = (bottom + top) / 2;
    for (const wall of this.walls) {
      if (y > wall.bottom && y < wall.top) {
        depth = Math.min(depth, Math.max(right - wall.right, wall.left - left, right - left));
      }
      if (x > wall.left && x < wall.right) {
        depth = Math.min(depth, Math.max(top - wall.top, wall.bottom - bottom, top - bottom));
      }
    }
    return depth;
  }
}

/** A placed block: the room that it claims, in the problem's coordinates. */
export interface EdgeBlock {
  readonly item: number;
  readonly boxes: readonly Box[];
}

/** By item, the weight of the nets that join it to something else. */
export function wirePulls({ items, wires }: Problem): Float64Array {
  const pulls = new Float64Array(items.length);
  for (const { weight, pins, anchor } of wires) {
    const joined = new Set(pins.map(({ item }) => item));
    if (anchor || joined.size > 1) for (const item of joined) pulls[item] += weight;
  }
  return pulls;
}

/** What `keepToEdges` ranks by: the middle in one piece; then wirelength plus a stronger pull to the edges. */
export function edgeRank(
  problem: Problem,
  die: Size,
  blocks: readonly EdgeBlock[],
  wirelength: number,
): [cutOff: number, cost: number] {
  const { obstacles } = problem;
  const taken = blocks.flatMap(({ boxes }) => boxes);
  const isFew = blocks.length > 0 && blocks.length <= MAX_BLOCKS_FOR_PIECES;
  const cutOff = isFew ? cutOffShare(die, [...obstacles, ...taken]) : 0;
  const [edges, pulls] = [new Edges(die, obstacles), wirePulls(problem)];
  const meanPull = blocks.reduce((sum, { item }) => sum + pulls[item], 0) / blocks.length || 1;
  let cost = wirelength;
  for (const { item, boxes } of blocks) {
    const { left, bottom, right, top } = boundsOf(boxes);
    cost += edges.depth(left, bottom, right, top) * EDGE_STRENGTH * (pulls[item] + meanPull);
  }
  return [Math.floor(cutOff / CUT_OFF_STEP), cost];
}
