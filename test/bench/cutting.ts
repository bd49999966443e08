// Large cutting jobs against the clock: node test/bench/cutting.ts [SECONDS]
import { patternsOf } from '../../engine/model/cutting/patterns.ts';
import { parseJob } from '../../engine/model/parse.ts';
import { pack } from '../../engine/run/pack.ts';
import { Random } from '../../engine/search/toolkit/random.ts';

/** Cabinet parts in half millimetres, two in five with a locked grain, for a three-stage saw. */
function cabinetJob(sizes, quantity) {
  const random = new Random(sizes);
  const length = (least, most) => Math.round(2 * random.between(least, most)) / 2;
  const parts = Array.from({ length: sizes }, (_, index) => ({
    name: `part ${index + 1}`,
    width: length(200, 1400),
    height: length(80, 700),
    quantity,
    ...(random.below(5) < 2 && { rotations: [0, 180] }),
  }));
  const goal = { kind: 'sheets', stock: [{ name: 'board', width: 2800, height: 2070, cost: 1 }] };
  return parseJob({
    format: 'inlay-job/1',
    unit: 'mm',
    goal,
    guillotine: true,
    maxStages: 3,
    spacing: 3.2,
    margin: 10,
    parts,
  });
}

const time = Number(process.argv[2] ?? 2);
const rows = [];
for (const [sizes, quantity] of [
  [500, 1],
  [200, 25],
  [2000, 25],
]) {
  const job = cabinetJob(sizes, quantity);
  let first;
  const { layout, seconds } = await pack(job, {
    time,
    onLayout: ({ sheets }, at) => (first ??= { sheets: sheets.length, at }),
  });
  rows.push({
    parts: sizes * quantity,
    sizes,
    'first plan, s': Number(first.at.toFixed(2)),
    'its sheets': first.sheets,
    'last plan, s': Number(seconds.toFixed(2)),
    sheets: layout.sheets.length,
    bound: layout.figures.bound,
    'fill, %': Number(layout.figures.fill.toFixed(2)),
    patterns: patternsOf(job, layout).length,
  });
}
console.table(rows);
