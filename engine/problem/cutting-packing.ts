import { boxAt, boxContains, boxesOverlap } from '../model/box.ts';
import { chosenBoards } from '../model/cutting/one-board.ts';
import { stockOf } from '../model/cutting/stock.ts';
import type { Layout, Placement } from '../model/layout.ts';
import { toTicks } from '../model/length.ts';
import type { Compiled } from './compile.ts';
import type { Member } from './members.ts';
import type { PackedSheet, Packing } from './problem.ts';

/**
 * A valid cutting plan as a packing, with every part slid down to the lattice. Nothing if the problem cannot
 * express it, or if it spreads parts that name no material over several.
 */
export function cuttingPacking(
  { job, problem, members, lattice }: Compiled,
  layout: Layout,
  poseFor: (member: Member, placement: Placement) => number,
): Packing | undefined {
  const { target, items } = problem;
  if (target.kind !== 'sheets' || [...chosenBoards(job, layout).values()].some(({ isSpread }) => isSpread))
    return undefined;
  // A grain group goes by its first part.
  const owners = new Map(
    members.flatMap((group, item) => group.map((member) => [member.part.name, { item, member }])),
  );
  const bars = (layout.bars ?? []).map(({ stock, placements }) => ({
    stock,
    placements: placements.map((one): Placement => ({ ...one, y: 0, rotation: 0, mirror: false })),
  }));
  const packing: PackedSheet[] = [];
  for (const { stock, placements } of [...layout.sheets, ...bars]) {
    const bin = stockOf(job).findIndex(({ name }) => name === stock);
    const { origin, defects, width, height } = target.bins[bin];
    const placed = [];
    for (const placement of placements) {
      const owner = owners.get(placement.part);
      if (!owner) continue;
      const pose = owner.member.strip ? 0 : poseFor(owner.member, placement);
      if (pose < 0) return undefined;
      const { offset } = owner.member.claims[pose];
      const [x, y] = [placement.x, placement.y].map((at, axis) =>
        Math.floor((toTicks(at) - offset[axis] - origin[axis]) / lattice.step),
      );
      const size = items[owner.item].poses[pose];
      const box = boxAt(x, y, size.width, size.height);
      if (
        !boxContains(boxAt(0, 0, width, height), box) ||
        defects.some((defect) => boxesOverlap(box, defect))
      )
        return undefined;
      placed.push({ item: owner.item, pose, x, y });
    }
    packing.push({ bin, placed });
  }
  return packing;
}
