import { compile } from '../../../../../engine/problem/compile.ts';
import { Random } from '../../../../../engine/search/toolkit/random.ts';
import { jobOf, randomRectangles } from '../../../../support/jobs.ts';

/** Small parts and a container that they roughly fill. A unit square keeps every free cell usable until it goes. */
export function smallCase(seed) {
  const random = new Random(seed);
  const parts = [...randomRectangles(10, seed, { least: 1, most: 6 }), { name: 'unit', width: 1, height: 1 }];
  return { problem: compile(jobOf(parts)).problem, width: 8 + random.below(6), height: 8 + random.below(6) };
}

export function spacesOf({ spaces, end }) {
  return Array.from(
    { length: end / 5 },
    (_, index) => [...spaces.subarray(5 * index, 5 * index + 4)] as number[],
  );
}

export const contains = (outer, inner) =>
  outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3];

export const overlaps = (a, b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

export function posesLeft({ poses, left }) {
  return [...poses.item.keys()]
    .filter((pose) => left[poses.item[pose]] > 0)
    .map((pose) => ({ pose, item: poses.item[pose], width: poses.width[pose], height: poses.height[pose] }));
}

/** Every pose that is left, in every corner of every space that it fits. */
export function cornerActions(container) {
  return spacesOf(container).flatMap((space) =>
    posesLeft(container)
      .filter(({ width, height }) => width <= space[2] - space[0] && height <= space[3] - space[1])
      .flatMap((pose) =>
        [0, 1, 2, 3].map((corner) => {
          const [atRight, atTop] = [corner % 2 === 1, corner > 1];
          const [x, y] = [
            atRight ? space[2] - pose.width : space[0],
            atTop ? space[3] - pose.height : space[1],
          ];
          return { ...pose, space, atRight, atTop, x, y, box: [x, y, x + pose.width, y + pose.height] };
        }),
      ),
  );
}

export function isFree(container, x, y) {
  return spacesOf(container).some((space) => contains(space, [x, y, x + 1, y + 1]));
}

export function inRealCorner(container, { box, atRight, atTop }) {
  const [x, y] = [atRight ? box[2] - 1 : box[0], atTop ? box[3] - 1 : box[1]];
  return !isFree(container, x + (atRight ? 1 : -1), y) && !isFree(container, x, y + (atTop ? 1 : -1));
}

export function lexicographic(a, b) {
  return a.map((value, index) => value - b[index]).find((difference) => difference !== 0) ?? 0;
}
