import * as z from 'zod';
import { rectangle } from '../field-types.ts';
import type { Constraint } from './constraint.ts';

export const blockageJobFields = { blockages: z.array(rectangle).optional() };

export const blockages: Constraint = {
  words: 'blockages',
  clashesWithCutting: true,
  askedAt: (job) => (job.blockages?.length ? ['blockages'] : undefined),
};
