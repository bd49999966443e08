import { expect, test } from '../support/test.ts';
import { CABINET } from './jobs.ts';
import {
  button,
  choose,
  exportAs,
  field,
  figure,
  figures,
  openJob,
  openTab,
  pack,
  pick,
  stored,
  type,
} from './steps.ts';

test('a plan shows its groups, bound, equal sheets, totals and cuts', async ({ app, page }) => {
  await openJob(app, 'cutting', CABINET);
  await expect(page.getByRole('list', { name: 'Materials' }).getByRole('listitem')).toHaveText([
    /Oak\s+6 parts/,
    /Birch\s+1 part/,
  ]);
  await pack(page);
  await expect(figure(page, 'Sheets')).toHaveText('4');
  await expect(figure(page, 'Cost')).toHaveText('170.00');
  await expect(figures(page)).toContainText('No plan costs less');

  await openTab(page, 'Totals');
  await expect(page.getByRole('table', { name: 'Edge banding' })).toContainText(/Oak tape.*6\s*5\.94 m/);
  await expect(page.getByRole('table', { name: 'Offcuts' })).toContainText('Birch sheet');

  await openTab(page, 'Cuts');
  const patterns = page.getByRole('list', { name: 'Patterns' });
  await expect(patterns.getByRole('listitem')).toHaveCount(2);
  await patterns.getByRole('button', { name: 'Oak sheet × 3' }).click();
  await expect(page.getByRole('table', { name: 'Cuts' })).toContainText(/Crosscut\s*2000 × \d+\s*990\s*\d/);
  const canvas = page.getByRole('application', { name: 'Layout' });
  const uncut = await canvas.screenshot();
  await button(page, 'Next cut').click();
  await page.getByRole('slider', { name: 'Cut' }).press('ArrowRight');
  await expect(page.getByText(/Cut 2 of \d/).first()).toBeVisible();
  expect((await canvas.screenshot()).equals(uncut)).toBe(false);

  expect((await exportAs(app, 'PDF')).text).toMatch(/^%PDF/);
  expect((await exportAs(app, 'DXF')).text).toContain('ENTITIES');
});

test("the saw's settings and the stock reach the plan", async ({ app, page }) => {
  await openJob(app, 'cutting', { ...CABINET, goal: { kind: 'sheets', stock: [CABINET.goal.stock[0]] } });
  await page.getByRole('button', { name: /Birch.*Add stock/ }).click();
  await type(page, 'Length of Birch', '1 m');
  await type(page, 'Name of Birch', 'Oak sheet');
  await expect(field(page, 'Name of Birch')).toHaveAccessibleDescription(/already in use/);
  await type(page, 'Name of Birch', 'Half sheet');
  await type(page, 'Quantity of Oak sheet', '2');
  await type(page, 'Kerf', '3,5');
  await type(page, 'Trim', '5');
  await type(page, 'Most stages', '2');
  await choose(page, 'First cut', 'Across the grain');
  await pack(page);
  const { job, layout } = await stored(app);
  expect(job).toMatchObject({ spacing: 3.5, margin: 5, maxStages: 2, firstCut: 'x' });
  expect(layout.sheets.map(({ stock }) => stock).sort()).toEqual(['Half sheet', 'Oak sheet', 'Oak sheet']);
  await button(figures(page), '2 not placed').click();
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText(/2 × door: .*(stock|sheet)/);

  await choose(page, 'Cuts', 'Free (CNC)');
  await expect(field(page, 'Most stages')).toHaveCount(0);
  await pack(page);
  await openTab(page, 'Cuts');
  await expect(page.getByText('A router cuts around each part')).toBeVisible();
});

test('a kept sheet stays as it is when the rest is packed again', async ({ app, page }) => {
  await openJob(app, 'cutting', CABINET);
  await pack(page);
  const birch = (await stored(app)).layout.sheets.find(({ stock }) => stock === 'Birch sheet');
  await openTab(page, 'Cuts');
  await page
    .getByRole('listitem')
    .filter({ hasText: 'Birch sheet' })
    .getByRole('button', { name: 'Keep' })
    .click();
  await pack(page);
  const { layout, keptSheets } = await stored(app);
  expect(keptSheets).toEqual([0]);
  expect(layout.sheets[0]).toEqual(birch);
});

test('marking a plan as cut changes the inventory, whose offcuts the next plan uses, and can be undone', async ({
  app,
  page,
}) => {
  const shelf = async () => (await app.call('listStock')).map(({ name, quantity }) => `${quantity} ${name}`);
  await button(page, 'Stock inventory').click();
  await button(page, 'Add sheet').click();
  await type(page, 'Quantity of Sheet', '5');
  await type(page, 'Name of Sheet', 'MDF');
  await expect.poll(shelf).toEqual(['5 MDF']);
  await button(page, 'Remove MDF').click();
  await expect(page.getByText('Nothing on the shelf')).toBeVisible();
  await button(page, 'Undo').click();
  await expect.poll(shelf).toEqual(['5 MDF']);

  const job = {
    ...CABINET,
    goal: { kind: 'sheets', stock: [] },
    parts: [{ name: 'lid', width: 600, height: 400 }],
  };
  await openJob(app, 'cutting', job);
  await button(page, "Use the inventory's stock").click();
  await pack(page);
  await openTab(page, 'Cuts');
  await button(page, 'Mark as cut').click();
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText(
    /Took 1 sheet and shelved \d offcut/,
  );
  expect(await shelf()).toEqual(expect.arrayContaining(['4 MDF', '1 Offcut 1']));

  await openTab(page, 'Stock');
  await expect(button(page, "Use the inventory's stock")).toHaveCount(0);
  await pick(page, 'Inventory', 'Take stock from the inventory');
  await expect(field(page, 'Quantity of MDF')).toHaveValue('4');
  await expect(field(page, 'Name of Offcut 1')).toHaveCount(0);
  await pick(page, 'Inventory', 'own offcuts too');
  await expect(field(page, 'Name of Offcut 1')).toBeVisible();
  await pack(page);
  expect((await stored(app)).layout.sheets).toMatchObject([{ stock: expect.stringContaining('Offcut') }]);

  await button(page, 'Stock inventory').click();
  await button(page, 'Undo cut').click();
  await expect.poll(shelf).toEqual(['5 MDF']);
});
