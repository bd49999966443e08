import type { Point } from '../../model/box.ts';
import type { InputError } from '../../model/input-error.ts';
import { LIMITS } from '../../model/limits.ts';
import { decodeText } from '../text.ts';
import type { NameTable } from './name-table.ts';
import { lineError, readNumber } from './numbers.ts';
import { quoted } from './wording.ts';

const [NEWLINE, SPACE, QUOTE, HASH, SEMICOLON, BACKSLASH] = Buffer.from('\n "#;\\');
/** A DEF coordinate is a 32-bit integer. */
export const LARGEST_COORDINATE = 2 ** 31 - 1;

/** LEF and DEF are read as bytes, since a design can outgrow the longest string. Only UTF-16 is converted. */
export function asUtf8(bytes: Uint8Array): Buffer {
  const isUtf16 = bytes[0] >= 0xfe || bytes[0] === 0 || bytes[1] === 0;
  return isUtf16 ? Buffer.from(decodeText(bytes)) : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The words of a LEF or DEF file. Reading past the end is an error, so no loop over them can hang. */
export class Tokens {
  readonly bytes: Buffer;
  /** Where the last token that was read lies. */
  start = 0;
  end = 0;
  line = 1;

  constructor(bytes: Uint8Array) {
    this.bytes = asUtf8(bytes);
    if (this.bytes.toString('hex', 0, 3) === 'efbbbf') this.end = 3;
  }

  error(message: string): InputError {
    return lineError(this.line, message);
  }

  get isDone(): boolean {
    const { end, line } = this;
    const isDone = this.#skipBlanks() >= this.bytes.length;
    [this.end, this.line] = [end, line];
    return isDone;
  }

  /** The next token as it is spelt, with any escapes. */
  next(): string {
    this.advance();
    const { bytes, start, end } = this;
    if (end - start === 1) return String.fromCharCode(bytes[start]);
    // Strings are only ever skipped, and may be long.
    if (bytes[start] === QUOTE) return '""';
    if (end - start > LIMITS.nameLength)
      throw this.error(`a word is over the limit of ${LIMITS.nameLength} characters`);
    return bytes.toString('utf8', start, end);
  }

  /** Whether the last token is this one byte. */
  is(byte: number): boolean {
    return this.end - this.start === 1 && this.bytes[this.start] === byte;
  }

  /** Whether the last token is this word of capital letters, in any case. */
  spells(word: string): boolean {
    if (this.end - this.start !== word.length) return false;
    for (let at = 0; at < word.length; at++)
      if ((this.bytes[this.start + at] & ~SPACE) !== word.charCodeAt(at)) return false;
    return true;
  }

  advanceToName(): void {
    this.advance();
    if (this.is(SEMICOLON)) throw this.error('expected a name but found ";"');
    if (this.end - this.start > LIMITS.nameLength)
      throw this.error(`a word is over the limit of ${LIMITS.nameLength} characters`);
  }

  /** The number of the last token in a table of names. */
  intern(table: NameTable): number {
    return table.intern(this.bytes, this.start, this.end);
  }

  keyword(): string {
    return this.next().toUpperCase();
  }

  peek(): string {
    const { start, end, line } = this;
    const word = this.keyword();
    this.start = start;
    this.end = end;
    this.line = line;
    return word;
  }

  /** Reads the next token only if it is `word`. */
  accept(word: string): boolean {
    if (this.peek() !== word) return false;
    this.advance();
    return true;
  }

  expect(word: string): void {
    const found = this.next();
    if (found.toUpperCase() !== word) throw this.error(`expected "${word}" but found ${quoted(found)}`);
  }

  name(): string {
    const name = this.next();
    if (name === ';') throw this.error('expected a name but found ";"');
    return name;
  }

  number(limit: number = LARGEST_COORDINATE): number {
    return readNumber(this.next(), this.line, limit);
  }

  /** DEF points, as many as follow. A `*` repeats the coordinate before it. */
  points(): Point[] {
    const points: Point[] = [];
    while (this.accept('(')) {
      const last = points.at(-1);
      const [x, y] = [0, 1].map((axis) => (last && this.accept('*') ? last[axis] : this.number()));
      this.expect(')');
      this.limitCorners(points.push([x, y]));
    }
    return points;
  }

  limitCorners(count: number): void {
    if (count > LIMITS.cornersPerPart)
      throw this.error(`a shape is over the limit of ${LIMITS.cornersPerPart} corners`);
  }

  /** Up to and including the semicolon, unless that was the last token read. */
  finishStatement(): void {
    while (!this.is(SEMICOLON)) this.advance();
  }

  /** Like `finishStatement`, for free text in which quotes and hashes mean nothing. */
  finishText(): void {
    const { bytes } = this;
    while (this.end < bytes.length && bytes[this.end] !== SEMICOLON) {
      if (bytes[this.end++] === NEWLINE) this.line++;
    }
    this.advance();
  }

  /** Up to and including `END name`. */
  finishBlock(name: string): void {
    const wanted = name.toUpperCase();
    for (;;) {
      this.advance();
      const mayEnd = this.end - this.start === 3 && (this.bytes[this.start] | SPACE) === 0x65;
      if (mayEnd && /end/i.test(this.bytes.toString('latin1', this.start, this.end)) && this.accept(wanted))
        return;
    }
  }

  finishExtension(): void {
    while (this.keyword() !== 'ENDEXT');
  }

  #skipBlanks(): number {
    const { bytes } = this;
    let at = this.end;
    for (; at < bytes.length && (bytes[at] <= SPACE || bytes[at] === HASH); at++) {
      if (bytes[at] === HASH) while (at < bytes.length && bytes[at] !== NEWLINE) at++;
      if (bytes[at] === NEWLINE) this.line++;
    }
    return at;
  }

  /** Steps to the next token without making a string of it. */
  advance(): void {
    const { bytes, line } = this;
    let at = (this.start = this.#skipBlanks());
    if (at >= bytes.length) throw lineError(line, 'the file ends in the middle of a statement or section');
    if (bytes[at] === QUOTE) {
      const opened = this.line;
      for (at++; bytes[at] !== QUOTE; at++) {
        if (at >= bytes.length) throw lineError(opened, 'a quotation mark is never closed');
        if (bytes[at] === BACKSLASH) at++;
        if (bytes[at] === NEWLINE) this.line++;
      }
      at++;
    } else {
      while (at < bytes.length && bytes[at] > SPACE) at++;
      // The standard wants a space before a semicolon, but hand-written files do without.
      if (at - this.start > 1 && bytes[at - 1] === SEMICOLON && bytes[at - 2] !== BACKSLASH) at--;
    }
    this.end = at;
  }
}
