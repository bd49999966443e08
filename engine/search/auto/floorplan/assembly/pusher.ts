import { found, query } from './band-index';
import { blockCount, bodies, Body, side } from './bodies';
import { overlap, trespass } from './overlap';
import { below, fraction } from './random';
import {
  beginTrial,
  costChange,
  MAX_STEPS,
  noteKept,
  step,
  stepCount,
  steppedBlock,
  undoTrial,
} from './trial';
import { along, isWithin, minus, onAxis, plus } from './vectors';

/*
 * Spends the slack of a floor without overlap: slides a block, shoving along whatever is in its way, and keeps
 * the result if the wires got shorter. Every block that moves is checked again, so no overlap can arise.
 */

/** False if the block cannot go so far, or the chain has grown too long. */
function slide(block: Body, axis: i32, distance: f64): bool {
  const low = plus(block.low, onAxis(distance, axis));
  const high = plus(low, block.size);
  if (stepCount == MAX_STEPS || block.twin || block.index >= blockCount) return false;
  if (!isWithin(block.lowLimit, low) || !isWithin(high, block.highLimit)) return false;
  if (trespass(block, low, high, block.pose) > 0) return false;
  step(block, low, block.pose, block.size);
  return true;
}

function shove(first: Body, axis: i32, distance: f64): bool {
  if (!slide(first, axis, distance)) return false;
  for (let checked = 0; checked < stepCount; checked++) {
    const block = steppedBlock(checked);
    for (let at = query(block.low, block.high) - 1; at >= 0; at--) {
      const other = bodies[found[at]];
      if (other == block || overlap(block, other) == 0) continue;
      const clearance = distance > 0 ? minus(block.high, other.low) : minus(block.low, other.high);
      if (!slide(other, axis, along(clearance, axis))) return false;
    }
  }
  return true;
}

export function push(block: Body): void {
  const share = 2 * fraction() - 1;
  const distance = copysign(ceil(share * share * share * share * side), share);
  beginTrial();
  if (distance != 0 && shove(block, below(2), distance) && costChange <= 0) noteKept(costChange);
  else undoTrial();
}
