import type { Job } from '../model/job.ts';
import type { Layout } from '../model/layout.ts';
import type { Compiled } from '../problem/compile.ts';
import { layoutRanker } from './layout-rank.ts';
import { compareRanks } from './rank.ts';

/** Chooses between `start` and whatever the search has found. A tie goes to the search. */
export function noWorseThan<L extends Layout>(compiled: Compiled, start: L): (found?: L) => L {
  const rankOf = layoutRanker(compiled.job, compiled);
  const startRank = rankOf(start);
  return (found) => (found && compareRanks(rankOf(found), startRank) <= 0 ? found : start);
}

/** Which of these valid layouts serves the job best. A tie keeps the earlier one. */
export function indexOfBest(job: Job, layouts: readonly Layout[]): number {
  const ranks = layouts.map(layoutRanker(job));
  return ranks.reduce((best, rank, index) => (compareRanks(rank, ranks[best]) < 0 ? index : best), 0);
}
