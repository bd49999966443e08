import { expect, test } from 'vitest';
import { compile } from '../../../../../engine/problem/compile.ts';
import {
  bestWidths,
  equidistantWidths,
  frequentWidths,
  widthRange,
} from '../../../../../engine/search/published/widths/candidate-widths.ts';
import { jobOf } from '../../../../support/jobs.ts';

const problemOf = (sizes, partFields = {}, fields = {}) =>
  compile(
    jobOf(
      sizes.map(([width, height], index) => ({ name: `p${index}`, width, height, ...partFields })),
      fields,
    ),
  ).problem;

test('widths run from the largest short side to 1.2 times the side of a square', () => {
  expect(widthRange(problemOf([[25, 4]], { quantity: 4 }))).toEqual({ least: 4, most: 24 });
});

test('locked parts may all lie side by side', () => {
  expect(widthRange(problemOf([[25, 4]], { quantity: 4, rotations: [0] })).most).toBeGreaterThanOrEqual(100);
});

test('an aspect limit rules out the narrow widths', () => {
  const goal = { kind: 'area', maxAspect: 4 };
  expect(widthRange(problemOf([[25, 4]], { quantity: 4 }, { goal })).least).toBe(10);
});

test('WV1 spaces the widths evenly', () => {
  expect(equidistantWidths({ least: 10, most: 40 }, 4)).toEqual([10, 20, 30, 40]);
  expect(equidistantWidths({ least: 10, most: 11 }, 4)).toEqual([10, 11]);
});

test('WV2 keeps the widths that packed best', () => {
  const measures = new Map([7, 5, 9, 6].map((measure, index) => [10 + index, measure]));
  expect(bestWidths(measures, 2)).toEqual([11, 13]);
});

test('WV3 puts first the width that most pairs of sides add up to', () => {
  // 9 is 1 + 8, 2 + 7, 3 + 6 and 4 + 5, each from two parts.
  const problem = problemOf([
    [1, 7],
    [2, 6],
    [3, 5],
    [4, 8],
  ]);
  expect(frequentWidths(problem, { fewest: 2, most: 2, bothSides: false }, 1)).toEqual([9]);
});
