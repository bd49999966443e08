import type { PlacedItem } from '../../../problem/problem.ts';
import { fill, type FillContext, type FillOrder } from './fill.ts';
import { MAX_TIERS, TIER_SPREAD, WORK_FOR_HOLES } from './parameters.ts';
import type { View } from './view.ts';

function tiersOf({ items }: View, counts: readonly number[], reserve: number): number[][] {
  const order = [...counts.keys()].filter((item) => counts[item] > 0);
  order.sort((a, b) => items[b].footprint - items[a].footprint);
  let ahead = order.reduce((sum, item) => sum + counts[item] * items[item].footprint, 0);
  const reserved = reserve * ahead;
  const tiers: number[][] = [[]];
  for (const item of order) {
    const { footprint } = items[item];
    const last = tiers[tiers.length - 1];
    const isApart =
      tiers.length === 1
        ? reserve > 0 && ahead <= reserved
        : footprint * TIER_SPREAD < items[last[0]].footprint;
    if (isApart && tiers.length < MAX_TIERS) tiers.push([item]);
    else last.push(item);
    ahead -= counts[item] * footprint;
  }
  return tiers;
}

/** Fills the container with the larger parts, then goes over it again with each tier of the reserve, holes first. */
export function fillInTiers(
  view: View,
  order: FillOrder,
  reserve: number,
  context: FillContext,
): PlacedItem[] {
  let { obstacles } = order;
  let added: PlacedItem[] = [];
  return tiersOf(view, order.counts, reserve).flatMap((tier, index) => {
    if (tier.length === 0 || context.stopped()) return [];
    const counts = order.counts.map(() => 0);
    for (const item of tier) counts[item] = order.counts[item];
    obstacles = obstacles.concat(added.flatMap((part) => view.boxesOf(part)));
    const forHoles = index > 0 && {
      work: order.work * WORK_FOR_HOLES,
      parameters: { ...order.parameters, narrowest: false },
    };
    added = fill(view, { ...order, counts, obstacles, ...forHoles }, context);
    return added;
  });
}
