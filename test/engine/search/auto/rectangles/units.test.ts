import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { compile } from '../../../../../engine/problem/compile.ts';
import { toLayout } from '../../../../../engine/problem/to-layout.ts';
import { singleSheet } from '../../../../../engine/problem/measure.ts';
import { certify } from '../../../../../engine/run/publish.ts';
import { Beam, FLAT_FLOOR } from '../../../../../engine/search/auto/rectangles/beam.ts';
import { ContainerFiller } from '../../../../../engine/search/auto/rectangles/container-filler.ts';
import { search } from '../../../../../engine/search/auto/rectangles/index.ts';
import { byHeight, packLevels } from '../../../../../engine/search/auto/rectangles/levels.ts';
import { drawParameters } from '../../../../../engine/search/auto/rectangles/parameters.ts';
import {
  pieceFootprint,
  piecesOf,
  poseTableOf,
} from '../../../../../engine/search/auto/rectangles/pieces.ts';
import { Random } from '../../../../../engine/search/toolkit/random.ts';
import { offeredLayouts } from '../../../../support/in-thread.ts';
import { jobOf, randomRectangles } from '../../../../support/jobs.ts';
import { puzzle, SEEDS } from '../../../../support/puzzles.ts';

function beamOn(parts, width, height) {
  const compiled = compile(jobOf(parts, { goal: { kind: 'outline', width, height } }));
  const pieces = piecesOf(compiled.problem, false);
  const beam = new Beam(pieces);
  return (seed, { isPartial = false, breadth = 640, skyline = FLAT_FLOOR, sizes } = {}) => {
    const random = new Random(seed);
    const { target } = compiled.problem;
    const slack = isPartial ? Infinity : target.width * target.height - pieceFootprint(pieces);
    const run = {
      container: { ...target, slack, isPartial },
      parameters: drawParameters(random, sizes),
      beam: breadth,
      skyline,
    };
    const result = beam.run(run, { random, stopped: () => false });
    return {
      ...result,
      layout: result.placed && certify(compiled.job, toLayout(compiled, singleSheet(result.placed))),
    };
  };
}

test('the beam puts cut-up rectangles together again without waste', () => {
  const solved = SEEDS.filter(
    (seed) => beamOn(puzzle(61, 47, 12, seed), 61, 47)(seed).layout?.figures.fill === 100,
  );
  expect(solved.length).toBeGreaterThanOrEqual(18);
});

test('a narrow beam packs sixty parts with little waste', () => {
  const run = beamOn(randomRectangles(60), 170, 170);
  const fills = Array.from(
    { length: 20 },
    (_, seed) => run(seed, { isPartial: true, breadth: 40 }).layout.figures.fill,
  );
  expect(fills.reduce((sum, fill) => sum + fill) / fills.length).toBeGreaterThan(98.5);
});

test('weights drawn for few poses fit copies that may not turn more often than the ordinary ones', () => {
  const successes = (sizes) =>
    SEEDS.filter((seed) => {
      const kinds = randomRectangles(24, seed, { least: 40, most: 300 });
      const parts = kinds.map((part, kind) => ({ ...part, quantity: 1 + (kind % 7), rotations: [0] }));
      const area = parts.reduce((sum, { width, height, quantity }) => sum + width * height * quantity, 0);
      const run = beamOn(parts, 1700, Math.ceil(area / 1700 / 0.975));
      return [1, 2, 3].some((attempt) => run(100 * seed + attempt, { breadth: 160, sizes }).placed);
    }).length;
  const [forFew, ordinary] = [24, 180].map((poses) => successes({ hasHugeParts: false, count: 90, poses }));
  expect(forFew).toBeGreaterThan(ordinary + 2);
});

test('a beam reports the area that it left out, and builds only on top of the skyline that it is given', () => {
  const parts = randomRectangles(40);
  const { missing, layout, placed } = beamOn(
    parts,
    101,
    90,
  )(1, { isPartial: true, breadth: 10, skyline: [0, 30, 50, 10] });
  const area = parts.reduce((sum, { width, height }) => sum + width * height, 0);
  expect(missing).toBe(area - layout.figures.partArea);
  expect(placed.filter(({ x, y }) => y < (x < 50 ? 30 : 10))).toEqual([]);
});

test("beams share the thread's one kernel, and none is disturbed by the others", () => {
  const runs = [1, 2, 3, 4].map((seed) => beamOn(randomRectangles(20 * seed, seed), 90, 90));
  const resultOf = (index) => runs[index](7, { isPartial: true, breadth: 10 }).placed;
  const first = [0, 1, 2, 3].map(resultOf);
  const instances = vi.spyOn(WebAssembly, 'Instance');
  for (const index of [3, 2, 3, 0, 1, 0, 2]) expect(resultOf(index)).toEqual(first[index]);
  expect(instances).not.toHaveBeenCalled();
});

test('levels are valid, and leave out only what is too tall for the space above them', () => {
  const side = fc.integer({ min: 1, max: 30 });
  const part = fc.record({
    width: side,
    height: side,
    quantity: fc.integer({ min: 1, max: 6 }),
    rotations: fc.constantFrom([0], [0, 90]),
  });
  fc.assert(
    fc.property(
      fc.array(part, { minLength: 1, maxLength: 25, size: 'max' }),
      fc.integer({ min: 30, max: 200 }),
      fc.constantFrom(61, 9001),
      (parts, width, height) => {
        const named = parts.map((fields, index) => ({ name: `p${index}`, ...fields }));
        const compiled = compile(jobOf(named, { goal: { kind: 'outline', width, height } }));
        const { target } = compiled.problem;
        const pieces = piecesOf(compiled.problem, false);
        const { placed, left, skyline } = packLevels(pieces, poseTableOf(pieces, byHeight), target);
        const { figures } = certify(compiled.job, toLayout(compiled, singleSheet(placed)));
        expect(left.reduce((sum, count) => sum + count)).toBe(figures.unplaced);
        const sizesLeft = pieces.flatMap(({ sizes }, piece) => (left[piece] > 0 ? sizes : []));
        expect(sizesLeft.filter((size) => skyline[1] + size.height <= target.height)).toEqual([]);
      },
    ),
  );
});

test('the beam finishes a bulk of too many kinds with the parts that were held back', () => {
  const goal = { kind: 'strip', width: 3000 };
  const compiled = compile(jobOf(randomRectangles(2000, 1, { least: 10, most: 300 }), { goal }));
  const footprint = pieceFootprint(piecesOf(compiled.problem, false));
  const height = Math.floor(footprint / goal.width / 0.99);
  const container = { width: goal.width, height, slack: goal.width * height - footprint, isPartial: false };
  const random = new Random(1);
  const run = { container, parameters: drawParameters(random), beam: 10 };
  const { placed } = new ContainerFiller(compiled.problem, false).fill(run, { random, stopped: () => false });
  const { figures } = certify(compiled.job, toLayout(compiled, singleSheet(placed)));
  expect([figures.placed, figures.fill >= 99]).toEqual([2000, true]);
});

test('thousands of parts of like sizes are dense from the first layout on', () => {
  const job = jobOf(randomRectangles(6000, 1, { least: 5000, most: 10_000 }));
  expect(offeredLayouts(job, search, 0)[0].figures.fill).toBeGreaterThan(99.3);
});
