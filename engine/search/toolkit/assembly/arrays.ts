// The build leaves out bounds checks, and memory is only ever freed all at once.

export type Ints = StaticArray<i32>;
export type Singles = StaticArray<f32>;
export type Doubles = StaticArray<f64>;

/** A vector holds this many numbers, so arrays that vectors read or write need as much room to spare. */
export const LANES: i32 = 4;

/** The same numbers in an array of twice the needed length. */
export function grown<Value>(array: StaticArray<Value>, needed: i32): StaticArray<Value> {
  const larger = new StaticArray<Value>(2 * needed);
  memory.copy(changetype<usize>(larger), changetype<usize>(array), array.length * sizeof<Value>());
  return larger;
}

export function loadLanes<Value>(array: StaticArray<Value>, at: i32): v128 {
  return v128.load(changetype<usize>(array) + ((at as usize) << 2));
}

export function storeLanes<Value>(array: StaticArray<Value>, at: i32, lanes: v128): void {
  v128.store(changetype<usize>(array) + ((at as usize) << 2), lanes);
}

/** May overwrite up to three numbers past the end. */
export function copyInts(source: Ints, from: i32, target: Ints, to: i32, length: i32): void {
  for (let index = 0; index < length; index += LANES)
    storeLanes(target, to + index, loadLanes(source, from + index));
}

export function scatter(value: i32): i32 {
  let bits = (value ^ (value >>> 15)) * 0x2c1b3c6d;
  bits = (bits ^ (bits >>> 13)) * 0x297a2d39;
  return bits ^ (bits >>> 15);
}

/* The built-in `min` and `max` of floats are slow, since they look out for NaN and −0. */
export function lesser(a: f32, b: f32): f32 {
  return f32x4.extract_lane(f32x4.pmin(f32x4.splat(a), f32x4.splat(b)), 0);
}

export function greater(a: f32, b: f32): f32 {
  return f32x4.extract_lane(f32x4.pmax(f32x4.splat(a), f32x4.splat(b)), 0);
}
