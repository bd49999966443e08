import type { PackedSheet } from '../../../problem/problem.ts';
import { placedArea } from '../guillotine/container.ts';
import type { Random } from '../../toolkit/random.ts';
import { areaOf, type Shop } from './shop.ts';

const WINDOW_PARTS = 300;
const FEWEST_SHEETS = 3;
/** A pattern repeated this often saves more time at the saw than polishing its copies apart would gain. */
const WORTHWHILE_REPEATS = 4;

export interface Split {
  readonly chosen: PackedSheet[];
  readonly rest: PackedSheet[];
}

/** All the sheets of a small plan. Of a large one, the emptiest and a random few, the wasteful ones likelier. */
export function chooseWindow(
  { items, bins }: Shop,
  sheets: readonly PackedSheet[],
  sparesRepeats: boolean,
  random: Random,
): Split {
  const repeats = new Map<PackedSheet, number>();
  for (const sheet of sparesRepeats ? sheets : []) repeats.set(sheet, (repeats.get(sheet) ?? 0) + 1);
  const wastes = sheets.map(({ bin, placed }) => 1 - placedArea(items, placed) / areaOf(bins[bin]));
  const most = wastes.reduce((a, b) => Math.max(a, b), 0);
  const ranked = sheets
    .map((sheet, index) => ({
      sheet,
      key: wastes[index] === most ? random.fraction() - 1 : random.fraction() / (wastes[index] + 1e-3),
    }))
    .sort((a, b) => a.key - b.key);
  const split: Split = { chosen: [], rest: [] };
  let parts = 0;
  for (const { sheet } of ranked) {
    const hasRoom = parts < WINDOW_PARTS || split.chosen.length < FEWEST_SHEETS;
    const isChosen = hasRoom && (repeats.get(sheet) ?? 0) < WORTHWHILE_REPEATS;
    (isChosen ? split.chosen : split.rest).push(sheet);
    if (isChosen) parts += sheet.placed.length;
  }
  return split;
}
