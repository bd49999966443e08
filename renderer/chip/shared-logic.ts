import type { ProjectContent } from '../../electron/api/index.ts';
import type { Job } from '../../engine/model/job.ts';

// A job's logic runs to megabytes. These keep one copy of it for all undo steps, and keep it out of saves.

/** The arguments that save `change` over the `stored` job. */
export function withoutStoredLogic(
  change: Partial<ProjectContent>,
  stored: Job | undefined,
): Partial<ProjectContent> & { keepsLogic?: true } {
  const { job } = change;
  if (!job?.logic || job.logic !== stored?.logic) return change;
  return { ...change, job: { ...job, logic: undefined }, keepsLogic: true };
}

/** A job from the host, sharing the logic of the `present` one if that is equal. */
export function sharingLogic(job: Job, { logic }: Job): Job {
  if (!job.logic || job.logic.netlist !== logic?.netlist) return job;
  const [fresh, known] = [job.logic, logic].map((one) => JSON.stringify({ ...one, netlist: undefined }));
  return fresh === known ? { ...job, logic } : job;
}
