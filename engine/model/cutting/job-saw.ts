import { usableBox } from '../container.ts';
import { partsByName, type Job, type Part } from '../job.ts';
import type { Sheet } from '../layout.ts';
import { convertLength, fromTicks, toTicks } from '../length.ts';
import type { Size } from '../orientation.ts';
import { placeShape } from '../shape.ts';
import { bestSawing, type Saw, type Sawing } from './sawing.ts';

/** The job's own least offcut, or else 300 × 150 mm, 12 × 6 in, or in other units a tenth of the stock's short side. */
export function minOffcutOf({ minOffcut, unit, goal }: Job): Size {
  if (minOffcut) return minOffcut;
  if (unit === 'in') return { width: 12, height: 6 };
  if (unit === 'mm' || unit === 'cm' || unit === 'm') {
    return { width: convertLength(300, 'mm', unit), height: convertLength(150, 'mm', unit) };
  }
  const stock = goal.kind === 'sheets' ? goal.stock : [];
  const shortSide = stock.reduce(
    (most, { length = 0, width = length, height = length }) => Math.max(most, Math.min(width, height)),
    0,
  );
  const side = fromTicks(Math.max(1, toTicks(shortSide / 10)));
  return { width: side, height: side };
}

/** The job's own, or else 300 mm, or as long as the least offcut of a sheet. */
export function minBarOffcutOf(job: Job): number {
  const { minBarOffcut, unit } = job;
  if (minBarOffcut) return minBarOffcut;
  return unit === 'mm' || unit === 'cm' || unit === 'm'
    ? convertLength(300, 'mm', unit)
    : minOffcutOf(job).width;
}

/** In ticks. A bar is only ever cut across. */
export function barSawOf(job: Job): Saw {
  return {
    kerf: toTicks(job.spacing),
    minOffcut: { width: toTicks(minBarOffcutOf(job)), height: 1 },
    guillotine: { maxStages: 1, firstCut: 'x' },
  };
}

/** In ticks. */
export function sawOf(job: Job): Saw {
  const { width, height } = minOffcutOf(job);
  return {
    kerf: toTicks(job.spacing),
    minOffcut: { width: toTicks(width), height: toTicks(height) },
    guillotine: job.guillotine ? { maxStages: job.maxStages ?? Infinity, firstCut: job.firstCut } : undefined,
  };
}

/** In ticks. Pass `parts` when going through many sheets. */
export function sawSheet(
  job: Job,
  sheet: Sheet,
  parts: ReadonlyMap<string, Part> = partsByName(job),
): Sawing | undefined {
  const boxes = sheet.placements.flatMap((placement) => {
    const part = parts.get(placement.part);
    return part ? [placeShape(part, placement).bounds] : [];
  });
  return bestSawing(usableBox(job, sheet), boxes, sawOf(job));
}
