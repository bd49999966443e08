import { Doubles, Ints } from '../../../toolkit/assembly/arrays';
import { greater, lesser } from './arrays';
import { Frontier } from './frontier';
import { GapLoss } from './gap-loss';
import { Heap } from './heap';
import { Kind, Profile } from './kind';

/** ../parameters.ts describes them. */
export class Weights {
  step: f64;
  halfStep: f64;
  fade: f64;
  caution: f64;
  bulk: f64;
  hollow: f64;
  lag: f64;
}

/** Judges a frontier by the area it has wasted and is likely to waste, less the price of what it has placed. */
export class Scorer {
  kinds: Kind[] = [];
  /** Of all kinds, by rising toe width. */
  readonly byToe: Profile[] = [];
  readonly across: GapLoss = new GapLoss();
  readonly upward: GapLoss = new GapLoss();
  /** No part, nor any arm of one, is thinner. */
  leastGap: f64 = 0;
  widest: f64 = 0;
  tallest: f64 = 0;
  /** The highest price of a part. */
  dearest: f64 = 0;
  /** What a whole step costs on this level. */
  stepCost: f64 = 0;
  private shareLeft: f64 = 1;
  private copies: f64 = 0;
  private meanArea: f64 = 0;
  private halfStep: f64 = 0;
  private readonly byHeight: Profile[] = [];
  private readonly unsorted: Profile[] = [];
  private readonly sorter: Heap;
  /** By kind: the price if its use keeps pace with the others', the rise for lagging wholly, and one over its count. */
  private readonly prices: Doubles;
  private readonly lags: Doubles;
  private readonly shares: Doubles;

  constructor(
    readonly weights: Weights,
    maxKinds: i32,
    maxProfiles: i32,
  ) {
    this.sorter = new Heap(maxProfiles);
    this.prices = new StaticArray<f64>(maxKinds);
    this.lags = new StaticArray<f64>(maxKinds);
    this.shares = new StaticArray<f64>(maxKinds);
  }

  /** To be called whenever the kinds or their counts have changed. */
  survey(): void {
    const kinds = this.kinds;
    const weights = this.weights;
    const profiles = this.unsorted;
    let footprint: f64 = 0;
    profiles.length = 0;
    this.copies = 0;
    this.dearest = -Infinity;
    for (let index = 0; index < kinds.length; index++) {
      const kind = kinds[index];
      const hollow = kind.profiles[0].width * kind.profiles[0].height - kind.footprint;
      this.prices[index] = kind.valueCorrection + weights.bulk * kind.footprint + weights.hollow * hollow;
      this.lags[index] = kind.count > 1 ? weights.lag * kind.footprint : 0;
      this.shares[index] = 1 / f64(kind.count);
      this.dearest = greater(this.dearest, this.prices[index]);
      this.copies += kind.count;
      footprint += kind.count * kind.footprint;
      for (let pose = 0; pose < kind.profiles.length; pose++) {
        kind.profiles[pose].kind = index;
        profiles.push(kind.profiles[pose]);
      }
    }
    this.meanArea = footprint / this.copies;
    this.halfStep = weights.halfStep * Math.sqrt(this.meanArea);
    this.leastGap = Infinity;
    this.widest = this.tallest = 0;
    for (let index = 0; index < profiles.length; index++) {
      const profile = profiles[index];
      const topside = profile.topside;
      this.leastGap = lesser(this.leastGap, profile.thickness);
      this.widest = greater(this.widest, profile.width);
      this.tallest = greater(this.tallest, profile.height);
      profile.topSteps = 0;
      for (let at = 3; at < topside.length; at += 3)
        profile.topSteps += this.step(topside[at + 2] - topside[at - 1]);
    }
    this.sort(this.byToe, true);
    this.sort(this.byHeight, false);
    this.across.tabulate(kinds, true, this.widest, weights.caution);
    this.upward.tabulate(kinds, false, this.tallest, weights.caution);
  }

  private sort(sorted: Profile[], isByToe: bool): void {
    const profiles = this.unsorted;
    for (let index = 0; index < profiles.length; index++)
      this.sorter.push(isByToe ? profiles[index].toeWidth : profiles[index].height, index);
    sorted.length = 0;
    while (this.sorter.size > 0) sorted.push(profiles[this.sorter.pop()]);
  }

  /** Sets the number of parts that the frontiers to be judged have placed, of these kinds and of all that wait. */
  enterLevel(placed: f64, waiting: f64): void {
    const left = this.copies - placed + waiting;
    this.shareLeft = 1 - placed / this.copies;
    this.stepCost = (this.weights.step * this.meanArea * left) / (left + this.weights.fade);
  }

  @inline price(kind: i32, left: i32): f64 {
    return this.prices[kind] + this.lags[kind] * (left * this.shares[kind] - this.shareLeft);
  }

  /** How much of a whole step a rise counts for. */
  @inline step(rise: f64): f64 {
    const height = Math.abs(rise);
    return height / (height + this.halfStep);
  }

  /** Lower is better. Until the next call, gaps are judged by the parts that this frontier has left. */
  score(frontier: Frontier): f64 {
    const narrowest = firstLeft(this.byToe, frontier.left);
    const lowest = firstLeft(this.byHeight, frontier.left);
    this.across.least = narrowest ? narrowest.toeWidth : 0;
    this.upward.least = lowest ? lowest.height : 0;
    if (!frontier.isScored) this.measure(frontier);
    return frontier.loss + this.stepCost * frontier.steps;
  }

  private measure(frontier: Frontier): void {
    const xs = frontier.xs;
    const ys = frontier.ys;
    const floats = frontier.floats;
    const height = frontier.height;
    const upward = this.upward;
    let loss = frontier.waste - frontier.earned;
    let steps: f64 = 0;
    let before = height;
    for (let segment = 0; segment < frontier.segments; segment++) {
      const y = ys[segment];
      const width = xs[segment + 1] - xs[segment];
      const depth = lesser(before, frontier.levelOf(segment + 1)) - y;
      if (segment > 0) steps += this.step(y - before);
      // A segment that is no valley has no depth, and then only the room over it counts.
      loss += greater(upward.of(height - y) * width, this.across.of(width) * depth);
      before = y;
    }
    for (let at = 0; at < frontier.floatsEnd; at += 4) {
      const right = floats[at + 2];
      let x = floats[at];
      for (let segment = frontier.segmentAt(x); x < right; x = xs[++segment]) {
        const gap = floats[at + 1] - ys[segment];
        if (gap > 0) loss += upward.of(gap) * (lesser(right, xs[segment + 1]) - x);
      }
    }
    frontier.loss = loss;
    frontier.steps = steps;
    frontier.isScored = true;
  }
}

function firstLeft(ranking: Profile[], left: Ints): Profile | null {
  for (let index = 0; index < ranking.length; index++)
    if (left[ranking[index].kind] > 0) return ranking[index];
  return null;
}
