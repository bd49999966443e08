import { itemCount, leastSides, totalFootprint } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import { MAX_UPDATES, WIDEST_OVER_SQUARE } from './parameters.ts';
import { cellsFor, countSelections } from './selections.ts';

const GOLDEN_FRACTION = 0.6180339887498949;

export interface WidthRange {
  readonly least: number;
  readonly most: number;
}

/** Which combinations of sides count towards a width. */
export interface Combinations {
  readonly fewest: number;
  readonly most: number;
  /** Whether both sides of one part may appear together, as in Bortfeldt's dynamic programme. */
  readonly bothSides: boolean;
  /** Whether a length counts once however many sides have it, as that programme assumes. */
  readonly eachLengthOnce?: boolean;
  /** Whether to go past w_max, to containers far wider than they are tall. */
  readonly anyWidth?: boolean;
}

/** Bortfeldt's [w_min, w_max] (section 3.1.1), extended to rotation locks and an aspect limit. */
export function widthRange(problem: Problem, anyWidth: boolean = false): WidthRange {
  const { target, items, frame } = problem;
  if ('width' in target) return { least: target.width, most: target.width };
  const side = Math.sqrt(totalFootprint(problem));
  const stretch = Math.sqrt(target.kind === 'area' ? target.maxAspect : Infinity);
  const least = Math.max(leastSides(problem).width, Math.floor(side / stretch - Math.abs(frame.width)));
  const mayTurn = items.every(({ poses }) =>
    poses.every((pose) => poses.some(({ width, height }) => width === pose.height && height === pose.width)),
  );
  // Past these limits a container is padded with waste. The fewer the parts, the more of that may pay.
  const allowance = 1 + 1 / Math.max(itemCount(problem), 5);
  const flattest = (allowance * totalFootprint(problem)) / leastSides(problem).height;
  // When a part is locked, a wide container is no longer a tall one turned.
  const widest = Math.max(WIDEST_OVER_SQUARE * side, anyWidth || !mayTurn ? flattest : 0);
  return { least, most: Math.max(least, Math.floor(Math.min(widest, allowance * side * stretch))) };
}

/** WV1: equidistant widths, narrowest first. */
export function equidistantWidths({ least, most }: WidthRange, limit: number): number[] {
  const count = Math.min(limit, most - least + 1);
  const step = (most - least) / Math.max(count - 1, 1);
  return Array.from({ length: count }, (_, index) => least + Math.round(index * step));
}

/** Equidistant widths in an order of which every beginning covers the range evenly. */
export function scatteredWidths(range: WidthRange, limit: number): number[] {
  return equidistantWidths(range, limit)
    .map((width, index) => ({ width, turn: (index * GOLDEN_FRACTION) % 1 }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ width }) => width);
}

/** WV2, and LFFT's stages: the widths whose packings measured least, best first. */
export function bestWidths(measures: ReadonlyMap<number, number>, limit: number): number[] {
  return [...measures]
    .sort(([a, first], [b, second]) => first - second || a - b)
    .slice(0, limit)
    .map(([width]) => width);
}

/** The widths that each of at most `limit` parts can take, drawn evenly from the job. */
function sampledSides(problem: Problem, limit: number): number[][] {
  const stride = Math.max(1, itemCount(problem) / limit);
  const sides: number[][] = [];
  let seen = 0;
  for (const { count, poses } of problem.items) {
    seen += count;
    while (sides.length * stride < seen) sides.push(poses.map(({ width }) => width));
  }
  return sides;
}

/** WV3: the widths that the parts' sides add up to most often. Where too few are in range, others follow. */
export function frequentWidths(problem: Problem, combinations: Combinations, limit: number): number[] {
  const range = widthRange(problem, combinations.anyWidth);
  if (range.least === range.most) return [range.least];
  const { fewest, most, bothSides } = combinations;
  const longest = problem.items.reduce(
    (length, { poses }) => Math.max(length, ...poses.map(({ width }) => width)),
    0,
  );
  const largestSum = Math.min(range.most, most * longest);
  const sides = sampledSides(
    problem,
    Math.max(2 * most, MAX_UPDATES / (2 * most * cellsFor(largestSum, most))),
  );
  const lengths = combinations.eachLengthOnce ? [...new Set(sides.flat())] : sides.flat();
  const groups = bothSides ? lengths.map((side) => [side]) : sides;
  const frequent = countSelections(groups, { fewest, most, largestSum })
    .filter(({ sum }) => sum >= range.least)
    .sort((a, b) => b.count - a.count || a.sum - b.sum)
    .map(({ sum }) => sum);
  return [...new Set([...frequent, ...scatteredWidths(range, limit)])].slice(0, limit);
}
