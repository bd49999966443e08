import { copyInts, Doubles, grown, Ints, LANES } from '../../../toolkit/assembly/arrays';
import { NO_STEP, Trail } from '../../../toolkit/assembly/trail';
import { PoseSet } from './pose-set';
import {
  AVAILABLE,
  HEIGHT,
  LAST_STEP,
  ON_X,
  PIECE_LENGTH,
  PLACED_HASH,
  REWARD,
  STACK,
  STAGE,
  SUMS,
  TOP,
  WASTE,
  WIDTH,
  WORTH,
  X,
  Y,
} from './state';

function roomIn(width: f64, height: f64): f64 {
  return width * height * select(width, height, width < height);
}

/** The states of one level; state.ts has their layout. A state is known by where its integers start. */
export class Frontier {
  readonly states: Ints;
  doubles: Doubles = new StaticArray<f64>(1 << 8);
  /** How many integers are in use. */
  end: i32 = 0;
  private doublesEnd: i32 = 0;
  private readonly poses: PoseSet;
  private readonly maxStages: f64;

  constructor(poses: PoseSet, capacity: i32, maxStages: f64) {
    this.states = new StaticArray<i32>(capacity * poses.stateLength + LANES);
    this.poses = poses;
    this.maxStages = maxStages;
  }

  clear(): void {
    this.end = 0;
    this.doublesEnd = 0;
  }

  /** Appends a state with every part still to place. Only for a new frontier, whose arrays hold zeros. */
  addRoot(width: f64, height: f64, onX: i32): void {
    const poses = this.poses;
    const states = this.states;
    const state = this.end;
    this.end += poses.stateLength;
    states[state + SUMS] = this.doublesEnd;
    states[state + LAST_STEP] = NO_STEP;
    for (let pose = 0; pose < poses.count; pose++) {
      states[state + AVAILABLE + (pose >> 5)] |= 1 << pose;
      if (poses.countAt[pose] != 0) states[state + poses.countAt[pose]] = poses.copies[pose];
    }
    this.doublesEnd += STACK;
    this.open(states[state + SUMS], 0, 0, width, height, 1, onX);
    states[state + TOP] = this.doublesEnd - PIECE_LENGTH;
  }

  /** Appends a parent's state with a pose in the corner of its top piece. The full cut is vertical if `onX` is 1. */
  @inline
  extend(parents: Frontier, parent: i32, pose: i32, onX: i32, trail: Trail<f64>): i32 {
    const poses = this.poses;
    const states = this.states;
    const state = this.end;
    this.end += poses.stateLength;
    copyInts(parents.states, parent, states, state, poses.stateLength);
    states[state + PLACED_HASH] += poses.hash[pose];
    const countAt = poses.countAt[pose];
    if (countAt != 0) states[state + countAt] -= 1;
    if (countAt == 0 || states[state + countAt] == 0) poses.toggleLot(states, state, pose);

    const source = parents.doubles;
    const from = states[state + SUMS];
    const top = states[state + TOP];
    const sums = this.doublesEnd;
    this.doublesEnd += top - from;
    const needed = this.doublesEnd + 2 * PIECE_LENGTH;
    if (needed > this.doubles.length) this.doubles = grown(this.doubles, needed);
    const doubles = this.doubles;
    copyInts(changetype<Ints>(source), 2 * from, changetype<Ints>(doubles), 2 * sums, 2 * (top - from));
    doubles[sums + REWARD] += poses.reward[pose];
    doubles[sums + WORTH] += poses.worth[pose];

    const x = source[top + X];
    const y = source[top + Y];
    const width = poses.width[pose];
    const height = poses.height[pose];
    const stage = source[top + STAGE] + abs((onX as f64) - source[top + ON_X]);
    const besideWidth = source[top + WIDTH] - width;
    const besideHeight = select(source[top + HEIGHT], height, onX);
    const aboveWidth = select(width, source[top + WIDTH], onX);
    const aboveHeight = source[top + HEIGHT] - height;
    // The tighter piece goes on top, since filling it first exposes waste soonest.
    const besideIsRoomier = roomIn(besideWidth, besideHeight) > roomIn(aboveWidth, aboveHeight);
    if (!besideIsRoomier) this.open(sums, x, y + height, aboveWidth, aboveHeight, stage + onX, 0);
    this.open(sums, x + width, y, besideWidth, besideHeight, stage + 1 - onX, 1);
    if (besideIsRoomier) this.open(sums, x, y + height, aboveWidth, aboveHeight, stage + onX, 0);

    states[state + SUMS] = sums;
    states[state + TOP] = this.doublesEnd - PIECE_LENGTH;
    states[state + LAST_STEP] = trail.add(states[state + LAST_STEP], pose, x, y);
    return state;
  }

  @inline
  private open(sums: i32, x: f64, y: f64, width: f64, height: f64, stage: f64, onX: i32): void {
    const doubles = this.doubles;
    if (stage > this.maxStages || this.poses.isSliver(width, height)) {
      doubles[sums + WASTE] += width * height;
      return;
    }
    const at = this.doublesEnd;
    this.doublesEnd += PIECE_LENGTH;
    doubles[at + X] = x;
    doubles[at + Y] = y;
    doubles[at + WIDTH] = width;
    doubles[at + HEIGHT] = height;
    doubles[at + STAGE] = stage;
    doubles[at + ON_X] = onX;
  }
}
