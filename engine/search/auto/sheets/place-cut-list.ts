import { boxAt, boxesOverlap, type Box } from '../../../model/box.ts';
import { clearSpot } from '../../../problem/bins.ts';
import type { Bin, PlacedItem } from '../../../problem/problem.ts';
import type { PoseTable } from './board.ts';
import type { CutList } from './cut-list.ts';

/**
 * How the pieces of a run are sorted. The deepest first gathers the waste in one corner; the longest first brings
 * equal fence settings together; `longestWithin` does the one with first-stage strips and the other within them.
 */
export type Order = 'deepest' | 'longest' | 'longestWithin';

/** A part, or a run of pieces along one axis. */
interface Piece {
  readonly width: number;
  readonly height: number;
  readonly pose: number;
  readonly onX: boolean;
  readonly pieces: readonly Piece[];
}

/** How many pieces are tried in the search for a way around the defects. */
const MAX_TRIES = 200;

function treeOf(table: PoseTable, { firstAxis, poses, stages }: CutList, order: Order): Piece {
  const pieceOf = (from: number, to: number): Piece => {
    const pose = poses[from];
    if (to - from === 1)
      return { width: table.widths[pose], height: table.heights[pose], pose, onX: true, pieces: [] };
    let stage = Infinity;
    for (let at = from + 1; at < to; at++) stage = Math.min(stage, stages[at]);
    const pieces: Piece[] = [];
    for (let [start, at] = [from, from + 1]; at <= to; at++) {
      if (at === to || stages[at] === stage) pieces.push(pieceOf(start, (start = at)));
    }
    const onX = (firstAxis === 'x') === (stage % 2 === 1);
    const [along, across] = onX ? (['width', 'height'] as const) : (['height', 'width'] as const);
    const isByDepth = order === 'deepest' || (order === 'longestWithin' && to - from === poses.length);
    const [first, second] = isByDepth ? [across, along] : [along, across];
    pieces.sort((a, b) => b[first] - a[first] || b[second] - a[second] || a.pose - b.pose);
    const length = pieces.reduce((sum, piece) => sum + piece[along], 0);
    const depth = pieces.reduce((most, piece) => Math.max(most, piece[across]), 0);
    return { width: onX ? length : depth, height: onX ? depth : length, pose: -1, onX, pieces };
  };
  return pieceOf(0, poses.length);
}

function lay(
  table: PoseTable,
  { pose, onX, pieces }: Piece,
  left: number,
  bottom: number,
  placed: PlacedItem[],
): void {
  if (pose >= 0) placed.push(table.placed(pose, left, bottom));
  let [x, y] = [left, bottom];
  for (const piece of pieces) {
    lay(table, piece, x, y, placed);
    if (onX) x += piece.width;
    else y += piece.height;
  }
}

export function placeCutList(table: PoseTable, list: CutList, order: Order = 'deepest'): PlacedItem[] {
  const placed: PlacedItem[] = [];
  if (list.poses.length > 0) lay(table, treeOf(table, list, order), 0, 0, placed);
  return placed;
}

/** Reorders the pieces of each run, and moves its waste, until no part covers a defect. Nothing if it finds no way. */
export function placeAround(
  table: PoseTable,
  list: CutList,
  { width, height, defects }: Pick<Bin, 'width' | 'height' | 'defects'>,
): PlacedItem[] | undefined {
  const placed: PlacedItem[] = [];
  let tries = MAX_TRIES + 2 * list.poses.length;

  const layRun = (run: Piece, room: Box, length: number): boolean => {
    const near = defects.filter((defect) => boxesOverlap(room, defect));
    if (near.length === 0 || run.pieces.length === 0) {
      lay(table, run, room.left, room.bottom, placed);
      return true;
    }
    const [low, high, along] = run.onX
      ? (['left', 'right', 'width'] as const)
      : (['bottom', 'top', 'height'] as const);
    const before = placed.length;
    for (const [index, piece] of run.pieces.entries()) {
      if (piece.pose >= 0 && piece.pose === run.pieces[index - 1]?.pose) continue;
      if (--tries < 0) return false;
      const end = room[low] + piece[along];
      const isLaid =
        layPiece(piece, { ...room, [high]: end }) &&
        layRun(
          { ...run, pieces: run.pieces.toSpliced(index, 1) },
          { ...room, [low]: end },
          length - piece[along],
        );
      if (isLaid) return true;
      placed.length = before;
    }
    const past = near.reduce((least, defect) => Math.min(least, defect[high]), Infinity);
    return past + length <= room[high] && layRun(run, { ...room, [low]: past }, length);
  };

  const layPiece = (piece: Piece, room: Box): boolean => {
    if (piece.pose < 0) return layRun(piece, room, piece.onX ? piece.width : piece.height);
    const spot = clearSpot(room, defects, piece);
    if (spot) placed.push(table.placed(piece.pose, spot[0], spot[1]));
    return spot !== undefined;
  };

  return list.poses.length === 0 || layPiece(treeOf(table, list, 'deepest'), boxAt(0, 0, width, height))
    ? placed
    : undefined;
}
