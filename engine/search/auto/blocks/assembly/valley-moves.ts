import { Doubles } from '../../../toolkit/assembly/arrays';
import { greater, lesser, withRoomFor } from './arrays';
import { Frontier } from './frontier';
import { Profile } from './kind';
import { Scorer } from './scorer';
import { Shortlist } from './shortlist';

/** Lists the ways to set a part's foot in one valley, each with an estimate of the score it would lead to. */
export class ValleyMoves {
  /** Of the frontier last listed, if anything fitted. */
  score: f64 = 0;
  /** The floats within a part's reach of the valley. */
  private nearby: Doubles = new StaticArray<f64>(16);
  private nearbyEnd: i32 = 0;
  private frontier!: Frontier;
  private valley: i32 = 0;
  private left: f64 = 0;
  private right: f64 = 0;
  private floor: f64 = 0;
  private leftWall: f64 = 0;
  private rightWall: f64 = 0;
  /** The frontier's score, less what the valley adds to it. */
  private base: f64 = 0;
  /** Whether the ceiling is near enough to make a difference. */
  private isCramped: bool = false;
  private hasMove: bool = false;

  constructor(
    private readonly scorer: Scorer,
    private readonly shortlist: Shortlist,
  ) {}

  /** Whether anything fits. */
  list(frontier: Frontier, valley: i32): bool {
    const scorer = this.scorer;
    const profiles = scorer.byToe;
    const left = (this.left = frontier.xs[valley]);
    const right = (this.right = frontier.xs[valley + 1]);
    if (right - left < profiles[0].toeWidth) return false;
    const headroom = frontier.height - (this.floor = frontier.ys[valley]);
    this.frontier = frontier;
    this.valley = valley;
    this.leftWall = frontier.levelOf(valley - 1);
    this.rightWall = frontier.levelOf(valley + 1);
    this.isCramped = headroom - 1.5 * scorer.tallest < scorer.upward.reach;
    this.hasMove = false;
    this.gatherFloats(left - scorer.widest, right + scorer.widest);
    for (let index = 0; index < profiles.length; index++) {
      const profile = profiles[index];
      if (profile.toeWidth > right - left) break;
      if (frontier.left[profile.kind] > 0 && profile.height <= headroom) this.align(profile);
    }
    return this.hasMove;
  }

  private gatherFloats(from: f64, to: f64): void {
    const floats = this.frontier.floats;
    const end = this.frontier.floatsEnd;
    const nearby = (this.nearby = withRoomFor(this.nearby, end));
    let kept = 0;
    for (let at = 0; at < end; at += 4) {
      if (floats[at] >= to || floats[at + 2] <= from) continue;
      for (let side = 0; side < 4; side++) nearby[kept++] = floats[at + side];
    }
    this.nearbyEnd = kept;
  }

  /** Sets the foot, and where the part is wider than its foot also its side, against each wall of the valley. */
  @inline private align(profile: Profile): void {
    const footLeft = profile.footLeft;
    const footRight = profile.footRight;
    const left = this.left;
    const right = this.right;
    this.slide(profile, left - footLeft, true);
    if (right - footRight !== left - footLeft) this.slide(profile, right - footRight, false);
    if (footLeft > 0 && left + footRight < right) this.slide(profile, left, true);
    if (footRight < profile.width && right - profile.width + footLeft > left)
      this.slide(profile, right - profile.width, false);
  }

  /** Moves the part from `x` in a direction until it clears the floats, for as long as its foot is in the valley. */
  private slide(profile: Profile, x: f64, isRightwards: bool): void {
    const frontier = this.frontier;
    for (;;) {
      const isWithin = x >= this.left && x + profile.width <= this.right;
      if (!isWithin && (x < 0 || x + profile.width > frontier.width)) return;
      const y = isWithin ? this.floor : this.landing(profile, x);
      if (2 * (y - this.floor) > profile.height || y + profile.height > frontier.height) return;
      const clear = this.nearbyEnd > 0 ? this.pastFloats(profile, x, y, isRightwards) : x;
      if (clear === x) return this.offer(profile, x, y, isWithin);
      x = clear;
      if (x + profile.footLeft < this.left || x + profile.footRight > this.right) return;
    }
  }

  /** The least y at which the part is clear of the skyline, and not below the valley. */
  @inline private landing(profile: Profile, x: f64): f64 {
    const underside = profile.underside;
    const xs = this.frontier.xs;
    const ys = this.frontier.ys;
    let y = this.floor;
    let segment = this.valley;
    while (xs[segment] > x) segment--;
    for (let at = 0; at < underside.length; at += 3) {
      while (xs[segment + 1] <= x + underside[at]) segment++;
      y = greater(y, ys[segment] - underside[at + 2]);
      while (xs[segment + 1] < x + underside[at + 1]) y = greater(y, ys[++segment] - underside[at + 2]);
    }
    return y;
  }

  /** The next x that clears the first float in the way, or `x` itself if there is none. */
  private pastFloats(profile: Profile, x: f64, y: f64, isRightwards: bool): f64 {
    const floats = this.nearby;
    const boxes = profile.boxes;
    for (let at = 0; at < this.nearbyEnd; at += 4) {
      const bottom = floats[at + 1] - y;
      if (bottom >= profile.height) break;
      const left = floats[at] - x;
      const right = floats[at + 2] - x;
      if (left >= profile.width || right <= 0) continue;
      const top = floats[at + 3] - y;
      for (let own = 0; own < boxes.length; own += 4) {
        if (boxes[own] < right && boxes[own + 1] < top && boxes[own + 2] > left && boxes[own + 3] > bottom)
          return x + (isRightwards ? right - boxes[own] : left - boxes[own + 2]);
      }
    }
    return x;
  }

  /** The estimate treats the part's top as the new skyline, and looks no further than its two sides. */
  @inline private offer(profile: Profile, x: f64, y: f64, isWithin: bool): void {
    if (!this.hasMove) this.rescore();
    const scorer = this.scorer;
    const upward = scorer.upward;
    const frontier = this.frontier;
    const xs = frontier.xs;
    const ys = frontier.ys;
    const underside = profile.underside;
    const topside = profile.topside;
    const end = x + profile.width;
    const leftTop = y + topside[2];
    const rightTop = y + topside[topside.length - 1];
    let loss = this.base - scorer.price(profile.kind, frontier.left[profile.kind]);
    loss += this.restLoss(x + profile.footLeft - this.left, lesser(this.leftWall, leftTop));
    loss += this.restLoss(this.right - x - profile.footRight, lesser(this.rightWall, rightTop));
    let steps = profile.topSteps;

    let first = this.valley;
    let last = first;
    if (!isWithin || underside.length > 3 || this.isCramped) {
      while (xs[first] > x) first--;
      while (xs[first + 1] <= x) first++;
      last = first;
      for (let at = 0; at < underside.length; at += 3) {
        const right = x + underside[at + 1];
        for (let from = x + underside[at]; from < right; from = xs[last + 1]) {
          for (; xs[last + 1] <= from; last++) steps -= scorer.step(ys[last + 1] - ys[last]);
          const buried = upward.of(y + underside[at + 2] - ys[last]) - upward.of(frontier.height - ys[last]);
          loss += buried * (lesser(right, xs[last + 1]) - from);
        }
      }
    }
    // At best, the part takes away a whole step on each side.
    if (loss + scorer.stepCost * (steps - 2) >= this.shortlist.cutoff) return;
    for (let at = 0; this.isCramped && at < topside.length; at += 3)
      loss += upward.of(frontier.height - y - topside[at + 2]) * (topside[at + 1] - topside[at]);
    if (x > 0) steps += this.stepChange(ys[first - i32(xs[first] >= x)], ys[first], leftTop);
    if (end < frontier.width)
      steps += this.stepChange(ys[last + i32(xs[last + 1] <= end)], ys[last], rightTop);
    const estimate = loss + scorer.stepCost * steps;
    if (estimate < this.shortlist.cutoff) this.shortlist.add(estimate, frontier, profile, x, y);
  }

  /** Put off until something fits: among holes, most valleys take nothing. */
  private rescore(): void {
    const depth = lesser(this.leftWall, this.rightWall) - this.floor;
    this.score = this.scorer.score(this.frontier);
    this.base = this.score - this.scorer.across.of(this.right - this.left) * depth;
    this.hasMove = true;
  }

  @inline private stepChange(beside: f64, before: f64, after: f64): f64 {
    return this.scorer.step(after - beside) - this.scorer.step(before - beside);
  }

  /** For what is left of the valley between the part and a wall. */
  @inline private restLoss(width: f64, brim: f64): f64 {
    return width > 0 ? this.scorer.across.of(width) * (brim - this.floor) : 0;
  }
}
