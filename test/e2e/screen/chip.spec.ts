import { expect, test } from '../support/test.ts';
import { DEF, LEF, THREE_PARTS, TILES } from './jobs.ts';
import {
  button,
  cell,
  enter,
  movePart,
  choose,
  dialog,
  exportAs,
  field,
  figure,
  figures,
  openJob,
  openTab,
  pack,
  stored,
  submit,
  type,
  typeRow,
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

test('a legal placement that lacks the default gaps is not called invalid', async ({ app, page }) => {
  const abutting = DEF.replace('ram0 RAM', '$& + PLACED ( 0 60000 ) N').replace(
    'ram1 RAM',
    '$& + PLACED ( 60000 60000 ) N',
  );
  const files = [app.writeFile('tiny.def', abutting), app.writeFile('cells.lef', LEF)];
  await expect(button(page, 'New project')).toBeVisible();
  await app.dropFiles(files);
  await submit(page, 'Import');
  await expect(figures(page)).toContainText('Lacks the default gaps');
  await pack(page, () => button(page, 'Make room for them').click());
  await expect(figures(page)).toContainText('Valid');
  await openTab(page, 'Runs');
  await expect(page.getByRole('row', { name: 'As imported' })).toContainText('Without the default gaps');
  await button(page, 'Export…').click();
  await expect(dialog(page)).toContainText('The netlist stays as it is in tiny.def');
  await page.keyboard.press('Escape');

  await button(page, 'Start').click();
  await app.dropFiles(files);
  await dialog(page).getByRole('checkbox', { name: 'Add no routing channels' }).check();
  await expect(dialog(page)).not.toContainText('from the I/O pins');
  await submit(page, 'Import');
  await expect(figures(page)).toContainText('Valid');
});

test('a new macro joins a layout whose other macros stay where they are', async ({ app, page }) => {
  await openJob(app, 'chip', { ...THREE_PARTS, unit: 'um' });
  await pack(page);
  const [{ placements }] = (await stored(app)).layout.sheets;
  await cell(page, 'Type or paste to add').click();
  await typeRow(page, 'fuse', '8', '8');
  await expect(page.getByText('The layout is out of date: 1 macro added.')).toBeVisible();
  await pack(page, () => button(page, 'Place the new macros').click());
  const [after] = (await stored(app)).layout.sheets;
  expect(after.placements).toHaveLength(4);
  expect(after.placements).toEqual(expect.arrayContaining(placements));
});

test('the die takes a shape from its dialog, and a macro its fence from the table', async ({ app, page }) => {
  const regions = [{ name: 'quiet', kind: 'fence', boxes: [[70, 0, 30, 20]] }];
  await openJob(app, 'chip', { ...THREE_PARTS, unit: 'um', regions });
  await button(page, 'Shape of the die…').click();
  await dialog(page).getByRole('button', { name: 'L shape' }).click();
  await submit(page, 'Save shape');
  await expect(page.getByText('Narrowed to 6 corners')).toBeVisible();

  await enter(page, 'small', 'Region', 'loud');
  await expect(button(page, 'Pack')).toBeDisabled();
  await enter(page, 'small', 'Region', 'quiet');
  await pack(page);
  const { job, layout } = await stored(app);
  expect(job.goal).toMatchObject({ width: 100, height: 80, polygon: { length: 6 } });
  expect(layout.unplaced).toEqual([]);
  expect(layout.sheets[0].placements.find(({ part }) => part === 'small').x).toBeGreaterThanOrEqual(70);
});

test('stopping an exploration leaves the project as it was, and ready to pack', async ({ app, page }) => {
  const nets = TILES.parts
    .slice(1)
    .map(({ name }, index) => ({ pins: [{ part: name }, { part: `tile ${1 + (index >> 1)}` }] }));
  await openJob(app, 'chip', { ...TILES, unit: 'um', nets }, { threads: 1 });
  const { job } = await stored(app);
  await openTab(page, 'Explore');
  await type(page, 'Time each', '3600');
  await button(page, 'Explore the die').click();
  await expect(page.getByText('Die 1 of 12')).toBeVisible();
  await button(page, 'Stop exploring').click();
  await expect(button(page, 'Explore the die')).toBeEnabled();
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await stored(app)).toMatchObject({ job, layout: null });
  await type(page, 'Time', '1');
  await pack(page);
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
