import type { Job } from '../job.ts';
import { toTicks } from '../length.ts';
import { BAR_HEIGHT } from './bars.ts';
import { barSawOf, sawOf } from './job-saw.ts';
import type { Saw } from './sawing.ts';
import { isBar, stockOf, stockSize } from './stock.ts';

/** In fence moves: what an offcut as large as the largest sheet or bar is worth, and what setting up a pattern takes. */
const PREFERENCES = {
  board: { sheet: 150, bar: 30, pattern: 3 },
  time: { sheet: 15, bar: 4, pattern: 8 },
} as const;

/** How sheets, or bars, are sawn and what their offcuts are worth. In ticks. */
export interface Station {
  readonly saw: Saw;
  readonly fullArea: number;
  readonly fullWorth: number;
}

/** What a job pays for, and what it prefers at equal cost. */
export interface Tariff {
  readonly sheets: Station;
  readonly bars: Station;
  readonly patternWork: number;
  readonly cutCost: number;
  readonly patternCost: number;
}

export function tariffOf(job: Job): Tariff {
  const { sheet, bar, pattern } = PREFERENCES[job.prefer ?? 'board'];
  const largest = (ofBars: boolean): number =>
    stockOf(job)
      .filter((stock) => isBar(stock) === ofBars)
      .map(stockSize)
      .reduce(
        (most, { width, height }) => Math.max(most, toTicks(width) * (toTicks(height) || BAR_HEIGHT)),
        1,
      );
  return {
    sheets: { saw: sawOf(job), fullArea: largest(false), fullWorth: sheet },
    bars: { saw: barSawOf(job), fullArea: largest(true), fullWorth: bar },
    patternWork: pattern,
    cutCost: job.cutCost ?? 0,
    patternCost: job.patternCost ?? 0,
  };
}
