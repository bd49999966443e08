import type { Size } from '../../../model/orientation.ts';
import type { Item, PlacedItem } from '../../../problem/problem.ts';
import type { Container } from './container.ts';

/** One part, or two blocks side by side (`onX`) or one above the other. */
export interface Block extends Size {
  /** The stages that take it apart when the first cuts are vertical, and when they are horizontal. */
  readonly stagesOnX: number;
  readonly stagesOnY: number;
  readonly part?: { readonly item: number; readonly pose: number };
  readonly halves?: readonly [Block, Block];
  readonly onX?: boolean;
}

export interface Limits {
  readonly container: Container;
  readonly maxWaste: number;
  readonly maxWork: number;
}

/** Subsets are numbered in mixed radix, one digit an item, so that equal parts are not told apart. */
export function subsetCount(items: readonly Item[]): number {
  return items.reduce((product, { count }) => product * (count + 1), 1);
}

export function placeBlock(block: Block, x: number = 0, y: number = 0): PlacedItem[] {
  if (!block.halves) return block.part ? [{ ...block.part, x, y }] : [];
  const [first, second] = block.halves;
  const [nextX, nextY] = block.onX ? [x + first.width, y] : [x, y + first.height];
  return [...placeBlock(first, x, y), ...placeBlock(second, nextX, nextY)];
}

function keepUnlessBeaten(blocks: Block[], block: Block): void {
  const beats = (a: Block, b: Block): boolean =>
    a.width <= b.width && a.height <= b.height && a.stagesOnX <= b.stagesOnX && a.stagesOnY <= b.stagesOnY;
  if (blocks.some((other) => beats(other, block))) return;
  let kept = 0;
  for (const other of blocks) if (!beats(block, other)) blocks[kept++] = other;
  blocks.length = kept;
  blocks.push(block);
}

function join(
  blocks: Block[],
  a: Block,
  b: Block,
  onX: boolean,
  container: Container,
  maxArea: number,
): void {
  const width = onX ? a.width + b.width : Math.max(a.width, b.width);
  const height = onX ? Math.max(a.height, b.height) : a.height + b.height;
  if (width * height > maxArea || width > container.width || height > container.height) return;
  let [stagesOnX, stagesOnY] = [0, 0];
  if (container.maxStages < Infinity) {
    const stages = onX ? Math.max(1, a.stagesOnX, b.stagesOnX) : Math.max(1, a.stagesOnY, b.stagesOnY);
    [stagesOnX, stagesOnY] = onX ? [stages, stages + 1] : [stages + 1, stages];
    const needed =
      container.firstCut === undefined ? stages : container.firstCut === 'x' ? stagesOnX : stagesOnY;
    if (needed > container.maxStages) return;
  }
  keepUnlessBeaten(blocks, { width, height, stagesOnX, stagesOnY, halves: [a, b], onX });
}

/**
 * For every subset of the parts, every guillotine block of it that no other beats, within the limits. Waste
 * only grows as blocks join, so nothing within `maxWaste` is missed. Nothing is returned if the work runs out.
 */
export function subsetBlocks(
  items: readonly Item[],
  { container, maxWaste, maxWork }: Limits,
  stopped: () => boolean,
): Block[][] | undefined {
  const strides = items.map((_, item) => subsetCount(items.slice(0, item)));
  const bySubset: Block[][] = [[]];
  const halves = new Int32Array(subsetCount(items));
  let work = 0;
  for (let subset = 1; subset < halves.length; subset++) {
    // Lists the subset's own subsets in ascending order, so the first half of them meets every split once.
    let listed = 1;
    let footprint = 0;
    for (const [item, stride] of strides.entries()) {
      const copies = Math.floor(subset / stride) % (items[item].count + 1);
      footprint += copies * items[item].footprint;
      for (let at = 0; at < listed * copies; at++) halves[listed + at] = halves[at] + stride;
      listed *= copies + 1;
    }
    const item = strides.indexOf(subset);
    const blocks: Block[] = (items[item]?.poses ?? []).map(({ width, height }, pose) => {
      return { width, height, stagesOnX: 0, stagesOnY: 0, part: { item, pose } };
    });
    const maxArea = (footprint + maxWaste) * (1 + 1e-12);
    for (let at = 1; 2 * at < listed; at++) {
      const others = bySubset[subset - halves[at]];
      if (others.length === 0) continue;
      for (const a of bySubset[halves[at]]) {
        work += 2 * others.length;
        for (const b of others) {
          join(blocks, a, b, true, container, maxArea);
          join(blocks, a, b, false, container, maxArea);
        }
      }
      if (work > maxWork) return undefined;
    }
    bySubset.push(blocks);
    work += listed;
    if (work > maxWork || stopped()) return undefined;
  }
  return bySubset;
}
