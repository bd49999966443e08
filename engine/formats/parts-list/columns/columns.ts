import {
  COLUMN_ROLES,
  ROLE_WORDS,
  type ColumnMapping,
  type ColumnRole,
  type ImportDoubt,
  type ListKind,
} from '../../../model/import-preview.ts';
import { plainWords, quoted } from '../cell-text.ts';
import type { PartsListOptions } from '../options.ts';
import type { TableRow } from '../table.ts';
import { bandColumns, mapBandColumns } from './band-columns.ts';
import { mapByContent } from './by-content.ts';
import { mapByTitle } from './by-title.ts';
import { Draft, nameOfColumn, type Column } from './draft.ts';
import type { Header } from './header.ts';
import { mapKnownExport, type Program } from './known-exports.ts';
import { mapOddInches } from './odd-inches.ts';
import { profileOf, sampleOf } from './profile.ts';
import { DIMENSIONS, readTitle, type Dimension } from './titles.ts';
import { doubtUnusedColumns } from './unused-columns.ts';

/** What each column of one table means, and how sure that is. */
export interface Columns {
  /** One title for each column; "Column 1" and so on where there is none. */
  readonly header: readonly string[];
  readonly all: readonly Column[];
  readonly mapping: ColumnMapping;
  /** Where a size's own cell is blank, the same size at the other stage. */
  readonly fallbacks: ColumnMapping;
  /** For a side in feet, the column with its odd inches. */
  readonly inches: ColumnMapping;
  readonly guessed: readonly ColumnRole[];
  /** Columns that are accounted for without a role. */
  readonly spent: ReadonlySet<number>;
  readonly program?: Program;
  readonly notes: readonly string[];
  readonly doubts: readonly ImportDoubt[];
  readonly problems: readonly string[];
}

type Choices = [ColumnRole, number | string | null][];

/** Gives the user's own choices their columns, and returns those that name none. */
function applyChoices(draft: Draft, header: readonly string[], choices: Choices): string[] {
  const problems: string[] = [];
  for (const [role, choice] of choices.toReversed()) {
    if (choice === null) continue;
    const column =
      typeof choice === 'string'
        ? header.includes(choice)
          ? header.indexOf(choice)
          : header.findIndex((title) => plainWords(title) === plainWords(choice))
        : choice;
    if (column in header) draft.give(role, draft.columns[column]);
    else problems.unshift(`there is no column ${typeof choice === 'string' ? quoted(choice) : column + 1}`);
  }
  return problems;
}

function listen(draft: Draft, options: PartsListOptions): Program | undefined {
  // A raw size may have had the bands taken off already.
  const stage = options.deductBanding ? 'finished' : 'raw';
  const { program, isComplete } = mapKnownExport(draft, stage);
  if (isComplete) return program;
  // "L1" is no length where it stands among the bands.
  const bands = bandColumns(draft).map(({ column }) => column);
  for (const column of bands) draft.spent.add(column);
  mapByTitle(draft, stage);
  draft.spent.clear();
  if (draft.kind === 'parts') mapBandColumns(draft);
  mapOddInches(draft);
  mapByContent(draft);
  doubtUnusedColumns(draft, options.countInSize);
  return program;
}

function isTransposed(draft: Draft): boolean {
  const names = draft.guessed.has('width') ? (draft.columnOf('name')?.distinct ?? []) : [];
  const titles = names.filter((name) => !/\d/.test(name)).map(readTitle);
  const isNamed = (side: Dimension): boolean =>
    titles.some(({ meanings, concepts }) => meanings.get(side) === 1 && concepts.size === 1);
  return DIMENSIONS.filter(isNamed).length > 1;
}

function missingColumns(
  draft: Draft,
  header: Header | undefined,
  isHeightRefused: boolean,
): string | undefined {
  if (isTransposed(draft))
    return 'the titles run down the first column; transpose the table, so that each part is a row';
  const side = draft.columnOf('width');
  // A width alone is half a size, where a length alone is a bar.
  const isHalf =
    side &&
    !draft.has('height') &&
    !isHeightRefused &&
    !side.title.meanings.has('length') &&
    !draft.guessed.has('width');
  const isKnown =
    draft.kind === 'nets'
      ? draft.has('from') && draft.has('to')
      : draft.has('size') || draft.has('area') || (side && !isHalf);
  if (isKnown) return undefined;
  const where = header
    ? `line ${header.rows[0].line}: the titles ${header.cells.filter(Boolean).slice(0, 12).map(quoted).join(', ')} do`
    : 'there is no header, and the rows do';
  return draft.kind === 'nets'
    ? `${where} not show which two columns are a net's ends; title them From and To, or choose the columns`
    : `${where} not show which two columns are the sizes; title them Length and Width, or choose the columns`;
}

function guessNote(draft: Draft, roles: readonly ColumnRole[], lead: string): string[] {
  const columns = roles.flatMap((role) => {
    const column = draft.columnOf(role);
    return column ? [{ role, column }] : [];
  });
  const readings = columns
    .sort((a, b) => a.column.column - b.column.column)
    .map(
      ({ role, column }, index) =>
        `${nameOfColumn(column)} ${index === 0 ? 'is read ' : ''}as the ${ROLE_WORDS[role]}`,
    );
  return readings.length > 0 ? [`${lead}${readings.join(', ')}`] : [];
}

/** Weighs the user's choices, the shape of known exports, the titles and the content, in that order. */
export function findColumns(
  header: Header | undefined,
  rows: readonly TableRow[],
  kind: ListKind,
  options: PartsListOptions,
  isWorksheet = false,
): Columns {
  const sample = kind === 'nets' ? rows.slice(0, 200) : sampleOf(rows);
  const widest = (some: readonly TableRow[]): number =>
    some.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  // In text, more cells than titles mean a stray separator.
  const count = Math.max(header?.cells.length ?? 0, isWorksheet ? widest(rows) : header ? 0 : widest(sample));
  const all = Array.from({ length: count }, (_, column): Column => ({
    ...profileOf(sample, column),
    heading: header?.cells[column] ?? '',
    title: header?.titles[column] ?? readTitle(''),
  }));
  const titles = all.map(({ heading, column }) => heading || `Column ${column + 1}`);
  const draft = new Draft(all, kind);
  const choices = Object.entries(options.columns ?? {}).filter(
    ([, choice]) => choice !== undefined,
  ) as Choices;
  const chosen = new Set(choices.map(([role]) => role));
  const problems = applyChoices(draft, titles, choices);
  const program = listen(draft, options);
  for (const [role, choice] of choices) {
    if (choice !== null) continue;
    draft.mapping[role] = draft.fallbacks[role] = undefined;
  }
  const missing = missingColumns(draft, header, options.columns?.height === null);
  if (missing) problems.push(missing);

  const isByShape = program === 'Polyboard';
  const guessed = COLUMN_ROLES.filter(
    (role) => draft.has(role) && !chosen.has(role) && (isByShape || draft.guessed.has(role)),
  );
  const lead = isByShape
    ? 'there is no header, but the rows are those of Polyboard; '
    : header
      ? 'going by the values, '
      : 'there is no header; ';
  const defined = (mapping: ColumnMapping): ColumnMapping =>
    Object.fromEntries(Object.entries(mapping).filter(([, column]) => column !== undefined));
  return {
    header: titles,
    all,
    mapping: defined(draft.mapping),
    fallbacks: defined(draft.fallbacks),
    inches: draft.inches,
    guessed,
    spent: draft.spent,
    program,
    notes: missing ? [] : [...guessNote(draft, guessed, lead), ...draft.notes],
    doubts: draft.doubts
      .filter(({ roles }) => !missing && !roles.every((role) => chosen.has(role)))
      .map(({ text, choices: offered, blocks }) => ({ text, choices: offered, blocks })),
    problems,
  };
}
