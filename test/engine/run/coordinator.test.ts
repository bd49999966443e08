import { expect, test, vi } from 'vitest';
import { compile } from '../../../engine/problem/compile.ts';
import { Coordinator } from '../../../engine/run/coordinator.ts';
import { Scoreboard } from '../../../engine/run/scoreboard.ts';
import { jobOf, randomRectangles } from '../../support/jobs.ts';

// Real threads finish in whatever order they like; here the test decides it.
const pools = vi.hoisted(() => []);
vi.mock('../../../engine/run/worker-pool.ts', () => ({
  WorkerPool: class {
    running = [];
    constructor(_setup, _size, listener) {
      pools.push(Object.assign(this, { listener }));
    }
    get isBusy() {
      return this.running.length > 0;
    }
    submit = ({ number }) => void this.running.push(number);
    windDown = () => void (this.isWindingDown = true);
    close = () => void (this.isClosed = true);
    /** A packing here is just its measure. */
    finish(number, measure) {
      if (measure) this.listener.report(number, { offered: [measure] });
      this.running = this.running.filter((other) => other !== number);
      this.listener.report(number, { outcome: number });
    }
  },
}));

const { problem } = compile(jobOf(randomRectangles(3)));
const [LOOSE, BETTER, BEST] = [9e6, 8e6, 7e6];

function start(budget, { first = LOOSE, ...overrides } = {}) {
  const learnt = [];
  let planned = 0;
  const planner = { next: () => ++planned, learn: (task) => void learnt.push(task), ...overrides };
  const search = {
    rank: (_, [measure]) => [0, measure],
    plan(_, context) {
      if (first) context.offer([first]);
      return planner;
    },
  };
  const board = new Scoreboard(problem, search);
  const whole = { start: performance.now(), deadline: Infinity, threads: 2, ...budget };
  const ending = new Coordinator(search, { problem, options: {}, seed: 1 }, board, whole, () => {}).run();
  return { ending, learnt, pool: pools.at(-1), best: () => board.best?.packing[0] };
}

test('under an effort, results are learnt and weighed in order, and exactly that many tasks are done', async () => {
  const { ending, learnt, pool, best } = start({ effort: 20 });
  expect(pool.running).toHaveLength(16);
  pool.finish(2, BETTER);
  expect([learnt, best(), pool.running.at(-1)]).toEqual([[], LOOSE, 16]);
  while (pool.isBusy) pool.finish(pool.running.at(-1));
  expect([await ending, best(), pool.isClosed]).toEqual(['effort', BETTER, true]);
  expect(learnt).toEqual(Array.from({ length: 20 }, (_, index) => index + 1));
});

test('against the clock, each thread has one task, and a result is learnt at once', async () => {
  const stopper = new AbortController();
  const { ending, learnt, pool, best } = start({ signal: stopper.signal });
  pool.finish(2, BETTER);
  expect([learnt, best(), pool.running]).toEqual([[2], BETTER, [1, 3]]);
  stopper.abort();
  expect(await ending).toBe('cancelled');
});

test('a stop takes the packings that were held back, and those handed in as tasks wind down', async () => {
  const stopper = new AbortController();
  const { ending, pool, best } = start({ effort: 3, signal: stopper.signal });
  pool.finish(3, BETTER);
  stopper.abort();
  expect([pool.isWindingDown, best()]).toEqual([true, BETTER]);
  pool.finish(1, BEST);
  pool.finish(2, LOOSE);
  expect([await ending, best()]).toEqual(['cancelled', BEST]);
});

test.each([
  [{ deadline: 0 }, 'time'],
  [{ effort: 0 }, 'effort'],
])('a run outlasts %o until it has a packing', async (budget, reason) => {
  const { ending, pool, best } = start({ threads: 1, ...budget }, { first: 0 });
  pool.finish(1);
  expect(pool.running).toEqual([2]);
  pool.finish(2, LOOSE);
  expect([await ending, best(), pool.running]).toEqual([reason, LOOSE, []]);
});

test.each([
  ['reaches the bound', { bound: () => BETTER }],
  ['is proven', { isProven: vi.fn().mockReturnValueOnce(false).mockReturnValue(true) }],
])('a run ends when its best %s, and takes nothing after that', async (_, planner) => {
  const { ending, pool, best } = start({}, planner);
  pool.finish(1, BETTER);
  pool.finish(2, BEST);
  expect([await ending, best()]).toEqual(['complete', BETTER]);
});

test('a planner with nothing left ends the run, and one that throws ends it with the error', async () => {
  expect(await start({}, { next: () => undefined }).ending).toBe('complete');
  const { ending, pool } = start({}, { learn: () => JSON.parse('') });
  pool.finish(1);
  await expect(ending).rejects.toThrow(SyntaxError);
  expect(pool.isClosed).toBe(true);
});
