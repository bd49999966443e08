import { MIN_SQUEEZE } from '../parameters';
import { found, queryInto } from './band-index';
import { bodies, Body, Pose, side } from './bodies';
import { slotOf, weights } from './pair-weights';
import { Box, minus, plus, XY } from './vectors';

/** Zero exactly when two boxes do not overlap. It grows faster than the depth, so blocks give a little at first. */
function squeeze(low: XY, high: XY, otherLow: XY, otherHigh: XY): f64 {
  const shared = f64x2.pmax(f64x2.splat(0), minus(f64x2.pmin(high, otherHigh), f64x2.pmax(low, otherLow)));
  const turned = v128.shuffle<f64>(shared, shared, 1, 0);
  const depth = f64x2.extract_lane(f64x2.pmin(shared, turned), 0);
  return f64x2.extract_lane(f64x2.mul(shared, turned), 0) * (MIN_SQUEEZE * side + depth);
}

function squeezeOfBoxes(corner: XY, boxes: StaticArray<Box>, otherLow: XY, otherHigh: XY): f64 {
  let sum: f64 = 0;
  for (let at = 0; at < boxes.length; at++)
    sum += squeeze(plus(corner, boxes[at].low), plus(corner, boxes[at].high), otherLow, otherHigh);
  return sum;
}

function squeezeOfPose(low: XY, high: XY, pose: Pose, otherLow: XY, otherHigh: XY): f64 {
  const boxes = pose.boxes;
  return boxes ? squeezeOfBoxes(low, boxes, otherLow, otherHigh) : squeeze(low, high, otherLow, otherHigh);
}

/** Of two poses, each in the box from its low to its high corner. */
export function overlapOf(low: XY, high: XY, pose: Pose, otherLow: XY, otherHigh: XY, otherPose: Pose): f64 {
  if (squeeze(low, high, otherLow, otherHigh) == 0) return 0;
  const boxes = otherPose.boxes;
  if (!boxes) return squeezeOfPose(low, high, pose, otherLow, otherHigh);
  let sum: f64 = 0;
  for (let at = 0; at < boxes.length; at++)
    sum += squeezeOfPose(low, high, pose, plus(otherLow, boxes[at].low), plus(otherLow, boxes[at].high));
  return sum;
}

export function overlap(first: Body, second: Body): f64 {
  return overlapOf(first.low, first.high, first.pose, second.low, second.high, second.pose);
}

/** The overlap with fences that are closed to the block. Its weight is that of the block with itself. */
export function trespass(block: Body, low: XY, high: XY, pose: Pose): f64 {
  const closed = block.item.keepOuts;
  if (!closed) return 0;
  let sum: f64 = 0;
  for (let at = 0; at < closed.length; at++)
    sum += squeezeOfPose(low, high, pose, closed[at].low, closed[at].high);
  return sum;
}

let allRectangles = true;

export function expectShapes(): void {
  allRectangles = false;
}

/** The weighted overlap that a block would have in this box, with every body but itself and `ignored`. */
export function crowdingAt(block: Body, low: XY, high: XY, pose: Pose, ignored: i32): f64 {
  const near = found;
  const all = bodies;
  const table = weights;
  const index = block.index;
  const count = queryInto(near, low, high);
  let sum: f64 = 0;
  if (allRectangles) {
    for (let at = 0; at < count; at++) {
      const other = near[at];
      const body = all[other];
      // A factor of zero spares a branch that could not be predicted.
      const weight = table[slotOf(index, other)] * ((i32(other != index) & i32(other != ignored)) as f32);
      sum += squeeze(low, high, body.low, body.high) * (weight as f64) * body.stiffness;
    }
  } else {
    for (let at = 0; at < count; at++) {
      const body = all[near[at]];
      if (body == block || body.index == ignored) continue;
      sum +=
        overlapOf(low, high, pose, body.low, body.high, body.pose) *
        body.stiffness *
        (table[slotOf(index, body.index)] as f64);
    }
  }
  if (block.item.keepOuts) sum += trespass(block, low, high, pose) * (table[slotOf(index, index)] as f64);
  return sum * block.stiffness;
}

export function crowdingOf(block: Body): f64 {
  return crowdingAt(block, block.low, block.high, block.pose, -1);
}
