/** What a step between two levels of the skyline costs. A smooth skyline leaves more ways to go on. */
export class StepCost {
  full: f32 = 0;
  /** Steps lower than this, over a mean side's width, cost less than in full. */
  nearlyLevel: i32 = 1;
  /** Added for each unit of a step's height. */
  perHeight: f32 = 0;
  private least: f32 = 0;
  private perArea: f32 = 0;

  set(full: f32, leastShare: f32, nearlyLevel: i32, meanSide: f32): void {
    this.full = full;
    this.nearlyLevel = nearlyLevel;
    this.least = full * leastShare;
    this.perArea = (full - this.least) / ((nearlyLevel as f32) * meanSide);
  }

  @inline
  of(difference: i32, lowerWidth: i32): f32 {
    return f32x4.extract_lane(this.ofEach(i32x4.splat(difference), i32x4.splat(lowerWidth)), 0);
  }

  /** A low step costs by the area that is lost if its lower side is given up. */
  @inline
  ofEach(differences: v128, lowerWidths: v128): v128 {
    const steps = f32x4.convert_i32x4_s(i32x4.abs(differences));
    const areas = f32x4.mul(steps, f32x4.convert_i32x4_s(lowerWidths));
    const rising = f32x4.add(f32x4.splat(this.least), f32x4.mul(f32x4.splat(this.perArea), areas));
    const costs = f32x4.add(
      f32x4.pmin(rising, f32x4.splat(this.full)),
      f32x4.mul(f32x4.splat(this.perHeight), steps),
    );
    return v128.andnot(costs, i32x4.eq(differences, i32x4.splat(0)));
  }

  /** From the tops of four shapes to that of a wall beside them. */
  @inline
  toWall(widths: v128, heights: v128, wall: i32, wallWidth: i32): v128 {
    const lowerWidths = v128.bitselect(
      widths,
      i32x4.splat(wallWidth),
      i32x4.le_s(heights, i32x4.splat(wall)),
    );
    return this.ofEach(i32x4.sub(i32x4.splat(wall), heights), lowerWidths);
  }
}
