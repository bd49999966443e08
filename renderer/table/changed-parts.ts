import type { ArgumentsOf } from '../../electron/api/index.ts';
import type { Job } from '../../engine/model/job.ts';

type Change = Omit<ArgumentsOf<'saveProject'>, 'id'> & { job?: Job };

/** Leaves out the parts at either end that are `stored` already: a cell's edit need not send megabytes. */
export function withoutStoredParts(change: Change, { parts: stored }: Job): Change {
  if (!change.job) return change;
  const { parts } = change.job;
  const shared = Math.min(parts.length, stored.length);
  let [first, last] = [0, 0];
  while (first < shared && parts[first] === stored[first]) first++;
  while (first + last < shared && parts.at(-1 - last) === stored.at(-1 - last)) last++;
  if (first + last === 0) return change;
  return {
    ...change,
    job: { ...change.job, parts: parts.slice(first, parts.length - last) },
    keepsParts: { first, last },
  };
}
