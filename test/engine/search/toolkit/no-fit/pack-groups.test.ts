import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { shiftBox } from '../../../../../engine/model/box.ts';
import { compile } from '../../../../../engine/problem/compile.ts';
import { packBestFit } from '../../../../../engine/search/toolkit/no-fit/best-fit.ts';
import { packBottomLeft } from '../../../../../engine/search/toolkit/no-fit/bottom-left.ts';
import { packGroups } from '../../../../../engine/search/toolkit/no-fit/pack-groups.ts';
import { bestFitRefusal } from '../../../../../engine/search/toolkit/no-fit/single-pass.ts';
import { containerOf } from '../../../../../engine/search/toolkit/open-container.ts';
import { largestFirst } from '../../../../../engine/search/toolkit/no-fit/sizes.ts';
import { randomBlocks } from '../../../../bench/random-blocks.ts';
import { jobOf, packed } from '../../../../support/jobs.ts';
import { drawn, plainBlockJobs } from '../../auto/blocks/block-jobs.ts';
import { naivePacking, naivePosition } from './oracle.ts';

const never = () => false;
const problems = plainBlockJobs.map((job) => compile(job).problem).filter(({ items }) => items.length > 0);
const SEEDED = { seed: 4, numRuns: 120 };

test.each([
  ['bottom-left', (order) => order.map((item) => [item])],
  ['best-fit', (order) => [order]],
  ['best-fit in two groups', (order) => [order.slice(0, 2), order.slice(2)]],
])('%s places every part where the naive oracle does', (_, groupsOf) => {
  const property = fc.property(problems, (problem) => {
    const groups = groupsOf(largestFirst(problem.items, 'area'));
    const room = containerOf(problem);
    expect(packGroups(problem, room, groups, never).placed).toEqual(naivePacking(problem, room, groups));
  });
  fc.assert(property, SEEDED);
});

test.each(['midway', 'final'])('the %s probe finds where one more copy would go', (probe) => {
  const property = fc.property(problems, (problem) => {
    const { items, obstacles } = problem;
    const room = containerOf(problem);
    const groups = [...items.keys()].map((item) => [item]);
    const { placed, levels } = packGroups(problem, room, groups, never, probe);
    const expected = items.map(({ poses }, probed) => {
      const boxes = placed
        .filter(({ item }) => probe === 'final' || item <= probed)
        .flatMap(({ item, pose, x, y }) => items[item].poses[pose].boxes.map((box) => shiftBox(box, x, y)));
      return Math.min(
        ...poses.map((pose) => naivePosition(pose, room, [...obstacles, ...boxes])?.y ?? room.height),
      );
    });
    expect(levels).toEqual(expected);
  });
  fc.assert(property, SEEDED);
});

test.each([
  ['bottom-left', packBottomLeft, (order) => order.map((item) => [item])],
  ['best-fit', packBestFit, (order) => [order]],
])('%s by free rectangles gives the positions that the sweeps give', (_, packAll, groupsOf) => {
  const expectSame = ({ items, ...problem }) => {
    const [container, order] = [containerOf({ items, ...problem }), largestFirst(items, 'area')];
    // With a probe, every pass is made by sweeps.
    const swept = packGroups({ items, obstacles: [] }, container, groupsOf(order), never, 'midway');
    expect(packAll(items, container, order, never)).toEqual(swept.placed);
  };
  fc.assert(fc.property(problems, expectSame), SEEDED);
  for (const goal of [{ kind: 'area' }, { kind: 'outline', width: 700, height: 500 }])
    expectSame(compile(jobOf(randomBlocks(250, 3, { mirror: true }), { goal })).problem);
});

test('a pass that is stopped gives nothing', () => {
  const { problem } = compile(jobOf([drawn('L', ['#.', '##'], { quantity: 9 })]));
  expect(packGroups(problem, containerOf(problem), [[0]], () => true)).toBeUndefined();
});

describe.each(['bl', 'bf', 'pbf'])('%s', (method) => {
  test('lengths past 2^31 steps stay exact', async () => {
    const bar = { name: 'bar', width: 5000.000001, height: 3000, quantity: 4, rotations: [0] };
    const job = jobOf([bar], { goal: { kind: 'strip', width: 10000.000002 } });
    expect((await packed(job, { method })).sheets[0].height).toBe(6000);
  });

  test('guillotine cuts are refused by name', async () => {
    const job = jobOf([drawn('L', ['#.', '##'])], { guillotine: true });
    await expect(packed(job, { method })).rejects.toThrow(
      `the method ${method} cannot honour guillotine cuts`,
    );
  });
});

test('best-fit refuses more distinct shapes than memory would hold', () => {
  const { problem } = compile(jobOf([drawn('L', ['#.', '##'])]));
  const crowded = { ...problem, items: Array(50_000).fill(problem.items[0]) };
  expect(bestFitRefusal(problem)).toBeUndefined();
  expect(bestFitRefusal(crowded)).toMatch(/^50000 distinct shapes, which would take about \d+ GB/);
});

test('the option order decides which part goes first', async () => {
  const parts = [
    { name: 'wide', width: 5, height: 1, rotations: [0] },
    { name: 'large', width: 3, height: 3, rotations: [0] },
  ];
  const lowest = async (order) => {
    const layout = await packed(jobOf(parts, { goal: { kind: 'strip', width: 5 } }), {
      method: 'bl',
      options: { order },
    });
    return layout.sheets[0].placements.find(({ y }) => y === 0).part;
  };
  expect([await lowest('area'), await lowest('width')]).toEqual(['large', 'wide']);
});
