import { sumLanes } from './lanes';

/** Room for the places and weights of one net's pins. The caller leaves out nets of more than 512. */
const pinScratch = memory.data(512 * 32, 16);

/**
 * Adds the gradient of the weighted-average wirelength (Hsu et al. 2011) to `slopes`, and returns the exact
 * half-perimeter wirelength. A vector holds (x, y, −x, −y), so one maximum finds all four sides of a net, and a node's
 * slope is such a vector too. A net is its size, its weight, and the byte offsets of its nodes' points.
 */
export function pullWires(nets: usize, end: usize, points: usize, slopes: usize, smoothing: f32): f64 {
  const signs = f32x4(1, 1, -1, -1);
  const one = f32x4.splat(1);
  const zero = f32x4.splat(0);
  const sharpness = f32x4.splat(1 / smoothing);
  const eighth = f32x4.splat(0.125 / smoothing);
  let length: f64 = 0;
  while (nets < end) {
    const size = load<i32>(nets);
    const weight = load<f32>(nets, 4);
    nets += 8;
    const last = pinScratch + ((size as usize) << 5);
    let high = f32x4.splat(-1e30);
    for (let pin = pinScratch, node = nets; pin < last; pin += 32, node += 4) {
      const place = f32x4.mul(v128.load64_splat(points + load<usize>(node)), signs);
      v128.store(pin, place);
      high = f32x4.pmax(high, place);
    }
    length += (weight * sumLanes(high)) as f64;
    let sum = zero;
    let moment = zero;
    for (let pin = pinScratch; pin < last; pin += 32) {
      const depth = f32x4.sub(v128.load(pin), high);
      // (1 + t/8)⁸ stands in for exp(t). Its floor keeps the powers clear of denormal numbers, which are slow.
      let share = f32x4.pmax(f32x4.splat(0.01), f32x4.add(one, f32x4.mul(depth, eighth)));
      share = f32x4.mul(share, share);
      share = f32x4.mul(share, share);
      share = f32x4.mul(share, share);
      v128.store(pin, depth);
      v128.store(pin, share, 16);
      sum = f32x4.add(sum, share);
      moment = f32x4.add(moment, f32x4.mul(share, depth));
    }
    const inverse = f32x4.div(one, sum);
    const scale = f32x4.mul(inverse, f32x4.splat(weight));
    const base = f32x4.sub(one, f32x4.mul(f32x4.mul(moment, inverse), sharpness));
    for (let pin = pinScratch; pin < last; pin += 32, nets += 4) {
      const lean = f32x4.add(base, f32x4.mul(v128.load(pin), sharpness));
      const slope = slopes + (load<usize>(nets) << 1);
      v128.store(slope, f32x4.add(v128.load(slope), f32x4.mul(f32x4.mul(v128.load(pin, 16), scale), lean)));
    }
  }
  return length;
}
