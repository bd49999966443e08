import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countSelections } from '../../../../../engine/search/published/widths/selections.ts';

function bruteForce(groups, { fewest, most, largestSum }) {
  const selections = groups.reduce(
    (found, group) => found.flatMap((lengths) => [lengths, ...group.map((length) => [...lengths, length])]),
    [[]],
  );
  const counts = new Map();
  for (const lengths of selections) {
    const sum = lengths.reduce((a, b) => a + b, 0);
    if (lengths.length >= fewest && lengths.length <= most && sum <= largestSum)
      counts.set(sum, (counts.get(sum) ?? 0) + 1);
  }
  return counts;
}

const groupsUpTo = (max) =>
  fc.array(fc.array(fc.integer({ min: 1, max }), { minLength: 1, maxLength: 2 }), { maxLength: 7 });

test('the counts of selections equal brute force', () => {
  const small = fc.integer({ min: 1, max: 4 });
  fc.assert(
    fc.property(groupsUpTo(20), small, small, fc.integer({ min: 1, max: 60 }), (groups, a, b, largestSum) => {
      const limits = { fewest: Math.min(a, b), most: Math.max(a, b), largestSum };
      const counted = new Map(countSelections(groups, limits).map(({ sum, count }) => [sum, count]));
      expect(counted).toEqual(bruteForce(groups, limits));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('lengths in the billions still give true sums, and lose no selection', () => {
  fc.assert(
    fc.property(groupsUpTo(2e9), (groups) => {
      const limits = { fewest: 1, most: 3, largestSum: 7e9 };
      const [counted, expected] = [countSelections(groups, limits), bruteForce(groups, limits)];
      expect(counted.filter(({ sum }) => !expected.has(sum))).toEqual([]);
      const total = [...expected.values()].reduce((a, b) => a + b, 0);
      expect(counted.reduce((sum, { count }) => sum + count, 0)).toBe(total);
    }),
    { seed: 1, numRuns: 50 },
  );
});
