import { boundsOf } from '../model/box.ts';
import { orientationsOf, type Job, type Part, type Pin } from '../model/job.ts';
import { fromTicks, TICKS_PER_UNIT, toTicks } from '../model/length.ts';
import { orientPoint, orientSize, type Orientation, type Size } from '../model/orientation.ts';
import { rectangleInTicks, shapeAt, type Shape } from '../model/shape.ts';
import { DEFAULT_ASPECT, softSize } from '../model/soft-shape.ts';
import { claimIn, type Claim } from './claims.ts';

/** Rounding a soft block's sides up to whole steps then wastes a few hundredths of a percent at most. */
const MIN_STEPS_TO_A_SIDE = 3000;

/** In ticks, what the sides of soft blocks are multiples of: the grid, or else a power of ten. 0 without any. */
export function softStepOf({ parts, grid }: Job): number {
  const smallest = parts.reduce(
    (least, part) => Math.min(least, (!part.fixed && part.area) || least),
    Infinity,
  );
  if (smallest === Infinity) return 0;
  if (grid) return toTicks(grid);
  let step = 1;
  while (10 * step * MIN_STEPS_TO_A_SIDE <= Math.sqrt(smallest) * TICKS_PER_UNIT) step *= 10;
  return step;
}

/** The most room that a claim can have, in ticks, by the container and the part's fence. */
function roomFor({ goal, margin, spacing, regions }: Job, { region }: Part, padding: Size): Size {
  const fence = regions?.find(({ name, kind }) => name === region && kind === 'fence');
  const bounds = fence && boundsOf(fence.boxes.map(rectangleInTicks));
  const inside = (length: number): number => toTicks(length) - 2 * toTicks(margin) + toTicks(spacing);
  const width = goal.kind === 'outline' || goal.kind === 'strip' ? inside(goal.width) : Infinity;
  const height = goal.kind === 'outline' ? inside(goal.height) : Infinity;
  return {
    width: Math.min(width - padding.width, bounds ? bounds.right - bounds.left : Infinity),
    height: Math.min(height - padding.height, bounds ? bounds.top - bounds.bottom : Infinity),
  };
}

/** A soft block in one orientation, at the `given` size, or else the one nearest to a square that has room. */
export function softClaimIn(
  job: Job,
  part: Part,
  known: Shape,
  pins: readonly Pin[],
  orientation: Required<Orientation>,
  step: number,
  given?: Size,
): Claim {
  const sized = (wanted: Partial<Size>): { size: Size; shape: Shape; claim: Claim } => {
    const size = given ?? softSize(part, wanted, fromTicks(step));
    const shape = shapeAt(known, size);
    return { size, shape, claim: claimIn(job, part, shape, pins, orientation) };
  };
  const paddingOf = (claim: Claim, shape: Shape): Size => {
    const { width, height } = orientSize(shape, orientation);
    return { width: claim.width - width, height: claim.height - height };
  };
  const square = sized({});
  const room = orientSize(roomFor(job, part, paddingOf(square.claim, square.shape)), orientation);
  const side = (['width', 'height'] as const).find((key) => square.shape[key] > room[key]);
  const { size, shape, claim } = side
    ? sized({ [side]: fromTicks(room[side] - (room[side] % step)) })
    : square;
  // A narrow aspect range may have no size on the grid; the block then keeps the one size off it.
  if (shape.width % step !== 0 || shape.height % step !== 0) return { ...claim, size };
  const [least, most] = part.aspect ?? DEFAULT_ASPECT;
  const isTurned = orientation.rotation % 180 !== 0;
  const soft = {
    area: (part.area ?? 0) * TICKS_PER_UNIT * TICKS_PER_UNIT,
    minAspect: isTurned ? 1 / most : least,
    maxAspect: isTurned ? 1 / least : most,
    padding: paddingOf(claim, shape),
    pinShares: pins.map(({ x }) =>
      orientPoint(x === undefined ? [0.5, 0.5] : [0, 0], { width: 1, height: 1 }, orientation),
    ),
  };
  // 0.333333 to 3 is the same range turned or not, for all that a search can gain.
  const range = [soft.minAspect, soft.maxAspect].map((ratio) => ratio.toPrecision(4));
  return { ...claim, size, soft, look: `${claim.look};${part.area};${range};${soft.pinShares}` };
}

/** Of a part that is soft. */
export function softClaimsOf(
  job: Job,
  part: Part,
  shape: Shape,
  pins: readonly Pin[],
  step: number,
): Claim[] {
  return orientationsOf(part).map((orientation) => softClaimIn(job, part, shape, pins, orientation, step));
}
