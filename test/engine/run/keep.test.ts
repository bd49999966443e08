import { describe, expect, test } from 'vitest';
import { pack } from '../../../engine/run/pack.ts';
import { cuttingJob, layoutOf, part, sheetOf, WITH_GRAIN } from '../../support/cutting.ts';
import { cutSequence } from '../../../engine/model/cutting/cut-sequence.ts';

const jobWith = (parts, fields = {}) => cuttingJob([1000, 600], parts, { spacing: 4, ...fields });
const planOf = (job, ...sheets) =>
  layoutOf(
    job,
    sheets.map((rows) => sheetOf(job, rows)).map((sheet) => ({ ...sheet, cuts: cutSequence(job, sheet) })),
  );
const kept = async (job, start) => (await pack(job, { start, keep: true, effort: 1, threads: 1 })).layout;
const rowsOf = ({ sheets }) =>
  sheets.map(({ placements }) => placements.map(({ part, x, y }) => [part, x, y]));

describe('keeping a plan that is out of date', () => {
  const [side, shelf] = [part('side', 400, 600, WITH_GRAIN), part('shelf', 500, 200, WITH_GRAIN)];
  const rows = [
    ['side', 0, 0],
    ['shelf', 404, 0],
  ];
  const start = planOf(jobWith([side, shelf]), rows);

  //  +----+-------+
  //  |    |  new  |
  //  |side+-------+
  //  |    | shelf |
  //  +----+-------+
  test('new parts go in the waste first, then on new stock, and no optimum is claimed', async () => {
    const layout = await kept(jobWith([side, { ...shelf, quantity: 3 }]), start);
    expect(rowsOf(layout)).toEqual([[...rows, ['shelf', 404, 204]], [['shelf', 0, 0]]]);
    expect(layout.figures.optimal).toBeUndefined();
  });

  test('waste that would take a stage too many stays empty', async () => {
    expect(
      (await kept(jobWith([side, { ...shelf, quantity: 2 }], { maxStages: 1 }), start)).sheets,
    ).toHaveLength(2);
  });

  test('parts that are gone leave, and one that has outgrown its place moves', async () => {
    expect(rowsOf(await kept(jobWith([shelf]), start))).toEqual([[['shelf', 404, 0]]]);
    expect(rowsOf(await kept(jobWith([side, { ...shelf, width: 700 }]), start))).toEqual([
      [['side', 0, 0]],
      [['shelf', 0, 0]],
    ]);
  });

  test('the kept sheets count against the stock', async () => {
    const job = cuttingJob(
      [{ name: 'sheet', width: 1000, height: 600, quantity: 1 }],
      [{ ...side, quantity: 2 }, shelf],
      { spacing: 4 },
    );
    expect((await kept(job, start)).unplaced).toMatchObject([{ part: 'side', quantity: 1 }]);
  });

  test('bars are kept and filled up too', async () => {
    const job = cuttingJob([{ name: 'tube', length: 1000 }], [{ name: 'post', length: 300, quantity: 4 }], {
      spacing: 2,
    });
    const bars = [{ stock: 'tube', length: 1000, placements: [{ part: 'post', x: 0 }] }];
    const layout = await kept(job, { ...layoutOf(job, []), bars });
    expect(layout.bars.map(({ placements }) => placements.map(({ x }) => x))).toEqual([[0, 302, 604], [0]]);
  });

  test('it needs a plan', async () => {
    await expect(kept(jobWith([side]), undefined)).rejects.toThrow(/a layout to start from/);
  });
});
