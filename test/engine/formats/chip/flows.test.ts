// What real designs hold besides macros, and what a flow needs back.
import { describe, expect, it } from 'vitest';
import { verify } from '../../../../engine/check/verify.ts';
import { resizeDie } from '../../../../engine/model/chip/resize-die.ts';
import { LACKS_DEFAULT_GAPS } from '../../../../engine/model/chip/warnings.ts';
import { orientationsOf } from '../../../../engine/model/job.ts';
import { parseJob } from '../../../../engine/model/parse.ts';
import { commandFolder } from '../../../support/command.ts';
import { CELLS, imported, layoutOf, logicNets, TECH, written } from './fixtures.ts';

const MORE = `SITE io CLASS PAD ; SIZE 1 BY 10 ; END io
MACRO shell CLASS BLOCK ; SIZE 80 BY 90 ; END shell
MACRO ball CLASS COVER BUMP ; SIZE 6 BY 6 ; PIN p PORT LAYER m3 ; RECT 1 1 3 3 ; END END p END ball
MACRO sketch CLASS BLOCK BLACKBOX ; SIZE 10 BY 10 ; END sketch
MACRO flat CLASS BLOCK ; SIZE 10 BY 10 ; SYMMETRY X ; END flat
MACRO tap CLASS CORE WELLTAP ; SIZE 1 BY 2 ; END tap`;
const LEFS = { 'tech.lef': TECH, 'cells.lef': CELLS, 'more.lef': MORE };

const section = (name, ...entries) =>
  `${name} ${entries.length} ;\n${entries.map((entry) => `  - ${entry} ;\n`).join('')}END ${name}\n`;
const components = (...entries) => section('COMPONENTS', ...entries);
const pin = (name, x, y) => `${name} + NET ${name} + LAYER m3 ( -5 -5 ) ( 5 5 ) + FIXED ( ${x} ${y} ) N`;
const defOf = (body, die = '( 120000 100000 )') =>
  `DESIGN d ;\nUNITS DISTANCE MICRONS 1000 ;\nDIEAREA ( 0 0 ) ${die} ;\n${body}END DESIGN\n`;

async function design(body, options = { noDefaults: true }, die = undefined) {
  const result = await imported({ ...LEFS, 'd.def': defOf(body, die) }, options);
  const writeBack = (job, places = []) =>
    written('def', { job, sourceDef: result.sourceDef, layout: layoutOf(job, places) });
  return { ...result, job: parseJob(result.job), notes: result.notes.join('\n'), writeBack };
}

describe('a DEF', () => {
  it('joins macros and pins through its cells, and through fixed cells by their points', async () => {
    const { job } = await design(
      components('m ram', 'g inv', 'k inv + FIXED ( 10000 20000 ) FS') +
        section('PINS', pin('i', 0, 0)) +
        section('NETS', 'n ( PIN i ) ( g a ) ( m q ) ( k a )'),
    );
    expect(logicNets(job)).toEqual(['1 10.05,21.95 i m:q']);
    expect(job.blockages).toEqual([[10, 20, 1, 2]]);
  });

  it('has tap cells as obstacles, unless its macros are placed anew', async () => {
    const body = components('m ram', 't0 tap + FIXED ( 0 0 ) N', 't1 tap + FIXED ( 1000 0 ) N');
    const { job, writeBack } = await design(body);
    expect(job.blockages).toEqual([[0, 0, 2, 2]]);
    expect(await writeBack(job)).toBe(defOf(body));
    expect((await design(body, { moveFixed: true })).job.blockages).toBeUndefined();
  });

  it('may have filler and tap cells that no LEF defines, but no other', async () => {
    const unknown = ['FILLCELL_X4', 'sky130_fd_sc_hd__tapvpwrvgnd_1', 'TAPCELL_ASAP7_75t_R', 'DECAPx2'];
    const { job, notes } = await design(
      components('m ram', ...unknown.map((name, index) => `f${index} ${name} + FIXED ( 0 0 ) N`)),
    );
    expect(job.parts).toHaveLength(1);
    expect(notes).toContain(`no LEF defines are left out: "${unknown.join('", "')}"`);
    for (const name of ['filter_bank', 'jtag_tap_controller', 'tap_ram'])
      await expect(design(components(`f ${name}`))).rejects.toThrow(`line 5: no LEF defines "${name}"`);
  });

  it('counts a net to a bump, which macros may lie under, but none that reaches a supply pin', async () => {
    const { job } = await design(
      components('u ball + FIXED ( 50000 50000 ) N', 'm ram', 'n ram') +
        section('NETS', 's ( u p ) ( m q )', 'v ( * vdd )', 'w ( m vdd ) ( n q )'),
    );
    expect(job.nets).toMatchObject([{ name: 's', pins: [{ pad: 'u/p' }, { part: 'm' }] }]);
    expect(job.pads).toMatchObject([{ x: 52, y: 52 }]);
    expect(
      verify(
        { ...job, pinClearance: 5 },
        layoutOf(job, [
          ['m', 45, 45],
          ['n', 0, 0],
        ]),
      ).faults,
    ).toEqual([]);
  });

  it('has the pins that a BLACKBOX lacks at its centre', async () => {
    const { job } = await design(components('m ram', 's sketch') + section('NETS', 'n ( m q ) ( s any )'));
    expect(job.nets[0].pins[1]).toEqual({ part: 's', name: 'any' });
  });

  it('takes the first of two definitions of a macro', async () => {
    const { job, notes } = await imported({
      ...LEFS,
      'z.lef': 'MACRO ram SIZE 1 BY 1 ; END ram',
      'd.def': defOf(components('m ram')),
    });
    expect(job.parts[0].width).toBe(30);
    expect(notes.join()).toMatch(/defined twice.*"ram"/);
  });

  it('never moves a COVER macro', async () => {
    const { job } = await design(components('a ram + COVER ( 0 0 ) N', 'b ram + FIXED ( 50000 0 ) N'), {
      moveFixed: true,
    });
    expect(job.parts.map(({ fixed }) => Boolean(fixed))).toEqual([true, false]);
  });

  it('lets SYMMETRY X flip upside down, and no more', async () => {
    const { job } = await design(components('f flat'));
    expect(orientationsOf(job.parts[0])).toEqual([
      { rotation: 0, mirror: false },
      { rotation: 180, mirror: true },
    ]);
    const isValid = (...turn) => verify(job, layoutOf(job, [['f', 0, 0, ...turn]])).valid;
    expect([isValid(0, false), isValid(180, true), isValid(180, false), isValid(0, true)]).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  it('leaves the rows of pads out of the core', async () => {
    const rows =
      'ROW p io 0 0 N DO 120 BY 1 STEP 1000 0 ;\nROW c unit 0 20000 N DO 240 BY 40 STEP 500 2000 ;\n';
    expect((await design(rows + components('m ram'))).job.blockages).toEqual([[0, 0, 120, 20]]);
  });

  it('places macros inside a pad frame, which it writes back untouched', async () => {
    const body = components('s shell + FIXED ( 0 0 ) N', 'a ram + FIXED ( 5000 5000 ) N', 'b ram');
    const { job, notes, writeBack } = await design(body);
    expect(job.parts.map(({ name }) => name)).toEqual(['a', 'b']);
    expect(job.blockages).toEqual([
      [80, 0, 40, 90],
      [0, 90, 120, 10],
    ]);
    expect(notes).toMatch(/pad frames.*"s"/);
    expect(await writeBack(job, [['a', 5, 5]])).toBe(defOf(body));
  });

  it("gives tracks in their layer's direction, and the signal pins that should lie on them", async () => {
    const { job } = await design(
      `TRACKS X 0 DO 9 STEP 200 LAYER m3 ;\nTRACKS Y 100 DO 7 STEP 200 MASK 1 LAYER m3 m9 ;\n${components('m ram')}`,
    );
    expect(job.tracks).toEqual([{ layer: 'm3', axis: 'y', start: 0.1, step: 0.2, count: 7 }]);
    expect(job.parts[0].pins.map(({ name }) => name)).toEqual(['q', 'd[0]']);
  });

  it('gives its own placement, valid or not', async () => {
    const { placement } = await design(components('a ram + PLACED ( 1000 2000 ) FN', 'b ram'));
    expect(placement).toMatchObject({
      sheets: [{ placements: [{ part: 'a', x: 1, y: 2, mirror: true }] }],
      unplaced: [{ part: 'b' }],
    });
    expect((await design(components('b ram'))).placement).toBeUndefined();
  });
});

describe('the defaults', () => {
  const wired =
    components('m ram', 'g inv') +
    section('PINS', pin('i', 0, 12000)) +
    section('NETS', 'n ( PIN i ) ( g a ) ( m q )');

  it('are a channel at the faces with pins, a pin clearance and a density, each stated', async () => {
    const { job, notes } = await design(wired, {});
    expect(job).toMatchObject({ parts: [{ halo: [0.6, 0, 0.6, 0] }], pinClearance: 3.3, density: 0.5 });
    expect(notes).toMatch(/channel of up to 0.6 µm.*\n.*3.3 µm from the I\/O pins.*\n.*density of 0.5/);
  });

  it('give way where the macros would no longer fit', async () => {
    const { job, notes } = await design(wired, {}, '( 30000 24000 )');
    expect([job.parts[0].halo, job.pinClearance]).toEqual([undefined, undefined]);
    expect(notes).toMatch(/too tight for routing channels.*\n.*too tight to keep/);
  });

  it("are named as the cause where a design's own legal placement lacks them, and can be left out", async () => {
    const pair = (x) => components('a ram + PLACED ( 0 0 ) N', `b ram + PLACED ( ${x} 0 ) N`);
    const abutting = await design(pair(30000), {});
    expect(verify(abutting.job, abutting.placement).valid).toBe(false);
    expect(abutting.placement.notes).toEqual([LACKS_DEFAULT_GAPS]);
    expect(abutting.notes).toContain(LACKS_DEFAULT_GAPS);
    expect((await design(pair(29000), {})).notes).not.toContain(LACKS_DEFAULT_GAPS);
    const bare = await design(pair(30000), { noDefaultGaps: true });
    expect(verify(bare.job, bare.placement).faults).toEqual([]);
  });

  it('come with warnings of no nets, and of cells that cannot fit', async () => {
    expect((await design(components('m ram'), {})).notes).toMatch(/no nets.*Verilog/);
    expect((await design(wired, {})).notes).not.toMatch(/no nets|cannot fit/);
    expect((await design(wired, {}, '( 30000 20050 )')).notes).toContain('They cannot fit');
  });

  it('yield to --halo, which raises fixed macros too and lowers none, and is written back', async () => {
    const def = defOf(
      components('a ram + FIXED ( 0 0 ) N', 'b ram + HALO 8000 1000 8000 8000 + PLACED ( 50000 50000 ) N'),
    );
    const { inlay, read } = commandFolder({ ...LEFS, 'd.def': def });
    expect(
      (
        await inlay(
          'pack',
          ...Object.keys(LEFS),
          'd.def',
          '--halo',
          '4',
          '--legalize',
          '--effort',
          '1',
          '--threads',
          '1',
          '--out',
          'o.def',
        )
      ).status,
    ).toBe(0);
    expect(read('o.def')).toBe(
      def.replace('0 0 ) N', '0 0 ) N + HALO 4000 4000 4000 4000').replace('8000 1000', '8000 4000'),
    );
  }, 60_000);

  it('yield to a layout to start from that was made without them', async () => {
    const { job } = await design(components('a ram', 'b ram'));
    const files = { ...LEFS, 'd.def': defOf(components('a ram', 'b ram')) };
    const { inlay } = commandFolder({
      ...files,
      'old.json': layoutOf(job, [
        ['a', 0, 0],
        ['b', 30, 0],
      ]),
    });
    const { status, stderr } = await inlay(
      'pack',
      ...Object.keys(files),
      '--start',
      'old.json',
      '--effort',
      '1',
      '--threads',
      '1',
    );
    expect(status, stderr).toBe(0);
  }, 60_000);
});

describe('writing back', () => {
  it('moves and turns a blockage with the macro that it is tied to', async () => {
    const { job, writeBack } = await design(
      components('m ram + PLACED ( 10000 10000 ) FN') +
        section('BLOCKAGES', 'PLACEMENT + COMPONENT m RECT ( 5000 10000 ) ( 10000 32000 )'),
    );
    expect(job.parts[0].halo).toEqual([0, 0, 5, 2]);
    expect(await writeBack(job, [['m', 50, 50]])).toContain(
      '+ COMPONENT m RECT ( 80000 50000 ) ( 85000 72000 ) ;\nEND',
    );
  });

  it('lays rows and tracks anew on another die, and moves its pins, with no trace of the old core', async () => {
    const rows = (count, sites, name) =>
      Array.from(
        { length: count },
        (_, row) =>
          `ROW ${name}${row} unit 10000 ${10000 + 2000 * row} ${row % 2 ? 'N' : 'FS'} DO ${sites} BY 1 STEP 500 0 ;\n`,
      ).join('');
    const rest = (columns, x) =>
      `TRACKS X 0 DO ${columns} STEP 1000 LAYER m3 ;\n${components('m ram')}${section('PINS', pin('i', x, 0))}`;
    const { job, writeBack } = await design(
      `${rows(40, 200, 'r')}GCELLGRID X 0 DO 5 STEP 9 ;\n${rest(121, 120000)}`,
    );
    expect(await writeBack(resizeDie(job, { width: 150, height: 60 }))).toBe(
      defOf(rows(20, 260, 'CORE_ROW_') + rest(151, 150000), '( 150000 60000 )'),
    );
    const polygon = [
      [0, 0],
      [120, 0],
      [120, 50],
      [60, 50],
      [60, 100],
      [0, 100],
    ];
    expect(await writeBack(resizeDie(job, { width: 120, height: 100, polygon }))).toMatch(
      /38000 FS DO 200 .*\n.* 40000 N DO 80 /,
    );
  });

  it('adds and removes blockages and pins, and keeps those that a job does not hold', async () => {
    const routing = 'LAYER m3 RECT ( 0 0 ) ( 9 9 )';
    const { job, writeBack } = await design(
      section('PINS', pin('gone', 0, 0), `${pin('v', 9, 9)} + USE POWER`) +
        section('BLOCKAGES', 'PLACEMENT RECT ( 0 0 ) ( 5000 5000 )', routing),
    );
    const text = await writeBack({
      ...job,
      blockages: [[1, 1, 2, 2]],
      pads: [{ name: 'new', x: 0, y: 7, layer: 'm3' }],
    });
    expect(text).toContain(section('BLOCKAGES', routing, 'PLACEMENT RECT ( 1000 1000 ) ( 3000 3000 )'));
    expect(text).toMatch(
      /PINS 3 ;\n.*gone.*\( 5 5 \) +;\n.*FIXED \( 9 9 \).*\n.*- new .* FIXED \( 0 7000 \) N ;/,
    );
  });

  it("changes a pin's layer, also while it moves, and leaves its shapes on other layers", async () => {
    const pins = (layer, y) =>
      section(
        'PINS',
        `p + NET p + LAYER ${layer} ( -5 -5 ) ( 5 5 ) + LAYER m2 ( -5 -5 ) ( 5 5 ) + FIXED ( 0 ${y} ) N`,
        pin('q', 0, 9000),
      );
    const { job, writeBack } = await design(pins('m3', 1000));
    const pads = job.pads.with(0, { ...job.pads[0], y: 2, layer: 'm5' });
    expect(await writeBack({ ...job, pads })).toBe(defOf(pins('m5', 2000)));
  });

  it('keeps, changes and drops regions, with their members', async () => {
    const body =
      section(
        'REGIONS',
        'f ( 0 0 ) ( 60000 50000 ) + TYPE FENCE',
        'g ( 60000 0 ) ( 90000 50000 ) + TYPE GUIDE',
      ) +
      components('a ram + REGION f', 'cpu/b ram', 'c ram', 'i inv + REGION f') +
      section('GROUPS', 'cpu cpu/* + REGION g');
    const { job, writeBack } = await design(body);
    expect(job.regions).toEqual([
      { name: 'f', kind: 'fence', boxes: [[0, 0, 60, 50]] },
      { name: 'g', kind: 'guide', boxes: [[60, 0, 30, 50]] },
    ]);
    expect(job.parts.map(({ region }) => region)).toEqual(['f', 'g', undefined]);
    expect(await writeBack(job)).toBe(defOf(body));
    job.regions = [{ name: 'g', kind: 'fence', boxes: [[1, 1, 70, 70]] }];
    [job.parts[0].region, job.parts[2].region] = [undefined, 'g'];
    const text = await writeBack(job);
    expect(text).not.toContain('REGION f');
    const { job: again } = await imported({ ...LEFS, 'd.def': text }, { noDefaults: true });
    expect([again.regions, again.parts]).toEqual([job.regions, job.parts]);
  });

  it('keeps the regions and the core of a job that an earlier version imported', async () => {
    const body = `ROW c unit 0 20000 N DO 240 BY 40 STEP 500 2000 ;\n${section('REGIONS', 'f ( 0 0 ) ( 60000 50000 )')}${components('a ram + REGION f')}`;
    const { job, writeBack } = await design(body);
    const old = {
      ...job,
      regions: undefined,
      parts: [{ ...job.parts[0], region: undefined }],
      chip: { ...job.chip, coreMargins: undefined, rowSites: undefined },
    };
    expect(await writeBack(old)).toBe(defOf(body));
  });
});
