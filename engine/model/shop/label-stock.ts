import { InputError } from '../input-error.ts';
import { parseLength, splitSize } from '../length-text.ts';
import type { Size } from '../orientation.ts';

/** In millimetres. The labels lie in the middle of their sheet, with no gap between the rows. */
export interface LabelStock extends Size {
  readonly title: string;
  readonly columns: number;
  readonly rows: number;
  /** Between the columns. */
  readonly gap: number;
  /** Absent for a roll, where each label is a page. */
  readonly paper?: 'a4' | 'letter';
}

const INCH = 25.4;
/** Less does not hold the text beside a code that scans. */
const MIN_LABEL = { width: 50, height: 25 };
const MAX_LABEL_SIDE = 200;

const a4 = (
  title: string,
  [columns, rows]: number[],
  [width, height]: number[],
  gap: number,
): LabelStock => ({
  title: `A4, ${columns * rows} of ${width} × ${height} mm (${title})`,
  paper: 'a4',
  ...{ columns, rows, width, height, gap },
});

const letter = (
  title: string,
  [columns, rows]: number[],
  [width, height]: number[],
  gap: number,
): LabelStock => ({
  title: `Letter, ${columns * rows} of ${title}`,
  paper: 'letter',
  ...{ columns, rows, width: width * INCH, height: height * INCH, gap: gap * INCH },
});

const roll = (title: string, width: number, height: number): LabelStock => ({
  title: `Roll, ${title}`,
  ...{ columns: 1, rows: 1, width, height, gap: 0 },
});

export const LABEL_STOCKS: ReadonlyMap<string, LabelStock> = new Map([
  ['l7160', a4('Avery L7160', [3, 7], [63.5, 38.1], 2.54)],
  ['l7159', a4('Avery L7159', [3, 8], [63.5, 33.9], 2.54)],
  ['3475', a4('Avery Zweckform 3475', [3, 8], [70, 36], 0)],
  ['l7163', a4('Avery L7163', [2, 7], [99.1, 38.1], 2.5)],
  ['l7165', a4('Avery L7165', [2, 4], [99.1, 67.7], 2.5)],
  ['5160', letter('2 5/8 × 1 in (Avery 5160)', [3, 10], [2 + 5 / 8, 1], 1 / 8)],
  ['5162', letter('4 × 1 1/3 in (Avery 5162)', [2, 7], [4, 4 / 3], 3 / 16)],
  ['5163', letter('4 × 2 in (Avery 5163)', [2, 5], [4, 2], 3 / 16)],
  ['dymo-99012', roll('89 × 36 mm (Dymo 99012)', 89, 36)],
  ['dymo-30252', roll('3 1/2 × 1 1/8 in (Dymo 30252)', 3.5 * INCH, 1.125 * INCH)],
  ['dk-11201', roll('90 × 29 mm (Brother DK-11201)', 90, 29)],
  ['dk-11202', roll('100 × 62 mm (Brother DK-11202)', 100, 62)],
  ['4x2in', roll('4 × 2 in (Zebra and others)', 4 * INCH, 2 * INCH)],
]);

export const LABEL_STOCK_HINT = `must be a size such as 100x50 or 4x2in, from ${MIN_LABEL.width} × ${MIN_LABEL.height} to ${MAX_LABEL_SIDE} × ${MAX_LABEL_SIDE} mm`;

function findLabelStock(name: string): LabelStock | undefined {
  const known = LABEL_STOCKS.get(name.toLowerCase());
  if (known) return known;
  try {
    const sides = splitSize(name).map((side) => parseLength(side, 'mm'));
    const [width, height] = sides;
    const fits =
      width >= MIN_LABEL.width && height >= MIN_LABEL.height && Math.max(width, height) <= MAX_LABEL_SIDE;
    return sides.length === 2 && fits ? roll(name, width, height) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function isLabelStock(name: string): boolean {
  return findLabelStock(name) !== undefined;
}

export function labelStockOf(name: string): LabelStock {
  const stock = findLabelStock(name);
  if (stock) return stock;
  throw new InputError(
    `the labels "${name}" ${LABEL_STOCK_HINT}, or one of ${[...LABEL_STOCKS.keys()].join(', ')}`,
  );
}
