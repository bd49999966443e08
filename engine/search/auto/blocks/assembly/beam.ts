import { Doubles } from '../../../toolkit/assembly/arrays';
import { greater } from './arrays';
import { Finds } from './finds';
import { Frontier } from './frontier';
import { Heap } from './heap';
import { Scorer } from './scorer';
import { Move, Shortlist } from './shortlist';
import { release, stepAfter } from './trail';
import { ValleyMoves } from './valley-moves';

/** Estimates are rough, so this many moves are carried out and scored for each place in the beam. */
const BUILT_PER_PLACE: i32 = 2;
/** And this many frontiers may join a level by giving up a valley in which something did fit. */
const FLOODED_PER_PLACE: i32 = 2;

/** A beam search with one level for each part placed. */
export class Beam {
  /** The best first. */
  level: Frontier[] = [];
  /** Left, bottom, right and top of each, inside the container, lowest bottom first. */
  obstacles: Doubles = new StaticArray<f64>(0);
  /** Whether to fill the narrowest valley next, rather than the lowest. */
  narrowest: bool = false;
  /** Whether a packing's merit is its worth for each unit of the area up to its top, rather than its worth. */
  seeksDensity: bool = false;
  private readonly shortlist: Shortlist;
  private readonly moves: ValleyMoves;
  private readonly children: StaticArray<Frontier>;
  private readonly byScore: Heap;
  /** An open hash table of the level's frontiers. */
  private readonly seen: StaticArray<u64>;
  private readonly spare: Frontier[] = [];

  constructor(
    readonly scorer: Scorer,
    readonly finds: Finds,
    private readonly breadth: i32,
    private readonly maxKinds: i32,
  ) {
    const built = BUILT_PER_PLACE * breadth + 1;
    const shortlist = new Shortlist(built);
    this.shortlist = shortlist;
    this.moves = new ValleyMoves(scorer, shortlist);
    this.children = new StaticArray<Frontier>(built);
    this.byScore = new Heap(built);
    this.seen = new StaticArray<u64>(2 << (32 - clz(breadth)));
  }

  /** Starts anew from an empty container. */
  open(width: f64, height: f64, floor: f64): void {
    const start = new Frontier(this.maxKinds);
    start.open(width, height, floor);
    this.keep(0);
    this.level.push(start);
  }

  /** Drops all frontiers of the level but the first few. */
  keep(count: i32): void {
    while (this.level.length > count) {
      const frontier = this.level.pop();
      release(frontier.trail);
      frontier.trail = null;
      this.spare.push(frontier);
    }
  }

  /** Places one more part, and says whether there was room for one. */
  advance(): bool {
    const level = this.level;
    const shortlist = this.shortlist;
    const limit = level.length + FLOODED_PER_PLACE * this.breadth;
    shortlist.clear();
    for (let index = 0; index < level.length; index++) this.expand(level[index], level.length < limit);
    if (shortlist.size === 0) return false;
    for (let slot = 0; slot < shortlist.size; slot++) {
      const child = (this.children[slot] = this.child(shortlist.moves[slot]));
      this.byScore.push(this.scorer.score(child), slot);
    }
    this.keep(0);
    this.seen.fill(0);
    while (this.byScore.size > 0 && level.length < this.breadth) {
      const child = this.children[this.byScore.pop()];
      if (this.isNew(child)) level.push(child);
      else this.spare.push(child);
    }
    while (this.byScore.size > 0) this.spare.push(this.children[this.byScore.values[--this.byScore.size]]);
    return true;
  }

  private expand(frontier: Frontier, mayBranch: bool): void {
    const scorer = this.scorer;
    for (
      let valley = frontier.valley(this.narrowest);
      valley >= 0;
      valley = frontier.valley(this.narrowest)
    ) {
      // A part lands at most half its height above the valley.
      if (frontier.meet(this.obstacles, frontier.ys[valley] + 1.5 * scorer.tallest, scorer.leastGap))
        continue;
      if (!this.moves.list(frontier, valley)) {
        frontier.flood(valley, scorer.leastGap);
        continue;
      }
      const width = frontier.xs[valley + 1] - frontier.xs[valley];
      const loss = (width - scorer.across.of(width)) * (frontier.brimOf(valley) - frontier.ys[valley]);
      if (mayBranch && this.moves.score + loss - scorer.dearest < this.shortlist.cutoff) {
        const flooded = this.copyOf(frontier);
        flooded.flood(valley, scorer.leastGap);
        this.level.push(flooded);
      }
      return;
    }
  }

  private child(move: Move): Frontier {
    const scorer = this.scorer;
    const profile = move.profile;
    const kind = scorer.kinds[profile.kind];
    const boxes = profile.boxes;
    const x = move.x;
    const y = move.y;
    const child = this.copyOf(move.parent);
    for (let at = 0; at < boxes.length; at += 4)
      child.addFloat(x + boxes[at], y + boxes[at + 1], x + boxes[at + 2], y + boxes[at + 3]);
    child.settle(x, x + profile.width, scorer.leastGap);
    child.earned += scorer.price(profile.kind, child.left[profile.kind]--);
    child.stamp += kind.stamp;
    child.worth += kind.worth;
    child.top = greater(child.top, y + profile.height);
    child.trail = stepAfter(child.trail, kind.item, profile.pose, x, y);
    const merit = this.seeksDensity ? child.worth / (child.width * child.top) : child.worth;
    if (merit > this.finds.cutoff) this.finds.add(merit, child);
    return child;
  }

  private isNew(frontier: Frontier): bool {
    const seen = this.seen;
    const mask = seen.length - 1;
    const hash = frontier.hash() | 1;
    let slot = i32(hash >> 40) & mask;
    for (; seen[slot] !== 0; slot = (slot + 1) & mask) if (seen[slot] === hash) return false;
    seen[slot] = hash;
    return true;
  }

  private copyOf(frontier: Frontier): Frontier {
    const copy = this.spare.length > 0 ? this.spare.pop() : new Frontier(this.maxKinds);
    copy.copy(frontier, this.scorer.kinds.length);
    return copy;
  }
}
