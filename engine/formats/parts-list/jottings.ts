import { splitSize } from '../../model/length-text.ts';
import { roughValue } from './cell-text.ts';
import { conceptsIn, COUNT_WORDS, namesMaterial, PIECE_WORDS } from './vocabulary/cell-words.ts';

const MAX_LENGTH = 200;
const SIDE = String.raw`\d+(?:[.,]\d+|[ -]\d+/\d+|/\d+| ?[¼-¾⅐-⅞])?(?: ?(?:mm|cm|мм|см|in\b|["”″]))?`;
const SIZE = new RegExp(String.raw`(?<![\d.,/\p{L}])${SIDE}(?: ?[x×х*] ?${SIDE}){1,2}(?![\d\p{L}])`, 'iu');
const UNIT = String.raw`(?: ?(?:mm|cm|m|мм|см|in|inch|inches|ft|feet|foot)(?!\p{L})|["”″'])`;
const NUMBER = String.raw`(?<![\d.,/\p{L}])(?:\d+' ?-?)?\d+(?:[.,]\d+|[ -]\d+/\d+| ?[¼-¾⅐-⅞])?`;
/** A length by itself: after an @, with a unit, or at the end of the line. */
const LENGTHS = [
  String.raw`(?<=@ ?)${NUMBER}${UNIT}?(?![\d/])`,
  String.raw`${NUMBER}${UNIT}(?!.*\d${UNIT})`,
  String.raw`${NUMBER}(?=[-– ]*$)`,
].map((source) => new RegExp(source, 'iu'));
const LUMBER = /^[1-6] ?[x×] ?(?:[2-8]|10|12)$/i;
/** The same size again in another unit. */
const CONVERSION = /(?<=["'a-z]) = [\d. x×]+[mc]m *$/;
/** A bullet, or the row's number. */
const BULLET = /^(?:[-*•]|\d+[.)]) /;
/** The ways to write a count that cannot be taken for a side. Each captures the number. */
const COUNTS = [
  String.raw`\((\d+)\)`,
  String.raw`\(?(?<![\d.,/]|[x×х*] ?)(\d+) ?${PIECE_WORDS}(?!\p{L})\)?`,
  String.raw`\(?(?<!\p{L})${COUNT_WORDS} ?(\d+)\)?`,
  String.raw`^(\d+) ?(?:@|[-–] )`,
  String.raw`^(\d+)(?:[ -]|x )(?=\d+[x×]\d+ .*\d|\D.*@)`,
  String.raw`^(\d+)[x×х] (?=\p{L})`,
  String.raw`^(\d+) [x×х] (?=.*@)`,
  String.raw`(?<=[\p{L}:] )(\d+) ?@`,
  String.raw`(?<=\d[x×х*]\d+ \d{3,} )(\d\d?)$`,
  // The sign hugs the count and not the side, as in "2x 720 x 560" and "720 x 560 x2".
  String.raw`\(?(?<![^ (])(\d+)[x×х](?: (?=.*\d ?[x×х*] ?\d)|\)|$)`,
  String.raw`(?<=\d ?[x×х*] ?\d.*(?: |^))\(?[x×х](\d+)(?: |\)|$)`,
  String.raw`^(\d+) [x×х] (?=\p{L})`,
  String.raw`^(\d+) (?=\p{L}{3})`,
].map((source) => new RegExp(source, 'iu'));

/** What one line says. */
interface Jotting {
  readonly count?: string;
  readonly size?: string;
  readonly length?: string;
  /** A bar's cross-section. */
  readonly section?: string;
  /** What stands before, between and after these. */
  readonly words: readonly string[];
}

function unpunctuated(text: string): string {
  return text
    .replace(/^ long\b|(?:^| )L ?= ?$/gi, '')
    .replace(/^[-–—:=@, ]+|[-–—:=@, ]+$/g, '')
    .replace(/^\(([^()]*)\)$/, '$1');
}

/** The text before a match, the match, and the text after it. */
function around(text: string, patterns: readonly RegExp[]): [string, string, string] | undefined {
  const match = patterns.map((pattern) => pattern.exec(text)).find(Boolean);
  return match
    ? [text.slice(0, match.index), match[0], text.slice(match.index + match[0].length)]
    : undefined;
}

/** In `2x4 30"` and `40x40 1200` the size is a cross-section; in `720 x 560 18mm` it is not. */
function isCutFrom(section: string, between: string, length: string): boolean {
  const widest = Math.max(...splitSize(section).map((side) => roughValue(side) ?? Infinity));
  const long = roughValue(length) ?? 0;
  if (between.includes('@')) return true;
  if (/^\d\d? ?(?:mm|мм)$/i.test(length)) return false;
  return (
    long > 2 * widest || (long > 2 && (/\d ?m$/.test(length) || (LUMBER.test(section) && !/m$/.test(length))))
  );
}

function readMeasures(text: string, count: string | undefined): Jotting | undefined {
  const sized = around(text, [SIZE]);
  const bar = around(sized?.[2] ?? text, LENGTHS);
  if (!sized) {
    // "2 sheets 18 mm ply" is what to buy.
    const isBar = text.includes('@') || (count && !conceptsIn(text).has('board'));
    return bar && isBar ? { count, length: bar[1], words: [bar[0], bar[2]] } : undefined;
  }
  const [before, size, after] = sized;
  return bar && isCutFrom(size, bar[0], bar[1])
    ? { count, section: size, length: bar[1], words: [before, bar[0], bar[2]] }
    : { count, size, words: [before, after] };
}

/** Such as `Side 720 x 560 - 2 pcs`, `2 @ 720 x 560 oak` or `4 - 2x4 @ 30" (legs)`. */
function readJotting(line: string): Jotting | undefined {
  if (line.length > MAX_LENGTH || line.includes('\t')) return undefined;
  const text = line.replace(BULLET, '').replace(CONVERSION, '').trim();
  const readings = [...COUNTS, /^/].flatMap((pattern) => {
    const match = pattern.exec(text);
    return (match && readMeasures(text.replace(pattern, ' '), match[1])) ?? [];
  });
  return readings.find(({ size, section }) => size ?? section) ?? readings.at(0);
}

/** Lines that are alike leave the meaning of their words to the columns that they make. */
function plainCells({ count, size = '', words }: Jotting): string[] {
  const [before, after] = words.map(unpunctuated);
  return [count ? `${count}x` : '', before, size, after];
}

const TITLES = ['Name', 'Quantity', 'Length', 'Size', 'Material'];

function titledCells({ count = '', length = '', size = '', section, words }: Jotting): string[] {
  const phrases = words.map(unpunctuated).filter(Boolean);
  const material = [section ?? [], phrases.filter(namesMaterial)].flat();
  return [phrases.filter((one) => !namesMaterial(one)).join(' '), count, length, size, material.join(' ')];
}

/** One part a line, as tab-separated text. Where there are bars, only titles tell a section from a size. */
export function splitJottings(text: string): { text: string; titles?: string[] } {
  const lines = text.split('\n');
  const jottings = lines.map(readJotting);
  const hasBars = jottings.some((jotting) => jotting?.length);
  // Among bars, "From the 2x4" is a heading.
  const isHeading = ({ count, size = '' }: Jotting): boolean => hasBars && !count && LUMBER.test(size);
  const rows = jottings.map((jotting) =>
    jotting && !isHeading(jotting) ? (hasBars ? titledCells : plainCells)(jotting) : undefined,
  );
  const isUsed = TITLES.map((_, column) => !hasBars || column === 0 || rows.some((cells) => cells?.[column]));
  const used = (cells: readonly string[]): string[] => cells.filter((_, column) => isUsed[column]);
  return {
    text: rows.map((cells, index) => (cells ? used(cells).join('\t') : lines[index])).join('\n'),
    titles: hasBars ? used(TITLES) : undefined,
  };
}
