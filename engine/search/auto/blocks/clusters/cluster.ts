import type { Size } from '../../../../model/orientation.ts';
import type { Item, PlacedItem } from '../../../../problem/problem.ts';

/** A few parts that nearly fill their bounding box. */
export interface Cluster extends Size {
  readonly placed: readonly PlacedItem[];
}

export interface ClusterLot {
  readonly cluster: Cluster;
  readonly count: number;
}

/** The parts in their bounding box. */
export function clusterOf(items: readonly Item[], parts: readonly PlacedItem[]): Cluster {
  const left = Math.min(...parts.map(({ x }) => x));
  const bottom = Math.min(...parts.map(({ y }) => y));
  const placed = parts.map(({ item, pose, x, y }) => ({ item, pose, x: x - left, y: y - bottom }));
  return {
    width: Math.max(...placed.map(({ item, pose, x }) => x + items[item].poses[pose].width)),
    height: Math.max(...placed.map(({ item, pose, y }) => y + items[item].poses[pose].height)),
    placed,
  };
}
