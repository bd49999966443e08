import { toTicks } from '../../../engine/model/length.ts';
import { Scene } from '../../../renderer/canvas/scene.ts';
import { fitView, toCanvas } from '../../../renderer/canvas/viewport.ts';
import { test } from '../support/test.ts';
import { stored } from './steps.ts';

export const drawing = (page) => page.getByRole('application', { name: 'Layout' });
export const shoot = (page, name) => page.screenshot({ path: test.info().outputPath(`${name}.png`) });

/** Fits the view, and gives where each point of the die is on the page. */
export async function spots(app, ...points) {
  const { job, layout } = await stored(app);
  await drawing(app.page).press('0');
  const box = await drawing(app.page).boundingBox();
  const view = fitView(new Scene(job, layout ?? undefined).bounds, box);
  return points.map((point) => toCanvas(view, point.map(toTicks))).map(([x, y]) => [box.x + x, box.y + y]);
}

/** Drags between two points of the die, with a key held if one is given. */
export async function drag(app, from, to, key) {
  const { mouse, keyboard } = app.page;
  const [start, end] = await spots(app, from, to);
  if (key) await keyboard.down(key);
  await mouse.move(...start);
  await mouse.down();
  await mouse.move(...end, { steps: 4 });
  await mouse.up();
  if (key) await keyboard.up(key);
}

export async function click(app, point, options) {
  const [spot] = await spots(app, point);
  await app.page.mouse.click(...spot, options);
}

/** Goes through the open menu and its submenus. */
export async function menu(page, ...items) {
  for (const name of items) await page.getByRole('menuitem', { name, exact: true }).click();
}

export function placed({ layout }, name) {
  return layout.sheets[0].placements.find(({ part }) => part === name);
}
