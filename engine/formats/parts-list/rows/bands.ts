import type { BandSide } from '../../../model/cutting/banding.ts';
import type { ColumnRole } from '../../../model/import-preview.ts';
import type { Part } from '../../../model/job.ts';
import { convertLength } from '../../../model/length.ts';
import { looksLikeLength, plainWords, quoted, roughValue } from '../cell-text.ts';
import { SIDE_ROLES } from '../columns/band-columns.ts';
import type { Columns } from '../columns/columns.ts';
import { ALL_ROUND, conceptsIn, NO, YES } from '../vocabulary/cell-words.ts';
import type { RowReader } from './row-reader.ts';

type Banding = NonNullable<Part['banding']>;
type Band = NonNullable<Banding[BandSide]>;

const UNNAMED = 'Edge band';
/** In the order of `SIDE_ROLES`. */
const SIDES = ['bottom', 'top', 'left', 'right'] as const;
const BAND_ROLES: readonly ColumnRole[] = [...SIDE_ROLES, 'bandLong', 'bandShort', 'banding'];
/** A larger bare number is a band's code or its height. */
const MAX_BARE_THICKNESS = 6;

function isBlank(words: string): boolean {
  const [first, second = ''] = words.split(' ');
  return (
    words === '' ||
    NO.has(words) ||
    /^0+(?: 0+)?(?: ?mm)?$/.test(words) ||
    (NO.has(first) && conceptsIn(second).has('banding'))
  );
}

/** Beside 0.8 and 2, a 1 is a thickness too and not a tick. */
function givesThicknesses({ all, mapping }: Columns): boolean {
  return SIDE_ROLES.some((role) =>
    all[mapping[role] ?? -1]?.numbers.some((value) => value !== 0 && value !== 1),
  );
}

function namedBand(reader: RowReader, role: ColumnRole): Band {
  const text = reader.label(role) ?? '';
  const section = /^(.+?) ?\(([^()]+) [x×] [^()]+\)$/.exec(text);
  if (section && looksLikeLength(section[2]))
    return { name: section[1], thickness: reader.length(role, section[2]) };
  // In a name, 2 mm is a band's thickness and 22 mm its height.
  const thin = /(?<![\d.,x×])(0[.,]\d*[1-9]|[1-5](?:[.,]\d)?) ?(?:mm\b|мм)/i.exec(text);
  const { unit } = reader.style;
  return thin
    ? { name: text, thickness: convertLength(Number(thin[1].replace(',', '.')), 'mm', unit) }
    : { name: text };
}

/** Reads `Oak (1 mm x 22 mm)`, `ABS 0.8 mm`, a bare thickness, a bare name, or a tick, which stands for `usual`. */
function bandIn(reader: RowReader, role: ColumnRole, usual: Band): Band | undefined {
  const [text, words] = [reader.text(role), reader.words(role)];
  if (isBlank(words)) return undefined;
  if (YES.has(words) && !(words === '1' && givesThicknesses(reader.columns))) return usual;
  const isThickness = (roughValue(text) ?? Infinity) <= MAX_BARE_THICKNESS;
  return isThickness ? { ...usual, thickness: reader.length(role) } : namedBand(reader, role);
}

function counted(long: number, short: number): BandSide[] {
  return [...SIDES.slice(0, long), ...SIDES.slice(2, 2 + short)];
}

/** The sides in a single cell: `all`, `2L 1W`, `L1, W2`, `2/1` or `1011`. Nothing where the cell says something else. */
function sidesIn(words: string): readonly BandSide[] | undefined {
  if (ALL_ROUND.has(words)) return SIDES;
  const pair = /^([012]) (?:x )?([012])$|^([012])x([012])$/.exec(words)?.slice(1).filter(Boolean);
  if (pair) return counted(Number(pair[0]), Number(pair[1]));
  const code = words
    .replace(/\b(?:and|edges?|sides?)\b/g, '')
    .replace(/long|length|lang/g, 'l')
    .replace(/short|width|kurz/g, 'w')
    .replaceAll(' ', '')
    .replace(/[dд]/g, 'l')
    .replace(/[sbakш]/g, 'w');
  if (/^[01]{4}$/.test(code)) return SIDES.filter((_, side) => code[side] === '1');
  const count = (letter: string): number => Number(new RegExp(`(\\d)${letter}`).exec(code)?.[1] ?? 0);
  if (/^(?:[012]l(?:[012]w)?|[012]w(?:[012]l)?)$/.test(code)) return counted(count('l'), count('w'));
  if (/^(?:[lw][12])+$/.test(code))
    return SIDES.filter((_, side) => code.includes(['l1', 'l2', 'w1', 'w2'][side]));
  return /^l{0,2}w{0,2}$/.test(code) && code
    ? counted(code.split('l').length - 1, code.split('w').length - 1)
    : undefined;
}

/** How many of two like edges a cell bands, and with what. */
function bandsCounted(reader: RowReader, role: ColumnRole, usual: Band): Band[] {
  const words = reader.words(role);
  if (isBlank(words)) return [];
  if (/^(?:2|2 ?x|x ?x|both)$/.test(words)) return [usual, usual];
  if (YES.has(words) || /^1 ?x$/.test(words)) return [usual];
  if (looksLikeLength(reader.text(role)))
    reader.refuse(role, `${quoted(reader.text(role))} is not 0, 1 or 2 edges`);
  reader.assumptions.add(
    `a band named under ${quoted(reader.columns.header[reader.columnOf(role)])} is put on one edge`,
  );
  return [namedBand(reader, role)];
}

/** The row's bands, and any text about banding that names no sides. */
export function readBands(
  reader: RowReader,
  usualThickness?: number,
): { banding?: Banding; remark?: string } {
  if (!BAND_ROLES.some((role) => reader.text(role))) return {};
  const words = reader.words('banding');
  const sides = isBlank(words) ? [] : sidesIn(words);
  const hasSideColumns = BAND_ROLES.some((role) => role !== 'banding' && reader.has(role));
  // Beside ticks for the sides, the cell names the band.
  const usual =
    !sides && hasSideColumns && !YES.has(plainWords(words))
      ? namedBand(reader, 'banding')
      : { name: UNNAMED };
  const thickness = reader.gap('bandThickness') ?? usualThickness;
  const pairs = [bandsCounted(reader, 'bandLong', usual), bandsCounted(reader, 'bandShort', usual)];
  const banding: Banding = {};
  for (const [index, side] of SIDES.entries()) {
    const band =
      bandIn(reader, SIDE_ROLES[index], usual) ??
      pairs[index >> 1].at(index % 2) ??
      (sides?.includes(side) ? usual : undefined);
    if (band) banding[side] = thickness === undefined ? { ...band } : { thickness, ...band };
  }
  const hasBands = Object.keys(banding).length > 0;
  if (sides || (hasSideColumns && (hasBands || !YES.has(words)))) return hasBands ? { banding } : {};
  reader.assumptions.add('the banding names no sides (such as L1 L2 W1 W2), so it is kept only as a note');
  return { remark: `Banding: ${reader.text('banding')}` };
}
