import { register } from './band-index';
import { Body, Item, Pose } from './bodies';
import { crowdingAt, crowdingOf } from './overlap';
import { siteChange } from './sites';
import { along, axisMask, clamped, isWithin, minus, onAxis, plus, XY } from './vectors';
import { exchange, propose, wireChange } from './wiring';

/* A move of several blocks, made one by one and logged, so that it can be taken back. */

export const MAX_STEPS: i32 = 48;

class Step {
  low: XY = f64x2.splat(0);
  size: XY = f64x2.splat(0);
  pose: Pose = new Pose();
  block: Body = new Body(0, new Item(), new Pose());
}

const steps = new StaticArray<Step>(MAX_STEPS);
for (let at = 0; at < MAX_STEPS; at++) steps[at] = new Step();

export let stepCount: i32 = 0;
/** What the trial has added to the wires and the sites' costs, and to the weighted overlap. */
export let costChange: f64 = 0;
export let crowdingChange: f64 = 0;
/** The sum of the cost changes of all moves that were kept, which the debug checks compare with a fresh measure. */
export let keptChange: f64 = 0;

export function noteKept(change: f64): void {
  keptChange += change;
}

export function forgetKept(): void {
  keptChange = 0;
}

/** Moves a block whose trial terminals have been exchanged in. */
export function commit(block: Body, low: XY, pose: Pose, size: XY): void {
  block.low = low;
  block.high = plus(low, size);
  block.pose = pose;
  register(block);
}

export function put(block: Body, low: XY, pose: Pose, size: XY): void {
  propose(block, low, pose, size);
  exchange(block);
  commit(block, low, pose, size);
}

export function beginTrial(): void {
  stepCount = 0;
  costChange = 0;
  crowdingChange = 0;
}

export function steppedBlock(step: i32): Body {
  return steps[step].block;
}

/** Takes a step, and counts its cost but for the overlap. */
export function step(block: Body, low: XY, pose: Pose, size: XY): void {
  const logged = steps[stepCount++];
  logged.block = block;
  logged.low = block.low;
  logged.size = block.size;
  logged.pose = block.pose;
  propose(block, low, pose, size);
  costChange += wireChange(block) + siteChange(block, low, plus(low, size));
  exchange(block);
  commit(block, low, pose, size);
}

function crowdedStep(block: Body, low: XY, pose: Pose, size: XY): void {
  crowdingChange += crowdingAt(block, low, plus(low, size), pose, -1) - crowdingOf(block);
  step(block, low, pose, size);
}

export function undoTrial(): void {
  while (stepCount > 0) {
    const logged = steps[--stepCount];
    put(logged.block, logged.low, logged.pose, logged.size);
  }
}

export function isTrialClear(): bool {
  for (let at = 0; at < stepCount; at++) if (crowdingOf(steps[at].block) > 0) return false;
  return true;
}

/**
 * Steps a block to the nearest place in its limits, and its twin to the mirror image; false if there is none.
 * Where the mirror may lie anywhere, the twin goes as near to `twinAt` along the axis as it can.
 */
export function relocate(block: Body, wanted: XY, pose: Pose, size: XY, twinAt: f64): bool {
  let lowest = block.lowLimit;
  let highest = minus(block.highLimit, size);
  const twin = block.twin;
  if (!isWithin(lowest, highest)) return false;
  if (!twin) {
    crowdedStep(block, clamped(f64x2.floor(wanted), lowest, highest), pose, size);
    return true;
  }
  const axis = block.axis;
  const mask = axisMask(axis);
  const twinPose = twin.item.poses[pose.index];
  const twinSize = plus(minus(size, pose.size), twinPose.size);
  const twinHighest = minus(twin.highLimit, twinSize);
  if (!isWithin(twin.lowLimit, twinHighest)) return false;
  const shift = f64x2.splat(pose.shift);
  const isFree = isNaN(pose.span);
  const mirror = f64x2.splat(pose.span - along(size, axis));
  const first = isFree ? lowest : minus(mirror, twinHighest);
  const last = isFree ? highest : minus(mirror, twin.lowLimit);
  lowest = f64x2.pmax(lowest, v128.bitselect(first, minus(twin.lowLimit, shift), mask));
  highest = f64x2.pmin(highest, v128.bitselect(last, minus(twinHighest, shift), mask));
  if (!isWithin(lowest, highest)) return false;
  const low = clamped(f64x2.floor(wanted), lowest, highest);
  const image = isFree
    ? clamped(onAxis(floor(twinAt), axis), twin.lowLimit, twinHighest)
    : minus(mirror, low);
  crowdedStep(block, low, pose, size);
  crowdedStep(twin, v128.bitselect(image, plus(low, shift), mask), twinPose, twinSize);
  return true;
}
