import { Ints, loadLanes } from '../../../toolkit/assembly/arrays';
import { ShapeTable } from './shape-table';
import { SideSums } from './side-sums';
import { StepCost } from './step-cost';
import { Survey } from './survey';

/**
 * The valley that a state fills next, and what setting a shape in it adds to the state's score. Shapes go against
 * the higher ("near") wall, or against the far one when level with it. Heights are measured from the floor.
 */
export class Valley {
  floor: i32 = 0;
  width: i32 = 0;
  headroom: i32 = 0;
  nearWall: i32 = 0;
  farWall: i32 = 0;
  /** The segment, negated if the near wall is on its right. */
  nearSpot: i32 = 0;
  nearStep: f32 = 0;
  farStep: f32 = 0;
  /** No shape that fills the valley's width adds less, before its reward. */
  bestFilling: f32 = 0;
  /** Set for each run. */
  foresight: f32 = 0;
  /** Set for each level. */
  rewardScale: f32 = 1;
  /** Results of `scoreFour`, a bit for each lane: those that score better at the far wall, and those within the slack. */
  atFarWall: i32 = 0;
  affordable: i32 = 0;
  private nearWidth: i32 = 0;
  private farWidth: i32 = 0;
  /** Whether some shape would leave a headroom that no column fills. */
  private isNearCeiling: bool = false;
  private wasteAbove: f32 = 0;
  private shortAbove: f32 = 0;
  private betweenElsewhere: f32 = 0;

  @inline
  measure(states: Ints, skyline: i32, survey: Survey, sums: SideSums, steps: StepCost, tallest: i32): void {
    const gap = skyline + 2 * survey.valley;
    this.floor = states[gap + 1];
    this.width = states[gap + 2] - states[gap];
    this.headroom = states[skyline + 1] - this.floor;
    this.nearWall = max(states[gap - 1], states[gap + 3]) - this.floor;
    this.farWall = min(states[gap - 1], states[gap + 3]) - this.floor;
    this.nearSpot = states[gap - 1] >= states[gap + 3] ? survey.valley : -survey.valley;
    // Nothing rises above a wall of the container, so what is read beyond one is never used.
    const leftWidth = states[gap] - states[gap - 2];
    const rightWidth = states[gap + 4] - states[gap + 2];
    this.nearWidth = select(leftWidth, rightWidth, this.nearSpot > 0);
    this.farWidth = select(rightWidth, leftWidth, this.nearSpot > 0);
    this.isNearCeiling = this.headroom - tallest < sums.upFilledFrom;
    this.nearStep = steps.of(this.nearWall, this.width);
    this.farStep = steps.of(this.farWall, this.width);
    this.wasteAbove = survey.wasteAbove;
    this.shortAbove = sums.shortfall(sums.up, this.headroom);
    this.betweenElsewhere =
      survey.wasteBetween - (this.farWall as f32) * sums.shortfall(sums.across, this.width);
    const certain = this.betweenElsewhere + this.wasteAbove - (this.width as f32) * this.shortAbove;
    this.bestFilling = this.foresight * certain - this.farStep;
  }

  /** The scores of the four shapes from `first` on. `spare` is the waste that the state can still afford. */
  @inline
  scoreFour(
    shapes: ShapeTable,
    first: i32,
    sums: SideSums,
    steps: StepCost,
    spare: f32,
    triesFarWall: bool,
  ): v128 {
    const widths = loadLanes(shapes.width, first);
    const heights = loadLanes(shapes.height, first);
    const rests = i32x4.sub(i32x4.splat(this.width), widths);
    const isSliver = i32x4.lt_s(rests, i32x4.splat(shapes.byWidth.shortest));

    // The waste that would be certain: in the columns above the skyline, and in the rows between its walls.
    const shortAfter = this.isNearCeiling
      ? sums.shortfalls(sums.up, i32x4.sub(i32x4.splat(this.headroom), heights))
      : f32x4.splat(0);
    const shortChange = f32x4.sub(shortAfter, f32x4.splat(this.shortAbove));
    const above = f32x4.add(
      f32x4.splat(this.wasteAbove),
      f32x4.mul(f32x4.convert_i32x4_s(widths), shortChange),
    );
    const shortBeside = v128.bitselect(
      f32x4.convert_i32x4_s(rests),
      sums.shortfalls(sums.across, rests),
      isSliver,
    );
    const restDepths = i32x4.min_s(heights, i32x4.splat(this.farWall));
    const beside = f32x4.mul(shortBeside, f32x4.convert_i32x4_s(restDepths));
    const between = f32x4.add(f32x4.splat(this.betweenElsewhere), beside);
    this.affordable = i32x4.bitmask(f32x4.le(f32x4.pmax(above, between), f32x4.splat(spare)));
    const foresight = f32x4.splat(this.foresight);
    const common = f32x4.sub(
      f32x4.mul(foresight, f32x4.add(above, between)),
      f32x4.mul(f32x4.splat(this.rewardScale), loadLanes(shapes.reward, first)),
    );

    // The steps that the shape would make.
    const toNear = steps.toWall(widths, heights, this.nearWall, this.nearWidth);
    const toFar = f32x4.sub(
      steps.toWall(widths, heights, this.farWall, this.farWidth),
      f32x4.splat(this.farStep),
    );
    const ownStep = steps.ofEach(heights, rests);
    const scores = f32x4.add(f32x4.add(common, toNear), v128.bitselect(toFar, ownStep, isSliver));
    this.atFarWall = 0;
    if (!triesFarWall) return scores;

    // Both ends give the same profile, so only the better can stay.
    const deeper = f32x4.convert_i32x4_s(
      i32x4.sub(i32x4.min_s(heights, i32x4.splat(this.nearWall)), restDepths),
    );
    const farSteps = f32x4.add(f32x4.add(toFar, ownStep), f32x4.splat(this.nearStep));
    const farScores = f32x4.add(
      f32x4.add(common, farSteps),
      f32x4.mul(foresight, f32x4.mul(shortBeside, deeper)),
    );
    const isBetter = v128.andnot(f32x4.lt(farScores, scores), isSliver);
    this.atFarWall = i32x4.bitmask(isBetter);
    return v128.bitselect(farScores, scores, isBetter);
  }
}
