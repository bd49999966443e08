import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterAll, expect, it } from 'vitest';
import { addJobFlags, loadJob } from '../../../engine/cli/job-flags.ts';

const folder = mkdtempSync(join(tmpdir(), 'inlay-flags-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const bare = saved('bare.csv', 'name,width,height,grain\na,30,20,\nb,10,20,across');
const metric = saved('metric.csv', 'name,length (mm),width (mm)\na,600,400');
const sawn = saved(
  'sawn.json',
  JSON.stringify({
    format: 'inlay-job/1',
    unit: 'mm',
    goal: { kind: 'strip', width: 9 },
    guillotine: true,
    maxStages: 2,
    parts: [{ name: 'a', width: 1, height: 2 }],
  }),
);

function load(paths, flags, ...more) {
  const command = addJobFlags(new Command().exitOverride().configureOutput({ writeErr() {} }));
  command.parse([...flags.split(' ').filter(Boolean), ...more], { from: 'user' });
  return loadJob([paths].flat(), command.opts());
}

const jobFrom = async (...call) => (await load(...call)).job;
const notesFrom = async (...call) => (await load(...call)).notes.join('\n');

it.each([
  [bare, '', { unit: 'none', goal: { kind: 'area' } }],
  [bare, '--max-aspect 3:2', { goal: { kind: 'area', maxAspect: 1.5 } }],
  [
    bare,
    '--strip 50 --spacing 1 --margin 2 --grid 0.5',
    { goal: { kind: 'strip', width: 50 }, spacing: 1, margin: 2, grid: 0.5 },
  ],
  [
    bare,
    '--outline 60x50 --unit um --halo 1:2:3:4',
    { unit: 'um', goal: { width: 60, height: 50 }, parts: [{ halo: [1, 2, 3, 4] }, {}] },
  ],
  [bare, '--no-rotate', { parts: [{ rotations: [0] }, { rotations: [90] }] }],
  [
    bare,
    '--stock 8x4ft --kerf 1/8',
    { unit: 'in', spacing: 0.125, guillotine: true, goal: { stock: [{ width: 96, height: 48 }] } },
  ],
  [
    metric,
    '--unit in --stock 96x48 --trim 1cm --no-guillotine',
    { unit: 'mm', margin: 10, guillotine: false, goal: { stock: [{ width: 2438.4 }] } },
  ],
  [
    metric,
    '--stock 900x800:4@9.5 --stock 900x800',
    { goal: { stock: [{ quantity: 4, cost: 9.5 }, { name: '900 × 800 (2)' }] } },
  ],
  [
    metric,
    '--stock 900x800 --stages 3 --first-cut rip --min-offcut 30x10cm',
    { maxStages: 3, firstCut: 'y', minOffcut: { width: 300, height: 100 } },
  ],
  [metric, '--stock 900x800@45,50', { goal: { stock: [{ cost: 45.5 }] } }],
  [metric, '--column width=3 --column height=2', { parts: [{ width: 400, height: 600 }] }],
  [sawn, '--area --no-guillotine', { goal: { kind: 'area' }, guillotine: false, maxStages: undefined }],
])('applies flags to the job (%#)', async (path, flags, expected) => {
  expect(await jobFrom(path, flags)).toMatchObject(expected);
});

it('adds --stock to the sheets of --stock-list', async () => {
  const job = await jobFrom(metric, '--stock 900x800 --stock-list', bare);
  expect(job.goal.stock.map(({ name }) => name)).toEqual(['a', 'b', '900 × 800']);
});

it.each([
  [bare, '--strip 50 --stock 60x60', 'cannot be used with'],
  [bare, '--kerf 1 --spacing 1', 'cannot be used with'],
  [bare, '--stages 2 --no-guillotine', '--stages cannot be used with --no-guillotine'],
  [bare, '--stock 60', '--stock: "60" is not a size'],
  [bare, '--kerf 3mm', "give the input's with --unit"],
  [bare, '--strip 1,200', '--strip: "1,200" could be 1200 or 1.2'],
  [bare, '--kerf=-1', 'must not be negative'],
  [bare, '--min-offcut 1x1', 'needs sheets'],
  [metric, '--stock 900x800 --trim 400', 'leaves nothing of the sheet'],
  [sawn, '--deduct-banding', '--deduct-banding is for parts lists'],
  [sawn, '--move-fixed', '--move-fixed is for a DEF'],
  [bare, '--allow-r90', '--allow-r90 is for LEF macros'],
  [bare, '--worksheet Parts', '--worksheet is for a workbook'],
  [bare, '--scale-pads', 'needs pads'],
  [bare, '--wire-weight 0.2', 'there are no nets'],
  [saved('list.numbers', ''), '', 'save this one as .xlsx'],
  [saved('top.def.xz', ''), '', 'unpack this one first'],
  [saved('doubt.csv', 'l;w\n1,200;5'), '', '--decimal-mark'],
])('refuses flags by name (%#)', (path, flags, message) =>
  expect(jobFrom(path, flags)).rejects.toThrow(message),
);

it('says which flags took their unit from the list', async () => {
  const inches = saved('inches.csv', 'name,length (in),width (in)\na,30,20');
  expect(await notesFrom(inches, '--stock 2440x1220 --kerf 3.2 --trim 0')).toMatch(
    /^--stock, --kerf: read in inches like the list/,
  );
  expect(await notesFrom(inches, '--stock 2440x1220mm --kerf 3.2')).toMatch(/^--kerf: read in inches/);
  expect(await notesFrom(inches, '--stock 2440x1220 --kerf 3.2 --unit mm')).toBe('');
});

it('says so when locked parts would follow the short side of a sheet', async () => {
  expect(await notesFrom(bare, '--stock 48x96 --kerf 1')).toContain('runs along its short side, 48');
  expect(await notesFrom(bare, '--stock 96x48 --kerf 1')).toBe('');
  expect(await notesFrom(metric, '--stock 1220x2440mm --kerf 3mm')).toBe('');
});

it('says so when sheets are cut without a kerf, unless that was asked for', async () => {
  expect(await notesFrom(bare, '--stock 96x48')).toContain('--kerf');
  expect(await notesFrom(bare, '--stock 96x48 --kerf 0')).toBe('');
});

function design(status, cellSize, rows = '') {
  const lef = `SITE core SIZE 1 BY 1 ; END core
    MACRO ram CLASS BLOCK ; SIZE 6 BY 10 ; END ram
    MACRO gate CLASS CORE ; SIZE ${cellSize} ; END gate`;
  const def = `DESIGN top ; UNITS DISTANCE MICRONS 1000 ; DIEAREA ( 0 0 ) ( 10000 10000 ) ;
    ${rows} COMPONENTS 3 ; - m ram + ${status} ( 0 0 ) N ; - a gate ; - b gate ; END COMPONENTS END DESIGN`;
  return [saved('top.def', def), saved('top.lef', lef)];
}

it('shows the standard cells against the free area', async () => {
  expect(await notesFrom(design('PLACED', '5 BY 1'), '')).toContain(
    '2, of 10 µm², which is 25% of the 40 µm²',
  );
  expect(await notesFrom(design('PLACED', '5 BY 5'), '')).toContain('MORE than the 40 µm²');
  expect(await notesFrom(design('PLACED', '5 BY 1'), '--area')).toContain('leaves no room for them');
});

it('says so when every macro is fixed', async () => {
  expect(await notesFrom(design('FIXED', '1 BY 1'), '')).toContain('--move-fixed');
  expect(await notesFrom(design('FIXED', '1 BY 1'), '--move-fixed')).not.toContain('--move-fixed');
});

it.each(['--area', '--strip 30', '--outline 30x30', '--whitespace 50'])(
  "%s leaves no trace of the old die's core",
  async (flags) => {
    const files = design('PLACED', '1 BY 1', 'ROW r core 1000 1000 N DO 8 BY 1 STEP 1000 0 ;');
    expect((await jobFrom(files, '')).blockages).toHaveLength(4);
    const { job, notes } = await load(files, flags);
    expect(job.blockages).toBeUndefined();
    expect(notes.join()).toContain("replaces the DEF's die");
  },
);

it('says so when a new outline leaves pads outside', async () => {
  const files = [
    saved('one.blocks', 'a hardrectilinear 4 (0, 0) (0, 5) (5, 5) (5, 0)\np terminal\n'),
    saved('one.nets', 'NetDegree : 2\na B\np B\n'),
    saved('one.pl', 'p 90 90\n'),
  ];
  expect(await notesFrom(files, '--whitespace 10')).toContain('Pads outside the outline: 1 of 1');
  expect(await notesFrom(files, '--whitespace 10 --scale-pads')).toBe('');
});
