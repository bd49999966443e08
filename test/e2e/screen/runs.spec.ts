import { expect, test } from '../support/test.ts';
import { THREE_PARTS, TILES } from './jobs.ts';
import {
  button,
  movePart,
  dialog,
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
} from './steps.ts';

const placementOf = ({ layout }, name) => layout.sheets[0].placements.find(({ part }) => part === name);

test('runs are plotted, compared, marked as out of date and restored', async ({ app, page }) => {
  await openJob(app, 'general', TILES);
  await pack(page);
  const first = await stored(app);
  await openTab(page, 'Runs');
  await expect(
    page.getByRole('img', { name: /Fill over time\. Run 1 reached .*The bound is/ }),
  ).toBeVisible();

  await type(page, 'Spacing', '5');
  const rows = page.getByRole('table', { name: 'Runs' }).locator('tbody tr');
  await expect(rows).toHaveText([/Out of date/]);
  await expect(figures(page).getByRole('status')).toHaveText('Out of date');
  await pack(page);
  await expect(rows).toHaveText([/^(?![^]*Out of date)/, /Out of date/]);

  await button(page, 'Compare').click();
  await expect(page.getByRole('application', { name: /Layout of run/ })).toHaveCount(2);
  await expect(page.getByRole('img', { name: /Run 1 reached .*Run 2 reached/ })).toBeVisible();
  const fills = await page
    .getByRole('table', { name: 'Figures of both runs' })
    .getByRole('row', { name: 'Fill' })
    .getByRole('cell')
    .allInnerTexts();
  expect(parseFloat(fills[0])).toBeGreaterThan(parseFloat(fills[1]));

  await button(page, 'Restore run 1').click();
  await expect(field(page, 'Spacing')).toHaveValue('');
  await expect(rows).toHaveText([/Out of date/, /^(?![^]*Out of date)/]);
  expect((await stored(app)).layout).toEqual(first.layout);

  await pick(page, 'Actions for run 2', 'Delete');
  await submit(page, 'Delete');
  await expect(rows).toHaveCount(1);
  await button(page, 'Undo').click();
  await expect(field(page, 'Spacing')).toHaveValue('5');
  expect((await stored(app)).job.spacing).toBe(5);
});

test('improving starts from the present layout and is never worse', async ({ app, page }) => {
  await openJob(app, 'general', TILES);
  await pack(page);
  const before = (await stored(app)).layout.figures.fill;
  await pick(page, 'Refine', 'Improve for 2 minutes');
  await expect(figures(page).getByRole('status')).toHaveText('Searching');
  await pack(page, () => button(page, 'Stop').click());
  const { id, layout } = await stored(app);
  expect(layout.figures.fill).toBeGreaterThanOrEqual(before);
  expect((await app.call('listRuns', { projectId: id }))[0]).toMatchObject({
    mode: 'improve',
    settings: { time: 120 },
  });
});

test('a pinned part stays while the rest is packed around it', async ({ app, page }) => {
  await openJob(app, 'general', THREE_PARTS);
  await pack(page);
  await movePart(page, 'large', 25, 21);
  await page.getByRole('application', { name: 'Layout' }).press('p');
  await pack(page);
  await expect(figure(page, 'Parts placed')).toHaveText('3');
  await expect(figures(page).getByRole('status')).toHaveText(/Valid|optimal/);
  expect(placementOf(await stored(app), 'large')).toMatchObject({ x: 25, y: 21 });
  await button(page, 'Unpin all').click();
  expect((await stored(app)).job.parts).toEqual(THREE_PARTS.parts);
});

test('Compact closes the gap that a move left', async ({ app, page }) => {
  await openJob(app, 'general', { ...THREE_PARTS, goal: { kind: 'strip', width: 60 } });
  await pack(page);
  await movePart(page, 'large', 0, 200);
  await expect.poll(async () => (await stored(app)).layout.sheets[0].height).toBeGreaterThan(200);
  await pack(page, () => pick(page, 'Refine', 'Compact'));
  expect((await stored(app)).layout.sheets[0].height).toBeLessThan(120);
});

test('an invalid layout is exported only after a confirmation', async ({ app, page }) => {
  await openJob(app, 'general', THREE_PARTS);
  await pack(page);
  await movePart(page, 'large', 90, 0);
  await figures(page).getByRole('button', { name: 'Invalid' }).click();
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText('large');
  await expect(button(page, 'Legalize')).toBeEnabled();

  await button(page, 'Export…').click();
  await dialog(page).getByText('CSV', { exact: true }).click();
  await expect(dialog(page).getByRole('alert')).toContainText('This layout is invalid');
  await expect(button(dialog(page), 'Export')).toBeDisabled();
  await dialog(page).getByRole('checkbox', { name: 'although it is invalid' }).check();
  expect((await app.catchExport(() => submit(page, 'Export'))).text).toMatch(/large.*90/);
});
