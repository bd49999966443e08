import { Doubles, LANES, lesser, greater, loadLanes } from '../../../toolkit/assembly/arrays';
import { Appraiser } from './appraiser';
import { PoseSet } from './pose-set';
import { HEIGHT, ON_X, STAGE, WIDTH } from './state';

/** More than single precision can lose of a length, so that no room is mistaken for a sliver. */
const ROUNDING: f64 = 3e-7;

/** The piece that a state fills next, and quick, hopeful estimates of what a pose in its corner would cost. */
export class Corner {
  width: f64 = 0;
  height: f64 = 0;
  /** The stage of a full cut each way. */
  stageOnX: f64 = 0;
  stageOnY: f64 = 0;
  /** The least cost of a move that leaves one open piece, and two. */
  leastForOne: f32 = 0;
  leastForTwo: f32 = 0;
  /** In the size index: the poses that fit, and those that leave more than a sliver. */
  rows: v128 = i32x4.splat(0);
  private readonly poses: PoseSet;
  private readonly appraiser: Appraiser;
  private readonly maxStages: f64;

  constructor(poses: PoseSet, appraiser: Appraiser, maxStages: f64) {
    this.poses = poses;
    this.appraiser = appraiser;
    this.maxStages = maxStages;
  }

  @inline
  measure(doubles: Doubles, piece: i32): void {
    const poses = this.poses;
    const appraiser = this.appraiser;
    this.width = doubles[piece + WIDTH];
    this.height = doubles[piece + HEIGHT];
    // Cutting across the piece's own direction takes a further stage.
    this.stageOnX = doubles[piece + STAGE] + 1 - doubles[piece + ON_X];
    this.stageOnY = doubles[piece + STAGE] + doubles[piece + ON_X];

    const width = this.width as f32;
    const height = this.height as f32;
    const charge = appraiser.pieceCharge + appraiser.hope * appraiser.mismatchCharge;
    const beside = greater(0, width - poses.widest);
    const above = greater(0, height - poses.tallest);
    this.leastForOne = charge + appraiser.edgeCharge * lesser(beside + height, width + above);
    this.leastForTwo = 2 * charge + appraiser.edgeCharge * (width + height + lesser(beside, above));
    // A sliver is worth leaving only while it costs less than the piece that it saves.
    const narrowest = poses.narrowest as f32;
    const lowest = poses.lowest as f32;
    const besideSliver = lesser(narrowest - 1, this.leastForTwo / lowest);
    this.rows = poses.index.rowsFor(
      width,
      height,
      besideSliver,
      lesser(lowest - 1, this.leastForTwo / narrowest),
    );
  }

  /**
   * A bit for each of the four poses from `first` on that may score below the bar with a horizontal full cut, and four
   * more for a vertical one. `spare` is the waste that the state can still afford.
   */
  @inline
  promisingMoves(first: i32, bar: f32, spare: f32): i32 {
    const poses = this.poses;
    const widths = loadLanes(poses.roughWidth, first);
    const heights = loadLanes(poses.roughHeight, first);
    const width = f32x4.splat(this.width as f32);
    const height = f32x4.splat(this.height as f32);
    const beside = f32x4.sub(width, widths);
    const above = f32x4.sub(height, heights);
    const besideGaps = this.appraiser.across.gapsIn(beside);
    const aboveGaps = this.appraiser.up.gapsIn(above);
    const noneBeside = f32x4.lt(beside, f32x4.splat((poses.narrowest - ROUNDING * this.width) as f32));
    const noneAbove = f32x4.lt(above, f32x4.splat((poses.lowest - ROUNDING * this.height) as f32));
    const reach = f32x4.add(
      f32x4.splat(bar),
      f32x4.mul(f32x4.splat(this.appraiser.rewardScale), loadLanes(poses.reward, first)),
    );
    const isLastOnY = i32x4.splat(select(-1, 0, this.stageOnY == this.maxStages));
    const isLastOnX = i32x4.splat(select(-1, 0, this.stageOnX == this.maxStages));
    const onY = f32x4.add(
      this.leastCosts(beside, heights, besideGaps, v128.or(noneBeside, isLastOnY), spare),
      this.leastCosts(above, width, aboveGaps, noneAbove, spare),
    );
    const onX = f32x4.add(
      this.leastCosts(beside, height, besideGaps, noneBeside, spare),
      this.leastCosts(above, widths, aboveGaps, v128.or(noneAbove, isLastOnX), spare),
    );
    let movesOnY = select(i32x4.bitmask(f32x4.lt(onY, reach)), 0, this.stageOnY <= this.maxStages);
    let movesOnX = select(i32x4.bitmask(f32x4.lt(onX, reach)), 0, this.stageOnX <= this.maxStages);
    if (this.maxStages == Infinity) {
      // With stages to spare, a sliver is best cut as short as it can be.
      movesOnY &= ~i32x4.bitmask(v128.andnot(noneAbove, noneBeside));
      movesOnX &= ~i32x4.bitmask(noneBeside);
    }
    return movesOnY | (movesOnX << LANES);
  }

  /** Of four pieces, with the gaps that are certain in their `rests`. Infinite if that waste is too much. */
  @inline
  private leastCosts(rests: v128, spans: v128, gaps: v128, isWaste: v128, spare: f32): v128 {
    const appraiser = this.appraiser;
    const edges = f32x4.mul(f32x4.splat(appraiser.edgeCharge), f32x4.add(rests, spans));
    const matchesNone = f32x4.gt(
      f32x4.pmin(rests, spans),
      f32x4.splat(this.poses.longest + appraiser.nearlyEqual),
    );
    const mismatch = v128.bitselect(
      f32x4.splat(appraiser.mismatchCharge),
      f32x4.splat(appraiser.hope * appraiser.mismatchCharge),
      matchesNone,
    );
    const charge = f32x4.add(f32x4.add(f32x4.splat(appraiser.pieceCharge), edges), mismatch);
    const waste = f32x4.mul(v128.bitselect(rests, gaps, isWaste), spans);
    const cost = f32x4.add(waste, v128.andnot(charge, isWaste));
    return v128.bitselect(f32x4.splat(Infinity), cost, f32x4.gt(waste, f32x4.splat(spare)));
  }
}
