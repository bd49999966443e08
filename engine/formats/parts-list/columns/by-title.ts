import type { ColumnRole } from '../../../model/import-preview.ts';
import { plainWords } from '../cell-text.ts';
import { grainWord, turningWord } from '../rows/grain-words.ts';
import { mentionsMaterial, namesSection, NO } from '../vocabulary/cell-words.ts';
import { isSectionBeside, mapCrossSection } from './cross-section.ts';
import { isLetterOverSizes, nameOfColumn, type Column, type Draft } from './draft.ts';
import { mightCount, shareOf, splits } from './profile.ts';
import { columnUnitNamed, DIMENSIONS, type Meaning } from './titles.ts';

const STAGE_BONUS = 0.25;
const NUMERIC: readonly Meaning[] = [...DIMENSIONS, 'thickness', 'quantity', 'oversize', 'weight', 'bits'];
const COUNT_TITLE = /^(?:no|nos|n|nr|num|number)$/;
const NAMING = ['name', 'part', 'description'] as const;
const PLAIN_ROLES = {
  parts: [
    'grain',
    'rotate',
    'enabled',
    'excluded',
    'unit',
    'grainGroup',
    'oversize',
    'bandThickness',
    'note',
  ],
  stock: ['grain', 'enabled', 'excluded', 'unit', 'cost', 'offcut', 'clean', 'trim', 'defects', 'note'],
  nets: ['from', 'to', 'weight', 'enabled', 'excluded'],
} as const;

/** How far the content bears a title out. A plain title stands against bad cells, so that they are reported. */
function support(meaning: Meaning, column: Column): number {
  const { holds, title } = column;
  const isPlain = title.meanings.size === 1 && (title.meanings.get(meaning) ?? 0) >= 1;
  const unless = (fits: boolean): number => (fits ? 1 : isPlain ? 0.35 : 0);
  if (holds === 'nothing') return isPlain || meaning === 'name' ? 0.3 : 0;
  if (NUMERIC.includes(meaning)) return unless(holds === 'numbers');
  switch (meaning) {
    case 'size':
      return holds === 'numbers' ? 0 : unless(holds === 'sizes');
    case 'grain':
      return unless(shareOf(column, (value) => grainWord(plainWords(value)) !== undefined) > 0.5);
    case 'unit':
      return shareOf(column, (value) => columnUnitNamed(value) !== undefined) > 0 ? 1 : 0;
    case 'variety':
      return title.stage === 'finished' && holds !== 'text' ? 0 : 1;
    case 'assembly':
      return title.concepts.has('unit') && holds === 'numbers' ? 0 : 1;
    case 'number':
      return isLetterOverSizes(column) ? 0 : 1;
    case 'enabled':
      // A "Cut" without a single tick is there to be ticked at the saw.
      if (title.concepts.has('raw') && shareOf(column, (value) => NO.has(plainWords(value))) === 1) return 0;
      return unless(column.isFlags);
    case 'rotate':
      return unless(shareOf(column, (value) => turningWord(plainWords(value)) !== undefined) > 0.5);
    case 'excluded':
      return unless(column.isFlags);
    case 'name':
    case 'part':
    case 'material':
    case 'stock':
      return holds === 'numbers' ? (title.meanings.has('quantity') ? 0 : 0.5) : 1;
    default:
      return 1;
  }
}

/** The free columns whose titles may mean this, the likeliest first. */
export function claimants(draft: Draft, meaning: Meaning, stage: 'raw' | 'finished' = 'raw'): Column[] {
  const score = (column: Column): number => {
    const { meanings, stage: own } = column.title;
    const bonus =
      !own || (!NUMERIC.includes(meaning) && meaning !== 'size')
        ? 0
        : own === stage
          ? STAGE_BONUS
          : -STAGE_BONUS;
    return meanings.has(meaning) ? ((meanings.get(meaning) ?? 0) + bonus) * support(meaning, column) : 0;
  };
  return draft
    .free()
    .map((column) => ({ column, score: score(column) }))
    .filter((claim) => claim.score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ column }) => column);
}

function mapSizes(draft: Draft, stage: 'raw' | 'finished'): void {
  const ranked = (meaning: Meaning): Column[] => {
    const all = claimants(draft, meaning, stage);
    // "Length oversize" may be the larger length, or only what is added.
    const isAllowance = (column: Column): boolean =>
      (column.title.concepts.has('oversize') || /\bover\b/.test(column.title.words)) &&
      column.holds === 'numbers' &&
      all.some(({ median }) => median > 3 * column.median);
    return all.filter((column) => !isAllowance(column));
  };
  let sides = DIMENSIONS.map(ranked).filter((columns) => columns.length > 0);
  let thickness = ranked('thickness');
  const filled = sides.filter(([best]) => best.holds !== 'nothing');
  if (filled.length >= 2) sides = filled;
  const wanted = 2 - Number(draft.has('width')) - Number(draft.has('height'));
  if (sides.length > Math.max(wanted, 1) && thickness.length === 0 && !draft.has('thickness')) {
    thickness = sides.reduce((least, side) => (least[0].median < side[0].median ? least : side));
    sides = sides.filter((side) => side !== thickness);
    draft.guessed.add('thickness');
  }
  const give = (role: ColumnRole, [best, ...others]: readonly Column[] = []): void => {
    const spare = others.find(({ title }) => title.stage !== best.title.stage);
    if (draft.give(role, best) && spare) draft.fallbacks[role] = spare.column;
  };
  // A thickness such as "18 mm MDF" is the name of a board.
  const board = thickness.find(
    (column) => column.holds === 'text' && shareOf(column, mentionsMaterial) > 0.5,
  );
  if (board && claimants(draft, 'material').length === 0) draft.guess('material', board);
  give('thickness', thickness);
  const [length] = sides.length === 1 && sides[0][0].title.meanings.has('length') ? sides[0] : [];
  const section =
    length?.holds === 'numbers'
      ? draft.free().find((one) => one.title.meanings.has('size') && isSectionBeside(one, length))
      : undefined;
  const size = claimants(draft, 'size', stage).at(0);
  const isSawnSize =
    size?.holds === 'sizes' && size.title.stage === stage && sides[0]?.[0].title.stage !== stage;
  if (section) draft.give('variety', section);
  else if (size && wanted === 2 && (sides.length < 2 || isSawnSize)) draft.give('size', size);
  // A list may give some rows a length, and the others a size.
  const hasBars = length && !isSawnSize && length.values.length < length.cells.length;
  if (draft.has('size') && !hasBars) return;
  for (const role of ['width', 'height'] as const) if (!draft.has(role)) give(role, sides.shift());
}

/** Design programs give a part's extent along X, Y and Z, whichever way it stands. */
function mapAxes(draft: Draft): void {
  if ((['width', 'height', 'size', 'thickness'] as const).some((role) => draft.has(role))) return;
  const axes = ['x', 'y', 'z'].flatMap(
    (axis) =>
      draft
        .free()
        .find(
          ({ holds, title: { words, meanings } }) =>
            holds === 'numbers' &&
            !meanings.has('other') &&
            new RegExp(`(?:^d?| )${axis}$|^${axis} `).test(words),
        ) ?? [],
  );
  if (axes.length < 3) return;
  const thinnest = axes.reduce((least, axis) => (least.median < axis.median ? least : axis));
  draft.guess('thickness', thinnest);
  for (const axis of axes) for (const role of ['width', 'height'] as const) draft.guess(role, axis);
}

/** An area makes soft blocks where it stands in for the sides, not where it is worked out from them. */
function mapSoftBlocks(draft: Draft): void {
  const area = claimants(draft, 'area').at(0);
  if (!area) return;
  for (const role of ['minAspect', 'maxAspect', 'aspect'] as const)
    draft.give(role, claimants(draft, role).at(0));
  const side = draft.columnOf('width') ?? draft.columnOf('size');
  const isCutList = draft.has('thickness') || claimants(draft, 'material').length > 0;
  const standsIn = side
    ? !isCutList && area.cells.some((cell, row) => /[1-9]/.test(cell) && !/\d/.test(side.cells[row]))
    : !isCutList &&
      draft
        .free()
        .filter(
          ({ holds, title }) =>
            holds === 'numbers' && (title.meanings.size === 0 || title.meanings.has('size')),
        ).length < 2;
  if (standsIn || draft.has('aspect') || draft.has('maxAspect')) draft.give('area', area);
}

function isCodes({ distinct }: Column): boolean {
  return distinct.length > 0 && distinct.every((value) => /^\p{Lu}{0,3}[-. ]?[\d.]{0,6}[a-z]?$/u.test(value));
}

function mapNames(draft: Draft): void {
  const worth = ({ title }: Column): number =>
    Math.max(...NAMING.map((meaning, rank) => (title.meanings.get(meaning) ?? 0) * (1 - rank / 10)));
  const names = NAMING.flatMap((meaning) => claimants(draft, meaning)).sort((a, b) => worth(b) - worth(a));
  // A numbered "Item" is a mark.
  const filled = names.filter(
    ({ holds, title }) => holds !== 'nothing' && !(holds === 'numbers' && title.meanings.has('number')),
  );
  const [likeliest = filled.at(0), ...others] = filled.filter((column) => !isCodes(column));
  // A column of only two or three words sorts the parts, where another tells them apart.
  const isSorting = likeliest && likeliest.distinct.length <= 3 && !likeliest.title.meanings.has('name');
  const telling = others.find(
    ({ distinct, values, cells }) =>
      isSorting && values.length === cells.length && distinct.length > likeliest.distinct.length + 1,
  );
  draft.give('name', telling ?? likeliest);
  if (draft.kind === 'stock') draft.give('name', claimants(draft, 'stock').at(0));
}

/** "Plate name" or "Profile name" names the parts, where nothing else does and no two rows share it. */
function namesParts(column: Column): boolean {
  const { title, distinct, cells } = column;
  const isMaterial = (value: string): boolean => mentionsMaterial(value) || namesSection(value);
  return title.concepts.has('name') && distinct.length === cells.length && shareOf(column, isMaterial) === 0;
}

function mapMaterial(draft: Draft): void {
  if (NAMING.every((meaning) => claimants(draft, meaning).length === 0))
    draft.guess('name', [...claimants(draft, 'stock'), ...claimants(draft, 'variety')].find(namesParts));
  const typed = claimants(draft, 'type').find((column) => shareOf(column, mentionsMaterial) >= 0.5);
  const stocked = claimants(draft, 'stock').find(({ holds }) => holds === 'text' || holds === 'sizes');
  // "Material type" holds a material, or a kind of material.
  const titled = claimants(draft, 'material').find(
    (column) => !column.title.meanings.has('type') || column === typed,
  );
  draft.give('material', titled ?? typed ?? stocked);
  draft.give('material', claimants(draft, 'variety').at(0));
  draft.give('material', claimants(draft, 'material').at(0));
  const material = draft.columnOf('material');
  if (material && !draft.has('variety')) {
    const rivals = [
      ...claimants(draft, 'variety'),
      ...claimants(draft, 'material'),
      ...(typed ? [typed] : []),
    ];
    const variety = rivals.find(
      (column) =>
        !column.title.concepts.has('description') &&
        (column === typed || !column.title.meanings.has('type')) &&
        splits(material, column),
    );
    if (variety && draft.give('variety', variety))
      draft.notes.push(
        `${nameOfColumn(variety)} tells materials apart, so it is added to ${nameOfColumn(material)}`,
      );
  }
}

function mapLabels(draft: Draft): void {
  const first = (meaning: Meaning): Column | undefined => claimants(draft, meaning).at(0);
  if (draft.kind === 'stock') return void draft.give('name', first('number'));
  draft.give('type', first('type'));
  const assembly = first('assembly');
  // A list of modules has nothing else to call them by.
  if (
    assembly &&
    assembly.distinct.length === assembly.values.length &&
    2 * assembly.values.length > assembly.cells.length
  )
    draft.give('name', assembly);
  draft.give('assembly', assembly);
  const names = NAMING.flatMap((meaning) => claimants(draft, meaning));
  const marks = [...claimants(draft, 'number'), ...names.filter(isCodes)].filter(
    ({ holds }) => holds !== 'nothing',
  );
  const worded = marks.filter(({ holds }) => holds === 'text');
  const blank = names.find(({ holds }) => holds === 'nothing');
  draft.give('name', worded.find((column) => !isCodes(column)) ?? blank ?? worded.at(0));
  for (const mark of marks) draft.give('mark', mark);
  draft.give('note', first('description'));
}

/** Gives each role to the column whose title speaks for it best. */
export function mapByTitle(draft: Draft, stage: 'raw' | 'finished'): void {
  const give = (role: ColumnRole, meaning: Meaning = role): void =>
    void draft.give(role, claimants(draft, meaning).at(0));
  // Beside a position, as in Inlay's own cut list, a rotation is an angle and not a permission.
  const hasPlace = draft.columns.some(({ heading }) => heading === 'x');
  for (const role of PLAIN_ROLES[draft.kind]) {
    const isAngle = role === 'rotate' && hasPlace && claimants(draft, role).at(0)?.heading === 'rotation';
    if (!isAngle) give(role);
  }
  if (draft.kind === 'nets') {
    for (const meaning of ['bits', 'width'] as const) give('bits', meaning);
    give('weight', 'quantity');
    give('name');
    // "Net" is also the word for a finished size.
    return void draft.give(
      'name',
      draft.free().find(({ title }) => title.words === 'net'),
    );
  }
  give('quantity');
  if (!draft.has('size')) mapSizes(draft, stage);
  mapAxes(draft);
  // After the sizes, "No." counts the pieces unless it numbers the rows.
  const lastSize = draft.mapping.height ?? draft.mapping.width ?? draft.mapping.size ?? Infinity;
  const counts = (column: Column): boolean =>
    column.column > lastSize && COUNT_TITLE.test(column.title.words) && mightCount(column);
  draft.guess('quantity', claimants(draft, 'number').find(counts));
  if (draft.kind === 'parts') mapSoftBlocks(draft);
  // In a stock list "Sheet" is a name; in a list of bars a description may be the section.
  if (draft.kind === 'stock') mapNames(draft);
  mapMaterial(draft);
  mapCrossSection(draft);
  if (draft.kind === 'parts') mapNames(draft);
  mapLabels(draft);
}
