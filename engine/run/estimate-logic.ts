import type { Job } from '../model/job.ts';
import type { Layout } from '../model/layout.ts';
import { compile, type Compiled } from '../problem/compile.ts';
import { nearestPacking } from '../problem/from-layout.ts';
import { estimateOf } from '../problem/to-layout.ts';

/** Returns a function that gives layouts of one job a fresh estimate. Clustering the logic is done once. */
export async function logicEstimator(compiled: Compiled): Promise<<L extends Layout>(layout: L) => L> {
  if (!compiled.problem.logic) return (layout) => ({ ...layout, logic: undefined });
  const { logicPlacer } = await import('../search/auto/macros/index.ts');
  const place = logicPlacer(compiled.problem);
  return (layout) => {
    const placed = nearestPacking(compiled, layout, 0).packing.flatMap((sheet) => sheet.placed);
    const logic = place(placed);
    return { ...layout, logic: logic && estimateOf(compiled, logic) };
  };
}

/**
 * The layout with an estimate of how the job's standard cells would lie in it. It need not be valid, but it has no
 * estimate while a macro is unplaced.
 */
export async function estimateLogic<L extends Layout>(job: Job, layout: L): Promise<L> {
  return job.logic ? (await logicEstimator(compile(job)))(layout) : layout;
}
