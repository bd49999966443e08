import { quantityOf, type Job } from '../../engine/model/job.ts';
import type { Layout } from '../../engine/model/layout.ts';

/** How many more copies the job has than its layout accounts for, and how many fewer. */
export function countChanges(job: Job, layout: Layout): { added: number; removed: number } {
  const owed = new Map(job.parts.map((part) => [part.name, quantityOf(part)]));
  const settle = (part: string, count: number): unknown => owed.set(part, (owed.get(part) ?? 0) - count);
  for (const { placements } of [...layout.sheets, ...(layout.bars ?? [])])
    for (const { part } of placements) settle(part, 1);
  for (const { part, quantity } of layout.unplaced) settle(part, quantity);
  let [added, removed] = [0, 0];
  for (const count of owed.values())
    [added, removed] = [added + Math.max(0, count), removed + Math.max(0, -count)];
  return { added, removed };
}
