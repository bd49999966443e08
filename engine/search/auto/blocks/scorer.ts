import type { Frontier } from './frontier.ts';
import { GapLoss } from './gap-loss.ts';
import type { Weights } from './parameters.ts';
import type { Profile } from './profile.ts';

/** An item that a beam may place. */
export interface Kind {
  readonly item: number;
  readonly count: number;
  readonly area: number;
  readonly footprint: number;
  /** What placing a copy earns beyond the price that the weights give it. */
  readonly valueCorrection: number;
  /** Random bits; their sum identifies a set of parts. */
  readonly stamp: number;
  readonly profiles: readonly Profile[];
}

/** Judges a frontier by the area it has wasted and is likely to waste, less the price of what it has placed. */
export class Scorer {
  readonly kinds: readonly Kind[];
  /** No part, nor any arm of one, is thinner. */
  readonly leastGap: number;
  readonly narrowestToe: number;
  readonly widest: number;
  readonly tallest: number;
  /** The highest price of a part. */
  readonly dearest: number;
  /** The narrowest toe and the least height among the parts left, as of the last `score`. */
  #leastWidth = 0;
  #leastHeight = 0;
  #stepCost = 0;
  #shareLeft = 1;
  readonly #weights: Weights;
  readonly #copies: number;
  readonly #meanArea: number;
  readonly #halfStep: number;
  readonly #across: GapLoss;
  readonly #upward: GapLoss;
  readonly #prices: readonly number[];
  readonly #byWidth: readonly Ranked[];
  readonly #byHeight: readonly Ranked[];

  constructor(kinds: readonly Kind[], weights: Weights) {
    const profiles = kinds.flatMap((kind) => kind.profiles);
    const lossAlong = (lengthsOf: (profile: Profile) => number[]): GapLoss =>
      new GapLoss(
        kinds.map(({ count, area, profiles }) => ({
          count,
          area,
          lengths: [...new Set(profiles.flatMap(lengthsOf))],
        })),
        weights.caution,
      );
    this.kinds = kinds;
    this.leastGap = Math.min(...profiles.map((profile) => profile.thickness));
    this.narrowestToe = Math.min(...profiles.map((profile) => profile.toeWidth));
    this.widest = Math.max(...profiles.map((profile) => profile.width));
    this.tallest = Math.max(...profiles.map((profile) => profile.height));
    this.#weights = weights;
    this.#copies = kinds.reduce((sum, kind) => sum + kind.count, 0);
    this.#meanArea = kinds.reduce((sum, kind) => sum + kind.count * kind.footprint, 0) / this.#copies;
    this.#halfStep = weights.halfStep * Math.sqrt(this.#meanArea);
    this.#across = lossAlong((profile) => [profile.toeWidth, profile.width]);
    this.#upward = lossAlong((profile) => [profile.height]);
    this.#byWidth = ranked(kinds, (profile) => profile.toeWidth);
    this.#byHeight = ranked(kinds, (profile) => profile.height);
    this.#prices = kinds.map(
      ({ footprint, valueCorrection, profiles: [{ width, height }] }) =>
        valueCorrection + weights.bulk * footprint + weights.hollow * (width * height - footprint),
    );
    this.dearest = Math.max(...this.#prices);
  }

  /** Sets the number of parts that the frontiers to be judged have placed, of these kinds and of all that wait. */
  enterLevel(placed: number, waiting: number): void {
    const left = this.#copies - placed + waiting;
    this.#shareLeft = 1 - placed / this.#copies;
    this.#stepCost = (this.#weights.step * this.#meanArea * left) / (left + this.#weights.fade);
  }

  price(kind: number, left: number): number {
    const { count, footprint } = this.kinds[kind];
    return (
      this.#prices[kind] + (count > 1 ? this.#weights.lag * footprint * (left / count - this.#shareLeft) : 0)
    );
  }

  step(rise: number): number {
    const height = Math.abs(rise);
    return (this.#stepCost * height) / (height + this.#halfStep);
  }

  lossAcross(gap: number): number {
    return gap < this.#leastWidth ? gap : this.#across.of(gap);
  }

  lossUpward(gap: number): number {
    return gap < this.#leastHeight ? gap : this.#upward.of(gap);
  }

  score(frontier: Frontier): number {
    const { xs, ys, segments, floats, height } = frontier;
    this.#leastWidth = leastLeft(this.#byWidth, frontier.left);
    this.#leastHeight = leastLeft(this.#byHeight, frontier.left);
    let score = frontier.waste - frontier.earned;
    for (let segment = 0, before = height; segment < segments; segment++) {
      const y = ys[segment];
      const after = segment + 1 < segments ? ys[segment + 1] : height;
      const width = xs[segment + 1] - xs[segment];
      if (segment > 0) score += this.step(y - before);
      const overhead = this.lossUpward(height - y) * width;
      score +=
        y < before && y < after
          ? Math.max(overhead, this.lossAcross(width) * (Math.min(before, after) - y))
          : overhead;
      before = y;
    }
    for (let at = 0; at < frontier.floatsEnd; at += 4) {
      const right = floats[at + 2];
      for (let x = floats[at], segment = frontier.segmentAt(x); x < right; x = xs[++segment]) {
        const gap = floats[at + 1] - ys[segment];
        if (gap > 0) score += this.lossUpward(gap) * (Math.min(right, xs[segment + 1]) - x);
      }
    }
    return score;
  }
}

interface Ranked {
  readonly kind: number;
  readonly length: number;
}

function ranked(kinds: readonly Kind[], lengthOf: (profile: Profile) => number): Ranked[] {
  return kinds
    .map(({ profiles }, kind) => ({ kind, length: Math.min(...profiles.map(lengthOf)) }))
    .sort((a, b) => a.length - b.length);
}

function leastLeft(ranking: readonly Ranked[], left: Int32Array): number {
  for (let index = 0; index < ranking.length; index++) {
    if (left[ranking[index].kind] > 0) return ranking[index].length;
  }
  return 0;
}
