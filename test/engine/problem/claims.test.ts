import fc from 'fast-check';
import { expect, it } from 'vitest';
import { orientationsOf } from '../../../engine/model/job.ts';
import { shapeOf } from '../../../engine/model/shape.ts';
import { claimIn, claimsOf } from '../../../engine/problem/claims.ts';

it('gives a plain rectangle every claim that the general way does, and no other', () => {
  const length = fc.integer({ min: 1, max: 9000 }).map((thousandths) => thousandths / 1000);
  const part = fc.record(
    {
      width: length,
      height: length,
      rotations: fc.subarray([0, 90, 180, 270], { minLength: 1 }),
      mirror: fc.boolean(),
      flipOnly: fc.boolean(),
    },
    { requiredKeys: ['width', 'height'] },
  );
  const job = fc.record({ spacing: length, grid: length, guillotine: fc.boolean() }, { requiredKeys: [] });
  fc.assert(
    fc.property(job, part, (job, part) => {
      const shape = shapeOf(part);
      const general = orientationsOf(part).map((orientation) => claimIn(job, part, shape, [], orientation));
      const claims = claimsOf(job, part, shape, []);
      expect(general).toEqual(expect.arrayContaining(claims));
      expect(new Set(claims.map(({ look }) => look))).toEqual(new Set(general.map(({ look }) => look)));
    }),
  );
});
