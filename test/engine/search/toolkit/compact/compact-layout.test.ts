import fc from 'fast-check';
import { expect, test } from 'vitest';
import { verify } from '../../../../../engine/check/verify.ts';
import { compactLayout } from '../../../../../engine/search/toolkit/compact/compact-layout.ts';
import { Random } from '../../../../../engine/search/toolkit/random.ts';
import { jobOf } from '../../../../support/jobs.ts';

const at = (part, x, y, rotation = 0) => ({ part, x, y, rotation, mirror: false });
const layoutOf = (width, height, placements) => ({
  format: 'inlay-layout/1' as const,
  unit: 'none' as const,
  sheets: [{ width, height, placements }],
  unplaced: [],
});
const positions = (layout) => layout.sheets[0].placements.map(({ x, y }) => [x, y]);
const square = (name, side, fields = {}) => ({ name, width: side, height: side, ...fields });

/** Parts thrown at a sheet, keeping those that land validly. */
function scattered(seed) {
  const random = new Random(seed);
  const grid = random.pick([0, 0, 0.5, 2]);
  const side = () => 1 + random.below(24) / 4;
  const coordinate = () => (grid || 0.125) * random.below(30 / (grid || 0.125));
  const fields = {
    grid,
    spacing: random.pick([0, 0.3, 2]),
    margin: random.pick([0, 1.1]),
    blockages: Array.from({ length: random.below(4) }, () => [coordinate(), coordinate(), side(), side()]),
  };
  const hook = [
    [0, 0, 7, 1],
    [0, 1, 1, 5],
    [0, 6, 7, 1],
    [6, 4, 1, 2],
  ];
  const [parts, placements]: [object[], object[]] = [[], []];
  for (let index = 0; index < 25; index++) {
    const { part: name, ...position } = at(
      `p${index}`,
      coordinate(),
      coordinate(),
      random.pick([0, 90, 180]),
    );
    parts.push({
      name,
      ...(random.below(4) === 0 ? { rects: hook } : { width: side(), height: side() }),
      ...(random.below(5) === 0 && { halo: [0.5, 0, 1, 0.25] }),
      ...(random.below(8) === 0 && { fixed: position }),
    });
    placements.push({ part: name, ...position });
    if (verify(jobOf(parts, fields), layoutOf(40, 40, placements)).valid) continue;
    parts.pop();
    placements.pop();
  }
  return { job: jobOf(parts, fields), layout: layoutOf(40, 40, placements) };
}

test('compaction is feasible, compact and never worse, and a second one moves nothing', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const { job, layout } = scattered(seed);
      const compacted = compactLayout(job, layout);
      expect(verify(job, compacted).faults).toEqual([]);
      expect(compacted.figures?.sheetArea).toBeLessThanOrEqual(1600);
      expect(compactLayout(job, compacted)).toEqual(compacted);
      const { placements } = compacted.sheets[0];
      for (const [index, placement] of placements.entries()) {
        for (const axis of ['x', 'y']) {
          expect(placement[axis]).toBeLessThanOrEqual(positions(layout)[index][axis === 'x' ? 0 : 1]);
          const nudged = placements.with(index, {
            ...placement,
            [axis]: placement[axis] - (job.grid || 0.001),
          });
          expect(verify(job, layoutOf(40, 40, nudged)).valid).toBe(false);
        }
      }
    }),
    { seed: 1, numRuns: 60 },
  );
}, 60_000);

test('a part that drops is then free to move left again', () => {
  // aaaab
  // c          aaaa
  // c      ->  cb
  const job = jobOf([{ name: 'a', width: 4, height: 1 }, square('b', 1), { name: 'c', width: 1, height: 2 }]);
  const compacted = compactLayout(job, layoutOf(9, 9, [at('a', 0, 2), at('b', 4.37, 2), at('c', 0, 0)]));
  expect(positions(compacted)).toEqual([
    [0, 2],
    [1, 0],
    [0, 0],
  ]);
  expect(compacted.sheets[0]).toMatchObject({ width: 4, height: 3 });
});

test('a part rests against a blockage thinner than the spacing', () => {
  const job = jobOf([square('a', 4)], { spacing: 3, blockages: [[2, 0, 0.5, 20]] });
  expect(positions(compactLayout(job, layoutOf(20, 20, [at('a', 9, 9)])))).toEqual([[2.5, 0]]);
});

test('an outline keeps its size', () => {
  const job = jobOf([square('a', 4)], { goal: { kind: 'outline', width: 20, height: 10 }, margin: 1 });
  expect(compactLayout(job, layoutOf(20, 10, [at('a', 9, 3)])).sheets).toEqual([
    { width: 20, height: 10, placements: [at('a', 1, 1)] },
  ]);
});

test('what sliding cannot keep is refused by name', () => {
  const layout = layoutOf(20, 20, [at('a', 16, 16)]);
  const goal = { kind: 'outline', width: 20, height: 20 };
  const wired = { pads: [{ name: 'p', x: 20, y: 20 }], nets: [{ pins: [{ pad: 'p' }, { part: 'a' }] }] };
  const compacting = (fields) => () => compactLayout(jobOf([square('a', 4)], { goal, ...fields }), layout);
  expect(compacting({ guillotine: true })).toThrow(/guillotine/);
  expect(compacting({ keepToEdges: true })).toThrow(/keepToEdges/);
  expect(compacting(wired)).toThrow(/nets/);
  expect(compacting({ margin: 1 })).toThrow(/invalid/);
});
