import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stagesNeeded } from '../../../../../engine/model/cutting/strips.ts';
import { boxAt, boxesOverlap } from '../../../../../engine/model/box.ts';
import { compile } from '../../../../../engine/problem/compile.ts';
import { extentOf } from '../../../../../engine/problem/measure.ts';
import { solveExactly } from '../../../../../engine/search/auto/guillotine/exact.ts';
import { part, PINWHEEL } from '../../../../support/cutting.ts';
import { searchInThread } from '../../../../support/in-thread.ts';
import { jobOf, packed, randomRectangles } from '../../../../support/jobs.ts';

const maybe = (...values) => fc.constantFrom(undefined, ...values);

test('every packing offered is valid, for each goal, orientation, stage limit and first cut', async () => {
  const goals = fc.constantFrom(
    { kind: 'area' },
    { kind: 'area', maxAspect: 1.5 },
    { kind: 'strip', width: 130.5 },
    { kind: 'outline', width: 170, height: 120 },
  );
  const fields = fc.record({
    goal: goals,
    maxStages: maybe(1, 2, 3),
    firstCut: maybe('x', 'y'),
    spacing: maybe(0.32),
    margin: maybe(1),
  });
  await fc.assert(
    fc.asyncProperty(
      fields,
      fc.constantFrom(1, 5, 18, 45),
      maybe([0]),
      fc.nat(),
      async (chosen, count, rotations, seed) => {
        const parts = randomRectangles(count, seed).map((one) => ({ ...one, rotations }));
        const { board } = await searchInThread(jobOf(parts, { guillotine: true, ...chosen }), 5, 60);
        const isOpenEnded =
          chosen.goal.kind === 'area' ||
          (chosen.goal.kind === 'strip' && (chosen.maxStages !== 1 || chosen.firstCut !== 'x'));
        if (isOpenEnded) expect(board.best.rank[0]).toBe(0);
      },
    ),
    { seed: 1, numRuns: 40, endOnFailure: true },
  );
}, 120_000);

test('the exact search finds the height that trying every position finds', () => {
  const WIDTH = 5;
  const leastHeight = (sizes, rules, boxes = [], best = 13) => {
    if (sizes.length === 0) {
      const stages = Math.min(
        ...(rules.firstCut ? [rules.firstCut] : ['x', 'y']).map((axis) => stagesNeeded(boxes, axis, 0)),
      );
      return stages <= rules.maxStages ? Math.max(...boxes.map(({ top }) => top)) : best;
    }
    const [[width, height], ...rest] = sizes;
    for (let y = 0; y + height < best; y++) {
      for (let x = 0; x + width <= WIDTH; x++) {
        const box = boxAt(x, y, width, height);
        if (!boxes.some((other) => boxesOverlap(box, other)))
          best = Math.min(best, leastHeight(rest, rules, [...boxes, box], best));
      }
    }
    return best;
  };
  const side = fc.integer({ min: 1, max: 3 });
  const allRules = fc.record({ maxStages: fc.constantFrom(2, 3, 9), firstCut: maybe('x', 'y') });
  fc.assert(
    fc.property(fc.array(fc.tuple(side, side), { minLength: 3, maxLength: 3 }), allRules, (drawn, rules) => {
      const sizes = [...drawn, [1, 2]];
      const parts = sizes.map(([width, height], index) =>
        part(`p${index}`, width, height, { rotations: [0] }),
      );
      const { problem } = compile(
        jobOf(parts, { guillotine: true, goal: { kind: 'strip', width: WIDTH }, ...rules }),
      );
      const { better } = solveExactly(problem, problem.guillotine, [0, 13], Infinity, () => false);
      expect(extentOf(problem, better).height).toBe(leastHeight(sizes, rules));
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a small job is proven optimal, although a pinwheel would be tighter', async () => {
  const { figures } = await packed(jobOf(PINWHEEL, { guillotine: true }), { effort: 4 });
  expect(figures.optimal).toBe(true);
  expect(figures.fill).toBeLessThan(100);
});

test('an outline too small for every part takes the most area, with proof', async () => {
  const goal = { kind: 'outline', width: 500, height: 500 };
  const { figures } = await packed(jobOf(PINWHEEL, { guillotine: true, goal }), { effort: 4 });
  expect(figures).toMatchObject({ partArea: 190_000, optimal: true });
});

test('awkward decimals pack tightly, and alike on any number of threads', async () => {
  const parts = randomRectangles(60, 2, { least: 5000, most: 40_000 }).map(({ name, width, height }) =>
    part(name, width / 1000, height / 1000),
  );
  const job = jobOf(parts, { guillotine: true });
  const layout = await packed(job, { effort: 5, threads: 2 });
  expect(layout.figures.fill).toBeGreaterThan(96);
  expect(await packed(job, { effort: 5, threads: 1 })).toEqual(layout);
});
