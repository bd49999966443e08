import type { Point } from '../../../model/box.ts';
import type { LogicProblem } from '../../../problem/logic.ts';
import type { Design } from './design.ts';
import { MAX_NET_SIZE, TERMINAL_BINS } from './parameters.ts';

/** Pins that lie close together, as one: those of a macro, or fixed ones. */
export interface Terminal {
  /** Negative for a fixed point. */
  readonly macro: number;
  /** From the macro's corner, in each of its poses; or the one fixed point. */
  readonly points: readonly Point[];
}

export interface Nets {
  readonly starts: Int32Array;
  readonly nodes: Int32Array;
  readonly weights: Float32Array;
}

/** The logic at one grain of clustering. Nodes are numbered: first the terminals, then the clusters. */
export interface Level {
  /** An even number of them, shared by all levels. */
  readonly terminals: readonly Terminal[];
  /** By cluster: the room that it takes at the target density, its module, and the wire that is hidden inside it. */
  readonly areas: Float32Array;
  readonly modules: Int32Array;
  readonly innerLengths: Float32Array;
  readonly nets: Nets;
  /** x and y of each cluster in a rough placement, once one has been made. */
  readonly places?: Float32Array;
}

class TerminalMerger {
  readonly #design: Design;
  readonly #bin: number;
  readonly #macroOfItem: Map<number, number>;
  readonly #indices = new Map<string, number>();
  readonly #merged: { macro: number; sums: [number, number][]; count: number }[] = [];

  constructor(design: Design) {
    this.#design = design;
    this.#bin = Math.sqrt(design.die.width * design.die.height) / TERMINAL_BINS;
    this.#macroOfItem = new Map(design.macros.map(({ item }, macro) => [item, macro]));
  }

  ofPin(item: number, pin: number): number {
    const { poses } = this.#design.problem.items[item];
    return this.#add(
      this.#macroOfItem.get(item) ?? -1,
      poses.map(({ pins }) => pins[pin]),
    );
  }

  ofPoint(point: Point): number {
    return this.#add(-1, [point]);
  }

  terminals(): Terminal[] {
    const terminals = this.#merged.map(({ macro, sums, count }) => ({
      macro,
      points: sums.map(([x, y]): Point => [x / count, y / count]),
    }));
    return terminals.length % 2 === 0 ? terminals : [...terminals, { macro: -1, points: [[0, 0]] }];
  }

  #add(macro: number, points: readonly Point[]): number {
    const key = `${macro} ${Math.floor(points[0][0] / this.#bin)} ${Math.floor(points[0][1] / this.#bin)}`;
    const index =
      this.#indices.get(key) ?? this.#merged.push({ macro, sums: points.map(() => [0, 0]), count: 0 }) - 1;
    this.#indices.set(key, index);
    const merged = this.#merged[index];
    merged.count++;
    for (const [pose, [x, y]] of points.entries()) {
      merged.sums[pose][0] += x;
      merged.sums[pose][1] += y;
    }
    return index;
  }
}

/** Every cell as a cluster of its own, with the nets between macros and pads too. */
export function flatLevel(design: Design, logic: LogicProblem): Level {
  const merger = new TerminalMerger(design);
  const terminalOf = logic.terminals.map((end) =>
    end ? ('item' in end ? merger.ofPin(end.item, end.pin) : merger.ofPoint(end)) : -1,
  );
  const direct = design.problem.wires.map(({ pins, anchor, weight }) => ({
    weight,
    ends: [
      ...new Set([
        ...pins.map(({ item, pin }) => merger.ofPin(item, pin)),
        ...(anchor
          ? [merger.ofPoint([anchor.left, anchor.bottom]), merger.ofPoint([anchor.right, anchor.top])]
          : []),
      ]),
    ],
  }));
  const terminals = merger.terminals();
  const { netStarts, netNodes } = logic;
  const cells = logic.areas.length;
  const starts = new Int32Array(netStarts.length + direct.length);
  const nodes = new Int32Array(netNodes.length + direct.reduce((sum, { ends }) => sum + ends.length, 0));
  const weights = new Float32Array(starts.length - 1);
  let [count, end] = [0, 0];
  const close = (weight: number): void => {
    const size = end - starts[count];
    if (size < 2 || size > MAX_NET_SIZE || weight === 0) return void (end = starts[count]);
    weights[count++] = weight;
    starts[count] = end;
  };
  for (let net = 0; net + 1 < netStarts.length; net++) {
    for (let pin = netStarts[net]; pin < netStarts[net + 1]; pin++) {
      const node =
        netNodes[pin] < cells ? terminals.length + netNodes[pin] : terminalOf[netNodes[pin] - cells];
      if (node >= 0) nodes[end++] = node;
    }
    close(1);
  }
  for (const { ends, weight } of direct) {
    for (const node of ends) nodes[end++] = node;
    close(weight);
  }
  return {
    terminals,
    areas: logic.areas.map((area) => area / logic.density),
    modules: logic.modules,
    innerLengths: new Float32Array(cells),
    nets: {
      starts: starts.subarray(0, count + 1),
      nodes: nodes.subarray(0, end),
      weights: weights.subarray(0, count),
    },
  };
}

/** The nets at each node: those of node `n` run from `starts[n]` up to `starts[n + 1]`. */
export function incidenceOf({ terminals, areas, nets }: Level): { starts: Int32Array; nets: Int32Array } {
  const starts = new Int32Array(terminals.length + areas.length + 1);
  for (const node of nets.nodes) starts[node + 1]++;
  for (let node = 1; node < starts.length; node++) starts[node] += starts[node - 1];
  const next = starts.slice();
  const found = new Int32Array(nets.nodes.length);
  for (let net = 0; net < nets.weights.length; net++)
    for (let pin = nets.starts[net]; pin < nets.starts[net + 1]; pin++) found[next[nets.nodes[pin]]++] = net;
  return { starts, nets: found };
}
