import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ActionSpaces } from '../../../../../engine/search/published/corners/action-spaces.ts';
import { Random } from '../../../../../engine/search/toolkit/random.ts';
import { byArea, PoseTable } from '../../../../../engine/search/toolkit/pose-table.ts';
import { cornerActions, lexicographic, overlaps, posesLeft, smallCase, spacesOf } from './naive.ts';

function maximalEmptyBoxes(width, height, placed) {
  const isEmpty = (box) =>
    box[0] >= 0 &&
    box[1] >= 0 &&
    box[2] <= width &&
    box[3] <= height &&
    !placed.some((one) => overlaps(one, box));
  const spans = (size) =>
    [...Array(size + 1).keys()].flatMap((to) => [...Array(to).keys()].map((from) => [from, to]));
  return spans(width)
    .flatMap(([left, right]) => spans(height).map(([bottom, top]) => [left, bottom, right, top]))
    .filter(
      (box) => isEmpty(box) && box.every((at, side) => !isEmpty(box.with(side, at + (side < 2 ? -1 : 1)))),
    );
}

test('the action spaces are exactly the maximal empty rectangles that can take an item', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const { problem, width, height } = smallCase(seed);
      const container = new ActionSpaces(new PoseTable(problem, byArea));
      const [random, placed] = [new Random(seed), [] as number[][]];
      container.reset(width, height);
      while (container.end > 0) {
        const { pose, x, y, box } = random.pick(cornerActions(container));
        container.place(pose, x, y);
        placed.push(box);
        const usable = maximalEmptyBoxes(width, height, placed).filter(([left, bottom, right, top]) =>
          posesLeft(container).some((one) => one.width <= right - left && one.height <= top - bottom),
        );
        expect(spacesOf(container).sort(lexicographic)).toEqual(usable.sort(lexicographic));
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});
