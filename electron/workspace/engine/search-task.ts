import { requireValid } from '../../../engine/check/verify.ts';
import { InputError } from '../../../engine/model/input-error.ts';
import type { Job } from '../../../engine/model/job.ts';
import type { Layout, Sheet } from '../../../engine/model/layout.ts';
import type { PackSettings } from '../../../engine/model/pack-settings.ts';
import { parseJob } from '../../../engine/model/parse.ts';
import { pack, type VerifiedLayout } from '../../../engine/run/pack.ts';
import { certify } from '../../../engine/run/publish.ts';
import { compactLayout } from '../../../engine/search/toolkit/compact/compact-layout.ts';
import type { RunEnding, RunMode } from '../../api/project.ts';
import { jobBeside } from './kept-sheets.ts';
import type { TaskContext } from './messages.ts';

export interface SearchInput {
  readonly mode: RunMode;
  readonly job: Job;
  readonly settings: PackSettings;
  readonly kept: readonly Sheet[];
  /** The present layout without its kept sheets, unless the mode is `pack`. */
  readonly start?: Layout;
}

export interface SearchResult {
  readonly layout: VerifiedLayout;
  readonly ending: RunEnding;
  readonly seconds: number;
}

export async function search(input: SearchInput, { signal, report }: TaskContext): Promise<SearchResult> {
  const { mode, settings, kept, start } = input;
  const wholeJob = parseJob(input.job);
  const job = jobBeside(wholeJob, kept);
  const whole = (layout: VerifiedLayout): VerifiedLayout =>
    kept.length === 0 ? layout : certify(wholeJob, { ...layout, sheets: [...kept, ...layout.sheets] });
  if (mode !== 'pack' && !start) throw new InputError(`There is no layout to ${mode} yet. Pack first.`);

  if (mode === 'compact' && start) {
    const began = performance.now();
    requireValid(job, start);
    const layout = whole(certify(job, compactLayout(job, start)));
    return { layout, ending: 'complete', seconds: (performance.now() - began) / 1000 };
  }
  const { layout, ending, seconds } = await pack(job, {
    ...settings,
    ...(mode === 'legalize'
      ? { legalize: start, method: 'auto', options: undefined }
      : { start, keep: mode === 'update' }),
    signal,
    onLayout: (better, seconds) => report({ layout: whole(better), seconds }),
    onProgress: ({ fraction, seconds }) => report({ fraction, seconds }),
  });
  return { layout: whole(layout), ending, seconds };
}
