import { expect, test } from 'vitest';
import { compile } from '../../../../../engine/problem/compile.ts';
import { singleSheet } from '../../../../../engine/problem/measure.ts';
import { toLayout } from '../../../../../engine/problem/to-layout.ts';
import { certify } from '../../../../../engine/run/publish.ts';
import { allLots, rulesOf } from '../../../../../engine/search/auto/guillotine/container.ts';
import { Gaps } from '../../../../../engine/search/auto/guillotine/gaps.ts';
import { LayerStack } from '../../../../../engine/search/auto/guillotine/layer-stack.ts';
import { drawParameters } from '../../../../../engine/search/auto/guillotine/parameters.ts';
import { PieceBeam } from '../../../../../engine/search/auto/guillotine/piece-beam.ts';
import { Random } from '../../../../../engine/search/toolkit/random.ts';
import { jobOf, randomRectangles } from '../../../../support/jobs.ts';
import { meanOf, puzzle, SEEDS } from '../../../../support/puzzles.ts';

function filled(
  parts,
  [width, height],
  { seed = 1, beamWidth = 30, maxWaste = Infinity, worthOf, ...fields } = {},
) {
  const compiled = compile(
    jobOf(parts, { goal: { kind: 'outline', width, height }, guillotine: true, ...fields }),
  );
  const { items, target } = compiled.problem;
  const container = { ...rulesOf(compiled.problem), width: target.width, height: target.height };
  const attempt = { container, beamWidth, parameters: drawParameters(new Random(seed)), maxWaste };
  const placed = new PieceBeam(items, allLots(items), undefined, worthOf?.(items)).fill(attempt, () => false);
  const figuresOf = (some) => certify(compiled.job, toLayout(compiled, singleSheet(some))).figures;
  return { items, container, figuresOf, ...figuresOf(placed), all: placed };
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
  expect([4, 5, 6, 9, 10, 12, 14, 15, 17].map((length) => gaps.gapIn(length))).toEqual([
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
