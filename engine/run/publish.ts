import { tidy } from '../check/figures.ts';
import { describeFault, verify } from '../check/verify.ts';
import type { Job } from '../model/job.ts';
import type { Figures, Layout } from '../model/layout.ts';
import { fromTicks } from '../model/length.ts';
import type { Compiled } from '../problem/compile.ts';
import type { Scoreboard } from './scoreboard.ts';

/** The gate that every layout passes on its way out of the engine. It adds the figures. */
export function certify(job: Job, layout: Layout): Layout & { figures: Figures } {
  const { valid, faults, figures } = verify(job, layout);
  if (!valid) throw new Error(`the search made an invalid layout: ${describeFault(faults[0], layout)}`);
  const { format, unit, made, notes, logic, sheets, bars, unplaced } = layout;
  return {
    format,
    unit,
    figures,
    ...(made && { made }),
    ...(notes && { notes }),
    ...(logic && { logic }),
    sheets,
    ...(bars && { bars }),
    unplaced,
  };
}

/** What the run has proven, in the job's own units. */
export function provenFigures(
  { job, problem, lattice }: Compiled,
  board: Scoreboard,
  figures: Figures,
): Partial<Figures> {
  const { goal } = job;
  // A chip without nets has wires all the same, and they were not seen.
  if (!problem.exact || (job.chip && !job.nets?.length)) return { optimal: false };
  const optimal = board.isAtBound;
  if (goal.kind === 'outline' || !(board.bound > 0) || board.best?.rank[0] !== 0) return { optimal };
  if (goal.kind === 'sheets') return { bound: tidy(board.bound), optimal };
  const step = fromTicks(lattice.step);
  const bound =
    goal.kind === 'area' ? board.bound * step * step : (board.bound + problem.frame.height) * step;
  const leastArea = goal.kind === 'area' ? bound : bound * goal.width;
  return {
    bound: tidy(bound),
    fillBound: tidy(Math.min(100, (100 * figures.partArea) / leastArea)),
    optimal,
  };
}
