/** What a step between two levels of the skyline costs. A smooth skyline leaves more ways to go on. */
export class StepCost {
  full: f32 = 0;
  /** Steps lower than this cost less than in full. */
  nearlyLevel: i32 = 1;
  private least: f32 = 0;
  private slope: f32 = 0;

  set(full: f32, leastShare: f32, nearlyLevel: i32): void {
    this.full = full;
    this.nearlyLevel = nearlyLevel;
    this.least = full * leastShare;
    this.slope = (full - this.least) / (nearlyLevel as f32);
  }

  @inline
  of(difference: i32): f32 {
    return f32x4.extract_lane(this.ofEach(i32x4.splat(difference)), 0);
  }

  @inline
  ofEach(differences: v128): v128 {
    const steps = f32x4.convert_i32x4_s(i32x4.abs(differences));
    const rising = f32x4.add(f32x4.splat(this.least), f32x4.mul(f32x4.splat(this.slope), steps));
    return v128.andnot(f32x4.pmin(rising, f32x4.splat(this.full)), i32x4.eq(differences, i32x4.splat(0)));
  }
}
