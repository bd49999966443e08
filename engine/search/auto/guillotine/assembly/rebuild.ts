import { NO_STEP, PREVIOUS, STEP_SHAPE, Trail } from '../../../toolkit/assembly/trail';
import { Frontier } from './frontier';
import { PoseSet } from './pose-set';
import { HEIGHT, LAST_STEP, PIECE_LENGTH, PLACED_HASH, STACK, SUMS, TOP, WASTE, WIDTH, WORTH } from './state';

/**
 * For debugging: the area of a state's waste, its open pieces and the parts on its trail. NaN if its hash or its worth
 * is not that of those parts.
 */
export function accountedArea(frontier: Frontier, state: i32, poses: PoseSet, trail: Trail<f64>): f64 {
  const states = frontier.states;
  const doubles = frontier.doubles;
  const sums = states[state + SUMS];
  let area = doubles[sums + WASTE];
  for (let at = sums + STACK; at <= states[state + TOP]; at += PIECE_LENGTH)
    area += doubles[at + WIDTH] * doubles[at + HEIGHT];
  let hash = 0;
  let worth: f64 = 0;
  for (let step = states[state + LAST_STEP]; step != NO_STEP; step = trail.steps[step + PREVIOUS] as i32) {
    const pose = trail.steps[step + STEP_SHAPE] as i32;
    area += poses.width[pose] * poses.height[pose];
    hash += poses.hash[pose];
    worth += poses.worth[pose];
  }
  const isWorthKept = abs(worth - doubles[sums + WORTH]) <= 1e-9 * abs(worth);
  return isWorthKept && hash == states[state + PLACED_HASH] ? area : NaN;
}
