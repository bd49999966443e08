import type { Box, Point } from '../model/box.ts';
import type { LogicEstimate } from '../model/chip/logic-estimate.ts';
import { decodeNetlist } from '../model/chip/netlist.ts';
import { DEFAULT_DENSITY, type Logic } from '../model/constraints/logic.ts';
import type { Job, Pin } from '../model/job.ts';
import { fromTicks, toTicks } from '../model/length.ts';
import type { Lattice } from './lattice.ts';
import type { Netlist } from './wires.ts';

/** A channel narrower than this many rows of cells is of little use to a cell placer. */
const SLIVER_ROWS = 20;

/** A pin of a movable item, indexing `Pose.pins`; or a fixed point; or nothing, for a pin that is gone. */
export type NetEnd = { readonly item: number; readonly pin: number } | Point | undefined;

/** The standard cells, in the problem's lengths. Nodes are numbered: first the cells, then the terminals. */
export interface LogicProblem {
  readonly areas: Float32Array;
  readonly modules: Int32Array;
  readonly netStarts: Int32Array;
  readonly netNodes: Int32Array;
  readonly terminals: readonly NetEnd[];
  readonly density: number;
  /** What cells may not cover. Unlike macros, they may come up to the I/O pins. */
  readonly obstacles: readonly Box[];
  /** Of a square with the mean area of a cell. */
  readonly cellSide: number;
  readonly sliverWidth: number;
  /** Tracks for each unit of length, over all layers; zero if they are not known. */
  readonly trackSupply: number;
}

/** A `LogicEstimate` in the problem's lengths, whose pulls go by item. */
export interface LogicPlacement extends Omit<LogicEstimate, 'pulls'> {
  /** The cost by a closer look than this estimate's. Where a search has any, they decide between its packings. */
  readonly confirmedCost?: number;
  readonly pulls: readonly { readonly item: number; readonly toward: LogicEstimate['clusters'] }[];
}

export function logicProblemOf(
  job: Job,
  logic: Logic,
  lattice: Lattice,
  obstacles: readonly Box[],
  netlist: Netlist,
  itemOfPart: ReadonlyMap<string, number>,
): LogicProblem {
  const { masters, modules, netStarts, netNodes } = decodeNetlist(logic);
  const inSteps = (length: number): number => toTicks(length) / lattice.step;
  const masterAreas = logic.masters.map(({ width, height }) => inSteps(width) * inSteps(height));
  const areas = Float32Array.from(masters, (master) => masterAreas[master]);
  const meanHeight =
    masters.reduce((sum, master) => sum + logic.masters[master].height, 0) / Math.max(1, masters.length);
  const endOf = (pin: Pin): NetEnd => {
    const isPoint = pin.part === undefined && pin.pad === undefined && pin.x !== undefined;
    const anchor = isPoint ? ([toTicks(pin.x), toTicks(pin.y)] as const) : netlist.anchorOf(pin);
    return anchor ? lattice.point(anchor) : netlist.endOf(pin, itemOfPart);
  };
  return {
    areas,
    modules,
    netStarts,
    netNodes,
    terminals: logic.terminals.map(endOf),
    density: job.density ?? DEFAULT_DENSITY,
    obstacles,
    cellSide: Math.sqrt(areas.reduce((sum, area) => sum + area, 0) / areas.length),
    sliverWidth: SLIVER_ROWS * inSteps(meanHeight),
    trackSupply: (job.tracks ?? []).reduce((sum, { step }) => sum + 1 / inSteps(step), 0),
  };
}

/** Undoes the change of lengths. An estimate has few true digits, and the others would only lengthen the file. */
export function logicEstimateOf(
  placement: LogicPlacement,
  lattice: Lattice,
  nameOf: (item: number) => string,
): LogicEstimate {
  const step = fromTicks(lattice.step);
  const [left, bottom] = lattice.origin.map(fromTicks);
  const short = (value: number): number => Number(value.toPrecision(5));
  const mark = (
    [x, y, amount, module]: LogicEstimate['clusters'][number],
    scale: number,
  ): LogicEstimate['clusters'][number] => [
    short(left + x * step),
    short(bottom + y * step),
    short(amount * scale),
    module,
  ];
  const { wirelength, utilization, congestion, slivers, aligned, adrift, clusters, demand, pulls } =
    placement;
  return {
    ...{ utilization, congestion, slivers, aligned, adrift },
    wirelength: Number((wirelength * step).toPrecision(8)),
    clusters: clusters.map((cluster) => mark(cluster, step * step)),
    demand: { ...demand, values: demand.values.map((value) => Number((value / step).toPrecision(3))) },
    pulls: pulls.map(({ item, toward }) => ({
      part: nameOf(item),
      toward: toward.map((end) => mark(end, 1)),
    })),
  };
}
