import * as z from 'zod';
import { METHOD_NAMES } from './method-info.ts';

export const DEFAULT_SECONDS = 10;
export const DEFAULT_SEED = 1;

export const packSettingsSchema = z.strictObject({
  method: z.enum(METHOD_NAMES).optional(),
  options: z.record(z.string(), z.string()).optional(),
  /** Seconds. The default applies only when no effort is given. */
  time: z.number().positive('must be greater than zero').max(2_000_000, 'must be at most 2000000').optional(),
  /** Search steps. The same job, seed and effort give the same layout on any machine. */
  effort: z.int('must be a whole number').min(0, 'must not be negative').optional(),
  seed: z.int('must be a whole number').min(0, 'must not be negative').optional(),
  threads: z
    .int('must be a whole number')
    .min(1, 'must be at least 1')
    .max(256, 'must be at most 256')
    .optional(),
});

export type PackSettings = z.infer<typeof packSettingsSchema>;
