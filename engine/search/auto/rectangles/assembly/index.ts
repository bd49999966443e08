// The beam's levels, in AssemblyScript. ../kernel.ts describes the calls.
import { Expander } from './expander';
import { Frontier } from './frontier';
import { unaccountedArea } from './rebuild';
import { Piece, ShapeTable } from './shape-table';
import { PARENT, SHAPE, SPOT } from '../../../toolkit/assembly/shortlist';
import { SideSums } from './side-sums';
import { State } from './state';
import { NO_STEP, PREVIOUS, STEP_SHAPE, STEP_X, STEP_Y, Trail } from '../../../toolkit/assembly/trail';

/** What the runs on one set of pieces share. */
class PieceSet {
  readonly shapes: ShapeTable;
  readonly expander: Expander;
  readonly first: Frontier;
  readonly second: Frontier;

  constructor(shapes: ShapeTable, sums: SideSums) {
    this.shapes = shapes;
    this.expander = new Expander(shapes, sums);
    this.first = new Frontier(shapes);
    this.second = new Frontier(shapes);
  }
}

let pieces!: Piece[];
let skyline = new Array<i32>();
let trail = new Trail<i32>();
let shapes!: ShapeTable;
let expander!: Expander;
let current!: Frontier;
let next!: Frontier;
let bestWorth: f64 = 0;
let bestStep = NO_STEP;

export function clear(): void {
  heap.reset();
  skyline = new Array<i32>();
  trail = new Trail<i32>();
}

export function beginSet(): void {
  pieces = new Array<Piece>();
}

export function addPiece(count: i32, worth: f64): void {
  pieces.push({ count, worth });
}

export function addPose(width: i32, height: i32): void {
  const piece = pieces[pieces.length - 1];
  piece.turnedWidth = width;
  piece.turnedHeight = height;
  if (piece.poses++ > 0) return;
  piece.width = width;
  piece.height = height;
}

export function finishSet(meanSide: f64, nearlyEqual: i32, isSymmetric: bool): usize {
  const table = new ShapeTable(pieces, meanSide, nearlyEqual, isSymmetric);
  return changetype<usize>(new PieceSet(table, new SideSums(table, meanSide, isSymmetric)));
}

export function selectSet(handle: usize): void {
  const set = changetype<PieceSet>(handle);
  shapes = set.shapes;
  expander = set.expander;
  current = set.first;
  next = set.second;
}

export function rankPiece(piece: i32, reward: f32): void {
  shapes.number(piece, reward);
}

export function addLedge(x: i32, y: i32): void {
  skyline.push(x);
  skyline.push(y);
}

export function allowWaste(slack: f64, isPartial: bool): void {
  expander.slack = slack;
  expander.isPartial = isPartial;
}

export function steer(foresight: f32): void {
  expander.valley.foresight = foresight;
}

export function orderValleys(byWidth: f32, byX: f32, byY: f32, byDepth: f32): void {
  const survey = expander.survey;
  survey.byWidth = byWidth;
  survey.byX = byX;
  survey.byY = byY;
  survey.byDepth = byDepth;
}

export function reserveStates(beam: i32): void {
  expander.shortlist.reserve(beam);
}

export function begin(width: i32, height: i32): void {
  expander.work = 20 * shapes.count + (shapes.byWidth.masks.length >> 1);
  expander.sums.forget();
  current.begin(width, height, skyline);
  skyline.length = 0;
  trail.clear();
  bestWorth = 0;
  bestStep = NO_STEP;
}

export function weighSteps(
  cost: f32,
  leastShare: f32,
  perHeight: f32,
  nearlyLevel: i32,
  meanSide: f32,
): void {
  expander.steps.set(cost, leastShare, perHeight, nearlyLevel, meanSide);
}

export function weighRisks(headroom: f32, pairWorth: f32, givingUp: f64): void {
  expander.valley.headroomCost = headroom;
  expander.giveUpCost = givingUp;
  shapes.heightRanks.pairWorth = pairWorth;
}

export function weighRewards(scale: f32): void {
  expander.rewardScale = scale;
}

export function advance(piecesLeft: i32, kept: i32): i32 {
  const parents = current;
  const children = next;
  const shortlist = expander.shortlist;
  expander.piecesLeft = piecesLeft;
  // Duplicates join the parents as they are expanded, and are dealt with at once.
  const parentCount = parents.count;
  shortlist.reset(kept, parentCount);
  for (let turn = 0; turn < parentCount; turn++)
    expander.expand(parents, parents.states[shortlist.parentInTurn(turn)]);
  children.clear();
  const moves = shortlist.moves;
  for (let rank = 0, count = shortlist.finish(); rank < count; rank++) {
    const move = shortlist.order[rank];
    const parent = changetype<State>(moves[move + PARENT]);
    const child = children.extend(parent, moves[move + SHAPE], moves[move + SPOT], trail);
    // Rounding may swallow a tiny piece's worth, so a state with every piece wins whatever its sum.
    if (child.worth > bestWorth || (piecesLeft == 1 && rank == 0)) {
      bestWorth = child.worth;
      bestStep = child.lastStep;
    }
  }
  expander.work += 40 + 4 * children.count + (children.bytesUsed >> 6);
  current = children;
  next = parents;
  return children.count;
}

export function startingArea(): f64 {
  return unaccountedArea(current.states[current.count - 1], shapes, trail);
}

export function fullestWorth(): f64 {
  return bestWorth;
}

export function workDone(): f64 {
  return expander.work as f64;
}

export function fullestStep(): i32 {
  return bestStep;
}

export function stepBefore(step: i32): i32 {
  return trail.steps[step + PREVIOUS];
}

export function pieceAt(step: i32): i32 {
  return shapes.at(trail.steps[step + STEP_SHAPE]).piece.index;
}

export function poseAt(step: i32): i32 {
  const shape = trail.steps[step + STEP_SHAPE];
  return shape - shapes.at(shape).piece.firstShape;
}

export function xAt(step: i32): i32 {
  return trail.steps[step + STEP_X];
}

export function yAt(step: i32): i32 {
  return trail.steps[step + STEP_Y];
}
