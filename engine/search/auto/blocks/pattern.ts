import { boundsOf, boxesOverlap, shiftBox, totalArea, type Box, type Point } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';
import { totalFootprint } from '../../../problem/measure.ts';
import type { Item, PlacedItem, Problem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import { MAX_NEIGHBOURS, MAX_PATTERN_BOXES, MIN_PATTERN_COPIES, MIN_PATTERN_SHARE } from './parameters.ts';

/*
 * Copies of one block often pack best as wallpaper: any L tiles the plane by translation alone, and many other
 * shapes nearly do in interlocked pairs. A beam seldom keeps such a pattern up, so it is computed.
 */

type Member = Omit<PlacedItem, 'item'>;

/** One or two copies, repeated at every sum of whole multiples of two periods. */
export interface Pattern {
  readonly members: readonly Member[];
  readonly periods: readonly [Point, Point];
  /** The area of the plane that each copy takes. */
  readonly share: number;
}

/** The block that has enough copies, and enough of the job's area, to be worth a pattern. */
export function patternItem(problem: Problem): number | undefined {
  let [chosen, most]: [number | undefined, number] = [undefined, MIN_PATTERN_SHARE * totalFootprint(problem)];
  for (const [item, { count, footprint, poses }] of problem.items.entries()) {
    const boxes = poses[0].boxes.length;
    if (count >= MIN_PATTERN_COPIES && boxes > 1 && boxes <= MAX_PATTERN_BOXES && count * footprint > most)
      [chosen, most] = [item, count * footprint];
  }
  return chosen;
}

function collides(still: readonly Box[], moved: readonly Box[], x: number, y: number): boolean {
  for (const a of still) {
    for (const b of moved) {
      if (a.left < b.right + x && b.left + x < a.right && a.bottom < b.top + y && b.bottom + y < a.top)
        return true;
    }
  }
  return false;
}

/** The shifts that line edges up both ways, and at which the shapes touch without overlapping. */
function contacts(still: readonly Box[], moved: readonly Box[]): Point[] {
  const shifts = (low: keyof Box, high: keyof Box): number[] => [
    ...new Set([0, ...still.flatMap((a) => moved.flatMap((b) => [a[high] - b[low], a[low] - b[high]]))]),
  ];
  const ys = shifts('bottom', 'top');
  return shifts('left', 'right')
    .flatMap((x) => ys.map((y): Point => [x, y]))
    .filter(
      ([x, y]) =>
        !collides(still, moved, x, y) &&
        still.some((a) => moved.some((b) => boxesOverlap(a, shiftBox(b, x, y), 1))),
    );
}

function isPacking(
  boxes: readonly Box[],
  bounds: Box,
  [ux, uy]: Point,
  [vx, vy]: Point,
  cell: number,
): boolean {
  if (collides(boxes, boxes, ux + vx, uy + vy) || collides(boxes, boxes, ux - vx, uy - vy)) return false;
  const [width, height] = [bounds.right - bounds.left, bounds.top - bounds.bottom];
  // Beyond these multiples, even the bounding boxes are apart.
  const mostU = Math.ceil((width * Math.abs(vy) + height * Math.abs(vx)) / cell);
  const mostV = Math.ceil((width * Math.abs(uy) + height * Math.abs(ux)) / cell);
  if (mostU * mostV > MAX_NEIGHBOURS) return false;
  for (let u = 0; u <= mostU; u++) {
    for (let v = u === 0 ? 1 : -mostV; v <= mostV; v++) {
      if (collides(boxes, boxes, u * ux + v * vx, u * uy + v * vy)) return false;
    }
  }
  return true;
}

function tighten(best: Pattern, { poses }: Item, members: readonly Member[]): Pattern {
  const boxes = members.flatMap(({ pose, x, y }) => poses[pose].boxes.map((box) => shiftBox(box, x, y)));
  const [area, bounds] = [totalArea(boxes), boundsOf(boxes)];
  if (best.share * members.length <= area) return best;
  const periods = contacts(boxes, boxes).filter(([x, y]) => y > 0 || (y === 0 && x > 0));
  for (const [index, u] of periods.entries()) {
    for (let other = 0; other < index; other++) {
      const v = periods[other];
      const cell = Math.abs(u[0] * v[1] - u[1] * v[0]);
      const share = cell / members.length;
      if (cell >= area && share < best.share && isPacking(boxes, bounds, u, v, cell))
        best = { members, periods: [u, v], share };
    }
  }
  return best;
}

/** The densest pattern found for a pose, alone or with a partner that is wedged against it both ways. */
export function densestPattern(item: Item, pose: number): Pattern {
  const { width, height, boxes } = item.poses[pose];
  const members = [{ pose, x: 0, y: 0 }];
  let best = tighten(
    {
      members,
      periods: [
        [width, 0],
        [0, height],
      ],
      share: width * height,
    },
    item,
    members,
  );
  for (const [partner, { boxes: moved }] of item.poses.entries()) {
    for (const [x, y] of contacts(boxes, moved)) {
      const isBlocked = (across: number, up: number): boolean =>
        collides(boxes, moved, x + across, y + up) || collides(boxes, moved, x - across, y - up);
      if (isBlocked(1, 0) && isBlocked(0, 1))
        best = tighten(best, item, [...members, { pose: partner, x, y }]);
    }
  }
  return best;
}

/** The whole numbers n for which `start + n * step` lies from 0 to `limit`. */
function stepsWithin(start: number, step: number, limit: number): { first: number; last: number } {
  if (limit < 0 || (step === 0 && (start < 0 || start > limit))) return { first: 1, last: 0 };
  if (step === 0) return { first: -Infinity, last: Infinity };
  const ends = [-start / step, (limit - start) / step];
  return { first: Math.ceil(Math.min(...ends)), last: Math.floor(Math.max(...ends)) };
}

/** The lowest `count` copies of a pattern that fit in a container, with the pattern at a random offset. */
export function layPattern(
  { items, obstacles }: Problem,
  item: number,
  { members, periods, share }: Pattern,
  container: Size,
  count: number,
  random: Random,
): PlacedItem[] {
  const { poses } = items[item];
  const [[ux, uy], [vx, vy]] = periods;
  const [first] = members;
  const [left, bottom] = [poses[first.pose].width, poses[first.pose].height].map(
    (side) => random.below(2) * random.below(side),
  );
  // A roomy outline would hold far more copies than there are.
  const side = Math.sqrt(count * share);
  const width = Math.min(container.width, Math.max(4 * side, (2 * count * share) / container.height));
  const height = Math.min(container.height, 4 * side + (2 * count * share) / width);
  const cell = ux * vy - uy * vx;
  const placed: PlacedItem[] = [];
  for (const { pose, ...offset } of members) {
    const { boxes, ...size } = poses[pose];
    const [startX, startY] = [left + offset.x, bottom + offset.y];
    const rows = [0, width].flatMap((x) =>
      [0, height].map((y) => (ux * (y - startY) - uy * (x - startX)) / cell),
    );
    for (let v = Math.floor(Math.min(...rows)), lastV = Math.max(...rows); v <= lastV; v++) {
      const [rowX, rowY] = [startX + v * vx, startY + v * vy];
      const across = stepsWithin(rowX, ux, width - size.width);
      const up = stepsWithin(rowY, uy, height - size.height);
      for (let u = Math.max(across.first, up.first); u <= Math.min(across.last, up.last); u++) {
        const [x, y] = [rowX + u * ux, rowY + u * uy];
        if (!collides(obstacles, boxes, x, y)) placed.push({ item, pose, x, y });
      }
    }
  }
  return placed.sort((a, b) => a.y - b.y).slice(0, count);
}
