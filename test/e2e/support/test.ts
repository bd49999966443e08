import { expect, test as base } from '@playwright/test';
import { electronRuntime, hasDisplay } from '../../../engine/cli/electron-runtime.ts';
import { App } from './app.ts';

export { expect };

/**
 * Gives each test the real application, as `app`, and its first `page`. After `app.restart()` use `app.page`.
 * A test fails if the page throws, breaks the content policy or asks anything of the network.
 */
export const test = base.extend({
  // Playwright's own browser would start even for the Electron project, were it a dependency of `app`.
  ownBrowser: [
    async ({ playwright, launchOptions, headless }, use, { project }) => {
      const isWanted = project.name === 'browser';
      const browser = isWanted ? await playwright.chromium.launch({ ...launchOptions, headless }) : undefined;
      await use(browser);
      await browser?.close();
    },
    { scope: 'worker' },
  ],
  app: async ({ ownBrowser, viewport, colorScheme }, use, testInfo) => {
    testInfo.skip(!ownBrowser && !electronRuntime(), "Electron's runtime is not installed");
    testInfo.skip(!ownBrowser && !hasDisplay(), 'There is no display for Electron');
    const context = await ownBrowser?.newContext({ viewport, colorScheme });
    const app = new App(context);
    try {
      await use(await app.start());
      if (testInfo.status === 'failed' || testInfo.status === 'timedOut') {
        await app.page.screenshot({ path: testInfo.outputPath('failure.png') }).catch(() => {});
      }
    } finally {
      await app.close();
      await context?.close();
    }
    expect(app.faults).toEqual([]);
  },
  page: ({ app }, use) => use(app.page),
});
