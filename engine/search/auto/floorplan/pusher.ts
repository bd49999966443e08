import type { Random } from '../../toolkit/random.ts';
import type { Floor } from './floor.ts';

const MOST_PUSHES = 48;

/**
 * Spends the slack of a floor without overlap: slides a block, shoving along whatever is in its way, and keeps
 * the result if the wires got shorter. Every block that moves is checked again, so no overlap can arise.
 */
export class Pusher {
  readonly #floor: Floor;
  readonly #random: Random;
  /** Each push so far: its block, and how far it went. */
  readonly #blocks = new Int32Array(MOST_PUSHES);
  readonly #distances = new Float64Array(MOST_PUSHES);
  #pushes = 0;
  #axis = 0;
  #sign = 1;
  #edgeChange = 0;

  constructor(floor: Floor, random: Random) {
    this.#floor = floor;
    this.#random = random;
  }

  visit(block: number): void {
    const floor = this.#floor;
    const { wiring } = floor;
    const bits = this.#random.bits();
    this.#axis = bits & 1;
    this.#sign = bits & 2 ? 1 : -1;
    this.#pushes = 0;
    this.#edgeChange = 0;
    if (this.#shove(block, Math.floor(this.#random.logBetween(1, floor.side + 1)))) {
      wiring.begin();
      for (let push = 0; push < this.#pushes; push++) floor.movePins(this.#blocks[push]);
      let change = this.#edgeChange;
      for (let push = 0; push < this.#pushes; push++) change += wiring.change(this.#blocks[push]);
      if (change <= 0) return wiring.keep();
    }
    for (let push = 0; push < this.#pushes; push++) {
      this.#slide(this.#blocks[push], -this.#distances[push]);
      floor.movePins(this.#blocks[push]);
    }
  }

  /** False if the chain of blocks meets an obstacle or the die's edge, or grows too long. */
  #shove(first: number, distance: number): boolean {
    const floor = this.#floor;
    if (!this.#push(first, distance)) return false;
    for (let checked = 0; checked < this.#pushes; checked++) {
      const block = this.#blocks[checked];
      for (let at = floor.near(block, 0) - 1; at >= 0; at--) {
        const other = floor.index.found[at];
        if (other === block || floor.overlap(block, other) === 0) continue;
        if (other >= floor.blocks || !this.#push(other, this.#clearance(block, other))) return false;
      }
    }
    return true;
  }

  /** How far `other` must go to clear the box around `block`. */
  #clearance(block: number, other: number): number {
    const { bounds } = this.#floor;
    const axis = this.#axis;
    return this.#sign > 0
      ? bounds[4 * block + axis + 2] - bounds[4 * other + axis]
      : bounds[4 * other + axis + 2] - bounds[4 * block + axis];
  }

  #push(block: number, distance: number): boolean {
    const floor = this.#floor;
    const { bounds } = floor;
    const axis = this.#axis;
    const room =
      this.#sign > 0
        ? (axis ? floor.height : floor.width) - bounds[4 * block + axis + 2]
        : bounds[4 * block + axis];
    if (distance > room || this.#pushes === MOST_PUSHES) return false;
    this.#blocks[this.#pushes] = block;
    this.#distances[this.#pushes++] = distance;
    this.#edgeChange -= floor.edgeCost(block);
    this.#slide(block, distance);
    this.#edgeChange += floor.edgeCost(block);
    return true;
  }

  #slide(block: number, distance: number): void {
    const floor = this.#floor;
    const step = this.#sign * distance;
    const x = floor.bounds[4 * block] + (this.#axis ? 0 : step);
    const y = floor.bounds[4 * block + 1] + (this.#axis ? step : 0);
    floor.put(block, x, y, floor.pose[block]);
    floor.register(block);
  }
}
