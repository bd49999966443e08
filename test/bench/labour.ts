// Work at the saw for generated cabinets, under each preference: node test/bench/labour.ts [SECONDS]
import { offcutsOf } from '../../engine/model/cutting/offcuts.ts';
import { parseJob } from '../../engine/model/parse.ts';
import { pack } from '../../engine/run/pack.ts';
import { cabinetJob } from '../support/cabinets.ts';

const time = Number(process.argv[2] ?? 5);
const rows = [];
for (const [index, cabinets] of [6, 12, 25, 60].entries()) {
  for (const prefer of ['board', 'time']) {
    const job = parseJob(cabinetJob(index + 1, cabinets, { prefer }));
    const { layout } = await pack(job, { time });
    const { placed, sheets, optimal, patterns, cuts, fenceMoves } = layout.figures;
    const areas = layout.sheets
      .flatMap((sheet) => offcutsOf(job, sheet))
      .map(({ width, height }) => (width * height) / 1e6);
    const largest = Number(Math.max(0, ...areas).toFixed(2));
    rows.push({
      cabinets,
      prefer,
      placed,
      sheets,
      optimal,
      patterns,
      cuts,
      fenceMoves,
      'largest offcut, m²': largest,
    });
  }
}
console.table(rows);
