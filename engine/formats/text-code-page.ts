import { createRequire } from 'node:module';
import { guessEastAsian } from './text-east-asian.ts';

// Most files are UTF-8, and start-up should not pay for the tables of every code page.
const load = createRequire(import.meta.url);

export const codePages = (): typeof import('iconv-lite') => load('iconv-lite');

const ENOUGH_CHARACTERS = 2_000;
const ENOUGH_WORDS = 200;
const OTHER_SCRIPTS = [
  'windows-1251',
  'KOI8-R',
  'windows-1253',
  'Shift_JIS',
  'GB18030',
  'Big5',
  'EUC-KR',
  'EUC-JP',
];
const CYRILLIC_WORD =
  /^[^\x80-\xff]*(?:(?:[\xa8\xc0-\xdf]?[\xb3\xb8\xba\xbf\xe0-\xff]+|[\xa8\xb9\xc0-\xdf]{1,5})(?:[^\x80-\xff]+|$))+$/;
/** Polish and Czech letters that would be ³, ¹, ¿, ø and the like inside a word of Windows-1252. */
const CENTRAL_EUROPEAN =
  /[a-z][\x9d\x9f\xa3\xa5\xaf\xb9\xbe\xbf]|[\x8f\xa3\xb3\xb9\xbf][a-z]|\xf8\xed|\xec[a-z]/i;

/**
 * Judges only the words that are not ASCII. A list is mostly digits and English titles, and a detector
 * that is given all of it takes every file for Western.
 */
export function guessCodePage(sample: Uint8Array): string {
  const text = Buffer.from(sample).toString('latin1');
  const words = text.split(/[^@-\xff]+/).filter((word) => /[\x80-\xff]/.test(word));
  const long = words.filter((word) => word.length > 2 || /^[\x80-\xff]{2}$/.test(word)).join('');
  const isLatin = 2 * long.replace(/[^\x80-\xff]/g, '').length <= long.length;
  if (isLatin) return words.some((word) => CENTRAL_EUROPEAN.test(word)) ? 'windows-1250' : 'windows-1252';
  if (words.filter((word) => CYRILLIC_WORD.test(word.slice(0, 30))).length > 0.8 * words.length)
    return 'windows-1251';
  const eastAsian = guessEastAsian([...new Set(words)].slice(0, ENOUGH_WORDS), codePages().decode);
  if (eastAsian) return eastAsian;
  const { analyse } = load('chardet') as typeof import('chardet');
  const evidence = Buffer.from(
    ''.padEnd(ENOUGH_CHARACTERS, `${words.join(' ')} `).replace(/[^ ]+$/, ''),
    'latin1',
  );
  return analyse(evidence).find(({ name }) => OTHER_SCRIPTS.includes(name))?.name ?? 'windows-1252';
}
