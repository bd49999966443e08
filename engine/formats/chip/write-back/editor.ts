import type { Span } from '../def-components.ts';
import type { Def } from '../def-reader.ts';

/** DEF's order of statements, from the first that is ever added. */
const ORDER = [
  ...[
    'DIEAREA',
    'ROW',
    'TRACKS',
    'GCELLGRID',
    'VIAS',
    'STYLES',
    'NONDEFAULTRULES',
    'REGIONS',
    'COMPONENTMASKSHIFT',
  ],
  ...[
    'COMPONENTS',
    'PINS',
    'PINPROPERTIES',
    'BLOCKAGES',
    'SLOTS',
    'FILLS',
    'SPECIALNETS',
    'NETS',
    'SCANCHAINS',
  ],
  ...['GROUPS', 'END'],
];
const [TAB, NEWLINE, RETURN, SPACE] = Buffer.from('\t\n\r ');

/** Collects changes to a DEF, and leaves every other byte as it was. */
export class DefEditor {
  readonly #def: Def;
  readonly #newline: string;
  readonly #edits: { span: Span; text: string; rank: number }[] = [];
  readonly #sections = new Map<string, { added: string[]; removed: number }>();

  constructor(def: Def) {
    this.#def = def;
    this.#newline = def.bytes[def.bytes.indexOf(NEWLINE) - 1] === RETURN ? '\r\n' : '\n';
  }

  replace(span: Span, text: string): void {
    this.#edits.push({ span, text, rank: 0 });
  }

  replaceLines(span: Span, lines: readonly string[]): void {
    this.replace(span, lines.join(this.#newline));
  }

  /** Sets, adds or with an empty text removes a clause. One that is new goes before the semicolon at `end`. */
  setClause(span: Span | undefined, end: number, text: string): void {
    if (span && span[0] < span[1]) this.replace(span, text);
    else if (text) this.replace([end, end], `${this.#def.bytes[end - 1] > SPACE ? ' ' : ''}${text} `);
  }

  /** With the rest of its line, if that is blank. */
  remove([from, to]: Span): void {
    const { bytes } = this.#def;
    let [start, end] = [from, to];
    while (bytes[start - 1] === SPACE || bytes[start - 1] === TAB) start--;
    while (bytes[end] === SPACE || bytes[end] === RETURN) end++;
    this.replace(bytes[start - 1] === NEWLINE && bytes[end] === NEWLINE ? [start, end + 1] : [from, to], '');
  }

  /** Puts statements of a kind that the file lacks where they belong. */
  insert(kind: string, lines: readonly string[]): void {
    const rank = ORDER.indexOf(kind);
    const at = Math.min(...ORDER.slice(rank + 1).map((later) => this.#def.starts.get(later) ?? Infinity));
    this.#edits.push({ span: [at, at], text: this.#joined(lines), rank });
  }

  addEntry(section: string, entry: string): void {
    this.#changesOf(section).added.push(`  - ${entry} ;`);
  }

  removeEntry(section: string, span: Span): void {
    this.#changesOf(section).removed++;
    this.remove(span);
  }

  finish(): Uint8Array {
    const { bytes, sections } = this.#def;
    for (const [name, { added, removed }] of this.#sections) {
      const section = sections.get(name);
      if (!section) this.insert(name, [`${name} ${added.length} ;`, ...added, `END ${name}`]);
      else {
        this.replace(section.countSpan, String(section.entries + added.length - removed));
        this.replace([section.closing, section.closing], this.#joined(added));
      }
    }
    const pieces: Uint8Array[] = [];
    let copied = 0;
    this.#edits.sort((a, b) => a.span[0] - b.span[0] || a.span[1] - b.span[1] || a.rank - b.rank);
    for (const { span, text } of this.#edits) {
      pieces.push(bytes.subarray(copied, span[0]), Buffer.from(text));
      copied = span[1];
    }
    return Buffer.concat([...pieces, bytes.subarray(copied)]);
  }

  #joined(lines: readonly string[]): string {
    return lines.map((line) => line + this.#newline).join('');
  }

  #changesOf(section: string): { added: string[]; removed: number } {
    const changes = this.#sections.get(section) ?? { added: [], removed: 0 };
    this.#sections.set(section, changes);
    return changes;
  }
}
