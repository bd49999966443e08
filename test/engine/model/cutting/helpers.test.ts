import { describe, expect, test } from 'vitest';
import { verify } from '../../../../engine/check/verify.ts';
import {
  bandTotals,
  deductBanding,
  finishedSize,
  restoreBanding,
} from '../../../../engine/model/cutting/banding.ts';
import { cutSequence } from '../../../../engine/model/cutting/cut-sequence.ts';
import { materialGroups } from '../../../../engine/model/cutting/groups.ts';
import { offcutsOf } from '../../../../engine/model/cutting/offcuts.ts';
import { patternsOf } from '../../../../engine/model/cutting/patterns.ts';
import { cuttingJob, layoutOf, part, PINWHEEL, PINWHEEL_ROWS, sheetOf } from '../../../support/cutting.ts';

const faultsOfSawing = (job, sheet) =>
  verify(job, layoutOf(job, [{ ...sheet, cuts: cutSequence(job, sheet) }])).faults;

describe('the cut sequence', () => {
  test('rips first, then cross-cuts, and a trim past the last stage has no stage', () => {
    const job = cuttingJob([1000, 600], [part('a', 400, 300), part('b', 200, 250)], {
      spacing: 3.2,
      margin: 10,
      firstCut: 'y',
      maxStages: 2,
    });
    expect(
      cutSequence(
        job,
        sheetOf(job, [
          ['a', 10, 10],
          ['b', 413.2, 10],
        ]),
      ),
    ).toEqual([
      { axis: 'y', at: 310, from: 10, to: 990, stage: 1 },
      { axis: 'x', at: 410, from: 10, to: 310, stage: 2 },
      { axis: 'x', at: 613.2, from: 10, to: 310, stage: 2 },
      { axis: 'y', at: 260, from: 413.2, to: 613.2 },
    ]);
  });

  test('frees parts moved by hand, also across gaps between one and two kerfs', () => {
    const job = cuttingJob([1000, 600], [part('a', 200, 100, { quantity: 3 })], { spacing: 4 });
    expect(
      faultsOfSawing(
        job,
        sheetOf(job, [
          ['a', 1, 2],
          ['a', 206, 30],
          ['a', 798, 499],
        ]),
      ),
    ).toEqual([]);
  });

  test('does not exist for parts that interlock or leave the sheet', () => {
    const job = cuttingJob([500, 500], PINWHEEL);
    expect(cutSequence(job, sheetOf(job, PINWHEEL_ROWS))).toBeUndefined();
    expect(cutSequence(job, sheetOf(job, [['a', 201, 0]]))).toBeUndefined();
  });
});

describe('offcuts', () => {
  //  +-+.........
  //  |b|  offcut
  //  +-+
  //  |b|
  //  +-+--------+
  //  |    a     |
  //  +----------+
  const parts = [part('a', 2000, 200), part('b', 300, 400, { quantity: 2 })];
  const rows = [
    ['a', 0, 0],
    ['b', 0, 200],
    ['b', 0, 600],
  ];

  test('stay whole where a stage is to spare, and are sliced where none is', () => {
    const job = cuttingJob([2000, 1000], parts);
    expect(offcutsOf(job, sheetOf(job, rows))).toEqual([
      { x: 300, y: 200, width: 1700, height: 800, trim: [0, 0, 0, 0] },
    ]);
    expect(faultsOfSawing(job, sheetOf(job, rows))).toEqual([]);
    expect(offcutsOf({ ...job, maxStages: 2 }, sheetOf(job, rows))).toMatchObject([
      { height: 400 },
      { height: 400 },
    ]);
  });

  test('must reach the least size, either way round', () => {
    const count = (width, height) => {
      const job = cuttingJob([2000, 1000], parts, { minOffcut: { width, height } });
      return offcutsOf(job, sheetOf(job, rows)).length;
    };
    expect([count(800, 1700), count(801, 1700)]).toEqual([1, 0]);
  });

  test('of a routed sheet keep a kerf from the parts and from each other', () => {
    const job = cuttingJob([2000, 1000], [part('a', 500, 400)], { guillotine: false, spacing: 6 });
    expect(offcutsOf(job, sheetOf(job, [['a', 0, 0]]))).toEqual([
      { x: 506, y: 0, width: 1494, height: 1000, trim: [0, 0, 0, 0] },
      { x: 0, y: 406, width: 500, height: 594, trim: [0, 0, 0, 0] },
    ]);
  });
});

describe('a plan', () => {
  const oak = { material: 'oak', thickness: 18 };
  const job = cuttingJob(
    [100, 100],
    [
      part('a', 50, 100, { quantity: 3, ...oak }),
      part('b', 50, 100, { quantity: 2, ...oak }),
      part('c', 50, 50),
    ],
  );
  const sheets = [
    [
      ['a', 0, 0],
      ['b', 50, 0],
    ],
    [['c', 0, 0]],
    [
      ['b', 50, 0],
      ['a', 0, 0],
    ],
  ].map((rows) => sheetOf(job, rows));
  const layout = layoutOf(job, sheets, [{ part: 'a', quantity: 1, reason: '' }]);

  test('shows equal sheets once, whatever the order of their placements', () => {
    expect(patternsOf(job, layout)).toMatchObject([
      { count: 2, indices: [0, 2] },
      { count: 1, indices: [1] },
    ]);
  });

  test('has figures for each material and thickness', () => {
    expect(materialGroups(job, layout)).toMatchObject([
      { label: 'oak, 18 mm', sheets: [0, 2], placed: 4, unplaced: 1, cost: 2, fill: 100 },
      { label: 'Any material', sheets: [1], placed: 1, unplaced: 0, cost: 1, fill: 25 },
    ]);
  });
});

describe('edge banding', () => {
  const [thin, thick] = [
    { name: 'thin', thickness: 0.4 },
    { name: 'thick', thickness: 2 },
  ];
  const door = part('door', 715.5, 396.1, { quantity: 3, banding: { left: thin, right: thin, top: thick } });

  test('comes off the sawn size once, and goes back on exactly', () => {
    const sawn = deductBanding(deductBanding(door));
    expect(sawn).toMatchObject({ width: 714.7, height: 394.1 });
    expect(finishedSize(sawn)).toEqual({ width: 715.5, height: 396.1 });
    expect(restoreBanding(sawn)).toEqual(door);
  });

  test('is totalled along the finished edges', () => {
    expect(bandTotals(cuttingJob([2800, 2070], [deductBanding(door)]))).toEqual([
      { ...thin, length: 2376.6, edges: 6 },
      { ...thick, length: 2146.5, edges: 3 },
    ]);
  });

  test('that leaves nothing of a part is refused by name', () => {
    expect(() => deductBanding({ ...door, height: 2 })).toThrow(/"door"/);
  });
});
