import { inFile, type InputError } from '../../../model/input-error.ts';
import { LIMITS } from '../../../model/limits.ts';
import type { InputFile } from '../../files.ts';
import type { NameTable } from '../name-table.ts';
import { lineError, readNumber, rounded } from '../numbers.ts';
import { asUtf8 } from '../tokens.ts';

const [NEWLINE, SPACE, HASH, COLON, ZERO] = Buffer.from('\n #:0');
const MAX_WORDS = 16;
const HEADER = /^(UCLA|UCSC|Num(Nodes|Terminals|Nets|Pins|Rows))$/i;

/** One line of a Bookshelf file, as the places of its words. A colon counts as a space. */
export class Line {
  number = 0;
  count = 0;
  readonly #bytes: Buffer;
  readonly #spans = new Int32Array(2 * MAX_WORDS);
  #next = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = asUtf8(bytes);
    if (this.#bytes.toString('hex', 0, 3) === 'efbbbf') this.#next = 3;
  }

  /** Returns false at the end of the file. */
  advance(): boolean {
    const bytes = this.#bytes;
    let at = this.#next;
    this.number++;
    this.count = 0;
    while (at < bytes.length && bytes[at] !== NEWLINE) {
      const start = at++;
      if (bytes[start] <= SPACE || bytes[start] === COLON) continue;
      if (bytes[start] === HASH || this.count === MAX_WORDS) {
        while (at < bytes.length && bytes[at] !== NEWLINE) at++;
        break;
      }
      while (at < bytes.length && bytes[at] > SPACE && bytes[at] !== COLON) at++;
      if (at - start > LIMITS.nameLength)
        throw this.error(`a word is over the limit of ${LIMITS.nameLength} characters`);
      this.#spans[2 * this.count] = start;
      this.#spans[2 * this.count++ + 1] = at;
    }
    const hasLine = this.#next < bytes.length;
    this.#next = at + 1;
    return hasLine;
  }

  error(message: string): InputError {
    return lineError(this.number, message);
  }

  word(index: number): string {
    return index < this.count
      ? this.#bytes.toString('utf8', this.#spans[2 * index], this.#spans[2 * index + 1])
      : '';
  }

  /** Whether the first word is `word`, which is in small letters. */
  opensWith(word: string): boolean {
    return (
      this.#spans[1] - this.#spans[0] === word.length &&
      (this.#bytes[this.#spans[0]] | SPACE) === word.charCodeAt(0) &&
      this.word(0).toLowerCase() === word
    );
  }

  length(index: number): number {
    const [start, end] = [this.#spans[2 * index], this.#spans[2 * index + 1]];
    // Nearly all are small whole numbers, which need no string.
    let value = index < this.count && end - start < 9 ? 0 : NaN;
    for (let at = start; at < end && value >= 0; at++) {
      const digit = this.#bytes[at] - ZERO;
      value = digit >= 0 && digit <= 9 ? 10 * value + digit : NaN;
    }
    return value >= 0 ? value : rounded(readNumber(this.word(index), this.number, LIMITS.length));
  }

  nameIn(table: NameTable): number {
    return table.intern(this.#bytes, this.#spans[0], this.#spans[1]);
  }
}

/** Calls `read` with each line after the header that says something. Declared counts are not trusted. */
export function eachLine({ name, bytes }: InputFile, read: (line: Line) => void): void {
  inFile(name, () => {
    const line = new Line(bytes);
    let isHeader = true;
    while (line.advance()) {
      if (line.count === 0) continue;
      isHeader &&= HEADER.test(line.word(0));
      if (!isHeader) read(line);
    }
  });
}
