/** Adding this to a float below 2²² leaves the nearest whole number in its low bits. */
const ROUNDER: f32 = 8388608;

/** The bucket of each of four lengths, from 0 to `last`. Plain conversions are slow, since they check their range. */
export function bucketsOf(lengths: v128, bucketsPerLength: v128, last: v128): v128 {
  const bounded = f32x4.pmin(f32x4.pmax(f32x4.splat(0), f32x4.mul(lengths, bucketsPerLength)), last);
  return i32x4.sub(f32x4.add(bounded, f32x4.splat(ROUNDER)), f32x4.splat(ROUNDER));
}
