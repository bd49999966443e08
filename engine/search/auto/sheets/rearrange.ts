import { CUT_WORK, REMAINDER_WORK } from '../../../objective/cutting-merit.ts';
import type { Random } from '../../toolkit/random.ts';
import type { Board, Valuation } from './board.ts';
import { FlawedBoard } from './flawed-board.ts';
import { RoutedBoard } from './routed-board.ts';
import { SawnBoard } from './sawn-board.ts';
import { largestBinArea, type Group, type Shop } from './shop.ts';
import type { Window } from './tasks.ts';
import { Workbench } from './workbench.ts';

/** A router's boards take longer over the same parts. */
export const ROUTED_SLOWNESS = 2;
const WORK_PER_PAIR = 6000;
export const STEPS_BETWEEN_POLLS = 64;

export interface Setup {
  readonly bench: Workbench;
  readonly valuation: Valuation;
  /** By item. */
  readonly footprints: Float64Array;
  /** Of the largest bin, and of the mean part. */
  readonly sheetArea: number;
  readonly partArea: number;
  /** A few parts have few arrangements, so more work than this is wasted on them. */
  readonly usefulWork: number;
}

/** A price for each cut comes before the offcuts, so a cut must weigh more than most of what it could gain. */
const PRICED_CUT_WORK = 5;

function polishingOf({ tariff, step }: Shop, { linear, isRouted }: Group): Valuation['polishing'] {
  const { saw, fullArea, fullWorth } = linear ? tariff.bars : tariff.sheets;
  const [short, long] = [saw.minOffcut.width, saw.minOffcut.height]
    .map((side) => (side + saw.kerf) / step)
    .sort((a, b) => a - b);
  const cutWork = CUT_WORK + (tariff.cutCost > 0 ? PRICED_CUT_WORK : 0);
  return {
    long,
    short: linear ? 0 : short,
    fullArea: fullArea / step / (linear ? 1 : step),
    fullWorth,
    cutWork: isRouted ? 0 : cutWork,
    remainderWork: isRouted || saw.kerf === 0 ? 0 : REMAINDER_WORK,
    moveWork: isRouted ? 0 : 1,
  };
}

export function setUp(shop: Shop, window: Window, polishes: boolean, random: Random): Setup {
  const { items, table } = shop;
  const group = shop.groups[window.group];
  const parts = window.sheets.flatMap(({ placed }) => placed.map(({ item }) => item)).concat(window.waiting);
  const poses = parts.flatMap((item) => items[item].poses);
  const least = (side: 'width' | 'height'): number =>
    poses.reduce((length, pose) => Math.min(length, pose[side]), Infinity);
  const sheetArea = largestBinArea(shop, group);
  const partArea = parts.reduce((sum, item) => sum + items[item].footprint, 0) / parts.length;
  const valuation: Valuation = {
    leastPart: { width: least('width'), height: least('height') },
    polishing: polishes ? polishingOf(shop, group) : undefined,
    settingLoss: 0,
  };
  const Sawn = group.bins.some((bin) => shop.bins[bin].defects.length > 0) ? FlawedBoard : SawnBoard;
  const newBoard = (): Board =>
    window.isRouted ? new RoutedBoard(table, valuation) : new Sawn(table, group.rules, valuation);
  const bench = new Workbench(shop, window.stock, newBoard, random);
  bench.load(window.sheets);
  return {
    bench,
    valuation,
    footprints: new Float64Array(items.map(({ footprint }) => footprint)),
    sheetArea,
    partArea,
    usefulWork: WORK_PER_PAIR * parts.length * parts.length,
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
