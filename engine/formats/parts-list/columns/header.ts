import { isNumeric } from '../cell-text.ts';
import { isComment } from '../row-kinds.ts';
import type { TableRow } from '../table.ts';
import type { TitleConcept } from '../vocabulary/title-words.ts';
import { columnUnitNamed, isKeyTitle, readTitle, strengthOf, type Title } from './titles.ts';

const SEARCH_ROWS = 60;
/** Titles that may stand over several columns. */
const SPANNING: readonly TitleConcept[] = ['size', 'band', 'raw', 'finished', 'aspect'];

export interface Header {
  /** One row, or two where the titles run over both. */
  readonly rows: readonly TableRow[];
  /** As the user wrote them. */
  readonly cells: readonly string[];
  readonly titles: readonly Title[];
}

export function filledCount({ cells }: TableRow): number {
  return cells.reduce((count, cell) => count + (cell ? 1 : 0), 0);
}

function holdsNumbers({ cells }: TableRow): boolean {
  return cells.some(isNumeric);
}

function headerOf(rows: readonly TableRow[], cells: readonly string[] = rows[0].cells): Header {
  const titles = cells.map(readTitle);
  // In Portuguese the length is C and the width L.
  const at = titles.findIndex(({ words }, column) => words === 'c' && titles[column + 1]?.words === 'l');
  if (at >= 0 && !titles.some(({ meanings }) => meanings.has('width')))
    for (const [index, word] of ['length', 'width'].entries())
      titles[at + index] = { ...readTitle(word), unit: titles[at + index].unit };
  return { rows, cells, titles };
}

function joined(upper: TableRow, lower: TableRow): Header {
  let spanning = '';
  const cells = Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, column) => {
    const [above, below] = [upper.cells[column] ?? '', lower.cells[column] ?? ''];
    if (above) {
      const { concepts, unit } = readTitle(above);
      spanning = unit || SPANNING.some((concept) => concepts.has(concept)) ? above : '';
    } else if (!below) spanning = '';
    if (above === below || !below || (columnUnitNamed(below) && readTitle(above).unit)) return above;
    // The unit goes last, where a title has it.
    const [, group, unit = ''] =
      /^(.*?)( ?[([][^)\]]*[)\]]|,? (?:in )?[mc]m)?$/.exec(above || spanning) ?? [];
    return `${group} ${below}${unit}`.trim();
  });
  return headerOf([upper, lower], cells);
}

/** Counts each thing that the titles say once. */
function clarity({ titles }: Header): number {
  const said = new Map<string, number>();
  for (const [column, title] of titles.entries()) {
    const [meaning] = title.meanings.keys();
    const key = `${meaning} ${title.stage} ${meaning === 'banding' ? column : ''}`;
    const worth = strengthOf(title) + (meaning && title.unit ? 0.5 : 0) + (title.stage ? 0.25 : 0);
    if (meaning && meaning !== 'other') said.set(key, Math.max(said.get(key) ?? 0, worth));
  }
  return [...said.values()].reduce((sum, worth) => sum + worth, 0);
}

/** The titles in this row, together with the row above or below where that makes them clearer. */
export function headerAt(rows: readonly TableRow[], index: number): Header {
  const row = rows[index];
  const [above, below] = [rows[index - 1], rows[index + 1]] as (TableRow | undefined)[];
  const single = headerOf([row]);
  const isUnits =
    below &&
    !holdsNumbers(below) &&
    below.cells.some(
      (cell, column) => columnUnitNamed(cell) && single.titles[column] && isKeyTitle(single.titles[column]),
    );
  const candidates = [isUnits ? joined(row, below) : single];
  // Edges may be numbered in the second row.
  const isTitle = (cell: string, column: number): boolean =>
    // An entry's sizes may have remarks after them.
    !(isNumeric(cell) || /^\d{2}|^\d ?[(*]/.test(cell)) ||
    (/^[1-4]$/.test(cell) &&
      (single.titles
        .slice(0, column + 1)
        .findLast(({ words }) => words)
        ?.concepts.has('band') ??
        false));
  if (below?.line === row.line + 1 && filledCount(below) > 1 && below.cells.every(isTitle))
    candidates.push(joined(row, below));
  // A caption begins in the first column and stands alone.
  if (above?.line === row.line - 1 && !holdsNumbers(above) && (filledCount(above) > 1 || !above.cells[0]))
    candidates.push(joined(above, row));
  return candidates.reduce((best, other) => (clarity(other) > clarity(best) + 0.1 ? other : best));
}

/** Whether a row of words can only be titles: several are known, or a size's is. */
export function isTitleRow(row: TableRow): boolean {
  if (filledCount(row) < 2 || holdsNumbers(row)) return false;
  const known = row.cells
    .filter(Boolean)
    .map(readTitle)
    .filter((title) => strengthOf(title) >= 0.7);
  return known.length >= 2 && 2 * known.length >= filledCount(row);
}

function keyColumns(row: TableRow): number[] {
  if (row.cells.filter(isNumeric).length > 1 && !row.cells.some((cell) => /\p{L}{4}/u.test(cell))) return [];
  const keys = row.cells.flatMap((cell, column) =>
    /\p{L}/u.test(cell) && !isNumeric(cell) && isKeyTitle(readTitle(cell)) ? [column] : [],
  );
  // Beside numbers, "Long side" is the name of a part.
  return holdsNumbers(row) && (keys.length < 2 || 2 * row.cells.filter(isNumeric).length >= filledCount(row))
    ? []
    : keys;
}

/** The first row that titles a size and has numbers beneath that title. */
function titledIndex(rows: readonly TableRow[]): number {
  const keys = rows.map(keyColumns);
  const candidates = keys.flatMap((columns, index) => (columns.length > 0 ? [index] : []));
  const hasData = (index: number): boolean => {
    const isNets = rows[index].cells.some((cell) => readTitle(cell).meanings.has('to'));
    const next = candidates.find((other) => other > index && keys[other].length >= keys[index].length);
    const below = rows.slice(index + 1, next);
    return below.some(({ cells }) => keys[index].some((column) => isNets || isNumeric(cells[column])));
  };
  // A line of the letterhead may speak of sizes too.
  const isWide = (index: number): boolean =>
    keys[index].length > 1 ||
    rows.slice(index + 1, index + 6).every((row) => filledCount(row) <= 2 * filledCount(rows[index]) - 1) ||
    isTitleRow(rows[index]);
  return (
    candidates.find((index) => isWide(index) && hasData(index)) ??
    candidates.find((index) => keys[index].length > 1) ??
    -1
  );
}

/** The index of the first row that has numbers where most rows have them. */
export function firstDataIndex(rows: readonly TableRow[]): number {
  const counts: number[] = [];
  for (const { cells } of rows.slice(0, 4 * SEARCH_ROWS))
    for (const [column, cell] of cells.entries())
      counts[column] = (counts[column] ?? 0) + Number(isNumeric(cell));
  const most = Math.max(0, ...counts);
  const numeric = counts.flatMap((count, column) => (count > 0 && 2 * count > most ? [column] : []));
  const needed = Math.max(1, Math.min(2, numeric.length));
  return rows.findIndex(
    (row) => !isComment(row) && numeric.filter((column) => isNumeric(row.cells[column])).length >= needed,
  );
}

/** The row that titles the sizes; failing that, a row of words above the first numbers. */
export function findHeader(rows: readonly TableRow[]): Header | undefined {
  const top = rows.slice(0, SEARCH_ROWS);
  const titled = titledIndex(top);
  if (titled >= 0) return headerAt(rows, titled);
  const first = firstDataIndex(rows);
  if (first < 0) return top.length > 0 && isTitleRow(top[0]) ? headerAt(rows, 0) : undefined;
  const numeric = rows[first].cells.flatMap((cell, column) => (isNumeric(cell) ? [column] : []));
  const titlesNumbers = (row: TableRow): boolean => {
    const titled = numeric.filter(
      (column) => /\p{L}/u.test(row.cells[column] ?? '') && !isNumeric(row.cells[column]),
    );
    return (
      2 * titled.length > numeric.length && 2 * filledCount(row) > filledCount(rows[first]) && !isComment(row)
    );
  };
  // Headings may stand between the titles and the first entry.
  const index = rows.slice(0, first).findLastIndex(titlesNumbers);
  return index < 0 ? undefined : headerAt(rows, index);
}
