import { ACROSS, stagesNeeded, stripsOf, type Axis } from '../../../model/cutting/strips.ts';
import type { Guillotine, PlacedItem } from '../../../problem/problem.ts';
import { firstAxes } from '../guillotine/container.ts';
import type { PoseTable } from './board.ts';

/**
 * A guillotine pattern without coordinates: its parts in sawing order, each with the stage of the cut that
 * separates it from the one before. Every piece is as small as its parts allow.
 *
 *   +---+-+          a  b  c  d
 *   | d | |   stages 1  2  3  1
 *   +-+-+-+
 *   | |c| |
 *   |a|b| |
 */
export interface CutList {
  readonly firstAxis: Axis;
  readonly poses: ArrayLike<number>;
  readonly stages: ArrayLike<number>;
}

/** Nothing if the parts cannot be cut apart within the rules. */
export function cutListOf(
  table: PoseTable,
  placed: readonly PlacedItem[],
  rules: Guillotine,
): CutList | undefined {
  const boxes = placed.map(({ item, pose: ofItem, x, y }) => {
    const pose = table.starts[item] + ofItem;
    return { left: x, bottom: y, right: x + table.widths[pose], top: y + table.heights[pose], pose };
  });
  const [{ firstAxis, needed }] = firstAxes(rules)
    .map((axis) => ({ firstAxis: axis, needed: stagesNeeded(boxes, axis, 0) }))
    .sort((a, b) => a.needed - b.needed || 0);
  if (needed === Infinity || needed > rules.maxStages) return undefined;
  const [poses, stages]: number[][] = [[], []];
  const list = (parts: typeof boxes, axis: Axis, stage: number, before: number): void => {
    if (parts.length === 1) {
      poses.push(parts[0].pose);
      stages.push(before);
      return;
    }
    for (const [index, strip] of stripsOf(parts, axis, 0).entries()) {
      list(strip.parts, ACROSS[axis], stage + 1, index === 0 ? before : stage);
    }
  };
  list(boxes, firstAxis, 1, 1);
  return { firstAxis, poses, stages };
}

interface Piece {
  readonly width: number;
  readonly height: number;
  readonly parts: readonly { pose: number; x: number; y: number }[];
}

/** Lays the pieces of every strip out longest first, which gathers the waste in one corner. */
export function placeCutList(table: PoseTable, { firstAxis, poses, stages }: CutList): PlacedItem[] {
  const pieceOf = (from: number, to: number): Piece => {
    const pose = poses[from];
    if (to - from === 1)
      return { width: table.widths[pose], height: table.heights[pose], parts: [{ pose, x: 0, y: 0 }] };
    let stage = Infinity;
    for (let at = from + 1; at < to; at++) stage = Math.min(stage, stages[at]);
    const pieces: Piece[] = [];
    for (let [start, at] = [from, from + 1]; at <= to; at++) {
      if (at === to || stages[at] === stage) pieces.push(pieceOf(start, (start = at)));
    }
    const onX = (firstAxis === 'x') === (stage % 2 === 1);
    const [along, across] = onX ? (['width', 'height'] as const) : (['height', 'width'] as const);
    pieces.sort((a, b) => b[across] - a[across] || b[along] - a[along]);
    let length = 0;
    for (const piece of pieces) {
      for (const part of piece.parts) part[onX ? 'x' : 'y'] += length;
      length += piece[along];
    }
    const size = onX
      ? { width: length, height: pieces[0].height }
      : { width: pieces[0].width, height: length };
    return { ...size, parts: pieces.flatMap(({ parts }) => parts) };
  };
  return poses.length === 0
    ? []
    : pieceOf(0, poses.length).parts.map(({ pose, x, y }) => table.placed(pose, x, y));
}
