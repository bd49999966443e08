// The beam's levels, in AssemblyScript. ../kernel.ts describes the calls.
import { Doubles } from '../../../toolkit/assembly/arrays';
import { Beam } from './beam';
import { Finds } from './finds';
import { Scorer, Weights } from './scorer';
import { forgetSteps, Step } from './trail';

let weights!: Weights;
let beam!: Beam;

export function clear(): void {
  heap.reset();
  forgetSteps();
}

export function newList(length: i32): Doubles {
  return new StaticArray<f64>(length);
}

export function setNumber(list: Doubles, index: i32, value: f64): void {
  list[index] = value;
}

export function weigh(
  step: f64,
  halfStep: f64,
  fade: f64,
  caution: f64,
  bulk: f64,
  hollow: f64,
  lag: f64,
): void {
  weights = { step, halfStep, fade, caution, bulk, hollow, lag };
}

export function reserve(breadth: i32, kinds: i32, profiles: i32, finds: i32): void {
  beam = new Beam(new Scorer(weights, kinds, profiles), new Finds(finds), breadth, kinds);
}

export function addKind(
  item: i32,
  count: i32,
  worth: f64,
  footprint: f64,
  valueCorrection: f64,
  stamp: i32,
): void {
  beam.scorer.kinds.push({ item, count, worth, footprint, valueCorrection, stamp, profiles: [] });
}

export function addProfile(
  pose: i32,
  width: f64,
  height: f64,
  footLeft: f64,
  footRight: f64,
  toeWidth: f64,
  thickness: f64,
  boxes: Doubles,
  underside: Doubles,
  topside: Doubles,
): void {
  const kinds = beam.scorer.kinds;
  kinds[kinds.length - 1].profiles.push({
    pose,
    width,
    height,
    footLeft,
    footRight,
    toeWidth,
    thickness,
    boxes,
    underside,
    topside,
  });
}

export function survey(): void {
  beam.scorer.survey();
}

export function open(width: f64, height: f64, floor: f64, obstacles: Doubles, narrowest: bool): void {
  beam.open(width, height, floor);
  beam.obstacles = obstacles;
  beam.narrowest = narrowest;
}

export function seek(isDensity: bool, leastMerit: f64): void {
  beam.seeksDensity = isDensity;
  beam.finds.clear(leastMerit);
}

export function deal(): i32 {
  const kinds = beam.scorer.kinds;
  const start = beam.level[0];
  let copies = 0;
  for (let kind = 0; kind < kinds.length; kind++) copies += start.left[kind] = kinds[kind].count;
  start.isScored = false;
  return copies;
}

export function advance(placed: i32, waiting: f64): bool {
  beam.scorer.enterLevel(placed, waiting);
  return beam.advance();
}

export function narrowToBest(ageing: f64): i32 {
  const kinds = beam.scorer.kinds;
  const left = beam.level[0].left;
  let kept = 0;
  beam.keep(1);
  for (let index = 0; index < kinds.length; index++) {
    const kind = kinds[index];
    kind.count = left[index];
    kind.valueCorrection += ageing * kind.footprint;
    if (kind.count > 0) kinds[kept++] = kind;
  }
  return (kinds.length = kept);
}

export function isSound(levels: i32): bool {
  const frontier = beam.level[beam.level.length - 1];
  const kinds = beam.scorer.kinds;
  let accounted = 0;
  for (let kind = 0; kind < kinds.length; kind++) {
    let left = kinds[kind].count;
    let step = frontier.trail;
    for (let level = 0; step && level < levels; level++) {
      left -= i32(step.item === kinds[kind].item);
      step = step.previous;
    }
    if (left !== frontier.left[kind]) return false;
    accounted += kinds[kind].count - left;
  }
  return accounted === levels && frontier.isInOrder();
}

export function findCount(): i32 {
  return beam.finds.size;
}

export function lastStep(find: i32): Step | null {
  return beam.finds.list[find].trail;
}

export function stepBefore(step: Step): Step | null {
  return step.previous;
}

export function itemAt(step: Step): i32 {
  return step.item;
}

export function poseAt(step: Step): i32 {
  return step.pose;
}

export function xAt(step: Step): f64 {
  return step.x;
}

export function yAt(step: Step): f64 {
  return step.y;
}
