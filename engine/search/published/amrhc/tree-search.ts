import type { Size } from '../../../model/orientation.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { SolveContext } from '../../search.ts';
import { widthRange } from '../widths/candidate-widths.ts';
import type { PoseTable } from '../../toolkit/pose-table.ts';
import { BlockStack, type Choice } from './block-stack.ts';
import { generalBlocks } from './blocks.ts';
import type { Knapsack } from './knapsack.ts';
import { MIN_SUCCESSORS, PARTITIONS } from './parameters.ts';

/** The greatest number of successors whose tree of this depth has at most `effort` leaves. */
function successorsFor(effort: number, depth: number): number {
  const leaves = (successors: number): number => new Array(depth).fill(successors).reduce((a, b) => a * b);
  let successors = 1;
  while (leaves(successors + 1) <= effort) successors++;
  return successors;
}

/**
 * CLTRS with general blocks: builds a packing block by block, choosing each by partition-controlled tree search
 * with greedy completions, then starts again with twice the search effort.
 */
export class TreeSearch implements Knapsack {
  readonly #stack: BlockStack;
  #containerArea = 0;
  #isOver: () => boolean = () => true;
  /** Whether a search has had to leave out a successor, so that more effort could find more. */
  #wasNarrowed = false;
  #best = { area: 0, isComplete: false, moves: [] as number[] };
  /** The best completion of the blocks fixed so far. */
  #leader = { area: 0, choices: new Int32Array(0) };

  constructor(problem: Problem, poses: PoseTable) {
    const tallest = problem.target.kind === 'outline' ? problem.target.height : Infinity;
    this.#stack = new BlockStack(poses, generalBlocks(poses, widthRange(problem).most, tallest));
  }

  fill(container: Size, work: number, { stopped }: SolveContext): readonly number[] {
    const stack = this.#stack;
    stack.work = 0;
    this.#containerArea = container.width * container.height;
    this.#best = { area: 0, isComplete: false, moves: [] };
    this.#isOver = () => this.#best.isComplete || stack.work > work || stopped();
    this.#wasNarrowed = true;
    for (let effort = MIN_SUCCESSORS; this.#wasNarrowed && !this.#isOver(); effort *= 2) {
      this.#wasNarrowed = false;
      this.#build(container, effort);
    }
    return this.#best.moves;
  }

  #build(container: Size, effort: number): void {
    const stack = this.#stack;
    const partitions = PARTITIONS.findLast((_, index) => successorsFor(effort, index + 1) >= MIN_SUCCESSORS);
    stack.reset(container);
    this.#leader = { area: 0, choices: new Int32Array(0) };
    do {
      const state = stack.save();
      let overall = this.#leader;
      for (const partition of partitions ?? []) {
        this.#leader = { area: 0, choices: new Int32Array(0) };
        for (const depth of partition) {
          this.#search(depth, successorsFor(effort, depth));
          for (let step = 0; step < depth; step++) this.#followLeader();
        }
        if (this.#leader.area > overall.area) overall = this.#leader;
        stack.undoTo(state);
      }
      this.#leader = overall;
      if (!this.#followLeader()) return;
      stack.commit(container);
    } while (!this.#isOver());
  }

  #followLeader(): boolean {
    const stack = this.#stack;
    if (stack.depth >= this.#leader.choices.length) return false;
    stack.open();
    stack.place(this.#leader.choices[stack.depth]);
    return true;
  }

  /** A basic search: every path of `depth` choices, each completed greedily. It leaves the stack as it was. */
  #search(depth: number, successors: number): void {
    const stack = this.#stack;
    const state = stack.save();
    const choices = depth > 0 ? this.#bestChoices(successors) : [];
    if (choices.length === 0) this.#complete();
    const opened = stack.save();
    for (const choice of choices) {
      if (this.#isOver()) break;
      stack.place(choice);
      this.#search(depth - 1, successors);
      stack.undoTo(opened);
    }
    stack.undoTo(state);
  }

  #bestChoices(limit: number): Choice[] {
    const stack = this.#stack;
    const blocks: number[] = [];
    const choices: Choice[] = [];
    for (let block = stack.open(); block !== undefined; block = stack.bestBlock(blocks)) {
      if (choices.length >= limit) {
        this.#wasNarrowed = true;
        break;
      }
      blocks.push(block);
      choices.push(2 * block);
      if (stack.hasTwoSplits(block)) choices.push(2 * block + 1);
    }
    return choices;
  }

  /** Gives up once the waste rules out beating the leader. */
  #complete(): void {
    const stack = this.#stack;
    const allowedWaste = this.#containerArea - this.#leader.area;
    for (let block = stack.open(); block !== undefined && stack.waste < allowedWaste; block = stack.open()) {
      stack.place(2 * block);
      if (stack.depth % 64 === 0 && this.#isOver()) break;
    }
    const { area, isComplete, depth } = stack;
    if (area > this.#leader.area) this.#leader = { area, choices: stack.choices.slice(0, depth) };
    if (area > this.#best.area || isComplete) this.#best = { area, isComplete, moves: stack.moves() };
  }
}
