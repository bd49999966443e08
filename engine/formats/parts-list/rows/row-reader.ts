import type { ColumnRole } from '../../../model/import-preview.ts';
import { InputError } from '../../../model/input-error.ts';
import { readLength, resolveLength, unitWord } from '../../../model/length-text.ts';
import type { Unit } from '../../../model/length.ts';
import { LIMITS } from '../../../model/limits.ts';
import {
  AmbiguousNumberError,
  readDecimal,
  readsEitherWay,
  type DecimalMark,
} from '../../../model/typed-number.ts';
import { isPlaceholder, plainWords, quoted } from '../cell-text.ts';
import type { Columns } from '../columns/columns.ts';
import { columnUnitNamed } from '../columns/titles.ts';
import { unitAround, type NumberStyle } from './number-style.ts';
import type { TableRow } from '../table.ts';
import { NO, PIECES, splitCut, YES } from '../vocabulary/cell-words.ts';

/** Nearly every cell is one of these, and needs no exact arithmetic. */
const PLAIN_NUMBER = /^\d{1,6}(?:\.\d\d?)?$/;
const SIGNS: readonly [RegExp, string][] = [
  [/[✓✔☑√●○◯•]|^[+*]$/, 'x'],
  [/^[✗✘☐]$/, 'no'],
  [/^[↔→←⇔]\ufe0f?$/, 'horizontal'],
  [/^[↕↑↓⇕]\ufe0f?$/, 'vertical'],
];
/** Words in brackets or a footnote's star. With a digit or a unit in it, it could change the number. */
const REMARK = /(?<=[\d"'\p{L}]) ?(?:\(([^\d()]+)\)|\*+)$/u;
const CURRENCY = /^(?:\p{Lu}{0,3}\p{Sc}|\p{Lu}{3}) ?| ?(?:\p{Sc}|\p{L}{2,3}\.?)$/gu;

/** What is wrong with one cell. `cause` holds an `AmbiguousNumberError` where the user can settle it. */
export class CellError extends InputError {
  column?: number;
}

/** The cells of one row, by role. */
export class RowReader {
  /** What was assumed in reading this row. */
  readonly assumptions = new Set<string>();
  /** What the row asks for and does not get, and what is unlikely in it. */
  readonly warnings: string[] = [];
  readonly row: TableRow;
  readonly columns: Columns;
  readonly style: NumberStyle;

  constructor(row: TableRow, columns: Columns, style: NumberStyle) {
    this.row = row;
    this.columns = columns;
    this.style = style;
  }

  has(role: ColumnRole): boolean {
    return this.columns.mapping[role] !== undefined;
  }

  /** The role's own column, or for a size left blank there, that of the same size at the other stage. */
  columnOf(role: ColumnRole): number {
    const { mapping, fallbacks } = this.columns;
    const [own = -1, spare] = [mapping[role], fallbacks[role]];
    const { cells } = this.row;
    const isSpare =
      spare !== undefined && isPlaceholder(cells[own] ?? '') && !isPlaceholder(cells[spare] ?? '');
    if (isSpare)
      this.assumptions.add(
        `${quoted(this.columns.header[own])} is blank, so ${quoted(this.columns.header[spare])} is read`,
      );
    return isSpare ? spare : own;
  }

  text(role: ColumnRole): string {
    if (!this.has(role)) return '';
    const text = this.row.cells[this.columnOf(role)] ?? '';
    if (role === 'size' || role === 'width') {
      const cut = splitCut(text);
      if (cut) return cut.size;
    }
    const column = this.columns.inches[role];
    if (column === undefined) return text;
    const inches = this.row.cells[column] ?? '';
    return isPlaceholder(inches) ? text : `${text.replace(/'$/, '') || 0}' ${inches}`;
  }

  /** The `2x4` of a size written as `2x4 @ 30"`. */
  cutFrom(): string | undefined {
    return (['size', 'width'] as const)
      .map((role) => splitCut(this.row.cells[this.columns.mapping[role] ?? -1])?.stock)
      .find(Boolean);
  }

  /** Some programs give a value for each copy, as in `L,L`. */
  perCopy(role: ColumnRole): string[] | undefined {
    const text = this.text(role);
    const values = /[,;]/.test(text) ? text.split(/ ?[,;] ?/) : [];
    return values.length > 1 && values.length === Number(this.text('quantity')) ? values : undefined;
  }

  /** Lower-case words; a dash or a question mark counts as blank, and a tick as `x`. */
  words(role: ColumnRole): string {
    const text = this.text(role);
    if (text === '') return '';
    const copies = new Set(this.perCopy(role));
    const one = copies.size === 1 ? [...copies][0] : text;
    return plainWords(SIGNS.reduce((last, [sign, word]) => last.replace(sign, word), one));
  }

  refuse(role: ColumnRole, message: string, cause?: unknown): never {
    const column = this.columnOf(role);
    const error = new CellError(`${this.columns.header[column] ?? role}: ${message}`, { cause });
    error.column = column;
    throw error;
  }

  label(role: ColumnRole): string | undefined {
    const text = this.text(role);
    if (text.length > LIMITS.nameLength - 10)
      this.refuse(role, `is longer than ${LIMITS.nameLength - 10} characters`);
    return text || undefined;
  }

  flag(role: ColumnRole): boolean | undefined {
    const words = this.words(role);
    if (words === '') return undefined;
    return (
      YES.has(words) ||
      (!NO.has(words) && this.refuse(role, `${quoted(this.text(role))} is neither yes nor no`))
    );
  }

  /** A length greater than zero, from the role's cell or a piece of it. */
  length(role: ColumnRole, text: string = this.text(role)): number {
    if (text === '') this.refuse(role, 'is blank');
    const stated = unitAround(this.row, this.columnOf(role), this.columns);
    if (
      PLAIN_NUMBER.test(text) &&
      Number(text) > 0 &&
      (stated ?? this.bareUnit(role, text)) === this.style.unit
    )
      return Number(text);
    const plain = this.withoutRemark(text);
    const typed = this.guarded(role, () => readLength(plain, this.markFor(role, plain)));
    const around = typed.unit ? undefined : stated;
    const from = typed.unit ?? (around === 'ft' ? 'in' : around) ?? this.bareUnit(role, text);
    const numerator = typed.numerator * (around === 'ft' ? 12n : 1n);
    const { length, rounded } = this.guarded(role, () =>
      resolveLength({ numerator, denominator: typed.denominator }, this.style.unit, from),
    );
    if (length <= 0) this.refuse(role, `${quoted(text)} is not greater than zero`);
    if (rounded) this.assumptions.add('a length is rounded to six decimal places');
    return length;
  }

  /** A length that may be zero or left out. */
  gap(role: ColumnRole, text: string = this.text(role)): number | undefined {
    if (isPlaceholder(text)) return undefined;
    return /^0(?:[.,]0*)? ?(?:mm|cm|in|")?$/i.test(text) ? 0 : this.length(role, text);
  }

  quantity(): number | undefined {
    const quantity = this.number('quantity', 'a whole number', PIECES);
    if (quantity === undefined) return undefined;
    if (!Number.isInteger(quantity))
      this.refuse('quantity', `${quoted(this.text('quantity'))} is not a whole number`);
    if (quantity > LIMITS.parts) this.refuse('quantity', `${quantity} is over the limit of ${LIMITS.parts}`);
    return quantity;
  }

  cost(): number | undefined {
    return this.number('cost', 'a price', CURRENCY);
  }

  number(
    role: ColumnRole,
    what: string,
    decoration: RegExp = /^$/,
    text = this.text(role),
  ): number | undefined {
    if (text === '') return undefined;
    if (PLAIN_NUMBER.test(text)) return Number(text);
    const plain = role === 'quantity' ? this.withoutRemark(text) : text;
    const digits =
      plain.length > 40 ? '' : plain.replace(decoration, '').replace(/^\+/, '').replaceAll('’', "'");
    const value = this.guarded(role, () => readDecimal(digits, this.markFor(role, digits)));
    if (!value)
      this.refuse(role, `${quoted(text)} is not ${what}${/^[-−(]/.test(text) ? ' of zero or more' : ''}`);
    return Number(value.numerator) / Number(value.denominator);
  }

  bareUnit(role: ColumnRole, text: string): Unit {
    const { bareUnit, unitSource } = this.style;
    if (!bareUnit) this.refuse(role, `${quoted(text)} has no unit, and the list uses several`);
    if (unitSource === 'file')
      this.assumptions.add(`a number without a unit is read in ${unitWord(bareUnit)}`);
    return bareUnit;
  }

  private withoutRemark(text: string): string {
    const [remark, words = ''] = REMARK.exec(text) ?? [];
    if (!remark || columnUnitNamed(words) || /pair|paar|set|each|per\b/i.test(words)) return text;
    this.assumptions.add('a remark after a number is left out');
    return text.slice(0, -remark.length);
  }

  private markFor(role: ColumnRole, text: string): DecimalMark | undefined {
    if (this.row.numeric?.[this.columnOf(role)]) return '.';
    const { decimalMark, pointIsDecimal, unit } = this.style;
    const doubtful = text.match(/[\d.,]+/g)?.find(readsEitherWay);
    if (!doubtful) return decimalMark;
    const mark = decimalMark ?? (pointIsDecimal && doubtful.includes('.') ? '.' : undefined);
    if (!mark) throw new AmbiguousNumberError(doubtful);
    const written = doubtful.includes(',') ? 'comma' : 'point';
    if (!doubtful.includes(mark)) this.assumptions.add(`the ${written} is read as grouping thousands`);
    else if (!decimalMark && unit !== 'in')
      this.assumptions.add('the point before three digits is read as a decimal point');
    return mark;
  }

  private guarded<Result>(role: ColumnRole, read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      if (error instanceof InputError) this.refuse(role, error.message, error);
      throw error;
    }
  }
}
