import { InputError } from '../model/input-error.ts';
import { grainGroupsOf } from '../model/constraints/stock.ts';
import type { Job } from '../model/job.ts';
import type { Figures, Layout } from '../model/layout.ts';
import { arrangementFaults } from './arrangement-faults.ts';
import { containerFaults, tallyFaults } from './container-faults.ts';
import { fault, type Fault, type Faults } from './fault.ts';
import { figuresOf } from './figures.ts';
import { cutFaults, stageFaults } from './guillotine-faults.ts';
import { pinClearanceFaults } from './pin-access.ts';
import { placedParts, shapedParts, type ShapedPart } from './placed-parts.ts';
import { overlapFaults, positionFaults } from './placement-faults.ts';
import { barFaults, sheetFaults } from './stock-faults.ts';

/** A heap of n parts has n² overlaps; nobody reads that many. */
const MAX_FAULTS = 1000;

export interface Verdict {
  readonly valid: boolean;
  readonly faults: readonly Fault[];
  readonly figures: Figures;
}

function* allFaults(job: Job, layout: Layout, parts: ReadonlyMap<string, ShapedPart>): Faults {
  if (layout.unit !== job.unit)
    yield fault('container', `the layout's unit is "${layout.unit}", the job's "${job.unit}"`);
  yield* tallyFaults(job, layout);
  const grainGroups = grainGroupsOf(job);
  for (const [index, sheet] of layout.sheets.entries()) {
    const placed = placedParts(parts, sheet);
    const checks = [
      containerFaults(job, sheet, placed),
      positionFaults(job, sheet, placed),
      overlapFaults(job, placed),
      arrangementFaults(job, placed),
      pinClearanceFaults(job, placed),
    ];
    if (job.goal.kind === 'sheets') checks.push(sheetFaults(job, sheet, placed, grainGroups));
    if (job.guillotine) checks.push(stageFaults(job, placed));
    if (job.guillotine && job.goal.kind === 'sheets') checks.push(cutFaults(job, sheet, placed));
    for (const check of checks) for (const found of check) yield { ...found, sheet: index };
  }
  for (const [index, bar] of layout.bars?.entries() ?? [])
    for (const found of barFaults(job, bar, parts)) yield { ...found, bar: index };
}

/** Judges a layout against its job, in exact arithmetic and with a geometry of its own. */
export function verify(job: Job, layout: Layout): Verdict {
  const parts = shapedParts(job);
  const faults: Fault[] = [];
  for (const found of allFaults(job, layout, parts)) if (faults.push(found) === MAX_FAULTS) break;
  return { valid: faults.length === 0, faults, figures: figuresOf(job, layout, parts) };
}

export function describeFault({ sheet, bar, message }: Fault, layout: Layout): string {
  if (bar !== undefined) return `bar ${bar + 1}: ${message}`;
  return sheet !== undefined && layout.sheets.length > 1 ? `sheet ${sheet + 1}: ${message}` : message;
}

/** For a layout that the user supplied: its figures, or an `InputError` with its first fault. */
export function requireValid(job: Job, layout: Layout): Figures {
  const { valid, faults, figures } = verify(job, layout);
  if (!valid) throw new InputError(`the layout is invalid: ${describeFault(faults[0], layout)}`);
  return figures;
}
