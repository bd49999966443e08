import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compile } from '../../../../../engine/problem/compile.ts';
import { containerRank } from '../../../../../engine/objective/container-rank.ts';
import { compareRanks } from '../../../../../engine/objective/rank.ts';
import { Examiner } from '../../../../../engine/search/auto/rectangles/exact/examiner.ts';
import { Proof } from '../../../../../engine/search/auto/rectangles/exact/proof.ts';
import { firstPacking } from '../../../../../engine/search/auto/rectangles/first-packing.ts';
import { jobOf, packed, randomRectangles } from '../../../../support/jobs.ts';

/** The best rank over every order, pose and corner. Any packing can be built with each part above or right of all before. */
function bruteForce(problem) {
  const { target, items } = problem;
  const left = items.map(({ count }) => count);
  const placed = [];
  const sizeOf = ({ item, pose }) => items[item].poses[pose];
  let best = [Infinity, Infinity];
  const visit = () => {
    const rank = containerRank(problem, [{ bin: 0, placed }]);
    if (compareRanks(rank, best) < 0) best = rank;
    if (best[0] === 0 && rank[1] >= best[1]) return;
    const xs = new Set([0, ...placed.map((one) => one.x + sizeOf(one).width)]);
    const corners = [...xs].map((x) => {
      const reachingPast = placed.filter((one) => x < one.x + sizeOf(one).width);
      return [x, Math.max(0, ...reachingPast.map((one) => one.y + sizeOf(one).height))];
    });
    for (const [item, { poses }] of items.entries()) {
      if (left[item] === 0) continue;
      for (const [pose, { width, height }] of poses.entries()) {
        for (const [x, y] of corners) {
          if (x + width > (target.width ?? Infinity) || y + height > (target.height ?? Infinity)) continue;
          left[item]--;
          placed.push({ item, pose, x, y });
          visit();
          placed.pop();
          left[item]++;
        }
      }
    }
  };
  visit();
  return best;
}

/** The exact search alone, without the beam's help. */
function proveBest(problem) {
  let best = containerRank(problem, firstPacking(problem));
  const offer = (packing) => {
    const rank = containerRank(problem, packing);
    if (compareRanks(rank, best) < 0) best = rank;
  };
  const [proof, examiner] = [new Proof(problem), new Examiner(problem)];
  do {
    const questions = proof.next(best);
    proof.learn(questions, examiner.answerAll(questions, { offer, stopped: () => false }));
  } while (!proof.isComplete);
  return best;
}

const side = fc.oneof(
  fc.integer({ min: 1, max: 9 }),
  fc.integer({ min: 100, max: 900 }).map((n) => n / 100),
);
const part = fc.record({ width: side, height: side, rotations: fc.constantFrom([0], [0, 90]) });
const fields = fc.record({
  goal: fc.constantFrom(
    { kind: 'area' },
    { kind: 'area', maxAspect: 1.3 },
    { kind: 'strip', width: 12 },
    { kind: 'outline', width: 12, height: 11 },
  ),
  spacing: fc.constantFrom(0, 1),
  margin: fc.constantFrom(0, 0.75),
});

it('finds the same optimum as brute force, for every goal', () => {
  fc.assert(
    fc.property(
      fc.array(part, { minLength: 2, maxLength: 4 }),
      fc.boolean(),
      fields,
      (parts, twins, rest) => {
        const named = parts.map((one, index) => ({
          ...one,
          name: `p${index}`,
          quantity: twins && index === 0 ? 2 : 1,
        }));
        const { problem } = compile(jobOf(named, rest));
        expect(proveBest(problem)).toEqual(bruteForce(problem));
      },
    ),
    { seed: 1, numRuns: 60 },
  );
});

it('proves a job of eight parts optimal, below 100%', async () => {
  const { figures } = await packed(jobOf(randomRectangles(8)), { effort: 10_000 });
  expect(figures.optimal).toBe(true);
  expect(figures.fill).toBeLessThan(100);
  expect(figures.bound).toBe(figures.sheetArea);
});

it('claims nothing before the proof is complete', async () => {
  expect((await packed(jobOf(randomRectangles(12)), { effort: 2 })).figures.optimal).toBe(false);
});
