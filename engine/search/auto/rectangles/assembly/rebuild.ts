import { Frontier } from './frontier';
import { ShapeTable } from './shape-table';
import { LAST_STEP, PLACED_HASH, SEGMENTS, SUM_COUNT, WASTE } from './state';
import { NO_STEP, PREVIOUS, STEP_SHAPE, Trail } from '../../../toolkit/assembly/trail';

function areaUnder(frontier: Frontier, state: i32, shapes: ShapeTable): f64 {
  const states = frontier.states;
  const start = frontier.starts[state];
  let area: f64 = 0;
  for (let left = states[start + SEGMENTS], at = start + shapes.skylineAt + 2; left > 0; left--, at += 2)
    area += ((states[at + 2] - states[at]) as f64) * (states[at + 1] as f64);
  return area;
}

/**
 * For debugging: the area under a state's skyline that neither its waste nor the parts on its trail account for.
 * NaN if its hash is not that of those parts.
 */
export function unaccountedArea(frontier: Frontier, state: i32, shapes: ShapeTable, trail: Trail<i32>): f64 {
  const start = frontier.starts[state];
  let area = areaUnder(frontier, state, shapes) - frontier.sums[state * SUM_COUNT + WASTE];
  let hash = 0;
  for (let step = frontier.states[start + LAST_STEP]; step != NO_STEP; step = trail.steps[step + PREVIOUS]) {
    const shape = trail.steps[step + STEP_SHAPE];
    area -= (shapes.width[shape] as f64) * (shapes.height[shape] as f64);
    hash += shapes.hash[shape];
  }
  return hash == frontier.states[start + PLACED_HASH] ? area : NaN;
}
