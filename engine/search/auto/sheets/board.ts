import type { Box } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';
import { offcutShareWorth } from '../../../objective/cutting-merit.ts';
import type { Bin, Item, PlacedItem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';

/** Every pose of every item, numbered in one run. */
export class PoseTable {
  /** By item, where its poses start; the next item's start is where they end. */
  readonly starts: Int32Array;
  readonly items: Int32Array;
  readonly widths: Float64Array;
  readonly heights: Float64Array;
  readonly boxes: (readonly Box[])[];
  /** 1 for a grain group of several parts. */
  readonly isStrip: Uint8Array;

  constructor(items: readonly Item[]) {
    const poses = items.flatMap((one, item) =>
      one.poses.map(({ width, height }) => ({ item, width, height })),
    );
    this.starts = new Int32Array(items.length + 1);
    for (const [item, { poses }] of items.entries()) this.starts[item + 1] = this.starts[item] + poses.length;
    this.items = new Int32Array(poses.map(({ item }) => item));
    this.boxes = items.flatMap((one) => one.poses.map(({ boxes }) => boxes));
    this.isStrip = new Uint8Array(
      items.flatMap((one) => one.poses.map(({ bodies = [] }) => Number(bodies.length > 1))),
    );
    this.widths = new Float64Array(poses.map(({ width }) => width));
    this.heights = new Float64Array(poses.map(({ height }) => height));
  }

  placed(pose: number, x: number, y: number): PlacedItem {
    const item = this.items[pose];
    return { item, pose: pose - this.starts[item], x, y };
  }
}

export type Sheet = Pick<Bin, 'width' | 'height' | 'defects'>;
export const NO_SHEET: Sheet = { width: 0, height: 0, defects: [] };

/** How boards value their leftovers: by squared area, so that waste gathers, or when polishing in fence moves. */
export interface Valuation {
  /** No part is narrower or lower. */
  readonly leastPart: Size;
  readonly polishing?: {
    /** Leftovers under this size count for little. */
    readonly long: number;
    readonly short: number;
    readonly fullArea: number;
    readonly fullWorth: number;
    readonly cutWork: number;
    readonly remainderWork: number;
    /** A router has no fence. */
    readonly moveWork: number;
  };
  /** When polishing: the loss of a spot for each fence setting that it adds. */
  settingLoss: number;
}

const SCRAP_SHARE = 0.2;

export function leftoverValue({ polishing }: Valuation, width: number, height: number): number {
  const area = width * height;
  if (!polishing || area === 0) return area * area;
  const { long, short, fullArea, fullWorth, cutWork } = polishing;
  const isKept = Math.max(width, height) >= long && Math.min(width, height) >= short;
  return fullWorth * offcutShareWorth(area / fullArea) * (isKept ? 1 : SCRAP_SHARE) - cutWork;
}

/** The best place seen for a part. What `first` and `second` mean is up to the kind of board. */
export class Spot {
  /** The leftover value that it destroys. */
  loss = Infinity;
  pose = 0;
  first = 0;
  second = 0;
}

/** Now and then the best spot is passed over, so that the same parts do not always land the same way. */
export const BLINK_RATE = 0.03;

/** A sheet being rearranged. After `copy`, `remove` or `insert`, only `refresh` makes it ready for `improveSpot`. */
export interface Board {
  bin: number;
  readonly count: number;
  readonly poses: Int32Array;
  /** The area that the parts take, and the value of the rest. */
  readonly covered: number;
  readonly value: number;
  /** False if this kind of board cannot hold the parts as they lie. */
  load(sheet: Sheet, placed: readonly PlacedItem[]): boolean;
  copy(other: this): void;
  /** Takes out so many neighbouring parts, and adds their items to `removed`. */
  remove(count: number, random: Random, removed: number[]): void;
  insert(spot: Spot): void;
  refresh(): void;
  /** Whether the board has a better spot for the pose, which then replaces `spot`. */
  improveSpot(pose: number, spot: Spot, random: Random): boolean;
  placed(): PlacedItem[];
}
