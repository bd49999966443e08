import { expect, test } from '../support/test.ts';
import { DEF, LEF, THREE_PARTS } from './jobs.ts';
import {
  button,
  movePart,
  choose,
  dialog,
  exportAs,
  field,
  figure,
  figures,
  openJob,
  pack,
  stored,
  submit,
  type,
} from './steps.ts';

test('a DEF is joined by its LEF, constrained, packed and written back', async ({ app, page }) => {
  await expect(button(page, 'New project')).toBeVisible();
  await app.dropFiles(app.writeFile('tiny.def', DEF));
  await expect(dialog(page).getByRole('alert')).toContainText(/RAM|LEF/);
  await app.chooseFiles(app.writeFile('cells.lef', LEF), () => button(page, 'Add files…').click());
  await expect(dialog(page).getByRole('status')).toHaveText('2 macros · 1 net · 1 pad · 200 × 150 µm');
  await submit(page, 'Import');
  await expect(figure(page, '2 standard cells')).toHaveText('20 µm²');
  await expect(figure(page, 'Free area')).toHaveText(/^25\s200 µm²/);

  await type(page, 'Halo, all macros', '2');
  await type(page, 'Channel', '3');
  await type(page, 'Grid', '0.5');
  await page.getByRole('checkbox', { name: 'Keep macros to the edges' }).check();
  await page.getByRole('heading', { name: 'Blockages' }).click();
  await button(page, 'Add blockage').click();
  await type(page, 'Height of blockage 1', '150');
  await type(page, 'Time', '1');
  await pack(page);
  const { job, layout } = await stored(app);
  expect(job).toMatchObject({ spacing: 3, grid: 0.5, keepToEdges: true, blockages: [[0, 0, 20, 150]] });
  expect(Math.min(...layout.sheets[0].placements.map(({ x }) => x))).toBeGreaterThanOrEqual(22);

  const { text } = await exportAs(app, 'DEF');
  expect(text).toContain('# This comment must survive the export.');
  expect(text).toMatch(/ram0 RAM[^;]*PLACED/);
  expect((await exportAs(app, 'Tcl')).text).toMatch(/place_macro.*ram1/);
  expect((await exportAs(app, 'Bookshelf')).text).toMatch(/^ram0\s/m);

  const wirelength = await figure(page, 'Wirelength with cells').innerText();
  await movePart(page, 'ram0', 130, 100);
  await expect(figure(page, 'Wirelength with cells')).not.toHaveText(wirelength);
});

test('the die is sized from whitespace, and a free die weighs area against wires', async ({ app, page }) => {
  const nets = [{ pins: [{ part: 'large' }, { part: 'small' }] }];
  await openJob(app, 'chip', { ...THREE_PARTS, unit: 'um', nets });
  await button(page, 'Size from whitespace…').click();
  await field(page, 'Whitespace').fill('100');
  await type(page, 'Width over height', '4.6');
  await expect(field(page, 'Die width')).toHaveValue('145.5');
  await expect(field(page, 'Die height')).toHaveValue('31.63');

  await choose(page, 'Goal', 'Smallest die');
  await type(page, 'Wire weight', '2');
  await expect(field(page, 'Wire weight')).toHaveAccessibleDescription('Must be from 0 to 1');
  await type(page, 'Wire weight', '0.25');
  await pack(page);
  await expect(figures(page)).toContainText('Wirelength');
  expect((await stored(app)).job.wireWeight).toBe(0.25);
  await choose(page, 'Goal', 'Fit a fixed die');
  await expect(field(page, 'Die width')).toHaveValue('145.5');
});
