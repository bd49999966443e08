import type { Box } from '../../model/box.ts';
import { stockNamed } from '../../model/cutting/stock.ts';
import type { Job } from '../../model/job.ts';
import type { Sheet } from '../../model/layout.ts';
import { toTicks } from '../../model/length.ts';
import { boxOf, widened } from './boxes.ts';
import { insideOf, uncovered } from './regions.ts';

/** What is left inside the stock's own trim, or else the job's margin. */
export function trimmedBox(
  job: Job,
  { stock, width, height }: Pick<Sheet, 'stock' | 'width' | 'height'>,
): Box {
  const trim = stockNamed(job, stock)?.trim;
  const inwards = [0, 1, 2, 3].map((side) => -toTicks(trim ? trim[side] : job.margin));
  return widened(boxOf([0, 0, width, height]), inwards);
}

/** The blockages, and what a polygon cuts off its outline, with the margin round it. */
export function forbiddenBoxes({ goal, blockages = [], margin }: Job): Box[] {
  const cutOff =
    goal.kind === 'outline' && goal.polygon
      ? uncovered(boxOf([0, 0, goal.width, goal.height]), insideOf(goal.polygon))
      : [];
  const reach = Array<number>(4).fill(toTicks(margin));
  return [...blockages.map(boxOf), ...cutOff.map((box) => widened(box, reach))];
}
