import { describe, expect, test } from 'vitest';
import { verify } from '../../../../../engine/check/verify.ts';
import { barOffcutsOf } from '../../../../../engine/model/cutting/bars.ts';
import { offcutsOf } from '../../../../../engine/model/cutting/offcuts.ts';
import { jobIssues, parseJob } from '../../../../../engine/model/parse.ts';
import { compareLayouts } from '../../../../../engine/objective/layout-rank.ts';
import { compactLayout } from '../../../../../engine/search/toolkit/compact/compact-layout.ts';
import { cabinetJob } from '../../../../support/cabinets.ts';
import { cuttingJob, layoutOf, part, sheetOf, WITH_GRAIN } from '../../../../support/cutting.ts';
import { searchInThread } from '../../../../support/in-thread.ts';

async function planned(job, tasks = 6) {
  const { board, offers } = await searchInThread(job, tasks);
  return { ...offers.at(-1).layout, isProven: board.isAtBound };
}
const kindsOf = (job, layout) => verify(job, layout).faults.map(({ kind }) => kind);
const rod = (name, length, quantity = 1, fields = {}) => ({ name, length, quantity, ...fields });

describe('bars', () => {
  //  |trim| a |:| a |:| a |trim|   20 + 3 × 320 + 2 × 4 + 12 = 1000
  test('need a kerf between parts, and lose their own trim at each end', async () => {
    const job = (length) =>
      cuttingJob([{ name: 'tube', length: 1000, trim: [20, 0, 12, 0] }], [rod('a', length, 3)], {
        spacing: 4,
        margin: 99,
      });
    expect((await planned(job(320))).bars.map(({ placements }) => placements.map(({ x }) => x))).toEqual([
      [20, 344, 668],
    ]);
    expect(await planned(job(320.000001))).toMatchObject({
      figures: { bars: 2, cost: 2000 },
      isProven: true,
    });
  });

  test('are planned beside panels, in the cheapest mix of lengths, with their offcuts', async () => {
    const stock = [
      { name: 'board', width: 1000, height: 1000, cost: 20 },
      { name: 'long', length: 6000, cost: 10 },
      { name: 'short', length: 2500, cost: 5 },
    ];
    const job = cuttingJob(stock, [part('top', 900, 900), rod('leg', 2000, 4)]);
    const layout = await planned(job);
    expect(layout).toMatchObject({
      figures: { placed: 5, sheets: 1, bars: 2, cost: 35, partLength: 8000 },
      isProven: true,
    });
    expect(layout.bars.flatMap((bar) => barOffcutsOf(job, bar))).toEqual([
      { x: 2000, length: 500, trim: [0, 0, 0, 0] },
    ]);
  });

  test('that are too short, or missing, are given as the reason', async () => {
    const reason = async (stock) =>
      (
        await planned(
          cuttingJob([{ name: 'board', width: 9, height: 9 }, ...stock], [part('a', 5, 5), rod('b', 700)]),
          0,
        )
      ).unplaced[0].reason;
    expect(await reason([{ name: 'tube', length: 600 }])).toBe(
      '700 mm is too long for the stock; the longest bar is 600 mm',
    );
    expect(await reason([])).toBe('there are no bars in stock');
  });

  test('are verified', () => {
    const job = cuttingJob([{ name: 'tube', length: 100, quantity: 1 }], [rod('a', 40, 2)], {
      spacing: 2,
      margin: 5,
    });
    const faults = (...bars) =>
      kindsOf(job, {
        ...layoutOf(job, []),
        bars: bars.map((xs) => ({
          stock: 'tube',
          length: 100,
          placements: xs.map((x) => ({ part: 'a', x })),
        })),
      });
    expect([faults([5, 55]), faults([5, 46]), faults([4, 55]), faults([5, 56]), faults([5], [5])]).toEqual([
      [],
      ['overlap'],
      ['outside'],
      ['outside'],
      ['count'],
    ]);
  });
});

describe('defects', () => {
  const flawed = (defects, parts) =>
    cuttingJob([{ name: 'sheet', width: 1000, height: 400, cost: 1, defects }], parts, { spacing: 4 });

  //  |  b  |x|   a   |
  test('are avoided by ordering the parts and moving the waste', async () => {
    const job = flawed(
      [[301, 100, 90, 10]],
      [part('a', 600, 400, WITH_GRAIN), part('b', 300, 400, WITH_GRAIN)],
    );
    expect((await planned(job)).sheets).toMatchObject([
      {
        placements: [
          { part: 'b', x: 0 },
          { part: 'a', x: 391 },
        ],
      },
    ]);
  });

  test('may lie in a kerf', async () => {
    expect(
      (await planned(flawed([[499, 0, 2, 400]], [part('a', 498, 400, { quantity: 2 })]))).sheets,
    ).toHaveLength(1);
  });

  test('are a fault under a part, a reason for a misfit, and stay with an offcut', async () => {
    const job = flawed([[700, 100, 10, 10]], [part('a', 200, 400), part('b', 800, 400)]);
    expect(kindsOf(job, layoutOf(job, [sheetOf(job, [['a', 600, 0]])]))).toContain('defect');
    expect((await planned(job, 0)).unplaced[0].reason).toMatch(/between the defects of "sheet"/);
    expect(offcutsOf(job, sheetOf(job, [['a', 0, 0]]))).toMatchObject([
      { x: 204, defects: [[496, 100, 10, 10]] },
    ]);
  });
});

describe('grain groups', () => {
  const fronts = [140, 280, 200].map((width, index) =>
    part(`front ${index}`, width, 500, { grainGroup: 'chest' }),
  );

  test.each([{}, { maxStages: 2 }, { maxStages: 3, firstCut: 'y' }, { guillotine: false }])(
    'lie in order, a kerf apart, under %j',
    async (rules) => {
      const { sheets } = await planned(
        cuttingJob([1300, 1100], [part('side', 600, 500, { quantity: 3 }), ...fronts], {
          spacing: 3,
          ...rules,
        }),
        3,
      );
      const placed = sheets
        .flatMap(({ placements }) => placements)
        .filter(({ part }) => part.startsWith('front'));
      expect(placed.map(({ x, y }) => [x - placed[0].x, y - placed[0].y])).toEqual([
        [0, 0],
        [143, 0],
        [426, 0],
      ]);
      expect(sheets).toHaveLength(1);
    },
  );

  test('are placed whole or not at all', async () => {
    const job = cuttingJob([600, 600], [part('side', 100, 100), ...fronts], { guillotine: false });
    expect((await planned(job, 0)).unplaced.map(({ part }) => part)).toEqual(fronts.map(({ name }) => name));
    expect(
      kindsOf(
        job,
        layoutOf(job, [
          sheetOf(job, [
            ['front 0', 0, 0],
            ['front 1', 140, 0],
          ]),
        ]),
      ),
    ).toContain('grain');
  });

  test('refuse a quantity at its field', () => {
    const job = cuttingJob([900, 900], fronts);
    expect(jobIssues({ ...job, parts: [{ ...fronts[0], quantity: 2 }] })).toMatchObject([
      { path: ['parts', 0, 'quantity'] },
    ]);
  });
});

describe('materials', () => {
  const sheet = { width: 700, height: 600, quantity: 1 };
  const hdf = { name: 'HDF', ...sheet, material: 'HDF', thickness: 3, cost: 5 };
  const oak = { name: 'Oak', ...sheet, material: 'Oak', thickness: 19, cost: 50 };
  const sides = [part('side', 700, 560, { quantity: 2 })];

  test('parts that name none keep to one, which is named, and a cheaper spread is not ruled out', async () => {
    const job = cuttingJob([hdf, { ...oak, quantity: 2 }], sides, { guillotine: false });
    const layout = await planned(job);
    expect(layout).toMatchObject({
      sheets: [{ stock: 'Oak' }, { stock: 'Oak' }],
      notes: ['Parts that name no material are all cut from Oak, 19 mm.'],
      isProven: false,
    });
    const spread = layoutOf(
      job,
      ['HDF', 'Oak'].map((stock) => ({ ...sheetOf(job, [['side', 0, 0]]), stock })),
    );
    expect(verify(job, spread).valid).toBe(true);
    expect(compareLayouts(job, layout, spread)).toBeLessThan(0);
  });

  test('rather than spread, they are left out with the reason', async () => {
    expect((await planned(cuttingJob([hdf, oak], sides))).unplaced).toMatchObject([
      { quantity: 1, reason: expect.stringMatching(/all cut from HDF, 3 mm, and the stock .* ran out/) },
    ]);
  });

  test('letter case and outer spaces do not matter', async () => {
    const job = cuttingJob(
      [oak],
      [part('a', 300, 600, { material: 'oak ' }), part('b', 300, 600, { material: 'OAK' })],
    );
    expect((await planned(job, 0)).figures).toMatchObject({ sheets: 1, unplaced: 0 });
  });
});

describe('labour', () => {
  test('most cuts of a set of cabinets need no fence move', async () => {
    const { figures } = await planned(parseJob(cabinetJob(1, 6)), 12);
    expect(figures.fenceMoves).toBeLessThan(0.55 * figures.cuts);
  });

  test('a dear pattern is worth a further sheet', async () => {
    // Five sheets of a + b are one pattern; four sheets take at least two.
    const parts = [
      part('a', 500, 100, { quantity: 5, ...WITH_GRAIN }),
      part('b', 250, 100, { quantity: 5, ...WITH_GRAIN }),
    ];
    const figures = async (patternCost) =>
      (await planned(cuttingJob([1000, 100], parts, { patternCost }), 20)).figures;
    expect(await figures(0.1)).toMatchObject({ sheets: 4 });
    expect(await figures(10)).toMatchObject({ sheets: 5, patterns: 1, cost: 15, labourCost: 10 });
  });

  test('of two equal plans, the one in which no size rests on the kerf is better', () => {
    //  |a|:|a|  fills the strip of c exactly; beside d it leaves some waste.
    const parts = [part('a', 100, 148, { quantity: 2 }), part('c', 200, 300), part('d', 200, 310)];
    const job = cuttingJob([310, 620], parts, { spacing: 4, firstCut: 'y' });
    const plan = (y) =>
      layoutOf(job, [
        sheetOf(job, [
          ['c', 0, 0],
          ['d', 0, 304],
          ['a', 204, y],
          ['a', 204, y + 152],
        ]),
      ]);
    expect(compareLayouts(job, plan(304), plan(0))).toBeLessThan(0);
  });
});

test('compaction keeps the bars, and refuses defects by name', async () => {
  const stock = (defects) => [
    { name: 'board', width: 90, height: 90, defects },
    { name: 'tube', length: 90 },
  ];
  const job = (defects) =>
    cuttingJob(stock(defects), [part('a', 20, 20), rod('b', 30)], { guillotine: false });
  const layout = await planned(job([[0, 0, 5, 5]]), 0);
  expect(compactLayout(job(undefined), layout).bars).toHaveLength(1);
  expect(() => compactLayout(job([[0, 0, 5, 5]]), layout)).toThrow(/cannot keep .* defects/);
});
