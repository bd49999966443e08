import { shiftBox, type Box } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';
import type { PlacedItem, Problem } from '../../../problem/problem.ts';
import { packBestFit } from './best-fit.ts';
import { packBottomLeft, suitsFreeRectangles } from './bottom-left.ts';
import { Sweep } from './sweep.ts';

/** Items in the order of packing; within a group, by falling priority. */
export type Groups = readonly (readonly number[])[];

/** When to note where one more copy of an item would go: once its group is packed, or once everything is. */
export type Probe = 'midway' | 'final';

export interface Pass {
  readonly placed: PlacedItem[];
  /** By item, the y that the probe found; empty without a probe. */
  readonly levels: number[];
}

/**
 * Packs group after group by best fit (Hu 2016, Algorithm 15 inside the PBF algorithm). A single group makes
 * that the best-fit algorithm, and a group for each item the bottom-left algorithm. Every pose has its own
 * sweep (chapter 7). An item with no position is left out. Returns nothing if stopped.
 */
export function packGroups(
  { items, obstacles }: Pick<Problem, 'items' | 'obstacles'>,
  container: Size,
  groups: Groups,
  stopped: () => boolean,
  probe?: Probe,
): Pass | undefined {
  const isBottomLeft = groups.every(({ length }) => length === 1);
  if (!probe && (isBottomLeft || groups.length === 1) && suitsFreeRectangles({ items, obstacles })) {
    const placed = (isBottomLeft ? packBottomLeft : packBestFit)(items, container, groups.flat(), stopped);
    return placed && { placed, levels: [] };
  }
  const taken: Box[] = [...obstacles];
  const placed: PlacedItem[] = [];
  const levels: number[] = [];
  const left = items.map((item) => item.count);
  const sweeps = new Map<number, Sweep[]>();

  const bestFit = (group: readonly number[]): PlacedItem | undefined => {
    let best: PlacedItem | undefined;
    let [x, y] = [0, Infinity];
    for (const item of group) {
      const poses = left[item] > 0 ? (sweeps.get(item) ?? []) : [];
      for (let pose = 0; pose < poses.length; pose++) {
        const sweep = poses[pose];
        // A sweep only moves on, so one that is already past the best need not catch up yet.
        if (!comesBefore(sweep, x, y)) continue;
        sweep.advance(taken);
        if (!comesBefore(sweep, x, y)) continue;
        ({ x, y } = sweep);
        best = { item, pose, x, y };
      }
    }
    return best;
  };
  const retire = (): void => {
    for (const [item, poses] of sweeps) {
      if (!probe || stopped()) break;
      for (const sweep of poses) sweep.advance(taken);
      levels[item] = Math.min(container.height, Number.MAX_SAFE_INTEGER, ...poses.map(({ y }) => y));
      sweeps.delete(item);
    }
    sweeps.clear();
  };

  for (const group of groups) {
    for (const item of group) {
      sweeps.set(
        item,
        items[item].poses.map((pose) => new Sweep(pose, container)),
      );
    }
    for (let best = bestFit(group); best; best = bestFit(group)) {
      if (stopped()) return undefined;
      placed.push(best);
      for (const box of items[best.item].poses[best.pose].boxes) taken.push(shiftBox(box, best.x, best.y));
      if (--left[best.item] === 0 && !probe) sweeps.delete(best.item);
    }
    if (probe !== 'final') retire();
    if (stopped()) return undefined;
  }
  retire();
  return stopped() ? undefined : { placed, levels };
}

function comesBefore(sweep: Sweep, x: number, y: number): boolean {
  return sweep.y < y || (sweep.y === y && sweep.x < x);
}
