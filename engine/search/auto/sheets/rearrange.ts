import type { Random } from '../../toolkit/random.ts';
import type { Board, PoseTable, Valuation } from './board.ts';
import { RoutedBoard } from './routed-board.ts';
import { SawnBoard } from './sawn-board.ts';
import { largestBinArea, type Shop } from './shop.ts';
import type { Window } from './tasks.ts';
import { Workbench } from './workbench.ts';

/** A router's boards take longer over the same parts. */
export const ROUTED_SLOWNESS = 2;
export const STEPS_BETWEEN_POLLS = 64;

export interface Setup {
  readonly bench: Workbench;
  /** By item. */
  readonly footprints: Float64Array;
  /** Of the largest bin, and of the mean part. */
  readonly sheetArea: number;
  readonly partArea: number;
}

export function setUp(
  shop: Shop,
  table: PoseTable,
  window: Window,
  polishes: boolean,
  random: Random,
): Setup {
  const { items, saw, step } = shop;
  const parts = window.sheets.flatMap(({ placed }) => placed.map(({ item }) => item)).concat(window.waiting);
  const poses = parts.flatMap((item) => items[item].poses);
  const least = (side: 'width' | 'height'): number =>
    poses.reduce((length, pose) => Math.min(length, pose[side]), Infinity);
  const sheetArea = largestBinArea(shop, shop.groups[window.group]);
  const partArea = parts.reduce((sum, item) => sum + items[item].footprint, 0) / parts.length;
  const [short, long] = [saw.minOffcut.width, saw.minOffcut.height]
    .map((side) => (side + saw.kerf) / step)
    .sort((a, b) => a - b);
  const valuation: Valuation = {
    leastPart: { width: least('width'), height: least('height') },
    offcut: polishes ? { short, long, cutCharge: (short * long * short * long) / 8 } : undefined,
  };
  const newBoard = (): Board =>
    window.isRouted ? new RoutedBoard(table, valuation) : new SawnBoard(table, shop.rules, valuation);
  const bench = new Workbench(shop, table, window.stock, newBoard, random);
  bench.load(window.sheets);
  return {
    bench,
    footprints: new Float64Array(items.map(({ footprint }) => footprint)),
    sheetArea,
    partArea,
  };
}

const keys: number[] = [];

/** Sorts items by weight, heaviest first, give or take some noise. */
export function sortRoughly(items: number[], weights: Float64Array, random: Random): void {
  const noise = random.fraction();
  for (let next = 0; next < items.length; next++) {
    const item = items[next];
    const luck = random.fraction();
    const key = weights[item] * (1 + noise * luck) * (1 + noise * luck);
    let at = next;
    for (; at > 0 && keys[at - 1] < key; at--) {
      keys[at] = keys[at - 1];
      items[at] = items[at - 1];
    }
    keys[at] = key;
    items[at] = item;
  }
}
