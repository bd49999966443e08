import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { importFiles } from '../../../../engine/formats/import-files.ts';
import { previewPartsList } from '../../../../engine/formats/parts-list/preview.ts';
import { readStockList } from '../../../../engine/formats/parts-list/stock.ts';
import { InputError } from '../../../../engine/model/input-error.ts';
import { parseJob } from '../../../../engine/model/parse.ts';
import { file, partsOf, read } from './lists.ts';

const LOCKED = [0, 180];

describe('the same list', () => {
  it.each([
    ['plain', 'name,width,height,quantity\nside,1200.5,400,2\n'],
    ['with semicolons and decimal commas', 'Name;Length;Width;Qty\r\nside;1.200,5;400;2\r\n'],
    ['with tabs and other column order', 'QTY.\tWidth\tLength\tPart name\n2\t400\t1200,5\tside'],
    ['with a declared separator', 'Sep=|\nLabel|L|W|Count\nside|1200.5|400|2 pcs'],
    [
      'with a title, comments, blanks and a total',
      'Hall\n\nName,Length,Width,Qty\n# old,1,2,3\n,,,\nside,1200.5,400,2\nTotal,1200.5,400,2\n',
    ],
    ['with padding and quotes', 'Name , Length , Width , Qty\n "side" , "1,200.5" , 400 , 2.0 ,\n'],
    ['without a header', 'side,1200.5,400,2'],
    ['with both sizes in one cell', 'Part,Size,Qty\nside,1200.5 x 400,2'],
    ['with both sizes in one cell and no header', 'side,1200.5 x 400,2'],
    ['in French', 'Désignation;Quantité;Longueur débit;Largeur débit\nside;2;1200,5;400'],
    ['in German', 'Bezeichnung;Anzahl;Länge;Breite;Länge - roh;Breite - roh\nside;2;1190;390;1200,5;400'],
  ])('reads alike %s', async (_, text) => {
    expect(await partsOf(text)).toEqual([{ name: 'side', width: 1200.5, height: 400, quantity: 2 }]);
  });
});

it('reads sizes jotted one to a line', async () => {
  expect(await partsOf('600 x 300\n500x250\n')).toMatchObject([
    { width: 600, height: 300 },
    { width: 500, height: 250 },
  ]);
});

it.each(['No. off', 'Total qty', "Qty req'd", 'Required'])('takes %s for the quantity', async (title) => {
  expect(await partsOf(`name,length,width,${title}\na,6,3,4`)).toMatchObject([{ quantity: 4 }]);
});

it('takes No. after the sizes for the quantity, and says so, unless it numbers the rows', async () => {
  const numbered = (first, second) => read(`name,length,width,No.\na,6,3,${first}\nb,6,3,${second}`);
  expect(await numbered(4, 2)).toMatchObject({
    job: { parts: [{ quantity: 4 }, { quantity: 2 }] },
    notes: [expect.stringContaining('"No." is read as the quantity')],
  });
  expect(await numbered(1, 2)).toMatchObject({
    job: { parts: [{ quantity: 1 }, { quantity: 1 }] },
    notes: [],
  });
});

it('takes 2x4 beside two sizes for a name', async () => {
  expect(await partsOf('2x4,96,3.5')).toMatchObject([{ name: '2x4', width: 96, height: 3.5 }]);
});

it('drops the apostrophe that kept a name from being a formula, and no other', async () => {
  const parts = await partsOf("name,length,width\n'-5 side,6,3\n'tween,6,3");
  expect(parts.map(({ name }) => name)).toEqual(['-5 side', "'tween"]);
});

describe("other programs' lists", () => {
  const openCutList = [
    '\ufeffNo.;Designation;Quantity;Length - raw;Width - raw;Thickness - raw;Length;Width;Material type;Material name;Edge Length 1;Edge Width 2',
    'A;lid;2;610 mm;~ 410,5 mm;19 mm;600 mm;400 mm;Sheet Goods;Ash;Ash tape (2 mm x 23 mm);Ash tape (2 mm x 23 mm)',
    'A;lid - Edge Length 1;2;600 mm;23 mm;2 mm;600 mm;23 mm;Edge Banding;Ash tape;;',
    'A;hinge;4;;;;;;Hardware;Brass;;',
    'A;foot;1;80 mm;80 mm;19 mm;80 mm;80 mm;Undefined;;;',
  ].join('\n');

  it('takes the raw size and the bands from OpenCutList, and names the rows that are not parts', async () => {
    const { job, notes } = await read(openCutList);
    const band = { name: 'Ash tape', thickness: 2 };
    expect(job.unit).toBe('mm');
    expect(job.parts).toEqual([
      {
        name: 'lid',
        width: 610,
        height: 410.5,
        quantity: 2,
        mark: 'A',
        material: 'Ash',
        thickness: 19,
        banding: { bottom: band, right: band },
      },
      { name: 'foot', width: 80, height: 80, quantity: 1, thickness: 19, mark: 'A' },
    ]);
    expect(notes.join('\n')).toMatch(
      /line 3: skipped: edge banding.*\n.*line 4: skipped: hardware.*\n.*line 5: the material type is undefined/,
    );
  });

  it('deducts bands from the finished size, never from the raw one', async () => {
    expect((await partsOf(openCutList, { deductBanding: true }))[0]).toMatchObject({
      width: 598,
      height: 398,
      bandingDeducted: true,
    });
  });

  it('leaves out rows that CutList Optimizer has switched off', async () => {
    const { job, notes } = await read(
      'Length,Width,Qty,Material,Label,Enabled\n60,40,1,Ply,a,true\n50,30,1,Ply,b,false',
    );
    expect(job.parts.map(({ name }) => name)).toEqual(['a']);
    expect(notes).toEqual(['list.csv: line 3: skipped: not enabled']);
  });

  it("reads MaxCut's rotation values", async () => {
    const rows = ['0', '1', '2', 'AllowIfNoGrain'].map(
      (turn, index) => `"Input Panel","p${index}","600 mm","400 mm","1","","${turn}","MDF"`,
    );
    const parts = await partsOf(
      [
        'Sep=,',
        'Type,Name,Length,Width,Quantity,Notes,Can Rotate (0 = No / 1 = Yes / 2 = Same As Material),Material',
        ...rows,
      ].join('\n'),
    );
    expect(parts.map(({ rotations }) => rotations)).toEqual([LOCKED, undefined, LOCKED, LOCKED]);
  });

  it('reads CutList Plus in inches, with blank names and blank rows', async () => {
    const { job } = await read(
      'Part #,Description,Thick,Length,Width,Copies,Material Name,Can Rotate,Banding\n7,,3/4,23-1/4,4\' 6",2,Maple,No,1L 2W\n,,,,,,,,\n',
    );
    expect(job.unit).toBe('in');
    expect(job.parts).toMatchObject([
      { name: '7', width: 23.25, height: 54, thickness: 0.75, quantity: 2, rotations: LOCKED },
    ]);
    expect(Object.keys(job.parts[0].banding)).toEqual(['bottom', 'left', 'right']);
  });

  it('takes units from titles, and a third small dimension as the thickness', async () => {
    const { job } = await read('length (ft),width (in),height (in)\n4,12,0.75');
    expect(job).toMatchObject({
      unit: 'in',
      parts: [{ width: 48, height: 12, thickness: 0.75, quantity: 1 }],
    });
  });

  it('ties the named side to the grain', async () => {
    const parts = await partsOf('Width,Length,Grain\n1,2,length\n1,2,width\n1,2,none');
    expect(parts.map(({ rotations }) => rotations)).toEqual([LOCKED, [90, 270], undefined]);
  });

  it('numbers a repeated name without taking one that the list uses', async () => {
    const parts = await partsOf('name,l,w\nside,1,2\nside,3,4\nside (2),5,6');
    expect(parts.map(({ name }) => name)).toEqual(['side', 'side (3)', 'side (2)']);
  });
});

describe('a doubtful list', () => {
  const withBadRow = 'name,length,width,qty\n"two\nlines",600,400,1\nbad,abc,400,1\n';

  it.each([
    [withBadRow, 'list.csv: line 4: length: "abc" is not a length'],
    ['name,length,width,qty\na,600,5,400,1', 'line 2: has 5 cells for 4 columns'],
    ['name,length,width,qty\na,,400,1', 'line 2: length: is blank'],
    ['name,length,width,qty\na,-600,400,1', '"-600" is not greater than zero'],
    ['name,length,width,qty\na,600,400,1.5', '"1.5" is not a whole number'],
    ['name,length,width\n"a,600,400\nb,1,2', 'line 2: a cell opens with a quote'],
    ['name,length,width\na,"1,200",400', 'line 2: length: "1,200" could be 1200 or 1.2'],
    ['name;length;width\na;1.200;400', '"1.200" could be 1200 or 1.2'],
    ['name,length,width\na,600 mm,4 in\nb,5,5', 'line 3: length: "5" has no unit'],
    ['name,foo,bar\na,long,wide', 'do not show which two columns are the sizes'],
    ['name,length,width\n', 'lists no parts'],
    ['', 'is empty'],
    [`a${','.repeat(2000)}`, 'more than 1000 columns'],
  ])('is refused with its cause (%#)', (text, message) => expect(read(text)).rejects.toThrow(message));

  it('is previewed with the bad cell marked, and imports once that row is skipped knowingly', async () => {
    const preview = await previewPartsList(file(withBadRow));
    expect(preview).toMatchObject({
      ready: false,
      rows: [{ status: 'read' }, { line: 4, status: 'bad', column: 1 }],
    });
    for (const options of [{ skipLines: [4] }, { skipBadRows: true }]) {
      const { job, notes } = await read(withBadRow, options);
      expect(job.parts).toHaveLength(1);
      expect(notes[0]).toContain('line 4: skipped');
    }
  });

  it('asks about an ambiguous number, which skipping bad rows does not answer', async () => {
    const text = 'length;width\n1,200;400';
    const { questions, ready } = await previewPartsList(file(text), { skipBadRows: true });
    expect(ready).toBe(false);
    const answers = await Promise.all(
      questions[0].choices.map(({ value }) => partsOf(text, { decimalMark: value })),
    );
    expect(answers.map(([part]) => part.width)).toEqual([1200, 1.2]);
  });

  it('settles such a number from the other rows, and says so', async () => {
    const { job, notes } = await read('length;width\n1.200;400,5');
    expect(job.parts[0].width).toBe(1200);
    expect(notes).toEqual(['list.csv: line 2: the point is read as grouping thousands']);
  });

  it('follows the columns that the user chooses', async () => {
    const parts = await partsOf('name,foo,bar\na,600,400', {
      columns: { width: 'BAR', height: 1, name: null },
    });
    expect(parts).toEqual([{ name: 'Part 1', width: 400, height: 600, quantity: 1 }]);
  });

  it('accounts for every row of a damaged file, or refuses it by name', async () => {
    const whole =
      'Name;Length (mm);Width;Qty;Grain;Edge L1\n"a";1.200,5;23 1/4";2;length;Oak (1 mm x 22 mm)\nb;600;400;1;;x\n';
    const edits = fc.array(fc.tuple(fc.nat(whole.length), fc.constantFrom('', ...';,"\n#0-/x.\t')), {
      maxLength: 4,
    });
    const survives = fc.asyncProperty(edits, async (changes) => {
      const text = changes.reduce((last, [at, typo]) => last.slice(0, at) + typo + last.slice(at + 1), whole);
      const preview = await previewPartsList(file(text)).catch((error) => error);
      if (preview instanceof InputError) return;
      expect(preview.rows.filter(({ cause }) => !cause)).toHaveLength(preview.parts.length);
      if (preview.ready) parseJob((await read(text)).job);
    });
    await fc.assert(survives, { seed: 1, numRuns: 150 });
  });
});

describe('a stock list', () => {
  const parts = file('Name,Length (in),Width (in),Material\nside,30,20,Birch', 'a.csv');

  it('has prices, and unlimited sheets where the quantity is blank', async () => {
    const { stock } = await readStockList(
      file('Name;Length;Width;Qty;Price;Offcut\nOak;2800;2070;;92,50 €;\n;900;400;1;0;yes'),
    );
    expect(stock).toEqual([
      { name: 'Oak', width: 2800, height: 2070, cost: 92.5 },
      { name: '900 × 400', width: 900, height: 400, quantity: 1, cost: 0, offcut: true },
    ]);
  });

  it.each(['stock.csv', 'b.csv'])(
    'called %s beside a parts list makes a guillotine job in the unit of the parts',
    async (name) => {
      const { job, notes } = await importFiles([
        file('Length,Width,Material\n2438.4 mm,1219.2 mm,birch', name),
        parts,
      ]);
      expect(job).toMatchObject({
        name: 'a',
        unit: 'in',
        guillotine: true,
        goal: { kind: 'sheets', stock: [{ width: 96, height: 48, material: 'Birch' }] },
      });
      expect(notes[0]).toContain(`${name}: read as stock`);
    },
  );

  it('is not what a second list of parts is taken for', async () => {
    const { job } = await importFiles([parts, file('Name,Length,Width\nside,40,20\ntop,5,5', 'b.csv')]);
    expect(job.parts.map(({ name }) => name)).toEqual(['side', 'side (2)', 'top']);
  });
});
