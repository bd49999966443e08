import { boundsOf, boxAt, totalArea } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';
import { complementOf } from '../../../model/region.ts';
import { extentOf, totalFootprint } from '../../../problem/measure.ts';
import type { Item, PlacedItem, Problem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import { placeBoundBlocks } from './bound-blocks.ts';
import { MIN_SOFT_WHITESPACE, MIN_WHITESPACE } from './parameters.ts';
import { wireWeightOf } from './rank.ts';
import { isSoftItem } from './soft-fill.ts';

/** The outline, or the least die that the goal allows around these blocks. */
export function dieAround(problem: Problem, placed: readonly PlacedItem[]): Size {
  const { target } = problem;
  if (target.kind === 'outline') return target;
  const { width, height } = extentOf(problem, placed);
  return { width: target.kind === 'strip' ? target.width : width, height };
}

/** Wide enough for each item's narrowest pose, and then high enough for one of the poses that fit. */
function holdingEveryItem({ items, leastExtent }: Problem, wanted: Size): Size {
  const width = items.reduce(
    (most, { poses }) => Math.max(most, Math.min(...poses.map((pose) => pose.width))),
    Math.ceil(wanted.width),
  );
  const height = items.reduce(
    (most, { poses }) =>
      Math.max(most, Math.min(...poses.map((pose) => (pose.width <= width ? pose.height : Infinity)))),
    Math.ceil(Math.max((wanted.width * wanted.height) / width, leastExtent.height)),
  );
  return { width, height };
}

/** The proportions of the pads' frame, within reason. */
function padAspect({ wires }: Problem): number {
  const { right, top } = boundsOf(wires.flatMap(({ anchor }) => anchor ?? []));
  return right > 0 && top > 0 ? Math.min(2, Math.max(0.5, right / top)) : 1;
}

function freeArea({ obstacles }: Problem, { width, height }: Size): number {
  return totalArea(complementOf(obstacles, boxAt(0, 0, width, height)));
}

/** A die of this area and, unless it is a strip, about this width over height. */
function dieOfArea(problem: Problem, area: number, aspect: number): Size {
  const { target, leastExtent } = problem;
  const limit = target.kind === 'area' ? target.maxAspect : Infinity;
  const allowed = Math.min(limit, Math.max(1 / limit, aspect));
  const width =
    target.kind === 'strip' ? target.width : Math.max(Math.sqrt(area * allowed), leastExtent.width);
  return holdingEveryItem(problem, { width, height: area / width });
}

/** The problem as a die sees it: a fence is an obstacle that stands for its items, and the die must reach it. */
function withRegionsInPlace(problem: Problem, random: Random): Problem {
  const { items, obstacles, pairs = [] } = problem;
  if (pairs.length === 0 && !items.some(({ region }) => region)) return problem;
  const isFenced = ({ region }: Item): boolean => region?.kind === 'fence';
  const bound = placeBoundBlocks(problem);
  const anchored = new Set(pairs.flatMap((pair) => (pair.links[0].span === undefined ? [] : pair.items)));
  let { width, height } = extentOf(
    problem,
    bound.filter(({ item }) => anchored.has(item) || isFenced(items[item])),
  );
  const regions = [...new Set(items.flatMap(({ region }) => region ?? []))];
  // Half of the dies take in the whole of every region.
  for (const { right, top } of random.below(2) ? regions.map(({ boxes }) => boundsOf(boxes)) : []) {
    [width, height] = [Math.max(width, right), Math.max(height, top)];
  }
  for (const {
    items: [item],
    axis,
  } of pairs) {
    const least = (side: keyof Size): number => 2 * Math.min(...items[item].poses.map((pose) => pose[side]));
    if (axis === 'x') width = Math.max(width, least('width'));
    else height = Math.max(height, least('height'));
  }
  const fences = regions.flatMap(({ kind, boxes }) => (kind === 'fence' ? boxes : []));
  return {
    ...problem,
    items: items.filter((item) => !isFenced(item)),
    obstacles: [...obstacles, ...fences],
    leastExtent: { width, height },
  };
}

/**
 * The die for a fresh run. Without an outline it has the more white space the more the wires weigh, and is drawn
 * towards that of `best`, if there is one. `boldness`, from 0 to 1, is how far it may stray.
 */
export function drawDie(whole: Problem, best: Size | undefined, boldness: number, random: Random): Size {
  if (whole.target.kind === 'outline') return whole.target;
  const problem = withRegionsInPlace(whole, random);
  const stray = (factor: number): number => Math.exp(random.between(-boldness, boldness) * Math.log(factor));
  const weight = wireWeightOf(whole);
  const footprint = totalFootprint(problem);
  if (footprint === 0)
    return { ...problem.leastExtent, ...('width' in problem.target && { width: problem.target.width }) };
  const softShare = totalFootprint({ ...problem, items: problem.items.filter(isSoftItem) }) / footprint;
  const least = MIN_WHITESPACE + softShare * (MIN_SOFT_WHITESPACE - MIN_WHITESPACE);
  const usual = (0.035 + (0.04 * weight) / (1.05 - weight)) * Math.sqrt(least / MIN_WHITESPACE);
  const proven = best ? Math.max(least, freeArea(problem, best) / footprint - 1) : usual;
  const wanted = footprint * (1 + Math.sqrt(usual * proven) * stray(3));
  const aspect = (best ? best.width / best.height : padAspect(problem)) * stray(1.6);
  let die = dieOfArea(problem, wanted, aspect);
  // Growing to make up for obstacles can take in more of them.
  for (let round = 0; round < 20 && freeArea(problem, die) < wanted; round++)
    die = dieOfArea(problem, die.width * die.height + wanted - freeArea(problem, die), aspect);
  return die;
}
