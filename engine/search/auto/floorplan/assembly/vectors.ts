/** An x and a y, or a width and a height, as two doubles: whole numbers that may pass 2^31. */
export type XY = v128;

export function xy(x: f64, y: f64): XY {
  return f64x2.replace_lane(f64x2.splat(x), 1, y);
}

export function xOf(point: XY): f64 {
  return f64x2.extract_lane(point, 0);
}

export function yOf(point: XY): f64 {
  return f64x2.extract_lane(point, 1);
}

export function along(point: XY, axis: i32): f64 {
  return select<f64>(yOf(point), xOf(point), axis);
}

/** All bits of the lane of this axis. */
export function axisMask(axis: i32): v128 {
  return i64x2.eq(i64x2.splat(axis), i64x2(0, 1));
}

export function onAxis(length: f64, axis: i32): XY {
  return v128.and(f64x2.splat(length), axisMask(axis));
}

export function plus(first: XY, second: XY): XY {
  return f64x2.add(first, second);
}

export function minus(first: XY, second: XY): XY {
  return f64x2.sub(first, second);
}

export function sumOf(point: XY): f64 {
  return xOf(point) + yOf(point);
}

export function clamped(point: XY, low: XY, high: XY): XY {
  return f64x2.pmax(low, f64x2.pmin(high, point));
}

export function isWithin(size: XY, room: XY): bool {
  return i64x2.all_true(f64x2.le(size, room));
}

export function isSame(first: XY, second: XY): bool {
  return i64x2.all_true(f64x2.eq(first, second));
}

/** Two points as four singles. */
export function singles(first: XY, second: XY): v128 {
  return v128.shuffle<f32>(f32x4.demote_f64x2_zero(first), f32x4.demote_f64x2_zero(second), 0, 1, 4, 5);
}

export class Box {
  constructor(
    public low: XY,
    public high: XY,
  ) {}
}
