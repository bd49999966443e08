import { at } from '../../renderer/canvas/support.ts';
import { smallChip } from '../../support/small-chip.ts';
import { expectAccessible, openProject } from '../drawing-support.ts';
import { expect, test } from '../support/test.ts';
import { click, drag, drawing, menu, placed, shoot, spots } from './drawing-steps.ts';
import {
  button,
  dialog,
  field,
  figure,
  figures,
  openJob,
  openTab,
  pack,
  stored,
  submit,
  type,
} from './steps.ts';

const DIE = { unit: 'um', grid: 10, goal: { kind: 'outline', width: 1000, height: 600 } };
const ram = (name, fields) => ({ name, width: 100, height: 60, mirror: true, ...fields });

test('the die, a blockage, a fence and pads are drawn, changed and undone', async ({ app, page }) => {
  const { stored: saved } = await openProject(app, 'chip', { ...DIE, parts: [ram('a')] }, [
    at('a', 100, 100),
  ]);
  await drawing(page).press('o');
  await click(app, [960, 300]);
  await saved(({ job }) => job.pads).toEqual([{ name: 'io0', x: 1000, y: 300 }]);

  await drawing(page).press('d');
  await drag(app, [1000, 100], [1200, 100]);
  await saved(({ job, layout }) => [job.goal.width, job.pads[0].x, layout.sheets[0].width]).toEqual([
    1200, 1200, 1200,
  ]);
  await drag(app, [900, 400], [1250, 620], 'Shift');
  await saved(({ job }) => job.goal.polygon).toContainEqual([900, 400]);
  await drag(app, [400, 200], [500, 300], 'Shift');
  await expect(page.getByText('The die must be one piece')).toBeVisible();

  await drawing(page).press('k');
  await drag(app, [400, 200], [600, 400]);
  await drawing(page).press('v');
  await drag(app, [500, 300], [600, 300]);
  await drag(app, [700, 400], [800, 500]);
  await saved(({ job }) => job.blockages).toEqual([[500, 200, 300, 300]]);

  await click(app, [150, 130]);
  await drawing(page).press('e');
  await drag(app, [50, 50], [300, 300]);
  await saved(({ job }) => [job.regions, job.parts[0].region]).toEqual([
    [{ name: 'fence0', kind: 'fence', boxes: [[50, 50, 250, 250]] }],
    'fence0',
  ]);
  await shoot(page, 'drawn');
  await drawing(page).press('Delete');
  await saved(({ job }) => [job.regions, job.parts[0].region]).toEqual([undefined, undefined]);
  await page.keyboard.press('ControlOrMeta+z');
  await saved(({ job }) => job.parts[0].region).toBe('fence0');

  await drawing(page).press('w');
  await drag(app, [150, 130], [1200, 300]);
  await saved(({ job }) => job.nets).toEqual([{ name: 'net0', pins: [{ part: 'a' }, { pad: 'io0' }] }]);
  await openTab(page, 'Pads');
  await type(page, 'Name of pad 1', 'clk');
  await expectAccessible(page);
  await openTab(page, 'Nets');
  await expect(field(page, 'Ends of net 1')).toHaveValue('a, clk');
  await type(page, 'Bus width of net 1', '32');
  await type(page, 'Weight of net 1', '2');
  await saved(({ job }) => job.nets[0]).toMatchObject({ bits: 32, weight: 64 });
  await type(page, 'Ends of a new net', 'a, b');
  await expect(field(page, 'Ends of a new net')).toHaveAccessibleDescription('There is no macro or pad "b"');
  await field(page, 'Ends of a new net').press('Escape');
  const list = app.writeFile('nets.csv', 'From,To,Weight\na,clk,5\n');
  await app.chooseFiles(list, () => button(page, 'Import…').click());
  await submit(page, 'Import');
  await expect(field(page, 'Weight of net 2')).toHaveValue('5');
  await page.getByRole('heading', { name: 'Fences and guides' }).click();
  await expectAccessible(page);
});

test('blocks are aligned, grouped and mirrored from the keyboard alone', async ({ app, page }) => {
  const parts = [ram('a'), ram('b'), ram('c', { width: 50 })];
  const { stored: saved } = await openProject(app, 'chip', { ...DIE, parts }, [
    at('a', 0, 0),
    at('b', 150, 100),
    at('c', 700, 200),
  ]);
  const corners = () => saved(({ layout }) => layout.sheets[0].placements.map(({ x, y }) => [x, y]));
  const keys = async (...all) => {
    for (const key of all) await page.keyboard.press(key, { delay: 40 });
  };
  const pickByKeys = async (...names) => {
    await keys('a');
    for (const name of names) {
      const item = page.getByRole('menuitem', { name, exact: true });
      await expect(item).toBeVisible();
      await expect(async () => {
        if ((await item.getAttribute('data-highlighted')) === null) await keys('ArrowDown');
        await expect(item).toBeFocused({ timeout: 100 });
      }).toPass({ intervals: [0] });
      await keys('Enter');
    }
    await expect(drawing(page)).toBeFocused();
  };
  await drawing(page).press('ControlOrMeta+a');
  await pickByKeys('Align', 'Top');
  await pickByKeys('Distribute', 'Across');
  await corners().toEqual([
    [0, 200],
    [350, 200],
    [700, 200],
  ]);

  await keys('Escape', 'n', 'Shift+N');
  await pickByKeys('Keep symmetric', 'Left and right of the centre');
  await saved((project) => placed(project, 'b')).toMatchObject({ x: 900, y: 200, mirror: true });
  await keys('Escape', 'n', 'ArrowRight', 'ArrowUp');
  await corners().toEqual([
    [10, 210],
    [890, 210],
    [700, 200],
  ]);

  await keys('Escape', 'n', 'Shift+B', 'g');
  await expect(
    page.getByText('must be mirror images about x = 500, but only "b" is in the group'),
  ).toBeVisible();
  await pickByKeys('Release symmetry');
  await keys('g', 'Escape', 'n', 'ArrowDown');
  await corners().toEqual([
    [10, 210],
    [890, 200],
    [700, 190],
  ]);
  await expect(figures(page)).toContainText('Valid');
  await keys('p');
  await expect(page.getByText('"c" is in the group "group0", which moves, but it is fixed')).toBeVisible();
  await shoot(page, 'tied');
});

test('a soft block keeps its area, and one memory becomes an array', async ({ app, page }) => {
  const parts = [{ name: 'cpu', area: 40_000 }, ram('ram')];
  const cpu = { ...at('cpu', 0, 0), width: 200, height: 200 };
  const { stored: saved } = await openProject(app, 'chip', { ...DIE, parts }, [cpu, at('ram', 500, 100)]);
  await click(app, [100, 100]);
  await drag(app, [200, 100], [250, 100]);
  await saved((project) => placed(project, 'cpu')).toMatchObject({ x: 0, y: 0, width: 250, height: 160 });

  await click(app, [550, 130], { button: 'right' });
  await expect(page.getByRole('menu')).toBeVisible();
  await shoot(page, 'menu');
  await menu(page, 'Array…');
  await field(page, 'Columns').fill('3');
  await field(page, 'Column pitch').fill('120');
  await dialog(page).getByRole('checkbox', { name: 'Flip every second column' }).check();
  await dialog(page).getByRole('checkbox', { name: 'Keep together as a group' }).check();
  await submit(page, 'Apply');
  await expect(drawing(page)).toBeFocused();
  await drag(app, [550, 130], [550, 330]);
  await saved((project) => placed(project, 'ram_3')).toMatchObject({ x: 620, y: 360, mirror: true });
  await expect(figures(page)).toContainText('Valid');
  await shoot(page, 'array');
});

test('the logic is drawn, follows an edit, and an overlap is legalized', async ({ app, page }) => {
  await openJob(app, 'chip', smallChip(), { effort: 2, threads: 1 });
  await pack(page);
  const wirelength = await figure(page, 'Wirelength with cells').innerText();
  await expect(page.getByRole('region', { name: 'Legend' })).toContainText('dsp');
  const picture = () => page.locator('canvas').evaluate((canvas) => canvas.toDataURL());
  const withLogic = await picture();
  await drawing(page).press('1');
  expect(await picture()).not.toBe(withLogic);
  await drawing(page).press('1');
  expect(await picture()).toBe(withLogic);

  const project = await stored(app);
  const [cpu, dsp] = [placed(project, 'cpu/ram0'), placed(project, 'dsp/ram0')];
  await click(app, [cpu.x + 12, cpu.y + 12]);
  await expect(page.getByText(/pulled by cpu \(\d+ nets\)/)).toBeVisible();
  await shoot(page, 'logic');
  await button(page, 'Layers').click();
  await page.getByRole('menuitemcheckbox', { name: 'Congestion' }).click();
  await expect(page.getByRole('region', { name: 'Legend' })).toContainText('Wire demand');
  await spots(app);
  await shoot(page, 'congestion');

  await type(page, 'X', `${dsp.x + 3}`);
  await type(page, 'Y', `${dsp.y + 3}`);
  await expect(figure(page, 'Wirelength with cells')).not.toHaveText(wirelength);
  await expect(figures(page)).toContainText('Invalid');
  await pack(page, () => button(page, 'Legalize').click());
  await expect(figures(page)).toContainText('Valid');
  await openTab(page, 'Runs');
  await button(page, 'Compare').click();
  await expect(page.getByRole('table', { name: 'Figures of both runs' })).toContainText(
    'Wirelength with cells',
  );
  await expect(page.getByRole('img', { name: /^Wirelength over time/ })).toBeVisible();
  await shoot(page, 'compared');
});
