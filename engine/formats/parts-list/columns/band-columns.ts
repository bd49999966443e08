import type { ColumnRole } from '../../../model/import-preview.ts';
import type { TitleConcept } from '../vocabulary/title-words.ts';
import { nameOfColumn, type Column, type Draft } from './draft.ts';

/** The two edges along the length, then the two along the width. */
export const SIDE_ROLES = ['bandBottom', 'bandTop', 'bandLeft', 'bandRight'] as const;
const PLACES = ['front', 'back', 'left', 'right', 'top', 'bottom'] as const;
/** L1 and W2, and their initials in other languages. */
const LONG_CODE = /(?:(?:^| )[lcdд]|(?:edge|band)l) ?[12]?$/;
const SHORT_CODE = /(?:(?:^| )[wbsakшh]|(?:edge|band)w) ?[12]?$/;

type Pair = 'long' | 'short';

function pairOf({ title: { concepts, words } }: Column): Pair | undefined {
  if (concepts.has('short') || concepts.has('width')) return 'short';
  if (concepts.has('long') || concepts.has('length')) return 'long';
  return LONG_CODE.test(words) ? 'long' : SHORT_CODE.test(words) ? 'short' : undefined;
}

function placeOf({ title }: Column): TitleConcept | undefined {
  return PLACES.find((place) => title.concepts.has(place));
}

/** Columns titled as bands, and those that are titled only L1 or Left among others like them. */
export function bandColumns(draft: Draft): Column[] {
  const free = draft.free();
  const isTitled = ({ title }: Column): boolean =>
    title.meanings.has('banding') || /^(?:edge|band)[lw]\d$/.test(title.words);
  const coded = free.filter(({ title }) => /^\p{L} ?[12]$/u.test(title.words)).filter(pairOf);
  const placed = free.filter((column) => placeOf(column) && column.title.concepts.size === 1);
  const hasSides =
    draft.columns.filter(({ title, median }) => median > 6 && !/\d$/.test(title.words)).length > 1;
  const bare = [...(coded.length > 1 && hasSides ? coded : []), ...(placed.length > 2 ? placed : [])];
  // Four titles of one word and an edge's code each, whatever the word.
  const wordOf = ({ title }: Column): string | undefined => /^(.+) \p{L} ?[12]$/u.exec(title.words)?.[1];
  const isOfFour = (column: Column): boolean =>
    !!wordOf(column) &&
    !column.title.meanings.has('other') &&
    free.filter((other) => wordOf(other) === wordOf(column)).length === SIDE_ROLES.length;
  const found = free.filter((column) => isTitled(column) || bare.includes(column) || isOfFour(column));
  // One title may stand over four columns.
  const [only] = found;
  const spanned = found.length === 1 ? draft.columns.slice(only.column + 1, only.column + 4) : [];
  return spanned.length === 3 && spanned.every(({ heading }) => !heading) ? [only, ...spanned] : found;
}

function sideByPlace(place: TitleConcept, hasFront: boolean, hasLeft: boolean): ColumnRole {
  if (place === 'front' || place === 'back') return place === 'front' ? 'bandBottom' : 'bandTop';
  if (place === 'left' || place === 'right') return place === 'left' ? 'bandLeft' : 'bandRight';
  if (hasFront && !hasLeft) return place === 'bottom' ? 'bandLeft' : 'bandRight';
  return place === 'bottom' ? 'bandBottom' : 'bandTop';
}

/** Sorts the columns of bands into single edges, counts of long and short edges, and one cell for all. */
export function mapBandColumns(draft: Draft): void {
  const columns = bandColumns(draft);
  const hasPlace = (place: TitleConcept): boolean => columns.some((column) => placeOf(column) === place);
  const rest: Column[] = [];
  for (const column of columns) {
    const [place, pair] = [placeOf(column), pairOf(column)];
    if (place && !pair) draft.give(sideByPlace(place, hasPlace('front'), hasPlace('left')), column);
    else if (!pair) rest.push(column);
  }
  // Where the sides are a height and a width, the edges are called after those.
  const byHeight = rest.filter(({ title }) => title.concepts.has('height'));
  const [first, second] = [draft.columnOf('width'), draft.columnOf('height')];
  const isWidthFirst = first?.title.meanings.has('width') && !second?.title.meanings.has('length');
  // In Portuguese the length is C and the width L.
  const endsIn =
    (letter: string) =>
    ({ title }: Column): boolean =>
      new RegExp(`(?:^| )${letter} ?[12]?$`).test(title.words);
  const isShort = (column: Column): boolean =>
    pairOf(column) === 'short' || (columns.some(endsIn('c')) && endsIn('l')(column));
  const pairs: Record<Pair, Column[]> = {
    long: columns.filter((column) => pairOf(column) === 'long' && !isShort(column)),
    short: columns.filter(isShort),
  };
  // In Romanian the length is L and the width l.
  if (pairs.long.length === SIDE_ROLES.length && pairs.short.length === 0) pairs.short = pairs.long.splice(2);
  // Where the sides are called A and B, A is the length.
  if (pairs.short.length === SIDE_ROLES.length && pairs.long.length === 0)
    pairs.long = pairs.short.splice(0, 2);
  if (pairs.long.length === 0 && byHeight.length > 0)
    [pairs.long, pairs.short] = isWidthFirst ? [pairs.short, byHeight] : [byHeight, pairs.short];
  for (const [pair, count, sides] of [
    ['long', 'bandLong', SIDE_ROLES.slice(0, 2)],
    ['short', 'bandShort', SIDE_ROLES.slice(2)],
  ] as const) {
    for (const [index, column] of pairs[pair].entries()) {
      const number = /(?<!\d)[12]$|^[12](?= )/.exec(column.title.words)?.[0];
      if (number) draft.give(sides[Number(number) - 1], column);
      else if (pairs[pair].length === 1) draft.give(count, column);
      else if (index < 2) draft.give(sides[index], column);
    }
  }
  const open = rest.filter((column) => !byHeight.includes(column));
  const unnamed = open.filter(
    ({ title: { concepts } }) =>
      !concepts.has('material') && !concepts.has('variety') && !concepts.has('type'),
  );
  if (unnamed.length === 4 && !SIDE_ROLES.some((role) => draft.has(role))) {
    for (const [index, column] of unnamed.entries()) draft.give(SIDE_ROLES[index], column);
    draft.notes.push(
      `the four columns from ${nameOfColumn(unnamed[0])} are read as the bands on two lengths, then two widths`,
    );
  }
  for (const column of [...unnamed, ...open]) draft.give('banding', column);
}
