import { growBox, type Box } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';
import { complementOf } from '../../../model/region.ts';

/**
 * Moves each of the points that lies on a closed box to the nearest place with room for a cell of this side, as the
 * flow's legalizer will. A descent leaves some cells on macros, near their pins, which hides long wires.
 */
export function evict(
  points: Float32Array,
  die: Size,
  closed: readonly Box[],
  cellSide: number,
  mayBeCovered: (x: number, y: number) => boolean,
): void {
  const half = Math.ceil(cellSide / 2);
  const inner = { left: half, bottom: half, right: die.width - half, top: die.height - half };
  const open = complementOf(
    closed.map((box) => growBox(box, [half, half, half, half])),
    inner,
  );
  const sides = Float64Array.from(open.flatMap(({ left, bottom, right, top }) => [left, bottom, right, top]));
  for (let at = 0; at < points.length; at += 2) {
    const x = points[at];
    const y = points[at + 1];
    if (!mayBeCovered(x, y)) continue;
    for (let box = 0, least = Infinity; box < sides.length && least > 0; box += 4) {
      const nearY = Math.min(Math.max(y, sides[box + 1]), sides[box + 3]);
      if (Math.abs(nearY - y) >= least) continue;
      const nearX = Math.min(Math.max(x, sides[box]), sides[box + 2]);
      const distance = Math.abs(nearX - x) + Math.abs(nearY - y);
      if (distance >= least) continue;
      least = distance;
      points[at] = nearX;
      points[at + 1] = nearY;
    }
  }
}
