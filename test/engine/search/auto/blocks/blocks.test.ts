import fc from 'fast-check';
import { expect, test } from 'vitest';
import { verify } from '../../../../../engine/check/verify.ts';
import { compile } from '../../../../../engine/problem/compile.ts';
import { search } from '../../../../../engine/search/auto/blocks/index.ts';
import { singleSheet } from '../../../../../engine/problem/measure.ts';
import { toLayout } from '../../../../../engine/problem/to-layout.ts';
import { containerOf } from '../../../../../engine/search/toolkit/open-container.ts';
import { Random } from '../../../../../engine/search/toolkit/random.ts';
import { densestPattern, layPattern, patternItem } from '../../../../../engine/search/auto/blocks/pattern.ts';
import { columnChoices, repeatColumn } from '../../../../../engine/search/auto/blocks/tiling.ts';
import { randomBlocks } from '../../../../bench/random-blocks.ts';
import { offeredLayouts } from '../../../../support/in-thread.ts';
import { jobOf, packed, randomRectangles } from '../../../../support/jobs.ts';
import { constrainedBlockJobs, drawn } from './block-jobs.ts';

const fillOf = async (parts, fields, effort = 30) =>
  (await packed(jobOf(parts, fields), { effort })).figures.fill;

test('under any constraints every packing on offer is valid, and whole unless the outline is fixed', () => {
  const property = fc.property(constrainedBlockJobs, (job) => {
    const layouts = offeredLayouts(job, search, 12);
    for (const layout of layouts) {
      expect(verify(job, layout).faults).toEqual([]);
      if (job.goal.kind !== 'outline') expect(layout.unplaced).toEqual(layouts[0].unplaced);
    }
  });
  fc.assert(property, { seed: 6, numRuns: 60, endOnFailure: true });
});

test.each([
  ['two L blocks interlock', [drawn('L', ['#..', '#..', '###'], { quantity: 2 }), drawn('bar', ['##'])]],
  [
    'a part nests in a hole',
    [drawn('ring', ['####', '#..#', '#..#', '####']), drawn('square', ['##', '##'])],
  ],
  [
    'a part nests under an overhang',
    [drawn('C', ['###', '#..', '###'], { rotations: [0] }), drawn('bar', ['##'])],
  ],
  ['islands interleave', [drawn('pair', ['#.#'], { quantity: 2 })]],
])('%s', async (_, parts) => {
  expect(await fillOf(parts)).toBe(100);
});

test('a block is mirrored where that helps, and only if it may be', async () => {
  const pair = (mirror) => [
    drawn('upper', ['###', '#..'], { rotations: [0] }),
    drawn('lower', ['##.', '###'], { rotations: [0], mirror }),
  ];
  const strip = { goal: { kind: 'strip', width: 3 } };
  expect(await fillOf(pair(true), strip)).toBe(100);
  expect(await fillOf(pair(false), strip)).toBe(75);
});

test('the twelve pentominoes fill a 10 by 6 outline but for one at most', async () => {
  const drawings =
    '.##/##./.#. ##### ####/#... ##../.### ###/##. ###/.#./.#. #.#/### #../#../### #../##./.## .#./###/.#. ####/.#.. ##./.#./.##';
  const parts = drawings.split(' ').map((rows) => drawn(rows, rows.split('/'), { mirror: true }));
  expect(await fillOf(parts, { goal: { kind: 'outline', width: 10, height: 6 } })).toBeGreaterThan(91);
});

test('rectangles close up around a pinned part and a blockage', async () => {
  const pinned = { name: 'pinned', width: 30, height: 30, fixed: { x: 50, y: 45 } };
  const fields = { goal: { kind: 'strip', width: 160 }, blockages: [[110, 20, 10, 10]] };
  expect(await fillOf([pinned, ...randomRectangles(60)], fields, 60)).toBeGreaterThan(96);
});

test('both arms of an L-shaped die are filled', async () => {
  const polygon = [
    [0, 0],
    [9, 0],
    [9, 9],
    [6, 9],
    [6, 3],
    [0, 3],
  ];
  const job = jobOf([{ name: 'tile', width: 3, height: 1, quantity: 20 }], {
    goal: { kind: 'outline', width: 9, height: 9, polygon },
  });
  expect((await packed(job)).sheets[0].placements).toHaveLength(15);
});

test('more kinds than one beam can hold are packed whole, and denser than by bottom-left', async () => {
  const job = jobOf(randomBlocks(400, 1), { goal: { kind: 'strip', width: 1000 } });
  const [auto, bl] = [await packed(job, { effort: 10 }), await packed(job, { method: 'bl' })];
  expect(auto.unplaced).toEqual([]);
  expect(auto.figures.fill).toBeGreaterThan(bl.figures.fill);
});

test('a repeated column holds no more copies than the job has', () => {
  const { problem } = compile(jobOf([drawn('L', ['#.', '##'], { quantity: 301 })]));
  const column = Array.from({ length: 101 }, (_, row) => ({ item: 0, pose: 0, x: 0, y: 2 * row }));
  expect(columnChoices(problem)).toContain(3);
  expect(repeatColumn(problem, column, 2, 3)).toHaveLength(301);
});

test.each([
  { kind: 'area', maxAspect: 1.2 },
  { kind: 'strip', width: 2000 },
])('many copies pack validly for the goal $kind', (goal) => {
  const job = jobOf(randomBlocks(5, 2, { quantity: 203 }), { goal, spacing: 0.5 });
  for (const layout of offeredLayouts(job, search, 60))
    expect(verify(job, layout)).toMatchObject({ faults: [], figures: { unplaced: 0 } });
});

test('a given layout is taken up and improved', async () => {
  const job = jobOf(randomBlocks(30, 8), { spacing: 1.5 });
  const start = await packed(job, { method: 'bl' });
  expect((await packed(job, { start, effort: 20 })).figures.fill).toBeGreaterThan(start.figures.fill);
});

test('an L tiles the plane, and a thousand copies are packed that way', () => {
  const outline = [
    [0, 0],
    [101, 0],
    [101, 23],
    [31, 23],
    [31, 77],
    [0, 77],
  ];
  const job = jobOf([{ name: 'L', outline, quantity: 1000 }], { goal: { kind: 'strip', width: 1500 } });
  const [item] = compile(job).problem.items;
  expect(densestPattern(item, 0).share).toBe(item.footprint);
  expect(verify(job, offeredLayouts(job, search, 30).at(-1)).figures.fill).toBeGreaterThan(90);
});

test('the pattern of any block is valid around obstacles', () => {
  const property = fc.property(constrainedBlockJobs, (few) => {
    const job = { ...few, parts: few.parts.map((part) => (part.fixed ? part : { ...part, quantity: 60 })) };
    const compiled = compile(job);
    const { problem } = compiled;
    const item = patternItem(problem);
    fc.pre(item !== undefined);
    const pattern = densestPattern(problem.items[item], 0);
    const placed = layPattern(problem, item, pattern, containerOf(problem), 60, new Random(1));
    expect(verify(job, toLayout(compiled, singleSheet(placed))).faults).toEqual([]);
  });
  fc.assert(property, { seed: 7, numRuns: 40, endOnFailure: true });
});

test('an effort gives the same layout on any number of threads', async () => {
  const job = jobOf(randomBlocks(25, 7));
  expect(await packed(job, { effort: 40, threads: 3 })).toEqual(
    await packed(job, { effort: 40, threads: 1 }),
  );
});
