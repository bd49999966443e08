import { partsByName, type Job } from '../job.ts';
import type { Layout, Placement, Sheet } from '../layout.ts';

/** Sheets that are cut alike, into the same parts. */
export interface Pattern {
  /** The first of them. */
  readonly sheet: Sheet;
  readonly count: number;
  /** Into the layout's sheets, ascending. */
  readonly indices: readonly number[];
}

/** Equal sheets once, in order of first appearance. */
export function patternsOf(job: Job, layout: Layout): Pattern[] {
  const parts = partsByName(job);
  const lookOf = ({ part: name, x, y, rotation, mirror }: Placement): string => {
    const part = parts.get(name);
    const isSymmetric = part?.width !== undefined && !part.banding;
    return `${x} ${y} ${isSymmetric ? rotation % 180 : `${rotation}${mirror}`} ${name.length} ${name}`;
  };
  const alike = new Map<string, number[]>();
  for (const [index, { stock, width, height, placements }] of layout.sheets.entries()) {
    const key = JSON.stringify([stock, width, height]) + placements.map(lookOf).sort().join();
    if (!alike.get(key)?.push(index)) alike.set(key, [index]);
  }
  return [...alike.values()].map((indices) => ({
    sheet: layout.sheets[indices[0]],
    count: indices.length,
    indices,
  }));
}
