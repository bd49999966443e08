import { containerRank } from '../../../objective/container-rank.ts';
import { compareRanks, type Rank } from '../../../objective/rank.ts';
import { singleSheet, totalFootprint } from '../../../problem/measure.ts';
import type { Guillotine, PlacedItem, Problem } from '../../../problem/problem.ts';
import { MAX_SUBSETS } from './parameters.ts';
import { placeBlock, subsetBlocks, subsetCount } from './subset-blocks.ts';

export function mayBeSolvedExactly({ items }: Problem): boolean {
  return subsetCount(items) <= MAX_SUBSETS;
}

/** No packing that ranks as well as `rank` wastes more inside its own extent. */
function maxWasteFor(problem: Problem, [leftOut, measure]: Rank): number {
  const { target, items, frame } = problem;
  const footprint = totalFootprint(problem);
  if (target.kind === 'outline') {
    const area = items.reduce((sum, item) => sum + item.count * item.area, 0);
    return target.width * target.height - (leftOut === 0 ? footprint : area - leftOut);
  }
  if (leftOut > 0) return Infinity;
  if (target.kind === 'strip') return target.width * measure - footprint;
  // A kerf that is not owed at the edge makes the real container smaller than the extent.
  const longest = items.reduce(
    (sum, { count, poses }) => sum + count * Math.max(...poses.flatMap((pose) => [pose.width, pose.height])),
    0,
  );
  return measure - footprint + longest * (Math.max(0, -frame.width) + Math.max(0, -frame.height));
}

/** Undefined if the work ran out. Otherwise a proof: nothing beats `rank`, or nothing beats `better`. */
export function solveExactly(
  problem: Problem,
  rules: Guillotine,
  rank: Rank,
  maxWork: number,
  stopped: () => boolean,
): { better?: PlacedItem[] } | undefined {
  const { target, items } = problem;
  const container = {
    ...rules,
    width: 'width' in target ? target.width : Infinity,
    height: 'height' in target ? target.height : Infinity,
  };
  const bySubset = subsetBlocks(items, { container, maxWaste: maxWasteFor(problem, rank), maxWork }, stopped);
  if (!bySubset) return undefined;
  let best: { rank: Rank; better?: PlacedItem[] } = { rank };
  for (const block of (rank[0] > 0 ? bySubset : bySubset.slice(-1)).flat()) {
    const placed = placeBlock(block);
    const found = containerRank(problem, singleSheet(placed));
    if (compareRanks(found, best.rank) < 0) best = { rank: found, better: placed };
  }
  return best;
}
