// The build leaves out bounds checks, and memory is only ever freed all at once.

export type Ints = StaticArray<i32>;
export type Doubles = StaticArray<f64>;

/** A copy may run this many numbers past its end, so arrays keep as much room to spare. */
export const SPARE: i32 = 4;

function grown(array: Doubles, length: i32): Doubles {
  const larger = new StaticArray<f64>(2 * length + SPARE);
  memory.copy(changetype<usize>(larger), changetype<usize>(array), array.length << 3);
  return larger;
}

export function withRoomFor(array: Doubles, length: i32): Doubles {
  return length + SPARE <= array.length ? array : grown(array, length);
}

export function copyNumbers<Value>(
  source: StaticArray<Value>,
  target: StaticArray<Value>,
  length: i32,
): void {
  const end = (length as usize) * sizeof<Value>();
  for (let at: usize = 0; at < end; at += 16)
    v128.store(changetype<usize>(target) + at, v128.load(changetype<usize>(source) + at));
}

// WebAssembly's own minimum and maximum are slow, for the sake of NaN.
export function lesser(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0);
}

export function greater(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}
