import { Body } from './bodies';
import { minus, singles, XY } from './vectors';

/*
 * Finds the boxes near a given one. For each side of a box and each band of the die it keeps the set of boxes
 * whose side lies at or before that band, so a query is four ANDs to 64 boxes, whatever their sizes, and a
 * short move flips a few bits. The right and top sides count their bands from the far end, so that all four
 * sets read alike.
 */

const BANDS: i32 = 128;
/** Adding this to a single leaves its nearest whole number in the low bits. */
const ROUNDER: f32 = 8388608;
/** A query writes this many answers for each word without asking whether there are so many. */
const SPARE: i32 = 4;

/** The answer to the last query. */
export let found = new StaticArray<i32>(0);
let setBytes: i32 = 0;
let sets: usize = 0;
/** By box and side. `BANDS` stands for a box that is not in the index. */
let sideBands = new StaticArray<i32>(0);
let scale: v128 = f32x4.splat(0);

export function createIndex(boxes: i32): void {
  found = new StaticArray<i32>(boxes + SPARE);
  setBytes = ((boxes + 63) >> 6) << 3;
  sets = heap.alloc(4 * BANDS * setBytes);
  sideBands = new StaticArray<i32>(4 * boxes);
}

export function clearIndex(die: XY): void {
  memory.fill(sets, 0, 4 * BANDS * setBytes);
  sideBands.fill(BANDS);
  scale = f32x4.div(f32x4.splat((BANDS - 1) as f32), singles(die, die));
}

/** The bands of two points, those of the second from the far end. Rounding keeps their order, so it loses no box. */
function bandsOf(first: XY, second: XY): v128 {
  const last = f32x4.splat((BANDS - 1) as f32);
  const scaled = f32x4.pmax(f32x4.splat(0), f32x4.pmin(last, f32x4.mul(singles(first, second), scale)));
  const bands = v128.and(f32x4.add(scaled, f32x4.splat(ROUNDER)), i32x4.splat(BANDS - 1));
  return v128.xor(bands, i32x4(0, 0, BANDS - 1, BANDS - 1));
}

function moveSide(box: i32, side: i32, band: i32): void {
  const earlier = sideBands[4 * box + side];
  sideBands[4 * box + side] = band;
  const step = setBytes;
  const start = sets + side * BANDS * step + ((box >> 6) << 3);
  const bit = (1 as u64) << (box as u64);
  for (
    let at = start + min(band, earlier) * step, end = start + max(band, earlier) * step;
    at < end;
    at += step
  )
    store<u64>(at, load<u64>(at) ^ bit);
}

export function register(body: Body): void {
  const bands = bandsOf(body.low, minus(body.high, f64x2.splat(1)));
  moveSide(body.index, 0, i32x4.extract_lane(bands, 0));
  moveSide(body.index, 1, i32x4.extract_lane(bands, 1));
  moveSide(body.index, 2, i32x4.extract_lane(bands, 2));
  moveSide(body.index, 3, i32x4.extract_lane(bands, 3));
}

/** Fills `answer` with every box that overlaps this one, and a few that nearly do. Returns their number. */
export function queryInto(answer: StaticArray<i32>, low: XY, high: XY): i32 {
  const bands = i32x4.add(bandsOf(minus(high, f64x2.splat(1)), low), i32x4(0, BANDS, 2 * BANDS, 3 * BANDS));
  const starts = i32x4.add(i32x4.mul(bands, i32x4.splat(setBytes)), i32x4.splat(sets as i32));
  const lefts = i32x4.extract_lane(starts, 0);
  const bottoms = i32x4.extract_lane(starts, 1);
  const rights = i32x4.extract_lane(starts, 2);
  const tops = i32x4.extract_lane(starts, 3);
  let end = changetype<usize>(answer);
  for (let at = 0, last = setBytes; at < last; at += 8) {
    let bits =
      load<u64>(lefts + at) & load<u64>(bottoms + at) & load<u64>(rights + at) & load<u64>(tops + at);
    // Most words of a large index are empty. In a small one that cannot be predicted, and is not worth asking.
    if (last > 128 && bits == 0) continue;
    let slot = end;
    end += (popcnt(bits) as usize) << 2;
    do {
      store<i32>(slot, 8 * at + (ctz(bits) as i32));
      bits &= bits - 1;
      store<i32>(slot, 8 * at + (ctz(bits) as i32), 4);
      bits &= bits - 1;
      store<i32>(slot, 8 * at + (ctz(bits) as i32), 8);
      bits &= bits - 1;
      store<i32>(slot, 8 * at + (ctz(bits) as i32), 12);
      bits &= bits - 1;
      slot += 4 * SPARE;
    } while (bits != 0);
  }
  return ((end - changetype<usize>(answer)) >> 2) as i32;
}

export function query(low: XY, high: XY): i32 {
  return queryInto(found, low, high);
}
