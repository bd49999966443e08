import { outlineFromWhitespace } from '../../engine/model/chip/outline.ts';
import type { Goal, Job } from '../../engine/model/job.ts';
import { commonSheet } from '../../engine/model/workshop/workshop.ts';

export const DEFAULT_WHITESPACE = 15;
/** Without a limit, the smallest die is often a needle. */
const DIE_ASPECT = 2;

/** A goal of this kind with sizes that suit the job, as a start for the user's own. */
export function suggestedGoal(job: Job, kind: Goal['kind'], isChip: boolean = false): Goal {
  if (kind === 'area') return isChip ? { kind, maxAspect: DIE_ASPECT } : { kind };
  if (kind === 'sheets') return { kind, stock: [{ name: 'Sheet', ...commonSheet(job.unit) }] };
  const size =
    job.parts.length > 0 ? outlineFromWhitespace(job, DEFAULT_WHITESPACE) : { width: 100, height: 100 };
  return kind === 'strip' ? { kind, width: size.width } : { kind, ...size };
}
