import { containerRank } from '../../../objective/container-rank.ts';
import { compareRanks } from '../../../objective/rank.ts';
import { extentOf, leastSides, singleSheet, totalFootprint } from '../../../problem/measure.ts';
import type { Guillotine, PlacedItem, Problem } from '../../../problem/problem.ts';
import { allLots, countOf, firstAxes } from './container.ts';
import { everyShelving, shelvesOn } from './shelves.ts';

/** Shelves that stand side by side need a height: about the least at which they all fit the width. */
function columns(problem: Problem, rules: Guillotine, width: number, upright: boolean): PlacedItem[] {
  const lots = allLots(problem.items);
  const shelve = (height: number): PlacedItem[] =>
    shelvesOn(problem.items, lots, { ...rules, width, height }, 'x', upright);
  let best = shelve(Infinity);
  let [low, high] = [totalFootprint(problem) / width, extentOf(problem, best).height];
  while (high > low * 1.02 + 1) {
    const height = Math.sqrt(low * high);
    const placed = shelve(height);
    if (placed.length === countOf(lots)) [best, high] = [placed, height];
    else low = height;
  }
  return best;
}

function shelvings(problem: Problem, rules: Guillotine): PlacedItem[][] {
  const { target, items } = problem;
  const lots = allLots(items);
  if (target.kind === 'outline')
    return everyShelving(items, lots, { ...rules, width: target.width, height: target.height });
  const least = leastSides(problem);
  const root = Math.ceil(1.02 * Math.sqrt(totalFootprint(problem)));
  const axes = rules.maxStages > 2 ? (['y'] as const) : firstAxes(rules);
  return axes.flatMap((axis) =>
    [false, true].map((upright) => {
      if (target.kind === 'strip' && axis === 'x') return columns(problem, rules, target.width, upright);
      const width = target.kind === 'strip' ? target.width : Math.max(root, least.width);
      const size =
        axis === 'y'
          ? { width, height: Infinity }
          : { width: Infinity, height: Math.max(root, least.height) };
      return shelvesOn(items, lots, { ...rules, ...size }, axis, upright);
    }),
  );
}

/** The best of a few kinds of shelves, in time that grows little faster than the number of parts. */
export function firstPacking(problem: Problem, rules: Guillotine): PlacedItem[] {
  return shelvings(problem, rules)
    .map((placed) => ({ placed, rank: containerRank(problem, singleSheet(placed)) }))
    .sort((a, b) => compareRanks(a.rank, b.rank))[0].placed;
}
