import { IDLE_SWEEPS, PUSHES_PER_VISIT } from '../parameters';
import { clearIndex, found, query, register } from './band-index';
import { blockCount, bodies, Body, setDie } from './bodies';
import { FORBIDDING, setClimate, visit } from './moves';
import { crowdingOf, overlap, trespass } from './overlap';
import { forgive, raise, raised, raisedCount, slotOf, weights } from './pair-weights';
import { push } from './pusher';
import { number, point, readFloor, readFrom, whole } from './reader';
import { beginTrial, forgetKept, keptChange, put, relocate } from './trial';
import { along, clamped, minus, xOf, XY } from './vectors';

/* The exports that ../kernel.ts describes. */

export { audit } from './audit';
export { seedRandom } from './random';

let buffer: usize = 0;
let bufferLength: i32 = 0;

export function reserve(numbers: i32): usize {
  if (numbers > bufferLength) {
    bufferLength = numbers + (numbers >> 1);
    buffer = heap.alloc((bufferLength as usize) << 3);
  }
  readFrom(buffer);
  return buffer;
}

export function create(): void {
  readFloor();
}

/** Tries the block's poses from its own on, until one fits its limits. */
function pullIn(block: Body, twinLow: XY): bool {
  const poses = block.item.poses;
  const twin = block.twin;
  for (let step = 0; step < poses.length; step++) {
    const pose = poses[(block.pose.index + step) % poses.length];
    const room = twin ? f64x2.pmin(block.room, twin.room) : block.room;
    const size = step == 0 && block.fits(block.size) ? block.size : pose.sizeNear(xOf(block.size), room);
    if (!block.fits(size)) continue;
    if (twin) {
      beginTrial();
      if (relocate(block, block.low, pose, size, along(twinLow, block.axis))) return true;
      if (relocate(block, block.low, pose, pose.size, along(twinLow, block.axis))) return true;
      continue;
    }
    put(block, clamped(block.low, block.lowLimit, minus(block.highLimit, size)), pose, size);
    return true;
  }
  return false;
}

export function loadBlocks(): bool {
  const die = point();
  setDie(die);
  clearIndex(die);
  for (let index = 0; index < blockCount; index++) {
    const block = bodies[index];
    const pose = block.item.poses[whole()];
    const low = f64x2.floor(point());
    put(block, low, pose, point());
  }
  for (let index = blockCount; index < bodies.length; index++) register(bodies[index]);
  for (let index = 0; index < blockCount; index++) {
    const block = bodies[index];
    const twin = block.twin;
    if (twin && twin.index < index) continue;
    if (!pullIn(block, twin ? twin.low : block.low)) return false;
  }
  forgetKept();
  return true;
}

export function saveBlocks(): void {
  for (let index = 0, at = buffer; index < blockCount; index++, at += 40) {
    const block = bodies[index];
    store<f64>(at, block.pose.index as f64);
    v128.store(at, block.low, 8);
    v128.store(at, block.size, 24);
  }
}

export function loadWeights(count: i32): void {
  forgive(0);
  for (let at = 0; at < count; at++) {
    const slot = whole();
    raise(slot, number() as f32);
  }
  for (let index = 0; index < blockCount; index++) bodies[index].crowding = crowdingOf(bodies[index]);
}

export function countWeights(): i32 {
  return raisedCount;
}

export function saveWeights(): void {
  for (let at = 0; at < raisedCount; at++) {
    store<f64>(buffer + 16 * at, raised[at] as f64);
    store<f64>(buffer + 16 * at, weights[raised[at]] as f64, 8);
  }
}

export function costChange(): f64 {
  return keptChange;
}

export function reweigh(raising: f32, forgiving: f32): i32 {
  let overlaps = 0;
  forgive(forgiving);
  for (let index = 0; index < blockCount; index++) bodies[index].isCrowded = false;
  for (let index = 0; index < blockCount; index++) {
    const block = bodies[index];
    for (let at = query(block.low, block.high) - 1; at >= 0; at--) {
      const other = bodies[found[at]];
      if (other.index < index) continue;
      if ((other == block ? trespass(block, block.low, block.high, block.pose) : overlap(block, other)) == 0)
        continue;
      raise(slotOf(index, other.index), raising);
      block.isCrowded = other.isCrowded = true;
      overlaps++;
    }
  }
  return overlaps;
}

export function sweep(temperature: f64, price: f64): void {
  setClimate(temperature, price);
  for (let index = 0; index < blockCount; index++) visit(bodies[index]);
}

export function sweepCrowded(temperature: f64, price: f64, sweeps: i32): i32 {
  setClimate(temperature, price);
  let visits = 0;
  for (let index = 0; index < blockCount; index++) {
    const block = bodies[index];
    if (!block.isCrowded && (index + sweeps) % IDLE_SWEEPS != 0) continue;
    visit(block);
    visits++;
  }
  return visits;
}

export function sweepClear(temperature: f64): void {
  setClimate(temperature, FORBIDDING);
  for (let index = 0; index < blockCount; index++) {
    visit(bodies[index]);
    for (let pushes = 0; pushes < PUSHES_PER_VISIT; pushes++) push(bodies[index]);
  }
}
