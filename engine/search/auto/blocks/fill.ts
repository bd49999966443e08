import { boxAt, boxContains, boxesOverlap, type Box } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';
import type { PlacedItem } from '../../../problem/problem.ts';
import type { SolveContext } from '../../search.ts';
import { Beam } from './beam.ts';
import { AGEING, MAX_BREADTH, MAX_KINDS, MIN_KINDS, type Parameters } from './parameters.ts';
import type { View } from './view.ts';

export interface FillOrder {
  readonly container: Size;
  readonly obstacles: readonly Box[];
  /** By item, the copies to place. */
  readonly counts: readonly number[];
  /** In the view, nothing goes below this. */
  readonly floor: number;
  readonly parameters: Parameters;
  /** Roughly the number of moves to weigh. */
  readonly work: number;
}

export type FillContext = Pick<SolveContext, 'random' | 'stopped'>;

/** A mix of sizes all along, in which the larger items still tend to come early. */
function queueOf(view: View, counts: readonly number[], { random }: FillContext): number[] {
  const queue = [...counts.keys()].filter((item) => counts[item] > 0);
  queue.sort((a, b) => view.items[b].footprint - view.items[a].footprint);
  return queue
    .map((item, rank) => ({ item, turn: random.fraction() * (0.3 + rank / queue.length) }))
    .sort((a, b) => b.turn - a.turn)
    .map(({ item }) => item);
}

function obstaclesInView(view: View, { container, obstacles, floor }: FillOrder): Box[] {
  const { width, height } = view.size(container);
  const open = boxAt(0, floor, width, height - floor);
  return obstacles
    .map((box) => view.box(box, container))
    .filter((box) => boxesOverlap(box, open))
    .map((box) =>
      boxContains(open, box)
        ? box
        : {
            ...box,
            left: Math.max(0, box.left),
            right: Math.min(width, box.right),
            top: Math.min(height, box.top),
          },
    )
    .sort((a, b) => a.bottom - b.bottom);
}

/** How many kinds to choose among and how many frontiers to keep, if placing everything may take `work`. */
function scopeOf(
  { items }: View,
  queue: readonly number[],
  counts: readonly number[],
  width: number,
  work: number,
): { hand: number; breadth: number } {
  const sumOf = (value: (item: number) => number): number =>
    queue.reduce((sum, item) => sum + value(item), 0);
  const copies = sumOf((item) => counts[item]);
  const meanSide = Math.sqrt(sumOf((item) => counts[item] * items[item].footprint) / copies);
  const perPose = (item: number): number => Math.max(3, items[item].poses[0].boxes.length) / 6;
  const perKind = sumOf((item) => items[item].poses.length * perPose(item)) / queue.length;
  const perSkyline = 30 + (3 * width) / meanSide;
  const perLevel = work / copies;
  // Choice is worth more than breadth, and is nearly free while it costs less than the skyline does.
  const hand = Math.min(
    queue.length,
    MAX_KINDS,
    Math.max(MIN_KINDS, Math.max(perLevel / 2, perSkyline) / perKind),
  );
  const breadth = Math.round(perLevel / (perSkyline + hand * perKind));
  return { hand: Math.ceil(hand), breadth: Math.max(1, Math.min(MAX_BREADTH, breadth)) };
}

/**
 * Places as much area as it can. A beam chooses among a few hundred kinds at most; where there are more, it goes
 * in stages, each of which starts from the best frontier of the last with its hand of kinds topped up.
 */
export function fill(view: View, order: FillOrder, context: FillContext): PlacedItem[] {
  const { container, parameters, work } = order;
  const { items } = view;
  const size = view.size(container);
  const { counts } = order;
  const queue = queueOf(view, counts, context);
  if (queue.length === 0) return [];
  let waiting = counts.reduce((sum, count) => sum + count, 0);
  const footprint = queue.reduce((sum, item) => sum + counts[item] * items[item].footprint, 0);
  const containerArea = size.width * (size.height - order.floor);
  // Where not everything fits, the spacing around a part is waste that a better choice could save.
  const spacingCost = footprint > containerArea ? 1 : 0;

  const { hand, breadth } = scopeOf(
    view,
    queue,
    counts,
    size.width,
    work * Math.max(1, footprint / containerArea),
  );
  const { random, stopped } = context;
  const { weights, narrowest, boosts } = parameters;
  const beam = new Beam({ weights, breadth, kinds: hand, poses: view.mostPoses, finds: 1 });
  beam.open({ ...size, floor: order.floor, obstacles: obstaclesInView(view, order), narrowest });
  const levelsFor = (copies: number): number => (queue.length > 0 ? Math.ceil(copies / 3) : copies);
  for (;;) {
    for (let item; beam.kinds < hand && (item = queue.pop()) !== undefined;) {
      const { area, footprint } = items[item];
      const count = counts[item];
      const profiles = view.profiles(item).filter(({ width }) => width <= size.width);
      const valueCorrection = boosts[item] * footprint - spacingCost * (footprint - area);
      if (profiles.length > 0)
        beam.add({ item, count, worth: area, footprint, valueCorrection, stamp: random.bits(), profiles });
      waiting -= count;
    }
    if (beam.kinds === 0 || !beam.run(levelsFor, waiting, stopped)) break;
    // What was passed over gets dearer, or the awkward parts would all be left to the end.
    beam.narrowToBest(weights.lag * AGEING);
  }
  const [fullest = []] = beam.finds();
  return fullest.map((part) => view.restore(part, container));
}
