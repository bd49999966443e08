import { partsByName, type Job, type Part } from '../job.ts';
import type { Bar, Layout } from '../layout.ts';
import { convertLength, fromTicks, toTicks } from '../length.ts';
import { minOffcutOf } from './job-saw.ts';
import { stockNamed, trimOf, type Trim } from './stock.ts';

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

/** The job's own, or else 300 mm, or as long as the least offcut of a sheet. */
export function minBarOffcutOf(job: Job): number {
  const { minBarOffcut, unit } = job;
  if (minBarOffcut) return minBarOffcut;
  return unit === 'mm' || unit === 'cm' || unit === 'm'
    ? convertLength(300, 'mm', unit)
    : minOffcutOf(job).width;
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

/** Where each kerf starts, and the stretches that are left between the trims, in ticks. */
function sawBar(job: Job, bar: Bar, parts?: Parts): { cuts: number[]; waste: [number, number][] } {
  const [left, , right] = trimOf(job, stockNamed(job, bar.stock));
  const [kerf, end] = [toTicks(job.spacing), toTicks(bar.length) - toTicks(right)];
  const cuts: number[] = [];
  const waste: [number, number][] = [];
  let edge = toTicks(left);
  for (const piece of barPieces(job, bar, parts)) {
    const [low, high] = [toTicks(piece.x), toTicks(piece.x) + toTicks(piece.length)];
    if (low > edge) {
      cuts.push(low - kerf);
      waste.push([edge, low - kerf]);
    }
    if (high < end) cuts.push(high);
    edge = high + kerf;
  }
  return { cuts, waste: [...waste, [edge, end]] };
}

/** Where each kerf starts, from the left. As on a sheet, the trimming cuts are not listed. */
export function barCuts(job: Job, bar: Bar, parts?: Parts): number[] {
  return sawBar(job, bar, parts).cuts.map(fromTicks);
}

/** The remnants worth keeping, longest first. */
export function barOffcutsOf(job: Job, bar: Bar, parts?: Parts): BarOffcut[] {
  const least = toTicks(minBarOffcutOf(job));
  return sawBar(job, bar, parts)
    .waste.filter(([low, high]) => high - low >= least)
    .map(([low, high]): BarOffcut => ({
      x: fromTicks(low),
      length: fromTicks(high - low),
      trim: [0, 0, 0, 0],
    }))
    .sort((a, b) => b.length - a.length);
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
