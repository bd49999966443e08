import { LANES, scatter } from '../../../toolkit/assembly/arrays';
import { Shortlist } from '../../../toolkit/assembly/shortlist';
import { Frontier } from './frontier';
import { ShapeTable } from './shape-table';
import { SideSums } from './side-sums';
import { Segment, State } from './state';
import { StepCost } from './step-cost';
import { hasRoomFor, Survey } from './survey';
import { Valley } from './valley';

function withoutLowest(bits: u64): u64 {
  return bits & (bits - 1);
}

/**
 * Scores the moves out of a state without building them:
 *
 *   waste made + foresight × waste that is certain + roughness + headroom that is hard to top off − rewards of the pieces placed
 */
export class Expander {
  /** Counts roughly the operations done, as a measure of cost that is the same on every machine. */
  work: i64 = 0;
  /* Set for each run. */
  slack: f64 = 0;
  isPartial: bool = false;
  /* Set for each level. */
  giveUpCost: f64 = 0;
  rewardScale: f32 = 1;
  piecesLeft: i32 = 0;
  readonly steps: StepCost = new StepCost();
  readonly sums: SideSums;
  readonly shortlist: Shortlist = new Shortlist();
  readonly valley: Valley = new Valley();
  readonly survey: Survey = new Survey();
  private readonly shapes: ShapeTable;

  constructor(shapes: ShapeTable, sums: SideSums) {
    this.shapes = shapes;
    this.sums = sums;
  }

  /** Lists the moves into one valley; then, if giving it up is worth a look, those into the next. */
  expand(frontier: Frontier, first: State): void {
    const survey = this.survey;
    for (let state = first; ; frontier.raise(state, survey.valley)) {
      const skyline = this.shapes.skylineOf(state);
      this.work += 8 + 2 * state.segments;
      survey.outline(skyline, state.segments, this.steps);
      if (survey.valley == 0 || (!this.isPartial && this.shutsOutLargest(state, skyline))) return;

      const gap = skyline.plus(survey.valley);
      const givenUp = (gap.width as f64) * ((min(gap.plus(-1).y, gap.nextY) - gap.y) as f64);
      const spare = this.slack - state.waste;
      const narrow = this.shapes.byWidth.upTo(gap.width);
      const low = this.shapes.byHeight.upTo(skyline.y - gap.y);
      if (this.anyFits(state, narrow, low)) {
        const width = skyline.plus(state.segments + 1).x;
        this.sums.focus(state, this.piecesLeft, max(width, skyline.y - survey.lowest));
        survey.foresee(state, skyline, this.sums, this.shapes.heightRanks);
        this.work += 10 + 2 * state.segments + this.shapes.words;
        if (survey.wasteAbove > spare || survey.wasteBetween > spare) return;
        this.valley.measure(state, skyline, survey, this.sums, this.steps, this.shapes.heightRanks);
        this.listMoves(state, narrow, low, spare as f32);
        if (givenUp > spare || givenUp > this.giveUpCost) return;
        state = frontier.duplicate(state);
      } else if (givenUp > spare) {
        return;
      }
    }
  }

  @inline
  private shutsOutLargest(state: State, skyline: Segment): bool {
    let word = 0;
    while (state.available(word) == 0) word++;
    const piece = this.shapes.at(word * 64 + (ctz(state.available(word)) as i32)).piece;
    if (this.survey.highest + min(piece.height, piece.turnedHeight) <= skyline.y) return false;
    return (
      !hasRoomFor(skyline, state.segments, piece.width, piece.height) &&
      !hasRoomFor(skyline, state.segments, piece.turnedWidth, piece.turnedHeight)
    );
  }

  /** `narrow` and `low` are rows of the size indexes. */
  @inline
  private anyFits(state: State, narrow: i32, low: i32): bool {
    const widths = this.shapes.byWidth.masks;
    const heights = this.shapes.byHeight.masks;
    for (let word = 0; word < this.shapes.words; word++)
      if ((state.available(word) & widths[narrow + word] & heights[low + word]) != 0) return true;
    return false;
  }

  /**
   * Shapes are sifted four at a time. They come by falling reward, so once an ordinary shape cannot reach the bar,
   * only those that level with a wall or fill the gap are left to try; then only those that fill it; then none.
   */
  private listMoves(state: State, narrow: i32, low: i32, spare: f32): void {
    const shapes = this.shapes;
    const shortlist = this.shortlist;
    const steps = this.steps;
    const valley = this.valley;
    const byWidth = shapes.byWidth;
    const byHeight = shapes.byHeight;

    // Single precision holds only what a move adds to `base`.
    const base = state.waste - this.rewardScale * state.reward + valley.elsewhere;
    const bestLevelling = valley.leftOpen + steps.of(state.lowest, byWidth.longest);
    const bestOrdinary = bestLevelling + steps.full;

    // A sliver beside a shape is worth leaving only while it costs less than the two steps it saves.
    const sliverDepth = min(state.lowest, valley.farWall) as f32;
    const widestSliver = min(state.narrowest - 1, ((steps.full + valley.leftOpen) / sliverDepth) as i32);
    const widthMasks = byWidth.masks;
    const heightMasks = byHeight.masks;
    const loose = byWidth.roughlyUpTo(valley.width - widestSliver - 1);
    const belowNear = byHeight.roughlyUpTo(valley.nearWall - steps.nearlyLevel);
    const upToNear = byHeight.upTo(valley.nearWall + steps.nearlyLevel - 1);
    const belowFar = byHeight.roughlyUpTo(valley.farWall - steps.nearlyLevel);
    const upToFar = select(
      belowFar,
      byHeight.upTo(valley.farWall + steps.nearlyLevel - 1),
      valley.farWall == valley.nearWall,
    );

    for (let word = 0; word < shapes.words; word++) {
      let candidates = state.available(word) & widthMasks[narrow + word] & heightMasks[low + word];
      const filling = ~widthMasks[loose + word];
      const levelWithFar = heightMasks[upToFar + word] & ~heightMasks[belowFar + word];
      const special =
        filling | levelWithFar | (heightMasks[upToNear + word] & ~heightMasks[belowNear + word]);
      const offset = word * 64;
      while (candidates != 0) {
        const bar = (shortlist.bar - base) as f32;
        const reach = bar + this.rewardScale * shapes.at(offset + (ctz(candidates) as i32)).reward;
        if (reach <= 0) return;
        candidates &= select<u64>(-1, select(special, filling, bestLevelling < reach), bestOrdinary < reach);
        if (candidates == 0) break;
        const four = candidates;
        candidates = withoutLowest(withoutLowest(withoutLowest(withoutLowest(four))));
        this.siftFour(state, offset, four, (levelWithFar & four & ~candidates) != 0, base, bar, spare);
      }
    }
  }

  /** Takes the shapes of the lowest four of `bits`, which count from `offset`. */
  @inline
  private siftFour(
    state: State,
    offset: i32,
    bits: u64,
    triesFarWall: bool,
    base: f64,
    bar: f32,
    spare: f32,
  ): void {
    const shapes = this.shapes;
    const fromSecond = withoutLowest(bits);
    const fromThird = withoutLowest(fromSecond);
    const fromFourth = withoutLowest(fromThird);
    const first = shapes.lanesAt(offset + (ctz(bits) as i32));
    const second = shapes.lanesAt(offset + (ctz(fromSecond) as i32));
    const third = shapes.lanesAt(offset + (ctz(fromThird) as i32));
    const fourth = shapes.lanesAt(offset + (ctz(fromFourth) as i32));
    const sizes = v128.shuffle<i32>(first, second, 0, 4, 1, 5);
    const laterSizes = v128.shuffle<i32>(third, fourth, 0, 4, 1, 5);
    const rest = v128.shuffle<i32>(first, second, 2, 6, 3, 7);
    const laterRest = v128.shuffle<i32>(third, fourth, 2, 6, 3, 7);
    const widths = v128.shuffle<i64>(sizes, laterSizes, 0, 2);
    const heights = v128.shuffle<i64>(sizes, laterSizes, 1, 3);
    const rewards = f32x4.mul(f32x4.splat(this.rewardScale), v128.shuffle<i64>(rest, laterRest, 0, 2));

    const estimates = f32x4.sub(this.valley.sift(widths, heights, this.steps, triesFarWall), rewards);
    let lanes =
      i32x4.bitmask(f32x4.lt(estimates, f32x4.splat(bar))) & ((1 << min(LANES, popcnt(bits) as i32)) - 1);
    this.work += 3;
    if (lanes == 0) return;
    // Each byte holds a lane's bit.
    const positions = (ctz(bits) |
      (ctz(fromSecond) << 8) |
      (ctz(fromThird) << 16) |
      (ctz(fromFourth) << 24)) as i32;
    for (; lanes != 0; lanes &= lanes - 1)
      this.offer(state, offset + ((positions >> (8 * ctz(lanes))) & 255), ctz(lanes), base, spare);
  }

  /** Scores one of the four shapes that were sifted last in full, and lists its move if it is below the bar. */
  @inline
  private offer(state: State, number: i32, lane: i32, base: f64, spare: f32): void {
    const valley = this.valley;
    const shape = this.shapes.at(number);
    const width = shape.width;
    const height = shape.height;
    const added =
      valley.appraise(state, lane, width, height, this.sums, this.shapes.heightRanks, spare) -
      this.rewardScale * shape.reward;
    this.work += 4;
    if (base + added >= this.shortlist.bar) return;
    const profile = state.profile + width * (scatter(valley.floor + height) - scatter(valley.floor));
    const spot = select(-valley.nearSpot, valley.nearSpot, valley.isAtFarWall(lane));
    this.shortlist.add(
      base + added,
      state.placedHash + shape.piece.hash + profile,
      changetype<i32>(state),
      number,
      spot,
    );
    this.work += 2;
  }
}
