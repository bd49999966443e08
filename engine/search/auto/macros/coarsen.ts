import { incidenceOf, type Level, type Nets } from './level.ts';
import { CLUSTERING } from './parameters.ts';

/**
 * Best-choice clustering (Alpert et al. 2005), in one sweep: the clusters with the strongest tie for their size join
 * first. A tie is weaker between clusters that a rough placement left far apart.
 */
function chooseParents(level: Level, goal: number): Int32Array {
  const { areas, nets, places } = level;
  const first = level.terminals.length;
  const incidence = incidenceOf(level);
  const meanArea = areas.reduce((sum, area) => sum + area, 0) / goal;
  const [maxArea, meanSide] = [CLUSTERING.maxAreaOverMean * meanArea, Math.sqrt(meanArea)];
  const remoteness = (a: number, b: number): number => {
    if (!places) return 1;
    const gap = Math.abs(places[2 * a] - places[2 * b]) + Math.abs(places[2 * a + 1] - places[2 * b + 1]);
    return (1 + gap / meanSide) * (1 + gap / meanSide);
  };
  const leaders = new Int32Array(areas.length).map((_, cluster) => cluster);
  const sizes = Float64Array.from(areas);
  const ties = new Float64Array(areas.length);
  const met = new Int32Array(areas.length);
  const degrees = new Float64Array(areas.length);
  for (let net = 0; net < nets.weights.length; net++)
    for (let pin = nets.starts[net]; pin < nets.starts[net + 1]; pin++)
      if (nets.nodes[pin] >= first) degrees[nets.nodes[pin] - first] += nets.weights[net];
  let rating = 0;
  /** Also sets `rating`, which is negative if the cluster has no neighbours at all. */
  const bestPartner = (cluster: number): number => {
    let metCount = 0;
    for (let at = incidence.starts[first + cluster]; at < incidence.starts[first + cluster + 1]; at++) {
      const net = incidence.nets[at];
      const size = nets.starts[net + 1] - nets.starts[net];
      if (size > CLUSTERING.maxNetSize) continue;
      const tie = nets.weights[net] / (size - 1);
      for (let pin = nets.starts[net]; pin < nets.starts[net + 1]; pin++) {
        const other = nets.nodes[pin] - first;
        if (other < 0 || other === cluster) continue;
        if (ties[leaders[other]] === 0) met[metCount++] = leaders[other];
        ties[leaders[other]] += tie;
      }
    }
    let best = -1;
    rating = metCount === 0 ? -1 : 0;
    for (let at = 0; at < metCount; at++) {
      const area = sizes[met[at]] + areas[cluster];
      // A tie counts by its share of the lesser one's nets, so that a buffer joins the cell that it serves.
      const share = ties[met[at]] / Math.min(degrees[cluster], degrees[met[at]]);
      const own = share / (Math.sqrt(area) * remoteness(cluster, met[at]));
      ties[met[at]] = 0;
      if (own <= rating || area > maxArea) continue;
      best = met[at];
      rating = own;
    }
    return best;
  };
  const ratings = new Float64Array(areas.length);
  for (let cluster = 0; cluster < areas.length; cluster++) {
    bestPartner(cluster);
    ratings[cluster] = rating;
  }
  const isJoined = new Uint8Array(areas.length);
  let [left, loner] = [areas.length, -1];
  for (const cluster of leaders.toSorted((a, b) => ratings[b] - ratings[a] || a - b)) {
    if (left <= goal) break;
    if (isJoined[cluster]) continue;
    let best = bestPartner(cluster);
    // Cells with no small net join each other, in the order of the hierarchy.
    if (rating < 0 && loner >= 0 && sizes[loner] + areas[cluster] <= maxArea) best = loner;
    else if (rating < 0) loner = cluster;
    if (best < 0) continue;
    leaders[cluster] = best;
    sizes[best] += areas[cluster];
    degrees[best] += degrees[cluster];
    isJoined[best] = isJoined[cluster] = 1;
    left--;
  }
  const numbers = new Int32Array(areas.length);
  let count = 0;
  for (let cluster = 0; cluster < areas.length; cluster++)
    if (leaders[cluster] === cluster) numbers[cluster] = count++;
  return leaders.map((leader) => numbers[leader]);
}

/** The nets between the parents, equal ones as one of their summed weight. `hide` hears of those inside one parent. */
function contractNets(
  { terminals, nets }: Level,
  parents: Int32Array,
  hide: (parent: number, weight: number) => void,
): Nets {
  const first = terminals.length;
  const starts = new Int32Array(nets.starts.length);
  const nodes = new Int32Array(nets.nodes.length);
  const weights = new Float32Array(nets.weights.length);
  const lastNet = new Int32Array(first + parents.length).fill(-1);
  const table = new Int32Array(2 << (32 - Math.clz32(weights.length))).fill(-1);
  let count = 0;
  for (let net = 0; net < nets.weights.length; net++) {
    let [end, hash] = [starts[count], 0];
    for (let pin = nets.starts[net]; pin < nets.starts[net + 1]; pin++) {
      const node = nets.nodes[pin] < first ? nets.nodes[pin] : first + parents[nets.nodes[pin] - first];
      if (lastNet[node] === net) continue;
      lastNet[node] = net;
      nodes[end++] = node;
      const mixed = Math.imul(node + 1, 0x9e3779b1);
      hash = (hash + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) | 0;
    }
    const size = end - starts[count];
    if (size < 2) {
      if (nodes[end - 1] >= first) hide(nodes[end - 1] - first, nets.weights[net]);
      continue;
    }
    let slot = (hash ^ (hash >>> 16)) & (table.length - 1);
    for (; table[slot] >= 0; slot = (slot + 1) & (table.length - 1)) {
      const other = table[slot];
      if (starts[other + 1] - starts[other] !== size) continue;
      let pin = starts[other];
      while (pin < starts[other + 1] && lastNet[nodes[pin]] === net) pin++;
      if (pin === starts[other + 1]) break;
    }
    if (table[slot] < 0) {
      table[slot] = count++;
      starts[count] = end;
    }
    weights[table[slot]] += nets.weights[net];
  }
  return {
    starts: starts.slice(0, count + 1),
    nodes: nodes.slice(0, starts[count]),
    weights: weights.slice(0, count),
  };
}

/** Each parent's centre of area. */
function contractPlaces({ areas, places }: Level, parents: Int32Array, sums: Float32Array): Level['places'] {
  if (!places) return undefined;
  const centres = new Float32Array(2 * sums.length);
  for (let at = 0; at < places.length; at++) {
    const parent = parents[at >> 1];
    centres[2 * parent + (at & 1)] += places[at] * (sums[parent] > 0 ? areas[at >> 1] / sums[parent] : 0);
  }
  return centres;
}

/** The level in which the clusters with the same entry in `parents` are one, of that number. */
export function contract(level: Level, parents: Int32Array): Level {
  const count = parents.reduce((most, parent) => Math.max(most, parent + 1), 0);
  const [areas, innerLengths, largest] = [0, 1, 2].map(() => new Float32Array(count));
  const modules = new Int32Array(count);
  for (let cluster = 0; cluster < parents.length; cluster++) {
    const parent = parents[cluster];
    areas[parent] += level.areas[cluster];
    innerLengths[parent] += level.innerLengths[cluster];
    if (level.areas[cluster] <= largest[parent]) continue;
    largest[parent] = level.areas[cluster];
    modules[parent] = level.modules[cluster];
  }
  const nets = contractNets(level, parents, (parent, weight) => {
    innerLengths[parent] += weight * CLUSTERING.innerNetSides * Math.sqrt(areas[parent]);
  });
  const places = contractPlaces(level, parents, areas);
  return { terminals: level.terminals, areas, modules, innerLengths, nets, places };
}

/** A level of about `goal` clusters, and the cluster in it of each of `fine`'s. */
export function coarsen(fine: Level, goal: number): { level: Level; parents: Int32Array } {
  let level = fine;
  let parents: Int32Array = Int32Array.from(fine.areas.keys());
  while (level.areas.length > goal) {
    const before = level.areas.length;
    const step = chooseParents(level, Math.max(goal, before / CLUSTERING.maxShrink));
    level = contract(level, step);
    parents = parents.map((parent) => step[parent]);
    if (level.areas.length > CLUSTERING.stalledShare * before) break;
  }
  return { level, parents };
}
