import type { Point } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';
import type { Item, PlacedItem } from '../../../problem/problem.ts';
import { heightAtWidth } from '../../../problem/soft-poses.ts';
import type { Random } from '../../toolkit/random.ts';
import { SLICING_RETRIES_PER_BLOCK, SLICING_ROUNDS } from './parameters.ts';

/*
 * Soft blocks fill a rectangle without a gap when it is cut, again and again, in the ratio of the areas on the two
 * sides. Halving them by size keeps the pieces near to square; a branch that misses an aspect range is cut anew.
 */

export interface SoftBlock {
  readonly item: number;
  readonly kind: Item;
  /** Where it would like to lie among the others. */
  readonly centre?: Point;
}

interface Branch {
  /** The room that it takes: first by the footprints, then as last measured. */
  area: number;
  readonly minWidth: number;
  /** The area by which its blocks miss their aspect ranges. */
  readonly misfit: number;
}

interface Leaf extends Branch {
  readonly block: SoftBlock;
  readonly pose: number;
  readonly maxWidth: number;
}

interface Cut extends Branch {
  readonly isVertical: boolean;
  readonly first: Tree;
  readonly second: Tree;
}

type Tree = Leaf | Cut;

function areaOf(blocks: readonly SoftBlock[]): number {
  return blocks.reduce((sum, { kind }) => sum + kind.footprint, 0);
}

/** In the pose whose aspect range comes nearest to the room's shape. */
function leafOf(block: SoftBlock, width: number, height: number): Leaf {
  const area = block.kind.footprint;
  let best: Leaf = { block, pose: 0, area, minWidth: Infinity, maxWidth: 0, misfit: Infinity };
  for (const [pose, { soft }] of block.kind.poses.entries()) {
    if (!soft) continue;
    const aspect = Math.max(1, width - soft.padding.width) / Math.max(1, height - soft.padding.height);
    const misfit = area * (Math.max(1, soft.minAspect / aspect, aspect / soft.maxAspect) - 1);
    if (misfit >= best.misfit) continue;
    const minWidth = Math.ceil(Math.sqrt(soft.area * soft.minAspect) * (1 - 1e-7)) + soft.padding.width;
    const maxWidth = Math.ceil(Math.sqrt(soft.area * soft.maxAspect) * (1 - 1e-7)) + soft.padding.width;
    best = { block, pose, area, minWidth, maxWidth, misfit };
  }
  return best;
}

class TreeBuilder {
  readonly #random: Random;
  #retriesLeft: number;

  constructor(blocks: number, random: Random) {
    this.#random = random;
    this.#retriesLeft = SLICING_RETRIES_PER_BLOCK * blocks;
  }

  build(blocks: readonly SoftBlock[], width: number, height: number): Tree {
    if (blocks.length === 1) return leafOf(blocks[0], width, height);
    let best = this.#cut(blocks, width, height, 0);
    const tries = blocks.length === 2 ? 2 : blocks.length <= 8 ? 5 : 2;
    for (let attempt = 1; attempt < tries && best.misfit > 0 && this.#retriesLeft > 0; attempt++) {
      this.#retriesLeft -= blocks.length;
      const other = this.#cut(blocks, width, height, attempt);
      if (other.misfit < best.misfit) best = other;
    }
    return best;
  }

  #cut(blocks: readonly SoftBlock[], width: number, height: number, attempt: number): Cut {
    const random = this.#random;
    const isOtherWay = blocks.length === 2 ? attempt > 0 : random.fraction() < (attempt > 0 ? 0.3 : 0.1);
    const isVertical = width > height !== isOtherWay;
    const noise = attempt === 0 ? 0.3 : 3 * random.fraction();
    const keyOf = ({ kind, centre }: SoftBlock): number =>
      centre
        ? centre[isVertical ? 0 : 1] + attempt * random.between(-0.2, 0.2) * Math.sqrt(kind.footprint)
        : -kind.footprint * (1 + noise * random.fraction());
    const sorted = blocks
      .map((block) => ({ block, key: keyOf(block) }))
      .sort((a, b) => a.key - b.key)
      .map(({ block }) => block);
    const area = areaOf(blocks);
    const wanted = area * (attempt === 0 ? random.between(0.4, 0.6) : random.between(0.15, 0.85));
    let [count, firstArea] = [1, sorted[0].kind.footprint];
    while (count < sorted.length - 1 && firstArea + sorted[count].kind.footprint / 2 < wanted)
      firstArea += sorted[count++].kind.footprint;
    const branch = (some: SoftBlock[], share: number): Tree =>
      this.build(some, isVertical ? width * share : width, isVertical ? height : height * share);
    const first = branch(sorted.slice(0, count), firstArea / area);
    const second = branch(sorted.slice(count), 1 - firstArea / area);
    const minWidth = isVertical
      ? first.minWidth + second.minWidth
      : Math.max(first.minWidth, second.minWidth);
    return { isVertical, first, second, area, minWidth, misfit: first.misfit + second.misfit };
  }
}

/** The lowest whole size of a leaf within a width. A narrow aspect range leaves out some widths. */
function leafSize({ block, pose, minWidth, maxWidth }: Leaf, room: number): Size {
  const own = block.kind.poses[pose];
  const widest = Math.min(room, maxWidth);
  for (let width = widest; own.soft && width >= Math.max(minWidth, widest - 8); width--) {
    const height = heightAtWidth(own.soft, width);
    if (height > 0) return { width, height };
  }
  return { width: own.width, height: own.width <= room ? own.height : Infinity };
}

/** Lays a tree out from a corner, in whole numbers, and returns its height. Each branch notes the room that it took. */
function layOut(tree: Tree, x: number, y: number, width: number, placed: PlacedItem[]): number {
  if ('block' in tree) {
    const size = leafSize(tree, width);
    placed.push({ item: tree.block.item, pose: tree.pose, x, y, size });
    tree.area = size.width * Math.min(size.height, (2 * tree.area) / size.width);
    return size.height;
  }
  const { first, second } = tree;
  let height: number;
  if (tree.isVertical) {
    const fair = Math.round((width * first.area) / (first.area + second.area));
    const left = Math.max(first.minWidth, Math.min(fair, width - second.minWidth));
    height = Math.max(layOut(first, x, y, left, placed), layOut(second, x + left, y, width - left, placed));
  } else {
    const lower = layOut(first, x, y, width, placed);
    height = lower + layOut(second, x, y + lower, width, placed);
  }
  tree.area = first.area + second.area;
  return height;
}

/** Slices the blocks into a band of this width that starts at a corner. Returns nothing if the band is too narrow. */
export function slice(
  blocks: readonly SoftBlock[],
  [x, y]: Point,
  width: number,
  random: Random,
): { placed: PlacedItem[]; height: number } | undefined {
  const tree = new TreeBuilder(blocks.length, random).build(blocks, width, areaOf(blocks) / width);
  if (tree.minWidth > width) return undefined;
  let best: ReturnType<typeof slice>;
  for (let round = 0; round < SLICING_ROUNDS; round++) {
    const placed: PlacedItem[] = [];
    const height = layOut(tree, x, y, width, placed);
    if (height < (best?.height ?? Infinity)) best = { placed, height };
  }
  return best;
}
