import { expect, test } from '../support/test.ts';
import { THREE_PARTS, TILES } from './jobs.ts';
import {
  button,
  cell,
  choose,
  dialog,
  field,
  figure,
  figures,
  openJob,
  pack,
  pick,
  stored,
  submit,
  type,
} from './steps.ts';

const listed = (page) =>
  page.getByRole('list', { name: 'Projects' }).getByRole('listitem').locator('.clipped');

test('a project is made, filled and packed with the keyboard alone', async ({ app, page }) => {
  const { keyboard } = page;
  await expect(button(page, 'New project')).toBeVisible();
  await keyboard.press(app.host === 'browser' ? 'Alt+n' : 'ControlOrMeta+n');
  await expect(field(dialog(page), 'Name')).toBeFocused();
  await keyboard.type('Shelves\n');
  await expect(page.getByRole('heading', { name: 'No parts yet' })).toBeVisible();
  const grid = page.getByRole('grid', { name: 'Parts' });
  while (await grid.evaluate((element) => element !== document.activeElement)) await keyboard.press('Tab');
  for (const cell of ['shelf', '800', '30 cm', '4']) {
    await keyboard.type(cell);
    await keyboard.press('Tab');
  }
  await pack(page, () => keyboard.press('ControlOrMeta+Enter'));
  await expect(figure(page, 'Parts placed')).toHaveText('4');
  await keyboard.press('ControlOrMeta+e');
  await expect(dialog(page).getByRole('radio', { name: 'PDF' })).toBeFocused();
  const { text } = await app.catchExport(() => keyboard.press('Enter'));
  expect(text).toMatch(/^%PDF/);
});

test('each trade sees its own words', async ({ page }) => {
  await page.getByRole('button', { name: 'Cutting plan' }).click();
  await submit(page, 'Create');
  await expect(field(page, 'Kerf')).toHaveValue('3.2');
  await expect(page.locator('body')).not.toContainText(/\b(net|macro|halo|die)s?\b/i);
  await button(page, 'New project').click();
  await dialog(page).getByRole('radio', { name: 'Chip floorplan' }).check();
  await submit(page, 'Create');
  await expect(field(page, 'Channel')).toBeVisible();
  await expect(page.locator('body')).not.toContainText(/\b(kerf|grain|sheets)\b/i);
});

test('projects are renamed, duplicated and deleted, with two ways back', async ({ app, page }) => {
  await openJob(app, 'general', THREE_PARTS);
  await pick(page, 'Actions for Trial', 'Rename');
  await type(dialog(page), 'Name', 'Lid');
  await pick(page, 'Actions for Lid', 'Duplicate');
  await expect(listed(page)).toHaveText(['Lid (2)', 'Lid']);

  await pick(page, 'Actions for Lid (2)', 'Delete');
  await expect(listed(page)).toHaveText(['Lid']);
  await button(page.getByRole('region', { name: 'Notices' }), 'Undo').click();
  await expect(listed(page)).toHaveCount(2);

  await pick(page, 'Actions for Lid', 'Delete');
  await pick(page, 'Actions for Lid (2)', 'Delete');
  await button(page, 'Bin').click();
  await button(page, 'Restore Lid').click();
  await expect(page.getByRole('grid')).toContainText('medium');
  await button(page, 'Bin').click();
  await button(page, 'Empty the bin…').click();
  await submit(page, 'Delete for good');
  await expect(page.getByText('The bin is empty')).toBeVisible();
  await expect(listed(page)).toHaveText(['Lid']);
});

test('a project file opens whole when it is dropped on the window', async ({ app, page }) => {
  await openJob(app, 'general', TILES);
  await pack(page);
  const original = await stored(app);
  const { path } = await app.catchExport(() => pick(page, 'Actions for Trial', 'Save project file'));
  await app.dropFiles(path);
  await expect(listed(page)).toHaveCount(2);
  await expect(page.getByRole('tab', { name: 'Runs' })).toHaveText('Runs 1');
  const copy = await stored(app);
  expect(copy.id).not.toBe(original.id);
  expect(copy).toMatchObject({ job: original.job, layout: original.layout, settings: original.settings });
});

test('undo walks back through every kind of edit, and redo forward, each saved', async ({ app, page }) => {
  await openJob(app, 'general', THREE_PARTS);
  const content = async () => {
    const { name, job, settings, layout } = await stored(app);
    return { name, job, settings, layout };
  };
  const edits = [
    () => type(page, 'Spacing', '2'),
    () => choose(page, 'Goal', 'Fixed width, least height'),
    () =>
      cell(page, 'small')
        .click()
        .then(() => page.keyboard.type('tiny\n')),
    () => pack(page),
    () => type(page, 'Time', '5'),
    () => pick(page, 'Actions for Trial', 'Rename').then(() => type(dialog(page), 'Name', 'Lid')),
  ];
  const states = [await content()];
  for (const edit of edits) {
    await edit();
    await expect.poll(content).not.toEqual(states.at(-1));
    states.push(await content());
  }
  for (const state of states.toReversed().slice(1)) {
    await button(page, 'Undo').click();
    await expect.poll(content).toEqual(state);
  }
  await expect(button(page, 'Undo')).toBeDisabled();
  await expect(field(page, 'Spacing')).toHaveValue('');
  for (const state of states.slice(1)) {
    await button(page, 'Redo').click();
    await expect.poll(content).toEqual(state);
  }
});

test('shortcuts take in what is being typed, and undo reaches past a settled field', async ({
  app,
  page,
}) => {
  await openJob(app, 'general', THREE_PARTS);
  await type(page, 'Margin', '1');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field(page, 'Margin')).toHaveValue('');
  await field(page, 'Spacing').fill('3');
  await pack(page, () => page.keyboard.press('ControlOrMeta+Enter'));
  expect((await stored(app)).job.spacing).toBe(3);
  await expect(figures(page).getByRole('status')).not.toContainText('Out of date');
  if (app.host === 'electron') return;
  await page.getByRole('menuitem', { name: 'Edit' }).click();
  await page.getByRole('menuitem', { name: 'Undo Pack' }).click();
  await expect(figures(page)).toHaveCount(0);
});

test('an error shows at its field, and holds up Pack until it is mended', async ({ app, page }) => {
  await openJob(app, 'general', THREE_PARTS);
  await type(page, 'Spacing', 'wide');
  await expect(field(page, 'Spacing')).toHaveAccessibleDescription(/"wide" is not a/);
  await expect(button(page, 'Pack')).toBeDisabled();
  await field(page, 'Spacing').press('Escape');
  await expect(button(page, 'Pack')).toBeEnabled();

  await type(page, 'Margin', '40');
  await expect(field(page, 'Margin')).toHaveAccessibleDescription(/leaves nothing of the outline/);
  await page.getByRole('heading', { name: 'Constraints' }).click();
  await page.getByRole('button', { name: 'Margin: a margin of 40 mm' }).click();
  await expect(field(page, 'Margin')).toBeFocused();
  await type(page, 'Margin', '1/2 in');
  await expect(field(page, 'Margin')).toHaveValue('12.7');
  await expect(button(page, 'Pack')).toBeEnabled();
});

test('the theme is kept across a restart', async ({ app, page }) => {
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await button(page, 'Switch theme').click();
  await expect.poll(() => app.call('getPreferences')).toMatchObject({ theme: 'dark' });
  await expect((await app.restart()).locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('a change of unit converts the sizes, or keeps the numbers', async ({ app, page }) => {
  await openJob(app, 'general', THREE_PARTS);
  await page.getByRole('heading', { name: 'Advanced' }).click();
  await choose(page, 'Unit', 'Centimetres');
  await submit(page, 'Convert');
  await choose(page, 'Unit', 'Inches');
  await submit(page, 'Keep the numbers');
  expect((await stored(app)).job).toMatchObject({
    unit: 'in',
    goal: { width: 10 },
    parts: [{ width: 5 }, {}, {}],
  });
});
