// Entering a cell among 10,000 rows, in the whole application: from the Enter key until the page is laid out
// again, with the job checked and sent to be saved. "CPU" is the processor time of the page's main thread from
// the key until the edit is saved, painting included, so it holds on a busy machine too.
// Usage: node test/bench/table.ts [ROWS [--packed]]; with --packed a layout is on the canvas, and is verified too.
import { chromium } from '@playwright/test';
import { buildAppIfStale } from '../../scripts/build.mjs';
import { systemChromium } from '../../scripts/tools.mjs';
import { App } from '../e2e/support/app.ts';

const [ROWS, ENTRIES, TARGET_MILLISECONDS] = [Number(process.argv[2] ?? 10_000), 40, 30];
const isPacked = process.argv.includes('--packed');

const plain = (index) => ({ name: `part ${index}`, width: 200 + (index % 500), height: 100 + (index % 317) });
const JOBS = {
  general: { parts: Array.from({ length: ROWS }, (_, index) => plain(index)) },
  cutting: {
    goal: { kind: 'sheets', stock: [{ name: 'Sheet', width: 2800, height: 2070 }] },
    guillotine: true,
    parts: Array.from({ length: ROWS }, (_, index) => ({
      ...plain(index),
      ...{ material: `Board ${index % 5}`, thickness: 18, assembly: `Cabinet ${index % 50}` },
      banding: { top: { name: 'ABS', thickness: 1 } },
    })),
  },
};

/** Runs in the page. A message posted from the key's handler arrives once all that the key set off is done. */
function timeEnter() {
  const [times, { port1, port2 }] = [[], new MessageChannel()];
  port1.onmessage = ({ data: start }) => {
    void document.body.offsetHeight;
    times.push(performance.now() - start);
  };
  addEventListener('keydown', ({ key }) => key === 'Enter' && port2.postMessage(performance.now()), true);
  return times;
}

function percentiles(times) {
  const sorted = times.toSorted((a, b) => a - b);
  return [0.5, 0.95].map((share) => sorted[Math.ceil(share * sorted.length) - 1]);
}

await buildAppIfStale();
const browser = await chromium.launch({ executablePath: systemChromium(), args: ['--disable-gpu'] });
console.log(`${`Milliseconds a cell, ${ROWS} rows`.padEnd(36)}    median       95%   CPU 50%   CPU 95%`);
let slowest = 0;
for (const [kind, job] of Object.entries(JOBS)) {
  const app = await new App(await browser.newContext({ viewport: { width: 1600, height: 900 } })).start();
  const { page } = app;
  page.setDefaultTimeout(120_000);
  const whole = { format: 'inlay-job/1', unit: 'mm', goal: { kind: 'area' }, ...job };
  const { id } = await app.call('createProject', { name: 'Trial', kind, job: whole });
  if (isPacked) await app.call('pack', { projectId: id, time: 1 });
  await app.call('setPreference', { key: 'lastProject', value: id });
  await page.reload();
  await page.getByRole('gridcell', { name: '200', exact: true }).click();
  const timed = await page.evaluateHandle(timeEnter);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const processorTime = async () =>
    1000 *
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const spent = [];
  for (let entry = 0; entry < ENTRIES; entry++) {
    await page.keyboard.type(`${entry + 1}`);
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    const before = await processorTime();
    await page.keyboard.press('Enter');
    await page.evaluate(async () => {
      do await new Promise((resolve) => setTimeout(resolve, 100));
      while (document.querySelector('.saved').textContent.trim() !== 'Saved');
    });
    spent.push((await processorTime()) - before);
  }
  const figures = [...percentiles(await timed.jsonValue()), ...percentiles(spent)];
  console.log(`A ${kind} project`.padEnd(36) + figures.map((ms) => ms.toFixed(1).padStart(10)).join(''));
  slowest = Math.max(slowest, figures[1]);
  await app.close();
}
await browser.close();
console.log(
  `Entering a cell ${slowest < TARGET_MILLISECONDS ? 'is within' : 'misses'} ${TARGET_MILLISECONDS} ms.`,
);
process.exitCode = slowest < TARGET_MILLISECONDS ? 0 : 1;
