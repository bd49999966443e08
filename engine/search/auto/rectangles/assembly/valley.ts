import { areas } from './lanes';
import { SideRanks } from './side-ranks';
import { SideSums } from './side-sums';
import { Segment, State } from './state';
import { StepCost } from './step-cost';
import { Survey } from './survey';

const ZERO = i32x4.splat(0);

/**
 * The valley that a state fills next, and what setting a shape in it adds to the state's score. Shapes go against
 * the higher ("near") wall, or against the far one when level with it. Heights are measured from the floor.
 */
export class Valley {
  /** Set for each run. */
  foresight: f32 = 0;
  /** Set for each level: the charge for a column that no shape left tops off. */
  headroomCost: f32 = 0;
  floor: i32 = 0;
  width: i32 = 0;
  headroom: i32 = 0;
  nearWall: i32 = 0;
  farWall: i32 = 0;
  /** The segment, negated if the near wall is on its right. */
  nearSpot: i32 = 0;
  /** What the skyline costs without the valley, which every move replaces. */
  elsewhere: f32 = 0;
  /** What stays of the valley's cost where a shape leaves part of it open. */
  leftOpen: f32 = 0;
  /* Results of `sift`: what each shape's steps cost, and a bit for each shape that does better at the far wall. */
  private stepCosts: v128 = ZERO;
  private atFarWall: i32 = 0;
  private nearStep: f32 = 0;
  private farStep: f32 = 0;
  private wasteAbove: f32 = 0;
  private shortAbove: f32 = 0;
  private betweenElsewhere: f32 = 0;
  /* For `sift`, the same number in each lane. */
  private widths: v128 = ZERO;
  private headrooms: v128 = ZERO;
  private nearWalls: v128 = ZERO;
  private farWalls: v128 = ZERO;
  private nearWidths: v128 = ZERO;
  private farWidths: v128 = ZERO;
  private narrowest: v128 = ZERO;
  private lowest: v128 = ZERO;

  @inline
  measure(
    state: State,
    skyline: Segment,
    survey: Survey,
    sums: SideSums,
    steps: StepCost,
    heights: SideRanks,
  ): void {
    const gap = skyline.plus(survey.valley);
    const left = gap.plus(-1);
    const width = gap.width;
    const headroom = skyline.y - gap.y;
    const nearWall = max(left.y, gap.nextY) - gap.y;
    const farWall = min(left.y, gap.nextY) - gap.y;
    const isNearLeft = left.y >= gap.nextY;
    const walls = steps.ofEach(i32x4(nearWall, farWall, 0, 0), i32x4.splat(width));
    const shortAbove = sums.shortUp(headroom);
    const betweenElsewhere = survey.wasteBetween - (farWall as f32) * sums.shortAcross(width);
    const mismatch = heights.mismatch(state, headroom, state.lowest);

    this.floor = gap.y;
    this.width = width;
    this.headroom = headroom;
    this.nearWall = nearWall;
    this.farWall = farWall;
    this.nearSpot = select(survey.valley, -survey.valley, isNearLeft);
    this.nearStep = f32x4.extract_lane(walls, 0);
    this.farStep = f32x4.extract_lane(walls, 1);
    this.wasteAbove = survey.wasteAbove;
    this.shortAbove = shortAbove;
    this.betweenElsewhere = betweenElsewhere;
    this.leftOpen = this.farStep + this.headroomCost * mismatch;
    const certain = betweenElsewhere + survey.wasteAbove - (width as f32) * shortAbove;
    this.elsewhere =
      survey.roughness -
      this.nearStep -
      this.farStep +
      this.headroomCost * (survey.mismatch - mismatch) +
      this.foresight * certain;

    this.widths = i32x4.splat(width);
    this.headrooms = i32x4.splat(headroom);
    this.nearWalls = i32x4.splat(nearWall);
    this.farWalls = i32x4.splat(farWall);
    // Nothing rises above a wall of the container, so what is read beyond one is never used.
    this.nearWidths = i32x4.splat(select(left.width, gap.plus(1).width, isNearLeft));
    this.farWidths = i32x4.splat(select(gap.plus(1).width, left.width, isNearLeft));
    this.narrowest = i32x4.splat(state.narrowest);
    this.lowest = i32x4.splat(state.lowest);
  }

  /** The least that each of four shapes adds: its steps, and the slivers that it leaves. */
  @inline
  sift(widths: v128, heights: v128, steps: StepCost, triesFarWall: bool): v128 {
    const rests = i32x4.sub(this.widths, widths);
    const isSliver = i32x4.lt_s(rests, this.narrowest);
    const toNear = steps.toWall(widths, heights, this.nearWalls, this.nearWidths);
    // The shape's other side faces the far wall, or else the floor.
    const other = steps.toWall(
      widths,
      heights,
      v128.and(this.farWalls, isSliver),
      v128.bitselect(this.farWidths, rests, isSliver),
    );
    let costs = f32x4.add(f32x4.add(toNear, other), v128.andnot(f32x4.splat(this.leftOpen), isSliver));
    let atFarWall = 0;
    if (triesFarWall) {
      // Both ends give the same profile, so only the better can stay.
      const toFar = steps.toWall(widths, heights, this.farWalls, this.farWidths);
      const farCosts = f32x4.add(
        f32x4.add(toFar, other),
        f32x4.splat(this.leftOpen - this.farStep + this.nearStep),
      );
      const isBetter = v128.andnot(f32x4.lt(farCosts, costs), isSliver);
      atFarWall = i32x4.bitmask(isBetter);
      costs = v128.bitselect(farCosts, costs, isBetter);
    }
    const rooms = i32x4.sub(this.headrooms, heights);
    const above = areas(widths, v128.and(rooms, i32x4.lt_s(rooms, this.lowest)));
    const beside = areas(v128.and(rests, isSliver), i32x4.min_s(heights, this.farWalls));
    const slivers = f32x4.mul(f32x4.splat(this.foresight), f32x4.add(above, beside));
    this.stepCosts = costs;
    this.atFarWall = atFarWall;
    return f32x4.add(costs, slivers);
  }

  /** What the shape in a lane of the last `sift` adds in full; infinite if it makes more waste certain than `spare`. */
  @inline
  appraise(
    state: State,
    lane: i32,
    width: i32,
    height: i32,
    sums: SideSums,
    heights: SideRanks,
    spare: f32,
  ): f32 {
    const above = (width as f32) * (sums.shortUp(this.headroom - height) - this.shortAbove);
    const depth = min(height, select(this.nearWall, this.farWall, this.isAtFarWall(lane)));
    const beside = (depth as f32) * sums.shortAcross(this.width - width);
    if (this.wasteAbove + above > spare || this.betweenElsewhere + beside > spare) return Infinity;
    return (
      load<f32>(changetype<usize>(this) + (lane << 2), offsetof<Valley>('stepCosts')) +
      this.foresight * ((this.width as f32) * this.shortAbove + above + beside) +
      this.headroomCost * heights.mismatch(state, this.headroom - height, state.lowest)
    );
  }

  @inline
  isAtFarWall(lane: i32): bool {
    return ((this.atFarWall >> lane) & 1) != 0;
  }
}
