import { expect, test } from 'vitest';
import { verify } from '../../../engine/check/verify.ts';
import { toTicks } from '../../../engine/model/length.ts';
import { aligned, arrayed, distributed, suggestedPattern } from '../../../renderer/canvas/arrangements.ts';
import { piecesOf } from '../../../renderer/canvas/companions.ts';
import { allWires } from '../../../renderer/canvas/connections.ts';
import { reshaped } from '../../../renderer/canvas/reshaping.ts';
import { Scene } from '../../../renderer/canvas/scene.ts';
import { fitView } from '../../../renderer/canvas/viewport.ts';
import { at, dragTo, layoutOf } from './support.ts';

const block = (name, fields) => ({ name, width: 20, height: 10, mirror: true, ...fields });
const corners = (moves) => Object.fromEntries(moves.map(({ to }) => [to.part, [to.x, to.y]]));

function sceneOf(fields, ...sheets) {
  const job = {
    format: 'inlay-job/1',
    unit: 'um',
    goal: { kind: 'outline', width: 300, height: 200 },
    ...fields,
  };
  return new Scene(job, layoutOf(job, ...sheets));
}

test('a group is aligned as one, to a pinned part', () => {
  const members = [at('a', 0, 0), at('b', 30, 20)];
  const parts = [block('a'), block('b'), block('pinned', { fixed: { x: 100, y: 100 } }), block('far')];
  const scene = sceneOf({ parts, groups: [{ name: 'g', members }] }, [
    ...members,
    at('pinned', 100, 100),
    at('far', 250, 50),
  ]);
  expect(corners(aligned(scene.job, piecesOf(scene, scene.allParts()), 0, 1))).toEqual({
    a: [70, 0],
    b: [100, 20],
    far: [100, 50],
  });
});

test('distributing makes the gaps equal, as far as the grid allows', () => {
  const parts = [block('a'), block('wide', { width: 70 }), block('c'), block('d')];
  const scene = sceneOf({ parts, grid: 2 }, [
    at('d', 200, 0),
    at('wide', 10, 50),
    at('a', 0, 0),
    at('c', 170, 0),
  ]);
  expect(corners(distributed(scene.job, piecesOf(scene, scene.allParts()), 0))).toEqual({
    wide: [50, 50],
    c: [150, 0],
  });
});

test('the suggested array is valid with halos on one side and every flip', () => {
  const parts = [block('ram', { quantity: 6, halo: [0, 0, 5, 3] })];
  const scene = sceneOf({ parts, spacing: 1, grid: 2 }, Array(6).fill(at('ram', 10, 10)));
  const pattern = { ...suggestedPattern(scene.job, scene.allParts()), flipsColumns: true, flipsRows: true };
  const placements = arrayed(scene.layout.sheets[0].placements, scene.allParts()[0].placed.bounds, pattern);
  expect(pattern).toMatchObject({ rows: 2, columns: 3 });
  expect(placements[4]).toEqual(at('ram', 42, 28, 180, false));
  expect(verify(scene.job, layoutOf(scene.job, placements)).faults).toEqual([]);
});

test('a mirror image follows a drag, and is judged where it lands', () => {
  const fields = {
    parts: [block('a'), block('b'), block('c')],
    symmetries: [{ parts: ['a', 'b'], axis: 'x' }],
  };
  const scene = sceneOf(fields, [at('a', 50, 0), at('b', 150, 0, 0, true), at('c', 180, 100)]);
  const landing = dragTo(scene, 0, 20, 100, { snapping: false });
  expect(corners(landing.moves)).toEqual({ a: [20, 100], b: [180, 100] });
  expect(landing.faults.map(({ message }) => message)).toEqual(['"b" and "c" overlap']);
});

test.each([
  ['right', 0, 150, { x: 100, y: 100, width: 50, height: 32 }],
  ['left', 0, 120, { x: 116, y: 100, width: 24, height: 67 }],
  ['bottom', 0, 90, { x: 100, y: 90, width: 32, height: 50 }],
  ['right', 90, 150, { x: 100, y: 100, width: 32, height: 50 }],
])("a soft block's %s edge at %d° keeps the area and the aspect range", (side, rotation, edge, expected) => {
  const placement = { ...at('cpu', 100, 100, rotation), width: 40, height: 40 };
  const scene = sceneOf({ parts: [{ name: 'cpu', area: 1600 }], grid: 1 }, [placement]);
  const to = reshaped(scene.job, scene.allParts()[0].placed, side, toTicks(edge));
  expect(to).toMatchObject(expected);
  expect(verify(scene.job, layoutOf(scene.job, [to])).faults).toEqual([]);
});

test('nets between the same blocks are one wire, and a heavier one is thicker', () => {
  const net = (weight, ...names) => ({ weight, pins: names.map((part) => ({ part })) });
  const nets = [net(8, 'a', 'b'), net(8, 'b', 'a'), net(1, 'b', 'c')];
  const scene = sceneOf({ parts: ['a', 'b', 'c'].map((name) => block(name)), nets }, [
    at('a', 0, 0),
    at('b', 50, 0),
    at('c', 0, 50),
  ]);
  expect(allWires(scene, new Set()).map(({ width }) => width)).toEqual([4, 1]);
  expect(allWires(scene, new Set(['c']))).toHaveLength(1);
});

test('thin stock is spread so that each caption has room at the fitted view', () => {
  const goal = { kind: 'sheets', stock: [{ name: 'Slat', width: 2400, height: 45 }] };
  const sheets = Array.from({ length: 9 }, (_, index) => [at('a', 30 * index, 0)]);
  const scene = sceneOf({ goal, parts: [block('a', { quantity: 9 })] }, ...sheets);
  const { scale } = fitView(scene.bounds, { width: 800, height: 380 });
  expect(Math.min(...scene.frames.map(({ headroom }) => headroom * scale))).toBeGreaterThanOrEqual(18);
});

test('a dragged block rests against a fence, and is blamed inside it', () => {
  const regions = [{ name: 'f', kind: 'fence', boxes: [[100, 0, 50, 50]] }];
  const scene = sceneOf({ parts: [block('a')], regions }, [at('a', 0, 20)]);
  expect(dragTo(scene, 0, 83, 20)).toMatchObject({ moves: [{ to: { x: 80 } }], faults: [] });
  expect(dragTo(scene, 0, 110, 20).faults).toMatchObject([{ kind: 'fence' }]);
});

test('a dragged part rests against a defect, is blamed on it, and takes its grain group along', () => {
  const goal = {
    kind: 'sheets',
    stock: [{ name: 'Oak', width: 300, height: 200, defects: [[100, 50, 30, 30]] }],
  };
  const parts = [block('a'), block('left', { grainGroup: 'g' }), block('right', { grainGroup: 'g' })];
  const scene = sceneOf({ goal, parts }, [at('a', 0, 60), at('left', 0, 150), at('right', 20, 150)]);
  expect(dragTo(scene, 0, 83, 60)).toMatchObject({ moves: [{ to: { x: 80 } }], faults: [] });
  expect(dragTo(scene, 0, 105, 60).faults).toMatchObject([{ kind: 'defect' }]);
  expect(piecesOf(scene, [scene.named('right')])[0].map(({ placed }) => placed.part.name)).toEqual([
    'right',
    'left',
  ]);
});
