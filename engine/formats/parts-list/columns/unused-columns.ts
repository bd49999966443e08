import { splitSize } from '../../../model/length-text.ts';
import { ROLE_WORDS, type ColumnRole } from '../../../model/import-preview.ts';
import { barAndCount, plainWords, quoted, roughValue, sizeAndCount } from '../cell-text.ts';
import {
  conceptsIn,
  COUNT_IN_NAME,
  mentionsMaterial,
  namesMaterial,
  NO,
  PAIRS,
} from '../vocabulary/cell-words.ts';
import { SIDE_ROLES } from './band-columns.ts';
import { holdsBandNames, repeatsWords } from './by-content.ts';
import { holdsSections, listsBars } from './cross-section.ts';
import { nameOfColumn, type Column, type Draft } from './draft.ts';
import { mightCount, sameCells, shareOf, splits } from './profile.ts';
import { DIMENSIONS, readTitle, strengthOf, type Meaning } from './titles.ts';

/** How far a length may stray when it is rounded in another unit. */
const ROUNDING = 0.05;
/** Few lists hold nothing but strips that are this many times as long as wide. */
const MIN_BAR_RATIO = 10;

/** A title that is known only in part says little against what the column holds. */
function isVague({ title }: Column): boolean {
  return strengthOf(title) < 0.9 && !title.meanings.has('other');
}

function warn(draft: Draft, column: Column, role: ColumnRole, text: string): void {
  const used = draft.columnOf(role);
  draft.doubts.push({
    text,
    choices: [
      { label: `Use it as the ${ROLE_WORDS[role]}`, answer: { columns: { [role]: column.column } } },
      {
        label: used ? `Keep ${nameOfColumn(used)}` : 'Leave it unused',
        answer: { columns: { [role]: used?.column ?? null } },
      },
    ],
    blocks: false,
    roles: [role],
  });
}

/** A warning that no choice of a column answers. */
function caution(draft: Draft, role: ColumnRole, text: string): void {
  draft.doubts.push({ text, choices: [{ label: 'Go on', answer: {} }], blocks: false, roles: [role] });
}

/** Whether two columns say the same, if in other units or rounded otherwise. */
function sameNumbers(one: Column, other: Column): boolean {
  if (sameCells(one, other)) return true;
  if (one.holds !== 'numbers') return !!one.title.unit && one.title.unit !== other.title.unit;
  const isConverted = one.title.unit !== other.title.unit || one.suffix !== other.suffix;
  const ratios = one.cells.map(
    (cell, row) => (roughValue(cell) ?? NaN) / (roughValue(other.cells[row]) ?? NaN),
  );
  const known = ratios.filter(Number.isFinite);
  return isConverted && known.every((ratio) => Math.abs(ratio / known[0] - 1) < ROUNDING);
}

/** Two columns are titled alike, and only one can be read. */
function warnOfRivals(draft: Draft, free: readonly Column[]): void {
  for (const role of ['width', 'height', 'quantity', 'size'] as const) {
    const used = draft.columnOf(role);
    const meanings: readonly Meaning[] = role === 'width' || role === 'height' ? DIMENSIONS : [role];
    const meaning = meanings.find((one) => used?.title.meanings.has(one));
    if (!used || !meaning) continue;
    const rival = free.find(
      (column) =>
        (column.title.meanings.get(meaning) ?? 0) >= 0.75 &&
        column.title.stage === used.title.stage &&
        column.holds === used.holds &&
        (2 * column.values.length > column.cells.length || column.heading === used.heading) &&
        !sameNumbers(column, used),
    );
    if (!rival) continue;
    const other = rival.heading === used.heading ? `column ${rival.column + 1}` : nameOfColumn(rival);
    warn(
      draft,
      rival,
      role,
      `the ${ROLE_WORDS[role]} is read from ${nameOfColumn(used)}, but ${other} could be it too`,
    );
  }
}

/** A part has two sides and a thickness; a fourth size, or a tube's section, means that they are not these. */
function warnOfShape(draft: Draft, free: readonly Column[]): void {
  const [width, height, material] = (['width', 'height', 'material'] as const).map((role) =>
    draft.columnOf(role),
  );
  if (!width || !height) return;
  const isTube = (value: string): boolean => conceptsIn(value).has('profile') && /\d/.test(value);
  if (material && height.values.length === height.cells.length && shareOf(material, isTube) === 1)
    return void draft.doubts.push({
      text: `${nameOfColumn(material)} names bars, but ${nameOfColumn(height)} makes the parts panels`,
      choices: [
        { label: 'Cut them from bars', answer: { columns: { height: null } } },
        { label: 'They are panels', answer: { columns: { height: height.column } } },
      ],
      blocks: false,
      roles: ['height'],
    });
  const used = [width, height, draft.columnOf('thickness')];
  const third = free.find(
    (column) =>
      column.holds === 'numbers' &&
      column.median > 0 &&
      DIMENSIONS.some(
        (side) => column.title.meanings.get(side) === 1 && !used.some((one) => one?.title.meanings.has(side)),
      ) &&
      !used.some((one) => one && sameCells(one, column)),
  );
  if (third) warn(draft, third, 'height', `${nameOfColumn(third)} is a third side, and is not used`);
}

/** "No." may number the rows or count the pieces, and a wrong guess either way spoils a job. */
function warnOfQuantity(draft: Draft, free: readonly Column[]): void {
  if (draft.has('quantity')) return;
  const mark = draft.columnOf('mark');
  const column = [...(mark ? [mark] : []), ...free].find(
    (one) => (isVague(one) || one.title.meanings.has('number')) && mightCount(one),
  );
  if (column)
    warn(
      draft,
      column,
      'quantity',
      `each row is read as one piece; if ${nameOfColumn(column)} is the quantity, choose that column`,
    );
}

/** In `720 x 560 x 2` the 2 may be a thin sheet or a count. */
function warnOfThirdNumber(draft: Draft): void {
  const size = draft.columnOf('size');
  if (!size || draft.has('quantity') || size.title.concepts.has('thickness')) return;
  const counts = size.values.map(
    (value) => sizeAndCount(value)?.count ?? (splitSize(value).length < 3 ? 0 : NaN),
  );
  if (!counts.every((count) => count < 100) || !counts.some((count) => [1, 2, 4].includes(count))) return;
  draft.doubts.push({
    text: `the least of three numbers in ${nameOfColumn(size)} is read as the thickness, but may be the quantity`,
    choices: [
      { label: 'It is the quantity', answer: { countInSize: true } },
      { label: 'It is the thickness', answer: { countInSize: false } },
    ],
    blocks: false,
    roles: ['quantity'],
  });
}

/** In `660 x 8` the 8 may be a thin strip or a count of bars. */
function warnOfSecondNumber(draft: Draft): void {
  const size = draft.columnOf('size');
  const mayCount = (value: string): boolean => {
    const bar = barAndCount(value);
    return !!bar && bar.count < 100 && (roughValue(bar.length) ?? 0) > MIN_BAR_RATIO * bar.count;
  };
  if (!size || draft.has('quantity') || !size.values.every(mayCount)) return;
  draft.doubts.push({
    text: `the lesser number in ${nameOfColumn(size)} is read as a side, but may be the quantity`,
    choices: [
      { label: 'It is the quantity', answer: { countInSize: true } },
      { label: 'It is a side', answer: { countInSize: false } },
    ],
    blocks: false,
    roles: ['quantity'],
  });
}

function warnOfMaterial(draft: Draft, free: readonly Column[]): void {
  const material = draft.columnOf('material');
  const type = draft.columnOf('type');
  const note = draft.columnOf('note');
  const noted = note && shareOf(note, namesMaterial) > 0.5 && note.values.length === note.cells.length;
  const others = material ? [] : [type, noted ? note : undefined].filter((one) => one !== undefined);
  const column = [...free, ...others].find((one) => {
    if (one.holds !== 'text' || one.distinct.length < 2 || holdsBandNames(one)) return false;
    // A "Type" that names no kind of row may well name the board.
    const isUntitled =
      one === type ? shareOf(one, (value) => conceptsIn(value).size > 0) === 0 : isVague(one);
    const isWorded = shareOf(one, mentionsMaterial) > 0.5 && !one.title.meanings.has('banding');
    const isTitled = (['stock', 'variety'] as const).some(
      (meaning) => (one.title.meanings.get(meaning) ?? 0) >= 0.6,
    );
    if (material) return (isTitled || (isWorded && isUntitled)) && splits(material, one);
    return (
      isWorded ||
      (isUntitled &&
        !one.isFlags &&
        (repeatsWords(one) || (one.cells.length < 4 && one.values.length === one.cells.length)))
    );
  });
  if (!column) return;
  const text = `${nameOfColumn(column)} is ${column === note ? 'only kept as a note' : 'not used'}, but looks like a material; without it, its parts share sheets`;
  warn(draft, column, material ? 'variety' : 'material', text);
}

/** "Back (6 mm MDF)" is not cut from the sheets of the other parts. */
function warnOfMaterialInWords(draft: Draft): void {
  if (draft.has('material') || draft.has('thickness') || listsBars(draft)) return;
  const materialIn = (cell: string): string =>
    namesMaterial(cell)
      ? plainWords(cell)
          .split(' ')
          .filter((word) => mentionsMaterial(word) || /\dmm$/.test(word))
          .join()
      : '';
  for (const column of [draft.columnOf('name'), draft.columnOf('note')]) {
    const example = column?.distinct.find(materialIn);
    if (!column || !example || column.cells.every((cell) => materialIn(cell) === materialIn(example)))
      continue;
    return caution(
      draft,
      'material',
      `${quoted(example)} names a material, but no column gives one, so all parts share sheets`,
    );
  }
}

/** "Rail 40 x 40" and "Post 60 x 60" cannot come from one bar. */
function warnOfSections(draft: Draft): void {
  const [name, material] = [draft.columnOf('name'), draft.columnOf('material')];
  if (!listsBars(draft) || !name || !holdsSections(name) || draft.has('variety') || draft.has('thickness'))
    return;
  if (material ? holdsSections(material) || !splits(material, name) : name.distinct.length < 2) return;
  const text = `${nameOfColumn(name)} is read as the name, but gives cross-sections; as it is, its parts share bars`;
  warn(draft, name, material ? 'variety' : 'material', text);
}

function warnOfSets(draft: Draft, free: readonly Column[]): void {
  const quantity = draft.columnOf('quantity');
  const paired = draft.columns.find(
    (column) =>
      (column === quantity && PAIRS.test(column.title.words)) ||
      (column.title.concepts.has('unit') && column.distinct.some((value) => PAIRS.test(value))),
  );
  if (paired)
    caution(draft, 'quantity', `${nameOfColumn(paired)} counts pairs, but each is read as one piece`);
  const counts = ({ title: { concepts, words } }: Column): boolean =>
    concepts.has('sets') ||
    words === 'units' ||
    (concepts.has('quantity') && (concepts.has('assembly') || concepts.has('unit')));
  const sets = free.find((column) => counts(column) && column.numbers.some((value) => value > 1));
  if (!sets || !quantity || quantity.title.concepts.has('total')) return;
  caution(
    draft,
    'quantity',
    `${nameOfColumn(quantity)} is read as the whole quantity, and not multiplied by ${nameOfColumn(sets)}`,
  );
}

/** "Cut" may ask for a part, or tell that it is done. */
function warnOfTicks(draft: Draft): void {
  const ticks = draft.columnOf('enabled');
  if (!ticks?.title.concepts.has('raw') || !ticks.distinct.some((value) => NO.has(plainWords(value)))) return;
  draft.doubts.push({
    text: `rows with a no under ${nameOfColumn(ticks)} are left out, but it may only tell what is done`,
    choices: [
      { label: 'Cut every row', answer: { columns: { enabled: null } } },
      { label: 'Leave them out', answer: { columns: { enabled: ticks.column } } },
    ],
    blocks: false,
    roles: ['enabled'],
  });
}

/** "Side x2" may be two pieces, where "PCIe x4" is one; "Side (2)" beside "Side" is the second of its name. */
function warnOfCountedNames(draft: Draft): void {
  const name = draft.columnOf('name');
  const isCounted = (value: string): boolean =>
    COUNT_IN_NAME.test(value) && !name?.distinct.includes(value.replace(COUNT_IN_NAME, ''));
  const example = name?.distinct.find(isCounted);
  if (!example || draft.has('quantity')) return;
  caution(
    draft,
    'quantity',
    `each row is read as one piece; if ${quoted(example)} gives a quantity, put it in a column of its own`,
  );
}

function asksForGrain(note: string): boolean {
  // Short stems turn up by chance in a sentence.
  const words = note
    .slice(0, 100)
    .split(' ')
    .filter((word) => word.length > 3 || NO.has(plainWords(word)));
  const { concepts } = readTitle(words.join(' '));
  return concepts.has('grain') && !concepts.has('ignore');
}

/** The title speaks of grain or turning, but the cells are not understood. */
function warnOfGrain(draft: Draft, free: readonly Column[]): void {
  if (draft.has('grain') || draft.has('rotate')) return;
  const column = free.find(
    ({ title: { meanings, concepts } }) =>
      (meanings.has('grain') || meanings.has('rotate')) && (concepts.has('grain') || concepts.has('rotate')),
  );
  const note = draft.columnOf('note');
  const isTitled = draft.columns.some(({ title }) => title.grain);
  if (!isTitled && note && shareOf(note, asksForGrain) > 0)
    caution(
      draft,
      'grain',
      `${nameOfColumn(note)} speaks of grain, but is only kept as a note, so every part may be turned`,
    );
  // Inlay's own cut list gives the angle at which a part was placed.
  if (column && column.heading !== 'rotation')
    caution(draft, 'grain', `${nameOfColumn(column)} is not understood, so every part may be turned`);
}

function warnOfBands(draft: Draft, free: readonly Column[]): void {
  const used = [...SIDE_ROLES, 'bandLong' as const, 'bandShort' as const].flatMap(
    (role) => draft.columnOf(role) ?? [],
  );
  const missing = SIDE_ROLES.filter(
    (role, side) => !draft.has(role) && !draft.has(side < 2 ? 'bandLong' : 'bandShort'),
  );
  const names = new Set(used.flatMap(({ distinct }) => distinct));
  const isBeside = ({ column }: Column): boolean => used.some((band) => Math.abs(band.column - column) <= 2);
  const alike = free.filter(
    (column) =>
      column.title.meanings.has('banding') ||
      (isVague(column) && holdsBandNames(column)) ||
      (column.title.meanings.size === 0 &&
        isBeside(column) &&
        column.distinct.every((value) => names.has(value))),
  );
  for (const [index, column] of alike.slice(0, missing.length).entries())
    warn(draft, column, missing[index], `${nameOfColumn(column)} is not used, but looks like edge banding`);
}

/** Warns of unused columns that would change the plan if they are what they look like. */
export function doubtUnusedColumns(draft: Draft, countInSize: boolean | undefined): void {
  if (draft.kind === 'nets') return;
  if (countInSize === undefined && draft.kind === 'parts') {
    warnOfSecondNumber(draft);
    warnOfThirdNumber(draft);
  }
  const free = draft.free().filter(({ holds }) => holds !== 'nothing');
  warnOfRivals(draft, free);
  if (!draft.doubts.some(({ roles }) => roles.includes('quantity'))) warnOfQuantity(draft, free);
  warnOfTicks(draft);
  if (draft.has('area')) return;
  if (draft.kind === 'parts') warnOfCountedNames(draft);
  warnOfSets(draft, free);
  warnOfMaterial(draft, free);
  warnOfSections(draft);
  if (draft.kind !== 'parts') return;
  if (!draft.doubts.some(({ roles }) => roles.includes('material'))) warnOfMaterialInWords(draft);
  warnOfShape(draft, free);
  warnOfGrain(draft, free);
  warnOfBands(draft, free);
}
