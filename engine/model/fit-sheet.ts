import type { Job } from './job.ts';
import type { Placement, Sheet } from './layout.ts';
import { fromTicks, toTicks } from './length.ts';
import { placeShape, shapesByName, type ShapedPart } from './shape.ts';

/**
 * The smallest sheet that the goal `area`, `strip` or `outline` allows around these placements. A caller that knows
 * the part of each, in the same order, saves looking them up.
 */
export function fitSheet(job: Job, placements: Placement[], owners?: readonly ShapedPart[]): Sheet {
  const { goal } = job;
  if (goal.kind === 'outline') return { width: goal.width, height: goal.height, placements };
  const parts = owners ? undefined : shapesByName(job.parts);
  const margin = toTicks(job.margin);
  let [width, height] = [2 * margin, 2 * margin];
  placements.forEach((placement, index) => {
    const known = owners?.[index] ?? parts?.get(placement.part);
    for (const box of known ? placeShape(known.part, placement, known.shape).claimed : []) {
      width = Math.max(width, box.right + margin);
      height = Math.max(height, box.top + margin);
    }
  });
  if (goal.kind === 'strip') return { width: goal.width, height: fromTicks(height), placements };
  const shortest =
    goal.kind === 'area' && goal.maxAspect ? Math.ceil(Math.max(width, height) / goal.maxAspect) : 0;
  return {
    width: fromTicks(Math.max(width, shortest)),
    height: fromTicks(Math.max(height, shortest)),
    placements,
  };
}
