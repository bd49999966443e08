import { enclosingArea, leastSides, totalFootprint } from './measure.ts';
import type { Problem } from './problem.ts';
import { hasSoftItems } from './soft-poses.ts';

const MAX_SIDES_TRIED = 100_000;

function leastEnclosingArea(problem: Problem): number {
  const footprint = totalFootprint(problem);
  const least = leastSides(problem);
  const root = Math.sqrt(footprint);
  if (root > MAX_SIDES_TRIED) {
    // With real-valued sides the least area lies at an extreme width, or where the frame is balanced.
    const { width: across, height: up } = problem.frame;
    const balanced = across * up > 0 ? Math.sqrt((footprint * across) / up) : root;
    const widths = [least.width, balanced, footprint / least.height].map((width) =>
      Math.max(width, least.width),
    );
    return Math.min(
      ...widths.map((width) => (width + across) * (Math.max(footprint / width, least.height) + up)),
    );
  }
  const areaAt = (width: number, height: number): number =>
    enclosingArea(problem, Math.max(width, least.width), Math.max(height, least.height));
  let bound = Infinity;
  for (let short = 1; short < root + 1; short++) {
    const long = Math.ceil(footprint / short);
    bound = Math.min(bound, areaAt(short, long), areaAt(long, short));
  }
  return bound;
}

/** A lower bound on the second entry of `containerRank`, from the items' areas and sides alone. */
export function areaBound(problem: Problem): number {
  const { target } = problem;
  // The sides of a soft pose bound nothing.
  if (hasSoftItems(problem)) return 0;
  if (target.kind === 'area') return leastEnclosingArea(problem);
  if (target.kind !== 'strip') return 0;
  return Math.max(Math.ceil(totalFootprint(problem) / target.width), leastSides(problem).height);
}
