import type { PoseTable } from '../../toolkit/pose-table.ts';
import { MAX_BLOCKS, MAX_ITEMS_PAIRED, MAX_PAIRS } from './parameters.ts';

/** Items that fill a rectangle without waste (Table 2's min_fr of 100%), and that guillotine cuts separate. */
export interface Block {
  readonly width: number;
  readonly height: number;
  /** In increasing order, repeated as often as they are used. */
  readonly items: readonly number[];
  /** A pose, x and y for each item. */
  readonly moves: readonly number[];
}

function isInStock(items: readonly number[], counts: Int32Array): boolean {
  return items.every((item, index) => items[index + counts[item]] !== item);
}

export function shiftedMoves(moves: readonly number[], x: number, y: number): number[] {
  return moves.map((value, index) => value + [0, x, y][index % 3]);
}

/** The general blocks of CLTRS, largest first: single items, then pairs of blocks that share a whole side. */
export function generalBlocks(poses: PoseTable, widest: number, tallest: number): Block[] {
  const blocks: Block[] = Array.from(poses.item, (item, pose) => ({
    width: poses.width[pose],
    height: poses.height[pose],
    items: [item],
    moves: [pose, 0, 0],
  }));
  const known = new Set<string>();
  let pairs = 0;
  const hasRoom = (): boolean => blocks.length < MAX_BLOCKS && pairs < MAX_PAIRS;
  const join = (first: Block, second: Block, x: number, y: number): void => {
    pairs++;
    const [width, height] = [x + second.width, y + second.height];
    if (width > widest || height > tallest || first.items.length + second.items.length > MAX_ITEMS_PAIRED)
      return;
    const items = [...first.items, ...second.items].sort((a, b) => a - b);
    if (!isInStock(items, poses.counts)) return;
    const key = `${width} ${items.join()}`;
    if (known.has(key)) return;
    known.add(key);
    blocks.push({ width, height, items, moves: [...first.moves, ...shiftedMoves(second.moves, x, y)] });
  };
  const peers = { width: new Map<number, Block[]>(), height: new Map<number, Block[]>() };
  for (let index = 0; index < blocks.length && hasRoom(); index++) {
    const block = blocks[index];
    for (const side of ['width', 'height'] as const) {
      const alike = peers[side].get(block[side]) ?? [];
      alike.push(block);
      peers[side].set(block[side], alike);
      for (const peer of alike) {
        if (!hasRoom()) break;
        if (side === 'width') join(peer, block, 0, peer.height);
        else join(peer, block, peer.width, 0);
      }
    }
  }
  return blocks.sort((a, b) => b.width * b.height - a.width * a.height || a.items.length - b.items.length);
}
