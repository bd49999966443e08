import type { PlacedPart } from '../../../engine/check/placed-parts.ts';
import type { Box, Point } from '../../../engine/model/box.ts';
import type { LogicEstimate } from '../../../engine/model/chip/logic-estimate.ts';
import { INK } from '../../../engine/model/drawing/palette.ts';
import type { Job } from '../../../engine/model/job.ts';
import { toTicks } from '../../../engine/model/length.ts';
import type { Size } from '../../../engine/model/orientation.ts';
import { congestionRaster, logicRaster, type Raster } from '../../chip/logic-maps.ts';
import { moduleColours, moduleName, NO_MODULE_COLOUR } from '../../chip/module-colours.ts';
import type { Pull } from '../../chip/pulls.ts';
import type { Pen } from './pen.ts';

const MAX_PULL_WIDTH = 4;
/** More lines than this hide the layout and say no more. */
const MAX_PULLS = 300;

function imageOf({ width, height, bytes }: Raster): HTMLCanvasElement {
  const image = Object.assign(document.createElement('canvas'), { width, height });
  image.getContext('2d')?.putImageData(new ImageData(bytes, width, height), 0, 0);
  return image;
}

function moduleColourer(job: Job): (module: number) => string {
  const colours = moduleColours(job);
  return (module) => colours.get(moduleName(job, module)) ?? NO_MODULE_COLOUR;
}

export function logicImage(job: Job, estimate: LogicEstimate, die: Size): HTMLCanvasElement {
  return imageOf(logicRaster(estimate, die, moduleColourer(job)));
}

export function congestionImage(estimate: LogicEstimate): HTMLCanvasElement {
  return imageOf(congestionRaster(estimate));
}

export function paintMap(pen: Pen, image: HTMLCanvasElement | undefined, die: Box, opacity: number): void {
  if (!image) return;
  const { context } = pen;
  const [x, y] = [pen.x(die.left), pen.y(die.top)];
  context.imageSmoothingEnabled = true;
  context.globalAlpha = opacity;
  context.drawImage(image, x, y, pen.x(die.right) - x, pen.y(die.bottom) - y);
  context.globalAlpha = 1;
}

/** From each macro to where the other ends of its nets lie: the more nets, the thicker. */
export function paintPulls(pen: Pen, job: Job, pulls: readonly Pull[], parts: readonly PlacedPart[]): void {
  if (pulls.length === 0) return;
  const colourOf = moduleColourer(job);
  const places = new Map(parts.map(({ part, bounds }) => [part.name, bounds]));
  const lines = pulls
    .flatMap(({ part, toward }) => toward.map((pull) => ({ box: places.get(part), pull })))
    .sort((a, b) => b.pull[2] - a.pull[2])
    .slice(0, MAX_PULLS);
  for (const { box, pull } of lines.toReversed()) {
    if (!box) continue;
    const [x, y, nets, module] = pull;
    const width = 1 + Math.round((MAX_PULL_WIDTH - 1) * Math.sqrt(nets / (lines[0].pull[2] || 1)));
    const from: Point = [(box.left + box.right) / 2, (box.bottom + box.top) / 2];
    const to: Point = [toTicks(x), toTicks(y)];
    pen.context.globalAlpha = 0.65;
    pen.stroke([[from, to]], pen.theme.text, width);
    pen.context.globalAlpha = 1;
    pen.dot(to, width + 6, INK);
    pen.dot(to, width + 4, colourOf(module));
  }
}
