// The beam's levels, in AssemblyScript. ../kernel.ts describes the calls.
import { PARENT, SHAPE, SPOT } from '../../../toolkit/assembly/shortlist';
import { NO_STEP, PREVIOUS, STEP_SHAPE, STEP_X, STEP_Y, Trail } from '../../../toolkit/assembly/trail';
import { Appraiser } from './appraiser';
import { Expander } from './expander';
import { Frontier } from './frontier';
import { GapTable } from './gap-table';
import { PoseSet } from './pose-set';
import { accountedArea } from './rebuild';
import { LAST_STEP, SUMS, WORTH } from './state';

/** One for each direction of the first cut. */
const MAX_ROOTS: i32 = 2;

let poses!: PoseSet;
let across!: GapTable;
let up!: GapTable;
let trail!: Trail<f64>;
let expander!: Expander;
let current!: Frontier;
let next!: Frontier;
let bestWorth: f64 = 0;
let bestStep = NO_STEP;

export function reset(poseCount: i32): void {
  heap.reset();
  poses = new PoseSet(poseCount);
  trail = new Trail<f64>();
  bestWorth = 0;
  bestStep = NO_STEP;
}

export function addPose(width: f64, height: f64): void {
  poses.addPose(width, height);
}

export function closeLot(copies: i32, worth: f64, reward: f32): void {
  poses.closeLot(copies, worth, reward);
}

export function reserveGaps(isAcross: bool, buckets: i32, unit: f32): usize {
  const table = new GapTable(buckets, unit);
  if (isAcross) across = table;
  else up = table;
  return changetype<usize>(table.gaps);
}

export function begin(beam: i32, maxStages: f64): void {
  poses.finish();
  expander = new Expander(poses, new Appraiser(poses, across, up), maxStages);
  expander.work = 2000 + 60 * poses.count;
  expander.shortlist.reserve(beam);
  current = new Frontier(poses, max(beam, MAX_ROOTS), maxStages);
  next = new Frontier(poses, max(beam, MAX_ROOTS), maxStages);
}

export function breakTies(tie: f64): void {
  expander.shortlist.tie = tie;
}

export function addRoot(width: f64, height: f64, onX: bool): void {
  current.addRoot(width, height, onX as i32);
}

export function allowWaste(maxWaste: f64, mustHoldAll: bool): void {
  expander.maxWaste = maxWaste;
  expander.mustHoldAll = mustHoldAll;
}

export function steer(foresight: f32, nearlyEqual: f32, hope: f32, filledShare: f32): void {
  expander.appraiser.filledShare = filledShare;
  expander.appraiser.hope = hope;
  expander.appraiser.foresight = foresight;
  expander.appraiser.nearlyEqual = nearlyEqual;
}

export function weighPieces(piece: f32, edge: f32, mismatch: f32): void {
  expander.appraiser.pieceCharge = piece;
  expander.appraiser.edgeCharge = edge;
  expander.appraiser.mismatchCharge = mismatch;
}

export function weighRewards(scale: f32): void {
  expander.appraiser.rewardScale = scale;
}

export function advance(kept: i32, isLast: bool): i32 {
  const parents = current;
  const children = next;
  const shortlist = expander.shortlist;
  const parentCount = parents.end / poses.stateLength;
  shortlist.reset(kept, parentCount);
  for (let turn = 0; turn < parentCount; turn++)
    expander.expand(parents, shortlist.parentInTurn(turn) * poses.stateLength);
  children.clear();
  const moves = shortlist.moves;
  const count = shortlist.finish();
  for (let rank = 0; rank < count; rank++) {
    const move = shortlist.order[rank];
    const child = children.extend(
      parents,
      moves[move + PARENT],
      moves[move + SHAPE],
      moves[move + SPOT],
      trail,
    );
    const worth = children.doubles[children.states[child + SUMS] + WORTH];
    // Rounding may swallow a tiny part's worth, so a state with every part wins a tie.
    if (worth > bestWorth || (isLast && rank == 0 && worth >= bestWorth * (1 - 1e-12))) {
      bestWorth = worth;
      bestStep = children.states[child + LAST_STEP];
    }
  }
  expander.work += 40 + 12 * count + (children.end >> 4);
  current = children;
  next = parents;
  return count;
}

export function areaOfLastState(): f64 {
  return accountedArea(current, current.end - poses.stateLength, poses, trail);
}

export function workDone(): f64 {
  return expander.work as f64;
}

export function fullestStep(): i32 {
  return bestStep;
}

export function stepBefore(step: i32): i32 {
  return trail.steps[step + PREVIOUS] as i32;
}

export function poseAt(step: i32): i32 {
  return trail.steps[step + STEP_SHAPE] as i32;
}

export function xAt(step: i32): f64 {
  return trail.steps[step + STEP_X];
}

export function yAt(step: i32): f64 {
  return trail.steps[step + STEP_Y];
}
