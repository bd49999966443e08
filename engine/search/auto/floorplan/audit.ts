import { keepsPairs } from '../../../problem/arranged.ts';
import type { PlacedItem } from '../../../problem/problem.ts';
import { heightAtWidth } from '../../../problem/soft-poses.ts';
import type { Floor } from './floor.ts';
import { placementCost } from './rank.ts';

/** By the number that the kernel gives them. */
const KERNEL_FAULTS = ['', 'a block has left its limits', 'terminals are stale', 'the index misses a body'];
/** The kernel measures wires in singles. */
const COST_TOLERANCE = 1e-3;

/** Compares the annealer's incremental state with a rebuild. `loaded` is where the blocks lay when it was loaded. */
export function auditFloor(floor: Floor, loaded: readonly PlacedItem[]): void {
  const { problem, kernel, placed, nets, die } = floor;
  const hasWrongSize = ({ item, pose, size }: PlacedItem): boolean => {
    const { soft, width, height } = problem.items[item].poses[pose];
    const isOwn = size?.width === width && size.height === height;
    return Boolean(soft && size && !isOwn && heightAtWidth(soft, size.width) !== size.height);
  };
  const [before, after] = [loaded, placed].map((blocks) => placementCost(problem, blocks) / nets.unitWeight);
  const drift = Math.abs(after - before - kernel.costChange());
  // A net within one soft block changes with its shape, and the kernel leaves it out.
  const isCostKept = problem.items.every(({ poses: [{ soft, pins }] }) => !soft || pins.length < 2);
  const fault =
    KERNEL_FAULTS[kernel.audit()] ||
    (!keepsPairs(problem, placed) && 'a pair is out of true') ||
    (placed.some(hasWrongSize) && 'a soft block has a wrong size') ||
    (isCostKept &&
      drift > COST_TOLERANCE * (before + after + floor.pull * (die.width + die.height)) &&
      `the cost went from ${before} to ${after}, but its moves add up to ${kernel.costChange()}`);
  if (fault) throw new Error(`the annealer's state is wrong: ${fault}`);
}
