import { Ints, LANES, loadLanes, scatter, Singles, storeLanes } from './arrays';
import { Frontier } from './frontier';
import { ShapeTable } from './shape-table';
import { Shortlist } from './shortlist';
import { SideSums } from './side-sums';
import { AVAILABLE, PLACED_HASH, REWARD, SEGMENTS, SUM_COUNT, WASTE } from './state';
import { StepCost } from './step-cost';
import { hasRoomFor, Survey } from './survey';

const NO_STATE: i32 = -1;
const ALL_LANES: i32 = (1 << LANES) - 1;

/**
 * Scores the moves out of a state without building them:
 *
 *   waste made + foresight × waste that is certain + roughness − rewards of the pieces placed
 */
export class Expander {
  /** Counts roughly the operations done, as a measure of cost that is the same on every machine. */
  work: i64 = 0;
  /* Set for each run. */
  slack: f64 = 0;
  foresight: f32 = 0;
  narrowestFirst: bool = false;
  isPartial: bool = false;
  /* Set for each level. */
  giveUpCost: f64 = 0;
  piecesLeft: i32 = 0;
  readonly steps: StepCost = new StepCost();
  readonly sums: SideSums;
  readonly shortlist: Shortlist = new Shortlist();
  private readonly shapes: ShapeTable;
  private readonly survey: Survey = new Survey();
  private readonly laneScores: Singles = new StaticArray<f32>(LANES);

  constructor(shapes: ShapeTable, sums: SideSums) {
    this.shapes = shapes;
    this.sums = sums;
  }

  expand(frontier: Frontier, state: i32): void {
    for (let next = state; next != NO_STATE;) next = this.fillValley(frontier, next);
  }

  /** Lists the moves into one valley. Returns the state with that valley given up, if that is worth a look. */
  private fillValley(frontier: Frontier, state: i32): i32 {
    const survey = this.survey;
    const states = frontier.states;
    const at = frontier.starts[state];
    const skyline = at + this.shapes.skylineAt;
    const segments = states[at + SEGMENTS];
    this.work += 8 + 2 * segments;
    survey.outline(states, skyline, segments, this.steps, this.narrowestFirst);
    if (survey.valley == 0 || (!this.isPartial && this.shutsOutLargest(states, at))) return NO_STATE;

    const ceiling = states[skyline + 1];
    const gap = skyline + 2 * survey.valley;
    const gapWidth = states[gap + 2] - states[gap];
    const rise = min(states[gap - 1], states[gap + 3]) - states[gap + 1];
    const givenUp = (gapWidth as f64) * (rise as f64);
    const spare = this.slack - frontier.sums[state * SUM_COUNT + WASTE];
    let raised = state;
    if (this.anyFits(states, at, gapWidth, ceiling - states[gap + 1])) {
      const width = states[skyline + 2 * segments + 2];
      this.sums.focus(states, at, this.piecesLeft, max(width, ceiling - survey.lowest));
      survey.foresee(states, skyline, segments, this.sums);
      this.work += 10 + 2 * segments + this.shapes.words;
      if (survey.wasteAbove > spare || survey.wasteBetween > spare) return NO_STATE;
      this.listMoves(frontier, state, spare as f32);
      if (givenUp > spare || givenUp > this.giveUpCost) return NO_STATE;
      raised = frontier.duplicate(state);
    } else if (givenUp > spare) {
      return NO_STATE;
    }
    frontier.raise(raised, survey.valley, rise);
    return raised;
  }

  private shutsOutLargest(states: Ints, at: i32): bool {
    const shapes = this.shapes;
    let word = 0;
    while (states[at + AVAILABLE + word] == 0) word++;
    const shape = word * 32 + ctz(states[at + AVAILABLE + word]);
    const twin = shapes.twin[shape];
    const skyline = at + shapes.skylineAt;
    if (this.survey.highest + shapes.height[shape] <= states[skyline + 1]) return false;
    return (
      !hasRoomFor(states, skyline, states[at + SEGMENTS], shapes.width[shape], shapes.height[shape]) &&
      !hasRoomFor(states, skyline, states[at + SEGMENTS], shapes.width[twin], shapes.height[twin])
    );
  }

  private anyFits(states: Ints, at: i32, width: i32, height: i32): bool {
    const widths = this.shapes.byWidth.masks;
    const heights = this.shapes.byHeight.masks;
    const narrow = this.shapes.byWidth.upTo(width);
    const low = this.shapes.byHeight.upTo(height);
    for (let word = 0; word < this.shapes.words; word++) {
      if ((states[at + AVAILABLE + word] & widths[narrow + word] & heights[low + word]) != 0) return true;
    }
    return false;
  }

  /**
   * Shapes go against the valley's higher ("near") wall, or against the far one when level with it, and are
   * scored four at a time. They come by falling reward, so once an ordinary shape cannot reach the bar, only
   * those that level with a wall or fill the gap are left to try; then only those that fill it; then none.
   */
  private listMoves(frontier: Frontier, state: i32, spare: f32): void {
    const shapes = this.shapes;
    const shortlist = this.shortlist;
    const sums = this.sums;
    const steps = this.steps;
    const survey = this.survey;
    const byWidth = shapes.byWidth;
    const byHeight = shapes.byHeight;
    const states = frontier.states;
    const at = frontier.starts[state];
    const gap = at + shapes.skylineAt + 2 * survey.valley;
    const floor = states[gap + 1];
    const gapWidth = states[gap + 2] - states[gap];
    const room = states[at + shapes.skylineAt + 1] - floor;
    const nearWall = max(states[gap - 1], states[gap + 3]) - floor;
    const farWall = min(states[gap - 1], states[gap + 3]) - floor;
    const nearSpot = states[gap - 1] >= states[gap + 3] ? survey.valley : -survey.valley;

    // Single precision holds only what a move adds to `base`.
    const shortAbove = sums.shortfall(sums.up, room);
    const betweenElsewhere = survey.wasteBetween - (farWall as f32) * sums.shortfall(sums.across, gapWidth);
    const nearStep = steps.of(nearWall);
    const farStep = steps.of(farWall);
    const base =
      frontier.sums[state * SUM_COUNT + WASTE] -
      frontier.sums[state * SUM_COUNT + REWARD] +
      (survey.roughness - nearStep);
    const bestFilling =
      this.foresight * (betweenElsewhere + survey.wasteAbove - (gapWidth as f32) * shortAbove) - farStep;
    const bestLevelling = bestFilling + farStep + steps.of(byHeight.shortest);
    const bestOrdinary = bestLevelling + steps.full;
    const parentHash = survey.profile + states[at + PLACED_HASH];
    const floorHash = scatter(floor);
    const foresight = f32x4.splat(this.foresight);

    // A sliver beside a shape is worth leaving only while it costs less than the two steps it saves.
    const widestSliver = min(
      byWidth.shortest - 1,
      ((steps.full * 2) / (min(byHeight.shortest, farWall) as f32)) as i32,
    );
    const widthMasks = byWidth.masks;
    const heightMasks = byHeight.masks;
    const narrow = byWidth.upTo(gapWidth);
    const loose = byWidth.upTo(gapWidth - widestSliver - 1);
    const low = byHeight.upTo(room);
    const belowNear = byHeight.upTo(nearWall - steps.nearlyLevel);
    const upToNear = byHeight.upTo(nearWall + steps.nearlyLevel - 1);
    const belowFar = byHeight.upTo(farWall - steps.nearlyLevel);
    const upToFar = farWall == nearWall ? belowFar : byHeight.upTo(farWall + steps.nearlyLevel - 1);

    for (let word = 0; word < shapes.words; word++) {
      let candidates = states[at + AVAILABLE + word] & widthMasks[narrow + word] & heightMasks[low + word];
      if (candidates == 0) continue;
      const filling = ~widthMasks[loose + word];
      const levelWithFar = heightMasks[upToFar + word] & ~heightMasks[belowFar + word];
      const special =
        filling | levelWithFar | (heightMasks[upToNear + word] & ~heightMasks[belowNear + word]);
      while (candidates != 0) {
        const bar = (shortlist.bar - base) as f32;
        const reach = bar + shapes.reward[word * 32 + ctz(candidates)];
        if (bestFilling >= reach) return;
        candidates &= select(-1, select(special, filling, bestLevelling < reach), bestOrdinary < reach);
        if (candidates == 0) break;
        const bit = ctz(candidates);
        const first = word * 32 + bit;
        let lanes = (candidates >>> bit) & ALL_LANES;
        candidates &= ~(ALL_LANES << bit);
        this.work += 5;

        const widths = loadLanes(shapes.width, first);
        const heights = loadLanes(shapes.height, first);
        const rests = i32x4.sub(i32x4.splat(gapWidth), widths);
        const isSliver = i32x4.lt_s(rests, i32x4.splat(byWidth.shortest));
        const shortAfter = sums.shortfalls(sums.up, i32x4.sub(i32x4.splat(room), heights));
        const addedAbove = f32x4.mul(
          f32x4.convert_i32x4_s(widths),
          f32x4.sub(shortAfter, f32x4.splat(shortAbove)),
        );
        const above = f32x4.add(f32x4.splat(survey.wasteAbove), addedAbove);
        const shortBeside = v128.bitselect(
          f32x4.convert_i32x4_s(rests),
          sums.shortfalls(sums.across, rests),
          isSliver,
        );
        const restDepths = i32x4.min_s(heights, i32x4.splat(farWall));
        const between = f32x4.add(
          f32x4.splat(betweenElsewhere),
          f32x4.mul(shortBeside, f32x4.convert_i32x4_s(restDepths)),
        );
        const common = f32x4.sub(
          f32x4.mul(foresight, f32x4.add(above, between)),
          loadLanes(shapes.reward, first),
        );
        const toNear = steps.ofEach(i32x4.sub(i32x4.splat(nearWall), heights));
        const toFar = f32x4.sub(steps.ofEach(i32x4.sub(i32x4.splat(farWall), heights)), f32x4.splat(farStep));
        const ownStep = steps.ofEach(heights);
        let scores = f32x4.add(f32x4.add(common, toNear), v128.bitselect(toFar, ownStep, isSliver));
        let atFarWall = 0;
        if (((levelWithFar >>> bit) & lanes) != 0) {
          // Both ends give the same profile, so only the better can stay.
          const deeper = f32x4.convert_i32x4_s(
            i32x4.sub(i32x4.min_s(heights, i32x4.splat(nearWall)), restDepths),
          );
          const farSteps = f32x4.add(f32x4.add(toFar, ownStep), f32x4.splat(nearStep));
          const farScores = f32x4.add(
            f32x4.add(common, farSteps),
            f32x4.mul(foresight, f32x4.mul(shortBeside, deeper)),
          );
          const isBetter = v128.andnot(f32x4.lt(farScores, scores), isSliver);
          scores = v128.bitselect(farScores, scores, isBetter);
          atFarWall = i32x4.bitmask(isBetter);
        }
        const isAffordable = f32x4.le(f32x4.pmax(above, between), f32x4.splat(spare));
        lanes &= i32x4.bitmask(v128.and(isAffordable, f32x4.lt(scores, f32x4.splat(bar))));
        storeLanes(this.laneScores, 0, scores);
        for (; lanes != 0; lanes &= lanes - 1) {
          const lane = ctz(lanes);
          const shape = first + lane;
          const score = base + this.laneScores[lane];
          if (score >= shortlist.bar) continue;
          const profileChange = shapes.width[shape] * (scatter(floor + shapes.height[shape]) - floorHash);
          const spot = ((atFarWall >> lane) & 1) == 0 ? nearSpot : -nearSpot;
          shortlist.add(score, parentHash + shapes.hash[shape] + profileChange, state, shape, spot);
          this.work += 3;
        }
      }
    }
  }
}
