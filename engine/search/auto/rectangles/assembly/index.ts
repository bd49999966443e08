// The beam's levels, in AssemblyScript. One instance serves one set of pieces; ../kernel.ts describes the calls.
import { Expander } from './expander';
import { Frontier } from './frontier';
import { Piece, ShapeTable } from './shape-table';
import { PARENT, SHAPE, SPOT } from './shortlist';
import { SideSums } from './side-sums';
import { LAST_STEP, SUM_COUNT, WORTH } from './state';
import { NO_STEP, PREVIOUS, STEP_SHAPE, STEP_X, STEP_Y, Trail } from './trail';

const pieces: Piece[] = [];
const skyline: i32[] = [];
const trail = new Trail();
let shapes!: ShapeTable;
let expander!: Expander;
let current!: Frontier;
let next!: Frontier;
let bestWorth: f64 = 0;
let bestStep = NO_STEP;

export function addPiece(
  count: i32,
  worth: f64,
  poses: i32,
  width: i32,
  height: i32,
  turnedWidth: i32,
  turnedHeight: i32,
): void {
  pieces.push({ count, worth, poses, width, height, turnedWidth, turnedHeight });
}

export function prepare(meanSide: f64, isSymmetric: bool): void {
  shapes = new ShapeTable(pieces);
  expander = new Expander(shapes, new SideSums(shapes, meanSide, isSymmetric));
  current = new Frontier(shapes);
  next = new Frontier(shapes);
}

export function rankPiece(piece: i32, reward: f32): void {
  shapes.number(piece, reward);
}

export function addLedge(x: i32, y: i32): void {
  skyline.push(x);
  skyline.push(y);
}

export function begin(
  width: i32,
  height: i32,
  slack: f64,
  isPartial: bool,
  beam: i32,
  foresight: f32,
  narrowestFirst: bool,
): void {
  expander.work = 20 * shapes.count + (shapes.byWidth.masks.length >> 2);
  expander.slack = slack;
  expander.isPartial = isPartial;
  expander.foresight = foresight;
  expander.narrowestFirst = narrowestFirst;
  expander.sums.forget();
  expander.shortlist.reserve(beam);
  current.begin(width, height, skyline);
  skyline.length = 0;
  trail.clear();
  bestWorth = 0;
  bestStep = NO_STEP;
}

export function weighSteps(cost: f32, leastShare: f32, nearlyLevel: i32, giveUpCost: f64): void {
  expander.steps.set(cost, leastShare, nearlyLevel);
  expander.giveUpCost = giveUpCost;
}

export function advance(piecesLeft: i32, kept: i32): i32 {
  const parents = current;
  const children = next;
  const shortlist = expander.shortlist;
  expander.piecesLeft = piecesLeft;
  shortlist.reset(kept);
  for (let state = 0, count = parents.count; state < count; state++) expander.expand(parents, state);
  children.clear();
  const moves = shortlist.moves;
  let fullest = -1;
  for (let rank = 0, count = shortlist.finish(); rank < count; rank++) {
    const move = shortlist.order[rank];
    const child = children.extend(
      parents,
      moves[move + PARENT],
      moves[move + SHAPE],
      moves[move + SPOT],
      trail,
    );
    const worth = children.sums[child * SUM_COUNT + WORTH];
    // Rounding may swallow a tiny piece's worth, so a state with every piece wins whatever its sum.
    if (worth > bestWorth || (piecesLeft == 1 && fullest < 0)) {
      bestWorth = worth;
      fullest = child;
    }
  }
  if (fullest >= 0) bestStep = children.states[children.starts[fullest] + LAST_STEP];
  expander.work += 40 + 4 * children.count + (children.end >> 4);
  current = children;
  next = parents;
  return children.count;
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
  return shapes.piece[trail.steps[step + STEP_SHAPE]];
}

export function poseAt(step: i32): i32 {
  const shape = trail.steps[step + STEP_SHAPE];
  return shapes.twin[shape] < shape ? 1 : 0;
}

export function xAt(step: i32): i32 {
  return trail.steps[step + STEP_X];
}

export function yAt(step: i32): i32 {
  return trail.steps[step + STEP_Y];
}
