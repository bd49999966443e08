import fc from 'fast-check';
import { expect, it } from 'vitest';
import { jobIssues } from '../../../engine/model/parse.ts';
import { layoutRanker } from '../../../engine/objective/layout-rank.ts';
import { anyJob } from '../../support/arbitrary-jobs.ts';
import { searchInThread } from '../../support/in-thread.ts';

/** The sign of the first difference, or nothing where it is so slight that rounding may have decided it. */
function verdict(a, b) {
  for (const [index, value] of a.entries()) {
    const difference = value - b[index];
    if (Math.abs(difference) > 1e-6 * Math.max(1, Math.abs(value))) return Math.sign(difference);
    if (difference !== 0) return 0;
  }
  return 0;
}

it('never ranks two packings against the order of their layouts, in any default search', async () => {
  let decided = 0;
  await fc.assert(
    fc.asyncProperty(anyJob, async (job) => {
      // On a grid, a search measures shapes rounded outwards, so its container can be up to a step too large.
      fc.pre(jobIssues(job).length === 0 && !job.grid);
      const { offers } = await searchInThread(job, 4, 20);
      const rankOf = layoutRanker(job);
      const ranks = offers.slice(0, 12).map(({ layout, rank }) => [rank, rankOf(layout)]);
      for (const [fast, full] of ranks) {
        for (const [otherFast, otherFull] of ranks) {
          const agreement = verdict(fast, otherFast) * verdict(full, otherFull);
          expect(agreement).not.toBe(-1);
          if (agreement === 1) decided++;
        }
      }
    }),
    { seed: 18, numRuns: 150 },
  );
  expect(decided).toBeGreaterThan(200);
});
