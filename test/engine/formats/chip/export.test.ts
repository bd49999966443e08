import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { wirelengthOf } from '../../../../engine/check/wirelength.ts';
import { parseJob } from '../../../../engine/model/parse.ts';
import { placeShape } from '../../../../engine/model/shape.ts';
import { jobOf } from '../../../support/jobs.ts';
import { BOOKSHELF, CELLS, DESIGN, imported, layoutOf, LEF_DEF, written } from './fixtures.ts';

const PLACES = [
  ['inst\\[0\\]', 5, 70, 180, true],
  ['core/bank', 100.005, 0],
  ['shifter', 0, 0, 0, true],
  ['anchor', 130, 110, 180],
];
const SHEET = { width: 100, height: 100 };

async function demo(edit = () => {}, places = PLACES) {
  const { job, sourceDef } = await imported(LEF_DEF, { noDefaults: true });
  edit(job);
  return { job, sourceDef, layout: layoutOf(job, places) };
}

async function reread(source) {
  const files = { 'a.def': await written('def', source), 'a.lef': await written('lef', source) };
  return parseJob((await imported(files, { allowR90: true, noDefaults: true })).job);
}

describe('writing back the source DEF', () => {
  it("changes the macros' placements and not one other byte", async () => {
    expect(await written('def', await demo())).toBe(
      DESIGN.replace('6000 8000 ;', '6000 8000 + PLACED ( -10000 150000 ) FS ;')
        .replace('+ UNPLACED ( 0 0 ) N', '+ PLACED ( 180010 10000 ) N')
        .replace('+ PLACED ( 0 20000 ) FS', '+ PLACED ( -20000 10000 ) FN'),
    );
  });

  it('writes a pinned part as FIXED, and every macro when asked', async () => {
    const pinned = await demo((job) => (job.parts[1].fixed = { x: 100.005, y: 0 }));
    expect(await written('def', pinned)).toContain('core/bank ram + FIXED ( 180010 10000 ) N + WEIGHT 2');
    expect(await written('def', await demo((job) => (job.chip.fixMacros = true)))).toContain(
      '+ FIXED ( -20000 10000 ) FN',
    );
  });

  it('takes the old position from a macro that is unplaced or deleted', async () => {
    const rest = PLACES.filter(([name]) => name !== 'shifter');
    for (const edit of [() => {}, (job) => job.parts.splice(2, 1)]) {
      expect(await written('def', await demo(edit, rest))).toMatch(/shifter ell\s+\+ UNPLACED ;/);
    }
  });

  it.each([
    [(job) => (job.parts[2].name = 'turner'), PLACES.slice(0, 2), /leave the nets behind.*: "turner"/],
    [(job) => (job.parts[1].quantity = 2), PLACES, /only one of: "core\/bank"/],
    [(job) => (job.parts[1].width = 29), PLACES, /another size for: "core\/bank"/],
    [(job) => job.parts.pop(), PLACES.slice(0, 3), /fixes what the job no longer has: "anchor"/],
    [
      () => {},
      [['core/bank', 0.0001, 0]],
      /the x of "core\/bank", 0.0001 µm, is not a whole number of database units/,
    ],
  ])('refuses by name the edit %# that a DEF cannot take', async (edit, places, message) => {
    await expect(written('def', await demo(edit, places))).rejects.toThrow(message);
  });
});

describe('a whole DEF with its LEF', () => {
  it('reads back with the same die, macros, halos, blockages and wirelength', async () => {
    const { job, layout } = await demo();
    const again = await reread({ job, layout });
    expect(again).toMatchObject({
      goal: job.goal,
      parts: job.parts.map(({ name, width, rects, halo, fixed, pins }) =>
        JSON.parse(JSON.stringify({ name, width, rects, halo, fixed, pins })),
      ),
      blockages: job.blockages,
      pads: job.pads,
      nets: job.nets,
    });
    expect(wirelengthOf(again, layout)).toBe(wirelengthOf(job, layout));
  });

  it('gives a pin or pad that is on several nets a twin for each', async () => {
    const net = { pins: [{ pad: 'p' }, { part: 'a' }] };
    const job = jobOf([{ name: 'a', width: 4, height: 2 }], {
      pads: [{ name: 'p', x: 0, y: 9 }],
      nets: [net, net],
    });
    const def = await written('def', { job, layout: layoutOf(job, [['a', 0, 0]], SHEET) });
    expect(def).toContain('- net_1 ( PIN p ) ( a P_1 ) ;\n  - net_2 ( PIN p_2 ) ( a P_2 ) ;');
  });

  it('keeps every copy of every part, however it is named, exactly where it was', async () => {
    const awkward = fc.constantFrom(
      'a',
      'a_1',
      'a b',
      'a_b',
      '-',
      '#x',
      'PIN',
      'END',
      'top',
      'x;',
      '"',
      'tail\\',
      'тумба',
      'a\nEND DESIGN',
    );
    const length = fc.integer({ min: 1, max: 400_000 }).map((units) => units / 8000);
    const part = fc.record({
      name: fc.oneof(awkward, fc.string({ minLength: 1 })),
      width: length,
      height: length,
      quantity: fc.integer({ min: 1, max: 3 }),
      x: length,
      rotation: fc.constantFrom(0, 90, 180, 270),
      mirror: fc.boolean(),
    });
    const property = fc.asyncProperty(
      fc.uniqueArray(part, { minLength: 1, selector: ({ name }) => name }),
      async (drawn) => {
        const job = jobOf(
          drawn.map(({ name, width, height, quantity }) => ({ name, width, height, quantity })),
          { chip: { fixMacros: true } },
        );
        const copies = drawn
          .flatMap((one) => Array.from({ length: one.quantity }, () => one))
          .map((one, index) => ({ ...one, y: 60 * index }));
        const layout = layoutOf(
          job,
          copies.map(({ name, x, y, rotation, mirror }) => [name, x, y, rotation, mirror]),
          SHEET,
        );
        const { parts } = await reread({ job, layout });
        expect(parts.map((one) => placeShape(one, one.fixed))).toEqual(
          copies.map((one) => placeShape({ width: one.width, height: one.height }, one)),
        );
      },
    );
    await fc.assert(property, { seed: 2, numRuns: 100 });
  });

  it.each([
    ['none', 1.5, 'MICRONS 1000 ;\nDIEAREA ( 0 0 ) ( 1500 1500 )'],
    ['um', 0.00005, 'MICRONS 20000 ;\nDIEAREA ( 0 0 ) ( 1 1 )'],
    ['in', 1, 'MICRONS 1000 ;\nDIEAREA ( 0 0 ) ( 25400000 25400000 )'],
    ['mm', 2800, 'MICRONS 400 ;\nDIEAREA ( 0 0 ) ( 1120000000 1120000000 )'],
  ])('finds exact database units for a job in %s', async (unit, side, text) => {
    const job = jobOf([{ name: 'a', width: side, height: side }], { unit });
    expect(await written('def', { job, layout: layoutOf(job, [['a', 0, 0]], job.parts[0]) })).toContain(text);
  });

  it.each([
    ['um', 0.000001, /a size of "a", 0.000001 µm, is not a whole number of database units/],
    ['m', 30, /beyond DEF's 32-bit coordinates/],
  ])('refuses a job in %s that no database units hold', async (unit, side, message) => {
    const job = jobOf([{ name: 'a', width: side, height: side }], { unit });
    await expect(written('def', { job, layout: layoutOf(job, [['a', 0, 0]], job.parts[0]) })).rejects.toThrow(
      message,
    );
  });

  it('refuses several sheets', async () => {
    const { job, layout } = await demo();
    layout.sheets.push(layout.sheets[0]);
    await expect(written('lef', { job, layout })).rejects.toThrow('the layout has 2 sheets');
  });
});

describe('a Bookshelf .pl', () => {
  it('reads back with its pads and fixed blocks', async () => {
    const { job } = await imported(BOOKSHELF);
    job.parts[1].fixed = { x: 50, y: 0.5, rotation: 270, mirror: true };
    const pl = await written('pl', {
      job,
      layout: layoutOf(
        job,
        [
          ['alu', 1, 2, 90],
          ['rom', 50, 0.5, 270, true],
        ],
        SHEET,
      ),
    });
    expect(pl).toContain('alu 1 2 : W\n');
    expect((await imported({ ...BOOKSHELF, 'tiny.pl': pl })).job).toEqual(job);
  });
});

describe('OpenROAD commands', () => {
  it("place each macro that is not already fixed, in the design's microns, with its escapes", async () => {
    expect((await written('tcl', await demo())).split('\n').slice(1)).toEqual([
      'place_macro -macro_name {inst\\[0\\]} -location {-5 75} -orientation MX -exact -allow_overlap',
      'place_macro -macro_name {core/bank} -location {90.005 5} -orientation R0 -exact -allow_overlap',
      'place_macro -macro_name {shifter} -location {-10 5} -orientation MY -exact -allow_overlap',
      '',
    ]);
  });

  it('keep a name from being run', async () => {
    const name = '}[exit]$x\nputs {';
    const job = jobOf([{ name, width: 1, height: 1 }]);
    expect(await written('tcl', { job, layout: layoutOf(job, [[name, 0, 0]], SHEET) })).toContain(
      String.raw`-macro_name \}\[exit\]\$x_puts_\{ -location`,
    );
  });

  it('write quarter turns', async () => {
    expect(await written('tcl', await demo(undefined, [['core/bank', 0, 0, 90]]))).toContain(
      '-location {-10 5} -orientation R90',
    );
  });

  it('unfix a macro before they move it', async () => {
    const source = await demo((job) => delete job.parts[3].fixed, [['anchor', 0, 0]]);
    expect(await written('tcl', source)).toMatch(
      /findInst \{anchor\}\] setPlacementStatus PLACED\nplace_macro -macro_name \{anchor\}/,
    );
  });

  it('move a ring through the database, since place_macro takes only blocks', async () => {
    const { job } = await imported({
      ...LEF_DEF,
      'cells.lef': CELLS.replace('CLASS BLOCK ; SIZE 40', 'CLASS RING ; SIZE 40'),
    });
    const script = await written('tcl', { job, layout: layoutOf(job, [['shifter', 11, 2]]) });
    expect(script).toContain(
      'findInst {shifter}] setLocation [ord::microns_to_dbu 1] [ord::microns_to_dbu 7]',
    );
    expect(script).not.toContain('place_macro');
  });
});

it("writes LibreLane's macro_placement.cfg in the design's microns, with the Verilog's names", async () => {
  expect(await written('cfg', await demo())).toBe(
    'inst[0] -5 75 FS\ncore/bank 90.005 5 N\nshifter -10 5 FN\nanchor 120 115 S\n',
  );
});
