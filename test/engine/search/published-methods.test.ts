import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pack } from '../../../engine/run/pack.ts';
import { Random } from '../../../engine/search/toolkit/random.ts';
import { jobOf, packed, randomRectangles } from '../../support/jobs.ts';

function mixedJob(seed, guillotine) {
  const random = new Random(seed);
  const side = () => 2 + random.below(random.pick([9, 9_000_000])) / (seed % 2 ? 1e6 : 1e6 / 2 ** 6);
  const parts = Array.from({ length: 1 + random.below(12) }, (_, index) => ({
    name: `p${index}`,
    width: Math.min(20, side()),
    height: Math.min(20, side()),
    quantity: 1 + random.below(3),
    ...(random.below(3) === 0 && { rotations: [random.pick([0, 90])] }),
  }));
  const goal = random.pick([
    { kind: 'area' },
    { kind: 'area', maxAspect: 1.5 },
    { kind: 'strip', width: 30 },
    { kind: 'outline', width: 40, height: 25 },
  ]);
  const cuts = guillotine && { guillotine, firstCut: random.pick(['x', 'y']) };
  return jobOf(parts, { goal, spacing: random.pick([0, 0.3]), margin: random.pick([0, 1]), ...cuts });
}

// Six parts that tile 12 by 10, though not as shelves.
const TILING = [
  [7, 6],
  [7, 4],
  [5, 3],
  [2, 7],
  [3, 2],
  [3, 5],
].map(([width, height], index) => ({ name: `p${index}`, width, height }));

describe.each(['dra', 'lfft', 'amrhc'] as const)('%s', (method) => {
  test('gives valid layouts for every goal, with locks, spacing and awkward decimals', async () => {
    await fc.assert(
      fc.asyncProperty(fc.nat(), async (seed) => {
        const job = mixedJob(seed, method === 'amrhc');
        const layout = await packed(job, { method, effort: 25 });
        if (job.goal.kind !== 'outline') expect(layout.unplaced).toEqual([]);
      }),
      { seed: 1, numRuns: 12 },
    );
  });

  test.each([{ kind: 'area' }, { kind: 'strip', width: 12 }, { kind: 'outline', width: 12, height: 10 }])(
    'finds a perfect tiling for the goal $kind',
    async (goal) => {
      expect((await packed(jobOf(TILING, { goal }), { method, effort: 2000 })).figures.fill).toBe(100);
    },
  );

  test('repeats a run exactly on any number of threads', async () => {
    const job = jobOf(randomRectangles(20));
    const [one, three] = await Promise.all(
      [1, 3].map((threads) => packed(job, { method, threads, effort: 60 })),
    );
    expect(three).toEqual(one);
  });

  test('ends when its schedule is exhausted', async () => {
    const job = jobOf(randomRectangles(3), { goal: { kind: 'strip', width: 60 } });
    const { ending, layout } = await pack(job, { method, threads: 1, effort: 1e6 });
    expect([ending, layout.figures.optimal]).toEqual(['complete', false]);
  });

  test('refuses by name what it cannot honour', async () => {
    const refused = (fields) => expect(packed(jobOf(TILING, fields), { method })).rejects;
    await refused({ blockages: [[0, 0, 1, 1]] }).toThrow(/blockages/);
    await refused({ goal: { kind: 'sheets', stock: [{ name: 's', width: 20, height: 20 }] } }).toThrow(
      /sheets/,
    );
    if (method !== 'amrhc') await refused({ guillotine: true }).toThrow(/guillotine/);
  });
});
