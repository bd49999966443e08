import { startInBrowser } from '../support/browser-host.ts';
import { expect, test } from '../support/test.ts';
import { THREE_PARTS } from './jobs.ts';
import { button, field, openJob, pack, stored, type } from './steps.ts';

test.beforeEach(({ app }) => test.skip(app.host === 'electron', 'There is only one window'));

async function openSecondWindow(app) {
  const page = await app.page.context().newPage();
  return { page, show: () => page.goto(app.address) };
}

/** A window that misses the news, as one does for a moment. */
async function deafWindow(app) {
  const { page, show } = await openSecondWindow(app);
  await page.route('**/api/events*', () => {});
  await show();
  await expect(field(page, 'Margin')).toBeVisible();
  return page;
}

test('a second instance follows edits and runs unasked, and cannot undo them', async ({ app, page }) => {
  await openJob(app, 'general', THREE_PARTS);
  const other = await startInBrowser(page.context(), app.dataFolder);
  try {
    await other.load();
    await type(other.page, 'Spacing', '2');
    await expect(field(page, 'Spacing')).toHaveValue('2');
    await type(page, 'Margin', '7');
    await expect(field(other.page, 'Margin')).toHaveValue('7');
    await expect(other.page.getByRole('button', { name: /^Undo/ })).toBeDisabled();
    await pack(other.page, () => button(page, 'Pack').click());
    await expect(button(other.page, 'Export…')).toBeEnabled();
  } finally {
    await other.stop(false);
  }
});

test('edits to different things in two windows are both kept', async ({ app, page }) => {
  await openJob(app, 'general', THREE_PARTS);
  const late = await deafWindow(app);
  await type(page, 'Margin', '7');
  await stored(app);
  await type(late, 'Spacing', '2');
  await expect(field(late, 'Margin')).toHaveValue('7');
  await expect(field(page, 'Spacing')).toHaveValue('2');
  expect((await stored(app)).job).toMatchObject({ margin: 7, spacing: 2 });
});

test('where two windows change the same thing, the later version becomes a copy', async ({ app, page }) => {
  await openJob(app, 'general', THREE_PARTS);
  const late = await deafWindow(app);
  await type(page, 'Margin', '7');
  await stored(app);
  await type(late, 'Margin', '9');
  await expect(late.getByRole('alert')).toContainText('another window');
  await expect(late.getByText('Not saved', { exact: true })).toBeVisible();
  await button(late, 'Load the other version').click();
  await expect(field(late, 'Margin')).toHaveValue('7');
  await expect(late.getByRole('alert')).toHaveCount(0);
  await page
    .getByRole('button', { name: /\(my version\)/ })
    .first()
    .click();
  await expect(field(page, 'Margin')).toHaveValue('9');
});
