import { expect } from '@playwright/test';

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const field = (scope, name) => scope.getByRole('textbox', { name, exact: true });
export const cell = (page, name) => page.getByRole('gridcell', { name, exact: true });
export const dialog = (page) => page.getByRole('dialog').last();
export const figures = (page) => page.getByRole('region', { name: 'Figures' });
export const figure = (page, label) => figures(page).locator(`dt:text-is("${label}") + dd`);
export const openTab = (page, name) => page.getByRole('tab', { name }).click();
export const choose = (scope, name, label) =>
  scope.getByRole('combobox', { name, exact: true }).selectOption({ label });

export async function type(scope, name, text) {
  await field(scope, name).fill(text);
  await field(scope, name).press('Enter');
}

/** Types a row of the parts table, from the cursor on. */
export async function typeRow(page, ...texts) {
  for (const [index, text] of texts.entries()) {
    await page.keyboard.type(text);
    await page.keyboard.press(index < texts.length - 1 ? 'Tab' : 'Enter');
  }
}

/** Types into the row of a part, under a heading. */
export async function enter(page, part, title, text) {
  const grid = page.getByRole('grid');
  const column = await grid.getByRole('columnheader', { name: title }).first().getAttribute('data-column');
  await cell(page, part).first().click();
  for (let step = 1; step < Number(column); step++) await page.keyboard.press('ArrowRight');
  await page.keyboard.type(`${text}\n`);
}

export async function pick(page, menu, item) {
  await button(page, menu).click();
  await page.getByRole('menu').getByRole('menuitem', { name: item }).click();
}

export async function submit(page, action) {
  await button(dialog(page), action).click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

/** What the workspace holds of the project that was opened last, once the screen has saved it. */
export async function stored(app) {
  await expect(app.page.getByText('Saved', { exact: true })).toBeVisible();
  const [{ id }] = await app.call('listProjects');
  return app.call('openProject', { id });
}

/** Opens a project with this job. Its runs are short, and count steps, so that a busy machine changes nothing. */
export async function openJob(app, kind, job, settings = { effort: 4, threads: 1 }) {
  const whole = { format: 'inlay-job/1', unit: 'mm', goal: { kind: 'area' }, ...job };
  const { id, name } = await app.call('createProject', { name: job.name ?? 'Trial', kind, job: whole });
  await app.call('saveProject', { id, settings });
  await app.call('setPreference', { key: 'lastProject', value: id });
  await app.page.reload();
  await expect(app.page.getByRole('heading', { name, level: 1 })).toBeVisible();
}

/** Starts a run, by default with the Pack button, and waits until it is kept. */
export async function pack(page, start = () => button(page, 'Pack').click()) {
  const runs = page.getByRole('tab', { name: 'Runs' });
  const before = await runs.innerText();
  await start();
  await expect(runs).not.toHaveText(before, { useInnerText: true, timeout: 60_000 });
  await expect(button(page, 'Pack')).toBeVisible();
}

export async function exportAs(app, format) {
  await button(app.page, 'Export…').click();
  await dialog(app.page).getByText(format, { exact: true }).click();
  return app.catchExport(() => submit(app.page, 'Export'));
}

export async function movePart(page, name, x, y) {
  await cell(page, name).click();
  await type(page, 'X', `${x}`);
  await type(page, 'Y', `${y}`);
}
