import { expect, test } from '../support/test.ts';
import { button, dialog } from './steps.ts';
test('shots', async ({ app, page }) => {
  await expect(button(page, 'New project')).toBeVisible();
  await app.dropFiles(
    app.writeFile(
      'order.csv',
      'Archeb;;;;;;\nEnw;Hyd;Lled;Nifer;Edge L1;Zq;Pris\nBase unit;;;2;;;\nside;720;560;2;ABS;ABS;12\nshelf;564;540;3;;ABS;9,5\nknob;;;4;;;\nrail;564;100;2;ABS;;3\n',
    ),
  );
  await expect(dialog(page)).toContainText('Guess');
  await page.waitForTimeout(600);
  await page.screenshot({ path: '/tmp/lists/a.png' });
  await button(dialog(page), 'Cancel').click();
  await app.dropFiles(
    app.writeFile('o2.csv', 'lid,830,410,1,2\nfoot,700,90,2,1\nback,830,690,2,2\nrail,830,60,1,1'),
  );
  await expect(dialog(page)).toContainText('two ways');
  await page.screenshot({ path: '/tmp/lists/b.png' });
});
