import { describe, expect, test } from 'vitest';
import { compareLayouts } from '../../../../../engine/objective/layout-rank.ts';
import { cutSequence } from '../../../../../engine/model/cutting/cut-sequence.ts';
import { offcutsOf } from '../../../../../engine/model/cutting/offcuts.ts';
import { patternsOf } from '../../../../../engine/model/cutting/patterns.ts';
import { pack } from '../../../../../engine/run/pack.ts';
import {
  cuttingJob,
  layoutOf,
  part,
  PINWHEEL,
  PINWHEEL_ROWS,
  sheetOf,
  WITH_GRAIN,
} from '../../../../support/cutting.ts';
import { packed, randomRectangles } from '../../../../support/jobs.ts';

const stockUsed = (layout) => layout.sheets.map(({ stock }) => stock).sort();

describe('kerf', () => {
  //  |a|:|a|:|a|   3 × 331.2 + 2 × 3.2 = 1000
  test('parts in a row need a kerf between them, not at the edges', async () => {
    const row = (width) =>
      cuttingJob([1000, 400], [part('a', width, 400, { quantity: 3, ...WITH_GRAIN })], { spacing: 3.2 });
    const layout = await packed(row(331.2));
    expect(layout.sheets.map(({ placements }) => placements.map(({ x }) => x))).toEqual([[0, 334.4, 668.8]]);
    expect((await packed(row(331.200001))).figures).toMatchObject({ sheets: 2, optimal: true });
  });

  test.each([3.2, 5000])(
    'with no trim, a part the size of the sheet fits at a kerf of %d',
    async (spacing) => {
      const layout = await packed(cuttingJob([2440, 1220], [part('top', 2440, 1220)], { spacing }));
      expect(layout.sheets).toMatchObject([{ placements: [{ x: 0, y: 0 }], cuts: [] }]);
    },
  );
});

describe('parts that cannot be placed', () => {
  const ply = { name: 'Ply', width: 96, height: 48, material: 'birch', thickness: 0.75 };
  test.each([
    [
      'trim',
      part('x', 96, 10),
      /^96 in is longer than the 95(\.5| 1\/2) in left of "Ply" after a (0\.25|1\/4) in trim$/,
    ],
    [
      'grain',
      part('x', 10, 60, WITH_GRAIN),
      /grain is locked, and 10 × 60 in fits .* "Ply" only when turned/,
    ],
    ['material', part('x', 10, 10, { material: 'oak' }), /material "oak"; there is "birch"/],
    [
      'thickness',
      part('x', 10, 10, { material: 'birch', thickness: 1 }),
      /no "birch" has a thickness of 1 in/,
    ],
    ['size', part('x', 100, 10), /100 × 10 in is too large .* "Ply" is 96 × 48 in/],
  ])('the cause is given as %s, and the rest is still planned', async (_, misfit, reason) => {
    const layout = await packed(
      cuttingJob([ply], [misfit, part('shelf', 30, 12)], { unit: 'in', margin: 0.25 }),
      { effort: 1 },
    );
    expect(layout.unplaced).toEqual([{ part: 'x', quantity: 1, reason: expect.stringMatching(reason) }]);
    expect(layout.figures.placed).toBe(1);
  });

  test('when the stock runs out, as much as fits is planned and the shortage is named', async () => {
    const layout = await packed(
      cuttingJob([{ ...ply, quantity: 2 }], [part('door', 48, 24, { quantity: 11 })]),
    );
    expect(layout.unplaced).toEqual([
      { part: 'door', quantity: 3, reason: expect.stringMatching(/ran out.*"Ply" \(2 in stock\)/) },
    ]);
    expect(layout.figures.optimal).toBe(false);
  });

  test('a trim that eats the whole sheet is refused', () => {
    expect(() => cuttingJob([100, 40], [part('a', 5, 5)], { margin: 20 })).toThrow(
      /trim of 20 mm .* leaves nothing/,
    );
  });
});

describe('rotation', () => {
  test.each([
    [600, 400],
    [400, 600],
    [810, 240],
    [301, 1217],
  ])('allowing it never makes even the first plan worse for a grid of %d × %d', async (width, height) => {
    const sheets = async (fields) => {
      const job = cuttingJob([2440, 1220], [part('a', width, height, { quantity: 120, ...fields })], {
        spacing: 3,
        maxStages: 2,
      });
      return (await packed(job, { effort: 1 })).sheets.length;
    };
    expect(await sheets({})).toBeLessThanOrEqual(await sheets(WITH_GRAIN));
  });
});

describe('exact sizes', () => {
  test('an inch job stays in inches, and sixty-fourths do not drift', async () => {
    const slats = [part('slat', 0.984375, 48, { quantity: 80, ...WITH_GRAIN })];
    const layout = await packed(cuttingJob([96, 48], slats, { unit: 'in', spacing: 0.125 }), { effort: 1 });
    expect(layout.unit).toBe('in');
    expect(layout.sheets[0].placements.map(({ x }) => x * 64)).toEqual(
      Array.from({ length: 80 }, (_, index) => 71 * index),
    );
  });
});

describe('stock', () => {
  const large = { name: 'large', width: 2000, height: 1000, cost: 50.1 };
  const small = { name: 'small', width: 1000, height: 1000, cost: 30.2 };
  const squares = (quantity, fields = {}, name = 'square') => part(name, 1000, 1000, { quantity, ...fields });

  test('the cheapest mix of sizes is chosen and proven', async () => {
    const layout = await packed(cuttingJob([large, small], [squares(5)]));
    expect(stockUsed(layout)).toEqual(['large', 'large', 'small']);
    expect(layout.figures).toMatchObject({ cost: 130.4, bound: 130.4, optimal: true });
  });

  test('a quantity limits the better buy', async () => {
    const layout = await packed(cuttingJob([{ ...large, quantity: 1 }, small], [squares(4)]));
    expect(stockUsed(layout)).toEqual(['large', 'small', 'small']);
  });

  test('materials and thicknesses never share a sheet, even of stock that serves any', async () => {
    const parts = [
      squares(1, { material: 'oak', thickness: 18 }, 'a'),
      squares(1, { material: 'oak', thickness: 12 }, 'b'),
      squares(1, { material: 'ash', thickness: 18 }, 'c'),
    ];
    expect((await packed(cuttingJob([large], parts))).figures).toMatchObject({ sheets: 3, optimal: true });
  });

  test('a part without a material could share a sheet, so planning it apart is not called optimal', async () => {
    const layout = await packed(cuttingJob([large], [squares(1, { material: 'oak' }, 'a'), squares(1)]));
    expect(layout.figures).toMatchObject({ sheets: 2, bound: 50.1, optimal: false });
  });

  test('shared stock goes to the material that cannot do without it', async () => {
    const stock = [
      { ...large, name: 'any', quantity: 1 },
      { ...large, name: 'oak', material: 'oak', cost: 90, quantity: 1 },
      { name: 'ash', width: 500, height: 500, material: 'ash', cost: 1 },
    ];
    const parts = [
      squares(2, { material: 'oak' }, 'a'),
      squares(2, { material: 'ash' }, 'b'),
      part('c', 500, 500, { material: 'ash' }),
    ];
    const layout = await packed(cuttingJob(stock, parts), { effort: 24 });
    expect(layout.unplaced).toEqual([]);
    expect(stockUsed(layout)).toEqual(['any', 'ash', 'oak']);
  });

  test('an offcut is used first, even when the new sheet has room to spare', async () => {
    const offcut = { name: 'offcut', width: 500, height: 400, quantity: 1, offcut: true };
    const layout = await packed(cuttingJob([large, offcut], [squares(1), part('small', 450, 300)]));
    expect(layout.sheets.find(({ stock }) => stock === 'offcut').placements).toMatchObject([
      { part: 'small' },
    ]);
    expect(layout.figures.cost).toBe(50.1);
  });
});

describe('cuts', () => {
  //  +---+-+
  //  |   |b|   Two stages if the first cut is vertical, three if it must be horizontal.
  //  | a +-+
  //  |   |b|
  //  +---+-+
  test('the stage limit counts from the direction of the first cut', async () => {
    const parts = [part('a', 600, 400, WITH_GRAIN), part('b', 400, 200, { quantity: 2, ...WITH_GRAIN })];
    const sheets = async (fields) => (await packed(cuttingJob([1000, 400], parts, fields))).sheets.length;
    expect(await sheets({ maxStages: 2, firstCut: 'x' })).toBe(1);
    expect(await sheets({ maxStages: 2, firstCut: 'y' })).toBe(2);
    expect(await sheets({ maxStages: 3, firstCut: 'y' })).toBe(1);
  });

  test('a router fits a pinwheel on one sheet, where a saw needs two', async () => {
    const routed = await packed(cuttingJob([500, 500], PINWHEEL, { guillotine: false }), { effort: 8 });
    expect(routed.figures).toMatchObject({ sheets: 1, optimal: true });
    expect(routed.sheets[0].cuts).toBeUndefined();
    expect((await packed(cuttingJob([500, 500], PINWHEEL))).sheets).toHaveLength(2);
  });

  //  +-+---+
  //  | | b |
  //  | +---+
  //  |  a  |
  //  +-----+
  test('a router cuts a part from the notch of a shape', async () => {
    const outline = [
      [0, 0],
      [1000, 0],
      [1000, 300],
      [300, 300],
      [300, 1000],
      [0, 1000],
    ];
    const job = cuttingJob([1000, 1000], [{ name: 'a', outline }, part('b', 690, 690)], {
      guillotine: false,
      spacing: 10,
    });
    expect((await packed(job, { effort: 8 })).figures).toMatchObject({ sheets: 1, bound: 1 });
  });

  test('the waste is gathered into one offcut, and the run then ends by itself', async () => {
    const job = cuttingJob(
      [2000, 1000],
      [part('a', 600, 700), part('b', 600, 300), part('c', 200, 500, { quantity: 2 })],
    );
    const { layout, ending } = await pack(job, { effort: 1000, threads: 1 });
    expect(offcutsOf(job, layout.sheets[0])).toMatchObject([{ width: 1200, height: 1000 }]);
    expect(ending).toBe('complete');
  });

  test('interchangeable parts are dealt so that equal sheets are equal patterns', async () => {
    const job = cuttingJob(
      [900, 400],
      [part('left', 300, 400, { quantity: 10 }), part('right', 300, 400, { quantity: 20 })],
    );
    expect(patternsOf(job, await packed(job)).map(({ count }) => count)).toEqual([10]);
  });
});

describe('runs', () => {
  test('an effort gives the same plan on any number of threads', async () => {
    const job = cuttingJob([100, 100], randomRectangles(40, 3, { least: 20, most: 70 }), { maxStages: 3 });
    expect(await packed(job, { effort: 5, threads: 2 })).toEqual(
      await packed(job, { effort: 5, threads: 1 }),
    );
  });

  test('a plan that the user supplies is improved on', async () => {
    const job = cuttingJob([2000, 1000], [part('a', 500, 500, { quantity: 2 })]);
    const sheet = sheetOf(job, [
      ['a', 300, 200],
      ['a', 1200, 400],
    ]);
    const start = layoutOf(job, [{ ...sheet, cuts: cutSequence(job, sheet) }]);
    expect(compareLayouts(job, await packed(job, { start }), start)).toBeLessThan(0);
  });

  test('a supplied plan at the bound is taken over, not searched for again', async () => {
    const job = cuttingJob([500, 500], PINWHEEL, { guillotine: false });
    const layout = await packed(job, { start: layoutOf(job, [sheetOf(job, PINWHEEL_ROWS)]), effort: 1 });
    expect(layout.figures).toMatchObject({ sheets: 1, optimal: true });
  });
});
