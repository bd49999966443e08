import { verify } from '../../../engine/check/verify.ts';
import { expectAccessible } from '../drawing-support.ts';
import { expect, test } from '../support/test.ts';
import { click, drag, drawing, menu, placed, shoot } from './drawing-steps.ts';
import {
  button,
  cell,
  dialog,
  exportAs,
  field,
  figures,
  openTab,
  pack,
  stored,
  submit,
  type,
} from './steps.ts';

/** In square microns. */
const MODULES = {
  cpu: 90_000,
  dsp: 70_000,
  cache: 40_000,
  noc: 45_000,
  dma: 20_000,
  ddr: 50_000,
  usb: 24_000,
  uart: 9000,
  crypto: 30_000,
  pll: 12_000,
};
const BUSES = [
  ['cpu, cache', 128],
  ['cache, noc', 64],
  ['dsp, noc', 64],
  ['dma, noc', 32],
  ['ddr, noc', 64],
  ['crypto, noc', 32],
  ['usb, dma', 16],
  ['uart, noc', 8],
  ['pll, cpu, dsp, ddr', 1],
  ['cache, sram_0, sram_1, sram_2, sram_3', 64],
  ['dsp, sram_4, sram_5, sram_6, sram_7', 64],
  ['ddr, io7, io8, io9', 32],
  ['usb, io19', 4],
  ['uart, io14', 2],
];

/** Through the real clipboard, as rows copied from a spreadsheet would go. */
async function paste(page, rows) {
  await page.evaluate(
    (text) => {
      const fill = (event) => {
        event.clipboardData.setData('text/plain', text);
        event.preventDefault();
        event.stopPropagation();
      };
      addEventListener('copy', fill, { capture: true, once: true });
    },
    rows.map((row) => row.join('\t')).join('\n'),
  );
  await page.keyboard.press('ControlOrMeta+c');
  await page.keyboard.press('ControlOrMeta+v');
}

test.use({ viewport: { width: 1440, height: 900 } });

test('a designer plans a system from an empty project to a DEF, without touching a file', async ({
  app,
  page,
}) => {
  test.slow();
  await button(page, 'New project').click();
  await dialog(page).getByRole('radio', { name: 'Chip floorplan' }).check();
  await submit(page, 'Create');
  await expect(field(page, 'Aspect at most')).toHaveValue('2');
  await button(page, 'Draw the die').click();
  await type(page, 'Die height', '800');
  await type(page, 'Grid', '1');
  await type(page, 'Channel', '4');
  await page.getByRole('heading', { name: 'Advanced' }).click();
  await type(page, 'Effort', '6');
  await type(page, 'Threads', '1');
  await page.getByRole('heading', { name: 'Advanced' }).click();

  await cell(page, 'Type or paste to add').click();
  await paste(page, [['Name', 'Area'], ...Object.entries(MODULES)]);
  await page.keyboard.press('ControlOrMeta+End');
  await cell(page, 'Type or paste to add').click();
  await paste(page, [
    ['Name', 'Width', 'Height', 'Qty', 'Mirror'],
    ['sram', 110, 70, 8, 'yes'],
  ]);

  await button(page, 'Shape the die').click();
  await drag(app, [850, 650], [1030, 820], 'Shift');
  await button(page, 'Draw a blockage').click();
  await drag(app, [0, 700], [100, 800]);
  await button(page, 'Select').click();
  await click(app, [500, 400], { button: 'right' });
  await menu(page, 'Spread pads…');
  await field(page, 'Number of pads').fill('24');
  await submit(page, 'Apply');
  await shoot(page, '1-die');
  await pack(page);

  await cell(page, 'sram').click();
  await button(page, 'Arrange').click();
  await menu(page, 'Array…');
  await dialog(page).getByRole('checkbox', { name: 'Flip every second column' }).check();
  await dialog(page).getByRole('checkbox', { name: 'Keep together as a group' }).check();
  await shoot(page, '2-array');
  await submit(page, 'Apply');

  await openTab(page, 'Nets');
  for (const [index, [ends, bits]] of BUSES.entries()) {
    await type(page, 'Ends of a new net', ends);
    await type(page, `Bus width of net ${index + 1}`, `${bits}`);
  }
  await page.getByRole('tab', { name: 'Macros' }).click();
  await cell(page, 'pll').click();
  await button(page, 'Draw a fence').click();
  await drag(app, [0, 0], [160, 160]);
  await button(page, 'Select').click();
  await pack(page);
  await expect(figures(page)).toContainText('Valid');
  await expect(figures(page)).not.toContainText('not placed');
  const pll = placed(await stored(app), 'pll');
  expect(Math.max(pll.x, pll.y)).toBeLessThan(160);
  await openTab(page, 'Nets');
  await drawing(page).press('3');
  await shoot(page, '3-packed');

  await openTab(page, 'Explore');
  await type(page, 'Sizes', '3');
  await type(page, 'Whitespace from', '20');
  await type(page, 'Up to', '50');
  await button(page, 'Explore the die').click();
  await expect(page.getByText('9 dies tried')).toBeVisible({ timeout: 180_000 });
  const point = page.getByRole('figure', { name: 'Wirelength against area' }).locator('button.best').first();
  const [, width, height] = /^([\d.]+) × ([\d.]+)/.exec(await point.getAttribute('aria-label'));
  await point.press('Enter');
  await expect(field(page, 'Die width')).toHaveValue(width);
  await expect(figures(page)).toContainText('Valid');
  await shoot(page, '4-explored');
  await expectAccessible(page);

  const { job, layout } = await stored(app);
  expect(verify(job, layout)).toMatchObject({ valid: true, figures: { placed: 18, unplaced: 0 } });
  const onEdge = ({ x, y }) => x === 0 || y === 0 || x === job.goal.width || y === job.goal.height;
  expect(new Set(job.pads.filter(onEdge).map(({ x, y }) => `${x} ${y}`)).size).toBe(24);
  const { text } = await exportAs(app, 'DEF');
  const units = Number(/UNITS DISTANCE MICRONS (\d+)/.exec(text)[1]);
  expect(text).toContain(`DIEAREA ( 0 0 ) ( ${width * units} ${height * units} ) ;`);
  expect(text).toMatch(/PINS 24 ;[^]*BLOCKAGES 1 ;/);
  expect(text).toMatch(/fence0[^;]*TYPE FENCE/);
  for (const { name } of job.parts) expect(text).toContain(`- ${name} `);
});
