import { Ints, scatter } from '../../../toolkit/assembly/arrays';
import { GapTable } from './gap-table';
import { PoseSet } from './pose-set';
import { AVAILABLE } from './state';

/** Sums up what open pieces will cost, given the parts that a state has left. Single precision is enough for that. */
export class Appraiser {
  /* Set for each run. */
  foresight: f32 = 1;
  /** A side matches a piece's if it is shorter by at most this. */
  nearlyEqual: f32 = 0;
  /** The share of the charge for a mismatch that a quick estimate counts on. */
  hope: f32 = 0;
  /** The share of its charge that a piece bears if one part fills it. */
  filledShare: f32 = 1;
  /* Set for each level. */
  pieceCharge: f32 = 0;
  edgeCharge: f32 = 0;
  mismatchCharge: f32 = 0;
  rewardScale: f32 = 1;
  /* The sums. `cost` includes `waste`, which is certain. */
  waste: f32 = 0;
  cost: f32 = 0;
  hash: i32 = 0;
  readonly across: GapTable;
  readonly up: GapTable;
  private readonly poses: PoseSet;

  constructor(poses: PoseSet, across: GapTable, up: GapTable) {
    this.poses = poses;
    this.across = across;
    this.up = up;
  }

  @inline
  restart(cost: f32, hash: i32): void {
    this.waste = 0;
    this.cost = cost;
    this.hash = hash;
  }

  @inline
  addWaste(area: f32): void {
    this.waste += area;
    this.cost += area;
  }

  /** `stage` tells apart pieces of one size that may not be cut alike. */
  @inline
  addPiece(states: Ints, state: i32, width: f32, height: f32, stage: i32): void {
    const index = this.poses.index;
    const masks = index.masks;
    const rows = index.rowsFor(width, height, this.nearlyEqual, this.nearlyEqual);
    const narrow = i32x4.extract_lane(rows, 0);
    const low = i32x4.extract_lane(rows, 1);
    const tooNarrow = i32x4.extract_lane(rows, 2);
    const tooLow = i32x4.extract_lane(rows, 3);
    let anyFitting = 0;
    let matches = 0;
    let anyFilling = 0;
    for (let word = 0, words = this.poses.words; word < words; word++) {
      const fitting = states[state + AVAILABLE + word] & masks[narrow + word] & masks[low + word];
      anyFitting |= fitting;
      anyFilling |= fitting & ~(masks[tooNarrow + word] | masks[tooLow + word]);
      matches += popcnt(fitting & ~(masks[tooNarrow + word] & masks[tooLow + word]));
    }
    if (anyFitting == 0) {
      this.addWaste(width * height);
    } else {
      const gap = this.across.gapIn(width);
      const certain = gap * height + (width - gap) * this.up.gapIn(height);
      const charge =
        this.pieceCharge + this.edgeCharge * (width + height) + this.mismatchCharge / ((matches + 1) as f32);
      this.waste += certain;
      this.cost += this.foresight * certain + (anyFilling == 0 ? charge : this.filledShare * charge);
      this.hash += scatter(reinterpret<i32>(width) + rotl(reinterpret<i32>(height), 16) + stage * 0x2545f491);
    }
  }
}
