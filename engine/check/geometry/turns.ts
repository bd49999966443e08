import type { Box, Point } from '../../model/box.ts';
import type { Orientation, Size } from '../../model/orientation.ts';

/** An orientation as a matrix, row by row: x′ = xx·x + xy·y, and y′ = yx·x + yy·y. */
export type Turn = readonly [xx: number, xy: number, yx: number, yy: number];

const COSINES = [1, 0, -1, 0];

/** The mirror comes first, and then the rotation, counter-clockwise. */
export function turnOf({ rotation = 0, mirror }: Orientation): Turn {
  const cosine = COSINES[rotation / 90];
  const sine = COSINES[(rotation / 90 + 3) % 4];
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

/** One coordinate of a turned point, from a row of the matrix, measured from the turned part's bounding box. */
function turnedBy(ofX: number, ofY: number, x: number, y: number, { width, height }: Size): number {
  return ofX * x + ofY * y - Math.min(0, ofX * width + ofY * height);
}

/** Takes points of an unturned part of this size to the sheet, where its bounding box starts at (`left`, `bottom`). */
export function movedPoint([x, y]: Point, size: Size, turn: Turn, left: number, bottom: number): Point {
  return [left + turnedBy(turn[0], turn[1], x, y, size), bottom + turnedBy(turn[2], turn[3], x, y, size)];
}

export function movedBox(box: Box, size: Size, turn: Turn, left: number, bottom: number): Box {
  const x1 = turnedBy(turn[0], turn[1], box.left, box.bottom, size);
  const x2 = turnedBy(turn[0], turn[1], box.right, box.top, size);
  const y1 = turnedBy(turn[2], turn[3], box.left, box.bottom, size);
  const y2 = turnedBy(turn[2], turn[3], box.right, box.top, size);
  return {
    left: left + Math.min(x1, x2),
    bottom: bottom + Math.min(y1, y2),
    right: left + Math.max(x1, x2),
    top: bottom + Math.max(y1, y2),
  };
}
