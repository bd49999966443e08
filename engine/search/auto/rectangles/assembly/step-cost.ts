/** What a step between two levels of the skyline costs. A smooth skyline leaves more ways to go on. */
export class StepCost {
  full: f32 = 0;
  /** Steps lower than this, over a mean side's width, cost less than in full. */
  nearlyLevel: i32 = 1;
  /* The same number in each lane. */
  private most: v128 = f32x4.splat(0);
  private least: v128 = f32x4.splat(0);
  private perArea: v128 = f32x4.splat(0);
  private perHeight: v128 = f32x4.splat(0);

  /** `perHeight` is added for each unit of a step's height. */
  set(full: f32, leastShare: f32, perHeight: f32, nearlyLevel: i32, meanSide: f32): void {
    this.full = full;
    this.nearlyLevel = nearlyLevel;
    this.most = f32x4.splat(full);
    this.least = f32x4.splat(full * leastShare);
    this.perArea = f32x4.splat((full * (1 - leastShare)) / ((nearlyLevel as f32) * meanSide));
    this.perHeight = f32x4.splat(perHeight);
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
    const rising = f32x4.add(this.least, f32x4.mul(this.perArea, areas));
    const costs = f32x4.add(f32x4.pmin(rising, this.most), f32x4.mul(this.perHeight, steps));
    return v128.andnot(costs, i32x4.eq(differences, i32x4.splat(0)));
  }

  /** From the tops of four shapes to that of a wall beside them. */
  @inline
  toWall(widths: v128, heights: v128, wall: v128, wallWidth: v128): v128 {
    return this.ofEach(
      i32x4.sub(wall, heights),
      v128.bitselect(wallWidth, widths, i32x4.gt_s(heights, wall)),
    );
  }
}
