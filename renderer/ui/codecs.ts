import type * as z from 'zod';
import { checkFields } from '../../engine/model/field-issue.ts';
import { InputError } from '../../engine/model/input-error.ts';
import { calculateLength } from '../../engine/model/length-arithmetic.ts';
import { formatLength } from '../../engine/model/length-text.ts';
import { unitSymbol, type Unit } from '../../engine/model/length.ts';
import { showLength, type Display } from '../../engine/model/shop/shown-length.ts';

/** Turns a field's text into its value and back. */
export interface Codec<Value> {
  readonly suffix?: string;
  readonly isNumeric: boolean;
  write(value: Value): string;
  /** What the field reads while it is unchanged, where that is rounded. */
  show?(value: Value): string;
  /** Throws an `InputError` that says what is wrong. */
  read(text: string): Value;
}

export function checked<Value>(schema: z.ZodType<Value>, input: unknown): Value {
  const { value, issues } = checkFields(schema, input);
  if (issues.length > 0) throw new InputError(issues[0].message);
  return value as Value;
}

function readNumber(text: string): number {
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw new InputError(`write ${text.replace(',', '')} or ${text.replace(',', '.')}`);
  }
  const number = Number(text.replace(',', '.'));
  if (!Number.isFinite(number)) throw new InputError(`"${text}" is not a number`);
  return number;
}

// Each codec holds its value to the schema of the job's own field. An empty text is `undefined`.
export function lengthCodec<Value extends number | undefined>(
  schema: z.ZodType<Value>,
  shownAs: Unit | Display,
): Codec<Value> {
  const display = typeof shownAs === 'string' ? { unit: shownAs } : shownAs;
  const { unit } = display;
  return {
    suffix: unitSymbol(unit),
    isNumeric: true,
    write: (value) => (value === undefined ? '' : formatLength(value, unit)),
    show: (value) => (value === undefined ? '' : showLength(value, display)),
    read: (text) => checked(schema, text ? calculateLength(text, unit) : undefined),
  };
}

export function numberCodec<Value extends number | undefined>(
  schema: z.ZodType<Value>,
  suffix?: string,
): Codec<Value> {
  return {
    suffix,
    isNumeric: true,
    write: (value) => String(value ?? ''),
    read: (text) => checked(schema, text ? readNumber(text) : undefined),
  };
}

export function textCodec<Value extends string | undefined>(schema: z.ZodType<Value>): Codec<Value> {
  return {
    isNumeric: false,
    write: (value) => value ?? '',
    read: (text) => checked(schema, text || undefined),
  };
}
