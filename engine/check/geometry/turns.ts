import type { Box, Point } from '../../model/box.ts';
import type { Orientation, Size } from '../../model/orientation.ts';

/** An orientation as a matrix, row by row: x′ = xx·x + xy·y, and y′ = yx·x + yy·y. */
export type Turn = readonly [xx: number, xy: number, yx: number, yy: number];

const COSINES = [1, 0, -1, 0];

/** The mirror comes first, and then the rotation, counter-clockwise. */
export function turnOf({ rotation = 0, mirror }: Orientation): Turn {
  const [cosine, sine] = [COSINES[rotation / 90], COSINES[(rotation / 90 + 3) % 4]];
  const flip = mirror ? -1 : 1;
  return [flip * cosine, -sine, flip * sine, cosine];
}

const sameTurn = (a: Turn, b: Turn): boolean => a.every((entry, index) => entry === b[index]);

export function lieAlike(a: Orientation, b: Orientation): boolean {
  return sameTurn(turnOf(a), turnOf(b));
}

/** Whether `b` is `a` seen in a mirror that reverses this axis. */
export function lieMirrored(a: Orientation, b: Orientation, axis: 'x' | 'y'): boolean {
  const [xx, xy, yx, yy] = turnOf(a);
  return sameTurn(axis === 'x' ? [-xx, -xy, yx, yy] : [xx, xy, -yx, -yy], turnOf(b));
}

/** Takes points of an unturned part of this size to the sheet, where its bounding box starts at (`left`, `bottom`). */
export function movedPoint(
  [x, y]: Point,
  { width, height }: Size,
  turn: Turn,
  left: number,
  bottom: number,
): Point {
  const [xx, xy, yx, yy] = turn;
  return [
    left + xx * x + xy * y - Math.min(0, xx * width + xy * height),
    bottom + yx * x + yy * y - Math.min(0, yx * width + yy * height),
  ];
}

export function movedBox(box: Box, size: Size, turn: Turn, left: number, bottom: number): Box {
  const [x1, y1] = movedPoint([box.left, box.bottom], size, turn, left, bottom);
  const [x2, y2] = movedPoint([box.right, box.top], size, turn, left, bottom);
  return { left: Math.min(x1, x2), bottom: Math.min(y1, y2), right: Math.max(x1, x2), top: Math.max(y1, y2) };
}
