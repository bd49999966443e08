import { Ints, LANES } from '../../../toolkit/assembly/arrays';
import { Shortlist } from '../../../toolkit/assembly/shortlist';
import { Appraiser } from './appraiser';
import { Corner } from './corner';
import { Frontier } from './frontier';
import { PoseSet } from './pose-set';
import {
  AVAILABLE,
  HEIGHT,
  PIECE_LENGTH,
  PLACED_HASH,
  REWARD,
  STACK,
  STAGE,
  SUMS,
  TOP,
  WASTE,
  WIDTH,
} from './state';

const ALL_LANES: i32 = (1 << LANES) - 1;
/** Forgives the rounding of waste that is summed in single precision. */
const ROUNDING: f64 = 1 + 1e-6;

/** Scores the moves out of a state without building them: waste made + cost of the open pieces − rewards. */
export class Expander {
  /** Counts roughly the operations done, as a measure of cost that is the same on every machine. */
  work: i64 = 0;
  /* Set for each run. */
  maxWaste: f64 = Infinity;
  mustHoldAll: bool = false;
  readonly shortlist: Shortlist = new Shortlist();
  readonly appraiser: Appraiser;
  private readonly poses: PoseSet;
  private readonly corner: Corner;
  private readonly maxStages: f64;
  /* The state in hand without its top piece: its score, its hash, and the waste that it can still afford. */
  private base: f64 = 0;
  private hash: i32 = 0;
  private spare: f32 = 0;

  constructor(poses: PoseSet, appraiser: Appraiser, maxStages: f64) {
    this.poses = poses;
    this.appraiser = appraiser;
    this.corner = new Corner(poses, appraiser, maxStages);
    this.maxStages = maxStages;
  }

  /** Pieces on top of the stack that hold no part become waste on the way. */
  expand(frontier: Frontier, state: i32): void {
    const appraiser = this.appraiser;
    const states = frontier.states;
    const doubles = frontier.doubles;
    const sums = states[state + SUMS];
    let top = states[state + TOP];
    this.work += 12 + this.poses.words;
    for (; top >= sums + STACK; top -= PIECE_LENGTH) {
      if (this.poses.anyFits(states, state, doubles[top + WIDTH], doubles[top + HEIGHT])) break;
      doubles[sums + WASTE] += doubles[top + WIDTH] * doubles[top + HEIGHT];
    }
    states[state + TOP] = top;
    if (top < sums + STACK || (this.mustHoldAll && this.shutsOutLargest(frontier, state))) return;

    appraiser.restart(0, states[state + PLACED_HASH]);
    for (let at = sums + STACK; at < top; at += PIECE_LENGTH)
      this.addPiece(states, state, doubles[at + WIDTH], doubles[at + HEIGHT], doubles[at + STAGE]);
    this.spare = (ROUNDING * this.maxWaste - doubles[sums + WASTE] - appraiser.waste) as f32;
    if (this.spare < 0) return;
    this.base = doubles[sums + WASTE] - appraiser.rewardScale * doubles[sums + REWARD] + appraiser.cost;
    this.hash = appraiser.hash;
    this.corner.measure(doubles, top);
    this.listMoves(states, state);
  }

  @inline
  private addPiece(states: Ints, state: i32, width: f64, height: f64, stage: f64): void {
    if (stage > this.maxStages || this.poses.isSliver(width, height)) {
      this.appraiser.addWaste((width * height) as f32);
    } else {
      this.work += 6 + this.poses.words;
      this.appraiser.addPiece(
        states,
        state,
        width as f32,
        height as f32,
        this.maxStages == Infinity ? 0 : (stage as i32),
      );
    }
  }

  @inline
  private shutsOutLargest(frontier: Frontier, state: i32): bool {
    const poses = this.poses;
    const states = frontier.states;
    const doubles = frontier.doubles;
    let word = 0;
    while (states[state + AVAILABLE + word] == 0) word++;
    const first = word * 32 + ctz(states[state + AVAILABLE + word]);
    for (let at = states[state + SUMS] + STACK; at <= states[state + TOP]; at += PIECE_LENGTH) {
      for (let pose = first; pose < poses.lotEnd[first]; pose++)
        if (poses.fits(pose, doubles[at + WIDTH], doubles[at + HEIGHT])) return false;
    }
    return true;
  }

  /**
   * Poses come by falling reward. Once one that leaves two open pieces cannot reach the bar, only those that nearly
   * span the piece are left to try; then only those that span it both ways; then none.
   */
  private listMoves(states: Ints, state: i32): void {
    const poses = this.poses;
    const corner = this.corner;
    const masks = poses.index.masks;
    const narrow = i32x4.extract_lane(corner.rows, 0);
    const low = i32x4.extract_lane(corner.rows, 1);
    const loose = i32x4.extract_lane(corner.rows, 2);
    const short = i32x4.extract_lane(corner.rows, 3);
    for (let word = 0; word < poses.words; word++) {
      let candidates = states[state + AVAILABLE + word] & masks[narrow + word] & masks[low + word];
      const spansEither = ~(masks[loose + word] & masks[short + word]);
      const spansBoth = ~(masks[loose + word] | masks[short + word]);
      while (candidates != 0) {
        const bar = (this.shortlist.bar - this.base) as f32;
        const reach = bar + this.appraiser.rewardScale * poses.reward[word * 32 + ctz(candidates)];
        if (reach <= 0) return;
        candidates &= select(
          -1,
          select(spansEither, spansBoth, corner.leastForOne < reach),
          corner.leastForTwo < reach,
        );
        if (candidates == 0) break;
        const bit = ctz(candidates);
        const first = word * 32 + bit;
        const lanes = (candidates >>> bit) & ALL_LANES;
        candidates &= ~(ALL_LANES << bit);
        this.work += 4;
        let moves = corner.promisingMoves(first, bar, this.spare) & (lanes | (lanes << LANES));
        for (; moves != 0; moves &= moves - 1)
          this.offer(states, state, first + (ctz(moves) & (LANES - 1)), ctz(moves) >> 2);
      }
    }
  }

  private offer(states: Ints, state: i32, pose: i32, onX: i32): void {
    const poses = this.poses;
    const corner = this.corner;
    const appraiser = this.appraiser;
    const width = poses.width[pose];
    const height = poses.height[pose];
    if (width > corner.width || height > corner.height) return;
    const stage = select(corner.stageOnX, corner.stageOnY, onX);
    appraiser.restart(-appraiser.rewardScale * poses.reward[pose], this.hash + poses.hash[pose]);
    // The pieces are appraised without the part itself, if it is the last of its lot.
    const isLast = poses.countAt[pose] == 0 || states[state + poses.countAt[pose]] == 1;
    if (isLast) poses.toggleLot(states, state, pose);
    this.addPiece(states, state, corner.width - width, select(corner.height, height, onX), stage + 1 - onX);
    this.addPiece(states, state, select(width, corner.width, onX), corner.height - height, stage + onX);
    if (isLast) poses.toggleLot(states, state, pose);
    this.work += 4;
    const score = this.base + appraiser.cost;
    if (score < this.shortlist.bar && appraiser.waste <= this.spare)
      this.shortlist.add(score, appraiser.hash, state, pose, onX);
  }
}
