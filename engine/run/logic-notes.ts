import { DEFAULT_DENSITY } from '../model/constraints/logic.ts';
import type { Job } from '../model/job.ts';
import type { Layout } from '../model/layout.ts';

function logicNote({ density = DEFAULT_DENSITY }: Job, { logic, unplaced }: Layout): string | undefined {
  if (unplaced.length > 0)
    return 'Not all macros fit, so the standard cells and their wires were not considered.';
  if (!logic)
    return 'The run ended before the standard cells were placed, so this layout ignores their wires. Give it more time.';
  const needed = `The standard cells need ${Math.ceil(100 * logic.utilization)}% of the area that the macros leave`;
  if (logic.utilization > 1) return `${needed}, so they cannot fit.`;
  return logic.utilization > density ? `${needed}, which is above the density of ${density}.` : undefined;
}

/** Adds what the user must know about the cells of a run's last layout. */
export function withLogicNotes<L extends Layout>(job: Job, layout: L): L {
  const note = job.logic?.cells ? logicNote(job, layout) : undefined;
  return note && !layout.notes?.includes(note)
    ? { ...layout, notes: [...(layout.notes ?? []), note] }
    : layout;
}
