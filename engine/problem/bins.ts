import { boxesOverlap, type Box } from '../model/box.ts';
import { usableBox } from '../model/container.ts';
import { usableBar } from '../model/cutting/bars.ts';
import { boardsClash } from '../model/cutting/board-match.ts';
import type { Board } from '../model/cutting/groups.ts';
import { isBar, materialKey, stockSize, trimOf } from '../model/cutting/stock.ts';
import { stockCost, type Job, type Stock } from '../model/job.ts';
import { ceilTo, toTicks } from '../model/length.ts';
import type { Size } from '../model/orientation.ts';
import { rectangleInTicks } from '../model/shape.ts';
import type { Lattice } from './lattice.ts';
import type { Bin } from './problem.ts';

/** Whether a part may be cut from a stock. What either leaves unsaid does not matter. */
export function suits(part: Board, stock: Board): boolean {
  return !(part.linear ?? part.length) === !(stock.linear ?? stock.length) && !boardsClash(part, stock);
}

/** Where a claim may first lie on a stock, in ticks. `hang` is the rounding that may hang over its edges. */
function originOf(job: Job, stock: Stock, hang: readonly number[]): [number, number] {
  const trim = trimOf(job, stock);
  const [x, y] = [0, 1].map((side) => ceilTo(toTicks(trim[side]) - hang[side], toTicks(job.grid)));
  return [x, isBar(stock) ? 0 : y];
}

/** The distances, in ticks, from a stock's origin to where a part can rest against a defect. */
export function defectReaches(job: Job, stock: Stock, hang: readonly number[]): number[] {
  const [x, y] = originOf(job, stock, hang);
  return (stock.defects ?? [])
    .map(rectangleInTicks)
    .flatMap(({ right, top }) => [right - x, top - y])
    .map((reach) => Math.max(0, ceilTo(reach, toTicks(job.grid))));
}

export function binOf(job: Job, stock: Stock, { step, hang }: Lattice): Bin {
  const kerf = toTicks(job.spacing);
  const [x, y] = originOf(job, stock, hang);
  const usable = isBar(stock)
    ? usableBar(job, { stock: stock.name, length: stock.length })
    : usableBox(job, { stock: stock.name, ...stockSize(stock) });
  const steps = (ticks: number): number => Math.max(0, Math.floor(ticks / step));
  return {
    width: steps(usable.right + kerf + hang[2] - x),
    height: isBar(stock) ? 1 : steps(usable.top + kerf + hang[3] - y),
    count: stock.quantity ?? Infinity,
    cost: stockCost(stock),
    material: materialKey(stock.material) || undefined,
    thickness: stock.thickness,
    linear: isBar(stock),
    offcut: stock.offcut ?? false,
    usable,
    origin: [x, y],
    defects: (stock.defects ?? []).map(rectangleInTicks).map(({ left, bottom, right, top }) => ({
      left: Math.floor((left + kerf - x) / step),
      bottom: Math.floor((bottom + kerf - y) / step),
      right: Math.ceil((right - x) / step),
      top: Math.ceil((top - y) / step),
    })),
  };
}

/** The lowest corner at which a size lies within a room and clear of the defects. */
export function clearSpot(
  room: Box,
  defects: readonly Box[],
  { width, height }: Size,
): [number, number] | undefined {
  for (let bottom = room.bottom; bottom + height <= room.top;) {
    let nextBottom = Infinity;
    for (let left = room.left; left + width <= room.right;) {
      const box = { left, bottom, right: left + width, top: bottom + height };
      const hit = defects.find((defect) => boxesOverlap(box, defect));
      if (!hit) return [left, bottom];
      left = hit.right;
      nextBottom = Math.min(nextBottom, hit.top);
    }
    bottom = nextBottom;
  }
  return undefined;
}

/** Whether a size fits an empty bin. */
export function holds({ width, height, defects }: Size & Partial<Pick<Bin, 'defects'>>, size: Size): boolean {
  if (size.width > width || size.height > height) return false;
  return (
    !defects?.length ||
    clearSpot({ left: 0, bottom: 0, right: width, top: height }, defects, size) !== undefined
  );
}
