import { shiftBox } from '../../../model/box.ts';
import { containerRank } from '../../../objective/container-rank.ts';
import { edgeRank, type EdgeBlock } from '../../../objective/edges.ts';
import { guideCost } from '../../../objective/guides.ts';
import type { Rank } from '../../../objective/rank.ts';
import { areaAndWireCost, DEFAULT_WIRE_WEIGHT } from '../../../objective/wires.ts';
import { hasGuides } from '../../../problem/arranged.ts';
import type { Packing, PlacedItem, Problem } from '../../../problem/problem.ts';
import { poseOf } from '../../../problem/soft-poses.ts';

function wirelength(problem: Problem, placed: readonly PlacedItem[]): number {
  const byItem = new Map(placed.map((one) => [one.item, { one, pose: poseOf(problem, one) }]));
  let total = 0;
  for (const { weight, pins, anchor } of problem.wires) {
    let { left = Infinity, bottom = Infinity, right = -Infinity, top = -Infinity } = anchor ?? {};
    for (const { item, pin } of pins) {
      const found = byItem.get(item);
      if (!found) continue;
      const x = found.one.x + found.pose.pins[pin][0];
      const y = found.one.y + found.pose.pins[pin][1];
      left = Math.min(left, x);
      right = Math.max(right, x);
      bottom = Math.min(bottom, y);
      top = Math.max(top, y);
    }
    if (left <= right) total += weight * (right - left + top - bottom);
  }
  return total;
}

function blocksOf(problem: Problem, placed: readonly PlacedItem[]): EdgeBlock[] {
  return placed.map((one) => ({
    item: one.item,
    boxes: poseOf(problem, one).boxes.map((box) => shiftBox(box, one.x, one.y)),
  }));
}

/** The wirelength, and the pull of the guides. */
function pulledLength(problem: Problem, placed: readonly PlacedItem[]): number {
  return (
    wirelength(problem, placed) + (hasGuides(problem) ? guideCost(problem, blocksOf(problem, placed)) : 0)
  );
}

/** What the annealer lowers: the wirelength, and the pull of the guides and the edges. */
export function placementCost(problem: Problem, placed: readonly PlacedItem[]): number {
  const { target, keepToEdges } = problem;
  const length = pulledLength(problem, placed);
  return keepToEdges && target.kind === 'outline'
    ? edgeRank(problem, target, blocksOf(problem, placed), length)[1]
    : length;
}

/** Whether it matters where blocks lie, beyond the room that they take. */
export function isPulled(problem: Problem): boolean {
  return problem.wires.length > 0 || problem.keepToEdges || hasGuides(problem);
}

export function wireWeightOf(problem: Problem): number {
  return isPulled(problem) ? (problem.wireWeight ?? DEFAULT_WIRE_WEIGHT) : 0;
}

/** Agrees with `compareLayouts`. */
export function rank(problem: Problem, packing: Packing): Rank {
  if (!isPulled(problem)) return containerRank(problem, packing);
  const { target, frame } = problem;
  const { placed } = packing[0];
  const [leftOut, size] = containerRank(problem, packing);
  const length = pulledLength(problem, placed);
  if (target.kind !== 'outline') {
    const area = target.kind === 'strip' ? size + frame.height : size;
    return [leftOut, areaAndWireCost(area, length, problem.wireWeight), area, length];
  }
  if (!problem.keepToEdges) return [leftOut, length, 0];
  return [leftOut, ...edgeRank(problem, target, blocksOf(problem, placed), length)];
}
