import { barOffcutsOf, barPatternsOf } from '../../engine/model/cutting/bars.ts';
import { offcutsOf } from '../../engine/model/cutting/offcuts.ts';
import { patternsOf } from '../../engine/model/cutting/patterns.ts';
import { groupBy } from '../../engine/model/group-by.ts';
import { partsByName, type Job } from '../../engine/model/job.ts';
import type { Layout } from '../../engine/model/layout.ts';
import { stockSizeText, type StockSize } from './stock.ts';

export interface OffcutRow {
  readonly stock: string;
  /** As in "Sheet 3". */
  readonly source: string;
  readonly size: string;
  readonly count: number;
}

/** Equal offcuts of equal sheets or bars are one row. */
export function offcutRows(job: Job, layout: Layout): OffcutRow[] {
  const parts = partsByName(job);
  const rowsOf = (stock: string, source: string, times: number, offcuts: readonly StockSize[]): OffcutRow[] =>
    [...groupBy(offcuts, (offcut) => stockSizeText(offcut, job))].map(([size, equal]) => ({
      stock,
      source,
      size,
      count: times * equal.length,
    }));
  return [
    ...patternsOf(job, layout).flatMap(({ sheet, count, indices }) =>
      rowsOf(sheet.stock ?? '', `Sheet ${indices[0] + 1}`, count, offcutsOf(job, sheet, parts)),
    ),
    ...barPatternsOf(layout).flatMap(({ bar, count, indices }) =>
      rowsOf(bar.stock, `Bar ${indices[0] + 1}`, count, barOffcutsOf(job, bar, parts)),
    ),
  ];
}
