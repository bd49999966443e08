import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseLength } from '../../../../engine/model/length-text.ts';
import { showBandThickness, showLength } from '../../../../engine/model/shop/shown-length.ts';

it.each([
  [23.622047, 16, '≈23 5/8'],
  [23.6, 32, '≈23 19/32'],
  [23.61, 64, '≈23 39/64'],
  [23.625, 16, '23 5/8'],
  [23.999, 64, '≈24'],
  [0.515625, 16, '≈1/2'],
  [0.515625, undefined, '33/64'],
  [23.6, undefined, '≈23 19/32'],
  [-1.3, 16, '≈-1 5/16'],
  [0.018, 16, '0.018'],
])('%s inches to 1/%s are %s', (length, inchFraction, text) => {
  expect(showLength(length, { unit: 'in', inchFraction })).toBe(text);
});

it('tells thin bands apart, whatever the fraction', () => {
  const shown = [0.03937, 0.07874].map((band) => showBandThickness(band, { unit: 'in', inchFraction: 16 }));
  expect(shown).toEqual(['≈3/64 in', '≈5/64 in']);
});

it('leaves other units exact', () =>
  expect(showLength(23.622047, { unit: 'mm', inchFraction: 16 })).toBe('23.622047'));

it('marks a length if and only if it was changed, and changes it by at most half a step', () => {
  const ticks = fc.oneof(
    fc.nat(1e8),
    fc.nat(6400).map((steps) => steps * 15625),
  );
  fc.assert(
    fc.property(ticks, fc.constantFrom(16, 32, 64), (whole, inchFraction) => {
      const text = showLength(whole / 1e6, { unit: 'in', inchFraction });
      const error = Math.abs(Math.round(parseLength(text, 'in', 'in', '.') * 1e6) - whole);
      expect(text.startsWith('≈')).toBe(error > 0);
      expect(error).toBeLessThanOrEqual(1e6 / inchFraction / 2);
    }),
  );
});
