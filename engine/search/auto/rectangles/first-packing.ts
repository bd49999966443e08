import type { Size } from '../../../model/orientation.ts';
import { containerRank } from '../../../objective/container-rank.ts';
import { compareRanks } from '../../../objective/rank.ts';
import { leastSides, singleSheet, totalFootprint } from '../../../problem/measure.ts';
import type { Packing, Problem } from '../../../problem/problem.ts';
import { bestFit } from './best-fit.ts';
import { Bulk, needsBulk } from './bulk.ts';
import { FIRST_BULK_ASPECT, MAX_KINDS, MAX_KINDS_TRIED_TWICE } from './parameters.ts';
import { piecesOf, transposeSize, untranspose } from './pieces.ts';

function containerFor(problem: Problem, transposed: boolean, aspect: number): Size {
  const { target } = problem;
  if (target.kind === 'strip') return { width: target.width, height: Infinity };
  if (target.kind === 'outline') return transposed ? transposeSize(target) : target;
  const least = leastSides(problem)[transposed ? 'height' : 'width'];
  const allowed = target.kind === 'area' ? Math.min(aspect, target.maxAspect) : aspect;
  return {
    width: Math.max(least, Math.ceil(Math.sqrt(totalFootprint(problem) / allowed))),
    height: Infinity,
  };
}

/** A decent packing within milliseconds. */
export function firstPacking(problem: Problem): Packing {
  const attempt = (transposed: boolean): Packing[] => {
    const pieces = piecesOf(problem, transposed);
    const isBulk = needsBulk(pieces);
    const container = containerFor(problem, transposed, pieces.length > MAX_KINDS ? FIRST_BULK_ASPECT : 1);
    const fills = isBulk
      ? new Bulk(pieces).lay(container)
      : [bestFit(pieces, container.width, container.height)];
    return fills.map(({ placed }) => singleSheet(untranspose(placed, transposed)));
  };
  const isOnce = problem.target.kind === 'strip' || problem.items.length > MAX_KINDS_TRIED_TWICE;
  const packings = (isOnce ? [false] : [false, true]).flatMap(attempt);
  return packings.sort((a, b) => compareRanks(containerRank(problem, a), containerRank(problem, b)))[0];
}
