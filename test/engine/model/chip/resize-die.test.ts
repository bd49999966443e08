import { expect, test } from 'vitest';
import { dieEdges, spreadOnEdges } from '../../../../engine/model/chip/die-edge.ts';
import { resizeDie } from '../../../../engine/model/chip/resize-die.ts';

const JOB = {
  format: 'inlay-job/1',
  unit: 'um',
  goal: { kind: 'outline', width: 100, height: 80 },
  parts: [],
};
const L_SHAPE = [
  [0, 0],
  [100, 0],
  [100, 40],
  [60, 40],
  [60, 80],
  [0, 80],
];
const places = ({ pads }) => pads.map(({ x, y }) => [x, y]);
const padsAt = (...points) => points.map(([x, y], at) => ({ name: `p${at}`, x, y, layer: 'M3' }));

test('the blockages around a core keep their depths, and others stay', () => {
  const ring = [
    [0, 0, 100, 2],
    [0, 2, 3, 74],
    [95, 2, 5, 74],
    [0, 76, 100, 4],
  ];
  const { blockages } = resizeDie(
    { ...JOB, blockages: [...ring, [0, 30, 10, 10]] },
    { width: 150, height: 60 },
  );
  expect(blockages).toEqual([
    [0, 30, 10, 10],
    [0, 0, 150, 2],
    [0, 2, 3, 54],
    [145, 2, 5, 54],
    [0, 56, 150, 4],
  ]);
});

test('a pad keeps its edge, its share of the way and its inset, and one inside stays', () => {
  const pads = padsAt([99.5, 20], [50, 80], [0, 40], [50, 40]);
  expect(places(resizeDie({ ...JOB, pads }, { width: 200, height: 40 }))).toEqual([
    [199.5, 10],
    [100, 40],
    [0, 20],
    [50, 40],
  ]);
  expect(resizeDie({ ...JOB, pads }, JOB.goal).pads).toEqual(pads);
});

test('a moved pad lands on a track, and the tracks reach the new edge', () => {
  const tracks = [{ layer: 'M3', axis: 'x', start: 1, step: 4, count: 25 }];
  const resized = resizeDie({ ...JOB, tracks, pads: padsAt([49, 0]) }, { width: 130, height: 80 });
  expect(places(resized)).toEqual([[65, 0]]);
  expect(resized.tracks[0].count).toBe(33);
});

test('a pad whose edge is cut away goes straight across to the new one', () => {
  const cut = resizeDie(
    { ...JOB, pads: padsAt([100, 50], [70, 80], [100, 10]) },
    { ...JOB.goal, polygon: L_SHAPE },
  );
  expect(places(cut)).toEqual([
    [60, 50],
    [70, 40],
    [100, 10],
  ]);
  expect(places(resizeDie(cut, { width: 50, height: 160 }))).toEqual([
    [50, 100],
    [35, 160],
    [50, 20],
  ]);
});

test('a box in the far corner stays there, and a centred mirror line stays centred', () => {
  const regions = [{ name: 'f', kind: 'fence', boxes: [[80, 60, 20, 20]] }];
  const symmetries = [
    { parts: ['a', 'b'], axis: 'x', at: 50 },
    { parts: ['c', 'd'], axis: 'x', at: 30 },
  ];
  const resized = resizeDie(
    { ...JOB, regions, symmetries, blockages: [[0, 70, 10, 10]] },
    { width: 60, height: 100 },
  );
  expect([resized.regions[0].boxes, resized.blockages]).toEqual([[[40, 80, 20, 20]], [[0, 90, 10, 10]]]);
  expect(resized.symmetries.map(({ at }) => at)).toEqual([30, 30]);
});

test('edges run anticlockwise from the corner, however the polygon is written', () => {
  const edges = dieEdges({ ...JOB.goal, polygon: L_SHAPE.toReversed() });
  expect(edges.map(({ side }) => side)).toEqual(['bottom', 'right', 'top', 'right', 'top', 'left']);
  const points = spreadOnEdges(edges, 4, 1e6).map((point) => point.map((ticks) => ticks / 1e6));
  expect(points).toEqual([
    [45, 0],
    [100, 35],
    [55, 80],
    [0, 45],
  ]);
});
