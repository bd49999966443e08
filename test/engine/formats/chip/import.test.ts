import { describe, expect, it } from 'vitest';
import { parseJob } from '../../../../engine/model/parse.ts';
import { BOOKSHELF, CELLS, DESIGN, imported, importedWith, LEF_DEF, TECH } from './fixtures.ts';

const partOf = (job, name) => job.parts.find((part) => part.name === name);

describe('a DEF with its LEFs', () => {
  it('becomes a job measured from the corner of the die', async () => {
    const { job, sourceDef } = await imported(LEF_DEF);
    expect(parseJob(job)).toMatchObject({
      unit: 'um',
      goal: { kind: 'outline', width: 150, height: 120 },
      grid: 0.005,
      chip: { design: 'demo', databaseUnits: 2000, origin: [-10, 5], standardCells: { count: 2, area: 4 } },
      blockages: [[60, 0, 10, 20]],
      pads: [{ name: 'clk', x: 0.1, y: 20, layer: 'm3' }],
    });
    expect(job.parts.map(({ name }) => name)).toEqual(['inst\\[0\\]', 'core/bank', 'shifter', 'anchor']);
    expect(partOf(job, 'inst\\[0\\]').halo).toEqual([1, 2, 3, 4]);
    expect(partOf(job, 'anchor').fixed).toEqual({ x: 130, y: 110, rotation: 180, mirror: false });
    expect(partOf(job, 'shifter').fixed).toBeUndefined();
    expect(sourceDef.name).toBe('demo.def');
  });

  it('reads the same in any order of files, with CRLF, a byte-order mark or UTF-16', async () => {
    const { job } = await imported(LEF_DEF);
    const other = await imported({
      'demo.def': Buffer.from(`\ufeff${DESIGN}`, 'utf16le'),
      'cells.lef': `\ufeff${CELLS.replace('VERSION 5.8 ;\n', '').replaceAll('\n', '\r\n')}`,
      'tech.lef': TECH,
    });
    expect(other.job).toEqual(job);
  });

  it('adds the LEF ORIGIN to pins, and keeps the signal nets without cells apart from the logic', async () => {
    const { job, notes } = await imported(LEF_DEF);
    expect(job.nets.map(({ name }) => name)).toEqual(['data']);
    expect(job.nets[0]).toEqual({
      name: 'data',
      weight: 3,
      pins: [
        { part: 'inst\\[0\\]', name: 'q', x: 29.5, y: 4, layer: 'm3' },
        { part: 'core/bank', name: 'd[0]', x: 0.5, y: 17.5, layer: 'm3' },
        { part: 'shifter', name: 'a', x: 1, y: 2, layer: 'm3' },
      ],
    });
    expect(notes.join('\n')).toMatch(/partial.*: 1\.\n.*"loose"/);
  });

  it('takes the outline of a macro from the layer of TYPE OVERLAP, whatever its name', async () => {
    expect(partOf((await imported(LEF_DEF)).job, 'shifter').rects).toEqual([
      [0, 0, 40, 20],
      [0, 20, 20, 20],
    ]);
  });

  it('allows quarter turns only when asked, and only where the SYMMETRY does', async () => {
    expect(partOf((await imported(LEF_DEF)).job, 'core/bank')).toMatchObject({
      rotations: [0, 180],
      mirror: true,
    });
    const { job } = await imported(LEF_DEF, { allowR90: true });
    expect(partOf(job, 'core/bank').rotations).toEqual([0, 90, 180, 270]);
    expect(partOf(job, 'shifter').rotations).toEqual([0, 180]);
  });

  it('frees fixed macros when asked', async () => {
    expect(partOf((await imported(LEF_DEF, { moveFixed: true })).job, 'anchor').fixed).toBeUndefined();
  });

  it('keeps a polygonal die', async () => {
    const { job } = await importedWith(
      '( 280000 250000 )',
      '( 280000 * ) ( * 110000 ) ( 80000 * ) ( * 250000 ) ( -20000 * )',
    );
    expect(job.goal.polygon).toEqual([
      [0, 0],
      [150, 0],
      [150, 50],
      [50, 50],
      [50, 120],
      [0, 120],
    ]);
  });

  it('keeps the origin on the manufacturing grid when the die is off it', async () => {
    const { job } = await importedWith('( -20000 10000 )', '( -19999 10000 )');
    expect(job.chip.origin).toEqual([-10, 5]);
    expect(job.goal.polygon[0]).toEqual([0.0005, 0]);
  });

  it('blocks the die outside the rows, unless asked not to', async () => {
    const rows =
      'ROW r0 unit 0 20000 N DO 200 BY 1 STEP 1000 0 ;\nROW r1 unit 0 226000 N DO 200 BY 1 STEP 1000 0 ;\nTRACKS';
    expect((await importedWith('TRACKS', rows)).job.blockages.slice(1)).toEqual([
      [0, 0, 150, 5],
      [0, 5, 10, 105],
      [110, 5, 40, 105],
      [0, 110, 150, 10],
    ]);
    expect((await importedWith('TRACKS', rows, { wholeDie: true })).job.blockages).toHaveLength(1);
  });

  it.each([
    ['g1 inv', 'g1 nand9', /^demo\.def: line 14: no LEF defines "nand9"/],
    ['( shifter a )', '( shifter z )', /^demo\.def: line 29: .*"z", which the macro "ell" lacks/],
    ['( 0 20000 ) FS', '( 0 2e ) FS', /^demo\.def: line 12: expected a number but found "2e"/],
    ['( 0 20000 ) FS', '( 0 0 ) UP', /line 12: "UP" is not one of N, S/],
    ['( 0 20000 ) FS', '( 0 9999999999 ) N', /line 12: .*beyond the limit/],
    ['( 0 10000 ) N ;', '( 0 10000 ) N', /line 15: the entry before this one lacks its ";"/],
    ['- anchor', '- shifter', /line 13: the component "shifter" is listed twice/],
    ['END NETS\nEND DESIGN', 'END NETS', /ends without END DESIGN/],
    ['MICRONS 2000', 'MICRONS 0', /line 4: the database units must be a whole number above zero/],
    ['( 280000 250000 )', '( 9 10000 ) ( 5 70 ) ( 1 1 )', /line 6: in the DIEAREA, .* is slanted/],
    ['( 280000 250000 )', '( 1 1 ) '.repeat(3000), /line 6: a shape is over the limit of 2000 corners/],
    ['- anchor', `- ${'n'.repeat(2000)}`, /line 13: a word is over the limit of 1000 characters/],
  ])('names the line and the cause of fault %#', async (from, to, message) => {
    await expect(importedWith(from, to)).rejects.toThrow(message);
  });
});

describe('a LEF alone', () => {
  it('gives one part for each macro, with its pins, and leaves standard cells out', async () => {
    const { job, notes } = await imported({ 'tech.lef': TECH, 'cells.lef': CELLS });
    expect(parseJob(job)).toMatchObject({ name: 'cells', goal: { kind: 'area' }, grid: 0.005 });
    expect(job.parts.map(({ name }) => name)).toEqual(['ram', 'ell']);
    expect(job.parts[0].pins[0]).toEqual({ name: 'q', x: 29.5, y: 4, layer: 'm3' });
    expect(notes.join()).toContain('"inv"');
  });

  it.each([
    ['SIZE 30 BY 20 ;', '', /^cells\.lef: line 2: the macro "ram" has no SIZE/],
    ['SIZE 30 BY 20', 'SIZE 30 BY -2', /line 2: the SIZE .* greater than zero/],
    ['END ram', '', /line 8: the macro "ram" has no END/],
    ['RECT 0 0 40 20', 'RECT 0 0 41 20', /line 8: the OVERLAP outline of "ell" reaches outside its SIZE/],
    ['20 10 20 40', '20 10 21 40', /line 11: in the OVERLAP outline of "ell", .* is slanted/],
  ])('names the line and the cause of fault %#', async (from, to, message) => {
    await expect(imported({ 'tech.lef': TECH, 'cells.lef': CELLS.replace(from, to) })).rejects.toThrow(
      message,
    );
  });
});

describe('Bookshelf files', () => {
  it('give blocks of any number of corners, pads and pin offsets, whatever counts they declare', async () => {
    const { job, notes } = await imported(BOOKSHELF);
    expect(parseJob(job).parts).toEqual([
      { name: 'alu', width: 40, height: 20, mirror: true },
      {
        name: 'rom',
        outline: [
          [0, 0],
          [0, 30],
          [10, 30],
          [10, 10],
          [30, 10],
          [30, 0],
        ],
      },
    ]);
    expect(job.nets).toEqual([
      { name: 'net1', pins: [{ pad: 'in' }, { part: 'alu', x: 0, y: 15 }] },
      { name: 'result', pins: [{ part: 'alu' }, { part: 'rom' }, { pad: 'out' }] },
    ]);
    expect(job.pads[1]).toEqual({ name: 'out', x: 400, y: 200 });
    expect(notes).toEqual([]);
  });

  it('say so when terminals have no position', async () => {
    const { job, notes } = await imported({
      'tiny.nets': BOOKSHELF['tiny.nets'],
      'tiny.blocks': BOOKSHELF['tiny.blocks'],
    });
    expect(job.nets).toEqual([{ name: 'result', pins: [{ part: 'alu' }, { part: 'rom' }] }]);
    expect(notes.join()).toContain('"in", "out"');
  });

  it('fix a block that the .pl marks /FIXED', async () => {
    const { job } = await imported({ ...BOOKSHELF, 'tiny.pl': 'rom 7 9 : FE /FIXED' });
    expect(job.parts[1].fixed).toEqual({ x: 7, y: 9, rotation: 90, mirror: true });
  });

  it.each([
    [{ 'a.blocks': '\nb softrectangular 0 0.5 2' }, /^a\.blocks: line 2: .*must be above zero/],
    [
      { 'a.blocks': 'b hardrectilinear 4 (0,0) (0,1) (2,2) (2,0)' },
      /line 1: in the outline of "b", .*corner 2.*slanted/,
    ],
    [{ 'a.blocks': 'b hardrectilinear 999999999 (0,0)' }, /declares 999999999 corners but has 1/],
    [{ 'a.blocks': '' }, /there are no blocks/],
    [
      { ...BOOKSHELF, 'tiny.nets': 'NetDegree : 1\nghost B' },
      /^tiny\.nets: line 2: .* no block or terminal "ghost"/,
    ],
    [{ 'a.nets': '' }, /together with its \.blocks or \.nodes file/],
    [{ ...BOOKSHELF, 'a.lef': '' }, /a\.lef: cannot be imported together with tiny\.blocks/],
    [{ 'a.blocks': new Uint8Array(257 * 2 ** 20) }, /over the limit of 256 MB/],
  ])('name the cause of fault %#', async (files, message) => {
    await expect(imported(files)).rejects.toThrow(message);
  });
});
