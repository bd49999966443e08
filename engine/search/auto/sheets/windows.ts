import { groupBy } from '../../../model/group-by.ts';
import type { PackedSheet } from '../../../problem/problem.ts';
import { placedArea } from '../guillotine/container.ts';
import type { Random } from '../../toolkit/random.ts';
import { meritOf } from './rank.ts';
import { areaOf, type Shop } from './shop.ts';

const WINDOW_PARTS = 300;
const POLISHED_PARTS = 70;
const MIN_SHEETS = 3;
/** A pattern repeated this often saves more time at the saw than polishing its copies apart would gain. */
const WORTHWHILE_REPEATS = 4;

export interface Split {
  readonly chosen: PackedSheet[];
  readonly rest: PackedSheet[];
  /** How often each chosen sheet is cut. */
  readonly copies: number;
}

/** The sheets of a plan that are sawn alike. */
function repeatsOf(shop: Shop, sheets: readonly PackedSheet[]): PackedSheet[][] {
  // Equal outlines can belong to different items, one turned and one not.
  const looks = new Map(
    [...new Set(sheets)].map((sheet) => [
      sheet,
      `${meritOf(shop, sheet).setup}${sheet.placed.map(({ item }) => item).sort()}`,
    ]),
  );
  return [...groupBy(sheets, (sheet) => looks.get(sheet)).values()];
}

/** One of each of a few patterns that are cut equally often, to be changed in all their copies. Nothing now and then. */
export function chooseRepeats(shop: Shop, sheets: readonly PackedSheet[], random: Random): Split | undefined {
  const patterns = repeatsOf(shop, sheets);
  random.shuffle(patterns);
  const copies = patterns[0]?.length ?? 1;
  if (copies < WORTHWHILE_REPEATS && (copies === 1 || random.below(2) === 0)) return undefined;
  const split: Split = { chosen: [], rest: [], copies };
  let parts = 0;
  for (const alike of patterns) {
    if (alike.length === copies && parts < POLISHED_PARTS) {
      split.chosen.push(alike[0]);
      parts += alike[0].placed.length;
    } else for (const sheet of alike) split.rest.push(sheet);
  }
  return split;
}

/** All the sheets of a small plan. Of a large one, the emptiest and a random few, the wasteful ones likelier. */
export function chooseWindow(
  shop: Shop,
  sheets: readonly PackedSheet[],
  isForPolish: boolean,
  random: Random,
): Split {
  const { items, bins } = shop;
  const spared = new Set(
    isForPolish
      ? repeatsOf(shop, sheets)
          .filter(({ length }) => length >= WORTHWHILE_REPEATS)
          .flat()
      : [],
  );
  const wastes = sheets.map(({ bin, placed }) => 1 - placedArea(items, placed) / areaOf(bins[bin]));
  const most = wastes.reduce((a, b) => Math.max(a, b), 0);
  // Full sheets need polishing too.
  const evenness = isForPolish ? 0.3 : 1e-3;
  const ranked = sheets
    .map((sheet, index) => ({
      sheet,
      key: wastes[index] === most ? random.fraction() - 1 : random.fraction() / (wastes[index] + evenness),
    }))
    .sort((a, b) => a.key - b.key);
  const split: Split = { chosen: [], rest: [], copies: 1 };
  let parts = 0;
  for (const { sheet } of ranked) {
    const hasRoom = parts < (isForPolish ? POLISHED_PARTS : WINDOW_PARTS) || split.chosen.length < MIN_SHEETS;
    const isChosen = hasRoom && !spared.has(sheet);
    (isChosen ? split.chosen : split.rest).push(sheet);
    if (isChosen) parts += sheet.placed.length;
  }
  return split;
}
