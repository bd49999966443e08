// Time and memory to import a parts list. Each file is read in a process of its own, so that its peak is its own.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { importFiles } from '../../engine/formats/import-files.ts';
import { LIST_LIMITS } from '../../engine/formats/parts-list/limits.ts';
import { InputError } from '../../engine/model/input-error.ts';
import { parseJob } from '../../engine/model/parse.ts';
import { Random } from '../../engine/search/toolkit/random.ts';

const USUAL_ROWS = 500;

function listOf(count) {
  const random = new Random(1);
  const side = () => 50 + random.below(4000) / 2;
  const rows = Array.from({ length: count }, (_, index) => [
    `part ${index}`,
    side(),
    side(),
    1 + random.below(4),
    'Oak',
    18,
    'length',
  ]);
  return [['Name', 'Length (mm)', 'Width (mm)', 'Qty', 'Material', 'Thickness', 'Grain'], ...rows];
}

async function measure(name) {
  const start = performance.now();
  let outcome;
  try {
    outcome = `${parseJob((await importFiles([{ name, bytes: readFileSync(name) }])).job).parts.length} parts`;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    outcome = `refused: ${error.message.slice(name.length + 2, name.length + 60)}`;
  }
  const seconds = Number(((performance.now() - start) / 1000).toFixed(2));
  console.log(
    JSON.stringify({ outcome, seconds, 'peak MB': Math.round(process.resourceUsage().maxRSS / 1024) }),
  );
}

async function compare(counts) {
  const { default: writeXlsxFile } = await import('write-excel-file/node');
  const folder = mkdtempSync(join(tmpdir(), 'inlay-bench-'));
  const results = [];
  try {
    for (const rows of counts) {
      const list = listOf(rows);
      writeFileSync(join(folder, 'list.csv'), list.map((row) => row.join(',')).join('\n'));
      await writeXlsxFile(list).toFile(join(folder, 'list.xlsx'));
      for (const format of ['csv', 'xlsx']) {
        const path = join(folder, `list.${format}`);
        const figures = JSON.parse(
          execFileSync(process.execPath, [import.meta.filename, '--measure', path], { encoding: 'utf8' }),
        );
        results.push({ format, rows, 'file kB': Math.round(statSync(path).size / 1024), ...figures });
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  console.table(results);
}

const given = process.argv.slice(2);
if (given[0] === '--measure') await measure(given[1]);
else
  await compare(
    given.length > 0
      ? given.map(Number)
      : [USUAL_ROWS, 10 * USUAL_ROWS, LIST_LIMITS.worksheetRows - 1, LIST_LIMITS.rows - 1],
  );
