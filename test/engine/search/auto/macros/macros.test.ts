import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { verify } from '../../../../../engine/check/verify.ts';
import { jobIssues } from '../../../../../engine/model/parse.ts';
import { compareLayouts } from '../../../../../engine/objective/layout-rank.ts';
import { estimateLogic } from '../../../../../engine/run/estimate-logic.ts';
import { pack } from '../../../../../engine/run/pack.ts';
import { searchInThread } from '../../../../support/in-thread.ts';
import { packed } from '../../../../support/jobs.ts';
import { bankedJob, CORNERS, placementOf } from './designs.ts';

const withPlaces = (layout, places) => ({
  ...layout,
  sheets: [
    {
      ...layout.sheets[0],
      placements: places.map(([x, y], bank) => ({ part: `ram${bank}`, x, y, rotation: 0, mirror: false })),
    },
  ],
});

describe('macros among logic', () => {
  const job = bankedJob(CORNERS);

  it('puts each macro by the pad that it reaches only through cells, and says where those lie', async () => {
    const layout = await packed(job, { effort: 10 });
    for (const [bank, [padX, padY]] of CORNERS.entries()) {
      const { x, y } = placementOf(layout, `ram${bank}`);
      expect(Math.hypot(x + 7 - padX, y + 5 - padY)).toBeLessThan(35);
      const own = layout.logic.clusters.filter((cluster) => cluster[3] === bank);
      expect(own.reduce((sum, [, , area]) => sum + area, 0)).toBeCloseTo(144);
      expect(own.every(([cellX, cellY]) => Math.hypot(cellX - padX, cellY - padY) < 35)).toBe(true);
      expect(layout.logic.pulls.find(({ part }) => part === `ram${bank}`).toward[0][3]).toBe(bank);
    }
    expect(layout.logic.utilization).toBeCloseTo(576 / (10000 - 560));
    expect(layout.figures.optimal).toBe(false);
  });

  it('gives the same layout for an effort, whatever the threads', async () => {
    const [one, three] = [await packed(job, { effort: 24 }), await packed(job, { effort: 24, threads: 3 })];
    expect(three).toEqual(one);
  });

  it('estimates any layout as the search does, and ranks by that', async () => {
    const layout = await packed(job);
    expect((await estimateLogic(job, { ...layout, logic: undefined })).logic).toEqual(layout.logic);
    // prettier-ignore
    const crossed = await estimateLogic(job, withPlaces(layout, [[86, 90], [0, 90], [0, 0], [86, 0]]));
    expect(crossed.logic.wirelength).toBeGreaterThan(2 * layout.logic.wirelength);
    expect(compareLayouts(job, layout, crossed)).toBeLessThan(0);
    const improved = await packed(job, { start: crossed });
    expect(improved.logic.wirelength).toBeLessThan(0.6 * crossed.logic.wirelength);
    expect((await packed(job, { start: layout, effort: 0 })).logic).toEqual(layout.logic);
  });

  it('says so when it had no time for the cells, or when they cannot fit', async () => {
    expect((await packed(job, { effort: 0 })).notes).toEqual([
      expect.stringContaining('ignores their wires'),
    ]);
    const full = bankedJob(CORNERS, { goal: { kind: 'outline', width: 32, height: 32 } });
    expect((await packed(full)).notes).toEqual([expect.stringContaining('cannot fit')]);
  });

  it('keeps macros to the edges though their wires pull them inwards', async () => {
    // prettier-ignore
    const pads = [[45, 50], [55, 50], [50, 45], [50, 55]];
    const isAtEdge = ({ x, y }) => Math.min(x, y, 86 - x, 90 - y) < 2;
    expect((await packed(bankedJob(pads), { effort: 8 })).sheets[0].placements.some(isAtEdge)).toBe(false);
    const layout = await packed(bankedJob(pads, { keepToEdges: true }), { effort: 8 });
    expect(layout.logic.adrift).toBe(0);
    const { placements } = layout.sheets[0];
    const touches = (a, b) => Math.abs(a.x - b.x) < 14 + 2 && Math.abs(a.y - b.y) < 10 + 2;
    for (const macro of placements)
      expect(placements.filter(isAtEdge).some((outer) => touches(macro, outer))).toBe(true);
  });

  it.each(['fence', 'guide'])('draws a macro away from its wires into a %s', async (kind) => {
    const regions = [{ name: 'far', kind, boxes: [[60, 40, 30, 20]] }];
    const parts = job.parts.map((part, bank) => (bank === 0 ? { ...part, region: 'far' } : part));
    const { x, y } = placementOf(await packed({ ...job, parts, regions }), 'ram0');
    expect([x >= 60, x <= 76, y >= 40, y <= 50]).toEqual([true, true, true, true]);
  });

  it('places the logic when the macros fill their room exactly, or are all fixed', async () => {
    const tight = bankedJob(CORNERS, {
      regions: [{ name: 'bank', kind: 'fence', boxes: [[30, 30, 28, 20]] }],
      macro: { region: 'bank' },
    });
    const layout = await packed(tight, { effort: 40 });
    expect([layout.figures.unplaced, layout.logic.aligned]).toEqual([0, 1]);
    const fixed = {
      ...job,
      parts: job.parts.map((part, bank) => ({ ...part, fixed: { x: 20 * bank, y: 45 } })),
    };
    expect((await packed(fixed)).logic.wirelength).toBeGreaterThan(0);
  });

  it('is refused by name by a published method, and a damaged netlist by its field', async () => {
    await expect(pack(job, { method: 'bl' })).rejects.toThrow('standard cells (logic)');
    const damaged = { ...job, logic: { ...job.logic, netlist: job.logic.netlist.slice(0, -9) } };
    await expect(pack(damaged)).rejects.toThrow('logic.netlist: is damaged');
  });

  it('offers only valid layouts with finite estimates, under any mix of constraints', async () => {
    const length = (most) => fc.integer({ min: 0, max: 10 * most }).map((tenths) => tenths / 10);
    const option = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
    const fields = fc.record({
      side: fc.integer({ min: 1, max: 6 }),
      goal: fc.record({
        kind: fc.constant('outline'),
        width: fc.integer({ min: 30, max: 300 }),
        height: fc.integer({ min: 30, max: 90 }),
      }),
      spacing: option(length(2)),
      margin: option(length(3)),
      grid: option(fc.constantFrom(0.01, 0.5)),
      pinClearance: option(length(12)),
      keepToEdges: fc.boolean(),
      density: fc.constantFrom(0.05, 0.6, 1),
      blockages: fc.array(fc.tuple(length(60), length(60), fc.constant(9), fc.constant(4)), { maxLength: 2 }),
      tracks: option(fc.constant([{ layer: 'm3', axis: 'y', start: 0.1, step: 0.7, count: 200 }])),
      macro: fc.record({
        rotations: fc.constantFrom([0], [0, 90, 180, 270]),
        halo: option(fc.tuple(length(2), length(2), length(2), length(2))),
        pins: fc.constant([{ name: 'D', layer: 'm3', x: 0, y: 1.3 }]),
      }),
    });
    let estimates = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(length(60), length(60)), { minLength: 1, maxLength: 7 }),
        fields,
        async (pads, chosen) => {
          const one = bankedJob(pads, chosen);
          expect(jobIssues(one)).toEqual([]);
          for (const { layout } of (await searchInThread(one, 6)).offers) {
            expect(verify(one, layout).faults).toEqual([]);
            if (!layout.logic) continue;
            estimates++;
            expect([layout.logic.wirelength, ...layout.logic.clusters.flat()].every(Number.isFinite)).toBe(
              true,
            );
          }
        },
      ),
      { seed: 12, numRuns: 40 },
    );
    expect(estimates).toBeGreaterThan(30);
  });
});
