import * as z from 'zod';
import { isExact } from './length.ts';
import { LIMITS } from './limits.ts';
import { ROTATIONS } from './orientation.ts';

const TOO_LARGE = `must be within ±${LIMITS.length}`;

/** The power of the job's unit that a field is in: 1 for a length, 2 for an area, 0 for all that has its own unit. */
export const dimensions = z.registry<{ power: number }>();

function length(schema: z.ZodNumber): z.ZodNumber {
  return schema.register(dimensions, { power: 1 });
}

export const coordinate = length(
  z
    .number()
    .min(-LIMITS.length, TOO_LARGE)
    .max(LIMITS.length, TOO_LARGE)
    .refine(isExact, 'has more than six decimal places'),
);
export const gap = length(coordinate.min(0, 'must not be negative'));
export const size = length(coordinate.min(1e-6, 'must be greater than zero'));
/** A coordinate that need not be exact, such as a pin's. */
export const position = length(z.number());
export const area = z.number().min(0, 'must not be negative').register(dimensions, { power: 2 });
export const point = z.tuple([coordinate, coordinate]);
export const rectangle = z.tuple([coordinate, coordinate, size, size]);
export const rotation = z.literal(ROTATIONS);
export const label = z.string().max(LIMITS.nameLength, `must be at most ${LIMITS.nameLength} characters`);
export const name = label.min(1, 'must not be empty');
export const count = z.int('must be a whole number').min(0, 'must not be negative');
export const positiveCount = z.int('must be a whole number').min(1, 'must be at least 1');
export const corners = z
  .array(point)
  .min(4, 'needs at least four corners')
  .max(LIMITS.cornersPerPart, `may have at most ${LIMITS.cornersPerPart} corners`);
