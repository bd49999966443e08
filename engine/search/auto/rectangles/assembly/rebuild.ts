import { NO_STEP, PREVIOUS, STEP_SHAPE, Trail } from '../../../toolkit/assembly/trail';
import { ShapeTable } from './shape-table';
import { profileOf, State } from './state';

function areaUnder(state: State, shapes: ShapeTable): f64 {
  let area: f64 = 0;
  for (let number = 1; number <= state.segments; number++) {
    const segment = shapes.skylineOf(state).plus(number);
    area += (segment.width as f64) * (segment.y as f64);
  }
  return area;
}

function knowsLeastSides(state: State, shapes: ShapeTable): bool {
  let narrowest = i32.MAX_VALUE;
  let lowest = i32.MAX_VALUE;
  for (let shape = 0; shape < shapes.count; shape++) {
    if (((state.available(shape >> 6) >> shape) & 1) == 0) continue;
    narrowest = min(narrowest, shapes.at(shape).width);
    lowest = min(lowest, shapes.at(shape).height);
  }
  return narrowest == i32.MAX_VALUE || (narrowest == state.narrowest && lowest == state.lowest);
}

/**
 * For debugging: the area under a state's skyline that neither its waste nor the parts on its trail account for.
 * NaN if its hashes or its least sides are wrong.
 */
export function unaccountedArea(state: State, shapes: ShapeTable, trail: Trail<i32>): f64 {
  let area = areaUnder(state, shapes) - state.waste;
  let hash = 0;
  for (let step = state.lastStep; step != NO_STEP; step = trail.steps[step + PREVIOUS]) {
    const shape = shapes.at(trail.steps[step + STEP_SHAPE]);
    area -= (shape.width as f64) * (shape.height as f64);
    hash += shape.piece.hash;
  }
  const hasOwnHashes =
    hash == state.placedHash && profileOf(shapes.skylineOf(state), state.segments) == state.profile;
  return hasOwnHashes && knowsLeastSides(state, shapes) ? area : NaN;
}
