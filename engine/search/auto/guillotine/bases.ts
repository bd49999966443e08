import type { Size } from '../../../model/orientation.ts';
import { leastSides, tallestBelow, totalFootprint } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';

/** A container with one side chosen; the other is as long as the aim allows. */
export interface Base {
  readonly side: keyof Size;
  readonly length: number;
}

/** The largest container on this base whose measure is under `aim`; an outline has only its own. */
export function containerBelow(problem: Problem, { side, length }: Base, aim: number): Size {
  const { target, frame } = problem;
  if (target.kind === 'outline') return { width: target.width, height: target.height };
  if (target.kind === 'strip') return { width: target.width, height: Math.ceil(aim) - 1 };
  if (side === 'width') return { width: length, height: tallestBelow(problem, length, aim) };
  const turned = { ...problem, frame: { width: frame.height, height: frame.width } };
  return { width: tallestBelow(turned, length, aim), height: length };
}

/** Draws short sides for the goal `area`, half of them exact sums of parts' sides. */
export function baseDrawer(problem: Problem): (random: Random) => Base {
  const { target, items, frame } = problem;
  const least = leastSides(problem);
  const root = Math.sqrt(totalFootprint(problem));
  const narrowest = target.kind === 'area' ? root / Math.sqrt(target.maxAspect) : 0;
  return (random) => {
    const side = random.below(2) ? 'width' : 'height';
    const low = Math.max(least[side], narrowest - Math.max(0, frame[side]));
    const wanted = Math.round(random.logBetween(low, Math.max(low, 1.05 * root)));
    if (random.below(2)) return { side, length: wanted };
    let length = 0;
    while (length < Math.max(low, 0.9 * wanted)) length += random.pick(random.pick(items).poses)[side];
    return { side, length };
  };
}
