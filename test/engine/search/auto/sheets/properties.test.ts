import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareLayouts } from '../../../../../engine/objective/layout-rank.ts';
import { chosenBoards } from '../../../../../engine/model/cutting/one-board.ts';
import { compile } from '../../../../../engine/problem/compile.ts';
import { compareRanks } from '../../../../../engine/objective/rank.ts';
import { Random } from '../../../../../engine/search/toolkit/random.ts';
import { boundsOf } from '../../../../../engine/search/auto/sheets/bound.ts';
import { leastCover } from '../../../../../engine/search/auto/sheets/least-cover.ts';
import { shopOf } from '../../../../../engine/search/auto/sheets/shop.ts';
import { cuttingJob, part, WITH_GRAIN } from '../../../../support/cutting.ts';
import { searchInThread } from '../../../../support/in-thread.ts';

const length = (min, max) => fc.integer({ min: 2 * min, max: 2 * max }).map((halves) => halves / 2);
const maybe = (...values) => fc.constantFrom(undefined, ...values);
const board = { material: maybe(undefined, 'oak', 'ash'), thickness: maybe(undefined, undefined, 18) };
const named = (record, maxLength) =>
  fc
    .array(fc.record(record), { minLength: 1, maxLength, size: 'max' })
    .map((list) => list.map((one, index) => ({ name: `n${index}`, ...one })));
const jobs = fc
  .tuple(
    named(
      {
        width: length(500, 1500),
        height: length(400, 1000),
        quantity: maybe(0, 1, 3),
        cost: maybe(0, 19.9, 45),
        offcut: maybe(false, true),
        trim: maybe(undefined, [0, 0, 0, 0], [5, 0, 12.5, 30]),
        defects: maybe(
          undefined,
          [[200, 150, 1.5, 60]],
          [
            [0, 0, 90, 90],
            [310, 205, 150, 40],
          ],
        ),
        ...board,
      },
      4,
    ),
    named(
      {
        width: length(40, 800),
        height: length(40, 600),
        quantity: maybe(2, 7),
        rotations: maybe([0], [90]),
        ...board,
      },
      10,
    ),
    fc.record({
      spacing: maybe(3.2),
      margin: maybe(10),
      prefer: maybe('time'),
      cutCost: maybe(undefined, 0.5),
      patternCost: maybe(undefined, 4),
    }),
    fc.oneof(
      fc.constant({ guillotine: false }),
      fc.record({ maxStages: maybe(1, 2, 3), firstCut: maybe('x', 'y') }),
      fc.record({ maxStages: maybe(2, 3) }),
    ),
    fc.array(
      fc.record({
        width: length(40, 250),
        height: fc.constantFrom(100, 100, 180),
        grainGroup: fc.constantFrom('A', 'B'),
      }),
      { maxLength: 5 },
    ),
    fc.option(
      fc.tuple(
        named(
          {
            length: length(500, 3000),
            quantity: maybe(0, 2),
            cost: maybe(0, 7),
            trim: maybe([20, 0, 0, 0]),
            ...board,
          },
          3,
        ),
        named({ length: length(40, 1500), quantity: maybe(2, 7), ...board }, 5),
      ),
      { freq: 2 },
    ),
  )
  .map(([stock, parts, gaps, rules, fronts, linear]) => {
    const renamed = (prefix, list = []) => list.map((one, index) => ({ ...one, name: prefix + index }));
    return cuttingJob(
      [...stock, ...renamed('bar', linear?.[0])],
      [...parts, ...renamed('front', fronts), ...renamed('rail', linear?.[1])],
      { ...gaps, ...rules },
    );
  });

test('every plan offered is valid, costs no less than the bound, and ranks as compareLayouts has it', async () => {
  await fc.assert(
    fc.asyncProperty(jobs, async (job) => {
      const { board, offers } = await searchInThread(job, 10, 12);
      for (const [index, { layout, rank }] of offers.entries()) {
        if (rank[0] === 0) expect(rank[1]).toBeGreaterThanOrEqual(board.bound);
        expect([...chosenBoards(job, layout).values()].filter(({ isSpread }) => isSpread)).toEqual([]);
        const before = offers[Math.max(0, index - 1)];
        expect(Math.sign(compareLayouts(job, layout, before.layout))).toBe(
          Math.sign(compareRanks(rank, before.rank)),
        );
      }
    }),
    { seed: 1, numRuns: 80, endOnFailure: true },
  );
}, 120_000);

test('sheets sawn up at random are bounded by exactly their number', () => {
  const sawUp = (width, height, depth, random) => {
    if (depth === 0 || width < 2) return [[width, height]];
    const at = 1 + random.below(width - 1);
    return [at, width - at].flatMap((side) => sawUp(height, side, depth - 1, random).map(([a, b]) => [b, a]));
  };
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 5 }), fc.boolean(), (seed, sheets, isLocked) => {
      const random = new Random(seed);
      const sizes = Array.from({ length: sheets }, () => sawUp(30, 21, random.below(4), random)).flat();
      const parts = sizes.map(([width, height], index) =>
        part(`p${index}`, width, height, isLocked ? WITH_GRAIN : {}),
      );
      expect(boundsOf(shopOf(compile(cuttingJob([30, 21], parts)).problem)).total()).toBe(sheets);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('the bound sees that parts over half a sheet each way cannot share one', () => {
  const job = cuttingJob(
    [1000, 1000],
    [part('a', 501, 520, { quantity: 4 }), part('b', 610, 503, { quantity: 3 })],
  );
  expect(boundsOf(shopOf(compile(job).problem)).total()).toBe(7);
});

test('the least cover of a demand equals brute force', () => {
  const supply = fc.record({ capacity: fc.integer({ min: 1, max: 9 }), cost: fc.nat(20), count: fc.nat(4) });
  const brute = (demand, supplies) => {
    const [first, ...rest] = supplies;
    if (demand <= 0 || !first) return demand <= 0 ? 0 : Infinity;
    return Math.min(
      ...Array.from(
        { length: first.count + 1 },
        (_, taken) => taken * first.cost + brute(demand - taken * first.capacity, rest),
      ),
    );
  };
  fc.assert(
    fc.property(fc.nat(40), fc.array(supply, { maxLength: 4 }), (demand, supplies) => {
      expect(leastCover(demand, supplies)).toBe(brute(demand, supplies));
    }),
    { seed: 1, numRuns: 500 },
  );
});
