import { leastSides, singleSheet, totalFootprint } from '../../../problem/measure.ts';
import type { Packing, Problem } from '../../../problem/problem.ts';
import { packShelves } from '../../toolkit/shelves.ts';

/** Shelves by decreasing height: the packing that stands until a method has one of its own. */
export function shelfPacking(problem: Problem): Packing {
  const { target, items } = problem;
  const square = Math.max(leastSides(problem).width, Math.sqrt(totalFootprint(problem)));
  const width = 'width' in target ? target.width : square;
  const height = target.kind === 'outline' ? target.height : Infinity;
  return singleSheet(packShelves(items, { width, height }, { pose: 'flattest' }));
}
