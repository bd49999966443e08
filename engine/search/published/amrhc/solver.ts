import type { Size } from '../../../model/orientation.ts';
import { extentOf, singleSheet } from '../../../problem/measure.ts';
import type { PlacedItem, Problem } from '../../../problem/problem.ts';
import type { SolveContext, Solver } from '../../search.ts';
import { byArea, PoseTable } from '../../toolkit/pose-table.ts';
import { measureOf } from '../widths/reduction.ts';
import { BestFitDecreasingHeight } from './bfdh.ts';
import { LayerGenetics } from './genetic.ts';
import type { Knapsack } from './knapsack.ts';
import { TreeSearch } from './tree-search.ts';

export type KnapsackName = 'cltrs' | 'cbgas';

export type Task =
  | { readonly algorithm: 'bfdh'; readonly widths: readonly number[] }
  | { readonly algorithm: KnapsackName; readonly container: Size; readonly work: number };

/** For each width of the task, what its packing measures; `Infinity` if it left items out. */
export type Measures = readonly number[];

export class AmrhSolver implements Solver<Task, Measures> {
  readonly #problem: Problem;
  readonly #poses: PoseTable;
  readonly #strips: BestFitDecreasingHeight;
  readonly #knapsacks: Partial<Record<KnapsackName, Knapsack>> = {};

  constructor(problem: Problem) {
    this.#problem = problem;
    this.#poses = new PoseTable(problem, byArea);
    this.#strips = new BestFitDecreasingHeight(problem);
  }

  solve(task: Task, context: SolveContext): Measures {
    const { target } = this.#problem;
    const ceiling = target.kind === 'outline' ? target.height : Infinity;
    const packings =
      task.algorithm === 'bfdh'
        ? task.widths.map((width) =>
            this.#strips.poses.placedItems(this.#strips.pack(width, ceiling, context.stopped)),
          )
        : [this.#poses.placedItems(this.#knapsack(task.algorithm).fill(task.container, task.work, context))];
    const measures = packings.map((placed) => this.#measure(placed));
    const least = Math.min(...measures);
    if (least < Infinity || target.kind === 'outline')
      context.offer(singleSheet(packings[measures.indexOf(least)]));
    return measures;
  }

  #knapsack(name: KnapsackName): Knapsack {
    return (this.#knapsacks[name] ??=
      name === 'cltrs' ? new TreeSearch(this.#problem, this.#poses) : new LayerGenetics(this.#poses));
  }

  #measure(placed: readonly PlacedItem[]): number {
    const problem = this.#problem;
    return placed.length < this.#poses.total ? Infinity : measureOf(problem, extentOf(problem, placed));
  }
}
