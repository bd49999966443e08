import type { CutStep } from '../../check/cut-steps.ts';
import { HIGH, LOW } from '../../model/cutting/strips.ts';
import type { Job } from '../../model/job.ts';
import { fromTicks, toTicks } from '../../model/length.ts';
import { showLength } from '../../model/shop/shown-length.ts';

/** The distance from the fence to the blade, in ticks. It is zero or less where the blade only shaves an edge. */
export function fenceOf({ axis, piece, halves }: CutStep): number | undefined {
  return piece && halves[0][HIGH[axis]] - piece[LOW[axis]];
}

export function fenceText(step: CutStep, job: Job): string {
  const fence = fenceOf(step);
  if (fence === undefined) return '';
  return fence > 0
    ? showLength(fromTicks(fence), job)
    : `shave ${showLength(fromTicks(fence + toTicks(job.spacing)), job)}`;
}
