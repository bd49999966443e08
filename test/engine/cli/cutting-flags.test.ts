import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterAll, expect, it } from 'vitest';
import { addJobFlags, loadJob } from '../../../engine/cli/job-flags.ts';
import { describeLayout } from '../../../engine/cli/summary.ts';
import { alongGrain } from '../../../engine/model/cutting/along-grain.ts';
import { bandTotals, finishedSize } from '../../../engine/model/cutting/banding.ts';
import { cuttingJob, part } from '../../support/cutting.ts';

const folder = mkdtempSync(join(tmpdir(), 'inlay-cutting-flags-'));
afterAll(() => rmSync(folder, { recursive: true }));

const tape = { name: 'tape' };
const door = part('door', 700, 400, { material: 'Oak', banding: { top: tape } });
const stock = [
  { name: 'board', width: 2000, height: 1000 },
  { name: 'tube', length: 3000 },
];
const path = join(folder, 'job.json');
writeFileSync(path, JSON.stringify(cuttingJob(stock, [door, { name: 'leg', length: 720 }])));

async function flagged(line) {
  const command = addJobFlags(new Command().exitOverride().configureOutput({ writeErr: () => {} }));
  return (await loadJob([path], command.parse(line.split(' '), { from: 'user' }).opts())).job;
}

it('--bar replaces the bars and keeps the sheets, and --stock does the opposite', async () => {
  expect((await flagged('--bar 6m:10@31.50')).goal.stock).toEqual([
    stock[0],
    { name: '6000 mm', length: 6000, quantity: 10, cost: 31.5 },
  ]);
  expect((await flagged('--stock 2440x1220')).goal.stock).toMatchObject([stock[1], { width: 2440 }]);
});

it('oversize and overhang change what is cut, not the finished size', async () => {
  const job = await flagged('--oversize 2 --oversize oak=5 --overhang 30');
  expect(job.parts).toMatchObject([{ width: 705, height: 405 }, { length: 722 }]);
  expect(job.parts.map(finishedSize)).toEqual([
    { width: 700, height: 400 },
    { width: 720, height: 0 },
  ]);
  expect(bandTotals(job)).toEqual([{ name: 'tape', length: 730, edges: 1 }]);
});

it('the prices for labour and the preference enter the job', async () => {
  expect(await flagged('--prefer time --cut-cost 0,40 --pattern-cost 3')).toMatchObject({
    prefer: 'time',
    cutCost: 0.4,
    patternCost: 3,
  });
});

it.each([
  ['--bar 60x40', /--bar/],
  ['--oversize ash=2', /no part is of the material "ash"/],
  ['--cut-cost cheap', /must be a price/],
  ['--area --prefer time', /--prefer needs stock/],
])('%s is refused', async (line, message) => {
  await expect(flagged(line)).rejects.toThrow(message);
});

it('the summary counts bars, and says how far from the cheapest a plan can be', () => {
  const figures = { placed: 9, unplaced: 0, fill: 90, cost: 103, bound: 100 };
  expect(describeLayout(cuttingJob(stock, [door]), { sheets: [{}], bars: [{}, {}] }, figures)).toBe(
    '9 parts on 1 sheet and 2 bars, fill 90.00%, at most 3.0% over the cheapest',
  );
});

it('a part written across the grain is turned with its bands, to join a grain group', () => {
  expect(alongGrain({ ...door, rotations: [90, 270] })).toEqual({
    ...door,
    width: 400,
    height: 700,
    rotations: [0, 180],
    banding: { left: tape },
  });
});
