import type { Shortlist } from '../../toolkit/shortlist.ts';
import type { Frontier } from './frontier.ts';
import type { Profile } from './profile.ts';
import type { Scorer } from './scorer.ts';

export interface Move {
  parent: Frontier;
  kind: number;
  profile: Profile;
  x: number;
  y: number;
}

/** Lists the ways to set a part's foot in one valley, each with an estimate of the score it would lead to. */
export class ValleyMoves {
  /** By the shortlist's slot. The records are reused from level to level. */
  readonly listed: Move[] = [];
  readonly #scorer: Scorer;
  readonly #shortlist: Shortlist;
  /** Offsets of the floats within a part's reach of the valley. */
  readonly #nearby: number[] = [];
  #nearbyCount = 0;
  #frontier: Frontier;
  #valley = 0;
  #left = 0;
  #right = 0;
  #floor = 0;
  /** The frontier's score, less what the valley adds to it. */
  #base = 0;
  #hasMove = false;

  constructor(scorer: Scorer, shortlist: Shortlist, start: Frontier) {
    this.#scorer = scorer;
    this.#shortlist = shortlist;
    this.#frontier = start;
  }

  /** Whether anything fits. If so, the frontier's score is brought up to date. */
  list(frontier: Frontier, valley: number): boolean {
    const scorer = this.#scorer;
    const { kinds } = scorer;
    const left = (this.#left = frontier.xs[valley]);
    const right = (this.#right = frontier.xs[valley + 1]);
    const floor = (this.#floor = frontier.ys[valley]);
    this.#frontier = frontier;
    this.#valley = valley;
    this.#hasMove = false;
    this.#nearbyCount = 0;
    for (let at = 0; at < frontier.floatsEnd; at += 4) {
      if (frontier.floats[at] < right + scorer.widest && frontier.floats[at + 2] > left - scorer.widest)
        this.#nearby[this.#nearbyCount++] = at;
    }
    for (let kind = 0; kind < kinds.length; kind++) {
      if (frontier.left[kind] === 0) continue;
      const { profiles } = kinds[kind];
      for (let index = 0; index < profiles.length; index++) {
        const profile = profiles[index];
        if (profile.toeWidth <= right - left && floor + profile.height <= frontier.height)
          this.#align(kind, profile);
      }
    }
    return this.#hasMove;
  }

  /** Sets the foot, and where the part is wider than its foot also its side, against each wall of the valley. */
  #align(kind: number, profile: Profile): void {
    const { footLeft, footRight, width } = profile;
    const left = this.#left;
    const right = this.#right;
    this.#slide(kind, profile, left - footLeft, 1);
    if (right - footRight !== left - footLeft) this.#slide(kind, profile, right - footRight, -1);
    if (footLeft > 0 && left + footRight < right) this.#slide(kind, profile, left, 1);
    if (footRight < width && right - width + footLeft > left) this.#slide(kind, profile, right - width, -1);
  }

  /** Moves the part from `x` in a direction until it clears the floats, for as long as its foot is in the valley. */
  #slide(kind: number, profile: Profile, x: number, direction: number): void {
    const frontier = this.#frontier;
    while (x >= 0 && x + profile.width <= frontier.width) {
      const y = this.#landing(profile, x);
      if (2 * (y - this.#floor) > profile.height || y + profile.height > frontier.height) return;
      const clear = this.#nearbyCount > 0 ? this.#pastFloats(profile, x, y, direction) : x;
      if (clear === x) return this.#offer(kind, profile, x, y);
      x = clear;
      if (x + profile.footLeft < this.#left || x + profile.footRight > this.#right) return;
    }
  }

  /** The least y at which the part is clear of the skyline, and not below the valley. */
  #landing({ underside, width }: Profile, x: number): number {
    let y = this.#floor;
    if (x >= this.#left && x + width <= this.#right) return y;
    const { xs, ys } = this.#frontier;
    let segment = this.#valley;
    while (xs[segment] > x) segment--;
    for (let at = 0; at < underside.length; at += 3) {
      while (xs[segment + 1] <= x + underside[at]) segment++;
      y = Math.max(y, ys[segment] - underside[at + 2]);
      while (xs[segment + 1] < x + underside[at + 1]) y = Math.max(y, ys[++segment] - underside[at + 2]);
    }
    return y;
  }

  /** The next x that clears the first float in the way, or `x` itself if there is none. */
  #pastFloats({ boxes, width, height }: Profile, x: number, y: number, direction: number): number {
    const { floats } = this.#frontier;
    for (let index = 0; index < this.#nearbyCount; index++) {
      const at = this.#nearby[index];
      const bottom = floats[at + 1] - y;
      if (bottom >= height) break;
      const left = floats[at] - x;
      const right = floats[at + 2] - x;
      if (left >= width || right <= 0) continue;
      const top = floats[at + 3] - y;
      for (let own = 0; own < boxes.length; own += 4) {
        if (boxes[own] < right && boxes[own + 1] < top && boxes[own + 2] > left && boxes[own + 3] > bottom)
          return x + (direction > 0 ? right - boxes[own] : left - boxes[own + 2]);
      }
    }
    return x;
  }

  /** The estimate treats the part's top as the new skyline, and looks no further than its two sides. */
  #offer(kind: number, profile: Profile, x: number, y: number): void {
    if (!this.#hasMove) this.#rescore();
    const scorer = this.#scorer;
    const frontier = this.#frontier;
    const { xs, ys, height } = frontier;
    const { underside, topside } = profile;
    const end = x + profile.width;
    let estimate = this.#base - scorer.price(kind, frontier.left[kind]);

    let first = this.#valley;
    while (xs[first] > x) first--;
    while (xs[first + 1] <= x) first++;
    let last = first;
    for (let at = 0; at < underside.length; at += 3) {
      const right = x + underside[at + 1];
      for (let from = x + underside[at]; from < right; from = xs[last + 1]) {
        for (; xs[last + 1] <= from; last++) estimate -= scorer.step(ys[last + 1] - ys[last]);
        const gap = y + underside[at + 2] - ys[last];
        const loss = (gap > 0 ? scorer.lossUpward(gap) : 0) - scorer.lossUpward(height - ys[last]);
        estimate += loss * (Math.min(right, xs[last + 1]) - from);
      }
    }
    for (let at = 0; at < topside.length; at += 3) {
      estimate += scorer.lossUpward(height - y - topside[at + 2]) * (topside[at + 1] - topside[at]);
      if (at > 0) estimate += scorer.step(topside[at + 2] - topside[at - 1]);
    }
    const leftTop = y + topside[2];
    const rightTop = y + topside[topside.length - 1];
    if (x > 0) estimate += this.#stepChange(ys[xs[first] < x ? first : first - 1], ys[first], leftTop);
    if (end < frontier.width)
      estimate += this.#stepChange(ys[xs[last + 1] > end ? last : last + 1], ys[last], rightTop);
    estimate += this.#restLoss(x + profile.footLeft - this.#left, this.#valley - 1, leftTop);
    estimate += this.#restLoss(this.#right - x - profile.footRight, this.#valley + 1, rightTop);
    if (estimate >= this.#shortlist.cutoff) return;
    const move = (this.listed[this.#shortlist.add(estimate)] ??= { parent: frontier, kind, profile, x, y });
    move.parent = frontier;
    move.kind = kind;
    move.profile = profile;
    move.x = x;
    move.y = y;
  }

  /** Put off until something fits: among holes, most valleys take nothing. */
  #rescore(): void {
    const frontier = this.#frontier;
    const brim = Math.min(frontier.levelOf(this.#valley - 1), frontier.levelOf(this.#valley + 1));
    frontier.score = this.#scorer.score(frontier);
    this.#base = frontier.score - this.#scorer.lossAcross(this.#right - this.#left) * (brim - this.#floor);
    this.#hasMove = true;
  }

  #stepChange(beside: number, before: number, after: number): number {
    return this.#scorer.step(after - beside) - (before === beside ? 0 : this.#scorer.step(before - beside));
  }

  /** For what is left of the valley between the part and a neighbouring segment. */
  #restLoss(width: number, neighbour: number, top: number): number {
    if (width <= 0) return 0;
    return this.#scorer.lossAcross(width) * (Math.min(top, this.#frontier.levelOf(neighbour)) - this.#floor);
  }
}
