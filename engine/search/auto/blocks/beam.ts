import type { Box } from '../../../model/box.ts';
import { Frontier, type Trail } from './frontier.ts';
import type { Scorer } from './scorer.ts';
import { Shortlist, type Move } from './shortlist.ts';
import { ValleyMoves } from './valley-moves.ts';

/** Estimates are rough, so this many moves are carried out and scored for each place in the beam. */
const BUILT_PER_PLACE = 2;
/** And this many frontiers may join a level by giving up a valley in which something did fit. */
const FLOODED_PER_PLACE = 2;

export interface BeamSettings {
  readonly breadth: number;
  /** Whether to fill the narrowest valley next, rather than the lowest. */
  readonly narrowest: boolean;
  /** Inside the room, lowest bottom first. */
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
  #level: Frontier[];

  constructor(start: Frontier, scorer: Scorer, settings: BeamSettings) {
    this.fullestArea = start.placedArea;
    this.fullestTrail = start.trail;
    this.#scorer = scorer;
    this.#settings = settings;
    this.#shortlist = new Shortlist(BUILT_PER_PLACE * settings.breadth + 1);
    this.#moves = new ValleyMoves(scorer, this.#shortlist, start);
    this.#level = [start];
  }

  /** The best frontier after `levels` more parts; nothing if the room is full before that, or if stopped. */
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
      children.push(this.#child(this.#shortlist.moves[index]));
    children.sort((a, b) => a.score - b.score);
    let kept = 0;
    for (const child of children) {
      if (kept < this.#settings.breadth && this.#isNew(child)) children[kept++] = child;
      else this.#spare.push(child);
    }
    children.length = kept;
    return children;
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
