import type { ListKind } from '../../model/import-preview.ts';
import { isNumeric, roughValue } from './cell-text.ts';
import {
  filledCount,
  findHeader,
  firstDataIndex,
  headerAt,
  isTitleRow,
  type Header,
} from './columns/header.ts';
import { DIMENSIONS, isKeyTitle, readTitle } from './columns/titles.ts';
import { firstCell, isComment } from './row-kinds.ts';
import type { Table, TableRow } from './table.ts';
import { conceptsIn, saysOnly } from './vocabulary/cell-words.ts';

/** One table of a file or worksheet, which may hold several, one beneath the other. */
export interface Section {
  readonly header?: Header;
  /** A line of words just above the titles. */
  readonly caption?: TableRow;
  readonly rows: TableRow[];
  /** The lines among `rows` that repeat the titles. */
  readonly repeats: Set<number>;
}

export interface Sections {
  /** What stands above the first table. */
  readonly letterhead: readonly TableRow[];
  readonly sections: readonly Section[];
  readonly problems: readonly string[];
}

function firstHeader({ rows }: Table, headerLine: number | undefined): Header | undefined {
  if (headerLine === undefined) return findHeader(rows);
  const index = rows.findIndex(({ line }) => line === headerLine);
  return index < 0 ? undefined : headerAt(rows.slice(index, index + 2), 0);
}

function sameTitles(one: Header | undefined, other: Header): boolean {
  return one?.titles.every(({ words }, column) => words === (other.titles[column]?.words ?? '')) ?? false;
}

function captionSays(row: TableRow | undefined, ...wanted: Parameters<typeof saysOnly>[1][]): boolean {
  return row !== undefined && filledCount(row) === 1 && saysOnly(firstCell(row), ...wanted);
}

function isStockCaption(row: TableRow | undefined): boolean {
  return (
    captionSays(row, 'stockList', 'sheets', 'sawn', 'partsList') &&
    conceptsIn(firstCell(row as TableRow)).has('stockList')
  );
}

/** A unit that the letterhead states for all sizes, as in "All sizes in mm", goes to the titles without one. */
function withStatedUnit(header: Header, letterhead: readonly TableRow[]): Header {
  const lines = letterhead.flatMap(({ cells }) => {
    const filled = cells.filter(Boolean);
    return [...filled, ...filled.slice(1).map((cell, index) => `${filled[index]} ${cell}`)];
  });
  const stated = lines
    .filter((text) => !/\d/.test(text))
    .map(readTitle)
    .find(
      ({ unit, concepts }) =>
        unit && (concepts.has('size') || concepts.has('unit')) && !concepts.has('stock'),
    );
  if (!stated || header.titles.some(({ meanings }) => meanings.has('unit'))) return header;
  const titles = header.titles.map((title) =>
    isKeyTitle(title) || title.meanings.has('thickness')
      ? { ...title, unit: title.unit ?? stated.unit }
      : title,
  );
  return { ...header, titles };
}

export function findSections(table: Table, headerLine: number | undefined): Sections {
  const { rows } = table;
  const found = firstHeader(table, headerLine);
  const firstRow = found ? rows.indexOf(found.rows[0]) : headerLine === undefined ? leadingProse(rows) : 0;
  const letterhead = rows.slice(0, firstRow);
  const header = found && withStatedUnit(found, letterhead);
  const caption = letterhead.at(-1);
  let section: Section = {
    header,
    caption: caption && filledCount(caption) === 1 ? caption : undefined,
    rows: [],
    repeats: new Set(),
  };
  const sections = [section];
  const start = (next: Header | undefined, above: TableRow | undefined): void =>
    void sections.push((section = { header: next, caption: above, rows: [], repeats: new Set() }));
  const isNets = (): boolean => section.header?.titles.some(({ meanings }) => meanings.has('from')) ?? false;
  for (let index = firstRow + (header?.rows.length ?? 0); index < rows.length; index++) {
    const row = rows[index];
    const mayBeTitles = !row.cells.some(isNumeric) && !isComment(row);
    const isRepeat =
      mayBeTitles &&
      section.header?.rows.some(({ cells }) =>
        cells.every((cell, column) => cell === (row.cells[column] ?? '')),
      );
    if (isRepeat || (mayBeTitles && isTitleRow(row) && startsTable(rows, index, isNets()))) {
      const next = headerAt(rows.slice(index, index + 2), 0);
      const last = section.rows.at(-1);
      const above = last && filledCount(last) === 1 ? last : undefined;
      const changesKind =
        isStockCaption(above) ||
        captionSays(above, 'sheets') ||
        captionSays(above, 'partsList') ||
        captionSays(above, 'hardware', 'banding');
      if ((isRepeat || sameTitles(section.header, next)) && !changesKind) {
        for (const titles of next.rows) section.repeats.add(titles.line);
        section.rows.push(...next.rows);
      } else {
        if (above) section.rows.pop();
        start(withStatedUnit(next, letterhead), above);
      }
      index += next.rows.length - 1;
    } else if (
      mayBeTitles &&
      (isStockCaption(row) || captionSays(row, 'hardware', 'banding')) &&
      !isTitleRow(rows[index + 1] ?? row)
    ) {
      start(section.header && { ...section.header, rows: [] }, row);
    } else if (
      section.header?.rows.length === 0 &&
      filledCount(row) === 1 &&
      mayBeTitles &&
      captionSays(section.caption, 'hardware', 'banding')
    ) {
      // Hardware under a mere heading ends at the next heading.
      start({ ...section.header }, undefined);
      section.rows.push(row);
    } else section.rows.push(row);
  }
  const problems = headerLine && !header ? [`line ${headerLine} is blank, so it cannot be the header`] : [];
  return { letterhead, sections, problems };
}

/** Without titles, the lines above the first numbers are a letterhead, but for a last one that may head them. */
function leadingProse(rows: readonly TableRow[]): number {
  const first = Math.max(0, firstDataIndex(rows));
  const isRow = (row: TableRow): boolean =>
    2 * filledCount(row) > filledCount(rows[first]) && filledCount(row) > 1;
  const earliest = rows.slice(0, first).findIndex(isRow);
  return earliest < 0 ? first : earliest;
}

/** "Panel, Oak" may be a part without its sizes; titles have a size among them, or numbers beneath them. */
function startsTable(rows: readonly TableRow[], index: number, isAmongNets: boolean): boolean {
  const titles = rows[index].cells.map(readTitle);
  if (titles.some(isKeyTitle)) return true;
  const below = rows.at(index + 1)?.cells ?? [];
  const counts = titles.some(
    ({ meanings }, column) =>
      (meanings.has('quantity') || meanings.has('cost') || meanings.has('other')) && isNumeric(below[column]),
  );
  return counts && !isAmongNets;
}

/** The sizes in a section, each as its two largest numbers multiplied. */
function roughAreas({ header, rows }: Section): number[] {
  const sides = header?.titles.flatMap((title, column) => (isKeyTitle(title) ? [column] : [])) ?? [];
  return rows.slice(0, 1000).flatMap(({ cells }) => {
    const [long, wide = 1] = sides.flatMap((column) => roughValue(cells[column]) ?? []).sort((a, b) => b - a);
    return long ? [long * wide] : [];
  });
}

/** What a section lists, going by its titles and its caption; `other` is nothing to cut, and undefined is not stated. */
export function kindOfSection(section: Section, all: readonly Section[]): ListKind | 'other' | undefined {
  const { header, caption } = section;
  const titles = header?.titles ?? [];
  const has = (meaning: 'from' | 'to'): boolean => titles.some(({ meanings }) => meanings.has(meaning));
  const sides = titles.filter(({ meanings }) => DIMENSIONS.some((dimension) => meanings.has(dimension)));
  if (has('from') && has('to') && sides.every(({ meanings }) => meanings.has('width'))) return 'nets';
  if (all.length === 1) return undefined;
  const isFirst = section === all[0];
  if (captionSays(caption, 'hardware', 'banding')) return 'other';
  if (!isFirst && (!titles.some(isKeyTitle) || titles.some(({ concepts }) => concepts.has('placed'))))
    return 'other';
  if (isStockCaption(caption) || (sides.length > 0 && sides.every(({ concepts }) => concepts.has('stock'))))
    return 'stock';
  if (captionSays(caption, 'partsList')) return 'parts';
  const mayBeStock =
    captionSays(caption, 'sheets') ||
    titles.some(({ meanings }) => meanings.has('offcut') || meanings.has('cost')) ||
    titles.find(({ words }) => words)?.meanings.has('stock');
  const largest = Math.max(0, ...all.filter((other) => other !== section).flatMap(roughAreas));
  return mayBeStock && largest > 0 && roughAreas(section).some((area) => area > largest)
    ? 'stock'
    : undefined;
}
