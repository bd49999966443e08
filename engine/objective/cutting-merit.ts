import { boxArea, totalArea, type Box } from '../model/box.ts';
import { bestSawing, sawingMerit, type Saw } from '../model/cutting/sawing.ts';

const ENTRIES = 5;

/**
 * What decides between plans of equal cost, in order; smaller is better. Cut the least from whole sheets, so
 * that offcuts go first; start on the least stock; leave large offcuts; make few cuts; make short ones.
 */
export function sheetMerit(
  { usable, offcut }: { readonly usable: Box; readonly offcut: boolean },
  parts: readonly Box[],
  saw: Saw,
): number[] {
  const sawing = bestSawing(usable, parts, saw) ?? { cuts: [], offcuts: [] };
  return [offcut ? 0 : totalArea(parts), boxArea(usable), ...sawingMerit(sawing)];
}

/** Sums entry by entry, and rounds, so that the order of the sheets cannot decide a tie. */
export function totalMerit(merits: readonly (readonly number[])[], entries: number = ENTRIES): number[] {
  return Array.from({ length: entries }, (_, entry) =>
    Number(merits.reduce((sum, merit) => sum + merit[entry], 0).toPrecision(12)),
  );
}
