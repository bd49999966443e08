const QUANTILES: i32 = 1024;
// In halves, since JavaScript's tools read a literal as a double.
const INCREMENT: u64 = ((0x9e3779b9 as u64) << 32) | 0x7f4a7c15;
const MULTIPLIER: u64 = ((0xd6e8feb8 as u64) << 32) | 0x6659fd93;

let state: u64 = 1;
/** Of the exponential distribution, which spares a logarithm for each move. */
const quantiles = new StaticArray<f32>(QUANTILES);
for (let at = 0; at < QUANTILES; at++) quantiles[at] = -Math.log((at + 0.5) / QUANTILES) as f32;

export function seedRandom(high: i32, low: i32): void {
  state = ((high as u64) << 32) | (low as u32 as u64);
}

/** The upper half of a Weyl sequence after one round of mixing. */
export function randomBits(): u32 {
  const next = state + INCREMENT;
  state = next;
  return (((next ^ (next >> 32)) * MULTIPLIER) >> 32) as u32;
}

export function fraction(): f64 {
  return ((randomBits() >> 1) as i32 as f64) * (1.0 / 2147483648.0);
}

export function below(limit: i32): i32 {
  return (((randomBits() as u64) * (limit as u64)) >> 32) as i32;
}

/** With a mean of 1. */
export function exponential(): f64 {
  return quantiles[randomBits() >> 22] as f64;
}
