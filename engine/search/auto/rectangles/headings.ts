import type { Rank } from '../../../objective/rank.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import type { Containers, Heading } from './containers.ts';
import {
  MAX_HEADING_TRIES,
  NEARBY_WIDTHS,
  SHARE_KEEPING_WIDTH,
  SHARE_SUMMED_FROM_SIDES,
  TRIES_NEAR_PARENT,
} from './parameters.ts';

/** Draws the width and the sweep direction of new trials. */
export class Headings {
  readonly #problem: Problem;
  readonly #containers: Containers;
  readonly #random: Random;
  readonly #isSymmetric: boolean;

  constructor(problem: Problem, containers: Containers, isSymmetric: boolean, random: Random) {
    this.#problem = problem;
    this.#containers = containers;
    this.#random = random;
    this.#isSymmetric = isSymmetric;
  }

  /** A heading that could beat `best`, near the parent's if there is one. */
  draw(best: Rank, parent?: Heading): Heading | undefined {
    const { target } = this.#problem;
    const slackOf = (heading: Heading): number => this.#containers.toBeat(best, heading, 0)?.slack ?? -1;
    if (target.kind !== 'area') {
      const heading = { transposed: parent?.transposed ?? this.#random.below(2) === 1, width: 0 };
      return slackOf(heading) >= 0 ? heading : undefined;
    }
    if (parent && this.#random.fraction() < SHARE_KEEPING_WIDTH && slackOf(parent) >= 0) return parent;
    // Whole heights leave some widths far more slack than others, so take the better of two.
    let first: Heading | undefined;
    for (let tries = 0; tries < MAX_HEADING_TRIES; tries++) {
      const heading = this.#drawOpen(
        best[1],
        target.maxAspect,
        tries < TRIES_NEAR_PARENT ? parent : undefined,
      );
      if (slackOf(heading) < 0) continue;
      if (first) return slackOf(first) >= slackOf(heading) ? first : heading;
      first = heading;
    }
    return first;
  }

  #drawOpen(bestArea: number, maxAspect: number, parent?: Heading): Heading {
    const random = this.#random;
    const { frame } = this.#problem;
    const transposed = parent?.transposed ?? (!this.#isSymmetric && random.below(2) === 1);
    const border = transposed ? frame.height : frame.width;
    const narrowest = Math.max(
      this.#containers.least(transposed).width,
      0.99 * Math.sqrt(this.#containers.footprint / maxAspect) - Math.abs(border),
    );
    // The skyline spans the shorter side; the other heading covers the rest.
    const widest = Math.max(narrowest, 1.02 * Math.sqrt(bestArea) - border);
    const width = parent
      ? parent.width * random.logBetween(1 / NEARBY_WIDTHS, NEARBY_WIDTHS)
      : random.logBetween(narrowest, widest);
    const isSummed = random.fraction() < SHARE_SUMMED_FROM_SIDES;
    return { transposed, width: isSummed ? this.#sumOfSidesNear(width, transposed) : Math.round(width) };
  }

  #sumOfSidesNear(width: number, transposed: boolean): number {
    let sum = 0;
    for (let terms = 0; terms < MAX_HEADING_TRIES; terms++) {
      const pose = this.#random.pick(this.#random.pick(this.#problem.items).poses);
      const side = transposed ? pose.height : pose.width;
      if (sum > 0 && sum + side / 2 > width) break;
      sum += side;
    }
    return sum;
  }
}
