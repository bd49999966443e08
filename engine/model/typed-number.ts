import { InputError } from './input-error.ts';

export const DECIMAL_MARKS = ['.', ','] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** Kept as a fraction, so that a length is rounded once at most, after its unit has been converted. */
export interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** A number such as 1,200, which only its writer can settle. */
export class AmbiguousNumberError extends InputError {
  readonly readings: Readonly<Record<DecimalMark, number>>;

  constructor(text: string) {
    const mark = text.includes(',') ? ',' : '.';
    const [decimal, grouped] = [Number(text.replace(mark, '.')), Number(text.replace(mark, ''))];
    super(`"${text}" could be ${grouped} or ${decimal}`);
    this.readings = mark === ',' ? { ',': decimal, '.': grouped } : { '.': decimal, ',': grouped };
  }
}

const INCH_32ND = 25.4 / 32;
const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;
const DECIMAL_FORMS = {
  '.': /^(\d*|[1-9]\d{0,2}(?:[, ']\d{3})+)(?:\.(\d*))?(?:e([+-]?\d{1,2}))?$/i,
  ',': /^(\d*|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,(\d*))?(?:e([+-]?\d{1,2}))?$/i,
} as const;

/** Whether digits such as 1.200 or 1,200 are a number under both decimal marks. */
export function readsEitherWay(digits: string): boolean {
  return EITHER_WAY.test(digits);
}

/**
 * Refuses typed millimetres such as 1.200 or 2.440, which half the world reads as thousands. Spared are
 * 12.125, too long for any board, and inch sizes such as 3.175, which saw blades and cutters have.
 */
export function refuseGroupedMillimetres(text: string): void {
  const digits = text.match(/[\d.,]+/g)?.find((run) => run.includes('.') && readsEitherWay(run));
  if (!digits) return;
  const value = Number(digits);
  const isInchSize = Math.abs(value - Math.round(value / INCH_32ND) * INCH_32ND) < 0.001;
  if (!digits.endsWith('0') && (value >= 10 || isInchSize)) return;
  const error = new AmbiguousNumberError(digits);
  const decimal = digits.endsWith('0') ? value : `${digits}0`;
  error.message = `"${digits}" could be thousands or a decimal; write ${error.readings[',']} or ${decimal}`;
  throw error;
}

/** The decimal mark that a number can only have been written with, if it shows one. */
export function decimalMarkShownBy(digits: string): DecimalMark | undefined {
  const fitting = DECIMAL_MARKS.filter((mark) => DECIMAL_FORMS[mark].test(digits));
  return fitting.length === 1 ? fitting[0] : undefined;
}

/**
 * Reads unsigned digits with a decimal mark and grouped thousands. `mark` settles only what could be
 * read both ways; without it 1.200 is a decimal, as it is in a job file, and 1,200 is refused.
 */
export function readDecimal(digits: string, mark?: DecimalMark): Ratio | undefined {
  const eitherWay = readsEitherWay(digits);
  if (eitherWay && !mark && digits.includes(',')) throw new AmbiguousNumberError(digits);
  const match = eitherWay
    ? DECIMAL_FORMS[mark ?? '.'].exec(digits)
    : (DECIMAL_FORMS['.'].exec(digits) ?? DECIMAL_FORMS[','].exec(digits));
  if (!match) return undefined;
  const [, whole, places = '', exponent = '0'] = match;
  if (whole === '' && places === '') return undefined;
  const shift = Number(exponent) - places.length;
  return {
    numerator: BigInt(whole.replace(/\D/g, '') + places) * 10n ** BigInt(Math.max(shift, 0)),
    denominator: 10n ** BigInt(Math.max(-shift, 0)),
  };
}

/** Reads a decimal, a fraction such as 3/4, or a mixed number such as 23 1/4 or 23-1/4. */
export function readAmount(text: string, mark?: DecimalMark): Ratio | undefined {
  const fraction = /^(?:(\d+)(?: | ?[-+] ?))?(\d+) ?\/ ?(\d+)$/.exec(text);
  if (!fraction) return readDecimal(text, mark);
  const [whole, above, below] = fraction.slice(1).map((digits) => BigInt(digits ?? 0));
  // 231/4 is far more likely 23 1/4 without its space than 57.75; lumber's 5/4 and 12/4 stay.
  const improper = above >= below && (fraction[1] !== undefined || above > 4n * below);
  return below === 0n || improper ? undefined : { numerator: whole * below + above, denominator: below };
}
