import { sumLanes } from './lanes';

// A vector holds x and y of two nodes, so node counts are even.

/**
 * Replaces `gradient` by the wires' slopes less `penalty` times the forces, each over its node's stiffness, and
 * returns the square of how far it changed. `masses` has each node's net weight and charge. Clears the slopes.
 */
export function precondition(
  count: i32,
  slopes: usize,
  forces: usize,
  masses: usize,
  gradient: usize,
  penalty: f32,
): f32 {
  const zero = f32x4.splat(0);
  const price = f32x4.splat(penalty);
  let change = zero;
  for (let at: usize = 0; at < (count as usize) << 3; at += 16) {
    const first = v128.load(slopes + 2 * at);
    const second = v128.load(slopes + 2 * at, 16);
    v128.store(slopes + 2 * at, zero);
    v128.store(slopes + 2 * at, zero, 16);
    const pull = f32x4.sub(
      v128.shuffle<f32>(first, second, 0, 1, 4, 5),
      v128.shuffle<f32>(first, second, 2, 3, 6, 7),
    );
    const mass = v128.load(masses + at);
    const stiffness = f32x4.add(
      v128.shuffle<f32>(mass, mass, 0, 0, 2, 2),
      f32x4.mul(price, v128.shuffle<f32>(mass, mass, 1, 1, 3, 3)),
    );
    const slope = f32x4.div(f32x4.sub(pull, f32x4.mul(price, v128.load(forces + at))), stiffness);
    const difference = f32x4.sub(slope, v128.load(gradient + at));
    change = f32x4.add(change, f32x4.mul(difference, difference));
    v128.store(gradient + at, slope);
  }
  return sumLanes(change);
}

/**
 * One step down the gradient from `points` to `settled`, and the look-ahead from there back into `points`.
 * `limits` has each pair's least and then greatest coordinates. Returns the square of how far the points moved.
 */
export function advance(
  count: i32,
  points: usize,
  settled: usize,
  gradient: usize,
  limits: usize,
  step: f32,
  momentum: f32,
): f32 {
  let moved = f32x4.splat(0);
  for (let at: usize = 0; at < (count as usize) << 3; at += 16) {
    const low = v128.load(limits + 2 * at);
    const high = v128.load(limits + 2 * at, 16);
    const from = v128.load(points + at);
    const stepped = f32x4.pmin(
      high,
      f32x4.pmax(low, f32x4.sub(from, f32x4.mul(f32x4.splat(step), v128.load(gradient + at)))),
    );
    const lead = f32x4.mul(f32x4.splat(momentum), f32x4.sub(stepped, v128.load(settled + at)));
    const ahead = f32x4.pmin(high, f32x4.pmax(low, f32x4.add(stepped, lead)));
    const shift = f32x4.sub(ahead, from);
    moved = f32x4.add(moved, f32x4.mul(shift, shift));
    v128.store(settled + at, stepped);
    v128.store(points + at, ahead);
  }
  return sumLanes(moved);
}
