import type { Box } from '../../../model/box.ts';
import { assertRebuilt, IS_DEBUG, isCheckedLevel } from '../../toolkit/debug.ts';
import { Shortlist } from '../../toolkit/shortlist.ts';
import { Frontier, type Trail } from './frontier.ts';
import { BUILT_PER_PLACE, FLOODED_PER_PLACE } from './parameters.ts';
import type { Scorer } from './scorer.ts';
import { ValleyMoves, type Move } from './valley-moves.ts';

export interface BeamSettings {
  readonly breadth: number;
  /** Whether to fill the narrowest valley next, rather than the lowest. */
  readonly narrowest: boolean;
  /** Inside the container, lowest bottom first. */
  readonly obstacles: readonly Box[];
  readonly stopped: () => boolean;
}

/** A beam search with one level for each part placed. */
export class Beam {
  /** The greatest area that any frontier has placed, and how. */
  fullestArea: number;
  fullestTrail: Trail | undefined;
  readonly #scorer: Scorer;
  readonly #settings: BeamSettings;
  readonly #shortlist: Shortlist;
  readonly #moves: ValleyMoves;
  readonly #spare: Frontier[] = [];
  readonly #seen = new Set<number>();
  readonly #origin: Pick<Frontier, 'placedArea' | 'stamp' | 'trail'>;
  #level: Frontier[];

  constructor(start: Frontier, scorer: Scorer, settings: BeamSettings) {
    this.fullestArea = start.placedArea;
    this.fullestTrail = start.trail;
    this.#scorer = scorer;
    this.#settings = settings;
    this.#shortlist = new Shortlist(BUILT_PER_PLACE * settings.breadth + 1);
    this.#moves = new ValleyMoves(scorer, this.#shortlist, start);
    this.#origin = { placedArea: start.placedArea, stamp: start.stamp, trail: start.trail };
    this.#level = [start];
  }

  /** The best frontier after `levels` more parts; nothing if the container is full before that, or if stopped. */
  run(levels: number, waiting: number): Frontier | undefined {
    for (let placed = 0; placed < levels; placed++) {
      if (this.#settings.stopped()) return undefined;
      this.#scorer.enterLevel(placed, waiting);
      this.#shortlist.clear();
      const level = this.#level;
      const limit = level.length + FLOODED_PER_PLACE * this.#settings.breadth;
      for (let index = 0; index < level.length; index++) this.#expand(level[index], level.length < limit);
      if (this.#shortlist.size === 0) return undefined;
      this.#level = this.#children();
      if (IS_DEBUG && isCheckedLevel(placed)) this.#check(this.#level[this.#level.length - 1]);
      for (const frontier of level) this.#spare.push(frontier);
    }
    return this.#level[0];
  }

  #expand(frontier: Frontier, mayBranch: boolean): void {
    const scorer = this.#scorer;
    const { narrowest, obstacles } = this.#settings;
    for (let valley = frontier.valley(narrowest); valley >= 0; valley = frontier.valley(narrowest)) {
      // A part lands at most half its height above the valley.
      if (frontier.meet(obstacles, frontier.ys[valley] + 1.5 * scorer.tallest, scorer.leastGap)) continue;
      const width = frontier.xs[valley + 1] - frontier.xs[valley];
      if (width < scorer.narrowestToe || !this.#moves.list(frontier, valley)) {
        frontier.flood(valley, scorer.leastGap);
        continue;
      }
      const loss = (width - scorer.lossAcross(width)) * (frontier.brimOf(valley) - frontier.ys[valley]);
      if (mayBranch && frontier.score + loss - scorer.dearest < this.#shortlist.cutoff) {
        const flooded = this.#copyOf(frontier);
        flooded.flood(valley, scorer.leastGap);
        this.#level.push(flooded);
      }
      return;
    }
  }

  #children(): Frontier[] {
    const children: Frontier[] = [];
    this.#seen.clear();
    for (let index = 0; index < this.#shortlist.size; index++)
      children.push(this.#child(this.#moves.listed[this.#shortlist.slotAt(index)]));
    children.sort((a, b) => a.score - b.score);
    let kept = 0;
    for (const child of children) {
      if (kept < this.#settings.breadth && this.#isNew(child)) children[kept++] = child;
      else this.#spare.push(child);
    }
    children.length = kept;
    return children;
  }

  /** Works a frontier's sums out again from its trail, back to where this beam began. */
  #check(frontier: Frontier): void {
    const { kinds } = this.#scorer;
    const kindOf = new Map(kinds.map(({ item }, kind) => [item, kind]));
    const left = kinds.map(({ count }) => count);
    let { placedArea, stamp } = this.#origin;
    for (let step = frontier.trail; step && step !== this.#origin.trail; step = step.previous) {
      const kind = kindOf.get(step.item) ?? -1;
      left[kind]--;
      placedArea += kinds[kind].area;
      stamp = (stamp + kinds[kind].stamp) | 0;
    }
    assertRebuilt('the placed area', frontier.placedArea, placedArea, placedArea);
    assertRebuilt('the hash of the parts', frontier.stamp, stamp);
    left.forEach((count, kind) => assertRebuilt('a count of parts left', frontier.left[kind], count));
    frontier.check();
  }

  #isNew(frontier: Frontier): boolean {
    const known = this.#seen.size;
    return this.#seen.add(frontier.hash()).size > known;
  }

  #child({ parent, kind, profile, x, y }: Move): Frontier {
    const scorer = this.#scorer;
    const { item, area } = scorer.kinds[kind];
    const { boxes, pose } = profile;
    const child = this.#copyOf(parent);
    for (let at = 0; at < boxes.length; at += 4) {
      child.addFloat(x + boxes[at], y + boxes[at + 1], x + boxes[at + 2], y + boxes[at + 3]);
    }
    child.settle(x, x + profile.width, scorer.leastGap);
    child.earned += scorer.price(kind, child.left[kind]--);
    child.stamp = (child.stamp + scorer.kinds[kind].stamp) | 0;
    child.placedArea += area;
    child.trail = { item, pose, x, y, previous: parent.trail };
    child.score = scorer.score(child);
    if (child.placedArea > this.fullestArea) {
      this.fullestArea = child.placedArea;
      this.fullestTrail = child.trail;
    }
    return child;
  }

  #copyOf(frontier: Frontier): Frontier {
    const copy = this.#spare.pop() ?? new Frontier(frontier);
    copy.copy(frontier);
    return copy;
  }
}
