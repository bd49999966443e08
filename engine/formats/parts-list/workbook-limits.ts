import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import { InputError } from '../../model/input-error.ts';
import { refuseOversize } from '../size-limit.ts';
import { LIST_LIMITS, refuseOver } from './limits.ts';

const LAST_EXCEL_ROW = 1_048_576;
const UNWORKED_FORMULA = 'a formula without its saved result';
export const DAMAGED = 'is not a workbook, or is damaged';

/** No entry is inflated past the size it declares, and the declared sizes are added up first. */
function unzipWithinLimits(bytes: Uint8Array): Unzipped {
  const isXml = ({ name }: { name: string }): boolean => /\.(xml|rels)$|^mimetype$/.test(name);
  let [entries, size] = [0, 0];
  unzipSync(bytes, {
    filter(entry) {
      if (++entries > LIST_LIMITS.zipEntries)
        throw new InputError(`holds more than ${LIST_LIMITS.zipEntries} files, the limit for a workbook`);
      if (isXml(entry)) size += Math.max(entry.originalSize, entry.size);
      return false;
    },
  });
  refuseOversize(size, LIST_LIMITS.unzippedBytes, 'an unzipped workbook');
  return unzipSync(bytes, { filter: isXml });
}

/** The reader fills in every gap, so a few far-flung cells could cost gigabytes. Returns the cells spanned. */
function cellsSpanned(xml: string): number {
  let [lastRow, rows, filledRows, columns] = [0, 0, 0, 0];
  for (const [tag, letters, digits] of xml.matchAll(
    /<(?:\w+:)?(?:c|row)\s[^<>]*?\br\s*=\s*["']([^\d"'<>]*)([^"'<>]*)["'][^<>]*>/g,
  )) {
    if (!/^[A-Z]{0,3}$/.test(letters) || !(Number(digits) <= LAST_EXCEL_ROW)) throw new InputError(DAMAGED);
    lastRow = Math.max(lastRow, Number(digits));
    if (letters === '' || tag.endsWith('/>')) continue;
    if (Number(digits) > rows && ++filledRows > LIST_LIMITS.worksheetRows) {
      throw new InputError(
        `has more than ${LIST_LIMITS.worksheetRows} rows, the limit for a worksheet; save it as CSV`,
      );
    }
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0),
    );
  }
  refuseOver('columns', columns);
  return Math.max(lastRow, rows * columns);
}

/** OpenDocument writes a run of equal rows or cells once, with a count. Returns the filled cells that it stands for. */
function cellsRepeated(xml: string): number {
  const repeats = (tag: string): number => Number(/-repeated\s*=\s*["']([^"']*)/.exec(tag)?.[1] ?? 1);
  let [cells, rows] = [0, 1];
  for (const [tag, kind] of xml.matchAll(/<(?:\w+:)?(?:covered-)?table-(row|cell)[\s>][^<]*/g)) {
    if (kind === 'row') rows = repeats(tag);
    else if (/value-type|formula/.test(tag) || !tag.includes('/>')) cells += rows * repeats(tag);
  }
  if (Number.isNaN(cells)) throw new InputError(DAMAGED);
  return cells;
}

/** A zipped workbook that is safe to read: its XML alone, and within the limits. */
export function checkedWorkbook(bytes: Uint8Array): Uint8Array {
  const entries = unzipWithinLimits(bytes);
  let cells = 0;
  for (const [name, content] of Object.entries(entries)) {
    const xml = strFromU8(content);
    if (name === 'content.xml') refuseOver('cells', cellsRepeated(xml));
    if (!xml.includes('sheetData')) continue;
    refuseOver('cells', (cells += cellsSpanned(xml)));
    if (!xml.includes('</f>')) continue;
    // A formula that was never worked out would be read as 0 or as blank.
    const unworked =
      /<c ([^<>]*?)(?: t="\w+")?( [^<>t]*)?>(<f\b[^<>]*>[^<>]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g;
    const marked = xml.replace(unworked, (cell, before: string, after = '') =>
      cell.includes(' t="str"') ? cell : `<c ${before}${after} t="str"><v>${UNWORKED_FORMULA}</v></c>`,
    );
    entries[name] = strToU8(marked);
  }
  return zipSync(entries, { level: 0 });
}
