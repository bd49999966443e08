import { totalArea, type Box } from '../../../model/box.ts';
import { complementOf } from '../../../model/region.ts';
import type { LogicProblem } from '../../../problem/logic.ts';
import { binsOver, BoxSum, type Bins } from './bins.ts';
import type { Design } from './design.ts';
import { newKernel, type Kernel } from './kernel.ts';
import type { Level } from './level.ts';
import { FIELD } from './parameters.ts';

type ArrayName =
  | 'points'
  | 'slopes'
  | 'nets'
  | 'bodies'
  | 'masses'
  | 'limits'
  | 'forces'
  | 'gradient'
  | 'settled'
  | 'density'
  | 'gains'
  | 'fieldX'
  | 'fieldY';

function powerOfTwoNear(count: number, most: number): number {
  let power = FIELD.minBins;
  while (power < most && power * Math.SQRT2 < count) power *= 2;
  return power;
}

/**
 * A level in the kernel's memory. Bodies carry charge and can move: the clusters, then the macros, then fillers,
 * which take up the room that the cells leave at the target density. `points` has the terminals before them.
 */
export class Charges {
  readonly kernel: Kernel;
  readonly arrays: Record<ArrayName, Float32Array<ArrayBuffer>>;
  readonly bins: Bins;
  readonly binSide: number;
  /** The distance between single cells at the target density. */
  readonly cellPitch: number;
  readonly firstMacro: number;
  readonly firstFiller: number;
  readonly bodyCount: number;
  /** The bodies' part of `points`, and of `slopes`. */
  readonly centres: Float32Array;
  readonly bodySlopes: Float32Array;
  /** By bin, the share that obstacles leave to cells. */
  readonly openShares: Float32Array;
  readonly cellArea: number;
  readonly fillerArea: number;
  /** By macro, the weight of its nets. */
  readonly macroDegrees: Float64Array;
  readonly #design: Design;

  constructor(design: Design, logic: LogicProblem, level: Level, maxBins: number = FIELD.maxBins) {
    const { die, macros } = design;
    const { terminals, areas, nets } = level;
    this.#design = design;
    const open = complementOf(logic.obstacles, { left: 0, bottom: 0, right: die.width, top: die.height });
    const freeArea = Math.max(
      FIELD.minFreeShare * die.width * die.height,
      totalArea(open) - macros.reduce((sum, { area }) => sum + area, 0),
    );
    // Cells that do not fit at the target density are packed as tightly as it takes.
    const wanted = areas.reduce((sum, area) => sum + area, 0);
    const squeeze = Math.min(1, (FIELD.maxFill * freeArea) / wanted);
    this.cellArea = squeeze * wanted;
    this.fillerArea = freeArea - this.cellArea;
    const side = Math.sqrt((FIELD.clustersPerBin * this.cellArea) / areas.length);
    const columns = powerOfTwoNear(
      Math.min(die.width / side, FIELD.maxBinsOverRoot * Math.sqrt(areas.length * (die.width / die.height))),
      maxBins,
    );
    this.bins = binsOver(die, columns, powerOfTwoNear((columns * die.height) / die.width, maxBins));
    const { rows, binWidth, binHeight } = this.bins;
    this.binSide = Math.sqrt(binWidth * binHeight);
    this.cellPitch = Math.sqrt(this.cellArea / logic.areas.length);
    this.firstMacro = areas.length;
    this.firstFiller = areas.length + macros.length;
    const fillers = Math.ceil(
      Math.min(
        Math.max(areas.length, FIELD.minFillers),
        this.fillerArea / (FIELD.binsPerFiller * binWidth * binHeight),
      ),
    );
    const bodies = (this.bodyCount = 2 * Math.ceil((this.firstFiller + fillers) / 2));
    const [nodes, map] = [terminals.length + bodies, columns * rows];
    [this.kernel, this.arrays] = newKernel({
      points: 2 * nodes,
      slopes: 4 * nodes,
      nets: 2 * nets.weights.length + nets.nodes.length,
      bodies: 4 * bodies,
      masses: 2 * bodies,
      limits: 4 * bodies,
      forces: 2 * bodies,
      gradient: 2 * bodies,
      settled: 2 * bodies,
      density: map,
      gains: map,
      fieldX: map,
      fieldY: map,
    });
    this.kernel.setGrid(columns, rows, binWidth, binHeight);
    this.centres = this.arrays.points.subarray(2 * terminals.length);
    this.bodySlopes = this.arrays.slopes.subarray(4 * terminals.length);
    this.macroDegrees = new Float64Array(macros.length);
    const shares = new BoxSum(this.bins);
    for (const box of open) shares.add(box, 1);
    this.openShares = shares.values();
    for (const [terminal, { macro, points }] of terminals.entries())
      if (macro < 0) this.arrays.points.set(points[0], 2 * terminal);
    this.#writeNets(level);
    this.#writeGains();
    areas.forEach((area, cluster) => this.setSquare(cluster, squeeze * area));
  }

  /** Adds the wires' gradient to the slopes, and returns their exact length. */
  wirelength(smoothing: number = this.binSide): number {
    const { nets, points, slopes } = this.arrays;
    return this.kernel.pullWires(
      nets.byteOffset,
      nets.byteOffset + nets.byteLength,
      points.byteOffset,
      slopes.byteOffset,
      smoothing,
    );
  }

  setSquare(body: number, area: number): void {
    const { width, height } = this.#design.die;
    const side = Math.sqrt(area);
    this.setBody(body, side, side, area);
    // The cells of a cluster can spread along the edge, so its centre may come nearer than half its side.
    this.confine(body, { left: side / 4, bottom: side / 4, right: width - side / 4, top: height - side / 4 });
  }

  /** A body smaller than a bin is smeared out, or it would feel no push until it left the bin. */
  setBody(body: number, width: number, height: number, area: number): void {
    const { columns, rows, binWidth, binHeight } = this.bins;
    const across = Math.min(columns - 0.01, Math.max(FIELD.minBodyBins, width / binWidth));
    const up = Math.min(rows - 0.01, Math.max(FIELD.minBodyBins, height / binHeight));
    const charge = area / (binWidth * binHeight);
    const { bodies, masses } = this.arrays;
    bodies[4 * body] = across / 2;
    bodies[4 * body + 1] = up / 2;
    bodies[4 * body + 2] = charge / (across * up);
    bodies[4 * body + 3] = charge;
    masses[2 * body + 1] = charge * this.binSide;
  }

  /** Keeps the body's centre within a box. */
  confine(body: number, { left, bottom, right, top }: Box): void {
    const { limits } = this.arrays;
    const at = 8 * (body >> 1) + 2 * (body & 1);
    limits[at] = left;
    limits[at + 1] = bottom;
    limits[at + 4] = right;
    limits[at + 5] = top;
  }

  #writeNets({ terminals, nets: { starts, nodes, weights } }: Level): void {
    const { nets, masses } = this.arrays;
    const words = new Int32Array(nets.buffer, nets.byteOffset, nets.length);
    const sizeOf = (net: number): number => starts[net + 1] - starts[net];
    let at = 0;
    const lastOf = (net: number): number => nodes[starts[net + 1] - 1];
    // With nets of one size together, the processor predicts where each loop ends. Neighbours share its cache.
    const order = Int32Array.from(weights.keys()).sort(
      (a, b) => sizeOf(a) - sizeOf(b) || lastOf(a) - lastOf(b) || a - b,
    );
    for (const net of order) {
      words[at++] = sizeOf(net);
      nets[at++] = weights[net];
      for (let pin = starts[net]; pin < starts[net + 1]; pin++) {
        const node = nodes[pin];
        words[at++] = 8 * node;
        if (node >= terminals.length) masses[2 * (node - terminals.length)] += weights[net];
        else if (terminals[node].macro >= 0) this.macroDegrees[terminals[node].macro] += weights[net];
      }
    }
    masses.set(
      Array.from({ length: 2 * this.macroDegrees.length }, (_, index) => this.macroDegrees[index >> 1]),
      2 * this.firstMacro,
    );
    for (let body = 0; body < this.bodyCount; body++)
      masses[2 * body] = Math.max(masses[2 * body], FIELD.minDegree);
  }

  #writeGains(): void {
    const { columns, rows } = this.bins;
    const { width, height } = this.#design.die;
    for (let column = 0; column < columns; column++) {
      for (let row = column === 0 ? 1 : 0; row < rows; row++) {
        const [across, up] = [(Math.PI * column) / width, (Math.PI * row) / height];
        const norm = ((column === 0 ? 1 : 2) * (row === 0 ? 1 : 2)) / (columns * rows);
        this.arrays.gains[column * rows + row] = norm / (across * across + up * up);
      }
    }
  }
}
