import type { CutStep } from '../../check/cut-steps.ts';
import type { PlacedPart } from '../../check/placed-parts.ts';
import { boxArea, totalArea, type Box, type Point } from '../../model/box.ts';
import type { Region } from '../../model/constraints/regions.ts';
import { boardLabel, type Board } from '../../model/cutting/groups.ts';
import type { Job, Stock } from '../../model/job.ts';
import type { Unplaced } from '../../model/layout.ts';
import { fromTicks } from '../../model/length.ts';
import { showBoard, showLength, showSize, withUnit, type Display } from '../../model/shop/shown-length.ts';
import { joined } from '../../model/shop/text-direction.ts';
import { describeRuns } from '../number-runs.ts';

/** Everything that is drawn or listed for one pattern, in ticks. A bar is given a height, to be drawn at. */
export interface PatternView {
  readonly kind: 'sheet' | 'bar';
  readonly stock?: Stock;
  readonly board: Board;
  /** Of the sheets or bars that are cut alike, in the layout. */
  readonly indices: readonly number[];
  /** For example `Sheets 1–3: cut 3 alike`, or the job's name where there is only a container. */
  readonly title: string;
  /** The material, stock and size. */
  readonly subtitle: string;
  readonly box: Box;
  readonly outline: readonly Point[];
  /** What the margin or trim leaves, where there is one. */
  readonly trimmed?: Box;
  /** Holds the sheet and whatever lies outside it, such as pads and fixed parts. */
  readonly extent: Box;
  readonly placed: readonly PlacedPart[];
  readonly steps: readonly CutStep[];
  readonly offcuts: readonly Box[];
  readonly defects: readonly Box[];
  readonly grainGroups: readonly { readonly name: string; readonly box: Box }[];
  readonly blockages: readonly Box[];
  readonly regions: readonly (Pick<Region, 'name' | 'kind'> & { readonly boxes: readonly Box[] })[];
  readonly pads: readonly { readonly name: string; readonly at: Point }[];
}

export const KIND_WORDS = { sheet: 'Sheet', bar: 'Bar' } as const;

/** On a bar, only the length. */
export function boxSize(
  { left, bottom, right, top }: Box,
  display: Display,
  kind: PatternView['kind'],
): string {
  const [width, height] = [fromTicks(right - left), fromTicks(top - bottom)];
  return kind === 'bar' ? showLength(width, display) : showSize(width, height, display);
}

/** A stock's name, unless it only repeats the material or the size that stand beside it. */
export function ownName({ name }: Stock, board: Board, size: string, { unit }: Job): string | false {
  return !name.includes(size) && name !== board.material && name !== boardLabel(board, unit) && name;
}

export function captionsOf(
  job: Job,
  { kind, stock, board, indices, box }: Pick<PatternView, 'kind' | 'stock' | 'board' | 'indices' | 'box'>,
): Pick<PatternView, 'title' | 'subtitle'> {
  const size = boxSize(box, job, kind);
  if (job.goal.kind !== 'sheets') return { title: job.name || 'Layout', subtitle: withUnit(size, job) };
  const numbers = describeRuns(indices.map((index) => index + 1));
  const word = KIND_WORDS[kind];
  return {
    title: indices.length === 1 ? `${word} ${numbers}` : `${word}s ${numbers}: cut ${indices.length} alike`,
    subtitle: joined([
      showBoard(board, job),
      stock && ownName(stock, board, size, job),
      withUnit(size, job),
      stock?.offcut && 'offcut',
    ]),
  };
}

export function captionOf({ title, subtitle }: PatternView): string {
  return joined([title, subtitle]);
}

export function unplacedLine({ part, quantity, reason }: Unplaced): string {
  return `Not placed: ${quantity} × ${joined([part, reason], ': ')}`;
}

/** The pieces in the order in which they leave the saw, each with the number of the cut that frees it. */
export function sawingOrder(
  placed: readonly PlacedPart[],
  steps: readonly CutStep[],
): { piece: PlacedPart; cut?: number }[] {
  const cuts = new Map(steps.flatMap(({ frees, number }) => frees.map((piece) => [piece, number] as const)));
  return placed.map((piece) => ({ piece, cut: cuts.get(piece) })).sort((a, b) => (a.cut ?? 0) - (b.cut ?? 0));
}

/** The share of these sheets, or of these bars, that goes into parts. */
export function usedPercent(views: readonly PatternView[]): number {
  let [used, whole] = [0, 0];
  for (const { placed, box, indices } of views) {
    used += indices.length * totalArea(placed.flatMap(({ boxes }) => boxes));
    whole += indices.length * boxArea(box);
  }
  return whole > 0 ? (100 * used) / whole : 0;
}
