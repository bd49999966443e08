import { withChipDefaults, type Completed } from '../model/chip/defaults.ts';
import { resizeDie } from '../model/chip/resize-die.ts';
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

/** On a new die the tracks, the core and the pins at the edge follow the edge, unless the pads were scaled. */
function followingDie({ goal: before }: Job, job: Job, flags: Flags): Job {
  if (!replacesGoal(flags) || before.kind !== 'outline' || job.goal.kind !== 'outline') return job;
  const resized = resizeDie({ ...job, goal: before }, job.goal);
  return flags.scalePads ? { ...resized, pads: job.pads } : resized;
}

/** `job` is `input` with the flags applied. Adds the defaults of a design that was just imported. A job file has its own, and only follows a new goal. */
export function completeChip(input: Job, job: Job, flags: Flags, isImported: boolean): Completed {
  if (!job.chip?.standardCells || (!isImported && !replacesGoal(flags))) return { job, notes: [] };
  const { method = 'auto', halo } = flags;
  const addsGaps = isImported && !flags.noDefaultGaps;
  const isAuto = method === 'auto';
  const resized = followingDie(input, job, flags);
  const own = isAuto || !isImported ? { job: resized, notes: [] } : shapesAlone(resized, method);
  const completed = withChipDefaults(own.job, {
    findsDie: !replacesGoal(flags),
    addsChannels: addsGaps && halo === undefined,
    addsPinClearance: addsGaps && isAuto,
  });
  return { job: completed.job, notes: [...own.notes, ...completed.notes] };
}
