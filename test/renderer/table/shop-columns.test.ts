import { expect, test } from 'vitest';
import { ruleIssues } from '../../../engine/model/job-rules.ts';
import { withAssemblyQuantity } from '../../../engine/model/workshop/assembly-edits.ts';
import { columnsFor } from '../../../renderer/table/columns.ts';
import { PartsEditor } from '../../../renderer/table/parts-editor.ts';
import { issueText } from '../../../renderer/text/issue-text.ts';
import { WORDS } from '../../../renderer/text/words.ts';

const SIDE = { name: 'side', width: 720, height: 560 };
const SHEET = { width: 2000, height: 1000 };
const CATALOGUE = {
  materials: [
    { name: 'Oak', unit: 'mm', thickness: 19, grain: true, oversize: 4, sizes: [SHEET] },
    { name: 'MDF', unit: 'mm', thickness: 6, sizes: [SHEET] },
    { name: 'MDF', unit: 'mm', thickness: 16, sizes: [SHEET] },
    { name: 'Tube', unit: 'mm', sizes: [{ length: 6000 }] },
  ],
  bands: [{ name: 'ABS', unit: 'mm', thickness: 2, overhang: 30 }],
};

const jobOf = (parts, fields) => ({
  unit: 'mm',
  goal: { kind: 'sheets', stock: [{ name: 'Ply', ...SHEET }] },
  parts,
  ...fields,
});
const column = (kind, job, title) => columnsFor(kind, job).find((one) => one.title === title);

/** Types into the first row, cell after cell, and throws what a cell could not read. */
function typed(job, cells, kind = 'cutting') {
  for (const [title, text] of cells) {
    const editor = new PartsEditor(job, undefined, CATALOGUE);
    editor.write(0, column(kind, job, title), text);
    const edit = editor.finish();
    for (const row of edit.unreadable.values()) throw new Error([...row.values()][0].reason);
    job = edit.job;
  }
  return job;
}

const typedPart = (part, cells, kind) => typed(jobOf([part]), cells, kind).parts[0];

test('the table keeps the finished size, whatever oversize and banding make of the sawn one', () => {
  const job = typed(jobOf([SIDE]), [
    ['Oversize', '5'],
    ['Edge W1', 'abs'],
    ['Deduct', 'yes'],
    ['Length', '700'],
  ]);
  const texts = ['Length', 'Width', 'Sawn size'].map((title) =>
    column('cutting', job, title).text(job.parts[0], 'mm'),
  );
  expect(texts).toEqual(['700', '560', '703 × 565']);
  expect(job.parts[0].banding).toEqual({ left: { name: 'ABS', thickness: 2, overhang: 30 } });
  expect(() => typed(job, [['Length', '0']])).toThrow('greater than zero');
});

test('a material of the catalogue brings its properties, and takes them away again', () => {
  const oak = typedPart(SIDE, [['Material', ' oak']]);
  expect(oak).toEqual({
    ...SIDE,
    width: 724,
    height: 564,
    oversize: 4,
    material: 'Oak',
    thickness: 19,
    rotations: [0, 180],
  });
  expect(typedPart(oak, [['Material', 'MDF, 6 mm']])).toEqual({
    ...SIDE,
    material: 'MDF',
    thickness: 6,
    rotations: [0, 180],
  });
  expect(typedPart(SIDE, [['Material', 'mdf']])).toEqual({ ...SIDE, material: 'MDF' });
});

test.each([
  [
    [
      ['Length', '900'],
      ['Width', 'bar'],
    ],
  ],
  [
    [
      ['Length', '800'],
      ['Bar', 'yes'],
      ['Length', '900'],
    ],
  ],
  [
    [
      ['Material', 'tube'],
      ['Length', '900'],
    ],
  ],
  [
    [
      ['Length', '900'],
      ['Material', 'Tube'],
    ],
  ],
])('%j makes a linear part', (cells) => {
  const part = typedPart({ name: 'rail' }, cells);
  expect([part.length, part.width, part.height]).toEqual([900, undefined, undefined]);
  expect(typedPart(part, [['Width', '50']])).toMatchObject({ width: 900, height: 50 });
});

test('a quantity is for one cabinet, spares stay, and matched fronts are repeated for each cabinet', () => {
  const assemblies = [{ name: 'Chest', quantity: 3 }];
  const job = typed(jobOf([SIDE, { ...SIDE, name: 'top', assembly: 'Chest', quantity: 4 }], { assemblies }), [
    ['Qty', '1+1'],
    ['Assembly', 'chest'],
  ]);
  expect(job.parts[0]).toMatchObject({ assembly: 'Chest', quantity: 6 });
  expect(withAssemblyQuantity(job, 'Chest', 2).parts.map(({ quantity }) => quantity)).toEqual([4, 3]);
  const matched = typed(job, [
    ['Qty', '1'],
    ['Grain group', 'Fronts'],
    ['Length', '300'],
  ]);
  expect([...ruleIssues(matched)]).toEqual([]);
  expect(matched.parts.filter(({ grainGroup }) => grainGroup).map(({ width }) => width)).toEqual([
    300, 300, 300,
  ]);
  expect(typed(matched, [['Grain group', '']]).parts.map(({ quantity }) => quantity)).toEqual([3, 4]);
});

test('an area makes a block soft, and a side makes it hard again', () => {
  const soft = typedPart(
    SIDE,
    [
      ['Area', '4 cm²'],
      ['Aspect', '2'],
    ],
    'chip',
  );
  expect(soft).toEqual({ name: 'side', area: 400, aspect: [0.5, 2] });
  expect(typedPart(soft, [['Aspect', '1/3 to 1:1']], 'chip').aspect).toEqual([1 / 3, 1]);
  expect(typedPart(soft, [['Width', '80']], 'chip')).toEqual({ name: 'side', width: 80, height: 5 });
  expect(() => typedPart(soft, [['Aspect', 'wide']], 'chip')).toThrow('not a range');
});

test('an issue names its field as the screen does', () => {
  const job = jobOf([{ name: 'side', height: 5 }], {
    goal: { kind: 'sheets', stock: [{ name: 'Ply', width: 5 }] },
  });
  expect([...ruleIssues(job)].map((issue) => issueText(issue, job, WORDS.cutting))).toEqual([
    'Length of "side": is missing',
    'Width of the stock "Ply": is missing',
  ]);
});

test('a column shows for as long as any part uses its field, through edits, removals and other jobs', () => {
  const [plain, noted] = [SIDE, { ...SIDE, name: 'top', note: 'oiled' }];
  const lists = [
    [plain, noted],
    [noted, noted],
    [noted],
    [plain],
    [plain, plain, noted],
    [],
    [{ ...noted, note: '' }],
  ];
  expect(lists.map((parts) => Boolean(column('general', jobOf(parts), 'Note')))).toEqual([
    true,
    true,
    true,
    false,
    true,
    false,
    false,
  ]);
});
