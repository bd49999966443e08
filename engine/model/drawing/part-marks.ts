import { growBox, shiftBox, type Box } from '../box.ts';
import { BAND_SIDES } from '../cutting/banding.ts';
import type { Part } from '../job.ts';
import { orientBox, type Orientation, type Size } from '../orientation.ts';

/** A part where it is drawn, in ticks. */
interface Marked {
  readonly part: Part;
  readonly shape: Size;
  readonly placement: Orientation;
  readonly bounds: Box;
}

/** A strip of this depth along each banded edge of a placed part, set in from the edge by `inset`. */
export function bandStrips(
  { part, shape, placement, bounds }: Marked,
  depth: number,
  inset: number = 0,
): Box[] {
  const { width, height } = shape;
  const thickness = Math.min(depth, width / 6, height / 6);
  const whole = growBox({ left: 0, bottom: 0, right: width, top: height }, [-inset, -inset, -inset, -inset]);
  const strips = {
    left: { ...whole, right: whole.left + thickness },
    bottom: { ...whole, top: whole.bottom + thickness },
    right: { ...whole, left: whole.right - thickness },
    top: { ...whole, bottom: whole.top - thickness },
  };
  return BAND_SIDES.filter((side) => part.banding?.[side]).map((side) =>
    shiftBox(orientBox(strips[side], shape, placement), bounds.left, bounds.bottom),
  );
}

/** The side of a part that must follow the stock's grain, in a cut list's words. */
export function grainOf({ rotations, grainGroup, length }: Part): 'length' | 'width' | '' {
  if (length !== undefined) return '';
  if (grainGroup || rotations?.every((rotation) => rotation % 180 === 0)) return 'length';
  return rotations?.every((rotation) => rotation % 180 === 90) ? 'width' : '';
}
