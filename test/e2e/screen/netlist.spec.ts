import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from '../support/test.ts';
import { button, choose, dialog, exportAs, pack, stored, submit, type } from './steps.ts';

const example = (kind) => readFileSync(new URL(`../../../docs/examples/reverb.${kind}`, import.meta.url));

test('a gzipped DEF and its Verilog are dropped, packed and written back', async ({ app, page }) => {
  await expect(button(page, 'New project')).toBeVisible();
  await app.dropFiles([
    app.writeFile('reverb.lef', example('lef')),
    app.writeFile('reverb.def.gz', gzipSync(example('def'))),
    app.writeFile('reverb.v.gz', gzipSync(example('v'))),
  ]);
  const status = dialog(page).getByRole('status');
  await expect(status).toContainText('10 macros');
  await choose(page, 'Logic', 'A soft block for each top-level module');
  await expect(status).toContainText('16 macros');
  await choose(page, 'Logic', 'Cells, placed with the macros');
  await type(page, 'Top module', 'echo');
  await expect(dialog(page).getByRole('alert')).toContainText('there is no module "echo"');
  await type(page, 'Top module', 'reverb');
  await expect(status).toContainText('10 macros');
  await submit(page, 'Import');

  await type(page, 'Time', '1');
  await pack(page);
  expect((await stored(app)).job.logic.cells).toBe(5264);
  expect((await exportAs(app, 'DEF')).text).toMatch(/ROW row0 [^]*- hall\/bank0 RAM_2K \+ PLACED .* \+ HALO/);
  expect((await exportAs(app, 'LibreLane')).text).toMatch(/^hall\/bank0 [\d.]+ [\d.]+ F?[NS]$/m);
});
