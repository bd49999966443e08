import * as z from 'zod';
import { coordinate, rotation } from '../field-types.ts';
import type { Constraint } from './constraint.ts';
import { softSizeFields } from './soft.ts';

export const fixedPartFields = {
  fixed: z
    .strictObject({
      x: coordinate,
      y: coordinate,
      rotation: rotation.optional(),
      mirror: z.boolean().optional(),
      ...softSizeFields,
    })
    .optional(),
};

export const fixed: Constraint = {
  words: 'fixed parts',
  clashesWithCutting: true,
  askedAt({ parts }) {
    const index = parts.findIndex((part) => part.fixed);
    return index < 0 ? undefined : ['parts', index, 'fixed'];
  },
};
