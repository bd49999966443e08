import { expectAccessible } from '../drawing-support.ts';
import { expect, test } from '../support/test.ts';
import { CABINET } from './jobs.ts';
import {
  button,
  cell,
  choose,
  dialog,
  enter,
  field,
  figure,
  figures,
  openJob,
  openTab,
  pack,
  pick,
  stored,
  submit,
  type,
  typeRow,
} from './steps.ts';

const SHEETS = { kind: 'sheets', stock: [{ name: 'Ply', width: 2000, height: 1000 }] };
const SAW = { goal: SHEETS, guillotine: true, spacing: 3 };

test('a new project takes the workshop’s defaults, and its table is ready for a material of the catalogue', async ({
  app,
  page,
}) => {
  await button(page, 'Workshop').click();
  await type(page, 'Kerf', '4');
  await page.getByRole('combobox', { name: 'Currency' }).fill('CHF');
  await button(page, 'Add board').click();
  await type(page, 'Name of Board', 'Birch');
  await type(page, 'Thickness of Birch', '18');
  await type(page, 'Price of Birch, 18 mm', '80');
  await type(page, 'Oversize of Birch, 18 mm', '2');
  await page.getByRole('checkbox', { name: 'Birch, 18 mm has a grain' }).click();
  await button(page, 'Add board').click();
  await type(page, 'Thickness of Board', '18');
  await type(page, 'Name of Board, 18 mm', 'birch ');
  await expect(field(page, 'Name of Board, 18 mm')).toHaveAccessibleDescription(/already has "birch"/);
  await expectAccessible(page);

  await page.keyboard.press('Alt+n');
  await submit(page, 'Create');
  const grid = page.getByRole('grid');
  await expect(grid).toBeFocused();
  expect((await grid.boundingBox()).height).toBeGreaterThan(page.viewportSize().height / 2);
  await typeRow(page, 'Shelf', '600-2*18', '300', '2', 'birch ');
  const { job } = await stored(app);
  expect(job).toMatchObject({ spacing: 4, quote: { currency: 'CHF' } });
  expect(job.parts).toEqual([
    {
      name: 'Shelf',
      width: 566,
      height: 302,
      oversize: 2,
      quantity: 2,
      material: 'Birch',
      thickness: 18,
      rotations: [0, 180],
    },
  ]);
  expect(job.goal.stock).toMatchObject([{ name: 'Birch, 18 mm', cost: 80 }]);
  await expect(grid.getByRole('row').nth(1)).toContainText(/564\s*300.*566 × 302/s);
  await page.keyboard.press('Alt+n');
  await expect(dialog(page)).toContainText('New project');
});

test('the table is searched, and an error names the column that it is in', async ({ app, page }) => {
  await openJob(app, 'cutting', {
    ...SAW,
    parts: [
      { name: 'Côté', width: 700, height: 500 },
      { name: 'lid', width: 600 },
    ],
  });
  await expect(button(page, 'Width of "lid": is missing')).toBeVisible();
  await cell(page, 'lid').click();
  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('cote');
  await expect(page.getByRole('grid').getByRole('row')).toHaveText([/Name/, /Côté/, /Type or paste/]);
  await button(page, 'Width of "lid": is missing').click();
  await enter(page, 'lid', 'Width', 'wide');
  await expect(button(page, 'Width of "lid": "wide" is not a length')).toBeVisible();
  await enter(page, 'lid', 'Width', '400');
  await type(page, 'Kerf', 'thin');
  await expect(button(page, 'Kerf: "thin" is not a length')).toBeVisible();
});

test('a raised quantity outdates the plan, and the new parts join those that are placed', async ({
  app,
  page,
}) => {
  await openJob(app, 'cutting', { ...SAW, parts: [{ name: 'side', width: 700, height: 400, quantity: 2 }] });
  await pack(page);
  const [{ placements }] = (await stored(app)).layout.sheets;
  await enter(page, 'side', 'Qty', '3');
  await expect(page.getByText('The plan is out of date: 1 part added.')).toBeVisible();
  await expect(figures(page).getByRole('status')).toHaveText('Out of date');
  await pack(page, () => button(page, 'Place the new parts').click());
  const { sheets } = (await stored(app)).layout;
  expect(sheets.map((sheet) => sheet.placements.length)).toEqual([3]);
  expect(sheets[0].placements).toEqual(expect.arrayContaining(placements));
  await expect(page.getByText('out of date:')).toHaveCount(0);
});

test('a new size outdates the plan without calling it invalid, and a price does not', async ({
  app,
  page,
}) => {
  await openJob(app, 'cutting', { ...SAW, parts: [{ name: 'side', width: 700, height: 400, quantity: 4 }] });
  await pack(page);
  await openTab(page, 'Quote');
  await page.getByRole('textbox', { name: /^Price of Ply/ }).fill('40');
  await page.keyboard.press('Enter');
  await expect(figures(page)).toContainText('It still suits the job');
  await openTab(page, 'Runs');
  await expect(page.getByRole('table', { name: 'Runs' })).toContainText('Job changed since');
  await expect(page.getByText(/out of date/i)).toHaveCount(0);

  await openTab(page, 'Parts');
  await enter(page, 'side', 'Length', '900');
  await expect(page.getByText('The plan is out of date: the job has changed.')).toBeVisible();
  await expect(figures(page).getByRole('status')).toHaveText('Out of date');
  await openTab(page, 'Problems');
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText('Out of date');
  await expect(page.getByText('Invalid')).toHaveCount(0);
  await pack(page, () => button(page, 'Update the plan').click());
  await expect(page.getByText('out of date:')).toHaveCount(0);
});

test('a defect is drawn on one sheet of a stack, which has its own trim', async ({ app, page }) => {
  const goal = { kind: 'sheets', stock: [{ ...SHEETS.stock[0], quantity: 2 }] };
  await openJob(app, 'cutting', {
    ...SAW,
    goal,
    parts: [{ name: 'top', width: 1200, height: 900, quantity: 2 }],
  });
  await openTab(page, 'Stock');
  await button(page, 'Edges and defects of Ply').click();
  const { x, y, width, height } = await dialog(page).getByRole('img', { name: 'The sheet' }).boundingBox();
  await page.mouse.move(x + width * 0.1, y + height * 0.75);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.2, y + height * 0.5, { steps: 3 });
  await page.mouse.up();
  await type(dialog(page), 'Top trim', '1000');
  await expect(field(page, 'Top trim')).toHaveAccessibleDescription(/Leaves nothing/);
  await expectAccessible(page);
  await field(page, 'Top trim').fill('20');
  await submit(page, 'Save');
  await pack(page);
  const { job, layout } = await stored(app);
  const near = [200, 250, 200, 250].map((length) => expect.closeTo(length, -1.3));
  expect(job.goal.stock).toEqual([
    { ...SHEETS.stock[0], quantity: 1 },
    { ...SHEETS.stock[0], name: 'Ply, flawed', quantity: 1, trim: [0, 0, 0, 20], defects: [near] },
  ]);
  expect(layout.sheets.find(({ stock }) => stock === 'Ply, flawed').placements[0].x).toBeGreaterThan(390);
});

test('a cabinet with matched fronts is multiplied, kept in a library, and starts another project', async ({
  app,
  page,
}) => {
  const parts = [
    { name: 'side', width: 700, height: 400, quantity: 2, assembly: 'Chest' },
    { name: 'upper', width: 500, height: 150, rotations: [90, 270], assembly: 'Chest' },
    { name: 'lower', width: 500, height: 250, rotations: [90, 270] },
  ];
  await openJob(app, 'cutting', { ...SAW, parts });
  await enter(page, 'lower', 'Assembly', 'chest');
  for (const front of ['upper', 'lower']) await enter(page, front, 'Grain group', 'Fronts');
  await openTab(page, 'Assemblies');
  await type(page, 'Quantity of Chest', '2');
  await pack(page);
  await expect(figure(page, 'Parts placed')).toHaveText('8');
  const placed = (await stored(app)).layout.sheets.flatMap(({ placements }) => placements);
  const [upper, lower] = ['upper (set 2)', 'lower (set 2)'].map((name) =>
    placed.find(({ part }) => part === name),
  );
  expect([lower.x - upper.x, lower.y - upper.y]).toEqual([153, 0]);

  await pick(page, 'Actions for Chest', 'Save to a library');
  await submit(page, 'Save');
  await button(page, 'My library').click();
  await button(page, 'Start a project…').click();
  await submit(page, 'Create');
  expect((await stored(app)).job.parts).toMatchObject([
    { name: 'side', quantity: 2, assembly: 'Chest' },
    { name: 'upper', grainGroup: 'Fronts' },
    { name: 'lower', grainGroup: 'Fronts' },
  ]);
});

test('inches read to the chosen fraction, and stay exact', async ({ app, page }) => {
  const goal = { kind: 'sheets', stock: [{ name: 'Ply', width: 96, height: 48 }] };
  await openJob(app, 'cutting', {
    goal,
    unit: 'in',
    parts: [{ name: 'top', width: 23.622047, height: 10.03125 }],
  });
  await choose(page, 'Show inches to', '1/16');
  await expect(page.getByRole('grid').getByRole('row').nth(1)).toContainText(/≈23 5\/8\s*≈10 1\/16/);
  await cell(page, '≈23 5/8').dblclick();
  await expect(field(page, 'Length')).toHaveValue('23.622047');
  await page.keyboard.press('Enter');
  expect((await stored(app)).job).toMatchObject({ inchFraction: 16, parts: [{ width: 23.622047 }] });
});

test('at 1024 × 700 no button, tab or label of a cutting project is cut off', async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 700 });
  await openJob(app, 'cutting', CABINET);
  await pack(page);
  for (const tab of ['Parts', 'Assemblies', 'Stock', 'Cuts', 'Totals', 'Quote']) {
    await openTab(page, tab);
    const overflowing = await page.evaluate(() =>
      [...document.querySelectorAll('.bar, [role=tablist], aside, aside label, button, button .clipped')]
        .filter((element) => element.clientWidth > 1 && element.scrollWidth > element.clientWidth + 1)
        .map((element) => element.textContent.trim()),
    );
    expect(overflowing, tab).toEqual([]);
    await expectAccessible(page);
  }
});
