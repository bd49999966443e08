import type { Goal } from '../model/job.ts';
import type { Size } from '../model/orientation.ts';
import type { Lattice } from './lattice.ts';
import type { Target } from './problem.ts';

type Container = Exclude<Target, { kind: 'sheets' }>;

export function targetOf(goal: Exclude<Goal, { kind: 'sheets' }>, lattice: Lattice): Container {
  switch (goal.kind) {
    case 'area':
      return { kind: 'area', maxAspect: goal.maxAspect ?? Infinity };
    case 'strip':
      return { kind: 'strip', width: lattice.room('width', goal.width) };
    case 'outline':
      return {
        kind: 'outline',
        width: lattice.room('width', goal.width),
        height: lattice.room('height', goal.height),
      };
  }
}

export function fitsTarget(target: Container, { width, height }: Size): boolean {
  if (target.kind === 'outline') return width <= target.width && height <= target.height;
  return target.kind === 'area' || width <= target.width;
}
