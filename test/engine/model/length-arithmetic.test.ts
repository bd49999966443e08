import { expect, test } from 'vitest';
import { calculateLength } from '../../../engine/model/length-arithmetic.ts';

test.each([
  ['600-2*18', 'mm', 564],
  ['=(600 - 3×18) / 2', 'mm', 273],
  ['600-36/2', 'mm', 582],
  ['1000/3*3', 'mm', 1000],
  ['0,1+0,2', 'mm', 0.3],
  ['1 m - 2*3/4"', 'mm', 961.9],
  ['-4+10', 'mm', 6],
  ['1200/2', 'mm', 600],
  ['1e-2', 'mm', 0.01],
  ['23-1/4', 'in', 23.25],
  ['23 - 1/4', 'in', 22.75],
  ['23 1/4-2*3/4', 'in', 21.75],
  ['2*23-1/4', 'in', 46.5],
  [`4'-6" + 1`, 'in', 55],
  [`4' - 6"`, 'in', 54],
])('%s in %s is %d', (text, unit, length) => {
  expect(calculateLength(text, unit)).toBe(length);
});

test.each([
  ['600-', 'cannot be worked out'],
  ['(600-18', 'cannot be worked out'],
  ['600/(2-2)', 'divides by zero'],
  ['600-2*side', '"side" is not a length'],
  ['1,200*2', 'could be 1200 or 1.2'],
  ['1.200-18', 'thousands or a decimal'],
  ['999999*999999', 'over the limit'],
])('%s is refused', (text, message) => {
  expect(() => calculateLength(text, 'mm')).toThrow(message);
});
