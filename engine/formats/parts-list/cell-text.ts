import { InputError } from '../../model/input-error.ts';
import { readLength, splitSize } from '../../model/length-text.ts';

/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  ة: 'ه',
};
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|\u0640/g;
const LENGTH =
  /^[~≈]? ?[.,]?[\d¼-¾⅐-⅞](?:[\d¼-¾⅐-⅞ .,/⁄'’"”″′-]|f(?:ee|oo)?t\.?)*(?:mm|cm|m|in|inch|inches|[uµμ]m|nm|мм|см|м)?\.?$/i;

/** Drops padding, invisible marks, and the `="…"` or apostrophe with which exports force a spreadsheet to keep text. */
export function cleanCell(cell: string): string {
  if (/^(?:[!-&(-<>-~][ -~]*)?$/.test(cell)) return cell.trimEnd();
  return cell
    .replace(/[！-～]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replaceAll('٫', '.')
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, '')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[=+\-@])/, '')
    .normalize('NFC');
}

/** Lower-case words without accents or punctuation, to compare with a vocabulary. */
export function plainWords(text: string): string {
  if (/^[a-z\d]{0,200}$/.test(text)) return text;
  return text
    .slice(0, 200)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .normalize('NFKD')
    .replace(ACCENTS, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[ßæœøłđıςة]/g, (letter) => PLAIN_LETTERS[letter])
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}

/** A quick test for finding the shape of a file; `readLength` has the last word. */
export function looksLikeLength(cell: string = ''): boolean {
  return cell.length < 40 && LENGTH.test(cell);
}

/** Such as `600 x 400`. */
export function looksLikeSize(cell: string = ''): boolean {
  const sides = cell.length < 80 && /\d/.test(cell) ? splitSize(cell) : [];
  return sides.length > 1 && sides.length < 4 && sides.every(looksLikeLength);
}

export function isNumeric(cell: string = ''): boolean {
  return looksLikeLength(cell) || looksLikeSize(cell);
}

/** What people write where there is no value. */
export function isPlaceholder(cell: string): boolean {
  return /^(?:[-–—]+|n\/a)?$/i.test(cell);
}

/** The number in a cell whatever its unit, for comparing columns. */
export function roughValue(cell: string = ''): number | undefined {
  if (!looksLikeLength(cell)) return undefined;
  try {
    const { numerator, denominator } = readLength(cell, '.');
    return Number(numerator) / Number(denominator);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function quoted(cell: string): string {
  return `"${cell.length > 40 ? `${cell.slice(0, 40)}…` : cell}"`;
}

/** `660 x 8` or `8 x 660`, where the lesser number is whole. */
export function barAndCount(size: string): { length: string; count: number } | undefined {
  const [first, second, third] = size.split(/ ?[x×х*] ?/i);
  if (!second || third) return undefined;
  const [length, count] =
    (roughValue(first) ?? 0) < (roughValue(second) ?? 0) && /^\d+$/.test(first)
      ? [second, first]
      : [first, second];
  return /^\d+$/.test(count) ? { length, count: Number(count) } : undefined;
}

/** `720 x 560 x 2` or `2 x 720 x 560`, where the count comes first only before a last number too large to be one. */
export function sizeAndCount(size: string): { size: string; count: number } | undefined {
  const [first, second, third, extra] = size.split(/ ?[x×х*] ?/i);
  if (!third || extra) return undefined;
  const isFirst =
    /^\d+$/.test(first) && Number(first) < Math.min(roughValue(second) ?? 0, (roughValue(third) ?? 0) - 99);
  const [count, ...sides] = isFirst ? [first, second, third] : [third, first, second];
  return /^\d+$/.test(count) ? { size: sides.join(' x '), count: Number(count) } : undefined;
}
