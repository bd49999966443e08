import { withChipDefaults, type Completed } from '../model/chip/defaults.ts';
import type { Job } from '../model/job.ts';
import { replacesGoal, type ChipFlags } from './chip-flags.ts';
import type { ConstraintFlags } from './constraint-flags.ts';
import type { GoalFlags } from './goal-flags.ts';

type Flags = ChipFlags & GoalFlags & ConstraintFlags & { readonly method?: string };

/** The published methods pack shapes alone, so they get the design without what they would refuse. */
function shapesAlone({ logic, tracks, ...job }: Job, method: string): Completed {
  const note = `The method ${method} takes no notice of standard cells and tracks; the method auto does.`;
  return { job, notes: logic || tracks ? [note] : [] };
}

/** Adds the defaults of a design that was just imported. A job file has its own, and only follows a new goal. */
export function completeChip(job: Job, flags: Flags, isImported: boolean): Completed {
  if (!job.chip?.standardCells || (!isImported && !replacesGoal(flags))) return { job, notes: [] };
  const { method = 'auto', halo } = flags;
  const isAuto = method === 'auto';
  const own = isAuto || !isImported ? { job, notes: [] } : shapesAlone(job, method);
  const completed = withChipDefaults(own.job, {
    findsDie: !replacesGoal(flags),
    addsChannels: isImported && halo === undefined,
    addsPinClearance: isImported && isAuto,
  });
  return { job: completed.job, notes: [...own.notes, ...completed.notes] };
}
