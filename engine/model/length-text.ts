import { InputError } from './input-error.ts';
import {
  fromTicks,
  greatestCommonDivisor,
  TICKS_PER_UNIT,
  toTicks,
  unitSymbol,
  type Unit,
} from './length.ts';
import { LIMITS } from './limits.ts';
import { readAmount, refuseGroupedMillimetres, type DecimalMark, type Ratio } from './typed-number.ts';

const LONGEST_TEXT = 64;
const FINEST_INCH_FRACTION = 64;
const INCHES_PER_FOOT = 12n;
const NANOMETRES = {
  mm: 10n ** 6n,
  cm: 10n ** 7n,
  m: 10n ** 9n,
  in: 25_400_000n,
  um: 1000n,
  nm: 1n,
} as const;

const UNIT_WORDS: readonly [Unit, RegExp][] = [
  ['mm', /^(mm|мм|millimet(er|re)s?)$/],
  ['cm', /^(cm|см|centimet(er|re)s?)$/],
  ['m', /^(m|м|met(er|re)s?)$/],
  ['in', /^("|in|inch|inches|zoll|po|pouces?)$/],
  ['um', /^(um|μm|microns?|micromet(er|re)s?)$/],
  ['nm', /^(nm|nanomet(er|re)s?)$/],
];

/** A length as it was typed, before it is given a unit or rounded. */
export interface TypedLength extends Ratio {
  /** The unit that the text names. Feet count as inches. */
  readonly unit?: Unit;
}

export function unitNamed(word: string): Unit | undefined {
  const plain = word.normalize('NFKC').toLowerCase().replace(/\.$/, '');
  return UNIT_WORDS.find(([, spelling]) => spelling.test(plain))?.[0];
}

/** Undoes what word processors do to quotes, dashes, spaces and fractions. */
function plainText(text: string): string {
  return text
    .replace(/[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/]/g, ' $&')
    .replace(/[’‘′´`]/g, "'")
    .replace(/[”“″]|''/g, '"')
    .normalize('NFKC')
    .replace(/[⁄∕]/g, '/')
    .replace(/[‐-―−]/g, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

function readWithUnit(text: string, mark?: DecimalMark): TypedLength | undefined {
  const [, digits, word] = /^(.*?) ?((?:"|\p{L}+\.?)?)$/u.exec(text) ?? [];
  const unit = word ? unitNamed(word) : undefined;
  const amount = word && !unit ? undefined : readAmount(digits, mark);
  return amount && { ...amount, unit };
}

function readUnsigned(text: string, mark?: DecimalMark): TypedLength | undefined {
  // An apostrophe before three digits groups thousands, as in Switzerland.
  const inFeet = /^(.+?) ?(?:'(?!\d{3})|feet|foot|ft\.?) ?(?:- ?(?=.))?(.*)$/.exec(text);
  if (!inFeet) return readWithUnit(text, mark);
  const feet = readAmount(inFeet[1], mark);
  const inches = readWithUnit(inFeet[2] || '0', mark);
  if (!feet || !inches || (inches.unit ?? 'in') !== 'in') return undefined;
  return {
    numerator: feet.numerator * INCHES_PER_FOOT * inches.denominator + inches.numerator * feet.denominator,
    denominator: feet.denominator * inches.denominator,
    unit: 'in',
  };
}

/** Reads `715.5`, `1.200,5 mm`, `~ 12,5 mm`, `23 1/4`, `23-1/4"`, `23¼` or `4' 6"`. */
export function readLength(text: string, decimalMark?: DecimalMark): TypedLength {
  if (text.length > LONGEST_TEXT) throw new InputError(`"${text.slice(0, 20)}…" is not a length`);
  const [, sign, rest] = /^(?:[~≈] ?)?([+-]?) ?(.*)$/.exec(plainText(text)) ?? [];
  const length = readUnsigned(rest, decimalMark);
  if (!length) throw new InputError(`"${text.trim()}" is not a length`);
  return sign === '-' ? { ...length, numerator: -length.numerator } : length;
}

/** Converts to `unit`, to the nearest millionth; `rounded` tells whether that changed anything. */
export function resolveLength(
  typed: TypedLength,
  unit: Unit,
  bareUnit: Unit = unit,
): { length: number; rounded: boolean } {
  if (typed.unit && unit === 'none') {
    throw new InputError(`is in ${unitSymbol(typed.unit)}, but the job has no unit`);
  }
  const from = typed.unit ?? bareUnit;
  const [times, over] = from === 'none' || unit === 'none' ? [1n, 1n] : [NANOMETRES[from], NANOMETRES[unit]];
  const negative = typed.numerator < 0n;
  const above = (negative ? -typed.numerator : typed.numerator) * times * BigInt(TICKS_PER_UNIT);
  const below = typed.denominator * over;
  const ticks = (2n * above + below) / (2n * below);
  const length = fromTicks(Number(negative ? -ticks : ticks));
  if (Math.abs(length) > LIMITS.length) throw new InputError(`is over the limit of ${LIMITS.length}`);
  return { length, rounded: above % below !== 0n };
}

/**
 * Reads a length as typed. The result is in `unit`; a bare number is taken to be in `bareUnit`.
 * Without `decimalMark`, 1,200 is refused with an `AmbiguousNumberError`, and so is 1.200 in millimetres.
 */
export function parseLength(
  text: string,
  unit: Unit,
  bareUnit: Unit = unit,
  decimalMark?: DecimalMark,
): number {
  const typed = readLength(text, decimalMark);
  if (!decimalMark && (typed.unit ?? bareUnit) === 'mm') refuseGroupedMillimetres(text);
  try {
    return resolveLength(typed, unit, bareUnit).length;
  } catch (error) {
    throw error instanceof InputError ? new InputError(`"${text.trim()}" ${error.message}`) : error;
  }
}

/** Writes a length as a plain decimal, for other programs. */
export function formatDecimal(length: number): string {
  return fromTicks(toTicks(length))
    .toFixed(6)
    .replace(/\.?0+$/, '');
}

/** Writes a length as its user would, without the unit; `parseLength` reads it back exactly, given the point. */
export function formatLength(length: number, unit: Unit): string {
  const ticks = Math.abs(toTicks(length));
  const rest = ticks % TICKS_PER_UNIT;
  const steps = (rest * FINEST_INCH_FRACTION) / TICKS_PER_UNIT;
  if (unit !== 'in' || rest === 0 || !Number.isInteger(steps)) return formatDecimal(length);
  const common = greatestCommonDivisor(steps, FINEST_INCH_FRACTION);
  const whole = ticks > rest ? `${fromTicks(ticks - rest)} ` : '';
  return `${length < 0 ? '-' : ''}${whole}${steps / common}/${FINEST_INCH_FRACTION / common}`;
}

export function formatLengthWithUnit(length: number, unit: Unit): string {
  return `${formatLength(length, unit)} ${unitSymbol(unit)}`.trimEnd();
}

/** For example `23 1/4 × 32`. */
export function formatSize(width: number, height: number, unit: Unit): string {
  return `${formatLength(width, unit)} × ${formatLength(height, unit)}`;
}

/** The lengths in `2440x1220` or `96 × 48 in`, still as text. A unit after the last one serves them all. */
export function splitSize(text: string): string[] {
  const pieces = text.split(/[x×*х]/i).map((piece) => piece.trim());
  const unit = /(?<![\p{L}'"])(?:\p{L}{1,12}\.?|["”″'’′])$/u.exec(pieces[pieces.length - 1])?.[0];
  const isBare = (piece: string): boolean => /^[^\p{L}'"”″’′]+$/u.test(piece);
  return unit && pieces.slice(0, -1).every(isBare)
    ? pieces.map((piece) => (isBare(piece) ? `${piece} ${unit}` : piece))
    : pieces;
}

/** For a sentence such as "read in inches", where the symbol would stutter. */
export function unitWord(unit: Unit): string {
  return unit === 'in' ? 'inches' : unitSymbol(unit);
}
