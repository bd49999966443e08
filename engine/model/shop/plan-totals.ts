import { bandTotals, type BandTotal } from '../cutting/banding.ts';
import { barCuts, barPatternsOf } from '../cutting/bars.ts';
import { boardKey, type Board } from '../cutting/groups.ts';
import { patternsOf } from '../cutting/patterns.ts';
import { stockOf } from '../cutting/stock.ts';
import { outlineLoops } from '../drawing/outline-loops.ts';
import { partsByName, type Job, type Part, type Stock } from '../job.ts';
import type { Bar, Layout, Sheet } from '../layout.ts';
import { fromTicks, toTicks } from '../length.ts';
import { shapeOf } from '../shape.ts';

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
  /** Of sheets and bars, without the trimming. A router makes one cut round each part. */
  readonly cuts: number;
  /** Of the sheets' cuts. */
  readonly cutLength: number;
}

type Parts = ReadonlyMap<string, Part>;

/** What a sheet or bar is made of: what its parts ask for, or else what its stock is. */
export function boardCut(part: Part | undefined, stock: Stock | undefined): Board {
  return { material: part?.material || stock?.material, thickness: part?.thickness ?? stock?.thickness };
}

function stockUses(
  job: Job,
  kind: StockUse['kind'],
  used: readonly (Sheet | Bar)[],
  parts: Parts,
): StockUse[] {
  const stocks = new Map(stockOf(job).map((stock) => [stock.name, stock]));
  const uses = new Map<string, StockUse>();
  for (const [index, { stock: name = '', placements }] of used.entries()) {
    const stock = stocks.get(name);
    if (!stock) continue;
    const board = boardCut(parts.get(placements.at(0)?.part ?? ''), stock);
    const key = `${boardKey(board)}|${name}`;
    if (!uses.get(key)?.numbers.push(index + 1))
      uses.set(key, { kind, stock, ...board, numbers: [index + 1] });
  }
  return [...uses.values()];
}

/** In ticks. */
function perimeterOf(part: Part): number {
  const sides = outlineLoops(shapeOf(part).boxes).flatMap((loop) =>
    loop.map(([x, y], index) => {
      const [nextX, nextY] = loop[(index + 1) % loop.length];
      return Math.abs(nextX - x) + Math.abs(nextY - y);
    }),
  );
  return sides.reduce((sum, side) => sum + side, 0);
}

/** The length of each cut, in ticks. */
function cutLengths({ cuts, placements }: Sheet, job: Job, parts: Parts): number[] {
  if (job.guillotine) return (cuts ?? []).map(({ from, to }) => toTicks(to) - toTicks(from));
  return placements.flatMap(({ part }) => parts.get(part) ?? []).map(perimeterOf);
}

export function planTotals(job: Job, layout: Layout): PlanTotals {
  const { sheets, bars = [] } = layout;
  const parts = partsByName(job);
  const counts = new Map<string, number>();
  for (const { placements } of [...sheets, ...bars])
    for (const { part } of placements) counts.set(part, (counts.get(part) ?? 0) + 1);
  const placed = job.parts.map((part) => ({ ...part, quantity: counts.get(part.name) ?? 0 }));
  const lengths = sheets.flatMap((sheet) => cutLengths(sheet, job, parts));
  return {
    stock: [...stockUses(job, 'sheet', sheets, parts), ...stockUses(job, 'bar', bars, parts)],
    bands: bandTotals({ ...job, parts: placed }),
    cuts: bars.reduce((sum, bar) => sum + barCuts(job, bar, parts).length, lengths.length),
    cutLength: fromTicks(lengths.reduce((sum, length) => sum + length, 0)),
  };
}

export function patternCount(job: Job, layout: Layout): number {
  return patternsOf(job, layout).length + barPatternsOf(layout).length;
}
