import { boxArea, totalArea, type Box } from '../model/box.ts';
import { BAR_HEIGHT } from '../model/cutting/bars.ts';
import { bestSawing, cutLength } from '../model/cutting/sawing.ts';
import type { Tariff } from '../model/cutting/tariff.ts';
import { TICKS_PER_UNIT } from '../model/length.ts';

/** Work at the saw is counted in fence moves. */
export const CUT_WORK = 0.25;
/** A part that is merely what a cut leaves is only as exact as the kerf. That weighs more than the cut it saves. */
export const REMAINDER_WORK = 2;
/** Work is summed in whole thousandths, so that the order of the sheets cannot decide a tie. */
const WORK_SCALE = 1000;

export interface SheetMerit {
  /** The area of its parts, unless it is an offcut. */
  readonly fromWhole: number;
  readonly stockArea: number;
  /** The work at the saw, less the worth of the offcuts. */
  readonly work: number;
  readonly cuts: number;
  readonly cutLength: number;
  /** See `setupKey`. */
  readonly setup: string;
}

/** One large offcut is worth more than two of half its area. `share` is of the station's full area. */
export function offcutShareWorth(share: number): number {
  return share * Math.sqrt(share);
}

/** Of one sheet, or of one bar as a sheet of `BAR_HEIGHT`. */
export function sheetMerit(
  { usable, offcut, linear }: { readonly usable: Box; readonly offcut: boolean; readonly linear?: boolean },
  parts: readonly Box[],
  setup: string,
  tariff: Tariff,
): SheetMerit {
  const { saw, fullArea, fullWorth } = linear ? tariff.bars : tariff.sheets;
  const sawing = bestSawing(usable, parts, saw) ?? { cuts: [], offcuts: [], fenceMoves: 0, remainders: 0 };
  const { cuts, offcuts, fenceMoves, remainders } = sawing;
  const worth = offcuts.reduce((sum, box) => sum + offcutShareWorth(boxArea(box) / fullArea), 0);
  const work = fenceMoves + CUT_WORK * cuts.length + REMAINDER_WORK * remainders - fullWorth * worth;
  // A bar counts as one unit wide, lest its area vanish in the rounding of the sheets'.
  const widening = linear ? TICKS_PER_UNIT / BAR_HEIGHT : 1;
  return {
    fromWhole: offcut ? 0 : widening * totalArea(parts),
    stockArea: widening * boxArea(usable),
    work: Math.round(WORK_SCALE * work),
    cuts: cuts.length,
    cutLength: cutLength(sawing),
    setup,
  };
}

/** So that equal sums of fractions are equal. */
export function roundSum(sum: number): number {
  return Number(sum.toPrecision(12));
}

/**
 * What decides between plans that place the same parts, in order; smaller is better. Cost the least, labour included;
 * cut the least from whole sheets, so that offcuts go first; start on the least stock; make little work for the
 * offcuts left; make short cuts.
 */
export function planMerit(stockCost: number, merits: readonly SheetMerit[], tariff: Tariff): number[] {
  const total = (entry: Exclude<keyof SheetMerit, 'setup'>): number =>
    merits.reduce((sum, merit) => sum + merit[entry], 0);
  const patterns = new Set(merits.map(({ setup }) => setup)).size;
  return [
    stockCost + tariff.cutCost * total('cuts') + tariff.patternCost * patterns,
    total('fromWhole'),
    total('stockArea'),
    total('work') + WORK_SCALE * tariff.patternWork * patterns,
    total('cutLength'),
  ].map(roundSum);
}
