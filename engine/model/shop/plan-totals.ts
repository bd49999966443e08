import { bandTotals, type BandTotal } from '../cutting/banding.ts';
import { boardKey, type Board } from '../cutting/groups.ts';
import { partsByName, type Job, type Stock } from '../job.ts';
import type { Layout } from '../layout.ts';
import { fromTicks, toTicks } from '../length.ts';

/** The sheets or bars of one stock that are cut into parts of one material. */
export interface StockUse extends Board {
  readonly kind: 'sheet' | 'bar';
  readonly stock: Stock;
  /** The sheets' or bars' numbers, from 1. */
  readonly numbers: number[];
}

/** What a plan takes. Lengths are in the job's unit. */
export interface PlanTotals {
  readonly stock: readonly StockUse[];
  /** For the parts that are placed. */
  readonly bands: readonly BandTotal[];
  readonly cuts: number;
  readonly cutLength: number;
}

export function planTotals(job: Job, layout: Layout): PlanTotals {
  const parts = partsByName(job);
  const stocks = new Map(job.goal.kind === 'sheets' ? job.goal.stock.map((one) => [one.name, one]) : []);
  const uses = new Map<string, StockUse>();
  const counts = new Map<string, number>();
  let [cuts, cutLength] = [0, 0];
  for (const [index, sheet] of layout.sheets.entries()) {
    for (const { part } of sheet.placements) counts.set(part, (counts.get(part) ?? 0) + 1);
    for (const { from, to } of sheet.cuts ?? [])
      [cuts, cutLength] = [cuts + 1, cutLength + toTicks(to - from)];
    const stock = stocks.get(sheet.stock ?? '');
    if (!stock) continue;
    const first = parts.get(sheet.placements.at(0)?.part ?? '');
    const board = {
      material: first?.material || stock.material,
      thickness: first?.thickness ?? stock.thickness,
    };
    const key = `${boardKey(board)}|${stock.name}`;
    if (!uses.get(key)?.numbers.push(index + 1))
      uses.set(key, { kind: 'sheet', stock, ...board, numbers: [index + 1] });
  }
  const placed = job.parts.map((part) => ({ ...part, quantity: counts.get(part.name) ?? 0 }));
  return {
    stock: [...uses.values()],
    bands: bandTotals({ ...job, parts: placed }),
    cuts,
    cutLength: fromTicks(cutLength),
  };
}
