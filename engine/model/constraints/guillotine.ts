import * as z from 'zod';
import { positiveCount } from '../field-types.ts';
import { faultAt, type Constraint } from './constraint.ts';

export const guillotineJobFields = {
  guillotine: z.boolean().optional(),
  maxStages: positiveCount.optional(),
  /** The axis of every first-stage cut: `y` rips along the grain, `x` cuts across it. */
  firstCut: z.enum(['x', 'y']).optional(),
};

export const guillotine: Constraint = {
  words: 'guillotine cuts',
  askedAt: (job) => (job.guillotine ? ['guillotine'] : undefined),
  *issues(job) {
    for (const key of ['maxStages', 'firstCut'] as const) {
      yield* faultAt([key], job[key] !== undefined && !job.guillotine && 'needs guillotine cuts');
    }
  },
};
