import { boundsOf, type Box } from '../model/box.ts';
import type { Problem } from '../problem/problem.ts';
import { wirePulls, type EdgeBlock } from './edges.ts';

/** How many times harder than its wires a guide pulls a block, so that the block goes in where there is room. */
export const GUIDE_STRENGTH = 2;

/** How far a box sticks out of the guide's box that it is nearest to, summed over its sides. */
export function strayFrom(guide: readonly Box[], { left, bottom, right, top }: Box): number {
  let least = Infinity;
  for (const box of guide) {
    const across = Math.max(0, box.left - left) + Math.max(0, right - box.right);
    least = Math.min(least, across + Math.max(0, box.bottom - bottom) + Math.max(0, top - box.top));
  }
  return least;
}

/**
 * What guides add to the wirelength. Without wires it starts from the blocks' sides, so that a container's area
 * is weighed against a length that is never zero.
 */
export function guideCost(problem: Problem, blocks: readonly EdgeBlock[]): number {
  const { items, wires } = problem;
  const pulls = wirePulls(problem);
  const meanPull = blocks.reduce((sum, { item }) => sum + pulls[item], 0) / blocks.length || 1;
  let cost = 0;
  for (const { item, boxes } of blocks) {
    const { region, area } = items[item];
    if (wires.length === 0) cost += Math.sqrt(area);
    if (region?.kind === 'guide')
      cost += strayFrom(region.boxes, boundsOf(boxes)) * GUIDE_STRENGTH * (pulls[item] + meanPull);
  }
  return cost;
}
