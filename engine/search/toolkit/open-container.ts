import type { Size } from '../../model/orientation.ts';
import { leastSides, totalFootprint } from '../../problem/measure.ts';
import type { Problem } from '../../problem/problem.ts';

/** The goal `area` has no width, so it gets the one that Hu gives her strips: that of a square. */
export function containerOf(problem: Problem): Size {
  const { target } = problem;
  if (target.kind === 'outline') return target;
  if (target.kind === 'strip') return { width: target.width, height: Infinity };
  const side = Math.ceil(Math.sqrt(totalFootprint(problem)));
  return { width: Math.max(side, leastSides(problem).width), height: Infinity };
}
