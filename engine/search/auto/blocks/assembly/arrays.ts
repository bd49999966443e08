import { Doubles, grown, LANES } from '../../../toolkit/assembly/arrays';

/** A copy may run a vector past its end, so there is as much room to spare. */
export function withRoomFor(array: Doubles, length: i32): Doubles {
  return length + LANES <= array.length ? array : grown(array, length + LANES);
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
