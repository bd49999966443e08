import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from '../../../../../engine/problem/compile.ts';
import { singleSheet } from '../../../../../engine/problem/measure.ts';
import { toLayout } from '../../../../../engine/problem/to-layout.ts';
import { certify } from '../../../../../engine/run/publish.ts';
import { allLots, rulesOf } from '../../../../../engine/search/auto/guillotine/container.ts';
import { Gaps } from '../../../../../engine/search/auto/guillotine/gaps.ts';
import { LayerStack } from '../../../../../engine/search/auto/guillotine/layer-stack.ts';
import {
  drawParameters,
  drawTightParameters,
} from '../../../../../engine/search/auto/guillotine/parameters.ts';
import { PieceBeam } from '../../../../../engine/search/auto/guillotine/piece-beam.ts';
import { Random } from '../../../../../engine/search/toolkit/random.ts';
import { jobOf, randomRectangles } from '../../../../support/jobs.ts';
import { meanOf, puzzle, SEEDS } from '../../../../support/puzzles.ts';

const MANY_SEEDS = Array.from({ length: 200 }, (_, index) => index + 1);

function filled(
  parts,
  [width, height],
  {
    seed = 1,
    beamWidth = 30,
    maxWaste = Infinity,
    mustHoldAll = false,
    stopped = () => false,
    worthOf,
    ...fields
  } = {},
) {
  const compiled = compile(
    jobOf(parts, { goal: { kind: 'outline', width, height }, guillotine: true, ...fields }),
  );
  const { items, target } = compiled.problem;
  const container = { ...rulesOf(compiled.problem), width: target.width, height: target.height };
  const parameters = (mustHoldAll ? drawTightParameters : drawParameters)(new Random(seed));
  const attempt = { container, beamWidth, parameters, maxWaste, mustHoldAll };
  const beam = new PieceBeam(items, allLots(items), undefined, worthOf?.(items));
  const placed = beam.fill(attempt, stopped);
  const figuresOf = (some) => certify(compiled.job, toLayout(compiled, singleSheet(some))).figures;
  return { items, container, figuresOf, ...figuresOf(placed), all: placed, work: beam.work };
}

test('the beam puts sawn-up rectangles together again without waste', () => {
  const fills = SEEDS.map(
    (seed) => filled(puzzle(61, 47, 10, seed), [61, 47], { seed, beamWidth: 400, maxWaste: 0 }).fill,
  );
  expect(fills.filter((fill) => fill === 100).length).toBeGreaterThanOrEqual(18);
});

test('a narrow beam wastes little, and keeps to a limit on the stages', () => {
  const meanFill = (fields) =>
    meanOf(SEEDS.map((seed) => filled(randomRectangles(60), [170, 170], { seed, ...fields }).fill));
  expect(meanFill({})).toBeGreaterThan(98.2);
  expect(meanFill({ maxStages: 2, firstCut: 'x' })).toBeGreaterThan(93);
});

/** Parts that fill a piece, sawn off one corner after another, with first cuts that are vertical if `onX`. */
function sawn(width, height, onX, stages, random) {
  const [along, across] = onX ? [width, height] : [height, width];
  if (along === 0 || across === 0) return [];
  const depth = along < 12 ? along : 4 + random.below(along - 7);
  const length = stages === 1 || across < 12 ? across : 4 + random.below(across - 7);
  const sized = (first, second) => (onX ? [first, second] : [second, first]);
  const [partWidth, partHeight] = sized(depth, length);
  return [
    { width: partWidth, height: partHeight },
    ...sawn(...sized(depth, across - length), !onX, stages - 1, random),
    ...sawn(...sized(along - depth, across), onX, stages, random),
  ];
}

test.each([
  [2, 'x', 1],
  [2, 'y', 1],
  [3, 'x', 1],
  [3, 'y', 1],
  [2, undefined, 1],
  [undefined, undefined, 1],
  [3, 'x', 1234.567891],
])(
  'a wide beam misses no perfect packing of %s stages, first cut %s, at a scale of %s',
  (maxStages, firstCut, scale) => {
    const scaled = (length) => Number((length * scale).toFixed(6));
    for (const seed of SEEDS) {
      const onX = firstCut ? firstCut === 'x' : seed % 2 === 0;
      const parts = sawn(23, 19, onX, maxStages ?? 4, new Random(seed)).map(({ width, height }, index) => ({
        name: `p${index}`,
        width: scaled(width),
        height: scaled(height),
        rotations: [0],
      }));
      const fields = { seed, beamWidth: 3000, maxWaste: 0, mustHoldAll: true, maxStages, firstCut };
      expect(filled(parts, [scaled(23), scaled(19)], fields).fill, `seed ${seed}`).toBeCloseTo(100, 9);
    }
  },
);

test('lengths that differ only beyond single precision are told apart', () => {
  const parts = (width) => [
    { name: 'half', width, height: 700.000001, quantity: 2, rotations: [0] },
    { name: 'tile', width: 100, height: 100 },
  ];
  const fill = (width) => Math.round(filled(parts(width), [2000.000002, 700.000001]).fill);
  expect([fill(1000.000001), fill(1000.000002)]).toEqual([100, 51]);
});

test('even a beam of one passes over a large part that leaves a length which no row fills', () => {
  const parts = [41, 35, 35, 20].map((width, index) => ({
    name: `p${index}`,
    width,
    height: 10,
    rotations: [0],
  }));
  expect(SEEDS.map((seed) => filled(parts, [70, 10], { seed, beamWidth: 1 }).fill)).toEqual(
    SEEDS.map(() => 100),
  );
});

/** How many of the seeds' jobs go whole into a square with so much to spare, and the work that takes. */
function successes(count, spare, beamWidth) {
  const runs = MANY_SEEDS.map((seed) => {
    const parts = randomRectangles(count, seed, { least: 10, most: 60 });
    const area = parts.reduce((sum, { width, height }) => sum + width * height, 0);
    const side = Math.round(Math.sqrt(area * (1 + spare)));
    return filled(parts, [side, side], { seed, beamWidth, maxWaste: side * side - area, mustHoldAll: true });
  });
  return {
    whole: runs.filter(({ placed }) => placed === count).length,
    work: meanOf(runs.map(({ work }) => work)),
  };
}

test('a narrow beam mostly finds room for every part in a tight container, and skips the hopeless moves', () => {
  const { whole, work } = successes(40, 0.026, 40);
  expect(whole).toBeGreaterThan(155);
  expect(work).toBeLessThan(190_000);
});

test('orders of placing that lead to the same state take one place in the beam', () => {
  // The four slabs come in 24 orders, which leave no more than 6 different states on a level.
  const parts = [5, 6, 8, 11].map((height) => ({ name: `slab${height}`, width: 50, height, rotations: [0] }));
  const work = (beamWidth) => filled(parts, [50, 30], { beamWidth }).work;
  expect(work(100)).toBe(work(7));
});

test('the beam gives up where the waste is more than allowed, or the largest part is shut out', () => {
  const parts = [{ name: 'tile', width: 11, height: 10, quantity: 4, rotations: [0] }];
  const placed = (fields) => filled(parts, [45, 10], fields).placed;
  expect([placed({ maxWaste: 10 }), placed({ maxWaste: 9 })]).toEqual([4, 1]);
  const clashing = [
    { name: 'slab', width: 30, height: 30, quantity: 2 },
    { name: 'tile', width: 5, height: 7, quantity: 6 },
  ];
  expect(filled(clashing, [50, 50]).placed).toBe(7);
  expect(filled(clashing, [50, 50], { mustHoldAll: true, beamWidth: 1 }).placed).toBe(1);
});

test('a beam that is stopped hands back the parts placed so far', () => {
  let polls = 0;
  expect(filled(randomRectangles(30), [170, 170], { stopped: () => ++polls > 5 }).placed).toBe(5);
});

test('the kernel imports nothing, since calls into JavaScript can abort Node 24 as threads come and go', () => {
  const binary = readFileSync(
    new URL('../../../../../engine/search/auto/guillotine/cutter.wasm', import.meta.url),
  );
  expect(WebAssembly.Module.imports(new WebAssembly.Module(binary))).toEqual([]);
});

test('the beam takes the most worth, not the most area', () => {
  const parts = [
    { name: 'large', width: 9, height: 10 },
    { name: 'dear', width: 7, height: 7 },
  ];
  const worthOf = (items) => (item) => 1 / items[item].area;
  expect([filled(parts, [10, 10]).fill, filled(parts, [10, 10], { worthOf }).fill]).toEqual([90, 49]);
});

test('a length that no row of parts makes up leaves a gap', () => {
  const items = [5, 7].map((width) => ({ poses: [{ width }] }));
  const gaps = new Gaps(
    items,
    [
      { item: 0, count: 2 },
      { item: 1, count: 1 },
    ],
    'width',
  );
  expect([4, 5, 6, 9, 10, 12, 14, 15, 17].map((length) => gaps.table[length])).toEqual([
    4, 0, 1, 2, 0, 0, 2, 3, 0,
  ]);
});

test('layers that are taken out leave their depth free, and can go back on top', () => {
  const { all, items, container, figuresOf, fill } = filled(randomRectangles(40), [150, 150], {
    maxStages: 3,
  });
  const stack = new LayerStack(items, all, container);
  const drawn = stack.layers.slice(0, 1);
  const free = stack.containerWithout(drawn, container);
  expect(free[stack.axis === 'x' ? 'width' : 'height']).toBe(150 - stack.depth + drawn[0].depth);
  stack.replace(drawn, drawn[0].placed);
  expect([stack.layers.length > 1, figuresOf(stack.placed()).fill]).toEqual([true, fill]);
});
