/*
 * Time and peak memory of the whole `inlay pack` command with bl and bf. Build first.
 *
 *   node test/bench/blocks.ts            generated jobs
 *   node test/bench/blocks.ts JOB...     these job files
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { randomBlocks } from './random-blocks.ts';

const ROOT = join(import.meta.dirname, '../..');
const COMMAND = join(ROOT, JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).bin.inlay);
const REPORT_MEMORY = `data:text/javascript,process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`;
const GENERATED = [
  [27, 64],
  [27, 512],
  [1000, 1],
  [10_000, 1],
];

/** A square strip without rotation, as in Hu's experiments. */
function writeJob(folder, shapes, quantity) {
  const parts = randomBlocks(shapes, 1, { quantity, rotations: [0] });
  const area = parts
    .flatMap(({ rects }) => rects)
    .reduce((sum, [, , width, height]) => sum + width * height, 0);
  const goal = { kind: 'strip', width: Math.ceil(Math.sqrt(area * quantity)) };
  const file = join(folder, `${shapes}-shapes-x${quantity}.json`);
  writeFileSync(file, JSON.stringify({ format: 'inlay-job/1', unit: 'none', goal, parts }));
  return file;
}

function measure(job, method, out) {
  const began = performance.now();
  const call = ['--import', REPORT_MEMORY, COMMAND, 'pack', job, '--method', method, '--out', out];
  const { status, stderr } = spawnSync(process.execPath, call, { encoding: 'utf8' });
  const seconds = (performance.now() - began) / 1000;
  if (status !== 0) throw new Error(stderr);
  const megabytes = Math.max(...[...stderr.matchAll(/peak (\d+)/g)].map(([, size]) => Number(size))) / 1024;
  const { placed, fill } = JSON.parse(readFileSync(out, 'utf8')).figures;
  return [basename(job), method, placed, fill.toFixed(2), seconds.toFixed(2), megabytes.toFixed(0)];
}

const folder = mkdtempSync(join(tmpdir(), 'inlay-bench-'));
try {
  const given = process.argv.slice(2);
  const jobs =
    given.length > 0 ? given : GENERATED.map(([shapes, quantity]) => writeJob(folder, shapes, quantity));
  console.log(['job', 'method', 'blocks', 'fill %', 'seconds', 'peak MB'].join('\t'));
  for (const job of jobs) {
    for (const method of ['bl', 'bf'])
      console.log(measure(job, method, join(folder, 'layout.json')).join('\t'));
  }
} finally {
  rmSync(folder, { recursive: true });
}
