import { Ints, LANES, scatter, Singles, storeLanes } from '../../../toolkit/assembly/arrays';
import { Frontier } from './frontier';
import { ShapeTable } from './shape-table';
import { Shortlist } from '../../../toolkit/assembly/shortlist';
import { SideSums } from './side-sums';
import { AVAILABLE, PLACED_HASH, REWARD, SEGMENTS, SUM_COUNT, WASTE } from './state';
import { StepCost } from './step-cost';
import { hasRoomFor, Survey } from './survey';
import { Valley } from './valley';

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
  /** A shape tops a column off if it is lower than the headroom by at most this. */
  nearlyEqual: i32 = 0;
  isPartial: bool = false;
  /* Set for each level. */
  giveUpCost: f64 = 0;
  headroomCost: f32 = 0;
  piecesLeft: i32 = 0;
  readonly steps: StepCost = new StepCost();
  readonly sums: SideSums;
  readonly shortlist: Shortlist = new Shortlist();
  readonly valley: Valley = new Valley();
  private readonly shapes: ShapeTable;
  readonly survey: Survey = new Survey();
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
    survey.outline(states, skyline, segments, this.steps);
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
   * Shapes are scored four at a time. They come by falling reward, so once an ordinary shape cannot reach the bar,
   * only those that level with a wall or fill the gap are left to try; then only those that fill it; then none.
   */
  private listMoves(frontier: Frontier, state: i32, spare: f32): void {
    const shapes = this.shapes;
    const shortlist = this.shortlist;
    const sums = this.sums;
    const steps = this.steps;
    const valley = this.valley;
    const byWidth = shapes.byWidth;
    const byHeight = shapes.byHeight;
    const states = frontier.states;
    const at = frontier.starts[state];
    valley.measure(states, at + shapes.skylineAt, this.survey, sums, steps, byHeight.longest);

    // Single precision holds only what a move adds to `base`.
    const totals = state * SUM_COUNT;
    const base =
      frontier.sums[totals + WASTE] -
      valley.rewardScale * frontier.sums[totals + REWARD] +
      (this.survey.roughness - valley.nearStep);
    const bestFilling = valley.bestFilling;
    const bestLevelling = bestFilling + valley.farStep + steps.of(byHeight.shortest, byWidth.longest);
    const bestOrdinary = bestLevelling + steps.full;
    const parentHash = this.survey.profile + states[at + PLACED_HASH];

    // A sliver beside a shape is worth leaving only while it costs less than the two steps it saves.
    const sliverDepth = min(byHeight.shortest, valley.farWall) as f32;
    const widestSliver = min(byWidth.shortest - 1, ((steps.full * 2) / sliverDepth) as i32);
    const widthMasks = byWidth.masks;
    const heightMasks = byHeight.masks;
    const narrow = byWidth.upTo(valley.width);
    const loose = byWidth.upTo(valley.width - widestSliver - 1);
    const low = byHeight.upTo(valley.headroom);
    const belowNear = byHeight.upTo(valley.nearWall - steps.nearlyLevel);
    const upToNear = byHeight.upTo(valley.nearWall + steps.nearlyLevel - 1);
    const belowFar = byHeight.upTo(valley.farWall - steps.nearlyLevel);
    const upToFar =
      valley.farWall == valley.nearWall ? belowFar : byHeight.upTo(valley.farWall + steps.nearlyLevel - 1);

    for (let word = 0; word < shapes.words; word++) {
      let candidates = states[at + AVAILABLE + word] & widthMasks[narrow + word] & heightMasks[low + word];
      if (candidates == 0) continue;
      const filling = ~widthMasks[loose + word];
      const levelWithFar = heightMasks[upToFar + word] & ~heightMasks[belowFar + word];
      const special =
        filling | levelWithFar | (heightMasks[upToNear + word] & ~heightMasks[belowNear + word]);
      while (candidates != 0) {
        const bar = (shortlist.bar - base) as f32;
        const reach = bar + valley.rewardScale * shapes.reward[word * 32 + ctz(candidates)];
        if (bestFilling >= reach) return;
        candidates &= select(-1, select(special, filling, bestLevelling < reach), bestOrdinary < reach);
        if (candidates == 0) break;
        const bit = ctz(candidates);
        const first = word * 32 + bit;
        let lanes = (candidates >>> bit) & ALL_LANES;
        candidates &= ~(ALL_LANES << bit);
        this.work += 5;
        const scores = valley.scoreFour(
          shapes,
          first,
          sums,
          steps,
          spare,
          ((levelWithFar >>> bit) & lanes) != 0,
        );
        lanes &= valley.affordable & i32x4.bitmask(f32x4.lt(scores, f32x4.splat(bar)));
        storeLanes(this.laneScores, 0, scores);
        for (; lanes != 0; lanes &= lanes - 1)
          this.offer(frontier, state, first, ctz(lanes), base, parentHash);
      }
    }
  }

  /** The table of sums takes no account of which shapes are used up, so this counts those that would top a column off. */
  @inline
  private costOfHeadroom(frontier: Frontier, state: i32, headroom: i32): f32 {
    const byHeight = this.shapes.byHeight;
    if (headroom < byHeight.shortest || headroom - (byHeight.longest >> 1) >= 2 * byHeight.shortest) return 0;
    const available = frontier.starts[state] + AVAILABLE;
    const low = byHeight.upTo(headroom);
    const tooLow = byHeight.upTo(headroom - this.nearlyEqual - 1);
    let choices = 1;
    for (let word = 0; word < this.shapes.words; word++)
      choices += popcnt(
        frontier.states[available + word] & byHeight.masks[low + word] & ~byHeight.masks[tooLow + word],
      );
    return this.headroomCost / (choices as f32);
  }

  /** Lists the move of one of the four shapes that were scored last, unless an earlier one has lowered the bar. */
  @inline
  private offer(frontier: Frontier, state: i32, first: i32, lane: i32, base: f64, parentHash: i32): void {
    let score = base + this.laneScores[lane];
    if (score >= this.shortlist.bar) return;
    const shapes = this.shapes;
    const valley = this.valley;
    const shape = first + lane;
    score += this.costOfHeadroom(frontier, state, valley.headroom - shapes.height[shape]);
    if (score >= this.shortlist.bar) return;
    const profileChange =
      shapes.width[shape] * (scatter(valley.floor + shapes.height[shape]) - scatter(valley.floor));
    const spot = ((valley.atFarWall >> lane) & 1) == 0 ? valley.nearSpot : -valley.nearSpot;
    this.shortlist.add(score, parentHash + shapes.hash[shape] + profileChange, state, shape, spot);
    this.work += 3;
  }
}
