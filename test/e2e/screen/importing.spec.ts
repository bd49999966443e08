import { expect, test } from '../support/test.ts';
import { CABINET } from './jobs.ts';
import { button, choose, dialog, field, openJob, openTab, stored, submit } from './steps.ts';

async function drop(app, name, text) {
  await expect(button(app.page, 'New project')).toBeVisible();
  await app.dropFiles(app.writeFile(name, text));
}

test('guessed columns and the unit are changed in the preview', async ({ app, page }) => {
  await drop(app, 'odd.csv', 'Thing,First,Second,Lots\nside,30,12,2\ntop,24,12,1\n');
  await expect(dialog(page)).toContainText('The file names no unit');
  await expect(dialog(page)).toContainText('"First" as the length, "Second" as the width');
  await expect(dialog(page).getByText('Guess', { exact: true })).toHaveCount(4);
  await choose(page, 'Meaning of Second', 'Length (along the grain)');
  await choose(page, 'Meaning of First', 'Width (across the grain)');
  await choose(dialog(page), 'Unit', 'Inches');
  await expect(dialog(page).getByRole('status').last()).toHaveText('3 parts');
  await submit(page, 'Import');
  await expect(field(page, 'Kerf')).toHaveValue('1/8');
  expect((await stored(app)).job).toMatchObject({
    unit: 'in',
    parts: [{ name: 'side', width: 12, height: 30, quantity: 2 }, { name: 'top' }],
  });
});

test('a bad row is named by its line, and is left out only when the user says so', async ({ app, page }) => {
  await drop(app, 'list.csv', 'Name,Length (mm),Width (mm)\nside,700,300\ntop,long,300\n');
  await expect(dialog(page)).toContainText(/Line 3: .*"long"/);
  await expect(button(dialog(page), 'Import')).toBeDisabled();
  await button(dialog(page), 'Leave it out').click();
  await expect(dialog(page)).toContainText('1 part · 1 row left out');
  await submit(page, 'Import');
  expect((await stored(app)).job.parts).toMatchObject([{ name: 'side' }]);
});

test('an ambiguous number is asked about', async ({ app, page }) => {
  await drop(app, 'list.csv', 'Name;Length (mm);Width (mm)\nside;1,200;300\n');
  await expect(dialog(page).getByRole('status').first()).toContainText('1,200');
  await expect(button(dialog(page), 'Import')).toBeDisabled();
  await dialog(page).getByRole('button', { name: '1200' }).click();
  await submit(page, 'Import');
  expect((await stored(app)).job.parts).toMatchObject([{ width: 1200 }]);
});

test('a file that cannot be read is named, and nothing is stored', async ({ app, page }) => {
  await drop(app, 'broken.json', '{ "format": ');
  await expect(dialog(page).getByRole('alert')).toContainText('broken.json');
  await expect(button(dialog(page), 'Import')).toBeDisabled();
  await submit(page, 'Cancel');
  expect(await app.call('listProjects')).toEqual([]);
});

test('parts and stock are added to the open project in its unit, and undone', async ({ app, page }) => {
  await openJob(app, 'cutting', CABINET);
  const parts = app.writeFile('more.csv', 'Name,Length (cm),Width (cm)\nshelf,80,30\n');
  await app.chooseFiles(parts, () => button(page, 'Import…').click());
  await submit(page, 'Import');
  await openTab(page, 'Stock');
  const sheets = app.writeFile('sheets.csv', 'Name,Length (in),Width (in),Quantity\nPly,96,48,3\n');
  await app.chooseFiles(sheets, () => button(page, 'Import…').click());
  await submit(page, 'Import');
  const { job } = await stored(app);
  expect(job.parts.at(-1)).toMatchObject({ name: 'shelf', width: 800 });
  expect(job.goal.stock.at(-1)).toMatchObject({ name: 'Ply', width: 2438.4, quantity: 3 });
  await button(page, 'Undo').click();
  await button(page, 'Undo').click();
  await expect.poll(async () => (await stored(app)).job).toMatchObject(CABINET);
});

test('a column that looks like a material must be settled, and the answer is remembered', async ({
  app,
  page,
}) => {
  const list = (name) =>
    `Name,Length (mm),Width (mm),Ours\n${name},700,300,K1\nb,600,300,K1\nc,500,300,K2\nd,400,300,K2\n`;
  await drop(app, 'first.csv', list('a'));
  await expect(dialog(page)).toContainText('"Ours" is not used, but looks like a material');
  await expect(button(dialog(page), 'Import')).toBeDisabled();
  await button(dialog(page), 'Use it as the material').click();
  await submit(page, 'Import');
  expect((await stored(app)).job.parts[3].material).toBe('K2');

  await app.dropFiles(app.writeFile('second.csv', list('z')));
  await expect(dialog(page)).toContainText('as you chose them for these titles before');
  await expect(button(dialog(page), 'Import')).toBeEnabled();
  await button(dialog(page), 'Detect them afresh').click();
  await expect(dialog(page)).toContainText('looks like a material');
});

test('a list of areas makes soft blocks, and a list of nets joins them later', async ({ app, page }) => {
  await drop(app, 'soc.csv', 'Module,Area\ncpu,250000\ndma,10000\n');
  await submit(page, 'Import');
  await app.dropFiles(app.writeFile('wrong.csv', 'From,To,Weight\ncpu,gpu,3\n'));
  await expect(dialog(page).getByRole('alert')).toContainText('line 2: there is no block or pad "gpu"');
  await submit(page, 'Cancel');
  await app.dropFiles(app.writeFile('links.csv', 'From,To,Weight\ncpu,dma,3\n'));
  await expect(dialog(page).getByRole('status').last()).toHaveText('1 net');
  await submit(page, 'Import');
  await expect
    .poll(async () => (await stored(app)).job)
    .toMatchObject({
      unit: 'um',
      parts: [{ name: 'cpu', area: 250_000 }, { name: 'dma' }],
      nets: [{ weight: 3, pins: [{ part: 'cpu' }, { part: 'dma' }] }],
    });
});
