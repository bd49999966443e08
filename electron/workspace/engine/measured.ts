import { isDeepStrictEqual } from 'node:util';
import { verify } from '../../../engine/check/verify.ts';
import { LACKS_DEFAULT_GAPS } from '../../../engine/model/chip/warnings.ts';
import type { Job } from '../../../engine/model/job.ts';
import type { Figures, Layout } from '../../../engine/model/layout.ts';
import type { RunSummary } from '../../api/project.ts';

/** A design's own placement is the one run that may have faults. */
export function measureImported(
  job: Job,
  layout: Layout,
): Pick<RunSummary, 'figures' | 'faults' | 'lacksDefaultGaps'> {
  const { figures, faults } = verify(job, layout);
  const lacksDefaultGaps = layout.notes?.includes(LACKS_DEFAULT_GAPS);
  return { figures, faults: faults.length || undefined, lacksDefaultGaps };
}

/** What a run proved, such as its bound, is kept only while all that can be measured agrees with it. */
export function withMeasured(layout: Layout, measured: Figures): Layout & { figures: Figures } {
  const merged = { ...layout.figures, ...measured };
  return { ...layout, figures: isDeepStrictEqual(layout.figures, merged) ? merged : measured };
}
