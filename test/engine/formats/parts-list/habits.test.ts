import { describe, expect, it } from 'vitest';
import { bandedSides, lines, notesOf, partsOf, preview, read } from './lists.ts';

const warningsOf = async (text) => (await preview(text)).doubts.map((doubt) => doubt.text);

describe('bars of two cross-sections', () => {
  it.each([
    ['No.,Qty,Description,Length\n1,2,L 50x50x5,830\n2,4,IPE 200,700', ['L 50x50x5', 'IPE 200']],
    [
      'Name,Material,Size,Length\nrail,Steel,40x40x3,830\npost,Steel,60x40x2,700',
      ['Steel 40x40x3', 'Steel 60x40x2'],
    ],
    [
      'Description,Material,Length\nTube Ø20,Brass,830\nTube Ø25,Brass,700',
      ['Brass Tube Ø20', 'Brass Tube Ø25'],
    ],
    ['Name,Size,Length\nrail,2020,830\npost,2040,700', ['2020', '2040']],
    ['Name,Type,Length\nrail,2020,830\npost,2040,700', ['2020', '2040']],
    ['Length,Qty,Zq\n83,3,2x4\n70,4,2x6', ['2x4', '2x6']],
  ])('are of two materials in %j', async (text, materials) => {
    const parts = await partsOf(text);
    expect(parts.map(({ material }) => material)).toEqual(materials);
    expect(parts.every(({ length }) => length > 0)).toBe(true);
  });

  it.each(['Diameter', 'Ø'])('are told apart by a column called %s', async (title) =>
    expect(await partsOf(`Name,${title},Length\npin,6,830\naxle,12,700`)).toMatchObject([
      { length: 830, thickness: 6 },
      { length: 700, thickness: 12 },
    ]),
  );

  it('are not told apart by their holes', async () =>
    expect((await partsOf('Name,Length,Hole dia\nrail,830,6.5\npost,700,4.5'))[0]).toEqual({
      name: 'rail',
      length: 830,
      quantity: 1,
    }));

  it('are warned of where only their names tell', async () =>
    expect(await warningsOf('Name,Length\nrail 40x40,830\npost 60x60,700')).toEqual([
      expect.stringContaining('gives cross-sections'),
    ]));
});

it.each([
  '3 - 830 x 410 lid',
  'lid: 830 x 410 (3)',
  '3x 830x410 lid',
  'lid 830x410 x3',
  '- lid 830 x 410 - 3 pcs',
  '1. lid 830 x 410 qty 3',
  'lid 830х410 - 3 шт.',
  '(3) 830" x 410" lid',
  '3 lid 830*410',
])('reads the jotting %j', async (text) =>
  expect(await partsOf(text)).toEqual([{ name: 'lid', width: 830, height: 410, quantity: 3 }]),
);

it.each([
  ['front', 'bottom'],
  ['Front + back', 'bottom top'],
  ['"vorne, links"', 'bottom left'],
  ['"front, W2"', 'bottom right'],
  ['TBLR', 'bottom top left right'],
  ['4 Kanten', 'bottom top left right'],
  ['1xL 2xB', 'bottom left right'],
  ['C1 L2', 'bottom right'],
  ['two long edges', 'bottom top'],
  ['两长一短', 'bottom top left'],
  ['Ash--Ash-', 'bottom left'],
])('reads the banding %s', async (cell, sides) =>
  expect(bandedSides((await partsOf(`Name,Length,Width,Banding\nlid,830,410,${cell}`))[0])).toBe(sides),
);

it.each([
  ['Name,Stock length,Cut length\nrail,6000,830', { length: 830 }],
  ['Name,Length (ft),Length (in)\nrail,7,6 1/2\npost,8,', { length: 90.5 }],
  ['Name,Feet,Inches\nrail,7,6', { length: 90 }],
  ['Name,X,Y,Z\nend,19,410,830\nlid,700,410,19\nback,700,4,830', { width: 830, height: 410, thickness: 19 }],
  ['Nome;C;L\ntampo;830;410', { width: 830, height: 410 }],
  ['Name;C;Length\nlid;410;830', { width: 830, height: 410 }],
  ['Plate name,Length,Width\nP1,830,410\nP2,700,90', { name: 'P1' }],
  [
    'Name,Length,Width,Qty\nlid,830 (check on site),410*,3 (one spare)\nfoot,700,90,4',
    { width: 830, height: 410, quantity: 3 },
  ],
  ['Name;L;W;Rotate\nlid;830;410;不可旋转', { rotations: [0, 180] }],
  ['Name;L;W;Può ruotare\nlid;830;410;IfNoGrain', { rotations: [0, 180] }],
  [
    'Name;Length;Width;Zq L1;Zq L2;Zq l1;Zq l2\nlid;830;410;;K7;K9;',
    { banding: { top: { name: 'K7' }, left: { name: 'K9' } } },
  ],
  ['Name,L,W,Grain\nlid,830,410,↔', { rotations: [0, 180] }],
  ['Name,L,W,Cut\nlid,830,410,FALSE', { name: 'lid' }],
])('reads %j', async (text, part) => expect((await partsOf(text))[0]).toMatchObject(part));

it.each(['830 (2 mm over)', '83 (cm)'])('does not take %j for a length and a remark', (cell) =>
  expect(read(`Name,Length,Width\nlid,${cell},410`)).rejects.toThrow('line 2'),
);

it.each([
  ['Nicht drehen', true],
  ['Не вращать', true],
  ['不旋转', true],
  ['Rotate yes/no', false],
  ['No grain', false],
])('follows a yes under %j', async (title, isLocked) => {
  const [yes, no] = await partsOf(`Name,L,W,${title}\nlid,830,410,yes\nfoot,700,90,no`);
  expect([!!yes.rotations, !!no.rotations]).toEqual([isLocked, !isLocked]);
});

it('takes a labelled material between the rows, whichever columns it stands in', async () => {
  const text = lines('Name,Qty,L,W', 'Material:,K7,,', 'lid,3,830,410', 'Material,,K9,', 'foot,4,700,90');
  expect((await partsOf(text)).map(({ material }) => material)).toEqual(['K7', 'K9']);
});

it('reads rows of the type stock as stock, but only beside rows of the type part', async () => {
  const text = (type) => `Type,Name,L,W,Qty\nstock,ply,2440,1220,2\n${type},lid,830,410,3`;
  expect((await read(text('part'))).job).toMatchObject({
    parts: [{ name: 'lid' }],
    goal: { stock: [{ name: 'ply', quantity: 2 }] },
  });
  expect(await partsOf(text('custom'))).toHaveLength(2);
});

describe('a table whose titles run down its first column', () => {
  it('is turned', async () =>
    expect(await partsOf(',lid,foot\nLength,830,700\nWidth,410,90\nQty,3,4')).toEqual([
      { name: 'lid', width: 830, height: 410, quantity: 3 },
      { name: 'foot', width: 700, height: 90, quantity: 4 },
    ]));

  it('may list bars', async () =>
    expect(await partsOf('Length,830,700,90\nQty,3,4,1')).toMatchObject([
      { length: 830, quantity: 3 },
      { length: 700, quantity: 4 },
      { length: 90, quantity: 1 },
    ]));

  it('is not the outer size in a letterhead', async () =>
    expect(await partsOf('Width,900\nHeight,700\nName,L,W\nlid,830,410')).toMatchObject([{ name: 'lid' }]));
});

describe('a value on the first row of each group', () => {
  const groups = 'Cabinet,Material,T,L,W\nBase,Ash,19,830,410\n,,,700,90\n,MDF,6,830,690\nWall,,,500,300';
  const single = 'Material,L,W\nAsh,830,410\n,700,90\n,830,690';
  const materialsOf = async (text, options?) =>
    (await partsOf(text, options)).map(({ material }) => material);

  it('holds for the rows below', async () => {
    expect((await partsOf(groups)).map((part) => [part.assembly, part.material, part.thickness])).toEqual([
      ['Base', 'Ash', 19],
      ['Base', 'Ash', 19],
      ['Base', 'MDF', 6],
      ['Wall', 'MDF', 6],
    ]);
    expect(await materialsOf(groups, { fillDown: false })).toEqual(['Ash', undefined, 'MDF', undefined]);
  });

  it('is asked about where it could be an exception', async () => {
    const [{ choices }] = (await preview(single)).doubts;
    expect(await materialsOf(single)).toEqual(['Ash', undefined, undefined]);
    expect(await materialsOf(single, choices[0].answer)).toEqual(['Ash', 'Ash', 'Ash']);
  });

  it('is not assumed in a list that repeats its values', async () =>
    expect(
      (await materialsOf('Material,L,W\nAsh,83,41\nAsh,70,9\n,83,69\nMDF,50,30\n,40,30'))[2],
    ).toBeUndefined());
});

it.each([
  ['3 - 2x4 @ 33 1/2" (post)', { name: 'post', length: 33.5, quantity: 3, material: '2x4' }],
  ['(3) 2x12 11" post', { name: 'post', length: 11, quantity: 3, material: '2x12' }],
  ['3x 40x40 tube 830mm', { length: 830, quantity: 3, material: '40x40 tube' }],
  ['From the 1x6\n3 @ 33"', { length: 33, quantity: 3, material: 'From the 1x6' }],
  ['3 - 1/2" ply @ 33" x 16"\n2 - 2x2 @ 9"', { width: 33, height: 16, material: '1/2" ply' }],
  ['3 - 2x4 @ 8 feet long, post', { name: 'post', length: 96 }],
  ['3 x 1/2" ply @ 33 x 16 in = 838.2 x 406.4 mm\n2 x 2x2 @ 9 in', { width: 33, height: 16, quantity: 3 }],
  ['lid: 3 @ 33" x 16"', { name: 'lid', width: 33, quantity: 3 }],
  ['40x40x3 830 3', { length: 830, quantity: 3, material: '40x40x3' }],
  ['40x40x3 L=830 3 pcs', { name: 'Part 1', length: 830, quantity: 3 }],
  ['pad 6 x 4 cm 19mm', { width: 6, height: 4 }],
  ['Name,Qty,Length,Zq\nrail,3,830,2490\npost,2,700,1400', { length: 830 }],
  ['lid 830 x 410 19mm', { name: 'lid', width: 830, height: 410 }],
  ['Name,Qty,Size\npost,3,2x4 @ 33"', { length: 33, quantity: 3, material: '2x4' }],
  ['Name,Length\n40x40x3,\nrail,830\n60x40x2,\npost,700', { material: '40x40x3' }],
  ['Name,Length\nWindow 1200x900,\nrail,830', { assembly: 'Window 1200x900' }],
  ['Name,Length (cm),Width (cm),Thickness\nlid,83,41,19\nback,83,69,4', { thickness: 1.9 }],
  ['Name,Length (cm),Width (cm),Thickness\nlid,83,41,4\nback,83,69,1.9', { thickness: 4 }],
  ['Name,L,W,Thickness\nlid,830,410,19T', { thickness: 19 }],
  ['Thickness: 19\nName,L,W\nlid,830,410', { thickness: 19 }],
  ['Name,L,W\n19mm,,\nlid,830,410\n4mm,,\nback,830,690', { thickness: 19 }],
  ['Name,Length (with grain),Width\nlid,410,830', { width: 410, rotations: [0, 180] }],
  ['Name,Across grain,Along grain\nlid,830,410', { width: 410, rotations: [0, 180] }],
  ['Name,L,W,Banding\nlid,830,410,1L (top)', { banding: { bottom: {} } }],
  [
    'L,W,Edge A1,Edge A2,Edge B1,Edge B2\n830,410,K7,,,K9',
    { banding: { bottom: { name: 'K7' }, right: { name: 'K9' } } },
  ],
  [
    '## MDF 19\n| Name | L | W |\n|---|---|---|\n| `lid` | **830** | 410 |',
    { name: 'lid', width: 830, material: 'MDF 19' },
  ],
])('reads %j without a warning', async (text, part) => {
  expect((await partsOf(text))[0]).toMatchObject(part);
  expect(await warningsOf(text)).toEqual([]);
});

it.each([
  ['Name,L,W,Qty,Cabinet qty\nlid,830,410,3,2', 'not multiplied by "Cabinet qty"'],
  ['Sets: 5\nName,L,W\nlid,830,410', '"Sets: 5" stands above the header'],
  ['Name,L,W\nDesk x3,,\nlid,830,410', 'line 2: a heading has a quantity'],
  ['Name,L,W,Qty,Unit\nlid,830,410,3,pair', '"Unit" counts pairs'],
  ['Name,L,W\nlid,830,410\n#B foot,700,90', 'line 3: left out as a comment'],
  ['Name,L,W\nlid,830,410\nfoot,,\nback,830,690', 'line 3: read as a heading'],
  ['Name,Length\nrail,830\nTotal length,830', 'line 3: read as parts, but called totals'],
  ['Name,L,W\nlid,830,410\nName,Height,Qty\ndoor,700,2', 'line 4: a second table has sizes'],
  ['lid 830 x 410\nfoot 700\nback 830 x 690', 'line 2: has a number'],
  ['Name,L,W,Notes\nlid,830,410,grain runs along\nfoot,700,90,', '"Notes" speaks of grain'],
  ['Name,Length (m),Width\nlid,0.83,410', 'its unit may be wrong'],
  ['Name,L,W,Thickness\nlid,19,410,830', 'may be in the wrong columns'],
  ['Name,L,W,Gauge\nlid,33",16",14', 'may be a gauge'],
  ['Name,Width,Height,Depth,Thickness\nend,19,830,410,18', '"Depth" is a third side'],
  ['Name,Profile,Length,Width\nrail,RHS 40x20,830,40', '"Profile" names bars'],
  ['Name,L,W\nlid,830,410\nback (4mm MDF),830,690', '"back (4mm MDF)" names a material'],
  ['No.,Qty,Description,Length\n1,2,Tube 40x40,830\n2,1,Plate 10,', 'line 3: no size is given'],
  ['3 x 830mm\n12 x 700mm', 'may be the quantity'],
  ['Name,L,W,Qty,Sets\nlid,830,410,3,2', 'not multiplied by "Sets"'],
  ['Name,Length\nrail,830\n(offcut),170', 'line 3: read as parts, but called offcuts'],
  ['Name,L,W,Zq grain\nlid,830,410,zq', '"Zq grain" is not understood'],
  ['Name,L,W\nlid x3,830,410', 'if "lid x3" gives a quantity'],
  ['Name,L,W,Cut?\nlid,830,410,yes\nfoot,700,90,no', 'may only tell what is done'],
  ['Name,L,W,Banding\nlid,830,410,as drawn', 'line 2: the banding names no sides'],
  ['Name,Length,Width,L\nlid,830,410,PVC white', '"L" is not used, but looks like edge banding'],
  ['Name,L,W,Material,Board\nlid,830,410,MFC,K7\nfoot,700,90,MFC,K9', '"Board" is not used'],
  ['Name,L,W,Notes\nlid,830,410,18mm ply\nback,830,690,6mm MDF', '"Notes" is only kept as a note'],
  ['Name,Length (mm),Length (in)\nrail,830,20\npost,700,40', '"Length (in)" could be it too'],
  ['Name,L,W\nOak 19,,\nlid,830,410\nZq,,\nback,830,690', 'line 4: the heading is read as an assembly'],
])('warns of %j', async (text, warning) =>
  expect(await warningsOf(text)).toEqual([expect.stringContaining(warning)]),
);

it.each([
  'Name,Length (in),Length\nrail,90,"7\'-6"""\npost,42,"3\'-6"""',
  'Name,L,W\nlid,830,410\nlid (2),700,90',
  'Name,L,W,Notes\nlid,830,410,no grain',
  'Name,L,W\nlid,830,410\n# foot,700,90',
  'Name,L,W\nOak 19,,\nDesk,,\nlid,830,410\nBench,,\nseat,830,690',
])('does not warn of %j', async (text) => expect(await notesOf(text)).not.toContain('warning'));

it('reads a row of the type sheet as the stock of the material that it is called by', async () =>
  expect((await read('Type,Name,L,W,Material\nSheet,K7,2440,1220,\nPart,lid,830,410,K7')).job).toMatchObject({
    parts: [{ name: 'lid' }],
    goal: { stock: [{ material: 'K7' }] },
  }));

it('asks whether 2 x 830 x 410 begins with a count, and follows the answer', async () => {
  const [{ choices }] = (await preview('2 x 830 x 410')).doubts;
  expect(await partsOf('2 x 830 x 410', choices[0].answer)).toMatchObject([
    { width: 830, height: 410, quantity: 2 },
  ]);
});

it('asks whether 830 x 3 is a strip or three bars, and follows the answer', async () => {
  const text = '830 x 3\n700 x 12';
  const [{ choices }] = (await preview(text)).doubts;
  expect(await partsOf(text, choices[0].answer)).toMatchObject([
    { length: 830, quantity: 3 },
    { length: 700, quantity: 12 },
  ]);
  expect(await partsOf(text, choices[1].answer)).toMatchObject([{ height: 3 }, { height: 12 }]);
});

it.each(['NO EB', 'no edge', 'bez okleiny'])('takes %j for a bare edge', async (cell) =>
  expect(bandedSides((await partsOf(`Name,L,W,Edge L1,Edge L2\nlid,830,410,K7,${cell}`))[0])).toBe('bottom'),
);
