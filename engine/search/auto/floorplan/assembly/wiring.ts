import { Body, Pose } from './bodies';
import { below } from './random';
import { singles, XY } from './vectors';

/*
 * Half-perimeter wirelength. An extent is four singles, (left, bottom, −right, −top), so that the least of some
 * extents, lane by lane, is the box around them. A terminal is the extent of a block's pins on a net, or of the
 * net's pads; its trial extent lies beside it. A link joins a block to one of its nets: it holds the addresses of
 * the block's terminal and of two others, and the weight. A wide link has a list of the others instead.
 */

export const TERMINAL_BYTES: i32 = 32;
export const LINK_BYTES: i32 = 16;
const TRIAL: usize = 16;
export const FIRST: usize = 4;
export const SECOND: usize = 8;
export const WEIGHT: usize = 12;

/** Sets the block's trial terminals. */
export function propose(block: Body, low: XY, pose: Pose, size: XY): void {
  const corner = f32x4.mul(singles(low, low), f32x4(1, 1, -1, -1));
  const sides = singles(size, size);
  let offset = pose.offsets;
  for (let at = block.terminals, end = block.terminalsEnd; at < end; at += TERMINAL_BYTES) {
    const stretched = f32x4.add(v128.load(offset), f32x4.mul(v128.load(offset, 16), sides));
    v128.store(at, f32x4.add(corner, stretched), TRIAL);
    offset += 32;
  }
}

/** Makes the trial terminals the real ones. Doing so again undoes it. */
export function exchange(block: Body): void {
  for (let at = block.terminals, end = block.terminalsEnd; at < end; at += TERMINAL_BYTES) {
    const real = v128.load(at);
    v128.store(at, v128.load(at, TRIAL));
    v128.store(at, real, TRIAL);
  }
}

function growth(link: usize, others: v128): v128 {
  const own = load<usize>(link);
  const change = f32x4.sub(f32x4.pmin(others, v128.load(own)), f32x4.pmin(others, v128.load(own, TRIAL)));
  return f32x4.mul(change, v128.load32_splat(link, WEIGHT));
}

/** How much longer the block's nets are with its trial terminals. */
export function wireChange(block: Body): f64 {
  let sum = f32x4.splat(0);
  let link = block.links;
  for (const end = block.wideLinks; link < end; link += LINK_BYTES) {
    const others = f32x4.pmin(v128.load(load<usize>(link, FIRST)), v128.load(load<usize>(link, SECOND)));
    sum = f32x4.add(sum, growth(link, others));
  }
  for (const end = block.linksEnd; link < end; link += LINK_BYTES) {
    const own = load<usize>(link);
    let others = f32x4.splat(Infinity);
    for (let at = load<usize>(link, FIRST), last = load<usize>(link, SECOND); at < last; at += 4) {
      const terminal = load<usize>(at);
      if (terminal != own) others = f32x4.pmin(others, v128.load(terminal));
    }
    sum = f32x4.add(sum, growth(link, others));
  }
  sum = f32x4.add(sum, v128.shuffle<f32>(sum, sum, 2, 3, 0, 1));
  return (f32x4.extract_lane(sum, 0) + f32x4.extract_lane(sum, 1)) as f64;
}

/** A corner of something that the block is wired to, which it must have. */
export function wiredPoint(block: Body): XY {
  const link = block.links + below(((block.linksEnd - block.links) as i32) / LINK_BYTES) * LINK_BYTES;
  const first = load<usize>(link, FIRST);
  const terminal =
    link < block.wideLinks
      ? first
      : load<usize>(first + 4 * below(((load<usize>(link, SECOND) - first) as i32) / 4));
  return f64x2.promote_low_f32x4(v128.load(terminal));
}
