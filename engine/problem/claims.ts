import { boundsOf, boxAt, growBox, shiftBox, type Box, type Point } from '../model/box.ts';
import { keepOutBoxes } from '../model/container.ts';
import { orientationsOf, type Job, type Part, type Pin } from '../model/job.ts';
import { ceilTo, floorTo, toTicks } from '../model/length.ts';
import { orientSize, type Orientation, type Size } from '../model/orientation.ts';
import { pinPosition } from '../model/pins.ts';
import { unionOf } from '../model/region.ts';
import { placeShape, type Shape } from '../model/shape.ts';
import type { Pose, Softness } from './problem.ts';

/*
 * The room that things claim, in ticks. Every part claims the spacing to its right and above, and the
 * container is one spacing larger, so parts that merely do not overlap are far enough apart.
 */

export interface Claim extends Size {
  readonly orientation: Required<Orientation>;
  /** Disjoint, from the claim's own lower-left corner. */
  readonly boxes: readonly Box[];
  readonly pins: readonly Point[];
  /** From that corner to the part's. */
  readonly offset: Point;
  /** What rounding to the grid added on the left, bottom, right and top. */
  readonly rounding: readonly number[];
  /** Equal for claims with the same boxes and pins. */
  readonly look: string;
  /** Of a soft block: the size that is claimed, in the job's unit and before turning, and its other sizes. */
  readonly size?: Size;
  readonly soft?: Softness;
}

function roundOutwards({ left, bottom, right, top }: Box, grid: number): Box {
  return {
    left: floorTo(left, grid),
    bottom: floorTo(bottom, grid),
    right: ceilTo(right, grid),
    top: ceilTo(top, grid),
  };
}

export function withSpacing(boxes: readonly Box[], job: Job): Box[] {
  const spacing = toTicks(job.spacing);
  return boxes.map((box) => growBox(box, [0, 0, spacing, spacing]));
}

/** The claim of these boxes, which are measured from a part's corner, as are the pins. */
export function claimAround(
  job: Job,
  claimed: readonly Box[],
  pins: readonly Point[],
  orientation: Required<Orientation>,
): Claim {
  const grid = toTicks(job.grid);
  const wanted = withSpacing(job.guillotine ? [boundsOf(claimed)] : claimed, job);
  const exact = boundsOf(wanted);
  const { left, bottom, right, top } = roundOutwards(exact, grid);
  const boxes = unionOf(wanted.map((box) => shiftBox(roundOutwards(box, grid), -left, -bottom)));
  const ownPins = pins.map(([x, y]): Point => [x - left, y - bottom]);
  return {
    orientation,
    width: right - left,
    height: top - bottom,
    boxes,
    pins: ownPins,
    offset: [0 - left, 0 - bottom],
    rounding: [exact.left - left, exact.bottom - bottom, right - exact.right, top - exact.top],
    look: [...boxes.map((box) => `${box.left},${box.bottom},${box.right},${box.top}`), '|', ...ownPins].join(
      ';',
    ),
  };
}

export function claimIn(
  job: Job,
  part: Part,
  shape: Shape,
  pins: readonly Pin[],
  orientation: Required<Orientation>,
): Claim {
  const position = { x: 0, y: 0, rotation: orientation.rotation, mirror: orientation.mirror };
  const points = pins.map((pin) => pinPosition(pin, shape, position));
  return claimAround(job, placeShape(part, position, shape).claimed, points, orientation);
}

const NO_PINS: readonly Point[] = [];
const NO_OFFSET: Point = [0, 0];
const NO_ROUNDING: readonly number[] = [0, 0, 0, 0];
const UNTURNED: Required<Orientation> = { rotation: 0, mirror: false };
const TURNED: Required<Orientation> = { rotation: 90, mirror: false };

/** What `claimIn` gives for a rectangle without halo or pins, for a fraction of the time and memory. */
function plainClaim(job: Job, shape: Shape, orientation: Required<Orientation>): Claim {
  const spacing = toTicks(job.spacing);
  const grid = toTicks(job.grid);
  const turned = orientSize(shape, orientation);
  const width = ceilTo(turned.width + spacing, grid);
  const height = ceilTo(turned.height + spacing, grid);
  return {
    orientation,
    width,
    height,
    boxes: [boxAt(0, 0, width, height)],
    pins: NO_PINS,
    offset: NO_OFFSET,
    rounding: grid ? [0, 0, width - turned.width - spacing, height - turned.height - spacing] : NO_ROUNDING,
    look: `0,0,${width},${height};|`,
  };
}

/** One claim for each orientation that the part may take, but only two for a plain rectangle, which has no more looks. */
export function claimsOf(job: Job, part: Part, shape: Shape, pins: readonly Pin[]): Claim[] {
  if (shape.boxes.length > 1 || part.halo || pins.length > 0)
    return orientationsOf(part).map((orientation) => claimIn(job, part, shape, pins, orientation));
  if (!part.rotations) return [plainClaim(job, shape, UNTURNED), plainClaim(job, shape, TURNED)];
  return orientationsOf(part)
    .filter(
      ({ rotation }, index, all) =>
        all.findIndex((other) => other.rotation % 180 === rotation % 180) === index,
    )
    .map((orientation) => plainClaim(job, shape, orientation));
}

export function fixedClaims(job: Job): Box[] {
  const claimed = job.parts.flatMap((part) => (part.fixed ? placeShape(part, part.fixed).claimed : []));
  return withSpacing(claimed, job).map((box) => roundOutwards(box, toTicks(job.grid)));
}

/** No spacing is owed at a keep-out, so it gives back what its neighbours claim, keeping at least a tick. */
export function keepOutClaims(job: Job): Box[] {
  const spacing = toTicks(job.spacing);
  return keepOutBoxes(job).map(({ left, bottom, right, top }) => {
    const [x, y] = [Math.min(left + spacing, right - 1), Math.min(bottom + spacing, top - 1)];
    return roundOutwards({ left: x, bottom: y, right, top }, toTicks(job.grid));
  });
}

export function poseOfClaim({ width, height, boxes, pins, soft }: Claim, step: number): Pose {
  const pose = {
    width: width / step,
    height: height / step,
    boxes: boxes.map((box) => ({
      left: box.left / step,
      bottom: box.bottom / step,
      right: box.right / step,
      top: box.top / step,
    })),
    pins: pins.length > 0 ? pins.map(([x, y]): Point => [x / step, y / step]) : NO_PINS,
  };
  if (!soft) return pose;
  const padding = { width: soft.padding.width / step, height: soft.padding.height / step };
  return { ...pose, soft: { ...soft, area: soft.area / step / step, padding } };
}
