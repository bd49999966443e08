import type { PlacedPart } from '../../engine/check/placed-parts.ts';
import { boundsOf, shiftBox } from '../../engine/model/box.ts';
import { orientationsOf } from '../../engine/model/job.ts';
import type { Placement } from '../../engine/model/layout.ts';
import { fromTicks, toTicks } from '../../engine/model/length.ts';
import { orientBox, ROTATIONS, sameOrientation, type Orientation } from '../../engine/model/orientation.ts';

export type Turn = 'left' | 'right' | 'flipX' | 'flipY';

export const FLIPS = {
  flipX: { rotation: 0, mirror: true },
  flipY: { rotation: 180, mirror: true },
} as const;

/** A part that may not make a quarter turn, such as one with grain, takes the next turn that it may. */
const ATTEMPTS: Record<Turn, readonly Required<Orientation>[]> = {
  left: ([90, 180, 270] as const).map((rotation) => ({ rotation, mirror: false })),
  right: ([270, 180, 90] as const).map((rotation) => ({ rotation, mirror: false })),
  flipX: [FLIPS.flipX],
  flipY: [FLIPS.flipY],
};

/** `x` and `y` are in ticks. */
export function shifted(placement: Placement, x: number, y: number): Placement {
  return { ...placement, x: fromTicks(toTicks(placement.x) + x), y: fromTicks(toTicks(placement.y) + y) };
}

export function compose(first: Required<Orientation>, then: Required<Orientation>): Required<Orientation> {
  // A mirror reverses the sense of the turn made before it.
  const degrees = then.rotation + (then.mirror ? 360 - first.rotation : first.rotation);
  return { rotation: ROTATIONS[(degrees / 90) % 4], mirror: first.mirror !== then.mirror };
}

/** Turns the parts as one piece, keeping its lower-left corner; or nothing, if one of them may not lie so. */
export function turned(parts: readonly PlacedPart[], turn: Turn): Placement[] | undefined {
  const change = ATTEMPTS[turn].find((attempt) =>
    parts.every(({ part, placement }) =>
      orientationsOf(part).some((allowed) => sameOrientation(allowed, compose(placement, attempt))),
    ),
  );
  if (!change) return undefined;
  const { left, bottom, right, top } = boundsOf(parts.map(({ bounds }) => bounds));
  const size = { width: right - left, height: top - bottom };
  return parts.map(({ placement, bounds }) => {
    const box = orientBox(shiftBox(bounds, -left, -bottom), size, change);
    const [x, y] = [fromTicks(left + box.left), fromTicks(bottom + box.bottom)];
    return { ...placement, ...compose(placement, change), x, y };
  });
}
