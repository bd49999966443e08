import type { ColumnRole } from '../../../model/import-preview.ts';
import { splitSize } from '../../../model/length-text.ts';
import { convertLength } from '../../../model/length.ts';
import { DEFAULT_ASPECT } from '../../../model/soft-shape.ts';
import {
  barAndCount,
  isNumeric,
  isPlaceholder,
  looksLikeLength,
  quoted,
  sizeAndCount,
} from '../cell-text.ts';
import type { Column } from '../columns/draft.ts';
import type { Columns } from '../columns/columns.ts';
import { columnUnitNamed } from '../columns/titles.ts';
import type { TableRow } from '../table.ts';
import { PIECES } from '../vocabulary/cell-words.ts';
import { splitArea, unitAround } from './number-style.ts';
import type { RowReader } from './row-reader.ts';

export const SIZE_ROLES: readonly ColumnRole[] = ['width', 'height', 'size', 'area'];
/** A "thickness" this many times the width belongs to a part that was measured standing up. */
const STANDING_RATIO = 4;
const MAX_ASPECT = 1000;
/** In millimetres. Beyond these, a number is likelier to be in another unit. */
const USUAL_LIMITS = { thickness: 150, side: 30_000 };

/** A rectangle, or with `length` alone a linear part. */
export type Sizes = { thickness?: number; count?: number } & (
  | { width: number; height: number; length?: undefined }
  | { length: number; width?: undefined; height?: undefined }
);

/** Blank, or the zero that a form's formula shows. */
export function isNoSize(text: string): boolean {
  return isPlaceholder(text) || /^0(?:[.,]0*)?(?: ?mm)?$/.test(text);
}

function withThickness(sides: number[], thickness: number | undefined): Sizes {
  const [least] = sides.length === 3 ? sides.splice(sides.lastIndexOf(Math.min(...sides)), 1) : [];
  return { width: sides[0], height: sides[1], thickness: thickness ?? least };
}

export function hasSizes({ cells }: TableRow, { mapping }: Columns): boolean {
  return SIZE_ROLES.some((role) => isNumeric(cells[mapping[role] ?? -1]));
}

/** `18`, `18T` or `t18`. Shops that measure in centimetres or metres still call boards by millimetres. */
function readThickness(reader: RowReader, usual: string = ''): number | undefined {
  const own = reader.text('thickness');
  const text = (isPlaceholder(own) ? usual : own).replace(/^t ?=? ?(?=\d)|(?<=\d) ?t$/i, '');
  const { unit } = reader.style;
  if ((unit !== 'cm' && unit !== 'm') || !/^[\d.,]+$/.test(text))
    return reader.gap('thickness', text) || undefined;
  const column = reader.columns.all[reader.columnOf('thickness')] as Column | undefined;
  const thickest = Math.max(Number.parseFloat(text), ...(column?.numbers ?? []));
  const isMillimetres =
    !unitAround(reader.row, reader.columnOf('thickness'), reader.columns) &&
    !reader.columns.guessed.includes('thickness') &&
    convertLength(Math.min(thickest, 1e6), unit, 'mm') >= USUAL_LIMITS.thickness;
  if (isMillimetres) reader.assumptions.add('the thickness has no unit, and is read in mm');
  return reader.gap('thickness', isMillimetres ? `${text} mm` : text) || undefined;
}

/** Warns of sizes that suggest a wrong unit or a wrong column. */
export function doubtSizes(
  reader: RowReader,
  { length, width = length, height = length, thickness = 0 }: Sizes,
): void {
  const [long, short] = [Math.max(width ?? 0, height ?? 0), Math.min(width ?? 0, height ?? 0)];
  const { unit } = reader.style;
  const millimetres = unit === 'cm' || unit === 'm' || unit === 'in' ? convertLength(1, unit, 'mm') : 0;
  if (long * millimetres > USUAL_LIMITS.side)
    reader.warnings.push(`a side is over ${USUAL_LIMITS.side / 1000} m, so its unit may be wrong`);
  else if (thickness > STANDING_RATIO * short)
    reader.warnings.push(
      'the thickness is far greater than a side, so the sizes may be in the wrong columns',
    );
  else if (!length && thickness * millimetres > 2 * USUAL_LIMITS.thickness)
    reader.warnings.push(
      `the thickness is over ${2 * USUAL_LIMITS.thickness} mm, so it may be a gauge or in another unit`,
    );
}

export function readSizes(reader: RowReader, usualThickness?: string, countInSize = false): Sizes {
  const unit = reader.text('unit');
  if (unit && !columnUnitNamed(unit) && !PIECES.test(unit))
    reader.refuse('unit', `${quoted(unit)} is not a unit of length`);
  const thickness = readThickness(reader, usualThickness);
  const size = reader.text('size');
  if (
    !reader.has('size') ||
    (reader.has('width') && (reader.has('height') || !isNoSize(reader.text('width'))))
  ) {
    const width = reader.length('width');
    if (isPlaceholder(reader.text('height'))) return { length: width, thickness };
    const height = reader.length('height');
    const { guessed, all } = reader.columns;
    const isStanding =
      thickness &&
      guessed.includes('thickness') &&
      all[reader.columnOf('thickness')].heading &&
      thickness > STANDING_RATIO * Math.min(width, height);
    if (!isStanding) return { width, height, thickness };
    reader.assumptions.add('the smallest of the three sizes is read as the thickness');
    return withThickness([width, height, thickness], undefined);
  }
  if (looksLikeLength(size)) return { length: reader.length('size'), thickness };
  const pieces = splitSize(size);
  if (pieces.length < 2 || pieces.length > 3)
    reader.refuse('size', `${quoted(size)} is not a size such as 600 × 400`);
  const bar = countInSize ? barAndCount(size) : undefined;
  if (bar && reader.columns.all[reader.columnOf('size')].values.every((value) => splitSize(value).length < 3))
    return { length: reader.length('size', bar.length), thickness, count: bar.count };
  const counted = countInSize ? sizeAndCount(size) : undefined;
  if (countInSize && pieces.length === 3 && !counted)
    reader.refuse('size', `${quoted(size)} does not end in a whole number`);
  const sides = (counted ? splitSize(counted.size) : pieces).map((piece) => reader.length('size', piece));
  return { ...withThickness(sides, thickness), count: counted?.count };
}

/** `1.5`, `3:2` or `3/2`. */
function ratioIn(reader: RowReader, role: ColumnRole, text: string = reader.text(role)): number | undefined {
  if (isPlaceholder(text)) return undefined;
  const [above = NaN, below = 1, ...extra] = text
    .split(/ ?[:/] ?/)
    .map((digits) => reader.number(role, 'a ratio', undefined, digits));
  const ratio = above / below;
  if (extra.length > 0 || !(ratio >= 1 / MAX_ASPECT && ratio <= MAX_ASPECT))
    reader.refuse(role, `${quoted(text)} is not a ratio from 1/${MAX_ASPECT} to ${MAX_ASPECT}`);
  return ratio;
}

function readAspect(reader: RowReader): [number, number] | undefined {
  const text = reader.text('aspect').replace(/^[[(]|[\])]$/g, '');
  const ends = isPlaceholder(text) ? [] : text.split(/ ?(?:\.{2,3}|[-–—…~;]|, |\bto\b) ?/);
  if (ends.length > 2) reader.refuse('aspect', `${quoted(text)} is not a range such as 0.5–2`);
  const [first, last = first] = ends.map((end) => ratioIn(reader, 'aspect', end));
  const [least, most] = [ratioIn(reader, 'minAspect') ?? first, ratioIn(reader, 'maxAspect') ?? last];
  if (least === undefined && most === undefined) return undefined;
  if (ends.length === 1)
    reader.assumptions.add('a single aspect ratio is kept exactly; a range is written as 0.5–2');
  const range: [number, number] = [
    least ?? Math.min(1 / (most ?? 1), most ?? 1),
    most ?? Math.max(DEFAULT_ASPECT[1], least ?? 1),
  ];
  if (range[0] > range[1])
    reader.refuse(reader.has('minAspect') ? 'minAspect' : 'aspect', 'must give the least ratio first');
  return range;
}

/** A soft block, where the row has an area and no sides. */
export function readSoftSize(reader: RowReader): { area: number; aspect?: [number, number] } | undefined {
  if (!reader.has('area') || SIZE_ROLES.some((role) => role !== 'area' && !isNoSize(reader.text(role))))
    return undefined;
  const { digits, unit: own } = splitArea(reader.text('area'));
  const value = reader.number('area', 'an area', undefined, digits);
  if (!value) reader.refuse('area', `${quoted(reader.text('area'))} is not greater than zero`);
  const unit =
    own ?? unitAround(reader.row, reader.columnOf('area'), reader.columns) ?? reader.bareUnit('area', digits);
  // Lengths are rounded to millionths, so the factor is taken from a large one.
  const scale =
    convertLength(unit === 'ft' ? 12e6 : 1e6, unit === 'ft' ? 'in' : unit, reader.style.unit) / 1e6;
  return { area: Number((value * scale ** 2).toPrecision(15)), aspect: readAspect(reader) };
}
