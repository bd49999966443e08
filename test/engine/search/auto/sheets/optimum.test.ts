import { expect, test } from 'vitest';
import { jobIssues } from '../../../../../engine/model/parse.ts';
import { compile } from '../../../../../engine/problem/compile.ts';
import { bruteForceCost, tinyCuttingJob } from '../../../../support/cutting-brute-force.ts';
import { searchInThread } from '../../../../support/in-thread.ts';

const JOBS = Number(process.env.INLAY_BOUND_JOBS ?? 2000);

test('no bound passes the cost that brute force finds, on tiny jobs with every constraint', async () => {
  const tally = { solvable: 0, proven: 0, raisedByPatterns: 0 };
  for (let seed = 1; seed <= JOBS; seed++) {
    const job = tinyCuttingJob(seed);
    const least = jobIssues(job).length === 0 ? bruteForceCost(job) : Infinity;
    if (least === Infinity) continue;
    const { board, offers } = await searchInThread(job, 3, 40);
    const { figures } = offers.at(-1)?.layout ?? {};
    expect(offers.length, `seed ${seed}`).toBeGreaterThan(0);
    expect(board.bound, `seed ${seed}`).toBeLessThanOrEqual(least + 1e-9);
    // A part that fits must not be given up as a misfit where an optimum can be claimed.
    if (board.best.rank[0] === 0 && compile(job).problem.exact)
      expect(figures.unplaced, `seed ${seed}`).toBe(0);
    if (figures.unplaced === 0) expect(figures.cost, `seed ${seed}`).toBeGreaterThanOrEqual(least - 1e-9);
    tally.solvable++;
    if (board.isAtBound) tally.proven++;
    if (board.bound > (await searchInThread(job, 0)).board.bound) tally.raisedByPatterns++;
  }
  expect(tally.solvable).toBeGreaterThan(JOBS / 2);
  expect(tally.proven).toBeGreaterThan(tally.solvable / 2);
  expect(tally.raisedByPatterns).toBeGreaterThan(tally.solvable / 50);
}, 600_000);
