import { chosenBoards, describeChoice } from '../model/cutting/one-board.ts';
import { InputError } from '../model/input-error.ts';
import type { Job } from '../model/job.ts';
import type { Layout } from '../model/layout.ts';
import { keptAndRest } from '../problem/kept-plan.ts';
import type { PackOptions, PackResult, VerifiedLayout } from './pack.ts';
import { certify } from './publish.ts';

/** Packs only what the plan `start` lacks, and leaves its parts where they lie. */
export async function packBeside(
  job: Job,
  { start, onLayout, ...options }: PackOptions,
  made: Layout['made'],
  pack: (job: Job, options: PackOptions) => Promise<PackResult>,
): Promise<PackResult> {
  const began = performance.now();
  const elapsed = (): number => (performance.now() - began) / 1000;
  if (!start || job.goal.kind !== 'sheets')
    throw new InputError('keeping a plan needs the goal "sheets" and a layout to start from');
  if (start.unit !== job.unit)
    throw new InputError(`the layout's unit is "${start.unit}", the job's "${job.unit}"`);
  const { kept, rest } = keptAndRest(job, start);
  const choices = [...chosenBoards(job, kept).values()].flatMap((board) => describeChoice(job, board) ?? []);
  // What is proven of the rest says nothing of the whole, so the figures are made anew.
  const joined = (added?: Layout): VerifiedLayout => {
    const bars = [...(kept.bars ?? []), ...(added?.bars ?? [])];
    const notes = [...choices.map((choice) => `${choice}.`), ...(added?.notes ?? [])];
    return certify(job, {
      ...kept,
      made,
      ...(notes.length > 0 && { notes }),
      sheets: [...kept.sheets, ...(added?.sheets ?? [])],
      ...(bars.length > 0 && { bars }),
      unplaced: added?.unplaced ?? [],
    });
  };
  if (rest.parts.length === 0) {
    const layout = joined();
    onLayout?.(layout, elapsed());
    return { layout, ending: 'complete', seconds: elapsed(), steps: 0 };
  }
  const result = await pack(rest, {
    ...options,
    keep: false,
    onLayout: onLayout && ((layout): void => onLayout(joined(layout), elapsed())),
  });
  return { ...result, layout: joined(result.layout), seconds: elapsed() };
}
