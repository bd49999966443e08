import type { Size } from '../../../model/orientation.ts';
import type { SolveContext } from '../../search.ts';

/** The paper's algorithm KA: as much area as possible in a fixed container, with guillotine cuts. */
export interface Knapsack {
  /** A pose, x and y for each item of the fullest packing that this much work finds. */
  fill(container: Size, work: number, context: SolveContext): readonly number[];
}
