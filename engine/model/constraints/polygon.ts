import { corners } from '../field-types.ts';
import { outlineFault } from '../outline-faults.ts';
import { faultAt, type Constraint } from './constraint.ts';

export const polygonGoalFields = { polygon: corners.optional() };

export const polygon: Constraint = {
  words: 'a polygon outline',
  clashesWithCutting: true,
  askedAt: ({ goal }) => (goal.kind === 'outline' && goal.polygon ? ['goal', 'polygon'] : undefined),
  *issues({ goal }) {
    if (goal.kind === 'outline')
      yield* faultAt(['goal', 'polygon'], goal.polygon && outlineFault(goal.polygon));
  },
};
