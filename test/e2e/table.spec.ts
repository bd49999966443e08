import { at } from '../renderer/canvas/support.ts';
import { expectAccessible, openProject } from './drawing-support.ts';
import { expect, test } from './support/test.ts';

const PARTS = [
  { name: 'side', width: 720, height: 560, quantity: 2 },
  { name: 'top', width: 80, height: 500 },
  { name: 'back', width: 300, height: 200 },
];

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Goes through the real clipboard, as text copied in another program would. */
async function paste(page, text) {
  await page.evaluate((copied) => {
    const fill = (event) => {
      event.clipboardData.setData('text/plain', copied);
      event.preventDefault();
      event.stopPropagation();
    };
    addEventListener('copy', fill, { capture: true, once: true });
  }, text);
  await press(page, 'ControlOrMeta+c', 'ControlOrMeta+v');
}

test('a parts list is typed row by row, in any unit, without the mouse', async ({ app, page }) => {
  const { parts } = await openProject(app, 'cutting', {});
  await page.getByRole('button', { name: 'Add part' }).click();
  for (const row of [
    ['Côté', '72 cm', '23 1/2"', '2'],
    ['Shelf', '564', '300,5'],
  ]) {
    for (const [position, text] of row.entries()) {
      await page.keyboard.type(text);
      await press(page, position < row.length - 1 ? 'Tab' : 'Enter');
    }
  }
  await parts().toEqual([
    { name: 'Côté', width: 720, height: 596.9, quantity: 2 },
    { name: 'Shelf', width: 564, height: 300.5 },
  ]);
  await press(page, 'ArrowUp', 'End', 'ArrowLeft', 'Space');
  await parts().toMatchObject([{}, { length: 564 }]);
  await press(page, 'End', 'Tab');
  await expect(page.getByRole('grid')).not.toBeFocused();
});

test('text that cannot be read stays in its cell and holds Pack back until it is put right', async ({
  app,
  page,
}) => {
  const { cell, parts } = await openProject(app, 'general', { parts: PARTS });
  const pack = page.getByRole('button', { name: /^Pack/ });
  await cell('720').click();
  await page.keyboard.type('72o\n');
  await expect(cell('72o')).toHaveAttribute('aria-invalid', 'true');
  await expect(pack).toBeDisabled();
  await page.getByRole('button', { name: '1 cell to fix' }).click();
  await expect(cell('72o')).toHaveAccessibleDescription(/Width: .*72o/);
  await expectAccessible(page);
  await press(page, 'F2', 'Backspace', '5');
  await expectAccessible(page);
  await cell('back').click();
  await parts().toMatchObject([{ width: 725 }, {}, {}]);
  await expect(pack).toBeEnabled();
});

test('rows pasted from a spreadsheet are one undo step, and cells copy and fill', async ({ app, page }) => {
  const { cell, parts } = await openProject(app, 'cutting', { parts: PARTS });
  await cell('Type or paste to add').click();
  await paste(page, 'Part\tQty\tLength (cm)\tWidth (cm)\r\ndoor\t2\t71,5\t39\r\nplinth\t1\t120\t10\r\n');
  await parts().toEqual([
    ...PARTS,
    { name: 'door', quantity: 2, width: 715, height: 390 },
    { name: 'plinth', quantity: 1, width: 1200, height: 100 },
  ]);
  await press(page, 'ControlOrMeta+z');
  await parts().toEqual(PARTS);
  await cell('720').click();
  await press(page, 'ControlOrMeta+c', 'ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowRight', 'ControlOrMeta+v');
  await parts().toMatchObject([PARTS[0], { width: 720, height: 720 }, { width: 720, height: 720 }]);
});

test('sorted rows are picked, duplicated and deleted, and the job keeps its order', async ({ app, page }) => {
  const { grid, row, stored } = await openProject(app, 'general', { parts: PARTS });
  const names = () => stored(({ job }) => job.parts.map(({ name }) => name));
  await grid.getByRole('columnheader', { name: 'Width' }).click();
  await expect(grid.getByRole('row')).toHaveText([/Name/, /top/, /back/, /side/, /Type or paste/]);
  await row('top').getByRole('rowheader').click();
  await row('side')
    .getByRole('rowheader')
    .click({ modifiers: ['ControlOrMeta'] });
  await press(page, 'ControlOrMeta+d');
  await names().toEqual(['side', 'side copy', 'top', 'top copy', 'back']);
  await press(page, 'Delete');
  await names().toEqual(['side', 'top', 'back']);
});

test('a renamed part keeps its place in the layout', async ({ app, page }) => {
  const { cell, placement } = await openProject(app, 'general', { parts: [PARTS[1]] }, [at('top', 0, 0)]);
  await cell('top').click();
  await page.keyboard.type('lid\n');
  await placement(0).toEqual(at('lid', 0, 0));
});

test('of ten thousand rows only those in sight are on the page, and the last can be edited', async ({
  app,
  page,
}) => {
  const many = Array.from({ length: 10_000 }, (_, index) => ({ name: `p${index}`, width: 5, height: 7 }));
  const { grid, cell, stored } = await openProject(app, 'general', { parts: many });
  await cell('p0').click();
  await press(page, 'ControlOrMeta+ArrowDown', 'ArrowRight', '9', 'Enter');
  await expect(cell('p9999')).toBeInViewport();
  expect(await grid.getByRole('row').count()).toBeLessThan(50);
  await stored(({ job }) => job.parts[9999]).toEqual({ name: 'p9999', width: 9, height: 7 });
});
