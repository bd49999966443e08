import { describe, expect, test } from 'vitest';
import { verify } from '../../../engine/check/verify.ts';
import { dieEdges } from '../../../engine/model/chip/die-edge.ts';
import { jobIssues } from '../../../engine/model/parse.ts';
import { rectangleInTicks } from '../../../engine/model/shape.ts';
import { singledOut } from '../../../renderer/chip/copies.ts';
import { bestTrials, diesIn } from '../../../renderer/chip/die-trials.ts';
import { changedDie, edgeSweep } from '../../../renderer/chip/die.ts';
import { areaAt, withoutFeature, withRegion } from '../../../renderer/chip/features.ts';
import { congestionRaster, logicRaster } from '../../../renderer/chip/logic-maps.ts';
import { moduleColours } from '../../../renderer/chip/module-colours.ts';
import { asBus, readEnds, wireWeightOf } from '../../../renderer/chip/nets.ts';
import { evenPoints, withNewPads, withoutPads, withPadRenamed } from '../../../renderer/chip/pads.ts';
import { sharingLogic, withoutStoredLogic } from '../../../renderer/chip/shared-logic.ts';
import { smallChip } from '../../support/small-chip.ts';
import { at, layoutOf } from '../canvas/support.ts';

const DIE = { width: 100, height: 80 };
const jobOf = (fields) => ({
  format: 'inlay-job/1',
  unit: 'um',
  goal: { kind: 'outline', ...DIE },
  parts: [],
  ...fields,
});
const block = (name, fields) => ({ name, width: 10, height: 10, ...fields });

describe('the die', () => {
  const change = (die, rectangle, cuts) => changedDie(die, { box: rectangleInTicks(rectangle), cuts });

  test('a notch is cut and filled again', () => {
    const notched = change(DIE, [60, 40, 90, 90], true);
    expect(notched.polygon).toHaveLength(6);
    expect(change(notched, [60, 40, 40, 40], false)).toEqual(DIE);
  });

  test('a cut that misses it changes nothing, and nothing is added past the origin', () => {
    expect(change(DIE, [200, 0, 10, 80], true)).toEqual(DIE);
    expect(change(DIE, [-20, -20, 50, 50], false)).toEqual(DIE);
  });

  test.each([
    ['a hole', [10, 10, 10, 10], true, /one piece/],
    ['two halves', [40, -5, 10, 100], true, /one piece/],
    ['an island', [200, 0, 10, 10], false, /one piece/],
    ['a corner that only touches', [100, 80, 10, 10], false, /one piece/],
    ['nothing left', [0, 0, 100, 80], true, /nothing/],
  ])('%s is refused', (_, rectangle, cuts, message) => {
    expect(() => change(DIE, rectangle, cuts)).toThrow(message);
  });

  test('an edge moves in and out', () => {
    const [, right, top] = dieEdges(DIE);
    expect(changedDie(DIE, edgeSweep(right, [70e6, 5e6]))).toEqual({ width: 70, height: 80 });
    expect(changedDie(DIE, edgeSweep(top, [5e6, 95e6]))).toEqual({ width: 100, height: 95 });
  });
});

test('members follow a renamed region, and leave a deleted one', () => {
  const regions = [
    {
      name: 'f',
      kind: 'fence',
      boxes: [
        [0, 0, 50, 50],
        [10, 10, 5, 5],
      ],
    },
  ];
  const job = withRegion(jobOf({ regions, parts: [block('a', { region: 'f' })] }), 0, { name: 'g' });
  expect(job.parts[0].region).toBe('g');
  const inner = areaAt(job, [12e6, 12e6], 0);
  expect(inner).toEqual({ kind: 'region', index: 0, box: 1 });
  const gone = withoutFeature(withoutFeature(job, inner), { ...inner, box: 0 });
  expect([gone.regions, gone.parts[0].region]).toEqual([undefined, undefined]);
});

test('nets and the logic follow a renamed or deleted pad', () => {
  const job = { ...smallChip(3), nets: [{ pins: [{ pad: 'cpu_io0' }, { part: 'cpu/ram0' }] }] };
  const renamed = withPadRenamed(job, 'cpu_io0', 'clk');
  expect(renamed.logic.terminals[6]).toEqual({ pad: 'clk' });
  const deleted = withoutPads(renamed, new Set(['clk']));
  expect([deleted.nets, deleted.logic.terminals[6]]).toEqual([[], {}]);
  expect([...jobIssues(renamed), ...jobIssues(deleted)]).toEqual([]);
});

test('new pads are spread on the chosen sides, under free names', () => {
  const job = jobOf({ parts: [block('io0')] });
  expect(withNewPads(job, evenPoints(job, DIE, ['top'], 2)).pads).toEqual([
    { name: 'io1', x: 75, y: 80 },
    { name: 'io2', x: 25, y: 80 },
  ]);
});

test("a net's ends are typed by name, and keep the pins that they had", () => {
  const job = jobOf({
    parts: [block('a'), block('m[0,1]'), block('many', { quantity: 2 })],
    pads: [{ name: 'clk', x: 0, y: 0 }],
  });
  const net = { pins: [{ part: 'a', x: 1, y: 2 }, { pad: 'clk' }] };
  expect(readEnds(job, 'm[0,1],a, ', net)).toEqual([{ part: 'm[0,1]' }, net.pins[0]]);
  expect(() => readEnds(job, 'a, a')).toThrow('needs two names');
  expect(() => readEnds(job, 'a, many')).toThrow('"many" has 2 copies');
  expect(wireWeightOf(asBus(net, 3, 0.1))).toBe(0.1);
});

test('copies become single parts, placed or not, and the layout stays valid', () => {
  const job = jobOf({ parts: [block('ram', { quantity: 3 }), block('ram_0')] });
  const placed = layoutOf(job, [at('ram', 0, 0), at('ram_0', 20, 0), at('ram', 40, 0)]);
  const split = singledOut(
    job,
    { ...placed, unplaced: [{ part: 'ram', quantity: 1, reason: '' }] },
    new Set(['ram']),
  );
  expect(split.layout.sheets[0].placements.map(({ part }) => part)).toEqual(['ram_1', 'ram_0', 'ram_2']);
  expect(verify(split.job, split.layout).faults).toEqual([]);
});

test('a range of dies spans its sizes and shapes, and the unbeaten ones are found', () => {
  const job = jobOf({ parts: [block('a', { width: 100, height: 50 })] });
  const dies = diesIn(job, { from: 0, to: 300, sizes: 2, maxAspect: 2, shapes: 2 });
  expect(dies.map(({ width, height }) => [Math.round(width), Math.round(height)])).toEqual([
    [50, 100],
    [100, 50],
    [100, 200],
    [200, 100],
  ]);
  const trials = [
    [100, 9],
    [100.1, 8],
    [120, 8.5],
    [140, 5],
    [90, 1, '1 not placed'],
  ].map(([area, wirelength, failure]) => ({ area, wirelength, failure }));
  expect(bestTrials(trials)).toEqual([trials[1], trials[3]]);
});

test('the maps are the right way up', () => {
  const pixel = ({ bytes, width, height }, across, down) => [
    ...bytes.slice(4 * (Math.floor(down * height) * width + Math.floor(across * width))).slice(0, 4),
  ];
  const estimate = {
    clusters: [
      [10, 10, 100, 0],
      [90, 70, 100, 1],
    ],
    demand: { columns: 2, rows: 2, values: [0, 5, 0, 0] },
  };
  const logic = logicRaster(estimate, DIE, (module) => ['#ff0000', '#0000ff'][module]);
  expect(pixel(logic, 0.1, 0.875).slice(0, 3)).toEqual([255, 0, 0]);
  expect(pixel(logic, 0.9, 0.125).slice(0, 3)).toEqual([0, 0, 255]);
  expect(pixel(logic, 0.1, 0.125)[3]).toBe(0);
  const heat = congestionRaster(estimate);
  expect([pixel(heat, 0.5, 0.5)[3] > 0, pixel(heat, 0.5, 0)[3] > 0]).toEqual([true, false]);
});

test('forty modules have forty colours', () => {
  const parts = Array.from({ length: 40 }, (_, rank) => block(`${rank}`, { module: `m${rank}` }));
  expect(
    new Set([...moduleColours(jobOf({ parts })).values()].filter((colour) => /^#[\da-f]{6}$/.test(colour)))
      .size,
  ).toBe(40);
});

test('an unchanged logic is neither sent nor held twice', () => {
  const job = smallChip(3);
  expect(withoutStoredLogic({ job: { ...job, grid: 1 } }, job)).toMatchObject({
    job: { logic: undefined },
    keepsLogic: true,
  });
  const renamed = withPadRenamed(job, 'cpu_io0', 'clk');
  expect(withoutStoredLogic({ job: renamed }, job)).toEqual({ job: renamed });
  expect(sharingLogic(structuredClone(job), job).logic).toBe(job.logic);
  expect(sharingLogic(renamed, job).logic).toBe(renamed.logic);
});
