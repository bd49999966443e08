import { boxesOverlap, type Box } from '../box.ts';
import type { Job, Part, Stock } from '../job.ts';
import type { Sheet } from '../layout.ts';
import { fromTicks } from '../length.ts';
import { rectangleInTicks } from '../shape.ts';
import { sawSheet } from './job-saw.ts';
import { stockNamed, type Trim } from './stock.ts';

export { minOffcutOf } from './job-saw.ts';

/** A remnant where it lies on its sheet, in the job's unit. Its grain runs along `width`, like the sheet's. */
export interface Offcut {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** For the stock that it becomes. It lies within the sheet's trim, so all its edges are sawn. */
  readonly trim: Trim;
  /** Those of the sheet that reach into it, from its own corner. */
  readonly defects?: Stock['defects'];
}

function rectangleOf({ left, bottom, right, top }: Box): [number, number, number, number] {
  return [fromTicks(left), fromTicks(bottom), fromTicks(right - left), fromTicks(top - bottom)];
}

/** The remnants worth keeping, largest first: those that `cutSequence` leaves, or that a router can save. */
export function offcutsOf(job: Job, sheet: Sheet, parts?: ReadonlyMap<string, Part>): Offcut[] {
  const flaws = stockNamed(job, sheet.stock)?.defects?.map(rectangleInTicks) ?? [];
  return (sawSheet(job, sheet, parts)?.offcuts ?? []).map((box) => {
    const [x, y, width, height] = rectangleOf(box);
    const defects = flaws
      .filter((flaw) => boxesOverlap(flaw, box))
      .map((flaw) =>
        rectangleOf({
          left: Math.max(flaw.left, box.left) - box.left,
          bottom: Math.max(flaw.bottom, box.bottom) - box.bottom,
          right: Math.min(flaw.right, box.right) - box.left,
          top: Math.min(flaw.top, box.top) - box.bottom,
        }),
      );
    return { x, y, width, height, trim: [0, 0, 0, 0], ...(defects.length > 0 && { defects }) };
  });
}
