import { hasPoppler, pageSize, scanner, textPages } from '../../support/printed.ts';
import { expect, test } from '../support/test.ts';
import { CABINET } from './jobs.ts';
import { button, choose, dialog, field, openJob, pack, stored, submit } from './steps.ts';

test.skip(!hasPoppler, 'Poppler is not installed');

const preview = (page) => page.getByRole('img', { name: /^Preview of page/ });

/** The system's dialog cannot be driven, so the browser prints the same window to a file. */
async function printed(page) {
  await page.evaluate(() => {
    window.printCalls = 0;
    window.print = () => window.printCalls++;
  });
  await expect(preview(page)).toBeVisible();
  await submit(page, 'Print');
  expect(await page.evaluate(() => window.printCalls)).toBe(1);
  const pdf = await page.pdf({ preferCSSPageSize: true });
  await expect(page.locator('.printed-pages')).toHaveCount(0);
  return pdf;
}

test('the plan, the quote and the labels print from the application', async ({ app, page }) => {
  test.skip(app.host === 'electron', 'Only a browser prints to a file');
  await openJob(app, 'cutting', { ...CABINET, quote: { currency: 'EUR', tax: 10 } });
  await pack(page);
  await button(page, 'Switch theme').click();

  await page.keyboard.press('ControlOrMeta+P');
  await choose(page, 'Paper', 'Letter');
  await button(page, 'Next page').click();
  const [, count] = /Page 2 of (\d+)/.exec(await dialog(page).innerText());
  await page.screenshot({ path: test.info().outputPath('print.png') });
  const plan = await printed(page);
  expect(pageSize(plan)).toEqual([215.9, 279.4]);
  expect(textPages(plan)).toHaveLength(Number(count));
  expect(textPages(plan).at(-1)).toContain('Fence');
  expect(textPages(plan).join()).not.toContain('Export');

  await button(page, 'Print…').click();
  await dialog(page).getByText('Quote', { exact: true }).click();
  await field(dialog(page), 'Customer').fill('Hall <b> & Sons');
  await expect(page.getByText('Page 1 of 1')).toBeVisible();
  expect(textPages(await printed(page))).toEqual([expect.stringMatching(/Hall <b> & Sons[^]*187\.00 EUR/)]);
  expect((await stored(app)).job.quote.customer).toBe('Hall <b> & Sons');

  await button(page, 'Print…').click();
  await dialog(page).getByText('Labels', { exact: true }).click();
  await choose(page, 'Label stock', 'Roll of another size');
  await field(page, 'Label size').fill('20x10');
  await field(page, 'Label size').blur();
  await expect(field(page, 'Label size')).toHaveAccessibleDescription(/from 50 × 25/);
  await field(page, 'Label size').fill('3x2in');
  await field(page, 'Label size').blur();
  const labels = await printed(page);
  expect(pageSize(labels)).toEqual([76.2, 50.8]);
  expect(scanner(labels, 2)(0, 0, 76, 50)).toMatch(/^S1-2;/);
});

test('the export dialog chooses the documents, and where the labels start', async ({ app, page }) => {
  await openJob(app, 'cutting', CABINET);
  await pack(page);
  await button(page, 'Export…').click();
  await dialog(page).getByRole('checkbox', { name: 'Cutting plan' }).uncheck();
  await dialog(page).getByRole('checkbox', { name: 'Labels' }).uncheck();
  await expect(button(dialog(page), 'Export')).toBeDisabled();
  await dialog(page).getByRole('checkbox', { name: 'Labels' }).check();
  await choose(page, 'Label stock', 'A4, 14 of 99.1 × 38.1 mm (Avery L7163)');
  await field(page, 'Start at label').fill('4');
  await page.screenshot({ path: test.info().outputPath('export.png') });
  const { name, bytes } = await app.catchExport(() => submit(page, 'Export'));
  expect(name).toMatch(/labels\.pdf$/);
  expect(scanner(bytes)(106, 53, 99, 38)).toMatch(/^S1-1;/);

  await button(page, 'Export…').click();
  await dialog(page).getByText('CSV', { exact: true }).click();
  await choose(page, 'Table', 'Buying list');
  expect((await app.catchExport(() => submit(page, 'Export'))).text).toContain('sum,Total,,,,,170,');
});
