import type { Box } from '../../../model/box.ts';
import type { Pose, Problem } from '../../../problem/problem.ts';

interface MergedNet {
  weight: number;
  readonly pins: readonly number[];
  readonly anchor: Box;
}

const NO_ANCHOR: Box = { left: Infinity, bottom: Infinity, right: -Infinity, top: -Infinity };

/** Where each list starts once they are joined, and where the last ends. */
function startsOf(lengths: readonly number[]): Int32Array {
  const starts = new Int32Array(lengths.length + 1);
  lengths.forEach((length, index) => (starts[index + 1] = starts[index] + length));
  return starts;
}

/** Nets over the same pins become one. Pins of items that are not among the blocks are dropped. */
function mergedNets({ wires }: Problem, items: readonly number[], firstPin: Int32Array): MergedNet[] {
  const blockOfItem = new Map(items.map((item, block) => [item, block]));
  const nets = new Map<string, MergedNet>();
  for (const { weight, pins: ends, anchor = NO_ANCHOR } of wires) {
    const present = ends.flatMap(({ item, pin }) => {
      const block = blockOfItem.get(item);
      return block === undefined ? [] : [firstPin[block] + pin];
    });
    const pins = [...new Set(present)].sort((a, b) => a - b);
    if (weight === 0 || pins.length < (anchor === NO_ANCHOR ? 2 : 1)) continue;
    const key = `${pins.join()} ${anchor.left} ${anchor.bottom} ${anchor.right} ${anchor.top}`;
    const twin = nets.get(key);
    if (twin) twin.weight += weight;
    else nets.set(key, { weight, pins, anchor });
  }
  return [...nets.values()];
}

/**
 * Half-perimeter wirelength, kept up to date move by move. A trial is `begin`, then `movePins` for each block
 * that moves, then `change` for each, and at last `keep`, or else `movePins` back again.
 */
export class Wiring {
  /** By block, the weight of its nets: the most that moving it one step along an axis can gain. */
  readonly pull: Float64Array;
  readonly #firstPin: Int32Array;
  readonly #blockOfPin: Int32Array;
  /** x and y of each pin. */
  readonly #pinPlaces: Float64Array;
  readonly #netStart: Int32Array;
  readonly #netPins: Int32Array;
  /** Left, bottom, right and top of each net's anchor, and then its weight. */
  readonly #netFacts: Float64Array;
  readonly #blockStart: Int32Array;
  readonly #blockNets: Int32Array;
  readonly #lengths: Float64Array;
  readonly #trialLengths: Float64Array;
  readonly #trialOfNet: Float64Array;
  readonly #changed: Int32Array;
  #changedCount = 0;
  #trial = 0;

  /** `items` has the item of each block. */
  constructor(problem: Problem, items: readonly number[]) {
    const pinCounts = items.map((item) => problem.items[item].poses[0].pins.length);
    this.#firstPin = startsOf(pinCounts);
    this.#blockOfPin = Int32Array.from(pinCounts.flatMap((count, block) => Array<number>(count).fill(block)));
    this.#pinPlaces = new Float64Array(2 * this.#blockOfPin.length);
    const nets = mergedNets(problem, items, this.#firstPin);
    this.#netStart = startsOf(nets.map(({ pins }) => pins.length));
    this.#netPins = Int32Array.from(nets.flatMap(({ pins }) => pins));
    this.#netFacts = Float64Array.from(
      nets.flatMap(({ anchor, weight }) => [anchor.left, anchor.bottom, anchor.right, anchor.top, weight]),
    );
    const netsOfBlock = items.map((): number[] => []);
    this.pull = new Float64Array(items.length);
    for (const [net, { pins, weight }] of nets.entries()) {
      for (const block of new Set(pins.map((pin) => this.#blockOfPin[pin]))) {
        netsOfBlock[block].push(net);
        this.pull[block] += weight;
      }
    }
    this.#blockStart = startsOf(netsOfBlock.map(({ length }) => length));
    this.#blockNets = Int32Array.from(netsOfBlock.flat());
    this.#lengths = new Float64Array(nets.length);
    this.#trialLengths = new Float64Array(nets.length);
    this.#trialOfNet = new Float64Array(nets.length);
    this.#changed = new Int32Array(nets.length);
  }

  /** Measures every net afresh, and returns the total. */
  measureAll(): number {
    let total = 0;
    for (let net = 0; net < this.#lengths.length; net++) total += this.#lengths[net] = this.#measure(net);
    return total;
  }

  begin(): void {
    this.#trial++;
    this.#changedCount = 0;
  }

  movePins(block: number, x: number, y: number, { pins }: Pose): void {
    const places = this.#pinPlaces;
    for (let pin = 0, at = 2 * this.#firstPin[block]; pin < pins.length; pin++, at += 2) {
      places[at] = x + pins[pin][0];
      places[at + 1] = y + pins[pin][1];
    }
  }

  /** How much longer the block's nets have become, leaving out those that this trial has already counted. */
  change(block: number): number {
    let change = 0;
    for (let at = this.#blockStart[block], end = this.#blockStart[block + 1]; at < end; at++) {
      const net = this.#blockNets[at];
      if (this.#trialOfNet[net] === this.#trial) continue;
      this.#trialOfNet[net] = this.#trial;
      this.#changed[this.#changedCount++] = net;
      change += (this.#trialLengths[net] = this.#measure(net)) - this.#lengths[net];
    }
    return change;
  }

  keep(): void {
    for (let at = 0; at < this.#changedCount; at++) {
      const net = this.#changed[at];
      this.#lengths[net] = this.#trialLengths[net];
    }
  }

  /** Sets `centre` to the weighted mean of what the block is wired to. Returns false if that is nothing. */
  centreOfNeighbours(block: number, centre: Float64Array): boolean {
    const facts = this.#netFacts;
    let [sumX, sumY, sumOfWeights] = [0, 0, 0];
    for (let at = this.#blockStart[block]; at < this.#blockStart[block + 1]; at++) {
      const net = this.#blockNets[at];
      const [first, end] = [this.#netStart[net], this.#netStart[net + 1]];
      const isAnchored = facts[5 * net] < Infinity;
      const weight = facts[5 * net + 4] / (end - first - (isAnchored ? 0 : 1));
      if (isAnchored) {
        sumX += (weight * (facts[5 * net] + facts[5 * net + 2])) / 2;
        sumY += (weight * (facts[5 * net + 1] + facts[5 * net + 3])) / 2;
        sumOfWeights += weight;
      }
      for (let slot = first; slot < end; slot++) {
        const pin = this.#netPins[slot];
        if (this.#blockOfPin[pin] === block) continue;
        sumX += weight * this.#pinPlaces[2 * pin];
        sumY += weight * this.#pinPlaces[2 * pin + 1];
        sumOfWeights += weight;
      }
    }
    centre[0] = sumX / sumOfWeights;
    centre[1] = sumY / sumOfWeights;
    return sumOfWeights > 0;
  }

  /** The greater of a and b is (a + b + |a − b|) / 2, which spares branches that could not be predicted. */
  #measure(net: number): number {
    const facts = this.#netFacts;
    const places = this.#pinPlaces;
    let slot = this.#netStart[net];
    let left = facts[5 * net];
    let bottom = facts[5 * net + 1];
    let right = facts[5 * net + 2];
    let top = facts[5 * net + 3];
    if (left === Infinity) {
      const at = 2 * this.#netPins[slot++];
      left = right = places[at];
      bottom = top = places[at + 1];
    }
    for (const end = this.#netStart[net + 1]; slot < end; slot++) {
      const at = 2 * this.#netPins[slot];
      const x = places[at];
      const y = places[at + 1];
      left = (left + x - Math.abs(left - x)) * 0.5;
      right = (right + x + Math.abs(right - x)) * 0.5;
      bottom = (bottom + y - Math.abs(bottom - y)) * 0.5;
      top = (top + y + Math.abs(top - y)) * 0.5;
    }
    return facts[5 * net + 4] * (right - left + top - bottom);
  }
}
