import { containerRank } from '../../../objective/container-rank.ts';
import { compareRanks } from '../../../objective/rank.ts';
import { allRectangles, extentOf } from '../../../problem/measure.ts';
import type { Packing, PlacedItem, Problem, Target } from '../../../problem/problem.ts';
import type { Incumbent, Search } from '../../search.ts';
import { search as blocks } from '../blocks/index.ts';
import { search as rectangles } from '../rectangles/index.ts';
import { placeBoundBlocks } from './bound-blocks.ts';
import { boxesOf, keepOutsOf } from './soft-fill.ts';

/**
 * Some free items as a plain packing problem: no wires, soft blocks at the size that they come in, and the fences
 * and the bound blocks as obstacles. Items and poses that differ only in their pins are one.
 */
export class Unwired {
  readonly problem: Problem;
  readonly search: Search;
  readonly #bound: readonly PlacedItem[];
  /** By unwired item: each copy's own item, and its own pose for each unwired one. */
  readonly #copies: { item: number; poses: number[] }[][];

  constructor(wired: Problem, chosen: readonly number[], target: Target) {
    const groups = new Map<string, { item: number; poses: number[] }[]>();
    for (const item of chosen) {
      const { poses, area, count } = wired.items[item];
      const byShape = new Map(poses.map(({ boxes }, pose) => [JSON.stringify(boxes), pose]));
      const key = `${area} ${[...byShape.keys()].join()}`;
      const group = groups.get(key) ?? [];
      const copy = { item, poses: [...byShape.values()] };
      for (let made = 0; made < count; made++) group.push(copy);
      groups.set(key, group);
    }
    this.#copies = [...groups.values()];
    const items = this.#copies.map((copies) => {
      const own = wired.items[copies[0].item];
      const poses = copies[0].poses.map((pose) => {
        const { width, height, boxes } = own.poses[pose];
        return { width, height, boxes, pins: [] };
      });
      const isSoft = own.poses.some(({ soft }) => soft);
      const footprint = isSoft
        ? Math.min(...poses.map(({ width, height }) => width * height))
        : own.footprint;
      return { count: copies.length, poses, area: own.area, footprint };
    });
    this.#bound = placeBoundBlocks(wired);
    const obstacles = [
      ...wired.obstacles,
      ...boxesOf(wired, this.#bound),
      ...keepOutsOf(wired, chosen),
    ].filter(({ right, top }) => right > 0 && top > 0);
    const leastExtent = extentOf(wired, this.#bound);
    this.problem = {
      ...wired,
      target,
      items,
      obstacles,
      leastExtent,
      wires: [],
      keepToEdges: false,
      pairs: undefined,
    };
    this.search = obstacles.length > 0 || !allRectangles(this.problem) ? blocks : rectangles;
  }

  /** The packing with its rank, if it beats `best`. */
  improvement(packing: Packing, best: Incumbent | undefined): Incumbent | undefined {
    const rank = (this.search.rank ?? containerRank)(this.problem, packing);
    return !best || compareRanks(rank, best.rank) < 0 ? { packing, rank } : undefined;
  }

  /** In the terms of the whole problem, with the bound blocks. */
  rewire([{ placed }]: Packing): PlacedItem[] {
    const used = this.#copies.map(() => 0);
    const own = placed.map(({ item, pose, x, y }) => {
      const copy = this.#copies[item][used[item]++];
      return { item: copy.item, pose: copy.poses[pose], x, y };
    });
    return [...this.#bound, ...own];
  }
}
