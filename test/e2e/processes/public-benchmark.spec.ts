import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';

const BENCHMARK = fileURLToPath(new URL('../../bench/public.ts', import.meta.url));

/** Made-up instances, under the public files' names and in their formats. */
const CHECKOUT = {
  'RPP/Instance/gsrc.b10a24.txt': '3\r\n2 3\r\n4 3\r\n2 3',
  'RPP/ReadMe.md':
    '## gsrc.b10a24.txt\n| Rank | Author | Obj |\n| - | - | - |\n| 0 | a | 25 |\n| 1 | b | 30 |\n',
  'data/C1_1_items.csv': 'ID,WIDTH,HEIGHT\n0,4,2\n1,4,3\n',
  'data/C1_1_bins.csv': 'ID,WIDTH,HEIGHT\n0,4,5\n',
  'data/gcut1d.txt_items.csv': 'ID,WIDTH,HEIGHT,COPIES\n0,5,10,6\n',
  'data/gcut1d.txt_bins.csv': 'ID,WIDTH,HEIGHT,COST\n0,10,10,100\n1,15,10,120\n',
  'G2CSP/A/A2': '***Title 2***\nNumber of items (i)\n1\n10\t10\n1\n5\t5\t9\n',
  'Hard28_BPP1.txt': '3\n10\n6\n4\n6\n',
  'Instance/polygon_area_etc_input_1.txt': 'Polygon:\n(5.0,5.0)(7,5)(7,6)(6,6)(6,7)(5,7)\n',
  'testcase/n100.hardblocks':
    'NumTerminals : 1\n\nsb0 hardrectilinear 4 (0, 0) (0, 10) (10, 10) (10, 0)\np1 terminal\n',
  'testcase/n100.nets': 'NumNets : 1\nNetDegree : 2\np1\nsb0\n',
  'testcase/n100.pl': 'p1\t20\t10\n',
};

function run(files, ...flags) {
  for (const [name, content] of Object.entries(files)) {
    const path = test.info().outputPath('checkout', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
  return spawnSync(process.execPath, [BENCHMARK, test.info().outputPath('checkout'), ...flags], {
    encoding: 'utf8',
  });
}

test('the public benchmark converts and scores what it finds in a checkout', () => {
  const suites = ['area', 'strip', 'batches', 'mixed-stock', 'furniture', 'bars', 'blocks', 'wires'];
  const { status, stdout, stderr } = run(CHECKOUT, '--effort', '1', '--suite', ...suites);
  expect(status, stderr).toBe(0);
  const rows = [
    'n10 | 3 | 100 | 96',
    'c1-1 | 2 | 100',
    'gcut01 | 6 | 3',
    'gcut01-o | 6 | 240',
    'a02 | 9 | 3',
  ];
  // The pad is scaled to (10, 5), five from the middle of the block.
  for (const row of [...rows, 'hard28-bpp1 | 3 | 2', 'wafer1 | 1 | 75', 'n100 | 1 | 5'])
    expect(stdout).toContain(`| ${row} |`);
});

test('it writes the jobs instead, if asked', () => {
  expect(run(CHECKOUT, '--jobs', test.info().outputPath('jobs')).status).toBe(0);
  const { parts } = JSON.parse(readFileSync(test.info().outputPath('jobs/wires-soft/n100.json'), 'utf8'));
  expect(parts).toEqual([{ name: 'sb0', area: 100, aspect: [0.333333, 3] }]);
});

test('it names the repository of a suite that is missing, and a file that is cut short', () => {
  expect(run({ 'README.md': '' }, '--suite', 'strip').stderr).toContain('fontanf/packingsolver');
  expect(run({ 'rp.b100a1.txt': '3\n1 1\n' }).stderr).toMatch(
    /rp\.b100a1\.txt: it announces 3 items, and has 1/,
  );
});
