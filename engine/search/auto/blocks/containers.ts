import type { Size } from '../../../model/orientation.ts';
import {
  enclosingArea,
  extentOf,
  leastSides,
  tallestBelow,
  totalFootprint,
} from '../../../problem/measure.ts';
import type { PlacedItem, Problem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';

/** One of a number of equal columns, side by side. */
export interface Container extends Size {
  readonly columns: number;
}

/** Chooses containers whose packing would be a new best. */
export class Containers {
  readonly #problem: Problem;
  readonly #turned: Problem;
  readonly #least: Size;
  readonly #footprint: number;

  constructor(problem: Problem) {
    this.#problem = problem;
    this.#turned = { ...problem, frame: { width: problem.frame.height, height: problem.frame.width } };
    // A fixed part may stick out of a strip.
    const { target, leastExtent } = problem;
    this.#least = leastSides(
      target.kind === 'area' ? problem : { ...problem, leastExtent: { ...leastExtent, width: 0 } },
    );
    this.#footprint = totalFootprint(problem);
  }

  /** The least container that the goal allows around a packing. */
  around(placed: readonly PlacedItem[], columns: number): Container {
    const { target } = this.#problem;
    const { width, height } = target.kind === 'outline' ? target : extentOf(this.#problem, placed);
    return { width: target.kind === 'strip' ? Math.floor(target.width / columns) : width, height, columns };
  }

  /** The area of all the columns together. */
  area({ width, height, columns }: Container): number {
    const { target } = this.#problem;
    if (target.kind === 'outline') return target.width * target.height;
    return target.kind === 'strip'
      ? target.width * height
      : enclosingArea(this.#problem, width * columns, height);
  }

  /** A container like the given one, but with less than `area`. Where both sides are free, the longer one gives way. */
  below(area: number, like: Container): Container | undefined {
    const { target } = this.#problem;
    const { columns } = like;
    let { width, height } = like;
    if (target.kind === 'outline') return { width: target.width, height: target.height, columns };
    if (target.kind === 'strip')
      [width, height] = [Math.floor(target.width / columns), Math.ceil(area / target.width) - 1];
    else if (columns > 1 || width <= height) height = tallestBelow(this.#problem, width * columns, area);
    else width = tallestBelow(this.#turned, height, area);
    return width >= this.#least.width && height >= this.#least.height
      ? { width, height, columns }
      : undefined;
  }

  /** A container of random proportions with less than `area`. */
  random(area: number, columns: number, random: Random): Container | undefined {
    const { target, frame } = this.#problem;
    const side = columns > 1 || random.below(2) === 0 ? 'width' : 'height';
    const maxAspect = target.kind === 'area' ? target.maxAspect : Infinity;
    const least = Math.max(
      this.#least[side],
      (Math.sqrt(this.#footprint / maxAspect) - frame[side]) / columns,
    );
    const most = (Math.sqrt(area) - frame[side]) / columns;
    const isFree = most > least && random.below(16) > 0;
    const length = isFree ? Math.floor(random.logBetween(Math.ceil(least), most + 1)) : Math.ceil(least);
    return this.below(area, { width: Infinity, height: Infinity, columns, [side]: length });
  }

  /** A container of nearly the same proportions with less than `area`. */
  near(area: number, like: Container, random: Random): Container | undefined {
    const scale = random.below(2) === 0 ? 1 : random.logBetween(0.85, 1 / 0.85);
    return this.below(area, {
      ...like,
      width: Math.round(like.width * scale),
      height: Math.round(like.height * scale),
    });
  }
}
