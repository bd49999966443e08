import type { LogicEstimate } from '../../engine/model/chip/logic-estimate.ts';
import type { Job } from '../../engine/model/job.ts';
import { counted } from '../text/format.ts';
import { moduleName } from './module-colours.ts';

const MAX_NAMED_MODULES = 3;

export type Pull = LogicEstimate['pulls'][number];

export function pullsOn(estimate: LogicEstimate | undefined, names: readonly string[]): Pull[] {
  const wanted = new Set(names);
  return estimate?.pulls.filter(({ part }) => wanted.has(part)) ?? [];
}

/** Such as "pulled by cpu (120 nets), dma (8 nets)". */
export function pullsText(job: Job, pulls: readonly Pull[]): string {
  const byModule = new Map<string, number>();
  for (const [, , nets, module] of pulls.flatMap(({ toward }) => toward)) {
    const name = module < 0 ? 'pads and macros' : moduleName(job, module) || 'the top level';
    byModule.set(name, (byModule.get(name) ?? 0) + nets);
  }
  const strongest = [...byModule].sort((a, b) => b[1] - a[1]).slice(0, MAX_NAMED_MODULES);
  const list = strongest.map(([name, nets]) => `${name} (${counted(Math.round(nets), 'net')})`).join(', ');
  return list && `pulled by ${list}`;
}
