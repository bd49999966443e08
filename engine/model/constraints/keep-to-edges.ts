import * as z from 'zod';
import { faultAt, type Constraint } from './constraint.ts';

export const keepToEdgesJobFields = {
  /** Keeps macros to the outline's edges, leaving the middle in one piece for standard cells. */
  keepToEdges: z.boolean().optional(),
};

export const keepToEdges: Constraint = {
  words: 'keeping macros to the edges (keepToEdges)',
  clashesWithCutting: true,
  askedAt: (job) => (job.keepToEdges ? ['keepToEdges'] : undefined),
  *issues(job) {
    yield* faultAt(
      ['keepToEdges'],
      job.keepToEdges && job.goal.kind !== 'outline' && 'needs the goal "outline"',
    );
  },
};
