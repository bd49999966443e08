import { boxAt, type Box } from '../box.ts';
import { partsByName, type Job, type Part } from '../job.ts';
import type { Bar, Layout } from '../layout.ts';
import { fromTicks, toTicks } from '../length.ts';
import { barSawOf } from './job-saw.ts';
import { bestSawing, type Sawing } from './sawing.ts';
import { stockNamed, trimOf, type Trim } from './stock.ts';

export { minBarOffcutOf } from './job-saw.ts';

/** A part where it lies on its bar, in the job's unit. */
export interface BarPiece {
  readonly part: Part;
  readonly x: number;
  readonly length: number;
}

export interface BarOffcut {
  readonly x: number;
  readonly length: number;
  /** For the stock that it becomes. It lies within the bar's trim, so both ends are sawn. */
  readonly trim: Trim;
}

/** Bars that are cut alike, into the same parts. */
export interface BarPattern {
  /** The first of them. */
  readonly bar: Bar;
  readonly count: number;
  /** Into the layout's bars, ascending. */
  readonly indices: readonly number[];
}

type Parts = ReadonlyMap<string, Part>;

/** Where sawing and ranking treat a bar as a sheet, it is this many ticks high. */
export const BAR_HEIGHT = 1;

/** What the trim leaves of a bar, in ticks. */
export function usableBar(job: Job, { stock, length }: Pick<Bar, 'stock' | 'length'>): Box {
  const [left, , right] = trimOf(job, stockNamed(job, stock));
  return { left: toTicks(left), bottom: 0, right: toTicks(length) - toTicks(right), top: BAR_HEIGHT };
}

/** In sawing order. Pass `parts` when going through many bars. */
export function barPieces(job: Job, bar: Bar, parts: Parts = partsByName(job)): BarPiece[] {
  return bar.placements
    .flatMap(({ part: name, x }) => {
      const part = parts.get(name);
      return part?.length ? [{ part, x, length: part.length }] : [];
    })
    .sort((a, b) => a.x - b.x);
}

/** The same, in ticks. */
export function barBoxes(job: Job, bar: Bar, parts?: Parts): Box[] {
  return barPieces(job, bar, parts).map(({ x, length }) => boxAt(toTicks(x), 0, toTicks(length), BAR_HEIGHT));
}

function sawBar(job: Job, bar: Bar, parts?: Parts): Sawing | undefined {
  return bestSawing(usableBar(job, bar), barBoxes(job, bar, parts), barSawOf(job));
}

/** Where each kerf starts, from the left. As on a sheet, the trimming cuts are not listed. */
export function barCuts(job: Job, bar: Bar, parts?: Parts): number[] {
  return sawBar(job, bar, parts)?.cuts.map(({ at }) => fromTicks(at)) ?? [];
}

/** The remnants worth keeping, longest first. */
export function barOffcutsOf(job: Job, bar: Bar, parts?: Parts): BarOffcut[] {
  return (sawBar(job, bar, parts)?.offcuts ?? []).map(({ left, right }) => ({
    x: fromTicks(left),
    length: fromTicks(right - left),
    trim: [0, 0, 0, 0],
  }));
}

/** Equal bars once, in order of first appearance. */
export function barPatternsOf({ bars = [] }: Layout): BarPattern[] {
  const alike = new Map<string, number[]>();
  for (const [index, { stock, placements }] of bars.entries()) {
    const key = JSON.stringify([
      stock,
      placements.toSorted((a, b) => a.x - b.x).map(({ part, x }) => [part, x]),
    ]);
    if (!alike.get(key)?.push(index)) alike.set(key, [index]);
  }
  return [...alike.values()].map((indices) => ({ bar: bars[indices[0]], count: indices.length, indices }));
}
