import { isNumeric, isPlaceholder, looksLikeSize, plainWords, roughValue } from '../cell-text.ts';
import { isComment, isTotal } from '../row-kinds.ts';
import type { TableRow } from '../table.ts';
import { NO, PIECES, YES } from '../vocabulary/cell-words.ts';

const SAMPLE_ROWS = 200;
const MAX_LIKELY_QUANTITY = 200;

/** What a column holds, judged from a sample of rows. */
export interface Profile {
  readonly column: number;
  /** One for each row of the sample. */
  readonly cells: readonly string[];
  /** The cells that are not blank. */
  readonly values: readonly string[];
  readonly distinct: readonly string[];
  readonly numbers: readonly number[];
  readonly median: number;
  readonly holds: 'nothing' | 'numbers' | 'sizes' | 'text';
  /** It numbers the rows. */
  readonly isCounter: boolean;
  /** Nothing but yes, no, 0, 1 and ticks. */
  readonly isFlags: boolean;
  /** Its numbers carry a word for pieces, or a unit of length. */
  readonly suffix?: 'pieces' | 'unit';
}

/** Rows that look like entries, from all over the list. */
export function sampleOf(rows: readonly TableRow[]): TableRow[] {
  const step = Math.max(1, rows.length / (2 * SAMPLE_ROWS));
  const spread = Array.from(
    { length: Math.floor(rows.length / step) },
    (_, at) => rows[Math.floor(at * step)],
  );
  // Among fuller rows, a size by itself is a heading.
  const isLoneSize = ({ cells }: TableRow): boolean =>
    cells.filter(Boolean).length === 1 && looksLikeSize(cells[0]);
  const hasFullerRows = 2 * spread.filter(isLoneSize).length <= spread.length;
  const plain = spread.filter(
    (row) => !isComment(row) && !isTotal(row) && !(hasFullerRows && isLoneSize(row)),
  );
  const counts = plain.map(
    ({ cells }) => cells.filter((cell) => isNumeric(cell) && /[1-9¼-¾⅐-⅞]/.test(cell)).length,
  );
  const usual = counts.filter((count) => count > 1).length * 8 >= counts.length ? 2 : 1;
  const needed = Math.min(usual, Math.max(0, ...counts));
  const isEntry = ({ cells }: TableRow, index: number): boolean =>
    counts[index] >= needed || cells.some(looksLikeSize);
  return plain.filter(isEntry).slice(0, SAMPLE_ROWS);
}

export function profileOf(sample: readonly TableRow[], column: number): Profile {
  const cells = sample.map((row) => row.cells[column] ?? '');
  const values = cells.filter((cell) => !isPlaceholder(cell));
  const distinct = [...new Set(values)];
  const numbers = values.flatMap((cell) => roughValue(cell.replace(PIECES, '')) ?? []);
  const mostly = (count: number): boolean => 2 * count >= values.length;
  const holds =
    values.length === 0
      ? 'nothing'
      : mostly(values.filter(looksLikeSize).length)
        ? 'sizes'
        : mostly(numbers.length)
          ? 'numbers'
          : 'text';
  const rises = numbers.slice(1).map((number, at) => number - numbers[at]);
  const steps = rises.filter((rise) => rise === 1).length;
  const isCounter =
    numbers.length > 1 &&
    numbers.every(Number.isInteger) &&
    (numbers.length > 3
      ? rises.every((rise) => rise > 0) && 2 * steps > rises.length
      : numbers[0] === 1 && steps === rises.length);
  const all = (pattern: RegExp): boolean => holds === 'numbers' && values.every((cell) => pattern.test(cell));
  return {
    column,
    cells,
    values,
    distinct,
    numbers,
    median: numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? 0,
    holds,
    isCounter,
    isFlags:
      distinct.length < 5 &&
      distinct.map(plainWords).every((words) => !words || YES.has(words) || NO.has(words)),
    suffix: all(PIECES) ? 'pieces' : all(/[\p{L}"'″”]\.?$|\d\/\d/u) ? 'unit' : undefined,
  };
}

/** The share of a column's values that pass a test. */
export function shareOf({ distinct }: Profile, test: (value: string) => boolean): number {
  const some = distinct.slice(0, 30);
  return some.filter(test).length / Math.max(1, some.length);
}

export function sameCells(one: Profile, other: Profile): boolean {
  return one.cells.every((cell, row) => cell === other.cells[row]);
}

/** Whether `other` tells rows apart that `one` calls the same. */
export function splits(one: Profile, other: Profile): boolean {
  const seen = new Map<string, string>();
  return one.cells.some((cell, row) => {
    const value = other.cells[row];
    if (!seen.has(cell) && value) seen.set(cell, value);
    return value !== '' && seen.get(cell) !== value;
  });
}

/** Small whole numbers that do not only rise, as those of rows do. */
export function mightCount({ holds, numbers, suffix }: Profile): boolean {
  return (
    holds === 'numbers' &&
    suffix !== 'unit' &&
    numbers.every((value) => Number.isInteger(value) && value <= MAX_LIKELY_QUANTITY) &&
    numbers.some((value) => value > 1) &&
    (numbers[0] > 1 || numbers.some((value, at) => value <= numbers[at - 1])) &&
    (numbers.length < 4 || numbers.some((value, at) => value <= numbers[at - 1]))
  );
}
