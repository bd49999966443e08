import type { Job, Part } from '../job.ts';

/** Nothing for a block. */
export function macroKindOf({ chip }: Job, { macro }: Part): 'pad' | 'ring' | undefined {
  return chip?.macros?.find(({ name }) => name === macro)?.kind;
}

export function isPadCell(job: Job, part: Part): boolean {
  return macroKindOf(job, part) === 'pad';
}
