import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareLayouts } from '../../../../../engine/objective/layout-rank.ts';
import { verify } from '../../../../../engine/check/verify.ts';
import { compile } from '../../../../../engine/problem/compile.ts';
import { search as bf } from '../../../../../engine/search/published/bf/index.ts';
import { search as bl } from '../../../../../engine/search/published/bl/index.ts';
import { search as pbf } from '../../../../../engine/search/published/pbf/index.ts';
import {
  divideAtGap,
  divideByInclusion,
  GROUP_RULES,
} from '../../../../../engine/search/published/pbf/partition.ts';
import { PARTITION_RULES } from '../../../../../engine/search/published/pbf/planner.ts';
import { randomBlocks } from '../../../../bench/random-blocks.ts';
import { offeredLayouts } from '../../../../support/in-thread.ts';
import { jobOf, packed } from '../../../../support/jobs.ts';
import { constrainedBlockJobs, drawn } from '../../auto/blocks/block-jobs.ts';

const ALL = { partition: 'all', group: 'all', order: 'area' };
const STRIP = jobOf(randomBlocks(12, 3, { quantity: 2, rotations: [0] }), {
  goal: { kind: 'strip', width: 350 },
});

test('a group is divided at its widest gap, as in the example of section 6.4.1', () => {
  expect(divideAtGap([[0, 1, 2, 3, 4]], [12, 2, 10, 5, 11], 'FirstGrp')).toEqual([
    [0, 2, 4],
    [1, 3],
  ]);
});

test.each([
  ['FirstGrp', '0 1 2 3,4,5 6,7 8,9 10'],
  ['LastGrp', '0 1,2 3,4,5 6,7 8 9 10'],
  ['LargeGrp', '0 1,2 3,4 5 6,7 8,9 10'],
  ['BigGapGrp', '0 1,2 3,4,5 6 7 8,9 10'],
])('%s chooses its group', (rule, expected) => {
  const groups = [[0], [1, 2], [3, 4, 5], [6, 7], [8, 9], [10]];
  expect(divideAtGap(groups, [99, 90, 89, 80, 79, 76, 70, 50, 40, 39, 1], rule).join(' ')).toBe(expected);
});

test('inclusion puts off the parts that fit in the notch of another', () => {
  const parts = [drawn('U', ['#..#', '####']), drawn('domino', ['##']), drawn('bar', ['###'])];
  const { items } = compile(jobOf(parts)).problem;
  const divided = divideByInclusion([[0, 1, 2]], items, () => false);
  expect(divided).toEqual([[0, 2], [1]]);
  expect(divideByInclusion(divided, items, () => false)).toBeUndefined();
});

test('every pair of rules makes passes of its own and comes to an end', () => {
  for (const partition of PARTITION_RULES) {
    for (const group of GROUP_RULES) {
      const { length } = offeredLayouts(STRIP, pbf, 100, { ...ALL, partition, group });
      if (partition === 'inclusion') expect(length).toBeGreaterThan(2);
      else expect(length).toBe(2 + 11);
    }
  }
});

test('under any constraints every pass is valid, and the first two are those of bl and bf', () => {
  const property = fc.property(constrainedBlockJobs, (job) => {
    const layouts = offeredLayouts(job, pbf, 12, ALL);
    for (const layout of layouts) expect(verify(job, layout).faults).toEqual([]);
    expect(layouts.slice(0, 2)).toEqual([bf, bl].flatMap((search) => offeredLayouts(job, search, 1, ALL)));
  });
  fc.assert(property, { seed: 5, numRuns: 150 });
});

test('pbf is no worse than bl or bf on the smallest budgets, and better on a larger one', async () => {
  const rivals = [await packed(STRIP, { method: 'bl' }), await packed(STRIP, { method: 'bf' })];
  const worstAgainstRivals = async (budget) => {
    const layout = await packed(STRIP, { method: 'pbf', ...budget });
    return Math.max(...rivals.map((rival) => compareLayouts(STRIP, layout, rival)));
  };
  for (const budget of [{ effort: 0 }, { effort: 1 }, { effort: undefined, time: 0.001, threads: 2 }]) {
    expect(await worstAgainstRivals(budget)).toBeLessThanOrEqual(0);
  }
  expect(await worstAgainstRivals({ effort: 300 })).toBeLessThan(0);
});
