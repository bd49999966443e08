import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../../../../engine/problem/compile.ts';
import { LookAhead } from '../../../../../engine/search/published/corners/look-ahead.ts';
import { LeastInjury } from '../../../../../engine/search/published/dra/least-injury.ts';
import { Random } from '../../../../../engine/search/toolkit/random.ts';
import { jobOf } from '../../../../support/jobs.ts';
import * as naive from '../corners/naive.ts';

/** The five parts, straight from their definitions. */
function injuryDegree(container, action) {
  const { space, box, atRight, atTop, item } = action;
  const before = naive.spacesOf(container);
  const kept = before.filter((one) => !naive.overlaps(one, box));
  const pieces = before
    .filter((one) => naive.overlaps(one, box))
    .flatMap((one) => box.map((edge, side) => one.with((side + 2) % 4, edge)))
    .filter(([left, bottom, right, top]) => left < right && bottom < top)
    .filter((one, _, all) => ![...kept, ...all].some((other) => other !== one && naive.contains(other, one)));
  const maySlide = [
    [atRight ? 1 : -1, 0],
    [0, atTop ? 1 : -1],
  ].some((step) =>
    before.some((one) =>
      naive.contains(
        one,
        box.map((edge, side) => edge + step[side % 2]),
      ),
    ),
  );
  const others = naive.posesLeft(container).filter((one) => one.item !== item || container.left[item] > 1);
  const similarities = pieces.flatMap(([left, bottom, right, top]) =>
    others
      .filter(({ width, height }) => width <= right - left && height <= top - bottom)
      .map(({ width, height }) => 3 - Number(width === right - left) - Number(height === top - bottom)),
  );
  return [
    box.filter((edge, side) => edge !== space[side]).length,
    kept.length + pieces.length,
    atTop ? 2 : 1,
    naive.inRealCorner(container, action) ? 1 : 2 + Number(maySlide),
    pieces.length === 0 ? 1 : Math.min(3, ...similarities),
  ];
}

test('LIF0 always takes an action of the least injury degree, and the largest item among those', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const { problem, width, height } = naive.smallCase(seed);
      const rule = new LeastInjury(problem);
      const { container } = rule;
      container.reset(width, height);
      while (container.end > 0) {
        const [best] = naive
          .cornerActions(container)
          .map((action) => ({ ...action, rank: [...injuryDegree(container, action), action.pose] }))
          .sort(
            (a, b) =>
              naive.lexicographic(a.rank, b.rank) ||
              (width > height ? a.x - b.x : 0) ||
              a.y - b.y ||
              a.x - b.x,
          );
        expect([...rule.best().moves.subarray(0, 3)]).toEqual([best.pose, best.x, best.y]);
        container.place(best.pose, best.x, best.y);
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('LIF1 fills a sheet that LIF0 cannot', () => {
  const sizes = [
    [4, 3],
    [1, 4],
    [3, 4],
    [3, 1],
    [1, 2],
    [3, 1],
  ];
  const parts = sizes.map(([width, height], index) => ({ name: `p${index}`, width, height }));
  const { problem } = compile(jobOf(parts));
  const solver = new LookAhead(problem, new LeastInjury(problem));
  const context = { random: new Random(1), stopped: () => false, offer: () => {} };
  const extentAt = (breadth) => solver.solve({ width: 6, heights: [6], breadth }, context).extent;
  expect(extentAt(0)).toBeUndefined();
  expect(extentAt(16)).toEqual({ width: 6, height: 6 });
});
