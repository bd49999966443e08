import * as z from 'zod';
import { coordinate, name } from '../field-types.ts';
import { faultAt, type Constraint } from './constraint.ts';

/** Two parts that are mirror images. With axis `x` the mirror is a vertical line: at x = `at`, or else anywhere. */
const symmetrySchema = z.strictObject({
  parts: z.tuple([name, name]),
  axis: z.enum(['x', 'y']),
  at: coordinate.optional(),
});

export type Symmetry = z.infer<typeof symmetrySchema>;

export const symmetryJobFields = { symmetries: z.array(symmetrySchema).optional() };

export const symmetries: Constraint = {
  words: 'mirror-symmetric pairs (symmetries)',
  clashesWithCutting: true,
  askedAt: (job) => (job.symmetries?.length ? ['symmetries'] : undefined),
  *issues(job) {
    if (!job.symmetries?.length) return;
    yield* faultAt(['symmetries'], job.logic && 'cannot be combined with standard cells (logic)');
    const parts = new Map(job.parts.map((part) => [part.name, part]));
    const paired = new Set<string>();
    for (const [index, symmetry] of job.symmetries.entries()) {
      for (const [side, name] of symmetry.parts.entries()) {
        const [path, part] = [['symmetries', index, 'parts', side], parts.get(name)];
        if (!part) yield { path, message: `there is no part "${name}"` };
        else if (paired.has(name)) yield { path, message: `"${name}" can be in only one pair, and once` };
        else
          yield* faultAt(
            path,
            (part.quantity ?? 1) !== 1 && `"${name}" is in a pair, so its quantity must be 1`,
          );
        paired.add(name);
      }
    }
  },
};
