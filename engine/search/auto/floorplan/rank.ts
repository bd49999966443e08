import { shiftBox } from '../../../model/box.ts';
import { containerRank } from '../../../objective/container-rank.ts';
import { edgeRank } from '../../../objective/edges.ts';
import type { Rank } from '../../../objective/rank.ts';
import { areaAndWireCost, DEFAULT_WIRE_WEIGHT } from '../../../objective/wires.ts';
import type { Packing, PlacedItem, Problem } from '../../../problem/problem.ts';

function wirelength({ wires, items }: Problem, placed: readonly PlacedItem[]): number {
  const byItem = new Map(placed.map((one) => [one.item, one]));
  let total = 0;
  for (const { weight, pins, anchor } of wires) {
    let { left = Infinity, bottom = Infinity, right = -Infinity, top = -Infinity } = anchor ?? {};
    for (const { item, pin } of pins) {
      const one = byItem.get(item);
      if (!one) continue;
      const [x, y] = items[item].poses[one.pose].pins[pin];
      left = Math.min(left, one.x + x);
      right = Math.max(right, one.x + x);
      bottom = Math.min(bottom, one.y + y);
      top = Math.max(top, one.y + y);
    }
    if (left <= right) total += weight * (right - left + top - bottom);
  }
  return total;
}

export function wireWeightOf(problem: Problem): number {
  return problem.wireWeight ?? DEFAULT_WIRE_WEIGHT;
}

/** Agrees with `compareLayouts`. */
export function rank(problem: Problem, packing: Packing): Rank {
  const { target, frame, items } = problem;
  const { placed } = packing[0];
  const [leftOut, size] = containerRank(problem, packing);
  const length = wirelength(problem, placed);
  if (target.kind !== 'outline') {
    const area = target.kind === 'strip' ? size + frame.height : size;
    return [leftOut, areaAndWireCost(area, length, problem.wireWeight), area, length];
  }
  if (!problem.keepToEdges) return [leftOut, length, 0];
  const blocks = placed.map(({ item, pose, x, y }) => ({
    item,
    boxes: items[item].poses[pose].boxes.map((box) => shiftBox(box, x, y)),
  }));
  return [leftOut, ...edgeRank(problem, target, blocks, length)];
}
