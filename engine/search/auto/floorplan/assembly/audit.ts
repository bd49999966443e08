import { found, query } from './band-index';
import { blockCount, bodies, Body } from './bodies';
import { isSame, isWithin, minus, plus } from './vectors';
import { propose, TERMINAL_BYTES } from './wiring';

// The faults, as ../audit.ts words them.
const SOUND: i32 = 0;
const OUTSIDE_LIMITS: i32 = 1;
const STALE_TERMINALS: i32 = 2;
const STALE_INDEX: i32 = 3;

function hasFreshTerminals(block: Body): bool {
  propose(block, block.low, block.pose, block.size);
  for (let at = block.terminals; at < block.terminalsEnd; at += TERMINAL_BYTES)
    if (!i32x4.all_true(f32x4.eq(v128.load(at), v128.load(at, 16)))) return false;
  return true;
}

/** Whether the index finds each body that a look at all of them shows to overlap this one's box. */
function isIndexed(block: Body): bool {
  const count = query(block.low, block.high);
  const one = f64x2.splat(1);
  for (let other = 0; other < bodies.length; other++) {
    const body = bodies[other];
    if (!isWithin(plus(body.low, one), block.high) || !isWithin(block.low, minus(body.high, one))) continue;
    let at = 0;
    while (at < count && found[at] != other) at++;
    if (at == count) return false;
  }
  return true;
}

/** Compares what the moves keep up with a rebuild, and returns the first fault. */
export function audit(): i32 {
  for (let index = 0; index < blockCount; index++) {
    const block = bodies[index];
    const isWhole = isSame(block.low, f64x2.floor(block.low));
    if (!isWhole || !isWithin(block.lowLimit, block.low) || !isWithin(block.high, block.highLimit))
      return OUTSIDE_LIMITS;
    if (!hasFreshTerminals(block)) return STALE_TERMINALS;
    if (!isIndexed(block)) return STALE_INDEX;
  }
  return SOUND;
}
