import { containerRank } from '../../../objective/container-rank.ts';
import { compareRanks } from '../../../objective/rank.ts';
import { leastSides, singleSheet, totalFootprint } from '../../../problem/measure.ts';
import type { Packing, Problem } from '../../../problem/problem.ts';
import { bestFit } from './best-fit.ts';
import { MAX_KINDS_TRIED_TWICE } from './parameters.ts';
import { piecesOf, untranspose } from './pieces.ts';

/** A decent packing within milliseconds. */
export function firstPacking(problem: Problem): Packing {
  const { target } = problem;
  const fill = (transposed: boolean, width: number, ceiling: number): Packing =>
    singleSheet(untranspose(bestFit(piecesOf(problem, transposed), width, ceiling).placed, transposed));
  if (target.kind === 'strip') return fill(false, target.width, Infinity);
  const least = leastSides(problem);
  const square = Math.ceil(Math.sqrt(totalFootprint(problem)));
  const attempt = (transposed: boolean): Packing => {
    if (target.kind !== 'outline')
      return fill(transposed, Math.max(square, transposed ? least.height : least.width), Infinity);
    return transposed ? fill(true, target.height, target.width) : fill(false, target.width, target.height);
  };
  const packings = (problem.items.length > MAX_KINDS_TRIED_TWICE ? [false] : [false, true]).map(attempt);
  return packings.sort((a, b) => compareRanks(containerRank(problem, a), containerRank(problem, b)))[0];
}
