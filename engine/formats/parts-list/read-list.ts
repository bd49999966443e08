import type { ImportPreview, ListKind } from '../../model/import-preview.ts';
import type { Part } from '../../model/job.ts';
import { unitSymbol, type Unit } from '../../model/length.ts';
import { isNumeric, quoted } from './cell-text.ts';
import { findColumns, type Columns } from './columns/columns.ts';
import { filledCount } from './columns/header.ts';
import { lineNames } from './line-notes.ts';
import { withUniqueNames } from './names.ts';
import type { PartsListOptions } from './options.ts';
import { isComment, isRule, isTotal } from './row-kinds.ts';
import { letterheadContext, letterheadCount } from './rows/headings.ts';
import { findNumberStyle, type NumberStyle } from './rows/number-style.ts';
import { Reading, readSection, type Listed, type PreparedSection } from './rows/read-section.ts';
import { findSections, kindOfSection, type Section } from './sections.ts';
import type { Table, TableRow } from './table.ts';

export interface List extends Omit<ImportPreview, 'fileName' | 'worksheets'> {
  /** The line of each net, to name it once the parts are known. */
  readonly netLines: readonly number[];
}

const MAX_COLUMNS_NAMED = 40;

function unitNotes({ unitSource, hasFractions, bareUnit }: NumberStyle): string[] {
  if (unitSource === 'fractions') return ['the sizes have fractions and no unit, so they are read as inches'];
  const odd = hasFractions && bareUnit && bareUnit !== 'in' && bareUnit !== 'none';
  return odd ? [`the fractions are read in ${unitSymbol(bareUnit)}, not inches`] : [];
}

function unusedColumnNotes({
  columns: { header, mapping, spent },
  rows,
  frame,
  kind,
}: PreparedSection): string[] {
  // Stock has no place for a note.
  const used = Object.entries(mapping).filter(([role]) => kind !== 'stock' || role !== 'note');
  const known = new Set([...used.map(([, column]) => column), ...spent]);
  const unused = header.filter(
    (_, column) => !known.has(column) && rows.some(({ cells }, index) => cells[column] && !frame[index]),
  );
  const more = unused.length > MAX_COLUMNS_NAMED ? ` and ${unused.length - MAX_COLUMNS_NAMED} more` : '';
  return unused.length > 0
    ? [`columns not used: ${unused.slice(0, MAX_COLUMNS_NAMED).map(quoted).join(', ')}${more}`]
    : [];
}

function frameOf({ rows, repeats }: Section, chosen: ReadonlySet<number>): (string | undefined)[] {
  return rows.map((row) => {
    if (chosen.has(row.line)) return 'left out by choice';
    if (repeats.has(row.line)) return 'the header again';
    return isComment(row) ? 'a comment' : isTotal(row) ? 'a total' : isRule(row) ? 'a rule' : undefined;
  });
}

/** Entries right above the titles would be lost as part of the letterhead. */
function readLetterhead(
  rows: readonly TableRow[],
  { mapping, header }: Columns,
  options: PartsListOptions,
  reading: Reading,
): void {
  const numeric = [mapping.width, mapping.height, mapping.size, mapping.quantity].filter(
    (column) => column !== undefined,
  );
  const isEntry = (row: TableRow): boolean =>
    numeric.length > 1 &&
    numeric.every((column) => isNumeric(row.cells[column])) &&
    2 * filledCount(row) > header.length &&
    !isComment(row) &&
    !isTotal(row);
  const firstEntry = rows.findLastIndex((row) => !isEntry(row)) + 1;
  for (const [index, row] of rows.entries()) {
    if (options.skipLines?.includes(row.line)) reading.skip(row, 'left out by choice');
    else if (index < firstEntry || options.skipBadRows)
      reading.skip(row, isComment(row) ? 'a comment' : 'above the header');
    else reading.rows.push({ ...row, status: 'bad', cause: 'has numbers, but is above the header' });
  }
}

function named<Entry extends { name: string }>(
  listed: readonly Listed<Entry>[],
  hasNames: boolean,
  { notes }: Reading,
): Entry[] {
  return withUniqueNames(
    listed.map(({ entry }) => entry),
    (index) => {
      const { entry, line } = listed[index];
      if (entry.name) notes.add(line, 'a name that is used twice gets a number');
      else if (hasNames) notes.add(line, 'a part without a name is called by its number');
    },
  );
}

/** A second table may list the first one's parts again, or lengths of edging. */
function doubtLaterTable(reading: Reading, earlier: number): void {
  const sizeOf = ({ width = 0, height = 0, length }: Part): string =>
    `${Math.max(width, height)} ${Math.min(width, height)} ${length}`;
  const [before, added] = [reading.parts.slice(0, earlier), reading.parts.slice(earlier)];
  const sizes = new Set(before.map(({ entry }) => sizeOf(entry)));
  const lines = added.map(({ line }) => line);
  if (added.every(({ entry }) => sizes.has(sizeOf(entry))))
    reading.doubtLines(
      lines,
      'a second table is read as more parts, but repeats the sizes of the first',
      'Cut them too',
    );
  else if (before.some(({ entry }) => entry.width) && added.every(({ entry }) => entry.length))
    reading.doubtLines(lines, 'a second table is read as linear parts, but may list edging', 'Cut them too');
}

/** Reads one file or worksheet. `unit` converts it for a job that has other lists too. */
export function readList(table: Table, options: PartsListOptions, unit?: Unit): List {
  const { letterhead, sections, problems: found } = findSections(table, options.headerLine);
  const stated = sections.map((section) => kindOfSection(section, sections));
  const kind: ListKind = options.listKind ?? (stated.every((one) => one === 'nets') ? 'nets' : 'parts');
  const mainIndex = Math.max(
    0,
    kind !== 'parts' && stated.includes(kind)
      ? stated.indexOf(kind)
      : stated.findIndex((one) => (one ?? kind) === kind),
  );
  const main = sections[mainIndex];
  const chosen = new Set(options.skipLines);
  const context = letterheadContext(letterhead);

  const prepare = (section: Section, sectionKind: ListKind, lent?: NumberStyle): PreparedSection => {
    const isLikeMain = section === main || section.header?.cells === main.header?.cells;
    const own = {
      ...options,
      columns: isLikeMain ? options.columns : undefined,
      unit: options.unit ?? lent?.bareUnit,
    };
    const frame = frameOf(section, chosen);
    const entries = section.rows.filter((_, index) => !frame[index]);
    // Leaving rows out must not change what the columns are taken for.
    const columns = findColumns(
      section.header,
      section.rows,
      sectionKind,
      own,
      table.worksheet !== undefined,
    );
    const style = findNumberStyle(table, entries, columns, own);
    const target = unit ?? (lent?.unit === 'none' ? undefined : lent?.unit) ?? style.unit;
    const caption = section.caption && !isComment(section.caption) ? section.caption : undefined;
    return {
      kind: sectionKind,
      rows: section.rows,
      frame,
      columns,
      style: { ...style, unit: target },
      context,
      isJotted: table.isJotted,
      caption,
    };
  };
  const first = prepare(main, kind);
  const prepared = sections.map((section, index) => {
    const own = stated[index] ?? kind;
    if (section === main) return first;
    return own === 'other' || (kind !== 'parts' && own !== kind)
      ? undefined
      : prepare(section, own, first.style);
  });
  // Only a later table has a unit, so the first is read in that.
  const laterUnit = prepared.find((one) => one && one.style.unit !== 'none')?.style.unit;
  if (first.style.unit === 'none' && laterUnit && options.unit !== laterUnit)
    return readList(table, { ...options, unit: laterUnit }, unit);

  const { columns, style } = first;
  const problems = table.rows.length === 0 ? ['is empty'] : [...found, ...columns.problems];
  const reading = new Reading();
  const notes = [...table.notes, ...columns.notes, ...unitNotes(style)];
  for (const [role, text] of Object.entries(kind === 'nets' ? {} : context))
    if (text) notes.push(`rows that give no ${role} take ${quoted(text)} from above the header`);
  const count = kind === 'parts' ? letterheadCount(letterhead) : undefined;
  if (count)
    reading.caution(`${quoted(count)} stands above the header, but the rows are not multiplied by it`);
  readLetterhead(letterhead, columns, options, reading);
  for (const [index, section] of sections.entries()) {
    const one = prepared[index];
    const isUsable = one && one.columns.problems.length === 0 && problems.length === 0;
    const cause = problems.length > 0 ? 'the columns are not known' : `another table, which lists no ${kind}`;
    const lead = [
      ...(index > 0 && section.caption ? [section.caption] : []),
      ...(section === main ? [] : (section.header?.rows ?? [])),
    ];
    for (const row of lead) reading.skip(row, isUsable ? `the head of a table of ${one.kind}` : cause);
    const earlier = reading.parts.length;
    if (isUsable) readSection(one, options, reading);
    else for (const row of section.rows) reading.skip(row, cause);
    if (one && !isUsable && problems.length === 0 && section.rows.length > 0)
      reading.caution(
        `${lineNames(section.rows.map(({ line }) => line))}: a second table has sizes, but its columns are not known, so it is left out`,
      );
    if (!isUsable) continue;
    // The columns come first, since settling them may settle the rows.
    reading.doubts.unshift(
      ...one.columns.doubts.map((doubt) =>
        one === first ? doubt : { ...doubt, blocks: false, choices: [{ label: 'Go on', answer: {} }] },
      ),
    );
    if (one !== first) notes.push(...one.columns.notes);
    if (one !== first && earlier > 0 && section.header?.rows.length) doubtLaterTable(reading, earlier);
  }
  const hasNames = columns.mapping.name !== undefined;
  const [parts, stock] = [named(reading.parts, hasNames, reading), named(reading.stock, hasNames, reading)];
  const nets = reading.nets.map(({ entry }) => entry);
  const isSound =
    !reading.rows.some(({ status }) => status === 'bad') && !reading.doubts.some(({ blocks }) => blocks);
  if (problems.length === 0)
    notes.push(...reading.notes.list(), ...prepared.flatMap((one) => (one ? unusedColumnNotes(one) : [])));
  if ({ parts, stock, nets }[kind].length === 0 && problems.length === 0 && isSound)
    problems.push(`lists no ${kind}`);
  return {
    kind,
    header: columns.header,
    headerLine: main.header?.rows.at(0)?.line ?? 0,
    rows: reading.rows,
    columns: columns.mapping,
    guessed: columns.guessed,
    program: columns.program,
    hasHeadings: reading.hasHeadings,
    unit: style.unit,
    unitSource: style.unitSource,
    decimalMark: style.decimalMark,
    encoding: table.encoding,
    worksheet: table.worksheet,
    parts,
    stock,
    nets,
    netLines: reading.nets.map(({ line }) => line),
    assemblies: [...reading.assemblies].map(([name, quantity]) => ({ name, quantity })),
    problems,
    questions: reading.questions,
    doubts: reading.doubts,
    notes,
    ready: problems.length === 0 && isSound,
  };
}
