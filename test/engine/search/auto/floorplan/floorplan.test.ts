import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { compareLayouts } from '../../../../../engine/objective/layout-rank.ts';
import { parseJob } from '../../../../../engine/model/parse.ts';
import { placeShape } from '../../../../../engine/model/shape.ts';
import { compile } from '../../../../../engine/problem/compile.ts';
import { fromLayout } from '../../../../../engine/problem/from-layout.ts';
import { compareRanks } from '../../../../../engine/objective/rank.ts';
import { cutOffShare } from '../../../../../engine/objective/edges.ts';
import { rank } from '../../../../../engine/search/auto/floorplan/rank.ts';
import { imported, layoutOf, LEF_DEF, written } from '../../../formats/chip/fixtures.ts';
import { jobOf, packed, randomRectangles } from '../../../../support/jobs.ts';

vi.setConfig({ testTimeout: 120_000 });

const outline = (width, height, more = {}) => ({ kind: 'outline', width, height, ...more });
const placementOf = (layout, name) => layout.sheets[0].placements.find(({ part }) => part === name);
const toPad = (part, x, y, pin = {}) => ({
  pads: [{ name: 'p', x, y }],
  nets: [{ pins: [{ pad: 'p' }, { part, ...pin }] }],
});
const chain = (parts) =>
  parts.slice(1).map((part, index) => ({ pins: [{ part: parts[index].name }, { part: part.name }] }));

/** Squares wired to their neighbours in a mesh and listed out of order: at best each wire is one side long. */
function mesh(count, side) {
  const name = (index) => `m${index}`;
  const all = Array.from({ length: count * count }, (_, index) => index);
  const wire = (from, to) => ({ pins: [{ part: name(from) }, { part: name(to) }] });
  const nets = all.flatMap((index) => [
    ...(index % count < count - 1 ? [wire(index, index + 1)] : []),
    ...(index + count < all.length ? [wire(index, index + count)] : []),
  ]);
  const parts = all.map((index) => ({ name: name((index * 7) % all.length), width: side, height: side }));
  return { parts, nets, least: nets.length * side };
}

describe('wirelength in an outline', () => {
  it('floats a macro to its pad in a loose die', async () => {
    const layout = await packed(
      jobOf([{ name: 'a', width: 20, height: 10 }], { goal: outline(1000, 1000), ...toPad('a', 700, 420) }),
    );
    expect(layout.figures.wirelength).toBe(0);
  });

  it('flips a macro so that its pin faces the pad', async () => {
    const parts = [{ name: 'a', width: 100, height: 40, rotations: [0, 180], mirror: true }];
    const layout = await packed(
      jobOf(parts, { goal: outline(100, 40), ...toPad('a', 0, 0, { x: 0, y: 40 }) }),
    );
    expect(placementOf(layout, 'a')).toMatchObject({ rotation: 180, mirror: true });
  });

  it.each([
    ['a loose die', 400],
    ['a die without any white space', 40],
  ])('untangles a mesh in %s', async (_, side) => {
    const { parts, nets, least } = mesh(4, 10);
    const layout = await packed(jobOf(parts, { goal: outline(side, side), nets }), { effort: 20 });
    expect(layout.unplaced).toEqual([]);
    expect(layout.figures.wirelength).toBe(least);
  });

  it('anneals a tight die to far shorter wires than packing alone gives', async () => {
    const parts = randomRectangles(30, 2);
    const side = Math.ceil(Math.sqrt(1.07 * parts.reduce((sum, part) => sum + part.width * part.height, 0)));
    const job = jobOf(parts, { goal: outline(side, side), nets: chain(parts) });
    const [first, annealed] = [await packed(job, { effort: 0 }), await packed(job, { effort: 24 })];
    expect(annealed.unplaced).toEqual([]);
    expect(annealed.figures.wirelength).toBeLessThan(0.5 * first.figures.wirelength);
  });

  it('nests a macro in the notch of another when nothing else fits', async () => {
    const parts = [
      {
        name: 'ell',
        rects: [
          [0, 0, 40, 20],
          [0, 20, 20, 20],
        ],
      },
      { name: 'plug', width: 20, height: 20 },
    ];
    const layout = await packed(jobOf(parts, { goal: outline(40, 40), ...toPad('plug', 0, 0) }));
    expect(placementOf(layout, 'plug')).toMatchObject({ x: 0, y: 0 });
    expect(layout.unplaced).toEqual([]);
  });

  it('places as much as fits, and still shortens its wires', async () => {
    const parts = [30, 30, 25].map((width, index) => ({
      name: `m${index}`,
      width,
      height: 20,
      rotations: [0],
    }));
    const layout = await packed(jobOf(parts, { goal: outline(70, 20), ...toPad('m0', 70, 10) }), {
      effort: 12,
    });
    expect(layout.unplaced).toMatchObject([
      { part: 'm2', reason: expect.stringContaining('300 (21.43%) more') },
    ]);
    expect(placementOf(layout, 'm0').x).toBe(40);
  });
});

describe('faults that other tools have', () => {
  it('leaves no macro off the grid, though sizes, halo, spacing and pad all are', async () => {
    const parts = [1, 2, 3].map((index) => ({
      name: `m${index}`,
      width: 10.003 * index,
      height: 7.001,
      halo: [0.002, 0, 0.007, 0.001],
    }));
    const layout = await packed(
      jobOf(parts, {
        unit: 'um',
        goal: outline(50, 50),
        grid: 0.005,
        spacing: 0.011,
        ...toPad('m2', 33.3331, 21.0007),
      }),
    );
    expect(
      layout.sheets[0].placements.flatMap(({ x, y }) =>
        [x, y].map((length) => Math.round(length * 1e6) % 5000),
      ),
    ).toEqual(Array(6).fill(0));
  });

  it('judges a turned macro by its turned size', async () => {
    const layout = await packed(
      jobOf([{ name: 'a', width: 80, height: 10 }], { goal: outline(30, 100), ...toPad('a', 30, 100) }),
    );
    expect(placementOf(layout, 'a')).toMatchObject({ x: 20, y: 20 });
  });

  //  +----+    p
  //  |    |
  //  |    +----+
  //  +---------+
  it('does not treat an L-shaped die as its box', async () => {
    const polygon = [
      [0, 0],
      [100, 0],
      [100, 40],
      [50, 40],
      [50, 100],
      [0, 100],
    ];
    const layout = await packed(
      jobOf([{ name: 'a', width: 20, height: 20 }], {
        goal: outline(100, 100, { polygon }),
        ...toPad('a', 90, 90),
      }),
    );
    expect(placementOf(layout, 'a')).toMatchObject({ x: 30, y: 80 });
  });

  it('honours LEF ORIGIN and keeps the escapes of a name, from import to export', async () => {
    const { job, sourceDef } = await imported(LEF_DEF);
    // The clock's pad and its pin on the macro, as a plain net.
    const nets = [{ pins: job.logic.terminals.slice(0, 2) }];
    const layout = await packed(parseJob({ ...job, nets, logic: undefined, pinClearance: undefined }));
    // The pin is 0.5 inside the macro's left side, which a halo of 1 keeps from the pad at 0.1.
    expect(layout.figures.wirelength).toBe(1.4);
    expect(await written('def', { job, layout, sourceDef })).toMatch(
      /- inst\\\[0\\\] ram .* \+ PLACED \( -18000 \d+ \)/,
    );
  });

  it('makes no overlap in its last tidy-up, under any mix of goals and constraints', async () => {
    const length = fc.integer({ min: 20, max: 120 }).map((tenths) => tenths / 10);
    const shape = fc.oneof(
      fc.record({ width: length, height: length }),
      fc.tuple(length, length).map(([a, b]) => ({
        rects: [
          [0, 0, a + 3, 2],
          [0, 2, 2, b],
        ],
      })),
    );
    const part = fc.tuple(
      shape,
      fc.record(
        {
          mirror: fc.boolean(),
          rotations: fc.constantFrom([0], [90, 180]),
          halo: fc.constant([0.3, 0, 1, 0.5]),
        },
        { requiredKeys: [] },
      ),
    );
    const fields = fc.record(
      {
        goal: fc.constantFrom(
          { kind: 'area' },
          { kind: 'area', maxAspect: 1.2 },
          { kind: 'strip', width: 24 },
          outline(22, 20),
          outline(60, 50),
        ),
        grid: fc.constantFrom(0.25, 0.7),
        spacing: fc.constant(0.4),
        margin: fc.constant(1.1),
        blockages: fc.constant([[8, 8, 3.3, 4]]),
        wireWeight: fc.constantFrom(0, 0.3, 1),
        keepToEdges: fc.boolean(),
      },
      { requiredKeys: ['goal'] },
    );
    const property = fc.asyncProperty(
      fc.array(part, { minLength: 2, maxLength: 8 }),
      fields,
      fc.boolean(),
      async (drawn, more, hasFixed) => {
        const parts = drawn.map(([form, rules], index) => ({ name: `m${index}`, ...form, ...rules }));
        if (hasFixed) parts.push({ name: 'fixed', width: 6, height: 6, fixed: { x: -2, y: 3 } });
        const job = jobOf([...parts, { name: 'unwired', width: 2, height: 3, quantity: 2 }], {
          ...more,
          keepToEdges: more.keepToEdges && more.goal.kind === 'outline',
          nets: [
            ...chain(parts),
            {
              weight: 2,
              pins: [
                { part: 'm0', x: 0, y: 1 },
                { part: 'm1', x: 2, y: 0 },
              ],
            },
          ],
        });
        const layout = await packed(job, { effort: 5 });
        if (more.goal.width !== 22) expect(layout.unplaced).toEqual([]);
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 15, endOnFailure: true });
  }, 300_000);
});

describe('keeping to the edges', () => {
  it('overrules the wires, lays a long macro along an edge, and leaves the middle in one piece', async () => {
    const parts = [
      { name: 'long', width: 10, height: 100, rotations: [0] },
      ...randomRectangles(7, 1, { least: 8, most: 20 }),
    ];
    const nets = parts.map(({ name }) => ({ pins: [{ pad: 'p' }, { part: name }] }));
    const job = jobOf(parts, {
      goal: outline(100, 100),
      keepToEdges: true,
      pads: [{ name: 'p', x: 50, y: 50 }],
      nets,
    });
    const layout = await packed(job, { effort: 12 });
    const boxes = parts.map((part) => placeShape(part, placementOf(layout, part.name)).bounds);
    expect(boxes.map((box) => Math.min(box.left, box.bottom, 1e8 - box.right, 1e8 - box.top))).toEqual(
      Array(8).fill(0),
    );
    expect(cutOffShare({ width: 1e8, height: 1e8 }, boxes)).toBeLessThan(0.02);
  });

  it('measures what a wall across the die cuts off', () => {
    expect(cutOffShare({ width: 11, height: 10 }, [{ left: 2, bottom: 0, right: 3, top: 10 }])).toBeCloseTo(
      0.2,
    );
  });
});

describe('area against wirelength', () => {
  const parts = randomRectangles(8, 3);
  const apart = {
    pads: [{ name: 'p', x: 200, y: 150 }],
    nets: [...chain(parts), { weight: 5, pins: [{ pad: 'p' }, { part: 'r0' }] }],
  };

  it('gives less area at a weight of 0 and shorter wires at 1', async () => {
    const dense = await packed(jobOf(parts, { ...apart, wireWeight: 0 }), { effort: 16 });
    const short = await packed(jobOf(parts, { ...apart, wireWeight: 1 }), { effort: 16 });
    expect(dense.figures.fill).toBeGreaterThan(93);
    expect(short.figures.wirelength).toBeLessThan(0.7 * dense.figures.wirelength);
  });

  it.each([{ kind: 'area' }, { kind: 'strip', width: 90 }])(
    'ranks as layouts are compared, for the goal $kind',
    (goal) => {
      const squares = ['a', 'b'].map((name) => ({ name, width: 10, height: 10 }));
      const job = jobOf(squares, { goal, margin: 2, wireWeight: 0.7, ...toPad('b', 60, 61) });
      const compiled = compile(job);
      const layouts = [
        [12, 2],
        [40, 2],
        [12, 30],
        [50, 50],
        [55, 55],
      ].map(([x, y]) =>
        layoutOf(
          job,
          [
            ['a', 2, 2],
            ['b', x, y],
          ],
          { width: goal.width ?? x + 12, height: y + 12 },
        ),
      );
      const rankOf = (layout) => rank(compiled.problem, fromLayout(compiled, layout));
      expect(layouts.toSorted((a, b) => compareRanks(rankOf(a), rankOf(b)))).toEqual(
        layouts.toSorted((a, b) => compareLayouts(job, a, b)),
      );
    },
  );
});

describe('a run', () => {
  const parts = randomRectangles(20);
  const job = jobOf(parts, { goal: outline(115, 115), nets: chain(parts) });

  it('repeats under an effort on any number of threads', async () => {
    const [one, three] = [await packed(job, { effort: 10 }), await packed(job, { effort: 10, threads: 3 })];
    expect(three.sheets).toEqual(one.sheets);
  });

  it('has a whole layout before its first step, and continues from one that it is given', async () => {
    const start = await packed(job, { effort: 0 });
    expect(start.unplaced).toEqual([]);
    expect((await packed(job, { effort: 1, start })).figures.wirelength).toBeLessThan(
      start.figures.wirelength,
    );
  });
});
