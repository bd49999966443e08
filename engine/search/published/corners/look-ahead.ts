import type { Size } from '../../../model/orientation.ts';
import { extentOf, singleSheet } from '../../../problem/measure.ts';
import type { PlacedItem, Problem } from '../../../problem/problem.ts';
import type { SolveContext, Solver } from '../../search.ts';
import type { Routine } from '../widths/schedule.ts';
import type { ActionSpaces, Snapshot } from './action-spaces.ts';
import type { RankedMoves } from './ranked-moves.ts';

const WORK_PER_TASK = 8e6;

/** How a method judges moves on its container. Both lists stay valid only until the next call. */
export interface CornerRule {
  readonly container: ActionSpaces;
  /** The greedy move, if there is any move. A rule may heed the attempt's `choice`. */
  best(choice?: number): RankedMoves;
  /** The moves to look ahead from. */
  candidates(breadth: number, choice?: number): RankedMoves;
}

/** Where a construction stands when its task has run out of work. */
interface Pause {
  readonly pattern: Snapshot;
  /** How many of this pattern's candidates have been played out, and the best of them. */
  readonly tried: number;
  readonly leader: number;
  readonly leaderArea: number;
  /** The most area that any terminal pattern has held. */
  readonly record: number;
}

/** Packs a container of each height in turn, until one takes every item. */
export interface Attempt {
  readonly width: number;
  readonly heights: readonly number[];
  /** 0 for the greedy construction alone. */
  readonly breadth: number;
  /** How many of the items left, the longest first, the greedy move is chosen among. All of them by default. */
  readonly choice?: number;
  readonly pause?: Pause;
}

/** The `extent` of a complete packing, or the `rest` of an unfinished attempt, or neither. */
export interface Progress {
  readonly extent?: Size;
  readonly rest?: Attempt;
}

export function* carryOut(attempt: Attempt): Routine<Attempt, Progress, Size | undefined> {
  let progress = yield attempt;
  while (progress.rest) progress = yield progress.rest;
  return progress.extent;
}

/** The greedy construction (LIF0, IGE) and the look-ahead over it (LIF1, PsP), which both papers share. */
export class LookAhead implements Solver<Attempt, Progress> {
  readonly #problem: Problem;
  readonly #rule: CornerRule;
  readonly #container: ActionSpaces;
  readonly #finish: (placed: PlacedItem[], context: SolveContext) => PlacedItem[];
  /** That of the attempt under way. */
  #choice: number | undefined;

  /** `finish` may improve a complete packing. */
  constructor(
    problem: Problem,
    rule: CornerRule,
    finish: (placed: PlacedItem[], context: SolveContext) => PlacedItem[] = (placed) => placed,
  ) {
    this.#problem = problem;
    this.#rule = rule;
    this.#container = rule.container;
    this.#finish = finish;
  }

  solve({ width, heights, breadth, choice, pause: resumed }: Attempt, context: SolveContext): Progress {
    const container = this.#container;
    this.#choice = choice;
    container.work = 0;
    for (const [index, height] of heights.entries()) {
      const from = index === 0 ? resumed : undefined;
      container.reset(width, height);
      if (from) container.restore(from.pattern);
      const pause = breadth > 0 ? this.#lookAhead(breadth, from, context) : this.#greedy(context);
      if (pause) return { rest: { width, heights: heights.slice(index), breadth, choice, pause } };
      if (!container.isComplete) continue;
      const placed = this.#finish(this.#placedItems(), context);
      context.offer(singleSheet(placed));
      return { extent: extentOf(this.#problem, placed) };
    }
    return {};
  }

  #placedItems(): PlacedItem[] {
    return this.#container.poses.placedItems(this.#container.save().moves);
  }

  /** Only an outline has a use for a packing that leaves items out. */
  #offerPartial(context: SolveContext): void {
    if (this.#problem.target.kind === 'outline') context.offer(singleSheet(this.#placedItems()));
  }

  /** Whether a terminal pattern was reached before the work ran out. */
  #playOut(workLimit: number, context: SolveContext): boolean {
    const container = this.#container;
    while (container.work < workLimit && (container.placed % 16 !== 0 || !context.stopped())) {
      const { length, moves } = this.#rule.best(this.#choice);
      if (length === 0) return true;
      container.place(moves[0] | 0, moves[1], moves[2]);
    }
    return false;
  }

  #greedy(context: SolveContext): Pause | undefined {
    if (!this.#playOut(WORK_PER_TASK, context))
      return { pattern: this.#container.save(), tried: 0, leader: 0, leaderArea: 0, record: 0 };
    this.#offerPartial(context);
    return undefined;
  }

  #lookAhead(breadth: number, from: Pause | undefined, context: SolveContext): Pause | undefined {
    const container = this.#container;
    let { tried, leader, leaderArea, record } = from ?? { tried: 0, leader: 0, leaderArea: 0, record: 0 };
    for (; ; tried = leaderArea = 0) {
      const pattern = container.save();
      const { length, moves: listed } = this.#rule.candidates(breadth, this.#choice);
      if (length === 0) return undefined;
      const moves = listed.slice(0, 3 * length);
      const play = (move: number): void => {
        container.restore(pattern);
        container.place(moves[3 * move] | 0, moves[3 * move + 1], moves[3 * move + 2]);
      };
      while (tried < length) {
        play(tried);
        if (!this.#playOut(Infinity, context)) return { pattern, tried, leader, leaderArea, record };
        if (container.isComplete) return undefined;
        if (container.area > record) this.#offerPartial(context);
        record = Math.max(record, container.area);
        if (container.area > leaderArea) [leader, leaderArea] = [tried, container.area];
        tried++;
        if (container.work > WORK_PER_TASK) return { pattern, tried, leader, leaderArea, record };
      }
      play(leader);
    }
  }
}
