import { describe, expect, it } from 'vitest';
import { verify } from '../../../../../engine/check/verify.ts';
import { pack } from '../../../../../engine/run/pack.ts';
import { jobOf, packed } from '../../../../support/jobs.ts';
import { bankedJob, CORNERS, placementOf } from './designs.ts';

const tracks = [
  { layer: 'm3', axis: 'y', start: 0.2, step: 0.68, count: 500 },
  { layer: 'm4', axis: 'x', start: 0.1, step: 0.46, count: 500 },
];
const pins = [
  { name: 'D', layer: 'm3', x: 0, y: 1.11 },
  { name: 'Q', layer: 'm3', x: 0, y: 2.47 },
  { name: 'CK', layer: 'm4', x: 3.03, y: 0 },
];
const die = { goal: { kind: 'outline', width: 100, height: 100 }, grid: 0.01 };
const rams = (count, fields = {}) =>
  Array.from({ length: count }, (_, index) => ({ name: `ram${index}`, width: 14, height: 10, ...fields }));
const layoutAt = (places) => ({
  format: 'inlay-layout/1',
  unit: 'none',
  unplaced: [],
  sheets: [
    {
      width: 100,
      height: 100,
      placements: places.map(([x, y], index) => ({ part: `ram${index}`, x, y, rotation: 0, mirror: false })),
    },
  ],
});

describe('pins on tracks', () => {
  it('counts the pins that are centred on a track of their layer', () => {
    const job = jobOf(rams(1, { pins }), { ...die, tracks });
    expect(verify(job, layoutAt([[0, 0.45]])).figures.pinsOnTracks).toBeCloseTo(200 / 3);
    expect(verify(job, layoutAt([[0.29, 0.45]])).figures.pinsOnTracks).toBe(100);
  });

  it.each([
    ['with cells', bankedJob(CORNERS, { tracks, macro: { pins } })],
    [
      'with nets',
      jobOf(rams(3, { pins }), { ...die, tracks, nets: [{ pins: [{ part: 'ram0' }, { part: 'ram2' }] }] }),
    ],
    ['with neither, and no grid', jobOf(rams(5, { pins }), { goal: die.goal, tracks })],
  ])('reaches all of them %s', async (_, job) => {
    expect((await packed(job)).figures).toMatchObject({ unplaced: 0, pinsOnTracks: 100 });
  });

  it('gives up the tracks sooner than leave a macro out', async () => {
    const job = jobOf(rams(4, { pins }), {
      goal: { kind: 'outline', width: 28, height: 20 },
      grid: 0.01,
      tracks,
    });
    expect((await packed(job, { effort: 12 })).figures.unplaced).toBe(0);
  });
});

describe('clearance at the I/O pins', () => {
  const job = jobOf(rams(1), {
    ...die,
    pinClearance: 5,
    pads: [{ name: 'in', x: 0, y: 0 }],
    nets: [{ pins: [{ pad: 'in' }, { part: 'ram0' }] }],
  });

  it('is measured in a straight line', () => {
    expect(verify(job, layoutAt([[3, 4]])).faults).toEqual([]);
    expect(verify(job, layoutAt([[3, 3.99]])).faults).toMatchObject([
      { message: '"ram0" is too close to the I/O pin "in"' },
    ]);
  });

  it('holds against the pull of a wire, and counts the halo as part of it', async () => {
    const { x, y } = placementOf(await packed({ ...job, parts: rams(1, { halo: [2, 2, 2, 2] }) }), 'ram0');
    expect([Math.min(x, y), Math.max(x, y)]).toEqual([2, 5]);
  });
});

describe('legalizing', () => {
  const movement = (layout, places) =>
    places.reduce(
      (sum, [x, y], index) =>
        sum +
        Math.abs(placementOf(layout, `ram${index}`).x - x) +
        Math.abs(placementOf(layout, `ram${index}`).y - y),
      0,
    );
  const legalized = (job, places) => packed(job, { legalize: layoutAt(places), effort: 32 });

  it.each([die, { goal: { kind: 'area' } }])(
    'leaves a legal placement alone, and parts an overlap by its depth: $goal.kind',
    async (fields) => {
      // prettier-ignore
      const [legal, rough] = [[[20.5, 30], [70, 61.25]], [[20, 30], [31, 32]]];
      const job = jobOf(rams(2), fields);
      expect(movement(await legalized(job, legal), legal)).toBe(0);
      expect(movement(await legalized(job, rough), rough)).toBeCloseTo(3);
    },
  );

  it('spreads a row that is a little too tight, instead of throwing a macro out of it', async () => {
    const places = Array.from({ length: 7 }, (_, index) => [2 + 13.5 * index, 40]);
    const layout = await legalized(jobOf(rams(7), die), places);
    expect(layout.sheets[0].placements.map(({ y }) => y)).toEqual(Array(7).fill(40));
    expect(movement(layout, places)).toBeLessThan(7);
  });

  it('moves macros onto tracks, and estimates their logic', async () => {
    // prettier-ignore
    const places = [[10, 10], [60, 10], [60, 70], [10, 70]];
    const layout = await legalized(bankedJob(CORNERS, { tracks, macro: { pins } }), places);
    expect(layout.figures.pinsOnTracks).toBe(100);
    expect(movement(layout, places)).toBeLessThan(4 * (0.68 + 0.46));
    expect(layout.logic.wirelength).toBeGreaterThan(0);
  });

  it('refuses by name what it cannot honour', async () => {
    const job = jobOf(rams(1), { ...die, guillotine: true });
    await expect(pack(job, { legalize: layoutAt([[0, 0]]) })).rejects.toThrow(
      'legalizing cannot honour guillotine cuts',
    );
  });
});
