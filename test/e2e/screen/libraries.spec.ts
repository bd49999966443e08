import { expect, test } from '../support/test.ts';
import { LEF, THREE_PARTS } from './jobs.ts';
import { button, cell, choose, dialog, field, openJob, pack, pick, stored, submit, type } from './steps.ts';

const modules = (page) => page.getByRole('list', { name: 'Modules' }).locator('strong');
const libraries = (page) =>
  page.getByRole('list', { name: 'Libraries' }).getByRole('listitem').locator('.clipped');

async function addModule(page, values) {
  await button(page, 'New module…').click();
  for (const [name, text] of Object.entries(values)) await field(dialog(page), name).fill(text);
  await submit(page, 'Save');
}

test('modules are made, shaped, tagged, found, duplicated and deleted, with undo', async ({ app, page }) => {
  await button(page, 'New library').click();
  await type(dialog(page), 'Name', 'Fittings');
  await expect(page.getByText('No modules yet')).toBeVisible();
  await addModule(page, { Name: 'plate', Width: '12 cm', Height: '80', Tags: 'flat, steel' });

  await button(page, 'New module…').click();
  await type(dialog(page), 'Name', 'plate');
  await expect(field(dialog(page), 'Name')).toHaveAccessibleDescription(/already in use/);
  await field(dialog(page), 'Name').fill('angle');
  await button(page, 'Edit shape…').click();
  await dialog(page).getByRole('group', { name: 'Template' }).getByRole('button', { name: /^L/ }).click();
  await dialog(page).getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('dialog')).toHaveCount(1);
  await submit(page, 'Save');
  await expect(modules(page)).toHaveText(['angle', 'plate']);
  expect(await app.call('listModules')).toMatchObject([
    { part: { outline: { length: 6 } } },
    { part: { width: 120, height: 80 }, tags: ['flat', 'steel'] },
  ]);

  await page.getByRole('searchbox', { name: 'Search modules' }).fill('ste');
  await expect(modules(page)).toHaveText(['plate']);
  await page.getByRole('searchbox', { name: 'Search modules' }).clear();
  await pick(page, 'Actions for angle', 'Tag');
  await type(dialog(page), 'Tag', 'bent');
  await button(page, 'bent').click();
  await expect(modules(page)).toHaveText(['angle']);
  await pick(page, 'Actions for angle', 'Duplicate');
  await expect(modules(page)).toHaveCount(2);
  await page.getByRole('checkbox', { name: 'Select all modules' }).check();
  await button(page, 'Delete').click();
  await expect(modules(page)).toHaveText(['plate']);
  await button(page, 'Undo').click();
  await expect(modules(page)).toHaveText(['angle', 'angle (2)']);
  await button(page, 'Undo').click();
  await expect(modules(page)).toHaveText(['angle']);
});

test('a soft module starts a chip project, and keeps its area and aspect there', async ({ app, page }) => {
  await button(page, 'New library').click();
  await type(dialog(page), 'Name', 'Cores');
  await button(page, 'New module…').click();
  await choose(dialog(page), 'Form', 'Soft block, by area');
  for (const [name, text] of Object.entries({ Name: 'cpu', Area: '9', Aspect: '1 – 2' }))
    await field(dialog(page), name).fill(text);
  await submit(page, 'Save');
  await page.getByRole('button', { name: /^Start a project/ }).click();
  await expect(dialog(page).getByRole('combobox', { name: 'Kind' }).locator(':checked')).toHaveText(
    'Chip floorplan',
  );
  await submit(page, 'Create');
  await pack(page);
  const { job, layout } = await stored(app);
  expect(job.parts).toMatchObject([{ name: 'cpu', area: 9, aspect: [1, 2] }]);
  const [{ width, height }] = layout.sheets[0].placements;
  expect(width * height).toBeCloseTo(9, 1);
});

test('a LEF becomes a library, which is renamed, duplicated, exported, deleted and imported', async ({
  app,
  page,
}) => {
  await expect(button(page, 'New library')).toBeVisible();
  await app.dropFiles(app.writeFile('memories.lef', LEF));
  await dialog(page).getByRole('combobox', { name: 'Import into' }).selectOption('A new library');
  await submit(page, 'Import');
  await expect(modules(page)).toHaveText(['RAM']);
  await pick(page, 'Library actions', 'Rename');
  await type(dialog(page), 'Name', 'Macros');
  await pick(page, 'Library actions', 'Duplicate');
  await expect(libraries(page)).toHaveText(['Macros', 'Macros (2)']);
  const { path } = await app.catchExport(() => pick(page, 'Library actions', 'Save library file'));
  await pick(page, 'Library actions', 'Delete');
  await expect(libraries(page)).toHaveText(['Macros']);
  await app.dropFiles(path);
  await expect(libraries(page)).toHaveCount(2);
  await expect(modules(page)).toHaveText(['RAM']);
});

test('a project takes modules with quantities, and is offered their changes', async ({ app, page }) => {
  await openJob(app, 'general', THREE_PARTS);
  await cell(page, 'small').click();
  await pick(page, 'Library', 'Save 1 part to a library');
  await submit(page, 'Save');

  await openJob(app, 'general', { name: 'Second', parts: [] });
  await pick(page, 'Library', 'Add from a library');
  await field(dialog(page), 'Quantity of small').fill('2');
  await button(dialog(page), 'One more small').click();
  await submit(page, 'Add 3 parts');
  const parts = async () => (await stored(app)).job.parts;
  expect(await parts()).toMatchObject([{ name: 'small', width: 20, quantity: 3 }]);

  await button(page, 'My library').click();
  await pick(page, 'Actions for small', 'Edit');
  await type(dialog(page), 'Width', '25');
  await expect(page.getByRole('list', { name: 'Modules' })).toContainText('25 × 10 mm');
  await button(page.getByRole('navigation'), 'Second').click();
  await expect(page.getByText('The library has a newer version of 1 part')).toBeVisible();
  expect(await parts()).toMatchObject([{ width: 20 }]);

  await button(page, 'Review…').click();
  await submit(page, 'Keep as they are');
  await expect(button(page, 'Review…')).toHaveCount(0);
  expect(await parts()).toMatchObject([{ width: 20 }]);
  await button(page, 'Undo').click();
  await button(page, 'Review…').click();
  await expect(dialog(page).getByRole('row', { name: 'small' })).toContainText(/20 × 10 mm.*25 × 10 mm/);
  await submit(page, 'Update');
  expect(await parts()).toMatchObject([{ width: 25, quantity: 3 }]);
});
