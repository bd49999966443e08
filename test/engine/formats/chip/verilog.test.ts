import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { unzipped } from '../../../../engine/formats/chip/unzip.ts';
import { decodeNetlist } from '../../../../engine/model/chip/netlist.ts';
import { parseJob } from '../../../../engine/model/parse.ts';
import {
  CELLS,
  fileOf,
  FLOORPLAN,
  imported,
  layoutOf,
  logicNets,
  TECH,
  VERILOG,
  written,
} from './fixtures.ts';

const LEFS = { 'tech.lef': TECH, 'cells.lef': CELLS };
const FILES = { ...LEFS, 'demo.def': FLOORPLAN, 'demo.v': VERILOG };
const [LEFT, RIGHT] = ['left/mem\\[0\\].r', 'right/mem\\[0\\].r'];
const read = (verilog, options) => imported({ ...FILES, 'demo.v': verilog }, options);
const top = (body) => `module demo (in);\ninput [1:0] in;\n${body}\nendmodule\n`;
const withComponents = (lines) =>
  FLOORPLAN.replace('PINS 2', `COMPONENTS 2 ;\n${lines}\nEND COMPONENTS\nPINS 2`);
const ends = ({ nets }) =>
  nets.map(({ pins }) => pins.map(({ pad, part, name }) => pad ?? `${part}:${name}`).join(' '));

describe('structural Verilog', () => {
  it('is flattened through buses, concatenations, assigns and ports by position or name', async () => {
    const job = parseJob((await imported(FILES)).job);
    expect(job.parts.map(({ name, module }) => [name, module])).toEqual([
      [LEFT, 'left'],
      [RIGHT, 'right'],
    ]);
    expect(job.logic).toMatchObject({ cells: 4, area: 8, modules: ['demo', 'left', 'right'] });
    expect(logicNets(job)).toEqual(['1 in[1]', `1 ${LEFT}:q ${RIGHT}:d[0]`, `1 ${RIGHT}:q`]);
    expect(job.nets).toMatchObject([{ name: 'in[0]' }]);
    expect(ends(job)).toEqual([`${LEFT}:d[0] in[0]`]);
  });

  it('reads the same from several files, in any order, gzipped or not', async () => {
    const [bank, demo] = VERILOG.split(/(?=module demo)/);
    const zipped = {
      'b.v.gz': gzipSync(demo),
      'a.v': bank,
      'demo.def.gz': gzipSync(FLOORPLAN),
      'tech.lef': TECH,
      'cells.lef.gz': gzipSync(CELLS),
    };
    expect((await imported(zipped)).job).toEqual((await imported(FILES)).job);
  });

  it('pairs buses from the lowest bit, whichever way their ranges run', async () => {
    const { job } = await read(
      `module sub (input [0:1] p); ram r (.d(p[1])); endmodule\n${top('sub s (.p({in[0], in[1]}));')}`,
    );
    expect(ends(job)).toEqual(['s/r:d[0] in[1]']);
  });

  it('leaves out nets that are tied or reach a supply pin, and follows `ifdef', async () => {
    const { job } = await read(
      top(
        'supply1 high;\nram a (.d(high), .vdd(v),\n`ifdef POWER .nothing(x), `else .q(in[0]) `endif );\nram b (.d(high), .q(v));',
      ),
    );
    expect(ends(job)).toEqual(['a:q in[0]']);
  });

  it('takes a LEF macro over a behavioural model of it, but that model’s order of ports', async () => {
    const { job } = await read(
      `module ram (d, q); input d; output reg q; always @(*) q <= ~d; endmodule\n${top('ram a (in[1], in[0]);')}`,
    );
    expect(ends(job).sort()).toEqual(['a:d[0] in[1]', 'a:q in[0]']);
  });

  it('keeps the cells of a module together, and opens a module that holds most of them', async () => {
    const cells = ['core/alu/a', 'io/b', 'core/regs/c', 'core/alu/d', 'core/regs/e', 'f'];
    const { job } = await read(top(cells.map((name) => `inv \\${name} (.a(n));`).join('\n')));
    const modules = [...decodeNetlist(job.logic).modules].map((index) => job.logic.modules[index]);
    expect(modules).toEqual(['demo', 'core/alu', 'core/alu', 'core/regs', 'core/regs', 'io']);
  });

  it('takes a missing module for a black box, and says where it is', async () => {
    const { job, notes } = await read(top('counter c (.clock(in[0]), .count(in));\nram a (.d(in[0]));'));
    expect(ends(job)).toEqual(['a:d[0] in[0]']);
    expect(notes.join()).toMatch(/Black boxes.*"counter" \(demo\.v: line 3\)/);
  });

  it.each([
    [top('always @(posedge c) q <= d;'), /^demo\.v: line 3: "always" is behavioural/],
    [top('\nassign a = in[0] & in[1];'), /^demo\.v: line 4: the operator "&" is behavioural/],
    [top('demo again (in);'), /^demo\.v: line 3: the module "demo" is recursive/],
    [top('NAND9 g (.A(in[0]), .Z(n));'), /^demo\.v: line 3: no LEF defines the cell "NAND9"/],
    [top('ram a (.addr(in));'), /^demo\.v: line 3: the LEF macro "ram" has no port "addr"/],
    [
      `${top('sub s (.x(in));')}module sub (y); input y; endmodule`,
      /^demo\.v: line 3: the module "sub" has no port "x"/,
    ],
    [top('ram a (.d(in[2]));'), /^demo\.v: line 3: "in" has no bit 2/],
    [top('ram a ();\nram a ();'), /^demo\.v: line 4: a second instance is named "a"/],
    [top('wire [99999999:0] w;'), /^demo\.v: line 3: a bus is over the limit/],
    [top('assign a = {99999{{99999{in}}}};'), /^demo\.v: line 3: a bus is over the limit/],
    [top(`assign a = ${'{'.repeat(9999)}`), /^demo\.v: line 3: braces are nested/],
    ['module demo;\nram a ();', /^demo\.v: line 1: the module "demo" has no endmodule/],
    [
      'module a; ram r (); endmodule module b; ram r (); endmodule',
      /could be any of "a", "b"; name it with --top/,
    ],
  ])('names the file, the line and the cause of fault %#', async (verilog, message) => {
    await expect(read(verilog)).rejects.toThrow(message);
  });

  it('takes the top module that is asked for, or says which there are', async () => {
    expect((await read(VERILOG, { top: 'bank' })).job.parts).toHaveLength(1);
    await expect(read(VERILOG, { top: 'nope' })).rejects.toThrow(
      'there is no module "nope"; the top could be "demo"',
    );
  });

  it('refuses a few lines that would flatten to billions of instances', async () => {
    const levels = Array.from(
      { length: 40 },
      (_, level) => `module m${level}; m${level + 1} a (), b (); endmodule`,
    );
    await expect(read(`${top('m0 m ();')}${levels.join('\n')}`)).rejects.toThrow(
      /line \d+: .* more than the limit of 2000000 instances of modules/,
    );
  });
});

describe('Verilog with a DEF', () => {
  it('adds the macros that only the Verilog names to the written DEF', async () => {
    const { job, sourceDef } = await imported(FILES, { noDefaults: true });
    const layout = layoutOf(job, [
      [LEFT, 1, 2],
      [RIGHT, 50, 2, 180],
    ]);
    expect(await written('def', { job, sourceDef, layout })).toBe(
      withComponents(
        `  - ${LEFT} ram + PLACED ( 2000 4000 ) N ;\n  - ${RIGHT} ram + PLACED ( 100000 4000 ) S ;`,
      ),
    );
  });

  it("matches names whose punctuation differs, keeps the DEF's, and says so", async () => {
    const { job, notes } = await imported({
      ...FILES,
      'demo.def': withComponents('- left/mem_0__r ram ;\n- right/mem[0].r ram ;'),
    });
    expect(job.parts.map(({ name }) => name)).toEqual(['left/mem_0__r', 'right/mem[0].r']);
    expect(notes).toContainEqual(expect.stringMatching(/punctuation differs: "left\/mem_0__r"\.$/));
  });

  it('refuses a macro that matches no instance, or two', async () => {
    const files = { ...FILES, 'demo.def': withComponents('- a.b ram ;') };
    for (const body of ['ram c ();', 'ram a_b (), a__b ();'])
      await expect(imported({ ...files, 'demo.v': top(body) })).rejects.toThrow(
        /^demo\.def: line 6: the macro "a.b" matches no instance/,
      );
  });
});

describe('Verilog without a DEF', () => {
  it('gets a die with room for the macros and the cells', async () => {
    const { job, notes } = await imported({ ...LEFS, 'demo.v': VERILOG });
    expect(parseJob(job).goal.width * job.goal.height).toBeCloseTo(1.5 * (2 * 600 + 8), -1);
    expect(notes.join()).toContain('50% whitespace');
  });

  it('gives soft blocks by module, which a DEF holds as regions or as macros', async () => {
    const { job } = await imported({ ...LEFS, 'demo.v': VERILOG }, { softDepth: 1, utilization: 0.5 });
    expect(parseJob(job).parts.slice(2)).toMatchObject([
      { name: 'left', area: 8 },
      { name: 'right', area: 8 },
    ]);
    expect(job.logic).toBeUndefined();
    expect(job.nets.find(({ name }) => name === 'link').pins.map(({ part }) => part)).toEqual([
      LEFT,
      'left',
      RIGHT,
    ]);
    const layout = layoutOf(job, [['left', 1, 0]], { width: 90, height: 90 });
    Object.assign(layout.sheets[0].placements[0], { width: 4, height: 2 });
    const def = await written('def', { job, layout });
    expect(def).toContain('- left ( 2000 0 ) ( 10000 4000 ) + TYPE GUIDE ;');
    const cellsAlone = { ...job, parts: job.parts.slice(1), nets: [] };
    expect(await written('def', { job: cellsAlone, layout })).toContain('( 10000 4000 ) + TYPE FENCE ;');
    expect(def).toContain('- left left/* + REGION left ;');
    job.chip.softAsRegions = false;
    expect(await written('def', { job, layout })).toContain('- left left + PLACED ( 2000 0 ) N ;');
    expect(await written('lef', { job, layout })).toMatch(/MACRO left\n.*\n.*\n {2}SIZE 4 BY 2 ;/);
  });

  it('bundles the wires between two modules into one bus', async () => {
    const pair = 'module pair (input [1:0] p); inv a (.a(p[0])), b (.a(p[1])); endmodule';
    const { job } = await imported(
      { ...LEFS, 'demo.v': `${pair}\n${top('pair x (in), y (in);')}` },
      { softDepth: 1 },
    );
    expect(job.nets).toMatchObject([{ weight: 2, bits: 2, pins: [{ part: 'x' }, { part: 'y' }] }]);
  });
});

it('refuses a gzip file that is cut short, or that unzips beyond the limit whatever size it states', () => {
  const bytes = gzipSync(Buffer.alloc(2 ** 21));
  expect(() => unzipped(fileOf('a.v.gz', bytes.subarray(0, 900)))).toThrow(/^a\.v\.gz: .*cut short/);
  for (const bomb of [bytes, Buffer.concat([bytes, gzipSync('x')])])
    expect(() => unzipped(fileOf('a.v.gz', bomb), 2 ** 20)).toThrow('unzips to more than the limit of 1 MB');
});

it("gives the application's example with logic from the files in the manual", async () => {
  const text = (path) => readFileSync(new URL(`../../../../${path}`, import.meta.url), 'utf8');
  const { job } = await imported(
    Object.fromEntries(
      ['lef', 'def', 'v'].map((kind) => [`reverb.${kind}`, text(`docs/examples/reverb.${kind}`)]),
    ),
  );
  const example = JSON.parse(text('resources/examples/chip-reverb-processor.json'));
  expect({ ...job, name: example.name }).toEqual(example);
});
