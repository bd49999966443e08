import type { Size } from '../../../model/orientation.ts';
import type { PlacedItem, Problem } from '../../../problem/problem.ts';
import { PoseTable } from '../../toolkit/pose-table.ts';
import { HUGE_PART, type Sizes } from './parameters.ts';

/** An item as the skyline sees it. */
export interface Piece {
  readonly item: number;
  readonly count: number;
  /** One or two, and the item's pose that each stands for. */
  readonly sizes: readonly Size[];
  readonly poses: readonly number[];
  readonly footprint: number;
  readonly worth: number;
}

const ONE_POSE = [0];
const BOTH_POSES = [0, 1];

/** Rounding an uneven halo to a grid can give a rectangle up to four sizes; the two extremes will do. */
function flattestAndNarrowest(sizes: readonly Size[]): readonly number[] {
  if (sizes.length <= 2) return sizes.length === 1 ? ONE_POSE : BOTH_POSES;
  const least = (side: keyof Size, other: keyof Size): number =>
    [...sizes.keys()].sort((a, b) => sizes[a][side] - sizes[b][side] || sizes[a][other] - sizes[b][other])[0];
  return [...new Set([least('height', 'width'), least('width', 'height')])];
}

export function transposeSize({ width, height }: Size): Size {
  return { width: height, height: width };
}

/** A transposed piece has its sides swapped, so that the skyline sweeps along x instead of y. */
export function piecesOf(problem: Problem, transposed: boolean): Piece[] {
  return problem.items.map(({ count, poses: all, area, footprint }, item) => {
    const poses = flattestAndNarrowest(all);
    const upright = all.length <= 2 ? all : poses.map((pose) => all[pose]);
    return {
      item,
      count,
      sizes: transposed ? upright.map(transposeSize) : upright,
      poses,
      footprint,
      worth: area,
    };
  });
}

/** Its items are the pieces. */
export function poseTableOf(pieces: readonly Piece[], prefer: (a: Size, b: Size) => number): PoseTable {
  return new PoseTable({ items: pieces.map(({ count, sizes }) => ({ count, poses: sizes })) }, prefer);
}

export function placedPiece(
  pieces: readonly Piece[],
  table: PoseTable,
  pose: number,
  x: number,
  y: number,
): PlacedItem {
  const { item, poses } = pieces[table.item[pose]];
  return { item, pose: poses[table.poseOfItem[pose]], x, y };
}

export function pieceCount(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, { count }) => sum + count, 0);
}

export function pieceFootprint(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, { count, footprint }) => sum + count * footprint, 0);
}

export function sizesOf(pieces: readonly Piece[]): Sizes {
  const count = pieceCount(pieces);
  const huge = (HUGE_PART * pieceFootprint(pieces)) / count;
  const poses = pieces.reduce((sum, { sizes }) => sum + sizes.length, 0);
  return { hasHugeParts: pieces.some(({ footprint }) => footprint >= huge), count, poses };
}

/** Whether swapping x and y changes nothing, because every piece may turn. */
export function isSymmetric(pieces: readonly Piece[]): boolean {
  return pieces.every(({ sizes }) => {
    const [first, turned = first] = sizes;
    return first.width === turned.height && first.height === turned.width;
  });
}

export function untranspose(placed: readonly PlacedItem[], transposed: boolean): readonly PlacedItem[] {
  return transposed ? placed.map(({ item, pose, x, y }) => ({ item, pose, x: y, y: x })) : placed;
}
