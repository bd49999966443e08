import type { Size } from '../../../model/orientation.ts';
import { areaBound } from '../../../problem/area-bound.ts';
import type { Rank } from '../../../objective/rank.ts';
import { leastSides, tallestBelow, totalFootprint } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import { transposeSize } from './pieces.ts';

/** A container in which any packing beats the best so far. Its width is the side that the skyline spans. */
export interface Container extends Size {
  /** The area that may be wasted. */
  readonly slack: number;
  /** Whether leaving pieces out is allowed. */
  readonly isPartial: boolean;
}

export interface Heading {
  readonly transposed: boolean;
  /** Only the goal `area` leaves the width open. */
  readonly width: number;
}

/** Turns "do better than this rank" into a container to fill. */
export class Containers {
  readonly footprint: number;
  readonly #upright: Problem;
  readonly #sideways: Problem;
  readonly #least: Size;
  readonly #bound: number;
  readonly #worth: number;
  readonly #leastFootprintPerWorth: number;

  constructor(problem: Problem) {
    this.footprint = totalFootprint(problem);
    this.#upright = problem;
    this.#sideways = { ...problem, frame: transposeSize(problem.frame) };
    this.#least = leastSides(problem);
    this.#bound = areaBound(problem);
    this.#worth = problem.items.reduce((sum, { count, area }) => sum + count * area, 0);
    this.#leastFootprintPerWorth = problem.items.reduce(
      (least, { footprint, area }) => Math.min(least, footprint / area),
      Infinity,
    );
  }

  least(transposed: boolean): Size {
    return transposed ? transposeSize(this.#least) : this.#least;
  }

  /** `ambition` is the share of the distance to the bound that the container asks for. */
  toBeat([leftOut, measure]: Rank, { transposed, width }: Heading, ambition: number): Container | undefined {
    const { target } = this.#upright;
    const wanted = measure - ambition * (measure - this.#bound);
    let size: Size;
    if (target.kind === 'area') {
      size = { width, height: tallestBelow(transposed ? this.#sideways : this.#upright, width, wanted) };
    } else if (target.kind === 'sheets') {
      return undefined;
    } else {
      size = { width: target.width, height: target.kind === 'strip' ? Math.ceil(wanted) - 1 : target.height };
      if (transposed) size = transposeSize(size);
    }
    const isPartial = target.kind === 'outline';
    const least = this.least(transposed);
    const mustCover = isPartial ? (this.#worth - leftOut) * this.#leastFootprintPerWorth : this.footprint;
    const slack = size.width * size.height - mustCover;
    if (slack < 0 || size.width < least.width || size.height < least.height) return undefined;
    return { width: size.width, height: size.height, slack, isPartial };
  }
}
