import type { LogicEstimate } from '../../../engine/model/chip/logic-estimate.ts';
import { InputError } from '../../../engine/model/input-error.ts';
import type { Job } from '../../../engine/model/job.ts';
import type { Layout } from '../../../engine/model/layout.ts';
import { parseJob } from '../../../engine/model/parse.ts';
import { estimateLogic } from '../../../engine/run/estimate-logic.ts';
import type { RunRecord } from '../store/runs.ts';
import { measureImported } from './measured.ts';

interface Placed {
  readonly job: Job;
  readonly layout: Layout;
}

export async function estimate({ job, layout }: Placed): Promise<LogicEstimate | null> {
  return (await estimateLogic(parseJob(job), layout)).logic ?? null;
}

/** A design's own placement as a run to compare against. Unlike any other run, it may be invalid. */
export async function importedRun({ job, layout: placement }: Placed): Promise<RunRecord> {
  const measured = measureImported(job, placement);
  // A job that is not finished yet has no estimate, but still imports.
  const logic = await estimate({ job, layout: placement }).catch((error: unknown) => {
    if (error instanceof InputError) return null;
    throw error;
  });
  return {
    job,
    layout: { ...placement, figures: measured.figures, ...(logic && { logic }) },
    report: {
      ...{ createdAt: Date.now(), mode: 'import', settings: {}, ending: 'complete', seconds: 0, trace: [] },
      ...measured,
      wirelengthWithCells: logic?.wirelength,
    },
  };
}
