import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxAt, boxContains, boxesOverlap } from '../../../../engine/model/box.ts';
import { assertRebuilt, IS_DEBUG } from '../../../../engine/search/toolkit/debug.ts';
import { Heap } from '../../../../engine/search/toolkit/heap.ts';
import { packShelves } from '../../../../engine/search/toolkit/shelves.ts';
import { Shortlist } from '../../../../engine/search/toolkit/shortlist.ts';
import { NO_SUM, sideSums } from '../../../../engine/search/toolkit/side-sums.ts';

const between = (min, max) => fc.integer({ min, max });
const ascending = (a, b) => a - b;

test('a heap gives its values back by increasing key, however far it has to grow', () => {
  fc.assert(
    fc.property(fc.array(between(0, 20), { maxLength: 80, size: 'max' }), (keys) => {
      const heap = new Heap(1);
      keys.forEach((key, value) => heap.push(key, value));
      const values = keys.map(() => [heap.valueAt(0), heap.pop()][0]);
      expect(values.map((value) => keys[value])).toEqual(keys.toSorted(ascending));
      expect([new Set(values).size, heap.lowestKey]).toEqual([keys.length, Infinity]);
    }),
  );
});

test('a shortlist keeps the lowest scores, each in a slot of its own', () => {
  fc.assert(
    fc.property(
      fc.array(between(-30, 30), { maxLength: 60, size: 'max' }),
      between(1, 9),
      (scores, capacity) => {
        const [shortlist, bySlot] = [new Shortlist(capacity), []];
        for (const score of scores) if (score < shortlist.cutoff) bySlot[shortlist.add(score)] = score;
        const kept = Array.from({ length: shortlist.size }, (_, index) => bySlot[shortlist.slotAt(index)]);
        expect(kept.sort(ascending)).toEqual(scores.toSorted(ascending).slice(0, capacity));
      },
    ),
  );
});

test('side sums are exactly the sums of some copies, and in buckets are still true sums', () => {
  const summand = fc.record({
    lengths: fc.array(between(1, 40), { minLength: 1, maxLength: 2 }),
    count: between(1, 3),
  });
  fc.assert(
    fc.property(fc.array(summand, { maxLength: 4 }), between(2, 9), (summands, unit) => {
      let all = new Set([0]);
      for (const { lengths, count } of summands)
        for (let copy = 0; copy < count; copy++)
          all = new Set([...all].flatMap((sum) => [0, ...lengths].map((length) => sum + length)));
      const exact = sideSums(summands, 100).filter((sum) => sum !== NO_SUM);
      expect([...exact]).toEqual([...all].filter((sum) => sum < 100).sort(ascending));
      sideSums(summands, 20, unit).forEach((sum, bucket) => {
        if (sum !== NO_SUM) expect([all.has(sum), Math.floor(sum / unit)]).toEqual([true, bucket]);
      });
    }),
  );
});

const itemOf = ([width, height, count = 1]) => ({
  count,
  poses: [
    { width, height },
    { width: height, height: width },
  ],
});

test('shelves stay inside the container, clear of each other and of obstacles, and hold all that has room', () => {
  const sizes = fc.array(fc.tuple(between(1, 20), between(1, 20), between(1, 4)), { maxLength: 10 });
  const obstacles = fc.array(fc.tuple(between(0, 25), between(0, 40), between(1, 30), between(1, 15)), {
    maxLength: 3,
  });
  const rules = fc.record({
    pose: fc.constantFrom('first', 'flattest', 'tallest'),
    maxMisses: between(1, 3),
  });
  fc.assert(
    fc.property(sizes, obstacles, rules, fc.constantFrom(40, Infinity), (sizes, obstacles, rules, height) => {
      const [items, taken] = [sizes.map(itemOf), obstacles.map((sides) => boxAt(...sides))];
      const placed = packShelves(items, { width: 30, height }, { ...rules, obstacles: [...taken] });
      for (const { item, pose, x, y } of placed) {
        const box = boxAt(x, y, items[item].poses[pose].width, items[item].poses[pose].height);
        expect([
          boxContains(boxAt(0, 0, 30, height), box),
          taken.some((other) => boxesOverlap(box, other)),
        ]).toEqual([true, false]);
        taken.push(box);
      }
      if (height === Infinity) expect(placed).toHaveLength(items.reduce((sum, { count }) => sum + count, 0));
    }),
  );
});

test('a shelf looks past a part that does not fit only when it may', () => {
  const items = [
    [6, 3],
    [5, 2],
    [2, 1],
  ].map(itemOf);
  const lastOf = (maxMisses) =>
    packShelves(items, { width: 8, height: 9 }, { pose: 'flattest', maxMisses }).find(
      ({ item }) => item === 2,
    );
  expect([lastOf(1), lastOf(2)]).toMatchObject([
    { x: 5, y: 3 },
    { x: 6, y: 0 },
  ]);
});

test('the debug checks are on in the tests, and fail on a difference', () => {
  expect(IS_DEBUG).toBe(true);
  expect(() => assertRebuilt('the sum', 1, 2, 10)).toThrow('the sum is kept as 1');
  expect(() => assertRebuilt('the sum', NaN, 2, 10)).toThrow();
});
