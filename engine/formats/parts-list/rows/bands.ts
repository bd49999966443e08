import type { BandSide } from '../../../model/cutting/banding.ts';
import type { ColumnRole } from '../../../model/import-preview.ts';
import type { Part } from '../../../model/job.ts';
import { convertLength } from '../../../model/length.ts';
import { LIMITS } from '../../../model/limits.ts';
import { looksLikeLength, plainWords, quoted, roughValue } from '../cell-text.ts';
import { SIDE_ROLES } from '../columns/band-columns.ts';
import type { Columns } from '../columns/columns.ts';
import { conceptsIn, NO, YES } from '../vocabulary/cell-words.ts';
import { TITLE_WORDS } from '../vocabulary/title-words.ts';
import { SIDES, sidesIn, type StatedSides } from './banded-sides.ts';
import type { RowReader } from './row-reader.ts';

type Banding = NonNullable<Part['banding']>;
type Band = NonNullable<Banding[BandSide]>;

const UNNAMED = 'Edge band';
const BAND_ROLES: readonly ColumnRole[] = [...SIDE_ROLES, 'bandLong', 'bandShort', 'banding'];
/** A larger bare number is a band's code or its height. */
const MAX_BARE_THICKNESS = 6;

function isBlank(words: string): boolean {
  const [first, second = ''] = words.split(' ');
  return (
    words === '' ||
    NO.has(words) ||
    /^0+(?: 0+)?(?: ?mm)?$/.test(words) ||
    (NO.has(first) &&
      !/\d/.test(words) &&
      (conceptsIn(second).has('banding') || TITLE_WORDS.read(second).concepts.has('band')))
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

/** A band's name or a blank for each of the four sides, as in `Oak-Oak--`. */
function slotsIn(reader: RowReader): (Band | undefined)[] | undefined {
  const slots = reader.text('banding').split(/ ?[-|/] ?/);
  // Four names and no blank may as well be one code.
  const isSlots = slots.length === SIDES.length && new Set(slots).size < slots.length;
  if (!isSlots || sidesIn(reader.words('banding'))) return undefined;
  return slots.map((name) =>
    isBlank(plainWords(name)) ? undefined : { name: name.slice(0, LIMITS.nameLength) },
  );
}

/** After a dash or a count of edges, what stands in brackets is a remark. */
function sidesStated(reader: RowReader): StatedSides | undefined {
  const text = reader.text('banding');
  const outer = plainWords(text.replace(/\([^()]*\)/g, ' '));
  if (/^[-–—] ?\(/.test(text)) return { sides: [] };
  const isCounted = /\d/.test(outer) && text.includes('(');
  return (isCounted ? sidesIn(outer) : undefined) ?? sidesIn(reader.words('banding'));
}

/** The row's bands, and any text about banding that names no sides. */
export function readBands(
  reader: RowReader,
  usualThickness?: number,
): { banding?: Banding; remark?: string } {
  if (!BAND_ROLES.some((role) => reader.text(role))) return {};
  const words = reader.words('banding');
  const slots = slotsIn(reader);
  const stated: StatedSides | undefined = slots || isBlank(words) ? { sides: [] } : sidesStated(reader);
  if (stated?.assumption) reader.assumptions.add(stated.assumption);
  const sides = stated?.sides;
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
      slots?.[index] ??
      (sides?.includes(side) ? usual : undefined);
    if (band) banding[side] = thickness === undefined ? { ...band } : { thickness, ...band };
  }
  const hasBands = Object.keys(banding).length > 0;
  if (sides || (hasSideColumns && (hasBands || !YES.has(words)))) return hasBands ? { banding } : {};
  reader.warnings.push('the banding names no sides (such as L1 L2 W1 W2), so it is kept only as a note');
  return { remark: `Banding: ${reader.text('banding')}` };
}
