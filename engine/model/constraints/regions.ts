import * as z from 'zod';
import { name, rectangle } from '../field-types.ts';
import { faultAt, repeatedNames, type Constraint } from './constraint.ts';

/** A fence holds all of the parts that name it, and no other movable part. A guide only attracts its parts. */
const regionSchema = z.strictObject({
  name,
  kind: z.enum(['fence', 'guide']),
  boxes: z.array(rectangle).min(1, 'must not be empty'),
});

export type Region = z.infer<typeof regionSchema>;

export const regionJobFields = { regions: z.array(regionSchema).optional() };

export const regionPartFields = { region: name.optional() };

export const regions: Constraint = {
  words: 'fences and guides (regions)',
  clashesWithCutting: true,
  askedAt: (job) => (job.regions?.length ? ['regions'] : undefined),
  *issues(job) {
    yield* repeatedNames(job.regions ?? [], ['regions']);
    const names = new Set(job.regions?.map((region) => region.name));
    for (let index = 0; index < job.parts.length; index++) {
      const { region } = job.parts[index];
      if (region === undefined) continue;
      yield* faultAt(['parts', index, 'region'], !names.has(region) && `there is no region "${region}"`);
    }
  },
};
