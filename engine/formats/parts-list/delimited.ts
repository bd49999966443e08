import Papa from 'papaparse';
import { CODE_PAGES } from '../../model/import-preview.ts';
import { InputError } from '../../model/input-error.ts';
import { detectText, type DecodedText } from '../text.ts';
import { cleanCell, looksLikeLength } from './cell-text.ts';
import { isTitleRow } from './columns/header.ts';
import { readTitle, strengthOf } from './columns/titles.ts';
import { splitJottings } from './jottings.ts';
import { refuseOver } from './limits.ts';
import { withoutMarkdown } from './markdown.ts';
import type { Table, TableRow } from './table.ts';

/** On a tie the comma comes last, as it may be a decimal mark. */
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_CHARACTERS = 1 << 15;
const SAMPLE_ROWS = 60;
const TITLE_BYTES = 600;

/** The right separator reveals a header, and failing that the most numbers. */
function detectSeparator(text: string): string | undefined {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const scores = SEPARATORS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(sample, { delimiter, newline: '\n', preview: SAMPLE_ROWS });
    const rows = data.filter((cells) => cells.length > 1).map((cells) => cells.map(cleanCell));
    const withSizes = rows.filter((cells) => cells.filter(looksLikeLength).length > 1);
    const withNumbers = rows.filter((cells) => cells.some(looksLikeLength));
    const hasTitles = rows.some((cells) => isTitleRow({ line: 0, cells }));
    return (
      (hasTitles ? 2 * SAMPLE_ROWS : 0) +
      withSizes.length +
      withNumbers.length / 2 +
      (rows.length > 0 ? 0.25 : 0)
    );
  });
  const best = Math.max(...scores);
  // One title over a column of decimal commas.
  if (/^[^,;|\t\d\n]+(?:\n\d+(?:,\d\d?)?)+\s*$/.test(sample)) return ';';
  // In `2 - 2x4 @ 30", legs` the comma is punctuation.
  if (best < 2 * SAMPLE_ROWS && / @ \d/.test(sample) && !/,\S|[;|\t]/.test(sample)) return undefined;
  return best === 0 ? undefined : SEPARATORS[scores.indexOf(best)];
}

/** Columns lined up with spaces, or jotted with one between them where that cannot split a size. */
function withTabs(text: string): { text: string; titles?: string[]; isJotted?: boolean } {
  const trimmed = text.replace(/^ +/gm, '');
  if (/\S {2,}\S/.test(trimmed)) return { text: trimmed.replace(/ {2,}/g, '\t') };
  if (/[\d"m] ?[x×х*@] ?\d|\d[x×х] \p{L}/iu.test(trimmed))
    return { ...splitJottings(trimmed), isJotted: true };
  const mightSplit = /\d ?[x×*/] ?\d|\d (?:[mc]m|in|ft)\b|\d ?['"]|[,;|]/i.test(trimmed);
  return { text: mightSplit ? text : trimmed.replace(/ (?=[\d.]+(?: |$))|(?<=(?:^| )[\d.]+) /gm, '\t') };
}

/** Counts before parsing, so that an absurd file is refused without building its cells. */
function refuseOversizeText(text: string, separator: string): void {
  let [cells, inLine] = [0, 1];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === separator) refuseOver('columns', ++inLine);
    else if (text[at] === '\n') {
      refuseOver('cells', (cells += inLine));
      inLine = 1;
    }
  }
}

function lineBreaksIn(cells: readonly string[]): number {
  return cells.reduce((sum, cell) => sum + (cell.includes('\n') ? cell.split('\n').length - 1 : 0), 0);
}

function parseRows(text: string, delimiter: string): TableRow[] {
  const rows: TableRow[] = [];
  let line = 1;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text before the first row can be counted.
    fastMode: false,
    step({ data, errors }) {
      // A stray quote swallows the rows after it, so skipping this one would not be safe.
      if (errors.length > 0)
        throw new InputError(`line ${line}: a cell opens with a quote that does not close at its end`);
      const cells = data.map(cleanCell);
      if (cells.some(Boolean)) refuseOver('rows', rows.push({ line, cells }));
      line += 1 + lineBreaksIn(data);
    },
  });
  return rows;
}

/** A short list is little to guess a code page from, but only the right one turns its titles into words. */
function decodeList(bytes: Uint8Array, encoding: string | undefined): DecodedText {
  const decoded = detectText(bytes, encoding);
  if (!decoded.guessed || encoding) return decoded;
  const knownTitles = (candidate: string): number =>
    detectText(bytes.subarray(0, TITLE_BYTES), candidate)
      .text.split(/[,;|\t\r\n]/)
      .filter((cell) => /\P{ASCII}/u.test(cell) && strengthOf(readTitle(cell)) >= 1).length;
  const candidates = [decoded.encoding, ...CODE_PAGES];
  const counts = candidates.map(knownTitles);
  const best = counts.indexOf(Math.max(...counts));
  return counts[best] < counts[0] + 2 ? decoded : { ...detectText(bytes, candidates[best]), guessed: true };
}

/** Reads CSV or TSV in any encoding and with any usual separator. */
export function readDelimited(bytes: Uint8Array, encoding?: string): Table {
  const decoded = decodeList(bytes, encoding);
  // Ctrl-Z ends files from old Windows programs.
  const lines = decoded.text.replace(/\r\r?\n?/g, '\n').replaceAll('\x1a', '');
  const declared = /^"?sep=(.)"?[^\p{L}\d\n]*(?=\n)/iu.exec(lines);
  const written = withoutMarkdown(lines.slice(declared?.[0].length));
  const found = declared?.[1] ?? detectSeparator(written);
  const { text, titles, isJotted } = found ? { text: written } : withTabs(written);
  const separator = found ?? '\t';
  refuseOversizeText(text, separator);
  const unpadded = text.replace(/(^|[,;|\t]) +(?="[^"\n]+" *(?:[,;|\t]|$))/gm, '$1');
  const guess = `the file is not valid Unicode and was read as ${decoded.encoding}; if names look wrong, give its encoding`;
  return {
    rows: [...(titles ? [{ line: 0, cells: titles }] : []), ...parseRows(unpadded, separator)],
    isJotted,
    separator,
    encoding: decoded.encoding,
    notes: decoded.guessed ? [guess] : [],
  };
}
