import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jobSchema } from '../../../engine/model/job.ts';
import { jobIssues } from '../../../engine/model/parse.ts';
import { cellProblems } from '../../../renderer/table/cell-problems.ts';
import { fromClipboardText, toClipboardText } from '../../../renderer/table/clipboard.ts';
import { columnsFor } from '../../../renderer/table/columns.ts';
import { PartsEditor } from '../../../renderer/table/parts-editor.ts';
import { pasteCells } from '../../../renderer/table/paste.ts';
import { nextSorting, rowOrder } from '../../../renderer/table/row-order.ts';
import { jobOf } from '../../support/jobs.ts';

const SIDE = { name: 'side', width: 720, height: 560 };
const JOB = jobOf([SIDE, { name: 'top', width: 80, height: 500 }], { unit: 'mm' });

const column = (kind, title) => columnsFor(kind, JOB).find((one) => one.title === title);

function typed(kind, cells, job = JOB) {
  const editor = new PartsEditor(job);
  for (const [title, text] of Object.entries(cells)) editor.write(0, column(kind, title), text);
  return editor.finish();
}

function pasted(text) {
  const editor = new PartsEditor(JOB);
  const columns = columnsFor('cutting', JOB);
  const { remarks } = pasteCells(editor, fromClipboardText(text), {
    columns,
    fromCursor: columns.slice(1),
    unit: JOB.unit,
    indexes: [],
  });
  return { parts: editor.finish().job.parts.slice(2), remarks };
}

test('lengths are read in the unit they are typed in', () => {
  expect(typed('cutting', { Length: '23 1/2"', Width: '45,5 cm' }).job.parts[0]).toEqual({
    name: 'side',
    width: 596.9,
    height: 455,
  });
});

test('text that cannot be read stays in its cell with the reason, until the cell changes under it', () => {
  const { job, unreadable } = typed('general', { Name: 'top', Width: 'wide', Height: '0', Qty: '1.5' });
  const problems = (one) =>
    Object.fromEntries(cellProblems(one, columnsFor('general', one), [], unreadable).get(0));
  expect(job).toBe(JOB);
  expect(problems(job)).toEqual({
    name: { text: 'top', reason: '"top" is used twice' },
    width: { text: 'wide', reason: expect.stringContaining('"wide"') },
    height: { text: '0', reason: 'must be greater than zero' },
    quantity: { text: '1.5', reason: '"1.5" is not a whole number' },
  });
  expect(problems({ ...job, parts: [{ ...SIDE, width: 1 }] }).width).toBeUndefined();
});

test("the job's issues show at the cell that caused them", () => {
  const job = { ...JOB, parts: [SIDE, { name: 'new', width: 5, quantity: 2, fixed: { x: 0, y: 0 } }] };
  const problems = cellProblems(job, columnsFor('general', job), jobIssues(job), new Map());
  expect([...problems].map(([index, cells]) => [index, [...cells.keys()]])).toEqual([
    [1, ['height', 'quantity']],
  ]);
});

test('banding comes off the sawn size, in whatever order the cells are filled, while the finished size shows', () => {
  const cells = {
    Deduct: 'yes',
    'Edge L1': 'Oak (2)',
    'Edge W1': 'ABS 0.8 mm',
    'Edge W2': '1',
    Length: '700',
  };
  for (const entries of [Object.entries(cells), Object.entries(cells).reverse()]) {
    const { job } = typed('cutting', Object.fromEntries(entries));
    expect(job.parts[0]).toMatchObject({ width: 698.2, height: 558, bandingDeducted: true });
    expect(column('cutting', 'Length').text(job.parts[0], 'mm')).toBe('700');
    expect(typed('cutting', { Deduct: 'no' }, job).job.parts[0]).toMatchObject({ width: 700, height: 560 });
    expect(typed('cutting', { 'Edge L2': 'Oak' }, job).job.parts[0].height).toBe(556);
  }
});

test('every cell reads back what it shows', () => {
  const macro = {
    macro: 'RAM',
    rotations: [0, 180],
    mirror: true,
    halo: [1.5, 2, 3, 4],
    fixed: { x: -1.25, y: 2, rotation: 90, mirror: true },
  };
  const board = {
    material: 'Oak',
    thickness: 0.75,
    rotations: [90, 270],
    banding: { top: { name: 'Oak', thickness: 0.0625 } },
  };
  for (const [kind, fields] of [
    ['chip', macro],
    ['cutting', board],
  ]) {
    const part = { ...SIDE, quantity: 2, ...fields };
    const editor = new PartsEditor({ ...JOB, unit: 'in', parts: [{ name: 'blank' }] });
    for (const one of columnsFor(kind, JOB)) editor.write(0, one, one.text(part, 'in'));
    expect(editor.finish().job.parts).toEqual([part]);
  }
});

test('whatever is typed, the job can still be saved', () => {
  const text = fc.oneof(fc.string(), fc.stringMatching(/^[-\d.,;/ e"()a]{0,12}$/));
  const cell = fc.tuple(fc.constantFrom(...columnsFor('cutting', JOB), ...columnsFor('chip', JOB)), text);
  const property = fc.property(fc.array(cell), (cells) => {
    const editor = new PartsEditor(JOB);
    for (const [one, typing] of cells) editor.write(0, one, typing);
    expect(jobSchema.safeParse(editor.finish().job).error).toBeUndefined();
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('nets follow a renamed part and lose a deleted one', () => {
  const pins = [{ part: 'side' }, { part: 'top' }];
  const editor = new PartsEditor({ ...JOB, nets: [{ pins }, { pins: [...pins, { pad: 'in' }] }] });
  editor.write(0, column('chip', 'Name'), 'core');
  editor.remove(1);
  const { job, renamed } = editor.finish();
  expect(job.nets).toEqual([{ pins: [{ part: 'core' }, { pad: 'in' }] }]);
  expect([...renamed]).toEqual([['side', 'core']]);
});

test('a copy follows its original under a new name, and is not fixed on top of it', () => {
  const editor = new PartsEditor({
    ...JOB,
    parts: [{ ...SIDE, fixed: { x: 0, y: 0 } }, { name: 'side copy' }],
  });
  editor.duplicate(0);
  expect(editor.finish().job.parts[1]).toEqual({ ...SIDE, name: 'side copy 2' });
});

test('pasted rows are added, repeated names numbered and blank lines passed over', () => {
  const { parts, remarks } = pasted('side\t700\t300\t2\r\n\t\t\r\n"door\t""A"""\t600\tx\r\n');
  expect(parts).toEqual([
    { name: 'side 2', width: 700, height: 300, quantity: 2 },
    { name: 'door\t"A"', width: 600 },
  ]);
  expect(remarks).toEqual(['1 cell could not be read.', 'Numbered 1 repeated name.']);
});

test('pasted headings choose the columns and their units, and an unknown one is named', () => {
  const { parts, remarks } = pasted('Qty\tWidth (in)\tPrice\tLength, cm\tPart\n3\t10\t9.99\t50\tshelf');
  expect(parts).toEqual([{ name: 'shelf', width: 500, height: 254, quantity: 3 }]);
  expect(remarks).toEqual(['The table has no place for pasted column "Price".']);
});

test('copied cells come back whole, and a name never reaches a spreadsheet as a formula', () => {
  const rows = [
    ['=SUM(A1)', '-5', '3/4"'],
    ['two\nlines', '', '@home'],
  ];
  expect(toClipboardText(rows)).toMatch(/^"'=SUM\(A1\)"\t-5\t/);
  expect(fromClipboardText(toClipboardText(rows))).toEqual(rows);
  expect(fromClipboardText('"odd\t1\nnext\t2')).toEqual([
    ['"odd', '1'],
    ['next', '2'],
  ]);
});

test('sorting is by value, with empty cells last, and holds while rows are edited', () => {
  const job = { ...JOB, parts: [{ name: 'new' }, ...JOB.parts] };
  const width = column('general', 'Width');
  const up = nextSorting(job, width);
  const down = nextSorting(job, width, up);
  expect([rowOrder(job, up), rowOrder(job, down), nextSorting(job, width, down)]).toEqual([
    [2, 1, 0],
    [1, 2, 0],
    undefined,
  ]);
  expect(rowOrder(typed('general', { Width: '1' }, job).job, up)).toEqual([2, 1, 0]);
});

test('a pasted order form is read as an imported one is', () => {
  const { parts, remarks } = pasted(
    'Nazwa\tIlość\tWymiar\tOkleina\nBiurko\npółka\t3\t830 x 410\tL1\nRazem\t3',
  );
  expect(parts).toEqual([
    {
      name: 'półka',
      width: 830,
      height: 410,
      quantity: 3,
      assembly: 'Biurko',
      banding: { bottom: { name: 'Edge band' } },
    },
  ]);
  expect(remarks.join(' ')).toMatch(/Line 2: .* assembly.*Line 4: skipped: a total/);
});

test('a pasted row that the reader refuses goes into the cells, where its fault shows', () => {
  const { parts, remarks } = pasted('Name\tWidth\tLength\nlid\t410\t1.200');
  expect([parts, remarks]).toEqual([[{ name: 'lid', height: 410 }], ['1 cell could not be read.']]);
});

test("pasted cells without titles that are not in the table's order are read by their values", () => {
  const { parts, remarks } = pasted('lid\tOak\t830\t410\t3\nfoot\tMDF\t700\t90\t4');
  expect(parts[1]).toEqual({ name: 'foot', material: 'MDF', width: 700, height: 90, quantity: 4 });
  expect(remarks[0]).toContain('column 2 as the material');
});
