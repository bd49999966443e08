import { Singles } from '../../../toolkit/assembly/arrays';
import { bucketsOf } from './buckets';

/** How much of a length no row of parts can fill; ../gaps.ts works it out. */
export class GapTable {
  /** Its last entry is 0, and stands for all longer lengths. */
  readonly gaps: Singles;
  private readonly bucketsPerLength: v128;
  private readonly last: v128;
  /** Turns rounding to the nearest bucket into rounding down. */
  private readonly offset: v128;

  constructor(buckets: i32, unit: f32) {
    this.gaps = new StaticArray<f32>(buckets + 1);
    this.bucketsPerLength = f32x4.splat(1 / unit);
    this.last = f32x4.splat(buckets as f32);
    this.offset = f32x4.splat((unit - 1) / 2);
  }

  @inline
  gapIn(length: f32): f32 {
    return this.gaps[i32x4.extract_lane(this.bucketsOf(f32x4.splat(length)), 0)];
  }

  @inline
  gapsIn(lengths: v128): v128 {
    const buckets = this.bucketsOf(lengths);
    const gaps = this.gaps;
    return f32x4(
      gaps[i32x4.extract_lane(buckets, 0)],
      gaps[i32x4.extract_lane(buckets, 1)],
      gaps[i32x4.extract_lane(buckets, 2)],
      gaps[i32x4.extract_lane(buckets, 3)],
    );
  }

  @inline
  private bucketsOf(lengths: v128): v128 {
    return bucketsOf(f32x4.sub(lengths, this.offset), this.bucketsPerLength, this.last);
  }
}
