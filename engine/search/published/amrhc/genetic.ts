import type { Size } from '../../../model/orientation.ts';
import type { Random } from '../../toolkit/random.ts';
import type { SolveContext } from '../../search.ts';
import type { PoseTable } from '../../toolkit/pose-table.ts';
import { shiftedMoves } from './blocks.ts';
import type { Knapsack } from './knapsack.ts';
import { LayerBuilder, type Layer } from './layer-builder.ts';
import { CROSSOVER_SHARE, LAYER_TRIALS, MUTATION_SHARE, POPULATION } from './parameters.ts';

/** A whole packing; the genetic operators work on it directly, with no encoding. */
interface Plan {
  /** The fullest first. */
  readonly layers: readonly Layer[];
  readonly area: number;
  readonly placed: number;
}

const fullestFirst = (a: Layer, b: Layer): number => b.area / b.depth - a.area / a.depth;

/** CBGAS: a genetic algorithm whose offspring inherit whole layers, and are completed with new ones. */
export class LayerGenetics implements Knapsack {
  readonly #poses: PoseTable;
  readonly #builder: LayerBuilder;

  constructor(poses: PoseTable) {
    this.#poses = poses;
    this.#builder = new LayerBuilder(poses);
  }

  fill(container: Size, work: number, context: SolveContext): readonly number[] {
    const { random, stopped } = context;
    const { total } = this.#poses;
    this.#builder.work = 0;
    // Invariant: the fittest first, and no two equally fit.
    const population = [this.#planFrom([], container, context)];
    for (let born = 1; population[0].placed < total && this.#builder.work < work && !stopped(); born++) {
      const inherited = born < POPULATION ? [] : this.#inheritance(population, random);
      const child = this.#planFrom(inherited, container, context);
      if (population.some(({ area }) => area === child.area)) continue;
      population.splice(population.findLastIndex(({ area }) => area > child.area) + 1, 0, child);
      if (population.length > POPULATION) population.pop();
    }
    let y = 0;
    return population[0].layers.flatMap(({ depth, moves }) => shiftedMoves(moves, 0, (y += depth) - depth));
  }

  #inheritance(population: readonly Plan[], random: Random): readonly Layer[] {
    // Ranking selection: the chance falls linearly with the rank.
    const { layers } = population[Math.min(random.below(population.length), random.below(population.length))];
    const operator = random.fraction();
    if (operator < CROSSOVER_SHARE) return [...layers, ...random.pick(population).layers].sort(fullestFirst);
    // The standard mutation keeps the fuller layers, at least half of them.
    if (operator < CROSSOVER_SHARE + MUTATION_SHARE)
      return layers.slice(0, Math.floor(layers.length * random.between(0.5, 1)));
    // The merger mutation dissolves a poor layer and one or two others, whose items then mix.
    const poor = Math.max(
      random.below(layers.length),
      random.below(layers.length),
      random.below(layers.length),
    );
    const dissolved = [poor, random.below(layers.length), random.below(2 * layers.length)];
    return layers.filter((_, index) => !dissolved.includes(index));
  }

  /** Takes over each inherited layer whose items are still free, then adds new layers. */
  #planFrom(inherited: readonly Layer[], container: Size, { random, stopped }: SolveContext): Plan {
    const builder = this.#builder;
    const layers: Layer[] = [];
    let [depthLeft, area, placed] = [container.height, 0, 0];
    const adopt = (layer: Layer): void => {
      if (layer.depth > depthLeft || !this.#take(layer)) return;
      layers.push(layer);
      depthLeft -= layer.depth;
      area += layer.area;
      placed += layer.moves.length / 3;
    };
    builder.left.set(this.#poses.counts);
    for (const layer of inherited) adopt(layer);
    while (!stopped()) {
      const layer = builder.build(container.width, depthLeft, LAYER_TRIALS, random);
      if (!layer) break;
      adopt(layer);
    }
    builder.work += 200 + 4 * placed + 30 * inherited.length;
    return { layers: layers.sort(fullestFirst), area, placed };
  }

  /** Takes the layer's items from those left, if they are all there. */
  #take({ moves }: Layer): boolean {
    const { left } = this.#builder;
    const { item } = this.#poses;
    let end = 0;
    for (; end < moves.length && left[item[moves[end]]] > 0; end += 3) left[item[moves[end]]]--;
    if (end === moves.length) return true;
    for (let at = 0; at < end; at += 3) left[item[moves[at]]]++;
    return false;
  }
}
