import { expect, test } from '../support/test.ts';
import { TILES } from './jobs.ts';
import {
  button,
  choose,
  dialog,
  exportAs,
  figure,
  figures,
  openJob,
  openTab,
  pack,
  stored,
  submit,
  type,
} from './steps.ts';

const BLOCKS = `UCSC blocks 1.0
alu hardrectilinear 4 (0, 0) (0, 20) (40, 20) (40, 0)
rom hardrectilinear 4 (0, 0) (0, 10) (25, 10) (25, 0)
ram hardrectilinear 4 (0, 0) (0, 10) (15, 10) (15, 0)
`;

test('a file is imported, packed and exported, and is still there after a restart', async ({ app, page }) => {
  await app.chooseFiles(app.writeFile('core.blocks', BLOCKS), () =>
    page.getByRole('button', { name: 'Import files' }).click(),
  );
  await expect(dialog(page).getByRole('status')).toHaveText('3 macros');
  await submit(page, 'Import');
  await type(page, 'Time', '2');
  await pack(page);
  await expect(figure(page, 'Macros placed')).toHaveText('3');
  await page.screenshot({ path: test.info().outputPath('packed.png') });

  expect((await exportAs(app, 'SVG')).text).toMatch(/<svg[^]*>alu</);
  expect((await exportAs(app, 'CSV')).text).toMatch(/alu[^]*\n/);
  const def = await exportAs(app, 'DEF');
  const lef = await app.catchExport(() => button(page, 'Export its LEF').click());
  expect(def.text).toMatch(/COMPONENTS 3 ;/);
  expect(lef.text).toMatch(/MACRO alu/);

  const { layout } = await stored(app);
  const shown = await figures(page).innerText();
  const reopened = await app.restart();
  await expect(reopened.getByRole('heading', { name: 'core', level: 1 })).toBeVisible();
  await expect(figures(reopened)).toHaveText(shown, { useInnerText: true });
  await expect(reopened.getByRole('application', { name: 'Layout' })).toBeVisible();
  expect((await stored(app)).layout).toEqual(layout);
  await reopened.screenshot({ path: test.info().outputPath('reopened.png') });
});

test('each example reaches a valid layout of all its parts in one click', async ({ app, page }) => {
  const examples = await app.call('listExamples');
  expect(new Set(examples.map(({ kind }) => kind)).size).toBe(3);
  for (const { name, partCount } of examples) {
    await button(page, 'Start').click();
    await page.getByRole('main').getByRole('button', { name }).first().click();
    await expect(page.getByRole('heading', { name, level: 1 })).toBeVisible();
    await expect(page.getByRole('tab', { name: 'Runs' })).toHaveText('Runs 1');
    await expect(figures(page).getByRole('status')).toHaveText(/Valid|Proven optimal|No plan /);
    expect((await stored(app)).layout.figures).toMatchObject({ placed: partCount, unplaced: 0 });
  }
});

test('a run shows its layout and progress as it goes, and Stop keeps the best so far', async ({
  app,
  page,
}) => {
  await openJob(app, 'general', TILES, { time: 600, threads: 1 });
  await button(page, 'Pack').click();
  await expect(figures(page).getByRole('status')).toHaveText('Searching');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(page.getByRole('textbox', { name: 'Spacing' })).toBeDisabled();
  await pack(page, () => button(page, 'Stop').click());
  await openTab(page, 'Runs');
  await expect(page.getByRole('table', { name: 'Runs' })).toContainText('stopped');
  expect((await stored(app)).layout.figures.placed).toBe(TILES.parts.length);
});

test('the window survives the death of the engine, says so, and packs again', async ({ app, page }) => {
  await openJob(app, 'general', TILES, { time: 600, threads: 1 });
  await button(page, 'Pack').click();
  await expect(figures(page)).toBeVisible();
  await app.killEngine();
  await expect(page.getByRole('alert')).toContainText(/engine/i);
  await type(page, 'Time', '1');
  await pack(page);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(figures(page).getByRole('status')).toHaveText('Valid');
});

test('a method shows its citation and options, and the run records them', async ({ app, page }) => {
  await openJob(app, 'general', { ...TILES, goal: { kind: 'strip', width: 400 } });
  await page.getByRole('heading', { name: 'Advanced' }).click();
  await choose(page, 'Method', 'PBF');
  const { citation, options } = (await app.call('appInfo')).methods.find(({ name }) => name === 'pbf');
  await expect(page.getByText(citation)).toBeVisible();
  const [{ name, choices }] = options;
  await page.getByRole('combobox', { name: name.replaceAll('-', ' ') }).selectOption({ label: choices[1] });
  await type(page, 'Seed', '7');
  await pack(page);
  expect((await stored(app)).layout.made).toMatchObject({
    method: 'pbf',
    seed: 7,
    effort: 4,
    options: { [name]: choices[1] },
  });
});

test('a method that cannot honour a constraint says which', async ({ app, page }) => {
  await openJob(app, 'general', { ...TILES, guillotine: true }, { method: 'bl', effort: 1 });
  await button(page, 'Pack').click();
  await expect(page.getByRole('alert')).toContainText(/bl cannot honour.*guillotine/);
});
