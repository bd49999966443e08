import { expect, test } from 'vitest';
import { verify } from '../../../../../engine/check/verify.ts';
import { compile } from '../../../../../engine/problem/compile.ts';
import { BestFitDecreasingHeight } from '../../../../../engine/search/published/amrhc/bfdh.ts';
import { generalBlocks } from '../../../../../engine/search/published/amrhc/blocks.ts';
import { search } from '../../../../../engine/search/published/amrhc/index.ts';
import { byArea, PoseTable } from '../../../../../engine/search/toolkit/pose-table.ts';
import { jobOf, packed, randomRectangles } from '../../../../support/jobs.ts';

const locked = (...sizes) =>
  compile(
    jobOf(sizes.map(([width, height], index) => ({ name: `p${index}`, width, height, rotations: [0] }))),
  ).problem;

test('BFDH* fills the room above a layer’s items before it opens another layer', () => {
  // aaaccc
  // aaabbb
  // aaabbb
  const strips = new BestFitDecreasingHeight(locked([3, 3], [3, 2], [3, 1]));
  expect(strips.pack(6, Infinity, () => false)).toEqual([0, 0, 0, 1, 3, 0, 2, 3, 2]);
});

test('BFDH* puts an item in the layer that it fills best, not the first', () => {
  const strips = new BestFitDecreasingHeight(locked([6, 5], [8, 4], [2, 3]));
  expect(strips.pack(10, Infinity, () => false).slice(6)).toEqual([2, 8, 5]);
});

test('general blocks have no waste, and use no item more often than the job has it', () => {
  const blocks = generalBlocks(new PoseTable(locked([3, 3], [3, 2], [4, 5]), byArea), 100, 100);
  expect(blocks.map(({ width, height }) => `${width}x${height}`)).toEqual([
    '7x5',
    '4x5',
    '3x5',
    '3x3',
    '3x2',
  ]);
});

test.each(search.info.options[0].choices)(
  '%s improves on its start, with guillotine cuts unasked',
  async (variant) => {
    const job = jobOf(randomRectangles(25));
    const [start, layout] = await Promise.all(
      [1, 60].map((effort) => packed(job, { method: 'amrhc', options: { variant }, effort })),
    );
    expect(layout.figures.fill).toBeGreaterThan(start.figures.fill);
    expect(verify({ ...job, guillotine: true }, layout).faults).toEqual([]);
  },
);

test('a stage limit is refused by name', async () => {
  const job = jobOf(randomRectangles(5), { guillotine: true, maxStages: 3 });
  await expect(packed(job, { method: 'amrhc' })).rejects.toThrow(/maxStages/);
});
