import type { Symmetry } from './constraints/symmetry.ts';
import { orientationsOf, type Part } from './job.ts';
import type { Placement } from './layout.ts';
import { fromTicks, toTicks } from './length.ts';
import { sameOrientation, type Orientation, type Rotation } from './orientation.ts';
import { unionOf } from './region.ts';
import { placeShape, type Position } from './shape.ts';
import { isSoft } from './soft-shape.ts';

type Axis = Symmetry['axis'];
export type OrientationPair = readonly [Required<Orientation>, Required<Orientation>];

/** The orientation that a part shows in a mirror. */
export function reflected({ rotation = 0, mirror }: Orientation, axis: Axis): Required<Orientation> {
  return { rotation: (((axis === 'x' ? 360 : 540) - rotation) % 360) as Rotation, mirror: !mirror };
}

function outlineOf(part: Part, orientation: Orientation): string {
  if (isSoft(part)) return `soft ${(orientation.rotation ?? 0) % 180}`;
  return JSON.stringify(unionOf(placeShape(part, { ...orientation, x: 0, y: 0 }).boxes));
}

function allowedOrientations(part: Part): Required<Orientation>[] {
  const { fixed } = part;
  return fixed ? [{ rotation: fixed.rotation ?? 0, mirror: fixed.mirror ?? false }] : orientationsOf(part);
}

/**
 * The orientations in which two parts are mirror images. Like parts that may be flipped must be, so that their
 * pins mirror too; of any others only the outlines do.
 */
export function mirrorOrientations(first: Part, second: Part, axis: Axis): OrientationPair[] {
  const others = allowedOrientations(second).map((other) => ({ other, outline: outlineOf(second, other) }));
  const pairs = allowedOrientations(first).flatMap((own) => {
    const image = outlineOf(first, reflected(own, axis));
    return others
      .filter(({ outline }) => outline === image)
      .map(({ other }): OrientationPair => [own, other]);
  });
  if (outlineOf(first, {}) !== outlineOf(second, {})) return pairs;
  const flipped = pairs.filter(([own, other]) => sameOrientation(reflected(own, axis), other));
  return flipped.length > 0 ? flipped : pairs;
}

/**
 * Where `partner` must lie to mirror `part` at `position`. Where the line may lie anywhere, the partner keeps the
 * `present` distance along the axis. Returns nothing if no orientation of the partner mirrors this one.
 */
export function mirrorPlacement(
  { axis, at }: Symmetry,
  part: Part,
  position: Position,
  partner: Part,
  present: Position,
): Placement | undefined {
  const choices = mirrorOrientations(part, partner, axis)
    .filter(([own]) => sameOrientation(own, position))
    .map(([, other]) => other);
  const orientation = choices.find((other) => sameOrientation(other, present)) ?? choices.at(0);
  if (!orientation) return undefined;
  const { right, top } = placeShape(part, position).bounds;
  const along = at === undefined ? present[axis] : fromTicks(2 * toTicks(at) - (axis === 'x' ? right : top));
  const size = isSoft(part) && { width: position.width, height: position.height };
  return { part: partner.name, x: position.x, y: position.y, [axis]: along, ...orientation, ...size };
}
