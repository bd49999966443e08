import fc from 'fast-check';
import { expect, it } from 'vitest';
import { preview, TITLES } from './lists.ts';

const NAMES = [
  'Side',
  'Shelf',
  'Door',
  'Back',
  'Plinth',
  'Lid',
  'Rail',
  'Divider',
  'Drawer front',
  'Top',
  'Bottom',
  'Filler',
];
const BOARDS = [
  ['Oak veneer', 19],
  ['White MFC', 18],
  ['HDF', 3],
  ['Birch ply', 12],
];
const UNKNOWN = ['Enw', 'Hyd', 'Lled', 'Trwch', 'Nifer', 'Deunydd'];
const NOISE = [
  [],
  ['# checked'],
  ['Total', '', '', '17'],
  ['Please deliver on Friday.'],
  ['---', '---', '---'],
];

const list = fc
  .uniqueArray(
    fc.tuple(
      fc.constantFrom(...NAMES),
      fc.integer({ min: 250, max: 2400 }),
      fc.integer({ min: 60, max: 900 }),
      fc.constantFrom(...BOARDS),
      fc.constantFrom(1, 1, 2, 2, 3, 4, 6, 10),
    ),
    { minLength: 4, maxLength: 12, selector: ([name]) => name },
  )
  .map((rows) =>
    rows.map(([name, width, height, [material, thickness], quantity]) => ({
      name,
      width,
      height,
      thickness,
      quantity,
      material,
    })),
  );

const disguise = fc.record({
  order: fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }),
  separator: fc.constantFrom(',', ';', '\t'),
  letterhead: fc.subarray([['Cutting order'], ['Phone', '555 0199']]),
  noise: fc.array(fc.tuple(fc.nat(12), fc.constantFrom(...NOISE)), { maxLength: 3 }),
});

function written(parts, titles, { order, separator, letterhead, noise }) {
  const shuffled = (cells) => order.map((column) => cells[column]);
  const rows = parts.map((part) => shuffled(Object.values(part)));
  for (const [at, cells] of noise) rows.splice(at, 0, cells);
  const all = [...letterhead, ...(titles ? [shuffled(titles)] : []), ...rows];
  return all
    .map((cells) =>
      cells.map((cell) => (String(cell).includes(separator) ? `"${cell}"` : cell)).join(separator),
    )
    .join('\n');
}

it('reads a list the same with its columns shuffled, its titles translated and noise among its rows', () =>
  fc.assert(
    fc.asyncProperty(
      list,
      fc.constantFrom(...Object.values(TITLES)),
      disguise,
      async (parts, titles, how) => {
        const read = await preview(written(parts, titles, how));
        expect(read).toMatchObject({ ready: true, doubts: [], guessed: [] });
        expect(read.parts).toEqual(parts);
      },
    ),
    { seed: 7, numRuns: Number(process.env.RUNS ?? 150) },
  ));

it('reads it the same without titles or with unknown ones, or else asks, and seldom has to', async () => {
  let [asked, runs] = [0, 0];
  await fc.assert(
    fc.asyncProperty(list, fc.constantFrom(undefined, UNKNOWN), disguise, async (parts, titles, how) => {
      const read = await preview(written(parts, titles, how));
      runs++;
      if (read.doubts.length > 0) return void asked++;
      // Nothing tells a length from a width but their order.
      const isSwapped = how.order.indexOf(2) < how.order.indexOf(1);
      expect(read.parts).toEqual(
        parts.map((part) => (isSwapped ? { ...part, width: part.height, height: part.width } : part)),
      );
      expect(read.notes[0]).toContain('as the quantity');
    }),
    { seed: 7, numRuns: Number(process.env.RUNS ?? 150) },
  );
  expect(asked / runs).toBeLessThan(0.1);
});
