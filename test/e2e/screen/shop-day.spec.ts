import { hasPoppler, textPages } from '../../support/printed.ts';
import { expectAccessible } from '../drawing-support.ts';
import { expect, test } from '../support/test.ts';
import {
  button,
  dialog,
  field,
  figure,
  openTab,
  pack,
  pick,
  stored,
  submit,
  type,
  typeRow,
} from './steps.ts';

const WARDROBE = `Name,Length (mm),Width (mm),Qty,Material,Thickness,Assembly,Edge Length 1
Side,2000,580,2,Birch,18,Wardrobe,Tape (1 mm x 22 mm)
Shelf,760,560,2,birch ,18,Wardrobe,Tape (1 mm x 22 mm)
`;
const STOOL = `Name,Length (mm),Width (mm),Qty,Material,Thickness
Seat,350,300,2,Birch,18
`;

async function importList(app, name, text) {
  await app.dropFiles(app.writeFile(`${name}.csv`, text));
  await submit(app.page, 'Import');
  await expect(app.page.getByRole('heading', { name, level: 1 })).toBeVisible();
  await type(app.page, 'Time', '1');
}

async function addRail(page, length) {
  await button(page, 'Add part').click();
  await typeRow(page, 'Rail', length, 'bar', '2', 'Tube');
}

async function exportedText(app, title) {
  await button(app.page, 'Export…').click();
  const documents = dialog(app.page).getByRole('group', { name: 'Documents' });
  for (const box of await documents.getByRole('checkbox').all()) await box.uncheck();
  await documents.getByRole('checkbox', { name: title }).check();
  return textPages((await app.catchExport(() => submit(app.page, 'Export'))).bytes).join('\n');
}

test('a list becomes a quote, a plan and labels, is cut, and leaves offcuts for the next job', async ({
  app,
  page,
}) => {
  test.skip(!hasPoppler, 'Poppler is not installed');
  const shelf = async () =>
    Object.fromEntries((await app.call('listStock')).map((item) => [item.name, item]));
  await button(page, 'Workshop').click();
  await type(page, 'Trim', '10');
  await type(page, 'Tax', '20');
  await page.getByRole('combobox', { name: 'Currency' }).fill('EUR');
  await button(page, 'Add board').click();
  await type(page, 'Name of Board', 'Birch');
  await type(page, 'Price of Birch', '90');
  await button(page, 'Add bar material').click();
  await type(page, 'Name of Profile', 'Tube');
  await type(page, 'Price of Tube', '12');
  await button(page, 'Stock inventory').click();
  for (const material of ['Birch', 'Tube']) {
    await pick(page, 'Add from the catalogue', material);
    await type(page, `Quantity of ${material}`, '3');
  }
  await expect
    .poll(shelf)
    .toMatchObject({ Birch: { quantity: 3, cost: 90 }, Tube: { quantity: 3, length: 6000 } });

  await button(page, 'Start').click();
  await importList(app, 'Wardrobe', WARDROBE);
  await addRail(page, '800-2*18');
  await pack(page);
  await expect(figure(page, 'Sheets')).toHaveText('1');
  await expect(figure(page, 'Bars')).toHaveText('1');
  await expect(
    page.getByRole('region', { name: 'Bars' }).getByRole('button', { name: 'Rail, 764' }),
  ).toHaveCount(2);

  await openTab(page, 'Quote');
  await type(page, 'Customer', 'Flat 4');
  await page.getByRole('textbox', { name: /^Price of Tape/ }).fill('2');
  await type(page, 'Markup', '10');
  // 90 + 12 + 5.52 m × 2 = 113.04, with 11.30 of markup and 24.87 of tax.
  await expect(page.getByRole('table', { name: 'Quote' }).getByRole('row').last()).toHaveText(
    /Total\s*149.21 EUR/,
  );
  await expect(page.getByText('Out of date')).toHaveCount(0);
  expect(await exportedText(app, 'Quote')).toMatch(/Flat 4[^]*149\.21 EUR/);
  expect(await exportedText(app, 'Cutting plan')).toMatch(/Birch[^]*Fence[^]*Rail/);
  expect((await exportedText(app, 'Labels')).match(/Side|Shelf|Rail/g)).toHaveLength(6);

  await openTab(page, 'Cuts');
  await page.getByRole('list', { name: 'Patterns' }).getByRole('button', { name: /Bar 1/ }).click();
  await expect(page.getByRole('table', { name: 'Cuts' })).toContainText(
    /1\s*764\s*Rail\s*2\s*764\s*Rail\s*4445.6/,
  );
  await expectAccessible(page);
  await button(page, 'Mark as cut').click();
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText('Took 1 sheet, 1 bar');
  expect(await shelf()).toMatchObject({ Birch: { quantity: 2 }, Tube: { quantity: 2 } });

  await importList(app, 'Stool', STOOL);
  // The whole offcut but one kerf: it is not trimmed again.
  await addRail(page, '(4445.6-3.2)/2');
  await pack(page);
  const { layout } = await stored(app);
  expect(layout.unplaced).toEqual([]);
  expect(layout.bars).toMatchObject([
    { stock: expect.stringMatching(/^Offcut/), placements: [{ x: 0 }, {}] },
  ]);
  for (const { stock } of layout.sheets) expect(stock).toMatch(/^Offcut/);
  await expect(figure(page, 'Cost')).toHaveText('0.00 EUR');
  await openTab(page, 'Stock');
  await expect(button(page, 'Edges and defects of Offcut 1')).toHaveText('Clean…');
  await expect(field(page, 'Quantity of Birch')).toHaveValue('2');
});
