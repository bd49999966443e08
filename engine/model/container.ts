import { growBox, type Box } from './box.ts';
import { stockNamed, trimOf } from './cutting/stock.ts';
import type { Job } from './job.ts';
import { toTicks } from './length.ts';
import type { Size } from './orientation.ts';
import { complementOf, polygonBoxes } from './region.ts';
import { cornersInTicks, rectangleInTicks } from './shape.ts';

/** What the margin, or the trim of its stock, leaves of a sheet, in ticks. */
export function usableBox(job: Job, { width, height, stock }: Size & { readonly stock?: string }): Box {
  const [left, bottom, right, top] = trimOf(job, stockNamed(job, stock)).map((side) => toTicks(side));
  return { left, bottom, right: toTicks(width) - right, top: toTicks(height) - top };
}

/** Where no movable part or halo may lie, in ticks: blockages, and the outside of a polygon with its margin. */
export function keepOutBoxes(job: Job): Box[] {
  const { goal } = job;
  const blockages = (job.blockages ?? []).map(rectangleInTicks);
  if (goal.kind !== 'outline' || !goal.polygon) return blockages;
  const margin = toTicks(job.margin);
  const inside = polygonBoxes(cornersInTicks(goal.polygon));
  const outside = complementOf(inside, rectangleInTicks([0, 0, goal.width, goal.height]));
  return blockages.concat(outside.map((box) => growBox(box, [margin, margin, margin, margin])));
}
