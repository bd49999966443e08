import {
  JUMP_SHARE,
  MAX_SHIFT,
  PARTNER_DRAWS,
  REACH,
  RESHAPE_SHARE,
  SHIFT_SHARE,
  SNAP_SHARE,
  TRIES_PER_VISIT,
  TURN_SHARE,
} from '../parameters';
import { found, query, queryInto } from './band-index';
import { blockCount, bodies, Body, die, Pose, side } from './bodies';
import { crowdingAt, crowdingOf, overlapOf } from './overlap';
import { slotOf, weights } from './pair-weights';
import { below, exponential, fraction, randomBits } from './random';
import { siteChange } from './sites';
import {
  beginTrial,
  commit,
  costChange,
  crowdingChange,
  isTrialClear,
  noteKept,
  relocate,
  undoTrial,
} from './trial';
import { along, axisMask, clamped, minus, onAxis, plus, sumOf, xOf, XY, xy, yOf } from './vectors';
import { exchange, propose, wireChange, wiredPoint } from './wiring';

/* The annealer's moves. Each is judged by the few nets and neighbours that it touches, the nets first. */

/** At this price of overlap, none is allowed. */
export const FORBIDDING: f64 = 1e30;

let temperature: f64 = 0;
let price: f64 = 0;
/** The bodies that the visited block may swap with. They are looked up for its first swap. */
let partners = new StaticArray<i32>(0);
let partnerCount: i32 = 0;

export function createMoves(): void {
  partners = new StaticArray<i32>(found.length);
}

export function setClimate(newTemperature: f64, newPrice: f64): void {
  temperature = newTemperature;
  price = newPrice;
}

/** How much dearer a move may be and still be taken (Metropolis). */
function allowance(): f64 {
  return temperature * exponential();
}

/** Where the mirror may lie anywhere, a twin stays, follows, or goes the other way. */
function twinTarget(block: Body, low: XY, size: XY): f64 {
  const twin = block.twin;
  if (!twin) return 0;
  const way = below(3) - 1;
  const travel = way > 0 ? minus(low, block.low) : minus(plus(low, size), block.high);
  return along(twin.low, block.axis) + (way as f64) * along(travel, block.axis);
}

function judgeTrial(block: Body, isPossible: bool): void {
  const isTaken =
    isPossible &&
    (price < FORBIDDING
      ? costChange + price * crowdingChange <= allowance()
      : costChange <= allowance() && isTrialClear());
  if (!isTaken) return undoTrial();
  noteKept(costChange);
  block.crowding = crowdingOf(block);
}

function inLimits(block: Body, wanted: XY, size: XY): XY {
  return clamped(f64x2.floor(wanted), block.lowLimit, minus(block.highLimit, size));
}

function tryMove(block: Body, wanted: XY, pose: Pose, size: XY): void {
  if (block.twin) {
    beginTrial();
    return judgeTrial(block, relocate(block, wanted, pose, size, twinTarget(block, wanted, size)));
  }
  if (!block.fits(size)) return;
  const low = inLimits(block, wanted, size);
  const high = plus(low, size);
  propose(block, low, pose, size);
  const change = wireChange(block) + siteChange(block, low, high);
  const spare = allowance() - change + price * block.crowding;
  if (spare < 0) return;
  const crowding = crowdingAt(block, low, high, pose, -1);
  if (spare < price * crowding) return;
  exchange(block);
  commit(block, low, pose, size);
  block.crowding = crowding;
  noteKept(change);
}

/** Where a size starts that takes the place of a box: along each axis flush with either end, or in the middle. */
function aligned(low: XY, high: XY, size: XY): XY {
  const halves = f64x2.mul(xy(below(3) as f64, below(3) as f64), f64x2.splat(0.5));
  return plus(low, f64x2.mul(minus(minus(high, low), size), halves));
}

/** A signed length of at least 1, short ones being the likeliest. */
function stride(longest: f64): f64 {
  const share = 2 * fraction() - 1;
  return copysign(ceil(abs(share) * share * share * longest), share);
}

function shift(block: Body): void {
  tryMove(block, plus(block.low, onAxis(stride(MAX_SHIFT * side), below(2))), block.pose, block.size);
}

/** The size of a soft pose with this length along an axis, as near as can be. */
function resized(block: Body, length: f64, axis: i32): XY {
  const pose = block.pose;
  const width =
    axis == 0 ? length : ceil(pose.area / max(1.0, length - yOf(pose.padding))) + xOf(pose.padding);
  return pose.sizeNear(width, block.room);
}

function reshape(block: Body): void {
  const size = resized(block, xOf(block.size) + stride(0.7 * xOf(block.size)), 0);
  tryMove(block, aligned(block.low, block.high, size), block.pose, size);
}

/** Sets a box of the block flush against a box of a neighbour, by the shortest way. Shifts seldom hit that exactly. */
function snap(block: Body): void {
  const reach = f64x2.splat(block.crowding > 0 ? 0 : side / 4);
  const count = query(minus(block.low, reach), plus(block.high, reach));
  const other = bodies[found[below(count)]];
  const pose = block.pose;
  let low = block.low;
  let high = block.high;
  let otherLow = other.low;
  let otherHigh = other.high;
  const own = pose.boxes;
  if (own) {
    const box = own[below(own.length)];
    high = plus(low, box.high);
    low = plus(low, box.low);
  }
  // In place of the block itself, a fence that is closed to it.
  const theirs = other == block ? block.item.keepOuts : other.pose.boxes;
  if (theirs) {
    const box = theirs[below(theirs.length)];
    const corner = other == block ? f64x2.splat(0) : otherLow;
    otherLow = plus(corner, box.low);
    otherHigh = plus(corner, box.high);
  } else if (other == block) return;
  const before = minus(otherLow, high);
  const after = minus(otherHigh, low);
  const isBefore = f64x2.lt(f64x2.abs(before), f64x2.abs(after));
  const ways = v128.bitselect(before, after, isBefore);
  const axis = i32(abs(yOf(ways)) <= abs(xOf(ways))) ^ i32(fraction() < 0.15);
  const mask = axisMask(axis);
  if (along(ways, axis) == 0) return;
  if (pose.area == 0 || below(2) == 0)
    return tryMove(block, plus(block.low, v128.and(ways, mask)), pose, block.size);
  // A soft block can move the one side alone.
  const movesFarSide = v128.any_true(v128.and(isBefore, mask));
  const size = resized(
    block,
    along(movesFarSide ? plus(block.size, ways) : minus(block.size, ways), axis),
    axis,
  );
  const flush = movesFarSide ? minus(otherLow, size) : otherHigh;
  tryMove(block, v128.bitselect(flush, aligned(low, high, size), mask), pose, size);
}

function turn(block: Body): void {
  const poses = block.item.poses;
  if (poses.length == 1) return;
  const pose = poses[(block.pose.index + 1 + below(poses.length - 1)) % poses.length];
  const size = pose.sizeNear(xOf(block.size), block.room);
  tryMove(block, aligned(block.low, block.high, size), pose, size);
}

/** To somewhere nearby, to where a wire or its guide wants it, or to anywhere. */
function jump(block: Body): void {
  const poses = block.item.poses;
  const pose = poses[below(poses.length)];
  const size = pose.sizeNear(xOf(block.size), block.room);
  const guide = block.item.guide;
  const choice = below(4);
  let reach = f64x2.splat(REACH * side);
  let first = minus(block.low, reach);
  let last = plus(block.low, reach);
  if (choice == 0) {
    first = minus(block.lowLimit, size);
    last = block.highLimit;
  } else if (choice == 1 && block.links < block.linksEnd) {
    reach = f64x2.mul(size, f64x2.splat(0.5));
    const corner = minus(wiredPoint(block), reach);
    first = minus(corner, f64x2.splat(side));
    last = plus(corner, f64x2.splat(side));
  } else if (choice == 2 && guide) {
    const box = guide[below(guide.length)];
    first = box.low;
    last = minus(box.high, size);
  }
  tryMove(block, plus(first, f64x2.mul(minus(last, first), xy(fraction(), fraction()))), pose, size);
}

/** Of a few blocks nearby, the one most like this one in size. */
function partnerFor(block: Body): Body {
  if (partnerCount == 0) {
    const reach = fraction() < 0.05 ? die : f64x2.splat(fraction() * REACH * side + 1);
    partnerCount = queryInto(partners, minus(block.low, reach), plus(block.high, reach));
  }
  const size = block.size;
  const turned = v128.shuffle<f64>(size, size, 1, 0);
  let best = block.index;
  let leastDifference: f64 = Infinity;
  for (let draw = 0; draw < PARTNER_DRAWS; draw++) {
    const other = partners[below(partnerCount)];
    const otherSize = bodies[other].size;
    const straight = sumOf(f64x2.abs(minus(size, otherSize)));
    const across = sumOf(f64x2.abs(minus(turned, otherSize)));
    const difference = select<f64>(straight, across, straight < across);
    const isBetter = i32(difference < leastDifference) & i32(other != block.index) & i32(other < blockCount);
    best = select<i32>(other, best, isBetter);
    leastDifference = select<f64>(difference, leastDifference, isBetter);
  }
  return bodies[best];
}

/** A soft pose takes the proportions of the room. */
function sizeFor(block: Body, pose: Pose, room: XY): XY {
  if (pose.area == 0) return pose.size;
  return pose.sizeNear(sqrt((pose.area * xOf(room)) / yOf(room)) + xOf(pose.padding), block.room);
}

/** The pose that is closest in shape to the room; any one of them, if several are. */
function poseFor(block: Body, room: XY): Pose {
  const poses = block.item.poses;
  const count = poses.length;
  if (count == 1) return poses[0];
  let best = 0;
  let leastExcess: f64 = Infinity;
  for (let step = 0, at = below(count); step < count; step++) {
    const excess = sumOf(f64x2.abs(minus(sizeFor(block, poses[at], room), room)));
    best = select<i32>(at, best, excess < leastExcess);
    leastExcess = select<f64>(excess, leastExcess, excess < leastExcess);
    at = select<i32>(0, at + 1, at + 1 == count);
  }
  return poses[best];
}

function trySwap(
  block: Body,
  wanted: XY,
  pose: Pose,
  size: XY,
  other: Body,
  otherWanted: XY,
  otherPose: Pose,
  otherSize: XY,
): void {
  if (block.twin || other.twin) {
    beginTrial();
    const isPossible =
      relocate(
        block,
        wanted,
        pose,
        size,
        block.twin == other ? along(otherWanted, block.axis) : twinTarget(block, wanted, size),
      ) &&
      (block.twin == other ||
        relocate(other, otherWanted, otherPose, otherSize, twinTarget(other, otherWanted, otherSize)));
    return judgeTrial(block, isPossible);
  }
  if (!block.fits(size) || !other.fits(otherSize)) return;
  const low = inLimits(block, wanted, size);
  const high = plus(low, size);
  const otherLow = inLimits(other, otherWanted, otherSize);
  const otherHigh = plus(otherLow, otherSize);
  propose(block, low, pose, size);
  propose(other, otherLow, otherPose, otherSize);
  let change = wireChange(block) + siteChange(block, low, high);
  exchange(block);
  change += wireChange(other) + siteChange(other, otherLow, otherHigh);
  const spare = allowance() - change + price * block.crowding;
  const hopeful = spare + price * other.crowding;
  if (hopeful < 0) return exchange(block);
  let crowding = crowdingAt(block, low, high, pose, other.index);
  if (hopeful < price * crowding) return exchange(block);
  const otherCrowding = crowdingAt(other, otherLow, otherHigh, otherPose, block.index);
  const mutual =
    overlapOf(low, high, pose, otherLow, otherHigh, otherPose) *
    block.stiffness *
    other.stiffness *
    (weights[slotOf(block.index, other.index)] as f64);
  crowding += mutual;
  const due = price * (crowding + otherCrowding);
  if (
    hopeful < due ||
    spare + price * crowdingAt(other, other.low, other.high, other.pose, block.index) < due
  )
    return exchange(block);
  exchange(other);
  commit(block, low, pose, size);
  commit(other, otherLow, otherPose, otherSize);
  block.crowding = crowding;
  other.crowding = otherCrowding + mutual;
  noteKept(change);
}

function swap(block: Body): void {
  const other = partnerFor(block);
  if (other == block) return;
  const shared = minus(f64x2.pmin(block.high, other.high), f64x2.pmax(block.low, other.low));
  const axis = i32(yOf(shared) <= xOf(shared));
  if (randomBits() & 1 && along(shared, axis) > -side / 4 && along(shared, 1 - axis) > 0) {
    // Neighbours trade places within the span that they share, which suits unequal sizes.
    const mask = axisMask(axis);
    const isFirst = along(block.low, axis) < along(other.low, axis);
    const wanted = v128.bitselect(isFirst ? minus(other.high, block.size) : other.low, block.low, mask);
    const otherWanted = v128.bitselect(isFirst ? block.low : minus(block.high, other.size), other.low, mask);
    return trySwap(block, wanted, block.pose, block.size, other, otherWanted, other.pose, other.size);
  }
  const pose = poseFor(block, other.size);
  const size = sizeFor(block, pose, other.size);
  const otherPose = poseFor(other, block.size);
  const otherSize = sizeFor(other, otherPose, block.size);
  const wanted = aligned(other.low, other.high, size);
  trySwap(block, wanted, pose, size, other, aligned(block.low, block.high, otherSize), otherPose, otherSize);
}

/** Tries a few moves of one block. */
export function visit(block: Body): void {
  block.crowding = crowdingOf(block);
  partnerCount = 0;
  for (let tries = 0; tries < TRIES_PER_VISIT; tries++) {
    const choice = fraction();
    if (choice < SHIFT_SHARE) shift(block);
    else if (choice < SHIFT_SHARE + SNAP_SHARE) snap(block);
    else if (choice < SHIFT_SHARE + SNAP_SHARE + TURN_SHARE) turn(block);
    else if (choice < SHIFT_SHARE + SNAP_SHARE + TURN_SHARE + JUMP_SHARE) jump(block);
    else swap(block);
    if (block.pose.area > 0 && fraction() < RESHAPE_SHARE) reshape(block);
  }
}
