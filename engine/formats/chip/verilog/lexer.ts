import type { InputError } from '../../../model/input-error.ts';
import { LIMITS } from '../../../model/limits.ts';
import type { NameTable } from '../name-table.ts';
import { lineError } from '../numbers.ts';
import { asUtf8 } from '../tokens.ts';
import { quoted } from '../wording.ts';

/** The kinds of token besides punctuation, whose kind is its byte. */
export const [END, WORD, ESCAPED, NUMBER, CONSTANT, STRING] = [-1, -2, -3, -4, -5, -6];

const [NEWLINE, SPACE, QUOTE, TICK, OPEN, CLOSE, STAR, SLASH, BACKSLASH, BACKTICK, ZERO, NINE] =
  Buffer.from('\n "\'()*/\\`09');
const IS_WORD_BYTE = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(/[\w$]/.test(String.fromCharCode(byte))),
);
const LINE_DIRECTIVES =
  /^(timescale|default_\w+|(end)?celldefine|resetall|(no)?unconnected_drive|line|pragma)$/;

/** The tokens of a Verilog file, one at a time, without comments, attributes and compiler directives. */
export class Lexer {
  kind = END;
  /** A name's number in the table; a number's value; a constant's width, which is 0 if it has none. */
  value = 0;
  line = 1;
  #start = 0;
  #end = 0;
  readonly #bytes: Buffer;
  readonly #names: NameTable;
  readonly #defined: Set<string>;

  /** `defined` holds the names given to `define, which carry over from file to file. */
  constructor(bytes: Uint8Array, names: NameTable, defined: Set<string>) {
    this.#bytes = asUtf8(bytes);
    this.#names = names;
    this.#defined = defined;
    if (this.#bytes.toString('hex', 0, 3) === 'efbbbf') this.#end = 3;
    this.advance();
  }

  /** The present token, for a message. */
  get found(): string {
    if (this.kind === END) return 'the end of the file';
    return quoted(this.#bytes.toString('utf8', this.#start, Math.min(this.#end, this.#start + 100)));
  }

  error(message: string): InputError {
    return lineError(this.line, message);
  }

  accept(kind: number): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  advance(): void {
    const bytes = this.#bytes;
    let at = (this.#start = this.#skipBlanks(this.#end));
    const first = at < bytes.length ? bytes[at] : END;
    if ((first >= ZERO && first <= NINE) || first === TICK) return this.#number();
    if (first === END) this.kind = END;
    else if (IS_WORD_BYTE[first]) {
      while (at < bytes.length && IS_WORD_BYTE[bytes[at]]) at++;
      this.#name(WORD, this.#start, at);
    } else if (first === BACKSLASH) {
      while (at < bytes.length && bytes[at] > SPACE) at++;
      if (at === this.#start + 1) throw this.error('a backslash is followed by no name');
      this.#name(ESCAPED, this.#start + 1, at);
    } else if (first === QUOTE) {
      at = this.#afterString(at);
      this.kind = STRING;
    } else {
      this.kind = first;
      at++;
    }
    this.#end = at;
  }

  #name(kind: number, start: number, end: number): void {
    if (end - start > LIMITS.nameLength)
      throw this.error(`a name is over the limit of ${LIMITS.nameLength} characters`);
    this.kind = kind;
    this.value = this.#names.intern(this.#bytes, start, end);
  }

  #number(): void {
    const bytes = this.#bytes;
    let at = this.#start;
    let value = 0;
    for (; bytes[at] >= ZERO && bytes[at] <= NINE; at++) value = 10 * value + bytes[at] - ZERO;
    this.kind = NUMBER;
    this.value = value;
    this.#end = at;
    while (bytes[at] === SPACE) at++;
    if (bytes[at++] !== TICK) return;
    // The sign, the base and the digits mean nothing to a placer.
    const digitsStart = at;
    while (IS_WORD_BYTE[bytes[at]]) at++;
    if (at - digitsStart <= 2 && /^s?[bodh]$/i.test(bytes.toString('latin1', digitsStart, at)))
      while (bytes[at] === SPACE) at++;
    while (IS_WORD_BYTE[bytes[at]] || bytes[at] === 0x3f) at++;
    this.kind = CONSTANT;
    this.#end = at;
  }

  #afterString(start: number): number {
    const bytes = this.#bytes;
    for (let at = start + 1; at < bytes.length && bytes[at] !== NEWLINE; at++) {
      if (bytes[at] === QUOTE) return at + 1;
      if (bytes[at] === BACKSLASH) at++;
    }
    throw this.error('a quotation mark is never closed');
  }

  #skipBlanks(from: number): number {
    const bytes = this.#bytes;
    let at = from;
    while (at < bytes.length) {
      const byte = bytes[at];
      if (byte <= SPACE) {
        if (byte === NEWLINE) this.line++;
        at++;
      } else if (byte === SLASH && bytes[at + 1] === SLASH) at = this.#lineEnd(at);
      else if (byte === SLASH && bytes[at + 1] === STAR) at = this.#afterClosing(at, SLASH, 'a comment');
      else if (byte === OPEN && bytes[at + 1] === STAR && bytes[at + 2] !== CLOSE)
        at = this.#afterClosing(at, CLOSE, 'an attribute');
      else if (byte === BACKTICK && this.#isDirective(at)) at = this.#afterDirective(at);
      else break;
    }
    return at;
  }

  #lineEnd(from: number): number {
    const end = this.#bytes.indexOf(NEWLINE, from);
    return end < 0 ? this.#bytes.length : end;
  }

  #afterClosing(start: number, last: number, what: string): number {
    const [bytes, opened] = [this.#bytes, this.line];
    for (let at = start + 2; at < bytes.length; at++) {
      if (bytes[at] === STAR && bytes[at + 1] === last) return at + 2;
      if (bytes[at] === NEWLINE) this.line++;
      else if (bytes[at] === QUOTE && last === CLOSE) at = this.#afterString(at) - 1;
    }
    throw lineError(opened, `${what} is never closed`);
  }

  #wordAt(from: number): [word: string, end: number] {
    const bytes = this.#bytes;
    let start = from;
    while (bytes[start] <= SPACE && bytes[start] !== NEWLINE) start++;
    let end = start;
    while (IS_WORD_BYTE[bytes[end]] && end - start < LIMITS.nameLength) end++;
    return [bytes.toString('latin1', start, end), end];
  }

  /** Any other backtick is the use of a text macro, which the parser refuses. */
  #isDirective(at: number): boolean {
    const [word] = this.#wordAt(at + 1);
    return /^(ifn?def|elsif|else|endif|define|undef|include)$/.test(word) || LINE_DIRECTIVES.test(word);
  }

  #afterDirective(at: number): number {
    const [word, wordEnd] = this.#wordAt(at + 1);
    const [name, nameEnd] = this.#wordAt(wordEnd);
    if (word === 'endif') return wordEnd;
    if (word === 'else' || word === 'elsif') return this.#afterBranch(wordEnd, false);
    if (word === 'ifdef' || word === 'ifndef')
      return this.#defined.has(name) === (word === 'ifdef') ? nameEnd : this.#afterBranch(nameEnd, true);
    if (word === 'define') this.#defined.add(name);
    if (word === 'undef') this.#defined.delete(name);
    // An included file is not opened: its modules come from the other inputs, or are black boxes.
    let end = this.#lineEnd(at);
    while (end < this.#bytes.length && this.#bytes[end - 1] === BACKSLASH) {
      end = this.#lineEnd(end + 1);
      this.line++;
    }
    return end;
  }

  /** Skips to the `endif, or with `mayResume` to the first branch that holds. */
  #afterBranch(from: number, mayResume: boolean): number {
    const [bytes, opened] = [this.#bytes, this.line];
    for (let at = from, depth = 0; at < bytes.length; at++) {
      if (bytes[at] === NEWLINE) this.line++;
      if (bytes[at] === SLASH && bytes[at + 1] === SLASH) at = this.#lineEnd(at) - 1;
      if (bytes[at] !== BACKTICK) continue;
      const [word, end] = this.#wordAt(at + 1);
      if (word === 'ifdef' || word === 'ifndef') depth++;
      if (word === 'endif' && depth-- === 0) return end;
      if (depth > 0 || !mayResume) continue;
      if (word === 'else') return end;
      const [name, nameEnd] = this.#wordAt(end);
      if (word === 'elsif' && this.#defined.has(name)) return nameEnd;
    }
    throw lineError(opened, 'an `ifdef lacks its `endif');
  }
}
