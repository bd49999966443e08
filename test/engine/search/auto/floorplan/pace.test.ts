import { expect, it } from 'vitest';
import { Pace } from '../../../../../engine/search/auto/floorplan/pace.ts';

/** The estimate after each task, if tasks end at these shares of the budget. */
function estimates(ends, fields = {}) {
  let now = 0;
  const pace = new Pace({ lanes: 2, progress: () => now, ...fields });
  return ends.map((end) => {
    now = end;
    pace.countTask();
    return Math.round(pace.tasks);
  });
}

it("leaves out the threads' slow start", () => {
  expect(estimates([0.28, 0.3, 0.32, 0.34, 0.36])).toEqual([Infinity, Infinity, Infinity, 50, 50]);
});

it('goes by the first task if that has taken half the budget', () => {
  expect(estimates([0.55])).toEqual([2]);
});

it('knows an effort from the start', () => {
  expect(estimates([0.1], { effort: 40 })).toEqual([40]);
});
