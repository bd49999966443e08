import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../engine/model/input-error.ts';
import { formatLength, parseLength, splitSize } from '../../../engine/model/length-text.ts';
import { UNITS } from '../../../engine/model/length.ts';

describe('a typed length', () => {
  it.each([
    ['23 1/4', 23.25],
    ['23-1/4"', 23.25],
    ['23¼', 23.25],
    ['23 ¼”', 23.25],
    ['1/64', 0.015625],
    [`4' 6"`, 54],
    [`4'-6 1/2"`, 54.5],
    ['8 ft', 96],
    ['25.4mm', 1],
    ['-3/4', -0.75],
  ])('%s is %d inches', (text, inches) => expect(parseLength(text, 'in')).toBe(inches));

  it.each([
    ['1.200,5', 1200.5],
    ['1,200.5', 1200.5],
    ['1\u00a0200', 1200],
    ["1'200", 1200],
    ['~ 12,5 mm', 12.5],
    ['0,125', 0.125],
    ['1.2 m', 1200],
    ['1/64 in', 0.396875],
    ['7.2E+02', 720],
  ])('%s is %d millimetres', (text, millimetres) => expect(parseLength(text, 'mm')).toBe(millimetres));

  it.each([
    '',
    'abc',
    '1/0',
    '231/4',
    '1 5/4',
    '12 34',
    '1.2.3',
    '5 kg',
    '0x10',
    'Infinity',
    '1e30',
    `4' 6 mm`,
  ])('"%s" is refused', (text) => expect(() => parseLength(text, 'mm')).toThrow(InputError));

  it('is refused by name where a comma could be either mark, unless the mark is given', () => {
    expect(() => parseLength('1,200', 'mm')).toThrow('"1,200" could be 1200 or 1.2');
    expect(parseLength('1,200', 'mm', 'mm', '.')).toBe(1200);
    expect(parseLength('1,200', 'mm', 'mm', ',')).toBe(1.2);
    expect(parseLength('1.200', 'mm', 'mm', ',')).toBe(1200);
  });

  it('may not have a unit in a job without one', () => {
    expect(() => parseLength('3 mm', 'none')).toThrow('the job has no unit');
  });

  it('is written as a fraction only in inches, and only where that is exact', () => {
    expect([23.25, 0.75, 23.3, 96].map((length) => formatLength(length, 'in'))).toEqual([
      '23 1/4',
      '3/4',
      '23.3',
      '96',
    ]);
    expect(formatLength(23.25, 'mm')).toBe('23.25');
  });

  it('reads back exactly as it was written', () => {
    const ticks = fc.oneof(
      fc.integer({ min: -1e15, max: 1e15 }),
      fc.integer({ min: -9999, max: 9999 }).map((steps) => steps * 15625),
    );
    const roundTrip = fc.property(ticks, fc.constantFrom(...UNITS), (count, unit) => {
      expect(parseLength(formatLength(count / 1e6, unit), unit, unit, '.')).toBe(count / 1e6);
    });
    fc.assert(roundTrip, { seed: 1, numRuns: 1000 });
  });

  it('is a finite number or a named refusal, whatever is typed', () => {
    const piece = fc.constantFrom(...`0123456789 .,/-+'"¼⁄e~\n\u2028`, 'mm', 'ft', 'in', '000', 'e99');
    const texts = fc.oneof(
      fc.string({ unit: piece, maxLength: 12 }),
      fc.string({ unit: 'binary', maxLength: 80 }),
    );
    const survives = fc.property(texts, (text) => {
      try {
        return Math.abs(parseLength(text, 'mm')) <= 1e9;
      } catch (error) {
        return error instanceof InputError;
      }
    });
    fc.assert(survives, { seed: 1, numRuns: 5000 });
  });

  it('shares the last unit of a size with bare sides only', () => {
    expect(splitSize('8x4ft')).toEqual(['8 ft', '4ft']);
    expect(splitSize('2m × 600mm')).toEqual(['2m', '600mm']);
  });
});

describe('a point before three digits', () => {
  it.each([
    ['1.200', 'write 1200 or 1.2'],
    ['2.440 mm', 'write 2440 or 2.44'],
    ['1.234', 'write 1234 or 1.2340'],
  ])('is asked about in %s millimetres', (text, advice) =>
    expect(() => parseLength(text, 'mm')).toThrow(advice),
  );

  it.each([
    ['3.175', 'mm', 3.175],
    ['600.125', 'mm', 600.125],
    ['1.2340', 'mm', 1.234],
    ['1.200 m', 'mm', 1200],
    ['1.200', 'in', 1.2],
    ['1.200', 'um', 1.2],
  ])('is a decimal point in %s for a job in %s', (text, unit, length) =>
    expect(parseLength(text, unit)).toBe(length),
  );
});
