import { spawnSync } from 'node:child_process';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { requireValid } from '../../../../engine/check/verify.ts';
import { exportLayout } from '../../../../engine/formats/export-layout.ts';
import { importFiles } from '../../../../engine/formats/import-files.ts';
import { parseJob, parseLayout } from '../../../../engine/model/parse.ts';
import { stripPlan, workshopPlan } from '../../../support/workshop.ts';

function source(jobFields, layoutFields) {
  const job = parseJob({ format: 'inlay-job/1', ...jobFields });
  const layout = parseLayout({ format: 'inlay-layout/1', unit: job.unit, ...layoutFields });
  requireValid(job, layout);
  return { job, layout };
}

const AWKWARD = '=A1 <b>&%%d\n0';
const sheet = {
  stock: 'Birch',
  width: 96,
  height: 48,
  placements: [
    { part: 'Côté полка', x: 0, y: 0 },
    { part: AWKWARD, x: 23.375, y: 0, rotation: 90 },
  ],
  cuts: [
    { axis: 'y', at: 32, from: 0, to: 96, stage: 1 },
    { axis: 'x', at: 23.25, from: 0, to: 32, stage: 2 },
    { axis: 'x', at: 33.875, from: 0, to: 32, stage: 2 },
  ],
};
const plan = source(
  {
    name: 'Vanity',
    unit: 'in',
    goal: { kind: 'sheets', stock: [{ name: 'Birch', width: 96, height: 48, cost: 61.5 }] },
    guillotine: true,
    spacing: 0.125,
    parts: [
      {
        name: 'Côté полка',
        width: 23.25,
        height: 32,
        quantity: 2,
        thickness: 0.75,
        rotations: [0, 180],
        banding: { left: { name: 'Tape' } },
      },
      { name: AWKWARD, width: 32, height: 10.5, quantity: 2, thickness: 0.75 },
      { name: 'top', width: 100, height: 20 },
    ],
  },
  { sheets: [sheet, sheet], unplaced: [{ part: 'top', quantity: 1, reason: 'longer than the sheet' }] },
);
const frame = source(
  {
    unit: 'mm',
    goal: { kind: 'area' },
    parts: [
      {
        name: 'frame',
        rects: [
          [0, 0, 30, 10],
          [0, 10, 10, 10],
          [20, 10, 10, 10],
          [0, 20, 30, 10],
        ],
      },
    ],
  },
  { sheets: [{ width: 30, height: 30, placements: [{ part: 'frame', x: 0, y: 0 }] }] },
);

const floor = source(
  {
    unit: 'um',
    goal: { kind: 'outline', width: 100, height: 80 },
    regions: [
      { name: 'analog', kind: 'fence', boxes: [[0, 0, 50, 40]] },
      { name: 'cache', kind: 'guide', boxes: [[60, 0, 40, 80]] },
    ],
    parts: [{ name: 'pll', area: 800, region: 'analog' }],
  },
  {
    sheets: [
      {
        width: 100,
        height: 80,
        placements: [{ part: 'pll', x: 0, y: 0, rotation: 90, width: 20, height: 40 }],
      },
    ],
  },
);

const textOf = async (format, from) => new TextDecoder().decode(await exportLayout(format, from));
const runs = (command, ...flags) => spawnSync(command, flags).status === 0;
const output = (command, flags, input) => spawnSync(command, flags, { input, encoding: 'utf8' }).stdout;

describe('SVG', () => {
  it('is true to scale, and draws equal sheets once', async () => {
    const svg = await textOf('svg', plan);
    expect(svg).toMatch(/width="([\d.]+)in" height="([\d.]+)in" viewBox="0 0 \1 \2"/);
    expect(svg.match(/<rect x="23.375" y="-32" width="10.5" height="32"/g)).toHaveLength(1);
    for (const text of ['Sheets 1–2: cut 2 alike', '23 1/4 × 32', 'Not placed: 1 × top'])
      expect(svg).toContain(text);
  });

  it('keeps names as text', async () =>
    expect(await textOf('svg', plan)).toContain('>=A1 &#60;b&#62;&#38;%%d 0<'));

  it('draws bars, trim, defects and grain groups, and gives both sizes and the assembly', async () => {
    const svg = await textOf('svg', workshopPlan());
    expect(svg.match(/<g class="bar"/g)).toHaveLength(2);
    expect(svg).toMatch(/class="margin".*\n<rect x="10" y="-995" width="1990" height="995"/);
    expect(svg).toMatch(/class="defects".*\n<rect x="1800" y="-840" width="60" height="40"/);
    expect(svg).toMatch(
      /class="grain-groups".*\n<rect x="10" y="-400" width="604" height="400"><title>Drawers/,
    );
    for (const text of ['902 × 591', 'finished 900 × 589', 'finished 1190', 'Chest'])
      expect(svg).toContain(text);
  });

  it('draws regions, and a soft block at the size that it was given', async () => {
    const svg = await textOf('svg', floor);
    expect(svg).toMatch(/<rect x="0" y="-20" width="40" height="20"[^>]*><title>pll/);
    expect(svg).toMatch(/class="fence"[^>]*><title>analog[^]*class="guide"[^>]*><title>cache/);
  });

  it('draws a hole as a second loop', async () => {
    expect(await textOf('svg', frame)).toMatch(/<path d="(M[^MZ]+Z){2}"[^>]*><title>frame/);
  });
});

describe('CSV', () => {
  it('lists placements', async () => {
    expect(await textOf('csv', frame)).toBe(
      'part,x,y,width,height,rotation,mirror,unit,unplaced,reason\nframe,0,0,30,30,0,false,mm,,\n',
    );
  });

  it('lists each piece of a plan in sawing order, with no formula and no fraction that would become a date', async () => {
    const { data } = Papa.parse(await textOf('csv', plan), { header: true, skipEmptyLines: true });
    expect(data.map((row) => row.sheet)).toEqual(['1', '1', '2', '2', 'unplaced']);
    expect(data[0]).toMatchObject({
      length: '23 1/4',
      thickness: '0 3/4',
      grain: 'length',
      'edge width 1': 'Tape',
      'after cut': '2',
    });
    expect(data[1]).toMatchObject({
      part: `'${AWKWARD}`,
      length: '32',
      width: '10 1/2',
      x: '23 3/8',
      rotation: '90',
    });
  });

  it('lists bars after sheets, and adds the columns that the job needs', async () => {
    const rowsOf = async (from) =>
      Papa.parse(await textOf('csv', from), { header: true, skipEmptyLines: true }).data;
    const rows = await rowsOf(workshopPlan());
    expect(rows[0]).toMatchObject({
      part: 'top',
      assembly: 'Chest',
      'grain group': 'Drawers',
      'stock trim': '10 0 0 5',
    });
    expect(rows[2]).toMatchObject({
      length: '902',
      'finished size': '900 x 589',
      'stock defects': '1800 800 60 40',
    });
    expect(rows.at(-1)).toMatchObject({ sheet: 'bar 3', length: '1200', width: '', 'finished size': '1190' });
    expect(await rowsOf(floor)).toMatchObject([
      { width: '40', height: '20', 'soft area': '800', region: 'analog' },
    ]);
  });

  it('reads back with its bars and assemblies, at the sizes to saw', async () => {
    const { job } = await importFiles([
      { name: 'plan.csv', bytes: await exportLayout('csv', workshopPlan()) },
    ]);
    expect(job.parts[0]).toMatchObject({ name: 'top', assembly: 'Chest' });
    expect(job.parts[2]).toMatchObject({ name: 'door', width: 902, height: 591 });
    expect(job.parts.at(-1)).toMatchObject({ name: 'rail', length: 1200 });
  });

  it('reads back as a parts list', async () => {
    const { job } = await importFiles([{ name: 'plan.csv', bytes: await exportLayout('csv', plan) }]);
    expect(job.unit).toBe('in');
    expect(job.parts[0]).toEqual({ ...plan.job.parts[0], quantity: 1 });
  });
});

const HAS_EZDXF = 'import importlib.util as u; assert u.find_spec("ezdxf")';
const python = ['python3', '/usr/bin/python3', 'python'].find((command) => runs(command, '-c', HAS_EZDXF));
const READ_DXF = `
import io, json, sys, ezdxf
doc = ezdxf.read(io.StringIO(sys.stdin.buffer.read().decode("utf8")))
layers = {}
for e in doc.modelspace():
    kind = e.dxftype()
    if kind == "LWPOLYLINE": value = [e.closed, [list(p) for p in e.get_points("xy")]]
    elif kind == "LINE": value = [list(e.dxf.start)[:2], list(e.dxf.end)[:2]]
    else: value = e.dxf.text
    layers.setdefault(e.dxf.layer, []).append(value)
print(json.dumps({"units": doc.units, "errors": len(doc.audit().errors), **layers}))`;

describe.skipIf(!python)('DXF, read back by ezdxf', () => {
  const readBack = async (from) =>
    JSON.parse(output(python, ['-c', READ_DXF], await exportLayout('dxf', from)));

  it('has true units, closed outlines, and cuts on the middle of the kerf', async () => {
    const dxf = await readBack(plan);
    expect(dxf).toMatchObject({ units: 1, errors: 0, LABELS: ['Côté полка', '=A1 <b>&%%%%%%d 0'] });
    expect(dxf.PARTS[1]).toEqual([
      true,
      [
        [23.375, 0],
        [33.875, 0],
        [33.875, 32],
        [23.375, 32],
      ],
    ]);
    expect(dxf.CUTS[0]).toEqual([
      [0, 32.0625],
      [96, 32.0625],
    ]);
  });

  it("keeps bars off the router's layers, and has layers for defects, grain groups and regions", async () => {
    const { errors, PARTS, BARS, DEFECTS, GRAIN_GROUPS, DETAILS } = await readBack(workshopPlan());
    expect([errors, PARTS.length, DEFECTS[0][1][0], GRAIN_GROUPS[0][1][2]]).toEqual([
      0,
      3,
      [1800, 800],
      [614, 400],
    ]);
    expect(BARS[0][1][0][1]).toBeGreaterThan(1000);
    expect(DETAILS).toEqual(expect.arrayContaining(['902 × 591', 'finished 900 × 589', 'Table']));
    const chip = await readBack(floor);
    expect([chip.FENCES.length, chip.GUIDES.length, chip.PARTS[0][1][2]]).toEqual([1, 1, [40, 20]]);
  });

  it('writes no direction marks, which CAD programs would show', async () => {
    const plan = stripPlan(['side']);
    plan.job.parts[0].assembly = 'ארון';
    expect((await readBack(plan)).DETAILS).toContain('ארון');
  });

  it('puts holes on a layer of their own', async () => {
    const { units, PARTS, HOLES } = await readBack(frame);
    expect([units, PARTS.length, HOLES.length]).toEqual([4, 1, 1]);
  });
});

describe('PDF', () => {
  it.each([
    [undefined, '612 792'],
    ['a4', '595.28 841.89'],
  ])('of an inch job with the paper %s has three pages of %s points', async (paper, size) => {
    expect((await textOf('pdf', { ...plan, paper })).split(`/MediaBox [0 0 ${size}]`)).toHaveLength(4);
  });

  describe.skipIf(!runs('pdftotext', '-v'))('read back by pdftotext', () => {
    const pagesOf = async (from) =>
      output('pdftotext', ['-layout', '-', '-'], await exportLayout('pdf', from)).split('\f');

    it('has a summary, a page for the pattern with its cuts, and a label for each piece', async () => {
      const [summary, pattern, labels] = await pagesOf(plan);
      for (const text of ['123.00', '4 of 5', 'longer than the sheet', '5.33 ft', '1/8 in'])
        expect(summary).toContain(text);
      expect(pattern).toContain('Sheets 1–2: cut 2 alike');
      expect(pattern).toMatch(/3 +Cross +72 5\/8 × 32 +10 1\/2 +No\. 2, offcut/);
      expect(labels.match(/Côté полка/g)).toHaveLength(2);
    });

    it('lists regions, and the sizes of soft blocks', async () => {
      expect((await pagesOf(floor)).join('')).toMatch(
        /analog +fence +50 × 40 at 0, 0[^]*pll +40 × 20 +800 µm² +analog/,
      );
    });

    it('shows any other goal with its placements', async () => {
      expect((await pagesOf(frame)).join('')).toMatch(/88\.89%[^]*900 mm²[^]*Placements[^]*frame +30 × 30/);
    });
  });
});
