/*
 * How much dearer than usual it is for two bodies to overlap. A pair that keeps overlapping grows dearer until it
 * parts, and is then slowly forgiven (guided local search). In large jobs pairs share slots, which is harmless.
 */

const MAX_SLOTS: i32 = 1 << 20;
const MAX_WEIGHT: f32 = 1e20;

let stride: i32 = 0;
export let weights = new StaticArray<f32>(0);
/** The slots whose weight is above 1. */
export let raised = new StaticArray<i32>(0);
export let raisedCount: i32 = 0;

export function createWeights(bodies: i32): void {
  stride = bodies;
  const slots = min((bodies as i64) * (bodies as i64), MAX_SLOTS as i64) as i32;
  weights = new StaticArray<f32>(slots);
  weights.fill(1);
  raised = new StaticArray<i32>(slots);
}

export function slotOf(first: i32, second: i32): i32 {
  return (min(first, second) * stride + max(first, second)) & (MAX_SLOTS - 1);
}

/** `factor` is above 1. */
export function raise(slot: i32, factor: f32): void {
  if (weights[slot] == 1) raised[raisedCount++] = slot;
  weights[slot] = min(weights[slot] * factor, MAX_WEIGHT);
}

export function forgive(factor: f32): void {
  let kept = 0;
  for (let at = 0; at < raisedCount; at++) {
    const slot = raised[at];
    weights[slot] = max<f32>(1, weights[slot] * factor);
    if (weights[slot] > 1) raised[kept++] = slot;
  }
  raisedCount = kept;
}
