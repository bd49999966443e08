/* Arithmetic on vectors of four lengths or costs. */

export function weighted(lengths: v128, weight: f32): v128 {
  return f32x4.mul(f32x4.convert_i32x4_s(lengths), f32x4.splat(weight));
}

export function areas(widths: v128, heights: v128): v128 {
  return f32x4.mul(f32x4.convert_i32x4_s(widths), f32x4.convert_i32x4_s(heights));
}

function swapPairs(lanes: v128): v128 {
  return v128.shuffle<i32>(lanes, lanes, 1, 0, 3, 2);
}

function swapHalves(lanes: v128): v128 {
  return v128.shuffle<i32>(lanes, lanes, 2, 3, 0, 1);
}

export function greatestOf(lengths: v128): i32 {
  const pairs = i32x4.max_s(lengths, swapPairs(lengths));
  return i32x4.extract_lane(i32x4.max_s(pairs, swapHalves(pairs)), 0);
}

export function leastInEach(costs: v128): v128 {
  const pairs = f32x4.pmin(costs, swapPairs(costs));
  return f32x4.pmin(pairs, swapHalves(pairs));
}

export function sumOf(costs: v128): f32 {
  const pairs = f32x4.add(costs, swapPairs(costs));
  return f32x4.extract_lane(f32x4.add(pairs, swapHalves(pairs)), 0);
}
