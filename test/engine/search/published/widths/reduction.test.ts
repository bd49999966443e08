import { expect, test } from 'vitest';
import { compile } from '../../../../../engine/problem/compile.ts';
import { Reduction } from '../../../../../engine/search/published/widths/reduction.ts';
import { plannerOf } from '../../../../../engine/search/published/widths/schedule.ts';
import { jobOf } from '../../../../support/jobs.ts';

test('the loop asks for large gains first, then ever smaller ones, and tries a later width once', () => {
  const { problem } = compile(jobOf([{ name: 'unit', width: 1, height: 1, quantity: 10_000 }]));
  let area = 12_500;
  const reduction = new Reduction(problem, { best: () => ({ rank: [0, area] }) } as never);
  function* fit(container) {
    return yield container;
  }
  const planner = plannerOf([reduction.over([10, 20], fit)].values());
  const asked: string[] = [];
  for (let task = planner.next(); task; task = planner.next()) {
    const fits = task.width === 10 && task.height >= 1085;
    if (fits) area = task.width * task.height;
    asked.push(`${task.width}x${task.height}`);
    planner.learn(task, fits);
  }
  // From 80%: +10 fits, +5 fails, +2 fits; +2, +0.5 and +0.1 fail; the least gain fits, and then no more.
  expect(asked.join(' ')).toBe(
    '10x1111 10x1052 10x1086 10x1062 10x1080 10x1084 10x1085 10x1083 10x1084 20x542',
  );
  expect(reduction.winners[0]).toBe(10);
});

test('a stage starts only when every routine of the one before has ended', () => {
  function* routine(name) {
    yield { name };
  }
  const planner = plannerOf([[routine('a'), routine('b')], [routine('c')]].values());
  const [a, b] = [planner.next(), planner.next()];
  planner.learn(b, undefined);
  expect(planner.next()).toBeUndefined();
  planner.learn(a, undefined);
  expect(planner.next()).toEqual({ name: 'c' });
});
