import { expect, it } from 'vitest';
import { bandedSides, lines, notesOf, partsOf, preview } from './lists.ts';

const LOCKED = [0, 180];

it('knows OpenCutList by its shape, in a language of which it knows no word', async () => {
  const titles = Array.from({ length: 25 }, (_, column) => `ᚠ${'ᚢ'.repeat(column)}`);
  for (const [side, number] of [1, 2, 1, 2].entries()) titles[18 + side] += ` ${number}`;
  const row = (start, end = ';;;;;') => `${start};;;;;;;${end};Layer0`;
  const text = lines(
    titles.join(';'),
    row('A;lid;3;840 mm;420 mm;19 mm;830 mm;410 mm;19 mm;1,02 m²;ᚦ;Ash', 'Tape (2 mm x 23 mm);;;;Foil;'),
    row('B;lid;3;830 mm;23 mm;2 mm;830 mm;23 mm;2 mm;;ᚨ;Tape'),
    row(`C;lid - ${titles[22]};3;830 mm;410 mm;1 mm;830 mm;410 mm;1 mm;1,02 m²;ᚱ;Foil`),
    row('D;knob;3;30 mm;30 mm;30 mm;30 mm;30 mm;30 mm;;ᚲ;Brass'),
  );
  const { program, parts, doubts } = await preview(text);
  expect(program).toBe('OpenCutList');
  expect(parts).toMatchObject([
    { name: 'lid', mark: 'A', width: 840, height: 420, material: 'Ash' },
    { name: 'knob' },
  ]);
  expect(doubts).toMatchObject([{ text: expect.stringMatching(/^line 5: .* may be hardware/) }]);
  expect(await partsOf(text, { ...doubts[0].choices[1].answer, deductBanding: true })).toMatchObject([
    { width: 830, height: 408 },
  ]);
});

it('knows Polyboard by its rows, and says so', async () => {
  const text = lines(
    'lid;Ash;830;410;3;1;Tape;;;Tape;1;Hall;Desk;832;412;;;19;1',
    'foot;Ash;700;90;4;2;;;;;2;Hall;Desk;700;90;;;19;1',
  );
  const parts = await partsOf(text);
  expect(parts).toMatchObject([
    {
      name: 'lid',
      material: 'Ash',
      width: 830,
      height: 410,
      quantity: 3,
      thickness: 19,
      rotations: LOCKED,
      assembly: 'Desk',
    },
    { name: 'foot', rotations: [90, 270] },
  ]);
  expect(bandedSides(parts[0])).toBe('bottom right');
  expect(await notesOf(text)).toContain('Polyboard');
});

it("follows MaxCut's words for turning and for leaving out", async () => {
  const text = lines(
    'Sep=,',
    'Type,Name,Length,Width,Quantity,Notes,Can Rotate (see help),Material,Include Edging Thickness,Include in Optimization',
    'Input Panel,lid,830 mm,410 mm,3,,NoRotation,Ash,False,True',
    'Input Panel,foot,700 mm,90 mm,4,,AllowRotation,Ash,False,True',
    'Input Panel,spare,700 mm,90 mm,1,,AllowRotation,Ash,True,False',
  );
  expect((await partsOf(text)).map(({ rotations }) => rotations)).toEqual([LOCKED, undefined]);
  expect(await notesOf(text)).toContain('line 5: skipped: not enabled');
});

it("names a part after its copies in Fusion's exports, and keeps their paths as its note", async () => {
  const names = 'Desk/Foot left,Desk/Foot right';
  expect(
    await partsOf(
      `count,material,length (mm),width (mm),height (mm),names\n2,Ash,700.00,90.00,19.00,"${names}"`,
    ),
  ).toEqual([
    {
      name: 'Foot',
      assembly: 'Desk',
      note: names,
      width: 700,
      height: 90,
      thickness: 19,
      quantity: 2,
      material: 'Ash',
    },
  ]);
});

it('reads one value for each copy in a cell, and refuses copies that differ', async () => {
  const text = (turns) =>
    `Length\tWidth\tThickness\tQuantity\tRotation\tName\tMaterial\tBanding\n700\t90\t19\t2\t${turns}\tFoot:1,Foot:2\tAsh\tN,N`;
  expect(await partsOf(text('L,L'))).toMatchObject([{ name: 'Foot', quantity: 2, rotations: LOCKED }]);
  await expect(partsOf(text('L,W'))).rejects.toThrow('line 2: Rotation: "L,W"');
});

it('leaves a slash alone in a name from anywhere else', async () => {
  expect(await partsOf('Name,L,W\ntop/bottom,830,410')).toMatchObject([{ name: 'top/bottom' }]);
});

it.each([
  [
    'Czech',
    'Číslo;Označení;Počet;Hrubá délka;Hrubá šířka;Délka;Šířka;Hrana podél 1;Hrana podél 2;Hrana napříč 1;Hrana napříč 2',
  ],
  [
    'Hungarian',
    'Sorszám;Megnevezés;Mennyiség;Hosszúság - nyers;Szélesség - nyers;Hosszúság;Szélesség;1. Hosszanti él;2. Hosszanti él;1. Keresztirányú él;2. Keresztirányú él',
  ],
  ['Chinese', '编号;名称;数量;长度 - 原始;宽度 - 原始;长度;宽度;边缘长度 1;边缘长度 2;边缘宽度 1;边缘宽度 2'],
  [
    'Arabic',
    'الرقم;التسمية;العدد;الطول - أولي;العرض - أولي;الطول;العرض;طول الحاشية 1;طول الحاشية 2;عرض الحاشية 1;عرض الحاشية 2',
  ],
])('reads OpenCutList in %s by its titles where columns are hidden', async (_, titles) => {
  const { parts, doubts } = await preview(lines(titles, 'A;lid;3;840;420;830;410;;Tape;Tape;'));
  expect(parts).toMatchObject([{ name: 'lid', mark: 'A', width: 840, height: 420, quantity: 3 }]);
  expect([bandedSides(parts[0]), doubts]).toEqual(['top left', []]);
});
