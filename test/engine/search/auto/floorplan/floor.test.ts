import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compile } from '../../../../../engine/problem/compile.ts';
import { auditFloor } from '../../../../../engine/search/auto/floorplan/audit.ts';
import { Floor } from '../../../../../engine/search/auto/floorplan/floor.ts';
import { placementCost } from '../../../../../engine/search/auto/floorplan/rank.ts';
import { seed } from '../../../../../engine/search/auto/floorplan/seed.ts';
import { Random } from '../../../../../engine/search/toolkit/random.ts';
import { jobOf, randomRectangles } from '../../../../support/jobs.ts';

/** A seeded floor of hard and soft blocks, with nets of up to six pins. */
function seededFloor(count, fields = {}) {
  const random = new Random(1);
  const parts = randomRectangles(count).map(({ name, width, height }, index) =>
    index % 3 === 2 ? { name, area: width * height } : { name, width, height, mirror: true },
  );
  const pin = () => {
    const part = random.pick(parts);
    return part.area ? { part: part.name } : { part: part.name, x: random.below(5), y: random.below(5) };
  };
  const nets = Array.from({ length: 2 * count }, (_, index) => ({
    weight: 1 + (index % 3),
    pins: [...Array.from({ length: 1 + (index % 5) }, pin), index % 4 ? pin() : { pad: 'p' }],
  }));
  const side = Math.ceil(30 * Math.sqrt(count));
  if (fields.regions) parts[0].region = fields.regions[0].name;
  const goal = { kind: 'outline', width: side, height: side };
  const { problem } = compile(jobOf(parts, { goal, pads: [{ name: 'p', x: 0, y: 90 }], nets, ...fields }));
  const floor = new Floor(
    problem,
    problem.items.map((_, item) => item),
  );
  expect(floor.load(problem.target, seed(floor, problem.target, random))).toBe(true);
  return floor;
}

function anneal({ kernel, pull, side }, sweeps) {
  for (let sweep = 0; sweep < sweeps; sweep++) kernel.sweep(0.1 * pull * side, (5 * pull) / side / side);
}

describe('what the moves keep up', () => {
  it.each([
    ['wires', 30, {}],
    ['more blocks than the index takes without a branch', 1100, {}],
    ['edges', 30, { keepToEdges: true, blockages: [[0, 0, 40, 60]] }],
    ['a guide', 30, { regions: [{ name: 'g', kind: 'guide', boxes: [[100, 100, 50, 50]] }] }],
  ])('agrees with a rebuild, for %s', (_, count, fields) => {
    const floor = seededFloor(count, fields);
    const before = floor.placed;
    anneal(floor, 20);
    floor.kernel.sweepClear(0);
    const [from, to] = [before, floor.placed].map((placed) => placementCost(floor.problem, placed));
    expect(to).not.toBe(from);
    expect((floor.kernel.costChange() * floor.nets.unitWeight) / (to - from)).toBeCloseTo(1, 3);
    auditFloor(floor, before);
  });

  it('fails the debug check when its sum of changes is not the true one', () => {
    const floor = seededFloor(30);
    const heaped = floor.placed.map((one) => ({ ...one, x: 0, y: 0 }));
    expect(() => auditFloor(floor, heaped)).toThrow(/the cost went from/);
  });
});

it('repeats from its saved state, whatever the kernel did in between', () => {
  const floor = seededFloor(30);
  floor.kernel.reweigh(1.5, 1);
  const { placed, weights, die } = floor;
  expect(weights.length).toBeGreaterThan(0);
  const results = [1, 2].map(() => {
    floor.load(die, placed);
    floor.weights = weights;
    floor.kernel.seedRandom(1, 2);
    anneal(floor, 5);
    floor.kernel.reweigh(1.5, 0.9);
    return [floor.placed, floor.weights];
  });
  expect(results[1]).toEqual(results[0]);
});

it('refuses a die that is too small for a block', () => {
  const floor = seededFloor(30);
  expect(floor.load({ width: 5, height: 5 }, floor.placed)).toBe(false);
});

it('has a kernel that imports nothing', () => {
  const binary = readFileSync(
    new URL('../../../../../engine/search/auto/floorplan/annealer.wasm', import.meta.url),
  );
  expect(WebAssembly.Module.imports(new WebAssembly.Module(binary))).toEqual([]);
});
