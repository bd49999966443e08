import type { MethodInfo } from '../../../model/method-info.ts';
import { singleSheet } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import { refuseAllBut } from '../../refusals.ts';
import type { Method } from '../../search.ts';
import { containerOf } from '../open-container.ts';
import { packGroups, type Groups } from './pack-groups.ts';
import { largestFirst, type SizeName } from './sizes.ts';

export const THESIS =
  'Y. Hu, Construction Heuristics for the Rectilinear Block Packing Problem, doctoral dissertation, Nagoya University, 2016';

const BYTES_PER_PAIR = 450;
const MAX_GIGABYTES = 4;

export function refusal(problem: Problem): string | undefined {
  return refuseAllBut(problem, ['area', 'strip', 'outline', 'shapes', 'obstacles']);
}

/** For the methods that keep every shape's sweep at once. Each holds about one row of a square layout. */
export function bestFitRefusal(problem: Problem): string | undefined {
  const { items } = problem;
  const sweptBoxes = items.reduce((sum, { poses }) => sum + poses.length * poses[0].boxes.length, 0);
  const placedBoxes = items.reduce((sum, { count, poses }) => sum + count * poses[0].boxes.length, 0);
  const gigabytes = (sweptBoxes * Math.sqrt(placedBoxes) * BYTES_PER_PAIR) / 2 ** 30;
  const tooMany = `${items.length} distinct shapes, which would take about ${Math.round(gigabytes)} GB a thread`;
  return refusal(problem) ?? (gigabytes > MAX_GIGABYTES ? tooMany : undefined);
}

/** A method that packs once. It runs on a worker, where a pass over many distinct shapes can be cancelled. */
export function singlePass(info: MethodInfo, groupsOf: (order: number[]) => Groups): Method<'pass', void> {
  return {
    info,
    refusal,
    plan() {
      const tasks: 'pass'[] = ['pass'];
      return { next: () => tasks.pop(), learn: () => {} };
    },
    solver: (problem, options) => ({
      solve(_, { stopped, offer }) {
        const groups = groupsOf(largestFirst(problem.items, options.order as SizeName));
        const pass = packGroups(problem, containerOf(problem), groups, stopped);
        if (pass) offer(singleSheet(pass.placed));
      },
    }),
  };
}
