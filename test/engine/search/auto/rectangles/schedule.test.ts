import { describe, expect, it } from 'vitest';
import { containerRank } from '../../../../../engine/objective/container-rank.ts';
import { compile } from '../../../../../engine/problem/compile.ts';
import { firstPacking } from '../../../../../engine/search/auto/rectangles/first-packing.ts';
import { Outlook } from '../../../../../engine/search/auto/rectangles/outlook.ts';
import { beamOnRung } from '../../../../../engine/search/auto/rectangles/trial.ts';
import { WidthSchedule } from '../../../../../engine/search/auto/rectangles/width-schedule.ts';
import { Random } from '../../../../../engine/search/toolkit/random.ts';
import { jobOf, randomRectangles } from '../../../../support/jobs.ts';

describe('the outlook', () => {
  const alike = new Outlook([{ count: 60, footprint: 10 }]);
  const mixed = new Outlook([
    { count: 30, footprint: 19 },
    { count: 30, footprint: 1 },
  ]);

  it('expects the largest pieces to go first', () => {
    expect([60, 45, 30, 1].map((left) => mixed.meanArea(left))).toEqual(
      [1, 0.7, 0.1, 0.1].map((area) => expect.closeTo(area)),
    );
  });

  it('keeps the whole beam for the end, and more of it for large pieces than for small', () => {
    expect([alike.statesKept(1000, 5), mixed.statesKept(1000, 5), alike.statesKept(1, 60)]).toEqual([
      1000, 1000, 1,
    ]);
    expect(alike.statesKept(1000, 31)).toBeLessThan(alike.statesKept(1000, 30));
    expect(mixed.statesKept(1000, 31)).toBeGreaterThan(2 * mixed.statesKept(1000, 30));
  });
});

describe('the schedule of widths', () => {
  const { problem } = compile(jobOf(randomRectangles(40)));
  const best = containerRank(problem, firstPacking(problem));
  const workOf = ({ rung }) => 2000 * beamOnRung(rung);

  /** How far its last task ends beyond a budget of work, as a share of that. */
  function overrun(budget, effort) {
    let spent = 0;
    const context = { random: new Random(1), lanes: 1, effort, progress: () => spent / budget };
    const traits = { draw: () => ({}), statesPerBeam: 1, isSymmetric: true, isSteady: true, share: 1 };
    const schedule = new WidthSchedule(problem, traits, context);
    while (spent < budget) {
      const trials = schedule.next(best);
      schedule.learn(
        best,
        trials,
        trials.map((trial) => ({ missing: 1, slack: 0, work: workOf(trial) })),
      );
      spent += trials.reduce((sum, trial) => sum + workOf(trial), 0);
    }
    return spent / budget - 1;
  }

  it('starts no run that the clock would cut short, but any under an effort', () => {
    const budgets = Array.from({ length: 12 }, (_, step) => 1e8 * (1 + step / 4));
    expect(Math.max(...budgets.map((budget) => overrun(budget)))).toBeLessThan(0.04);
    expect(Math.max(...budgets.map((budget) => overrun(budget, 100)))).toBeGreaterThan(0.1);
  });
});
