import { usableBox } from '../model/container.ts';
import type { Board } from '../model/cutting/groups.ts';
import { sawOf } from '../model/cutting/job-saw.ts';
import { stockSize } from '../model/cutting/stock.ts';
import { stockCost, type Job } from '../model/job.ts';
import type { Size } from '../model/orientation.ts';
import type { Lattice } from './lattice.ts';
import type { Target } from './problem.ts';

/** Whether a part may be cut from a stock. What either leaves unsaid does not matter. */
export function suits(part: Board, stock: Board): boolean {
  const agree = (key: keyof Board): boolean => !part[key] || !stock[key] || part[key] === stock[key];
  return agree('material') && agree('thickness');
}

export function targetOf(job: Job, lattice: Lattice): Target {
  const { goal } = job;
  const roomIn = ({ width, height }: Size): Size => ({
    width: lattice.room('width', width),
    height: lattice.room('height', height),
  });
  switch (goal.kind) {
    case 'area':
      return { kind: 'area', maxAspect: goal.maxAspect ?? Infinity };
    case 'strip':
      return { kind: 'strip', width: lattice.room('width', goal.width) };
    case 'outline':
      return { kind: 'outline', ...roomIn(goal) };
    case 'sheets':
      return {
        kind: 'sheets',
        bins: goal.stock.map((stock) => ({
          ...roomIn(stockSize(stock)),
          count: stock.quantity ?? Infinity,
          cost: stockCost(stock),
          material: stock.material || undefined,
          thickness: stock.thickness,
          offcut: stock.offcut ?? false,
          usable: usableBox(job, stockSize(stock)),
        })),
        saw: sawOf(job),
        step: lattice.step,
      };
  }
}

export function fitsTarget(target: Target, part: Board, { width, height }: Size): boolean {
  const fitsIn = (room: Size): boolean => width <= room.width && height <= room.height;
  if (target.kind === 'sheets')
    return target.bins.some((bin) => bin.count > 0 && suits(part, bin) && fitsIn(bin));
  if (target.kind === 'outline') return fitsIn(target);
  return target.kind === 'area' || width <= target.width;
}
