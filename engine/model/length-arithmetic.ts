import { InputError } from './input-error.ts';
import { parseLength, readLength, resolveLength } from './length-text.ts';
import { TICKS_PER_UNIT, toTicks, type Unit } from './length.ts';
import { refuseGroupedMillimetres, type Ratio } from './typed-number.ts';

const MAX_TEXT_LENGTH = 200;
const OPERATOR = /([-+*/()])/;
/** A fraction that is part of one length: `23 1/4`, `3/4"`, and in inches `23-1/4` or `4'-6"`. */
const FRACTION = /\d+ \d+\/\d+|\d+\/\d+(?= ?(?:"|in))/;
const HYPHENATED = /\d+-\d{1,2}\/(?:2|4|8|16|32|64)\b|'-\d+/;

function combine(left: Ratio, operator: string, right: Ratio): Ratio {
  const [a, b, c, d] = [left.numerator, left.denominator, right.numerator, right.denominator];
  if (operator === '*') return { numerator: a * c, denominator: b * d };
  if (operator === '+' || operator === '-')
    return { numerator: operator === '+' ? a * d + c * b : a * d - c * b, denominator: b * d };
  if (c === 0n) throw new InputError('divides by zero');
  return c < 0n ? { numerator: -a * d, denominator: -b * c } : { numerator: a * d, denominator: b * c };
}

function isOneLength(text: string): boolean {
  try {
    return Boolean(readLength(text));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function tokensOf(text: string, bareUnit: Unit): string[] {
  const plain = text.replace(/[×·]/g, '*').replace(/÷/g, '/').replace(/[−–]/g, '-');
  const whole = new RegExp(`${bareUnit === 'in' ? `${HYPHENATED.source}|` : ''}${FRACTION.source}`, 'g');
  // Their look-alikes, which `readLength` takes too, keep these signs from being split off.
  const guarded = plain.replace(whole, (one) =>
    isOneLength(one) || one.startsWith("'") ? one.replace('/', '⁄').replace('-', '‐') : one,
  );
  return guarded.split(OPERATOR).flatMap((token) => token.trim() || []);
}

/** The exact value of `+ - * /` and brackets over lengths, in `bareUnit`. */
function evaluate(text: string, bareUnit: Unit): Ratio {
  const tokens = tokensOf(text, bareUnit);
  const unfinished = (): InputError => new InputError('cannot be worked out');
  const next = (...wanted: string[]): string | undefined =>
    wanted.includes(tokens[0]) ? tokens.shift() : undefined;

  function operand(): Ratio {
    if (next('-')) return combine({ numerator: 0n, denominator: 1n }, '-', operand());
    if (next('(')) {
      const inner = sum();
      if (!next(')')) throw unfinished();
      return inner;
    }
    const token = tokens.shift();
    if (!token || OPERATOR.test(token)) throw unfinished();
    const typed = readLength(token);
    if ((typed.unit ?? bareUnit) === 'mm') refuseGroupedMillimetres(token);
    if (!typed.unit || typed.unit === bareUnit) return typed;
    const ticks = toTicks(resolveLength(typed, bareUnit).length);
    return { numerator: BigInt(ticks), denominator: BigInt(TICKS_PER_UNIT) };
  }

  function chain(operators: string[], term: () => Ratio): Ratio {
    let value = term();
    for (let operator; (operator = next(...operators));) value = combine(value, operator, term());
    return value;
  }

  const sum = (): Ratio => chain(['+', '-'], () => chain(['*', '/'], operand));
  const value = sum();
  if (tokens.length > 0) throw unfinished();
  return value;
}

/**
 * Reads a length, or a sum such as `600-2*18` or `(2' - 3/4")/2`. In inches `23-1/4` is 23¼, as joiners write
 * it, and `23 - 1/4` is 22¾.
 */
export function calculateLength(text: string, unit: Unit, bareUnit: Unit = unit): number {
  const formula = text.trim().replace(/^=/, '');
  const subtracts = /\s[-−–]|[-−–]\s/.test(formula) && !/'\s*[-−–]\s*[\d ./]+"$/.test(formula);
  const isSum = /[*×·÷()]/.test(formula) || /.[-+/−–]/.test(formula);
  if (!isSum || formula.length > MAX_TEXT_LENGTH || (!subtracts && isOneLength(formula)))
    return parseLength(formula, unit, bareUnit);
  try {
    const { numerator, denominator } = evaluate(formula, bareUnit);
    return resolveLength({ numerator, denominator }, unit, bareUnit).length;
  } catch (error) {
    if (!(error instanceof InputError) || error.message.startsWith('"')) throw error;
    throw new InputError(`"${text.trim()}" ${error.message}`);
  }
}
