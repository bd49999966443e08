import type { Rotation, Size } from '../../../../model/orientation.ts';
import type { Random } from '../../../toolkit/random.ts';
import { Beam, type Kind } from '../beam.ts';
import { fill, type FillContext } from '../fill.ts';
import { PRICING, plainParameters, type Weights } from '../parameters.ts';
import type { View } from '../view.ts';
import { clusterOf, type Cluster } from './cluster.ts';

/** Asks for clusters whose bounding box is smaller than the worth of their parts. */
export interface Pricing {
  /** By item: the copies on hand, and the area that one is worth. */
  readonly counts: readonly number[];
  readonly worths: readonly number[];
  /** The item that sets the scale. */
  readonly focus: number;
  /** The clusters in use that hold it. */
  readonly inUse: readonly Cluster[];
  readonly limit: Size;
  readonly rotation: Rotation;
  readonly weights: Weights;
  readonly breadth: number;
}

/** The focus, and a sample of the items that are neither far larger nor far smaller. */
function handOf(view: View, { counts, worths, focus }: Pricing, random: Random): Kind[] {
  const { items } = view;
  const scale = items[focus].footprint;
  const others = [...counts.keys()].filter((item) => {
    const ratio = items[item].footprint / scale;
    return counts[item] > 0 && item !== focus && ratio <= PRICING.largest && ratio >= PRICING.smallest;
  });
  random.shuffle(others);
  return [focus, ...others.slice(0, PRICING.kinds)].map((item) => {
    const { footprint } = items[item];
    return {
      item,
      count: Math.min(counts[item], PRICING.copies),
      worth: worths[item],
      footprint,
      valueCorrection: worths[item] - footprint,
      stamp: random.bits(),
      profiles: view.profiles(item),
    };
  });
}

/** The side of a row of the focus and a few others, each by its whole length or that of one of its boxes. */
function rowLength(kinds: readonly Kind[], side: keyof Size, random: Random): number {
  let length = random.pick(kinds[0].profiles)[side];
  for (let others = random.below(PRICING.row + 1); others > 0; others--) {
    const profile = random.pick(random.pick(kinds).profiles);
    const at = 4 * random.below(profile.boxes.length / 4) + (side === 'width' ? 0 : 1);
    length += random.below(2) === 0 ? profile[side] : profile.boxes[at + 2] - profile.boxes[at];
  }
  return length;
}

/** The cluster with small parts in its holes. Beside the parts that make a cluster, the beam would overlook them. */
function withHolesFilled(view: View, cluster: Cluster, pricing: Pricing, context: FillContext): Cluster {
  const { items } = view;
  const { worths, rotation } = pricing;
  const hollow = cluster.placed.reduce(
    (rest, { item }) => rest - items[item].footprint,
    cluster.width * cluster.height,
  );
  const counts = pricing.counts.map((count) => Math.min(count, PRICING.copies));
  for (const { item } of cluster.placed) counts[item]--;
  for (const [item, { footprint }] of items.entries())
    if (footprint > hollow || worths[item] < PRICING.leastWorthInHoles * footprint) counts[item] = 0;
  const obstacles = cluster.placed.flatMap((part) => view.boxesOf(part));
  const parameters = { ...plainParameters(items.length, 0), rotation };
  const added = fill(
    view,
    { container: cluster, obstacles, counts, floor: 0, parameters, work: PRICING.workInHoles },
    context,
  );
  return { ...cluster, placed: cluster.placed.concat(added) };
}

/** Runs the beam in small containers. Every frontier on the way is a cluster, if cut off above its highest part. */
export function findClusters(view: View, pricing: Pricing, context: FillContext): Cluster[] {
  const { random, stopped } = context;
  const { breadth, inUse, weights } = pricing;
  const kinds = handOf(view, pricing, random);
  const beam = new Beam({
    weights,
    breadth,
    kinds: kinds.length,
    poses: view.mostPoses,
    finds: PRICING.perRun,
  });
  for (const kind of kinds) beam.add(kind);
  const limit = view.size(pricing.limit);
  const clusters: Cluster[] = [];
  for (let run = 0; run < PRICING.runs; run++) {
    const known = inUse.length > 0 && random.fraction() < PRICING.knownShare;
    const width = Math.min(
      limit.width,
      known ? view.size(random.pick(inUse)).width : rowLength(kinds, 'width', random),
    );
    const height = Math.min(
      limit.height,
      random.fraction() < PRICING.openShare ? Infinity : rowLength(kinds, 'height', random),
    );
    const narrowest = random.fraction() < PRICING.narrowestShare;
    beam.open({ width, height, floor: 0, obstacles: [], narrowest, leastDensity: 1 - PRICING.maxLoss });
    beam.run((copies) => Math.min(copies, PRICING.parts), 0, stopped);
    const container = view.size({ width, height });
    for (const placed of beam.finds())
      clusters.push(
        clusterOf(
          view.items,
          placed.map((part) => view.restore(part, container)),
        ),
      );
  }
  return clusters.concat(
    inUse.slice(0, PRICING.filled).map((cluster) => withHolesFilled(view, cluster, pricing, context)),
  );
}
