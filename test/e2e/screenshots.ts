// Makes the README's pictures from the example projects: node test/e2e/screenshots.ts
import { join } from 'node:path';
import { chromium, expect } from '@playwright/test';
import { buildAppIfStale } from '../../scripts/build.mjs';
import { systemChromium } from '../../scripts/tools.mjs';
import { button, cell, openTab, pack } from './screen/steps.ts';
import { App } from './support/app.ts';

const SCALE = 1.5;
const SCENES = {
  chip: {
    example: 'chip-reverb-processor',
    theme: 'dark',
    arrange: (page) => cell(page, 'hall/bank0').click(),
  },
  cutting: { example: 'cutting-kitchen', theme: 'light', arrange: (page) => openTab(page, 'Totals') },
};

await buildAppIfStale();
const browser = await chromium.launch({
  executablePath: systemChromium(),
  args: [`--force-device-scale-factor=${SCALE}`],
});
const app = new App(
  await browser.newContext({ viewport: { width: 1440, height: 900 }, deviceScaleFactor: SCALE }),
);
try {
  const { page } = await app.start();
  const projects = new Map();
  for (const { id } of await app.call('listExamples'))
    projects.set(id, await app.call('openExample', { id }));
  await app.call('setPreference', { key: 'drawerHeight', value: 240 });
  for (const [name, { example, theme, arrange }] of Object.entries(SCENES)) {
    await app.call('setPreference', { key: 'theme', value: theme });
    await app.call('setPreference', { key: 'lastProject', value: projects.get(example).id });
    await page.reload();
    await pack(page);
    await arrange(page);
    await page.mouse.move(0, 0);
    await expect(button(page, 'Export…')).toBeEnabled();
    await page.screenshot({ path: join(import.meta.dirname, `../../docs/images/${name}.png`) });
  }
} finally {
  await app.close();
  await browser.close();
}
