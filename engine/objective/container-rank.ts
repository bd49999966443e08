import { enclosingArea, extentOf } from '../problem/measure.ts';
import type { Packing, Problem } from '../problem/problem.ts';
import type { Rank } from './rank.ts';

function unplacedArea(problem: Problem, packing: Packing): number {
  const left = problem.items.map((item) => item.count);
  for (const sheet of packing) for (const { item } of sheet.placed) left[item]--;
  return left.reduce((sum, count, item) => sum + count * problem.items[item].area, 0);
}

/** Ranks by the container alone: its area, its height or its cost. */
export function containerRank(problem: Problem, packing: Packing): Rank {
  const { target } = problem;
  const leftOut = unplacedArea(problem, packing);
  if (target.kind === 'outline') return [leftOut, 0];
  if (target.kind === 'sheets')
    return [leftOut, packing.reduce((sum, { bin }) => sum + target.bins[bin].cost, 0)];
  const { width, height } = extentOf(problem, packing[0].placed);
  return [leftOut, target.kind === 'strip' ? height : enclosingArea(problem, width, height)];
}
