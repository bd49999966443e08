import type { LogicFigures } from '../../../objective/logic.ts';
import type { LogicPlacement, LogicProblem } from '../../../problem/logic.ts';
import { binsOver, BoxSum } from './bins.ts';
import type { Design, Slots } from './design.ts';
import type { GlobalPlacer, Spread } from './global-placer.ts';
import type { Level } from './level.ts';
import { ESTIMATE } from './parameters.ts';
import { tidinessOf } from './tidiness.ts';

type Mark = LogicPlacement['clusters'][number];

/** Each net's length spread evenly over its box (RUDY, Spindler and Johannes 2007). */
function demandOf(
  { die }: Design,
  { terminals, nets, innerLengths }: Level,
  points: Float32Array,
): Float32Array {
  const bins = binsOver(die, ESTIMATE.demandBins, ESTIMATE.demandBins);
  const demand = new BoxSum(bins);
  const spread = (x: number, y: number, width: number, height: number, length: number): void => {
    const across = Math.max(width, bins.binWidth) / 2;
    const up = Math.max(height, bins.binHeight) / 2;
    demand.add(
      { left: x - across, bottom: y - up, right: x + across, top: y + up },
      length / (4 * across * up),
    );
  };
  for (let net = 0; net < nets.weights.length; net++) {
    let left = Infinity,
      bottom = Infinity,
      right = -Infinity,
      top = -Infinity;
    for (let pin = nets.starts[net]; pin < nets.starts[net + 1]; pin++) {
      const x = points[2 * nets.nodes[pin]],
        y = points[2 * nets.nodes[pin] + 1];
      left = Math.min(left, x);
      right = Math.max(right, x);
      bottom = Math.min(bottom, y);
      top = Math.max(top, y);
    }
    spread(
      (left + right) / 2,
      (bottom + top) / 2,
      right - left,
      top - bottom,
      nets.weights[net] * (right - left + top - bottom),
    );
  }
  innerLengths.forEach((length, cluster) => {
    const at = 2 * (terminals.length + cluster);
    spread(points[at], points[at + 1], 0, 0, length);
  });
  return demand.values().map((value) => Math.max(0, value));
}

/** The figures by which a floorplan is ranked, and what they were worked out from. */
export function figuresOf(
  design: Design,
  logic: LogicProblem,
  level: Level,
  slots: Slots,
  spread: Spread,
): LogicFigures & { demand: Float32Array; freeArea: number } {
  const demand = demandOf(design, level, spread.points);
  const worst = demand.toSorted().subarray(-Math.ceil(ESTIMATE.congestedShare * demand.length));
  const peak = worst.reduce((sum, value) => sum + value, 0) / worst.length;
  return {
    wirelength: level.innerLengths.reduce((sum, length) => sum + length, spread.wirelength),
    ...(logic.trackSupply > 0 && { congestion: peak / logic.trackSupply }),
    ...tidinessOf(design, logic, slots),
    demand,
  };
}

/** Weighted points, merged by a key into their centres. */
class Marks {
  readonly #sums = new Map<number, Mark>();

  add(key: number, x: number, y: number, weight: number, module: number): void {
    const sum = this.#sums.get(key) ?? [0, 0, 0, module];
    this.#sums.set(key, [sum[0] + x * weight, sum[1] + y * weight, sum[2] + weight, sum[3]]);
  }

  list(): Mark[] {
    return [...this.#sums.values()].map(([x, y, weight, module]) => [x / weight, y / weight, weight, module]);
  }
}

function pullsOn(
  { die }: Design,
  { level, macroNets }: GlobalPlacer,
  points: Float32Array,
  macro: number,
): Mark[] {
  const {
    terminals,
    modules,
    nets: { starts, nodes, weights },
  } = level;
  const marks = new Marks();
  const binOf = (at: number, side: number): number =>
    Math.max(0, Math.min(ESTIMATE.pullBins - 1, Math.floor((ESTIMATE.pullBins * at) / side)));
  for (const net of macroNets.netsOf(macro)) {
    const others = nodes
      .subarray(starts[net], starts[net + 1])
      .filter((node) => node >= terminals.length || terminals[node].macro !== macro);
    for (const node of others) {
      const [x, y] = [points[2 * node], points[2 * node + 1]];
      const module = node < terminals.length ? -1 : modules[node - terminals.length];
      const key =
        ((module + 1) * ESTIMATE.pullBins + binOf(x, die.width)) * ESTIMATE.pullBins + binOf(y, die.height);
      marks.add(key, x, y, weights[net] / others.length, module);
    }
  }
  return marks
    .list()
    .sort((a, b) => b[2] - a[2])
    .slice(0, ESTIMATE.pullsShown);
}

/** All that the screen shows of the logic. Clusters with the same entry in `groups` are drawn as one. */
export function logicPlacementOf(
  design: Design,
  logic: LogicProblem,
  placer: GlobalPlacer,
  groups: Int32Array,
  slots: Slots,
  spread: Spread,
): LogicPlacement {
  const { level } = placer;
  const { points } = spread;
  const { demand, freeArea, ...figures } = figuresOf(design, logic, level, slots, spread);
  const clusters = new Marks();
  level.areas.forEach((area, cluster) => {
    const at = 2 * (level.terminals.length + cluster);
    clusters.add(groups[cluster], points[at], points[at + 1], area * logic.density, level.modules[cluster]);
  });
  const cellArea = logic.density * level.areas.reduce((sum, area) => sum + area, 0);
  return {
    ...figures,
    utilization: cellArea / Math.max(1, freeArea),
    clusters: clusters.list(),
    demand: { columns: ESTIMATE.demandBins, rows: ESTIMATE.demandBins, values: [...demand] },
    pulls: design.macros.map(({ item }, macro) => ({ item, toward: pullsOn(design, placer, points, macro) })),
  };
}
