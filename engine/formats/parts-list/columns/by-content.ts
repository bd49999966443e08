import type { ColumnRole, ListAnswer } from '../../../model/import-preview.ts';
import { mentionsMaterial, namesMaterial, saysOnly } from '../vocabulary/cell-words.ts';
import { SIDE_ROLES } from './band-columns.ts';
import { isLetterOverSizes, nameOfColumn, type Column, type Draft } from './draft.ts';
import { rankNumberRoles, type NumberRoles } from './number-roles.ts';
import { sameCells, shareOf } from './profile.ts';
import { columnUnitNamed } from './titles.ts';

/** A reading less likely than the best by a smaller logarithm than this is plausible too. */
const MIN_LEAD = 1;
const BAND_NAME = /abs|pvc|pcv|пвх|edg|band|tape|kant|chant|canto|кромк/i;

function isUntitled(column: Column): boolean {
  const { meanings } = column.title;
  // Outside a list of nets, a "to" among unknown words is chance.
  const isChance = [meanings.get('to'), meanings.get('from')].some((strength = 1) => strength < 1);
  return (
    meanings.size === 0 ||
    isChance ||
    (meanings.has('size') && column.holds === 'numbers') ||
    isLetterOverSizes(column)
  );
}

function untitled(draft: Draft): Column[] {
  return draft.free().filter((column) => isUntitled(column) && column.holds !== 'nothing');
}

function describe({ width, height, quantity }: NumberRoles): string[] {
  const sides = [width, height].flatMap((side) => (side ? nameOfColumn(side) : [])).join(' × ');
  return [
    sides && `${sides} as the ${height ? 'size' : 'length'}`,
    quantity ? `${nameOfColumn(quantity)} as the quantity` : 'one piece a row',
  ];
}

/** What tells one reading from another; nothing, if they differ only in the thickness. */
function difference(roles: NumberRoles, other: NumberRoles): string {
  const shared = describe(other);
  return describe(roles)
    .filter((phrase) => !shared.includes(phrase))
    .join(' and ');
}

function answerFor({ width, height, quantity, thickness }: NumberRoles): ListAnswer {
  const roles = Object.entries({ width, height, quantity, thickness });
  return { columns: Object.fromEntries(roles.map(([role, column]) => [role, column?.column ?? null])) };
}

/** The length times the quantity, which lists of bars give under many titles. */
function isRunningLength({ numbers }: Column, { width, quantity }: NumberRoles): boolean {
  if (!width || !quantity?.numbers.some((count) => count > 1) || numbers.length < 2) return false;
  const scales = numbers.map((value, row) => value / (width.numbers[row] * quantity.numbers[row]));
  return [1, 1 / 12, 0.01, 0.001].some((unit) => scales.every((scale) => Math.abs(scale / unit - 1) < 0.02));
}

function guessNumbers(draft: Draft): void {
  const isSized = draft.has('size') || draft.has('area');
  const lacksSides = !isSized && !draft.has('width');
  const known: NumberRoles = Object.fromEntries(
    (['width', 'height', 'quantity', 'thickness'] as const).flatMap((role) =>
      draft.has(role) ? [[role, draft.columnOf(role)]] : [],
    ),
  );
  // Programs repeat a size in further columns.
  const candidates = untitled(draft).filter(
    (column) =>
      column.holds === 'numbers' &&
      !isRunningLength(column, known) &&
      !(column.isFlags && column.distinct.includes('0')) &&
      !draft.columns.some(
        (other) =>
          other.column < column.column - 1 &&
          other.holds === 'numbers' &&
          other.median > 12 &&
          sameCells(other, column),
      ),
  );
  // Among titles that are known, an unknown one is seldom the thickness.
  const mayBeThick =
    !draft.has('area') &&
    (lacksSides || !draft.has('height') || candidates.some(({ median }) => median >= 15));
  const open = (['width', 'height', 'quantity', 'thickness'] as const).filter(
    (role) => !draft.has(role) && (role === 'quantity' || (role === 'thickness' ? mayBeThick : !isSized)),
  );
  if (candidates.length === 0 || open.length === 0) return;
  const shown = draft.columns.filter(({ column, holds }) => holds !== 'nothing' && !draft.spent.has(column));
  const ranked = rankNumberRoles(
    candidates,
    known,
    open,
    new Map(shown.map((column, place) => [column, place])),
  );
  const best = ranked.at(0);
  if (!best) return;
  for (const role of open) draft.guess(role, best.roles[role]);
  // What stands before a titled width is the length.
  const { width, height } = best.roles;
  if (
    known.width &&
    width &&
    height &&
    open.includes('height') &&
    height.column < width.column &&
    !width.title.meanings.has('length')
  ) {
    [draft.mapping.width, draft.mapping.height] = [height.column, width.column];
    draft.guessed.delete('height');
    draft.guessed.add('width');
  }
  const rival = ranked.find(({ roles }) => difference(roles, best.roles));
  if (!rival || best.score - rival.score >= MIN_LEAD) return;
  const choices = [
    [best.roles, rival.roles],
    [rival.roles, best.roles],
  ].map(([roles, other]) => ({ label: difference(roles, other), answer: answerFor(roles) }));
  draft.doubts.push({
    text: `the numbers can be read in two ways: with ${choices[0].label}, or with ${choices[1].label}`,
    choices,
    // With the sides known, the likelier reading stands until the user says otherwise.
    blocks: lacksSides,
    roles: open.filter((role) => best.roles[role] !== rival.roles[role]),
  });
}

/** A few words, each on several rows. */
export function repeatsWords({ holds, distinct, values, cells, isFlags }: Column): boolean {
  return (
    holds === 'text' && !isFlags && 2 * values.length > cells.length && 2 * distinct.length <= values.length
  );
}

export function holdsBandNames(column: Column): boolean {
  return column.holds === 'text' && shareOf(column, (value) => BAND_NAME.test(value)) > 0.6;
}

/** Four columns side by side that hold the same few names, ticks or small numbers, and not on every edge. */
function guessBands(draft: Draft): void {
  if (draft.kind !== 'parts' || SIDE_ROLES.some((role) => draft.has(role))) return;
  const open = new Set(draft.free().filter((column) => isUntitled(column) || column.title.words.length <= 2));
  const isMark = (value: string): boolean => /^(?:[x✓✔]|\d(?:[.,]\d)?)$/i.test(value);
  const areBands = (four: readonly Column[]): boolean => {
    if (four.length < 4 || !four.every((column) => open.has(column)) || four[0].holds === 'nothing')
      return false;
    const cells = four.flatMap((column) => column.cells);
    const bands = new Set(cells.filter((cell) => !/^0?$/.test(cell)));
    const isNamed = four.every((column) => column.holds === 'nothing' || holdsBandNames(column));
    const hasBareEdge = cells.some((cell) => !bands.has(cell));
    return isNamed || (bands.size > 0 && bands.size <= 3 && hasBareEdge && [...bands].every(isMark));
  };
  // A quantity may stand before them, and look much the same.
  const starts = draft.columns.flatMap((_, at) => (areBands(draft.columns.slice(at, at + 4)) ? [at] : []));
  const mayCount = (at: number): boolean =>
    !draft.has('quantity') && draft.columns[at].cells.every((cell) => /^[1-9]$/.test(cell));
  const start = starts.find((at) => !mayCount(at));
  if (start !== undefined) SIDE_ROLES.forEach((role, side) => draft.guess(role, draft.columns[start + side]));
}

function guessLabels(draft: Draft, areSizesGuessed: boolean): void {
  const texts = (): Column[] =>
    untitled(draft).filter(({ holds, isFlags }) => (holds === 'text' || holds === 'sizes') && !isFlags);
  draft.guess(
    'unit',
    texts().find((column) => shareOf(column, (value) => columnUnitNamed(value) !== undefined) === 1),
  );
  const words = (): Column[] =>
    texts().filter((column) => !holdsBandNames(column) && 2 * column.values.length >= column.cells.length);
  const likeness = (column: Column): number =>
    shareOf(column, namesMaterial) +
    shareOf(column, mentionsMaterial) +
    shareOf(column, (value) => saysOnly(value, 'board', 'look')) / 4;
  const [material] = words().toSorted((a, b) => likeness(b) - likeness(a));
  const mayBeName =
    !draft.has('name') && words().length === 1 && material.distinct.length === material.values.length;
  if (material && likeness(material) >= (mayBeName ? 1.5 : 0.9)) draft.guess('material', material);
  // Names are words and differ from row to row; marks differ too, but are short.
  const variety = ({ distinct, cells }: Column): number =>
    distinct.length / cells.length -
    (distinct.every((value) => !/\p{L}{3}|[^\0-\u2e7f]/u.test(value)) ? 0.5 : 0);
  draft.guess(
    'name',
    words()
      .toSorted((a, b) => Math.round(4 * variety(b)) - Math.round(4 * variety(a)))
      .at(0),
  );
  if (!areSizesGuessed) return;
  const rest = words();
  draft.guess(
    'material',
    rest.find((column) => repeatsWords(column) && column.distinct.length > 1) ??
      (rest.length === 1 && variety(rest[0]) > 0 && repeatsWords(rest[0]) ? rest[0] : undefined),
  );
}

function guessNets(draft: Draft): void {
  const ends: readonly ColumnRole[] = ['from', 'to'];
  for (const role of ends)
    draft.guess(
      role,
      draft.free().find(({ holds }) => holds === 'text'),
    );
  draft.guess(
    'weight',
    untitled(draft).find(({ holds }) => holds === 'numbers'),
  );
}

/** Fills the roles that no title has claimed from what the columns hold. */
export function mapByContent(draft: Draft): void {
  if (draft.kind === 'nets') return guessNets(draft);
  for (const { column, distinct, values, cells } of untitled(draft)) {
    const between = [column - 1, column + 1].every((side) => draft.columns[side]?.holds === 'numbers');
    if (between && values.length === cells.length && distinct.every((value) => /^[x×х*]$/i.test(value)))
      draft.spent.add(column);
  }
  const areSizesGuessed = !draft.has('width') && !draft.has('size') && !draft.has('area');
  // Beside two numbers, "2x4" is the name of a board.
  const numbers = untitled(draft).filter(
    ({ holds, isCounter, median }) => holds === 'numbers' && !isCounter && median > 0,
  );
  const size = untitled(draft).findLast(({ holds }) => holds === 'sizes');
  const largest = Math.max(0, ...(size?.values[0].match(/\d+/g) ?? []).map(Number));
  if (
    areSizesGuessed &&
    numbers.every(({ median }) => (numbers.length < 2 ? median < 4 * largest : median < largest))
  )
    draft.guess('size', size);
  guessBands(draft);
  guessNumbers(draft);
  guessLabels(draft, areSizesGuessed);
}
