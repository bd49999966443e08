import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from '../../../../../engine/problem/compile.ts';
import { clusterOf } from '../../../../../engine/search/auto/blocks/clusters/cluster.ts';
import { Cover } from '../../../../../engine/search/auto/blocks/clusters/cover.ts';
import { suitsClusters } from '../../../../../engine/search/auto/blocks/clusters/planner.ts';
import { findClusters } from '../../../../../engine/search/auto/blocks/clusters/pricing.ts';
import { search } from '../../../../../engine/search/auto/blocks/index.ts';
import { clusterWeights } from '../../../../../engine/search/auto/blocks/parameters.ts';
import { View } from '../../../../../engine/search/auto/blocks/view.ts';
import { Random } from '../../../../../engine/search/toolkit/random.ts';
import { randomBlocks } from '../../../../bench/random-blocks.ts';
import { offeredLayouts } from '../../../../support/in-thread.ts';
import { jobOf, packed } from '../../../../support/jobs.ts';
import { drawn } from './block-jobs.ts';

const upright = (name, rows, quantity) => drawn(name, rows, { quantity, rotations: [0] });
const itemsOf = (...parts) => compile(jobOf(parts)).problem.items;
const partsIn = ({ placed }) => placed.map(({ item }) => item).sort();

test('the cover pairs what pairs up, and holds the rest one by one', () => {
  const items = itemsOf(upright('L', ['#.', '##'], 7), upright('dot', ['#'], 4));
  const cover = new Cover(items);
  expect(cover.area).toBeCloseTo(7 * 4 + 4, 3);
  const pair = [0, 1].map((item) => ({ item, pose: 0, x: 5 + item, y: 5 + item }));
  cover.add([clusterOf(items, pair)]);
  expect(cover.worths).toEqual([expect.closeTo(4), expect.closeTo(0)]);
  while (!cover.isComplete) cover.fix();
  expect(cover.fixed.map(({ cluster, count }) => [partsIn(cluster), count])).toEqual([
    [[0, 1], 4],
    [[0], 3],
  ]);
  cover.reopen();
  expect(cover.demands).toEqual([7, 4]);
  expect(cover.area).toBeCloseTo(7 * 4, 3);
});

function priced(items, fields) {
  const random = new Random(1);
  const counts = items.map(({ count }) => count);
  const worths = items.map(({ footprint }) => footprint);
  const limit = { width: 99, height: 99 };
  const pricing = { counts, worths, focus: 0, inUse: [], limit, rotation: 90, breadth: 20, ...fields };
  const context = { random, stopped: () => false };
  return findClusters(new View(items, 90), { ...pricing, weights: clusterWeights(random) }, context);
}

test('a pricing finds blocks that interlock into a rectangle', () => {
  const items = itemsOf(upright('lower', ['#..', '###'], 1), upright('upper', ['###', '.##'], 1));
  const clusters = priced(items).map((cluster) => [cluster.width, cluster.height, partsIn(cluster)]);
  expect(clusters).toContainEqual([3, 3, [0, 1]]);
});

test('a cluster in use gets parts in its holes that are too small for the hand', () => {
  const rects = [
    [0, 0, 30, 29],
    [0, 29, 27, 1],
  ];
  const items = itemsOf({ name: 'notched', rects, rotations: [0] }, upright('dot', ['#'], 2));
  const alone = clusterOf(items, [{ item: 0, pose: 0, x: 0, y: 0 }]);
  expect(partsIn(priced(items, { inUse: [alone] }).at(-1))).toEqual([0, 1, 1]);
});

test.each([
  [{ kind: 'strip', width: 900 }, {}],
  [{ kind: 'strip', width: 110 }, { rotations: [0] }],
  [{ kind: 'area', maxAspect: 1.2 }, { mirror: true }],
])('every assembly is valid and whole for %o with %o', (goal, fields) => {
  const job = jobOf(randomBlocks(6, 3, { quantity: 35, ...fields }), { goal, spacing: 0.123_456, margin: 1 });
  const assembled = [];
  const watched = {
    ...search,
    solver(problem) {
      const solver = search.solver(problem, {});
      const solve = (task, context) => {
        // Everything on the way is offered, and so verified.
        const outcome = solver.solve({ ...task, toBeat: Infinity, steps: 2 }, context);
        if ('lots' in task) assembled.push(outcome.length / 4);
        return outcome;
      };
      return { solve };
    },
  };
  for (const layout of offeredLayouts(job, watched, 170)) expect(layout.unplaced).toEqual([]);
  expect(new Set(assembled)).toEqual(new Set([210]));
});

test('an effort with clusters gives the same layout on any number of threads', async () => {
  const job = jobOf(randomBlocks(8, 4, { quantity: 30, rotations: [0] }), {
    goal: { kind: 'strip', width: 800 },
  });
  expect(suitsClusters(compile(job).problem, 170)).toBe(true);
  expect(await packed(job, { effort: 170, threads: 2 })).toEqual(
    await packed(job, { effort: 170, threads: 1 }),
  );
});

test('the kernel imports nothing, since calls into JavaScript can abort Node 24 as threads come and go', () => {
  const binary = readFileSync(
    new URL('../../../../../engine/search/auto/blocks/block-beam.wasm', import.meta.url),
  );
  expect(WebAssembly.Module.imports(new WebAssembly.Module(binary))).toEqual([]);
});
