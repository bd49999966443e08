import { expect, test } from 'vitest';
import { figureRows } from '../../../renderer/text/figure-rows.ts';
import { capitalized, formatArea, formatPercent, formatTotalLength } from '../../../renderer/text/format.ts';
import { WORDS } from '../../../renderer/text/words.ts';

test('only a layout without waste reads 100%', () => {
  expect([99.9999, 100, 87.5].map(formatPercent)).toEqual(['99.99%', '100.00%', '87.50%']);
});

test('totals move to a larger unit once they fill one', () => {
  expect([formatArea(999, 'mm'), formatArea(2.5e6, 'mm'), formatArea(288, 'in')]).toEqual([
    '999 mm²',
    '2.5 m²',
    '2 ft²',
  ]);
  expect([formatTotalLength(1500, 'um'), formatTotalLength(1500, 'none')]).toEqual(['1.5 mm', '1500']);
});

test("a message gets a capital, but a file's name does not", () => {
  expect(['must not be empty', 'parts.csv: line 3'].map(capitalized)).toEqual([
    'Must not be empty',
    'parts.csv: line 3',
  ]);
});

test('stock without a price shows no cost, and a joiner is shown no bound', () => {
  const rowsFor = (sheet, cost, bound) => {
    const job = {
      unit: 'mm',
      goal: { kind: 'sheets', stock: [{ name: 'ply', width: 20, height: 10, ...sheet }] },
    };
    const figures = {
      placed: 1,
      unplaced: 0,
      sheets: 3,
      partArea: 300,
      sheetArea: 600,
      fill: 50,
      cost,
      bound,
    };
    return Object.fromEntries(
      figureRows(job, { sheets: [{ stock: 'ply' }] }, figures, WORDS.cutting).map(({ label, value }) => [
        label,
        value,
      ]),
    );
  };
  expect(rowsFor({}, 600, 400)).not.toHaveProperty('Lower bound');
  expect(rowsFor({}, 600, 400)).not.toHaveProperty('Cost');
  expect(rowsFor({ cost: 7 }, 21, 14)).toMatchObject({ Cost: '21.00' });
});
