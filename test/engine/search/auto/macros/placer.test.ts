import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { compile } from '../../../../../engine/problem/compile.ts';
import { Charges } from '../../../../../engine/search/auto/macros/charges.ts';
import { coarsen } from '../../../../../engine/search/auto/macros/coarsen.ts';
import { designOf } from '../../../../../engine/search/auto/macros/design.ts';
import { flatLevel } from '../../../../../engine/search/auto/macros/level.ts';
import { CLUSTERING } from '../../../../../engine/search/auto/macros/parameters.ts';
import { surveyedLevel } from '../../../../../engine/search/auto/macros/survey.ts';
import { cheapestAssignment } from '../../../../../engine/search/toolkit/assignment.ts';
import { Random } from '../../../../../engine/search/toolkit/random.ts';
import { searchInThread } from '../../../../support/in-thread.ts';
import { bankedJob, CORNERS } from './designs.ts';

const { problem } = compile(bankedJob(CORNERS, { goal: { kind: 'outline', width: 200, height: 100 } }));
const design = designOf(problem, problem.target);
const flat = flatLevel(design, problem.logic);
const sum = (values) => values.reduce((total, value) => total + value, 0);

function wirelength({ starts, nodes, weights }, pointOf) {
  const span = (values) => Math.max(...values) - Math.min(...values);
  return sum(
    [...weights].map((weight, net) => {
      const points = [...nodes.subarray(starts[net], starts[net + 1])].map(pointOf);
      return weight * (span(points.map(([x]) => x)) + span(points.map(([, y]) => y)));
    }),
  );
}

it('clusters without losing area or wire, and never across unconnected modules', () => {
  const { level, parents } = coarsen(flat, 40);
  expect(level.areas.length).toBeLessThanOrEqual(40);
  expect(sum(level.areas) / sum(flat.areas)).toBeCloseTo(1, 5);
  expect([...parents].map((parent) => level.modules[parent])).toEqual([...flat.modules]);
  const first = flat.terminals.length;
  const pointOf = (node) => [(node * 37) % 101, (node * 59) % 103];
  const viaParent = (node) => pointOf(node < first ? node : first + parents[node - first]);
  expect(wirelength(level.nets, pointOf)).toBe(wirelength(flat.nets, viaParent));
});

it('joins a cell to the nearer of two that it is wired to alike', () => {
  const chain = (places) => ({
    terminals: [],
    areas: Float32Array.of(1, 1, 1),
    modules: new Int32Array(3),
    innerLengths: new Float32Array(3),
    nets: {
      starts: Int32Array.of(0, 2, 4),
      nodes: Int32Array.of(0, 1, 1, 2),
      weights: Float32Array.of(1, 1),
    },
    places: Float32Array.from(places),
  });
  expect([...coarsen(chain([0, 0, 2, 0, 50, 0]), 2).parents]).toEqual([0, 0, 1]);
  const { parents, level } = coarsen(chain([0, 0, 48, 0, 50, 0]), 2);
  expect([...parents]).toEqual([0, 1, 1]);
  expect([...level.places]).toEqual([0, 0, 49, 0]);
});

it('surveys the cells into places with short wires, and loses none by renumbering them', () => {
  const sizes = { ...CLUSTERING };
  Object.assign(CLUSTERING, { coarse: 60 });
  try {
    const { areas, nets, places, terminals } = surveyedLevel(design, problem.logic);
    expect(areas.toSorted()).toEqual(flat.areas.toSorted());
    expect(sum(nets.weights)).toBe(sum(flat.nets.weights));
    const cellWires = [...nets.weights.keys()]
      .map((net) => [...nets.nodes.subarray(nets.starts[net], nets.starts[net + 1])])
      .filter((nodes) => nodes.every((node) => node >= terminals.length))
      .map((nodes) => nodes.map((node) => places[2 * (node - terminals.length)]))
      .map((xs) => Math.max(...xs) - Math.min(...xs));
    const xs = places.filter((_, at) => at % 2 === 0);
    expect(sum(cellWires) / cellWires.length).toBeLessThan((Math.max(...xs) - Math.min(...xs)) / 20);
  } finally {
    Object.assign(CLUSTERING, sizes);
  }
});

it('measures wires in the kernel as plain arithmetic does, with slopes that lead downhill', () => {
  const charges = new Charges(design, problem.logic, flat);
  const { points, slopes } = charges.arrays;
  const random = new Random(1);
  points.set(points.map(() => random.between(0, 10_000)));
  const before = charges.wirelength(10);
  expect(before / wirelength(flat.nets, (node) => [points[2 * node], points[2 * node + 1]])).toBeCloseTo(
    1,
    5,
  );
  const gradient = points.map((_, at) => slopes[2 * at - (at % 2)] - slopes[2 * at - (at % 2) + 2]);
  points.set(points.map((value, at) => value - gradient[at]));
  expect((before - charges.wirelength(10)) / sum(gradient.map((slope) => slope * slope))).toBeCloseTo(1, 1);
});

it('finds the field of a cosine of charge, on a grid that is not square', () => {
  const { kernel, arrays, bins } = new Charges(design, problem.logic, flat);
  const { density, gains, fieldX, fieldY } = arrays;
  const [across, up] = [(2 * Math.PI) / design.die.width, Math.PI / design.die.height];
  const phases = (bin) => [
    across * ((bin % bins.columns) + 0.5) * bins.binWidth,
    up * (Math.floor(bin / bins.columns) + 0.5) * bins.binHeight,
  ];
  density.set(density.map((_, bin) => 3 + Math.cos(phases(bin)[0]) * Math.cos(phases(bin)[1])));
  kernel.solveField(density.byteOffset, gains.byteOffset, fieldX.byteOffset, fieldY.byteOffset);
  expect(bins.columns).toBe(2 * bins.rows);
  for (const bin of density.keys()) {
    const [x, y] = phases(bin);
    const square = across * across + up * up;
    expect((fieldX[bin] * square) / across).toBeCloseTo(Math.sin(x) * Math.cos(y), 1);
    expect((fieldY[bin] * square) / up).toBeCloseTo(Math.cos(x) * Math.sin(y), 1);
  }
});

it('has a kernel that imports nothing', () => {
  const binary = readFileSync(
    new URL('../../../../../engine/search/auto/macros/placer.wasm', import.meta.url),
  );
  expect(WebAssembly.Module.imports(new WebAssembly.Module(binary))).toEqual([]);
});

it('assigns as cheaply as trying every way', () => {
  const random = new Random(2);
  for (let trial = 0; trial < 200; trial++) {
    const rows = 1 + random.below(5);
    const columns = rows + random.below(3);
    const costs = Float64Array.from({ length: rows * columns }, () => random.below(20) - 5);
    const least = (row, free) =>
      row === rows
        ? 0
        : Math.min(
            ...free.map(
              (column) =>
                costs[row * columns + column] +
                least(
                  row + 1,
                  free.filter((other) => other !== column),
                ),
            ),
          );
    const chosen = [...cheapestAssignment(costs, rows, columns)];
    expect(new Set(chosen).size).toBe(rows);
    expect(sum(chosen.map((column, row) => costs[row * columns + column]))).toBe(
      least(0, [...Array(columns).keys()]),
    );
  }
});

it('ends a long run on a floorplan that the finest level has confirmed', async () => {
  const sizes = { ...CLUSTERING };
  Object.assign(CLUSTERING, { coarse: 60, fine: 200 });
  try {
    const { board } = await searchInThread(bankedJob(CORNERS), 80, Infinity, { isPaced: true });
    expect(board.best.packing[0].logic.confirmedCost).toBe(board.best.rank[1]);
  } finally {
    Object.assign(CLUSTERING, sizes);
  }
});
