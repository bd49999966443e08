import { expect, test } from 'vitest';
import { compile } from '../../../../../engine/problem/compile.ts';
import { search } from '../../../../../engine/search/published/lfft/index.ts';
import { frequentWidths } from '../../../../../engine/search/published/widths/candidate-widths.ts';
import { offeredLayouts } from '../../../../support/in-thread.ts';
import { jobOf, randomRectangles } from '../../../../support/jobs.ts';

test('a length counts once towards a width, however many sides have it', () => {
  const squares = [3, 4, 7].map((side) => ({
    name: `s${side}`,
    width: side,
    height: side,
    quantity: side === 7 ? 1 : 30,
  }));
  const combinations = { fewest: 1, most: 3, bothSides: true, eachLengthOnce: true };
  expect(frequentWidths(compile(jobOf(squares)).problem, combinations, 4)).toEqual([7, 10, 11, 14]);
});

test('a job of a few parts is not packed in single rows only', () => {
  const job = jobOf(randomRectangles(10, 1, { least: 300, most: 2500 }));
  const [{ width, height }] = offeredLayouts(job, search, 1)
    .slice(1)
    .map(({ sheets }) => sheets[0]);
  expect(width / height).toBeLessThan(2);
});

test('PsP goes down from the height of IGE, and in the end has tried each height once', () => {
  const parts = [3, 4, 7].map((side) => ({ name: `s${side}`, width: side, height: side, quantity: 4 }));
  const { problem } = compile(jobOf(parts, { goal: { kind: 'strip', width: 10 } }));
  let best = 60;
  const planner = search.plan(problem, { offer: () => {}, best: () => ({ rank: [0, best] }) });
  const asked = [];
  for (let task; (task = planner.next());) {
    const { breadth, heights } = task;
    const height = breadth === 0 ? 36 : heights[0];
    const fits = breadth === 0 || (breadth === 1 && [35, 31].includes(height));
    if (fits) best = Math.min(best, height);
    if (breadth === 1) asked.push(height);
    planner.learn(task, fits ? { extent: { width: 10, height } } : {});
  }
  expect(asked).toEqual([35, 34, 33, 32, 31, 30]);
  expect(best).toBe(31);
});
