// Frame times of the canvas with 15,000 blocks, and of the table with 10,000 rows, in Chromium without a GPU.
// "CPU mean" is all the processor time of the page's main thread, so it holds on a busy machine too.
// Usage: node test/bench/canvas.ts
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { fitSheet } from '../../engine/model/fit-sheet.ts';
import { Random } from '../../engine/search/toolkit/random.ts';
import { systemChromium } from '../../scripts/tools.mjs';

const [BLOCKS, ROWS, FRAMES, TARGET_MILLISECONDS] = [15_000, 10_000, 120, 16];
const WIRED_BLOCKS = 1000;
const VIEWPORT = { width: 1600, height: 900 };

/** Distinct L shapes and rectangles in rows: nothing is drawn twice, and all of them are in sight at first. */
function blocks(count, rowLength = 5000) {
  const random = new Random(1);
  const [parts, placements] = [[], []];
  for (let [index, x, y] = [0, 0, 0]; index < count; index++) {
    const [name, width, height] = [`block ${index}`, 20 + random.below(21), 24 + random.below(7)];
    const rects = [
      [0, 0, width, 12],
      [0, 12, 10, height - 12],
    ];
    parts.push(index % 2 ? { name, rects } : { name, width, height });
    placements.push({ part: name, x, y, rotation: index % 4 === 1 ? 180 : 0, mirror: false });
    [x, y] = x + width > rowLength ? [0, y + 30] : [x + width, y];
  }
  const job = { format: 'inlay-job/1', unit: 'mm', goal: { kind: 'area' }, parts };
  return [job, { format: 'inlay-layout/1', unit: 'mm', sheets: [fitSheet(job, placements)], unplaced: [] }];
}

/** Three nets for each block, of two to four ends. */
function wiredBlocks(count) {
  const random = new Random(2);
  const [job, layout] = blocks(count, 1300);
  const pin = () => ({ part: job.parts[random.below(count)].name });
  const nets = Array.from({ length: 3 * count }, () => ({
    pins: Array.from({ length: 2 + random.below(3) }, pin),
  }));
  return [{ ...job, nets }, layout];
}

async function bundle() {
  const lib = {
    entry: join(import.meta.dirname, 'canvas-page.svelte.ts'),
    formats: ['iife'],
    name: 'page',
    cssFileName: 'page',
  };
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [svelte({ configFile: false })],
    build: { write: false, lib },
  });
  return { script: output.find(({ code }) => code).code, styles: output.find(({ source }) => source).source };
}

async function open(component, [job, layout]) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.addStyleTag({ content: styles });
  await page.addScriptTag({ content: script });
  await page.evaluate((text) => window.show(...JSON.parse(text)), JSON.stringify([component, job, layout]));
  await page.waitForTimeout(1500);
  return page;
}

async function time(page, what, type, frames, act) {
  const stop = await page.evaluateHandle((name) => window.timeEvents(name), type);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  for (let frame = 0; frame < frames; frame++) await act(frame);
  const { metrics } = await session.send('Performance.getMetrics');
  const processor = (1000 * metrics.find(({ name }) => name === 'TaskDuration').value) / frames;
  await session.detach();
  const times = (await stop.evaluate((finish) => finish())).sort((a, b) => a - b);
  const [median, slow] = [0.5, 0.95].map((share) => times[Math.floor(share * times.length)]);
  console.log(
    `${what.padEnd(40)}${[median, slow, processor].map((ms) => ms.toFixed(1).padStart(10)).join('')}`,
  );
  return slow;
}

async function timeDrag(page, what, button) {
  const [x, y] = [VIEWPORT.width / 2, VIEWPORT.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down({ button });
  const slow = await time(page, what, 'pointermove', FRAMES, (frame) => {
    const angle = (4 * Math.PI * frame) / FRAMES;
    return page.mouse.move(x + 200 * Math.sin(angle), y + 150 * (1 - Math.cos(angle)));
  });
  await page.keyboard.press('Escape');
  await page.mouse.up({ button });
  return slow;
}

const { script, styles } = await bundle();
const browser = await chromium.launch({ executablePath: systemChromium(), args: ['--disable-gpu'] });
console.log(
  `${`Milliseconds a frame, ${VIEWPORT.width} × ${VIEWPORT.height}`.padEnd(40)}    median       95%  CPU mean`,
);

const canvas = await open('canvas', blocks(BLOCKS));
const pans = [await timeDrag(canvas, `Pan ${BLOCKS} blocks, all in sight`, 'middle')];
await time(canvas, 'Zoom with the wheel', 'wheel', 30, () => canvas.mouse.wheel(0, -36));
await canvas.waitForTimeout(500);
pans.push(await timeDrag(canvas, 'Pan zoomed in, with labels', 'middle'));
await timeDrag(canvas, 'Drag a block, snapping and verifying', 'left');
await canvas.close();

const wired = await open('canvas', wiredBlocks(WIRED_BLOCKS));
await timeDrag(wired, `Drag among ${WIRED_BLOCKS} blocks with nets`, 'left');
await wired.keyboard.press('3');
await timeDrag(wired, 'The same with all wires shown', 'left');
await wired.close();

const table = await open('table', blocks(ROWS));
await table.getByRole('gridcell', { name: 'block 0', exact: true }).click();
await time(table, `Page through ${ROWS} rows`, 'keydown', 40, () => table.keyboard.press('PageDown'));
await browser.close();

const met = Math.max(...pans) < TARGET_MILLISECONDS;
console.log(`Panning ${met ? 'is within' : 'misses'} ${TARGET_MILLISECONDS} ms a frame.`);
process.exitCode = met ? 0 : 1;
