import { describe, expect, it } from 'vitest';
import { importFiles } from '../../../../engine/formats/import-files.ts';
import { readStockList } from '../../../../engine/formats/parts-list/stock.ts';
import { parseJob } from '../../../../engine/model/parse.ts';
import { file, lines, notesOf, partsOf, preview, read } from './lists.ts';

const fields = async (text, keys, options) =>
  (await partsOf(text, options)).map((part) => keys.map((key) => part[key]));

describe('an order form', () => {
  it('gives its material and unit in the letterhead, and has blank rows and hardware beneath', async () => {
    const { job, notes } = await read(
      lines(
        'Panel order,,,,',
        'Order no.,4711,Date,3,',
        'Material:,Birch ply 18,,All sizes in mm,',
        'No.,Part,Length,Width,Qty',
        '1,lid,830,410,3',
        '2,,0,0,',
        '3,,,,',
        ',Total,,,3',
        'Hardware,,,,',
        'No.,Item,Qty,Price,',
        '1,hinge,8,2.5,',
      ),
    );
    expect(job.unit).toBe('mm');
    expect(job.parts).toEqual([
      { name: 'lid', mark: '1', width: 830, height: 410, quantity: 3, material: 'Birch ply 18' },
    ]);
    expect(notes.join('\n')).toMatch(/lines 6–7: skipped: a blank row[^]*lines 9–11: skipped: another table/);
  });

  const HEADED = lines(
    'Name,L,W,Qty',
    'Oak desk,,,',
    '-- MDF 19 --,,,',
    'lid,830,410,1',
    'HDF,,,',
    'back,830,690,1',
    'Stool,,,',
    'seat,300,300,1',
  );

  it('has headings that are the assembly or the material of the rows below', async () => {
    expect(await fields(HEADED, ['assembly', 'material'])).toEqual([
      ['Oak desk', 'MDF 19'],
      ['Oak desk', 'HDF'],
      ['Stool', 'HDF'],
    ]);
    expect((await fields(HEADED, ['assembly', 'material'], { headings: 'material' }))[2]).toEqual([
      undefined,
      'Stool',
    ]);
  });

  it('may repeat its titles under each heading', async () => {
    const text = lines('Desk', 'Name,L,W', 'lid,830,410', 'Stool', 'Name,L,W', 'seat,300,300');
    expect(await fields(text, ['name', 'assembly'])).toEqual([
      ['lid', 'Desk'],
      ['seat', 'Stool'],
    ]);
  });

  it('goes on after hardware under a heading', async () => {
    const text = lines(
      'Name,L,W,Qty',
      'lid,830,410,1',
      'Hardware,,,',
      'knob,30,30,2',
      'Stool,,,',
      'seat,300,300,1',
    );
    expect(await fields(text, ['name'])).toEqual([['lid'], ['seat']]);
  });

  it('multiplies by the quantity of a heading only when told to', async () => {
    const text = 'Name,L,W,Qty\nDesk,,,3\nfoot,700,90,4';
    expect(await fields(text, ['quantity'])).toEqual([[4]]);
    expect(await notesOf(text)).toContain('warning: line 2: a heading has a quantity');
    expect((await read(text, { multiplyHeadings: true })).job).toMatchObject({
      parts: [{ quantity: 12, assembly: 'Desk' }],
      assemblies: [{ name: 'Desk', quantity: 3 }],
    });
  });

  it('warns of a part whose size was forgotten, and does not take it for a heading', async () => {
    const text = 'Name,L,W,Qty\nlid,830,410,1\nshelf,,,2\nfoot,700,90,4';
    expect(await fields(text, ['assembly'])).toEqual([[undefined], [undefined]]);
    expect(await notesOf(text)).toContain('warning: line 3: no size is given');
  });

  it('may have a second table with other columns, or one of stock', async () => {
    const { job } = await read(
      lines(
        'Name,Length (mm),Width (mm)',
        'lid,830,410',
        'Qty,Width,Length,Part',
        '4,90,700,foot',
        'Stock',
        'Length (cm),Width (cm),Price',
        '250,125,40',
      ),
    );
    expect(job.parts).toMatchObject([{ name: 'lid' }, { name: 'foot', width: 700, height: 90, quantity: 4 }]);
    expect(job.goal.stock).toMatchObject([{ width: 2500, height: 1250, cost: 40 }]);
  });

  it('warns where a second table repeats the first', async () => {
    expect(await notesOf('Name,L,W,Qty\nlid,830,410,2\nId,Length,Width\na,830,410\nb,410,830')).toContain(
      'warning: lines 4–5: a second table',
    );
  });

  it('may repeat the cell above with a ditto mark', async () => {
    expect(await fields('L;W;Material\n830;410;Ash\n700;90;〃\n300;300;〃', ['material'])).toEqual([
      ['Ash'],
      ['Ash'],
      ['Ash'],
    ]);
  });
});

describe('one length and no width', () => {
  it.each([
    ['titled', 'Name,Length,Qty,Profile\npost,1900,4,SHS 40\nrail,870,6,SHS 40'],
    ['with a cross-section', 'Name,Section,Length,Qty\npost,SHS 40,1900,4\nrail,SHS 40,870,6'],
    ['without titles', 'post,1900,4,SHS 40\nrail,870,6,SHS 40'],
  ])('makes linear parts, %s', async (_, text) => {
    expect(await partsOf(text)).toEqual([
      { name: 'post', length: 1900, quantity: 4, material: 'SHS 40' },
      { name: 'rail', length: 870, quantity: 6, material: 'SHS 40' },
    ]);
  });

  it('is a warning only where the material also comes in sheets', async () => {
    const { parts, doubts } = await preview('L,W,Material\n830,410,Ash\n1900,,Tube\n700,,Ash');
    expect(parts.map(({ length }) => length)).toEqual([undefined, 1900, 700]);
    expect(doubts).toMatchObject([{ text: expect.stringMatching(/^line 4: no width/) }]);
  });

  it('is not what a width alone is taken for', () =>
    expect(read('Name,Width\nlid,410')).rejects.toThrow('which two columns are the sizes'));
});

it('reads grain groups, and adds an oversize unless the size is the one to saw', async () => {
  expect(await partsOf('L,W,Grain group,Oversize\n830,410,fronts,4')).toMatchObject([
    { width: 834, height: 414, oversize: 4, grainGroup: 'fronts' },
  ]);
  expect(await partsOf('Cut length,Cut width,Oversize\n834,414,4')).toMatchObject([
    { width: 834, oversize: 4 },
  ]);
});

it('reads bars, trims, clean offcuts and defects from a stock list', async () => {
  const { stock } = await readStockList(
    file(
      lines(
        'Name;Length;Width;Offcut;Trim;Defects',
        'tube;6000;;;;',
        'a;2500;1250;;5 0 5 10;100 50 30 20 | 0 0 9 9',
        'b;900;400;clean;;',
        'clean rest;900;400;yes;;',
        'c;900;400;yes;;',
      ),
    ),
  );
  expect(stock).toEqual([
    { name: 'tube', length: 6000 },
    {
      name: 'a',
      width: 2500,
      height: 1250,
      trim: [5, 0, 5, 10],
      defects: [
        [100, 50, 30, 20],
        [0, 0, 9, 9],
      ],
    },
    { name: 'b', width: 900, height: 400, offcut: true, trim: [0, 0, 0, 0] },
    { name: 'clean rest', width: 900, height: 400, offcut: true, trim: [0, 0, 0, 0] },
    { name: 'c', width: 900, height: 400, offcut: true },
  ]);
});

describe('a list for a chip', () => {
  const BLOCKS =
    'Module,Width (um),Height (um),Area (mm²),Aspect\ncpu,,,0.25,0.5-2\ndma,,,0.01,\nram,200,100,0.02,';
  const withNets = (text, name = 'links.csv') => importFiles([file(text, name), file(BLOCKS, 'soc.csv')]);

  it('makes soft blocks of the rows that have an area and no sides', async () => {
    expect(parseJob((await read(BLOCKS)).job).parts).toEqual([
      { name: 'cpu', area: 250_000, aspect: [0.5, 2], quantity: 1 },
      { name: 'dma', area: 10_000, quantity: 1 },
      { name: 'ram', width: 200, height: 100, quantity: 1 },
    ]);
  });

  it.each([
    ['Min aspect,Max aspect', '1:2,3', [0.5, 3]],
    ['Max AR', '2', [0.5, 2]],
  ])('takes the aspect from %s', async (titles, cells, aspect) => {
    expect((await read(`Block,Area (um2),${titles}\ncpu,9000,${cells}`)).job).toMatchObject({
      unit: 'um',
      parts: [{ area: 9000, aspect }],
    });
  });

  it('does not make a soft block of the area that a cut list adds up', async () => {
    expect(await partsOf('Name,L,W,Area\nlid,830,410,0.34\n,,,0.34')).toEqual([
      { name: 'lid', width: 830, height: 410, quantity: 1 },
    ]);
  });

  it('has its nets in a list of from, to and weight', async () => {
    const { job } = await withNets('From,To,Weight,Bus width\ncpu,RAM,2,32\ndma,"cpu, ram",,');
    expect(parseJob(job)).toMatchObject({
      name: 'soc',
      nets: [
        { weight: 64, bits: 32, pins: [{ part: 'cpu' }, { part: 'ram' }] },
        { pins: [{ part: 'dma' }, { part: 'cpu' }, { part: 'ram' }] },
      ],
    });
  });

  it.each([['nets.csv'], ['more.csv']])('knows nets without titles in %s', async (name) => {
    expect((await withNets('cpu,ram,5\ndma,ram,1', name)).job.nets).toMatchObject([
      { weight: 5 },
      { weight: 1 },
    ]);
  });

  it('names the line of a net to a block that there is not', () =>
    expect(withNets('From,To\ncpu,ram\ncpu,gpu')).rejects.toThrow(
      'links.csv: line 3: there is no block or pad "gpu"',
    ));
});
