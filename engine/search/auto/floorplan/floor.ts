import type { Size } from '../../../model/orientation.ts';
import { EDGE_STRENGTH, wirePulls } from '../../../objective/edges.ts';
import type { PlacedItem, Problem } from '../../../problem/problem.ts';
import { describeFloor } from './description.ts';
import { newKernel, type Kernel } from './kernel.ts';
import { blockNets, type BlockNets } from './nets.ts';

const NUMBERS_PER_BLOCK = 5;

/** Blocks at free positions in a die, where they may overlap for a price. The kernel holds and moves them. */
export class Floor {
  readonly problem: Problem;
  /** The item of each block. */
  readonly items: readonly number[];
  readonly nets: BlockNets;
  readonly kernel: Kernel = newKernel();
  /** The side of a typical block, and the pull on it: the scales of length and of force. */
  readonly side: number;
  readonly pull: number;
  die: Size = { width: 1, height: 1 };

  constructor(problem: Problem, items: readonly number[]) {
    this.problem = problem;
    this.items = items;
    this.nets = blockNets(problem, items);
    this.side = items.reduce((sum, item) => sum + Math.sqrt(problem.items[item].footprint), 0) / items.length;
    const itemPulls = wirePulls(problem);
    const pulls = items.map((item) => itemPulls[item] / this.nets.unitWeight);
    const meanPull = pulls.reduce((sum, pull) => sum + pull, 0) / items.length || 1 / this.nets.unitWeight;
    this.pull = meanPull * (problem.keepToEdges ? EDGE_STRENGTH : 1);
    const numbers = describeFloor(problem, items, this.nets, { side: this.side, pulls, meanPull });
    this.#buffer(numbers.length).set(numbers);
    this.kernel.create();
  }

  get placed(): PlacedItem[] {
    const numbers = this.#buffer(NUMBERS_PER_BLOCK * this.items.length);
    this.kernel.saveBlocks();
    return this.items.map((item, block) => {
      const at = NUMBERS_PER_BLOCK * block;
      const one = { item, pose: numbers[at], x: numbers[at + 1], y: numbers[at + 2] };
      if (!this.problem.items[item].poses[one.pose].soft) return one;
      return { ...one, size: { width: numbers[at + 3], height: numbers[at + 4] } };
    });
  }

  /** The slot and the weight of each pair that pays more than usual for overlap. */
  get weights(): Float64Array {
    const numbers = this.#buffer(2 * this.kernel.countWeights());
    this.kernel.saveWeights();
    return numbers.slice();
  }

  set weights(weights: Float64Array) {
    this.#buffer(weights.length).set(weights);
    this.kernel.loadWeights(weights.length / 2);
  }

  /**
   * Starts over in a die, pulling in any block that would stick out of it or of its fence, and setting pairs
   * straight. `placed` goes by block. Returns false if some block has no place in this die.
   */
  load(die: Size, placed: readonly PlacedItem[]): boolean {
    this.die = { width: die.width, height: die.height };
    const numbers = this.#buffer(2 + NUMBERS_PER_BLOCK * placed.length);
    numbers.set([die.width, die.height]);
    placed.forEach(({ item, pose, x, y, size = this.problem.items[item].poses[pose] }, block) =>
      numbers.set([pose, x, y, size.width, size.height], 2 + NUMBERS_PER_BLOCK * block),
    );
    return this.kernel.loadBlocks() !== 0;
  }

  /** A view that holds until the kernel's memory next grows. */
  #buffer(length: number): Float64Array {
    const address = this.kernel.reserve(length) >>> 0;
    return new Float64Array(this.kernel.memory.buffer, address, length);
  }
}
