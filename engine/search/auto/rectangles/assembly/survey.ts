import { Ints, scatter } from '../../../toolkit/assembly/arrays';
import { SideSums } from './side-sums';
import { StepCost } from './step-cost';

/** Measurements of one skyline, whose near wall is at `skyline` in `states`. Reused from state to state. */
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
  roughness: f32 = 0;
  /**
   * A hash of how much width lies at each height, wherever it lies. Skylines that differ only in the order
   * of their segments count as one, which keeps the beam from filling with near copies.
   */
  profile: i32 = 0;
  /** Waste that is certain, in the columns above the skyline and in the rows between its walls. */
  wasteAbove: f32 = 0;
  wasteBetween: f32 = 0;
  private openLeft: Ints = new StaticArray<i32>(64);
  private openFloor: Ints = new StaticArray<i32>(64);

  outline(states: Ints, skyline: i32, segments: i32, steps: StepCost): void {
    const ceiling = states[skyline + 1];
    let valley = 0;
    let valleyKey: f32 = Infinity;
    let lowest = ceiling;
    let highest = 0;
    let roughness: f32 = 0;
    let profile = 0;
    let before = ceiling;
    let widthBefore = 0;
    for (let segment = 1, at = skyline + 2; segment <= segments; segment++, at += 2) {
      const x = states[at];
      const y = states[at + 1];
      const width = states[at + 2] - x;
      const depth = min(before, states[at + 3]) - y;
      const key =
        this.byWidth * (width as f32) +
        this.byX * (x as f32) +
        this.byY * (y as f32) +
        this.byDepth * (min(depth, width) as f32);
      // Selects, because branches on a skyline's shape cannot be predicted.
      const isFirst = ((depth > 0) as i32) & ((key < valleyKey) as i32);
      valley = select(segment, valley, isFirst);
      valleyKey = reinterpret<f32>(select(reinterpret<i32>(key), reinterpret<i32>(valleyKey), isFirst));
      lowest = min(lowest, y);
      highest = max(highest, y);
      roughness += steps.of(y - before, select(width, widthBefore, y < before));
      profile += width * scatter(y);
      before = y;
      widthBefore = width;
    }
    this.valley = valley;
    this.lowest = lowest;
    this.highest = highest;
    this.roughness = roughness + steps.of(ceiling - before, widthBefore);
    this.profile = profile;
  }

  foresee(states: Ints, skyline: i32, segments: i32, sums: SideSums): void {
    if (this.openLeft.length <= segments) {
      this.openLeft = new StaticArray<i32>(2 * segments);
      this.openFloor = new StaticArray<i32>(2 * segments);
    }
    const lefts = this.openLeft;
    const floors = this.openFloor;
    const ceiling = states[skyline + 1];
    floors[0] = ceiling;
    let above: f32 = 0;
    let between: f32 = 0;
    let depth = 0;
    // The stack holds the rows still open to the right, their floors falling; a higher segment closes them.
    for (let segment = 1, at = skyline + 2; segment <= segments + 1; segment++, at += 2) {
      const x = states[at];
      const y = states[at + 1];
      let left = x;
      while (depth > 0 && floors[depth] <= y) {
        left = lefts[depth];
        const floor = floors[depth--];
        between += ((min(floors[depth], y) - floor) as f32) * sums.shortfall(sums.across, x - left);
      }
      if (y == ceiling) continue;
      above += ((states[at + 2] - x) as f32) * sums.shortfall(sums.up, ceiling - y);
      depth++;
      lefts[depth] = left;
      floors[depth] = y;
    }
    this.wasteAbove = above;
    this.wasteBetween = between;
  }
}

export function hasRoomFor(states: Ints, skyline: i32, segments: i32, width: i32, height: i32): bool {
  const highestFloor = states[skyline + 1] - height;
  for (let at = skyline + 2, left = 0; at <= skyline + 2 * segments; at += 2) {
    if (states[at + 1] > highestFloor) left = states[at + 2];
    else if (states[at + 2] - left >= width) return true;
  }
  return false;
}
