import { Ints, scatter } from './arrays';
import { SideSums } from './side-sums';
import { StepCost } from './step-cost';

/** Measurements of one skyline, whose near wall is at `skyline` in `states`. Reused from state to state. */
export class Survey {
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

  outline(states: Ints, skyline: i32, segments: i32, steps: StepCost, narrowestFirst: bool): void {
    const ceiling = states[skyline + 1];
    let valley = 0;
    let valleyKey = i32.MAX_VALUE;
    let lowest = ceiling;
    let highest = 0;
    let roughness: f32 = 0;
    let profile = 0;
    let before = ceiling;
    for (let segment = 1, at = skyline + 2; segment <= segments; segment++, at += 2) {
      const y = states[at + 1];
      const width = states[at + 2] - states[at];
      // Selects, because branches on a skyline's shape cannot be predicted.
      const key = select(select(width, y, narrowestFirst), i32.MAX_VALUE, y < min(before, states[at + 3]));
      valley = select(segment, valley, key < valleyKey);
      valleyKey = min(key, valleyKey);
      lowest = min(lowest, y);
      highest = max(highest, y);
      roughness += steps.of(y - before);
      profile += width * scatter(y);
      before = y;
    }
    this.valley = valley;
    this.lowest = lowest;
    this.highest = highest;
    this.roughness = roughness + steps.of(ceiling - before);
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
