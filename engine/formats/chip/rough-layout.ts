import { boundsOf } from '../../model/box.ts';
import { partsByName, type Job } from '../../model/job.ts';
import { LAYOUT_FORMAT, type Layout, type Placement } from '../../model/layout.ts';
import { fromTicks } from '../../model/length.ts';
import { placeShape } from '../../model/shape.ts';

/** The positions that a design's files give, as a layout that need not be valid. Nothing if they place no macro. */
export function roughLayout(job: Job, placements: readonly Placement[]): Layout | undefined {
  const parts = partsByName(job);
  const placed = new Set(placements.map(({ part }) => part));
  const movable = job.parts.filter(({ fixed }) => !fixed);
  if (movable.length > 0 ? !movable.some(({ name }) => placed.has(name)) : placed.size === 0)
    return undefined;
  const { right, top } = boundsOf(
    placements.flatMap((placement) => {
      const part = parts.get(placement.part);
      return part ? placeShape(part, placement).claimed : [];
    }),
  );
  const [width, height] =
    job.goal.kind === 'outline'
      ? [job.goal.width, job.goal.height]
      : [right, top].map((side) => fromTicks(Math.max(0, side)));
  return {
    format: LAYOUT_FORMAT,
    unit: job.unit,
    sheets: [{ width, height, placements: [...placements] }],
    unplaced: movable.flatMap(({ name }) =>
      placed.has(name) ? [] : [{ part: name, quantity: 1, reason: 'the file gives it no position' }],
    ),
  };
}
