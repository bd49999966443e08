import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { bandedSides, lines, notesOf, partsOf, preview, read, TITLES } from './lists.ts';

describe('titles', () => {
  it.each(Object.entries(TITLES))('in %s are known without a guess', async (_, titles) => {
    // Backwards, so that the order of the columns cannot help.
    const { parts, guessed, notes } = await preview(
      lines(titles.toReversed().join(';'), 'K7;3;19;410;830;lid'),
    );
    expect(parts).toEqual([
      { name: 'lid', width: 830, height: 410, thickness: 19, quantity: 3, material: 'K7' },
    ]);
    expect([guessed, notes]).toEqual([[], []]);
  });

  it.each([
    'Length in mm',
    'length_mm',
    'LENGTHMM',
    'Länge [mm]',
    'Długość w mm',
    'Длина, мм',
    '长度(毫米)',
    'אורך (מ"מ)',
  ])('give their unit, as %s does', async (title) =>
    expect((await read(`${title}\tWidth\n830\t410`)).job).toMatchObject({
      unit: 'mm',
      parts: [{ width: 830 }],
    }),
  );

  it('are joined over two rows, and the cutting size wins over the finished one', async () => {
    const text = lines(
      'Part,Finished size (mm),,Cutting size (mm),,Qty,Edging,,,',
      ',Length,Width,Length,Width,,L1,L2,W1,W2',
      'lid,830,410,826,408,3,x,,x,x',
    );
    const { job, notes } = await read(text);
    expect(job).toMatchObject({ unit: 'mm', parts: [{ name: 'lid', width: 826, height: 408, quantity: 3 }] });
    expect(bandedSides(job.parts[0])).toBe('bottom left right');
    expect(notes).toEqual([
      'list.csv: columns not used: "Finished size Length (mm)", "Finished size Width (mm)"',
    ]);
  });

  it.each([
    ['Chinese', 'gbk'],
    ['Korean', 'euc-kr'],
    ['Japanese', 'shift_jis'],
    ['Hebrew', 'windows-1255'],
    ['Greek', 'windows-1253'],
    ['Latvian', 'windows-1257'],
  ])('in %s show that the file is in %s', async (language, encoding) => {
    const [name] = TITLES[language];
    const bytes = iconv.encode(lines(TITLES[language].join(';'), `${name};830;410;19;3;K7`), encoding);
    expect(await preview(bytes)).toMatchObject({
      parts: [{ name, width: 830, quantity: 3, material: 'K7' }],
      guessed: [],
    });
  });

  it('take their units from a row beneath', async () => {
    expect((await read('Name,Length,Width\n,cm,cm\nlid,83,41')).job).toMatchObject({
      unit: 'cm',
      parts: [{ width: 83 }],
    });
  });

  it('tell a mark from a name, and a module from its parts', async () => {
    expect(
      await partsOf('cabinet,part,name,stock,l,w\nDesk,A,lid,birch ply,830,410\nDesk,B,foot,1x4,700,90'),
    ).toMatchObject([
      { name: 'lid', mark: 'A', assembly: 'Desk', material: 'birch ply' },
      { name: 'foot', mark: 'B', assembly: 'Desk', material: '1x4' },
    ]);
  });

  it('keep two colours of one material apart', async () => {
    const parts = await partsOf('Name,Material,Colour,L,W\nlid,MFC,Oak,830,410\nfoot,MFC,White,700,90');
    expect(parts.map(({ material }) => material)).toEqual(['MFC Oak', 'MFC White']);
  });

  it('give way to the finished size in a row without a cutting size', async () => {
    const text =
      'Name,Rough length,Rough width,Final length,Final width\nrail,850,60,830,50\npane,-,-,700,400';
    expect(await partsOf(text)).toMatchObject([{ width: 850 }, { width: 700, height: 400 }]);
    expect(await notesOf(text)).toContain('line 3: "Rough length" is blank, so "Final length" is read');
  });
});

describe('values', () => {
  const ROWS = ['1;lid;830;410;19;3;Birch ply', '2;foot;700;90;19;4;Birch ply', '3;back;830;690;4;1;HDF'];
  const PARTS = [
    { name: 'lid', width: 830, height: 410, thickness: 19, quantity: 3, material: 'Birch ply' },
    { name: 'foot', width: 700, height: 90, thickness: 19, quantity: 4, material: 'Birch ply' },
    { name: 'back', width: 830, height: 690, thickness: 4, quantity: 1, material: 'HDF' },
  ];

  it.each([
    ['unknown titles', ['Rhif;Enw;Hyd;Lled;Trwch;Nifer;Deunydd'], '"Hyd" as the length, "Lled" as the width'],
    ['no titles', [], 'column 3 as the length, column 4 as the width'],
  ])('show the roles under %s, and the guess is stated', async (_, titles, guess) => {
    expect(await partsOf(lines(...titles, ...ROWS))).toEqual(PARTS);
    expect(await notesOf(lines(...titles, ...ROWS))).toContain(guess);
  });

  it('show a size that is spread over three cells', async () => {
    expect(await partsOf('Name,Dimensions,,,Thickness,Quantity\nlid,410 mm,x,830 mm,19 mm,3')).toEqual([
      { name: 'lid', width: 410, height: 830, thickness: 19, quantity: 3 },
    ]);
  });

  it('are read from columns lined up with spaces', async () => {
    expect(await partsOf('Name       Length  Width  Qty\nleft foot  700     90     4')).toEqual([
      { name: 'left foot', width: 700, height: 90, quantity: 4 },
    ]);
  });

  it('are asked about where two readings are as likely, and either answer is followed', async () => {
    const text = 'lid,830,410,1,2\nfoot,700,90,2,1\nback,830,690,2,2\nrail,830,60,1,1';
    const { ready, doubts } = await preview(text);
    expect(ready).toBe(false);
    await expect(read(text)).rejects.toThrow('can be read in two ways');
    const answers = await Promise.all(doubts[0].choices.map(({ answer }) => partsOf(text, answer)));
    expect(answers.map(([lid]) => lid.quantity).sort()).toEqual([1, 2]);
  });
});

it.each([
  [
    'Stk;Fertigmaß Länge;Fertigmaß Breite;Rohmaß Länge;Rohmaß Breite\n3;820;400;830;410',
    { width: 830, height: 410, quantity: 3 },
  ],
  ['Enw;Hyd;Lled;Nifer\nDesk;;;1\nlid;830;410;3', { width: 830, quantity: 3, assembly: 'Desk' }],
  ['1,10,20\n2,30,5\n3,7,7', { width: 10, height: 20, quantity: 1 }],
  ['Item,Zq,C/D,L,W\n1,lid,3,830,410\n2,foot,1,700,90', { name: 'lid', mark: '1', quantity: 3 }],
  ['Name,Length (mm),Width (mm)\n,mm,mm\nlid,830,410', { width: 830 }],
  ['830,410,2,1,0,1,1\n700,90,1,0,0,0,0', { quantity: 2, banding: { right: {} } }],
  ['Hyd,Width\n830,410', { width: 830, height: 410 }],
  ['Height,Width,Grain\n830,410,yes', { width: 410, height: 830, rotations: [90, 270] }],
  [
    'Part no,Description,Length,Mass\nF-1,Tube 40 x 40,830,4.5',
    { name: 'F-1', material: 'Tube 40 x 40', length: 830 },
  ],
  ['L,W,Thickness\n830,410,18mm MDF', { material: '18mm MDF' }],
  ['3 @ 830 x 410\n2 @ 700 x 90', { width: 830, height: 410, quantity: 3 }],
  ['lid 2 32 1/2 x 16\nfoot 28 x 3', { name: 'lid 2', width: 32.5, height: 16 }],
])('reads %j', async (text, part) => expect((await partsOf(text))[0]).toMatchObject(part));

describe('an unused column', () => {
  it.each([
    ['material', 'Name,L,W,Zq\na,830,410,K1\nb,700,90,K1\nc,830,690,K2\nd,300,200,K2', { material: 'K1' }],
    ['quantity', 'No.,Name,L,W\n4,a,830,410\n2,b,700,90', { quantity: 4 }],
    [
      'board, under Type,',
      'Name,L,W,Type\na,830,410,K1\nb,700,90,K1\nc,830,690,K2\nd,300,200,K2',
      { material: 'K1' },
    ],
    ['count in the size', 'Name,Size\na,830x410x2', { height: 410, quantity: 2 }],
    ['band', 'Name,L,W,Edge L1,Zq\na,830,410,ABS,ABS\nb,700,90,,ABS', { banding: { top: { name: 'ABS' } } }],
    ['second length', 'Name,Length,Length,Width\na,830,826,410', { width: 826 }],
  ])('that looks like a %s is a warning, until it is used or turned down', async (_, text, used) => {
    const { doubts, ready } = await preview(text);
    expect([doubts.length, ready]).toEqual([1, true]);
    expect(await notesOf(text)).toContain(`warning: ${doubts[0].text}`);
    const [use, leave] = await Promise.all(doubts[0].choices.map(({ answer }) => preview(text, answer)));
    expect(use.parts[0]).toMatchObject(used);
    expect([use.doubts, leave.doubts]).toEqual([[], []]);
  });

  it('is named, and is no warning where its title is known to be of no use', async () => {
    expect(await notesOf('Name,L,W,Priority,Price\na,830,410,4,12\nb,700,90,2,9')).toBe(
      'list.csv: columns not used: "Priority", "Price"',
    );
  });
});

it('blames a column that no row can be read in, and does not advise skipping the rows', async () => {
  const text = 'Name,L,W,Grain\na,830,410,fine\nb,700,90,coarse';
  await expect(read(text)).rejects.toMatchObject({
    message: expect.stringContaining('"Grain" is taken for the grain'),
    remedy: 'columns',
  });
  expect(await partsOf(text, (await preview(text)).doubts[0].choices[0].answer)).toHaveLength(2);
});

describe('bands', () => {
  it.each([
    ['Edgelength1,Edgelength2,EdgeWidth1,EdgeWidth2', 'A,A,A,A', 'bottom top left right'],
    ['L1,L2,W1,W2', '1,0,yes,', 'bottom left'],
    ['Kante vorne,Kante hinten,Kante links,Kante rechts', 'x,,,x', 'bottom right'],
    ['CantoL1,CantoL2,CantoA1,CantoA2', ',U702,U702,', 'top left'],
    ['fita_c1,fita_c2,fita_l1,fita_l2', '1,0,0,1', 'bottom right'],
    ['LV,LA,BL,BR', '7,7,,7', 'bottom top right'],
    ['Long edges,Short edges', '2,1', 'bottom top left'],
    ['Кромка по длине,Кромка по ширине', '1,2', 'bottom left right'],
    ['Edging,,,', '✓,,✓,', 'bottom left'],
    ['Banding', '0W-1L', 'bottom'],
    ['Banding', '2/1', 'bottom top left'],
    ['Okleina', 'dookoła', 'bottom top left right'],
    ['Кромка', 'без кромки', ''],
  ])('titled %s and given as %s lie on: %s', async (titles, cells, sides) => {
    const [part] = await partsOf(`Name,Length,Width,Qty,${titles}\nlid,830,410,3,${cells}`);
    expect([bandedSides(part), part.note]).toEqual([sides, undefined]);
  });

  it('take their name and thickness from columns beside the marks, and a code is no thickness', async () => {
    const [ticked, coded] = await partsOf(
      'L,W,Edge material,Edge thickness,Edge L1\n830,410,Ash,2,x\n700,90,,,101',
    );
    expect([ticked.banding, coded.banding]).toEqual([
      { bottom: { name: 'Ash', thickness: 2 } },
      { bottom: { name: '101' } },
    ]);
  });
});

it.each([
  ['along length (upright)', [0, 180]],
  ['längs', [0, 180]],
  ['по ширине', [90, 270]],
  ['2', [90, 270]],
  ['nie', undefined],
])('reads the grain %s', async (grain, rotations) => {
  expect((await partsOf(`L;W;Grain\n830;410;${grain}`))[0].rotations).toEqual(rotations);
});
