import { Ints } from '../../../toolkit/assembly/arrays';
import { greatestOf, leastInEach, sumOf, weighted } from './lanes';
import { SideRanks } from './side-ranks';
import { SideSums } from './side-sums';
import { Segment, State } from './state';
import { StepCost } from './step-cost';

/** Measurements of one skyline. Reused from state to state. */
export class Survey {
  /* Set for each run: the valley with the least sum under these weights is filled next. */
  byWidth: f32 = 1;
  byX: f32 = 0;
  byY: f32 = 0;
  byDepth: f32 = 0;
  /** The segment to fill next, counted from 1; 0 when the skyline has reached the ceiling. */
  valley: i32 = 0;
  lowest: i32 = 0;
  highest: i32 = 0;
  /** The cost of its steps. */
  roughness: f32 = 0;
  /** Waste that is certain, in the columns above the skyline and in the rows between its walls. */
  wasteAbove: f32 = 0;
  wasteBetween: f32 = 0;
  /** How hard its columns are to top off. */
  mismatch: f32 = 0;
  private openLeft: Ints = new StaticArray<i32>(64);
  private openFloor: Ints = new StaticArray<i32>(64);

  /** Takes four segments at a time. */
  @inline
  outline(skyline: Segment, segments: i32, steps: StepCost): void {
    const ceiling = i32x4.splat(skyline.y);
    let numbers = i32x4(1, 2, 3, 4);
    let valleys = i32x4.splat(0);
    let keys = f32x4.splat(Infinity);
    let lowest = ceiling;
    let highest = i32x4.splat(0);
    let roughness = f32x4.splat(0);
    for (let first = 0; first < segments; first += 4) {
      const before = skyline.plus(first);
      const own = before.plus(1);
      const after = before.plus(2);
      const x = own.fourX;
      const y = own.fourY;
      const yBefore = before.fourY;
      const widths = i32x4.sub(after.fourX, x);
      const isReal = i32x4.le_s(numbers, i32x4.splat(segments));
      const depths = i32x4.sub(i32x4.min_s(yBefore, after.fourY), y);
      const key = f32x4.add(
        f32x4.add(weighted(widths, this.byWidth), weighted(x, this.byX)),
        f32x4.add(weighted(y, this.byY), weighted(i32x4.min_s(depths, widths), this.byDepth)),
      );
      const isValley = v128.and(isReal, i32x4.gt_s(depths, i32x4.splat(0)));
      const isFirst = v128.and(isValley, f32x4.lt(key, keys));
      valleys = v128.bitselect(numbers, valleys, isFirst);
      keys = v128.bitselect(key, keys, isFirst);
      lowest = i32x4.min_s(lowest, v128.bitselect(y, ceiling, isReal));
      highest = i32x4.max_s(highest, v128.and(y, isReal));
      const lowerWidths = v128.bitselect(widths, i32x4.sub(x, before.fourX), i32x4.lt_s(y, yBefore));
      roughness = f32x4.add(roughness, v128.and(steps.ofEach(i32x4.sub(y, yBefore), lowerWidths), isReal));
      numbers = i32x4.add(numbers, i32x4.splat(4));
    }
    const last = skyline.plus(segments);
    this.valley = greatestOf(v128.and(valleys, f32x4.eq(keys, leastInEach(keys))));
    this.lowest = -greatestOf(i32x4.neg(lowest));
    this.highest = greatestOf(highest);
    this.roughness = sumOf(roughness) + steps.of(skyline.y - last.y, last.width);
  }

  @inline
  foresee(state: State, skyline: Segment, sums: SideSums, heights: SideRanks): void {
    const segments = state.segments;
    if (this.openLeft.length <= segments) {
      this.openLeft = new StaticArray<i32>(2 * segments);
      this.openFloor = new StaticArray<i32>(2 * segments);
    }
    const lefts = this.openLeft;
    const floors = this.openFloor;
    const ceiling = skyline.y;
    floors[0] = ceiling;
    let above: f32 = 0;
    let between: f32 = 0;
    let mismatch: f32 = 0;
    let depth = 0;
    // The stack holds the rows still open to the right, their floors falling; a higher segment closes them.
    for (let number = 1; number <= segments + 1; number++) {
      const segment = skyline.plus(number);
      const x = segment.x;
      const y = segment.y;
      let left = x;
      while (depth > 0 && floors[depth] <= y) {
        left = lefts[depth];
        const floor = floors[depth--];
        between += ((min(floors[depth], y) - floor) as f32) * sums.shortAcross(x - left);
      }
      if (y == ceiling) continue;
      above += (segment.width as f32) * sums.shortUp(ceiling - y);
      mismatch += heights.mismatch(state, ceiling - y, state.lowest);
      depth++;
      lefts[depth] = left;
      floors[depth] = y;
    }
    this.wasteAbove = above;
    this.wasteBetween = between;
    this.mismatch = mismatch;
  }
}

export function hasRoomFor(skyline: Segment, segments: i32, width: i32, height: i32): bool {
  const highestFloor = skyline.y - height;
  for (let number = 1, left = 0; number <= segments; number++) {
    const right = skyline.plus(number + 1).x;
    if (skyline.plus(number).y > highestFloor) left = right;
    else if (right - left >= width) return true;
  }
  return false;
}
