import { boundsOf, boxAt, totalArea } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';
import { complementOf } from '../../../model/region.ts';
import { extentOf, totalFootprint } from '../../../problem/measure.ts';
import type { PlacedItem, Problem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import { wireWeightOf } from './rank.ts';

const LEAST_WHITESPACE = 0.02;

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

/**
 * The die for a fresh run. Without an outline it has the more white space the more the wires weigh, and is drawn
 * towards that of `best`, if there is one. `boldness`, from 0 to 1, is how far it may stray.
 */
export function drawDie(problem: Problem, best: Size | undefined, boldness: number, random: Random): Size {
  if (problem.target.kind === 'outline') return problem.target;
  const stray = (factor: number): number => Math.exp(random.between(-boldness, boldness) * Math.log(factor));
  const weight = wireWeightOf(problem);
  const footprint = totalFootprint(problem);
  const usual = 0.035 + (0.04 * weight) / (1.05 - weight);
  const proven = best ? Math.max(LEAST_WHITESPACE, freeArea(problem, best) / footprint - 1) : usual;
  const wanted = footprint * (1 + Math.sqrt(usual * proven) * stray(3));
  const aspect = (best ? best.width / best.height : padAspect(problem)) * stray(1.6);
  let die = dieOfArea(problem, wanted, aspect);
  // Growing to make up for obstacles can take in more of them.
  for (let round = 0; round < 20 && freeArea(problem, die) < wanted; round++)
    die = dieOfArea(problem, die.width * die.height + wanted - freeArea(problem, die), aspect);
  return die;
}
