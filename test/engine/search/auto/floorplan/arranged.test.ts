import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { verify } from '../../../../../engine/check/verify.ts';
import { jobIssues } from '../../../../../engine/model/parse.ts';
import { compareLayouts } from '../../../../../engine/objective/layout-rank.ts';
import { compareRanks } from '../../../../../engine/objective/rank.ts';
import { pack } from '../../../../../engine/run/pack.ts';
import { compactLayout } from '../../../../../engine/search/toolkit/compact/compact-layout.ts';
import { searchInThread } from '../../../../support/in-thread.ts';
import { jobOf, packed, randomRectangles } from '../../../../support/jobs.ts';

const outline = (width, height) => ({ kind: 'outline', width, height });
const placementOf = (layout, name) => layout.sheets[0].placements.find(({ part }) => part === name);
const softened = (parts) => parts.map(({ name, width, height }) => ({ name, area: width * height }));
const areaOf = (parts) => parts.reduce((sum, part) => sum + (part.area ?? part.width * part.height), 0);
const chain = (parts) =>
  parts.slice(1).map((part, index) => ({ pins: [{ part: parts[index].name }, { part: part.name }] }));
const toPad = (part, x, y) => ({ pads: [{ name: 'p', x, y }], nets: [{ pins: [{ pad: 'p' }, { part }] }] });
const fence = (...boxes) => ({ regions: [{ name: 'f', kind: 'fence', boxes }] });

describe('soft blocks', () => {
  const parts = softened(randomRectangles(40));

  it.each([{ kind: 'area' }, { kind: 'area', maxAspect: 1.05 }, { kind: 'strip', width: 90 }])(
    'leave next to no gap for the goal %j',
    async (goal) => expect((await packed(jobOf(parts, { goal }))).figures.fill).toBeGreaterThan(99.9),
  );

  it('all go into an outline with a tenth of a percent to spare, with nets too', async () => {
    const side = Number(Math.sqrt(1.001 * areaOf(parts)).toFixed(3));
    const job = jobOf(parts, { goal: outline(side, side), nets: chain(parts) });
    const [sliced, annealed] = [await packed({ ...job, nets: [] }), await packed(job, { effort: 8 })];
    expect(sliced.unplaced).toEqual([]);
    expect(annealed.unplaced).toEqual([]);
    expect(annealed.figures.wirelength).toBeLessThan(0.5 * verify(job, sliced).figures.wirelength);
  });

  it('fill the room around hard and rectilinear blocks', async () => {
    const ell = {
      name: 'ell',
      rects: [
        [0, 0, 40, 20],
        [0, 20, 20, 20],
      ],
    };
    const hard = randomRectangles(6, 2).map((part) => ({ ...part, name: `hard ${part.name}` }));
    expect((await packed(jobOf([ell, ...hard, ...parts]), { effort: 16 })).figures.fill).toBeGreaterThan(98);
  });

  it('share a tight outline with hard blocks', async () => {
    const all = [
      ...randomRectangles(20, 2).map((part) => ({ ...part, name: `hard ${part.name}` })),
      ...parts,
    ];
    const side = Math.ceil(Math.sqrt(1.02 * areaOf(all)));
    expect((await packed(jobOf(all, { goal: outline(side, side) }), { effort: 30 })).unplaced).toEqual([]);
  });

  it('take sizes on the grid, and keep the spacing', async () => {
    const layout = await packed(jobOf(parts, { grid: 0.25, spacing: 1, margin: 2 }));
    const lengths = layout.sheets[0].placements.flatMap(({ x, y, width, height }) => [x, y, width, height]);
    expect(lengths.filter((length) => length % 0.25 !== 0)).toEqual([]);
    expect(layout.figures.fill).toBeGreaterThan(82);
  });

  it('stretch to fit a narrow outline, turning where the aspect range is for the other way', async () => {
    const layout = await packed(jobOf([{ name: 'a', area: 400, aspect: [2, 4] }], { goal: outline(10, 40) }));
    expect(placementOf(layout, 'a')).toMatchObject({ width: 40, height: 10, rotation: 90 });
  });

  it('flatten against an edge to shorten a wire', async () => {
    const layout = await packed(
      jobOf([{ name: 'a', area: 300 }], { goal: outline(100, 100), ...toPad('a', 50, 0) }),
    );
    expect(layout.figures.wirelength).toBeCloseTo(5, 1);
  });

  it('keep the size that they are fixed at, and an exact aspect', async () => {
    const fixed = { name: 'a', area: 200, fixed: { x: 0, y: 0, width: 20, height: 10 } };
    const layout = await packed(
      jobOf([fixed, { name: 'b', area: 50, aspect: [1.2345, 1.2345] }], { grid: 1 }),
    );
    expect(placementOf(layout, 'a')).toMatchObject({ width: 20, height: 10 });
    expect(placementOf(layout, 'b').width).toBeCloseTo(Math.sqrt(50 * 1.2345), 2);
  });

  it('say so when no shape fits', async () => {
    const { unplaced } = await packed(jobOf([{ name: 'a', area: 400 }], { goal: outline(10, 100) }));
    expect(unplaced[0].reason).toBe('it does not fit the outline at any shape in its aspect range');
  });

  it('are improved from a layout that is given', async () => {
    const job = jobOf(parts, { goal: outline(170, 170), nets: chain(parts) });
    const start = await packed(job, { effort: 1 });
    expect((await packed(job, { effort: 1, start })).figures.wirelength).toBeLessThan(
      start.figures.wirelength,
    );
  });
});

describe('regions', () => {
  it('hold a part in its fence against its wire, and keep another out against its own', async () => {
    const parts = [
      { name: 'in', width: 10, height: 10, region: 'f', halo: [1, 1, 1, 1] },
      { name: 'out', width: 10, height: 10 },
    ];
    const pads = [
      { name: 'p', x: 0, y: 55 },
      { name: 'q', x: 78, y: 70 },
    ];
    const nets = [{ pins: [{ pad: 'p' }, { part: 'in' }] }, { pins: [{ pad: 'q' }, { part: 'out' }] }];
    const layout = await packed(
      jobOf(parts, { goal: outline(100, 100), pads, nets, ...fence([50, 50, 30, 40]) }),
    );
    expect(placementOf(layout, 'in')).toMatchObject({ x: 50, y: 50 });
    expect(placementOf(layout, 'out')).toMatchObject({ x: 80, y: 65 });
  });

  //  +--+
  //  |  +--+
  //  +-----+
  it('fill an L-shaped fence to the brim, halos and spacing hanging over', async () => {
    const parts = [
      { name: 'a', width: 10, height: 10, quantity: 3, region: 'f', halo: [0.5, 0.5, 0.5, 0.5] },
    ];
    const job = jobOf(parts, { spacing: 1, ...fence([5.5, 5.5, 22, 10], [5.5, 15.5, 10, 12]) });
    expect((await packed(job)).unplaced).toEqual([]);
  });

  it('slice soft blocks into a fence that has little to spare', async () => {
    const parts = softened(randomRectangles(12)).map((part) => ({ ...part, region: 'f' }));
    const side = Math.ceil(Math.sqrt(areaOf(parts)));
    const job = jobOf(parts, { goal: outline(200, 200), ...fence([20, 30, side, side]) });
    expect((await packed(job)).unplaced).toEqual([]);
  });

  it('draw a part into its guide, and let it out where the guide is blocked', async () => {
    const regions = [{ name: 'g', kind: 'guide', boxes: [[60, 60, 10, 10]] }];
    const fields = { goal: outline(100, 100), regions, ...toPad('a', 0, 0) };
    const parts = [{ name: 'a', width: 10, height: 10, region: 'g' }];
    expect(placementOf(await packed(jobOf(parts, fields)), 'a')).toMatchObject({ x: 60, y: 60 });
    const blocked = await packed(jobOf(parts, { ...fields, blockages: [[55, 0, 45, 100]] }));
    expect(placementOf(blocked, 'a')).toMatchObject({ x: 45, y: 60 });
  });

  it('are named when they leave a part no room', async () => {
    const parts = [{ name: 'a', width: 10, height: 10, quantity: 3, region: 'f' }];
    const regions = [
      { name: 'f', kind: 'fence', boxes: [[0, 0, 30, 10]] },
      { name: 'other', kind: 'fence', boxes: [[20, 0, 30, 10]] },
    ];
    expect((await packed(jobOf(parts, { regions }))).unplaced).toEqual([
      {
        part: 'a',
        quantity: 1,
        reason:
          'the fence "f", less what is lost to the fence "other", has an area of 200, but its parts need 300',
      },
    ]);
  });
});

describe('groups', () => {
  const parts = [
    { name: 'a', width: 20, height: 10 },
    { name: 'b', area: 100 },
    { name: 'plug', width: 10, height: 10 },
  ];
  const members = [
    { part: 'a', x: 100, y: 100 },
    { part: 'b', x: 110, y: 110, width: 10, height: 10 },
  ];
  const groups = [{ name: 'g', members }];

  it.each(['auto', 'bl'])('are packed as one shape by %s', async (method) => {
    const layout = await packed(jobOf(parts, { groups, goal: { kind: 'strip', width: 20 } }), { method });
    expect(layout.figures.fill).toBe(100);
    expect(placementOf(layout, 'b')).toMatchObject({ x: 10, y: 10, width: 10, height: 10 });
  });

  it('follow a wire to any of their parts', async () => {
    const layout = await packed(jobOf(parts, { groups, goal: outline(100, 100), ...toPad('b', 65, 45) }));
    expect(placementOf(layout, 'a')).toMatchObject({ x: 50, y: 30 });
  });

  it('are left out as a whole, by name', async () => {
    const { unplaced } = await packed(jobOf(parts, { groups, goal: outline(30, 15) }));
    const reason = 'it does not fit the outline with the rest of the group "g"';
    expect(unplaced).toEqual(['a', 'b'].map((part) => ({ part, quantity: 1, reason })));
  });
});

describe('symmetric pairs', () => {
  const twins = (form) => ['a', 'b'].map((name) => ({ name, ...form }));

  it('mirror a flipped macro about a given line', async () => {
    const symmetries = [{ parts: ['a', 'b'], axis: 'x', at: 40.5 }];
    const parts = twins({ width: 20, height: 10, rotations: [0], mirror: true });
    const layout = await packed(jobOf(parts, { goal: outline(100, 100), symmetries, ...toPad('a', 15, 75) }));
    const [a, b] = ['a', 'b'].map((name) => placementOf(layout, name));
    expect([a.x, a.y, b.x, b.y]).toEqual([5, 70, 56, 70]);
    expect(b.mirror).toBe(!a.mirror);
  });

  it('find a line of their own where none is given, and take one soft shape', async () => {
    const pads = [
      { name: 'p', x: 30, y: 20 },
      { name: 'q', x: 30, y: 70 },
    ];
    const nets = [{ pins: [{ pad: 'p' }, { part: 'a' }] }, { pins: [{ pad: 'q' }, { part: 'b' }] }];
    const symmetries = [{ parts: ['a', 'b'], axis: 'y' }];
    const layout = await packed(
      jobOf(twins({ area: 150 }), { goal: outline(100, 100), symmetries, pads, nets }),
    );
    expect(layout.figures.wirelength).toBeLessThan(0.1);
  });
});

describe('what cannot honour them', () => {
  const [a, b] = ['a', 'b'].map((name) => ({ name, width: 2, height: 3 }));
  const jobs = {
    'soft blocks': jobOf([{ name: 'a', area: 4 }]),
    'fences and guides': jobOf([a], fence([0, 0, 5, 5])),
    'mirror-symmetric pairs': jobOf([a, b], { symmetries: [{ parts: ['a', 'b'], axis: 'x' }] }),
  };

  it.each(['dra', 'lfft', 'amrhc', 'bl', 'bf', 'pbf'])('%s refuses each by name', async (method) => {
    for (const [words, job] of Object.entries(jobs))
      await expect(pack(job, { method, effort: 1 })).rejects.toThrow(`cannot honour ${words}`);
  });

  it('compaction refuses a pair by name', async () => {
    const job = jobs['mirror-symmetric pairs'];
    const layout = await packed(job);
    expect(() => compactLayout(job, layout)).toThrow('cannot keep mirror-symmetric pairs');
  });
});

it('offers only valid layouts, and ranks them as layouts are compared, under any mix', async () => {
  const length = fc.integer({ min: 20, max: 90 }).map((tenths) => tenths / 10);
  const aspect = fc.constantFrom([0.25, 4], [1, 1], [1.5, 2.5]);
  const shape = fc.oneof(
    fc.record({ width: length, height: length }),
    fc.record({ area: length.map((side) => 7 * side), aspect }, { requiredKeys: ['area'] }),
    length.map((arm) => ({
      rects: [
        [0, 0, arm + 3, 2],
        [0, 2, 2, 3],
      ],
    })),
  );
  const optional = (fields) => fc.record(fields, { requiredKeys: [] });
  const rules = optional({
    mirror: fc.boolean(),
    rotations: fc.constantFrom([0], [0, 90], [0, 180]),
    halo: fc.constantFrom([0.3, 0, 1, 0.5], [0.2, 0.2, 0.2, 0.2]),
    region: fc.constantFrom('f', 'g', undefined, undefined),
  });
  const goals = [
    { kind: 'area' },
    { kind: 'area', maxAspect: 1.2 },
    { kind: 'strip', width: 45 },
    outline(30, 32),
    outline(60, 50),
  ];
  const fields = optional({
    grid: fc.constantFrom(0.1, 0.7),
    spacing: fc.constant(0.4),
    margin: fc.constant(1.1),
    blockages: fc.constant([[8, 8, 3.3, 4]]),
    symmetries: fc
      .record({ axis: fc.constantFrom('x', 'y'), at: fc.constantFrom(undefined, 14, 17.15) })
      .map((line) => [{ parts: ['m0', 'twin'], ...line }]),
    groups: fc.constant([
      {
        name: 'both',
        members: [
          { part: 'm1', x: 0, y: 0 },
          { part: 'extra', x: -4.9, y: 1.4 },
        ],
      },
    ]),
  });
  const regions = [
    {
      name: 'f',
      kind: 'fence',
      boxes: [
        [12.3, 2, 16, 11],
        [20, 13, 8.3, 9],
      ],
    },
    { name: 'g', kind: 'guide', boxes: [[2, 20, 12, 9]] },
  ];
  const drawn = fc.tuple(
    fc.array(fc.tuple(shape, rules), { minLength: 2, maxLength: 7 }),
    rules,
    fc.constantFrom(...goals),
    fields,
    fc.boolean(),
  );
  const property = fc.asyncProperty(drawn, async ([forms, twinRules, goal, more, isWired]) => {
    const parts = forms.map(([form, own], index) => ({ name: `m${index}`, ...form, ...own }));
    parts.push(
      { name: 'twin', ...forms[0][0], ...twinRules },
      { name: 'extra', width: 2, height: 3, region: parts[1].region },
    );
    const nets = isWired
      ? [
          ...chain(parts),
          {
            pins: [
              { part: 'm0', x: 0, y: 1 },
              { part: 'extra', x: 2, y: 0 },
            ],
          },
        ]
      : undefined;
    const input = { format: 'inlay-job/1', unit: 'none', goal, parts, regions, nets, ...more };
    fc.pre(jobIssues(input).length === 0);
    const job = jobOf(parts, input);
    const { offers } = await searchInThread(job, 7, 250);
    expect(offers.length).toBeGreaterThan(0);
    const [first, last] = [offers[0], offers.at(-1)];
    if (first.rank[0] === last.rank[0] && Math.abs(first.rank[1] - last.rank[1]) > 1e-3 * first.rank[1])
      expect(Math.sign(compareLayouts(job, first.layout, last.layout))).toBe(
        Math.sign(compareRanks(first.rank, last.rank)),
      );
  });
  await fc.assert(property, { seed: 3, numRuns: 30, endOnFailure: true });
});
