import type { BandSide } from '../../../model/cutting/banding.ts';
import { ALL_ROUND } from '../vocabulary/cell-words.ts';
import { TITLE_WORDS, type TitleConcept } from '../vocabulary/title-words.ts';

/** In the order of `SIDE_ROLES`. */
export const SIDES = ['bottom', 'top', 'left', 'right'] as const;
const PLACES = ['front', 'back', 'top', 'bottom', 'left', 'right'] as const;
const NUMERALS = new Map(Object.entries({ one: 1, two: 2, both: 2, 一: 1, 单: 1, 两: 2, 二: 2, 双: 2 }));
const BY_PLACE = 'bands are named by their place; the front, or without one the top, is read as a length';

export interface StatedSides {
  readonly sides: readonly BandSide[];
  readonly assumption?: string;
}

function counted(long: number, short: number): BandSide[] {
  return [...SIDES.slice(0, long), ...SIDES.slice(2, 2 + short)];
}

/** `1011`, `2l1w`, `l1w2` or `llw`. */
function sidesCoded(code: string): BandSide[] | undefined {
  if (/^[01]{4}$/.test(code)) return SIDES.filter((_, side) => code[side] === '1');
  const count = (letter: string): number => Number(new RegExp(`(\\d)${letter}`).exec(code)?.[1] ?? 0);
  if (/^(?:[012]l(?:[012]w)?|[012]w(?:[012]l)?)$/.test(code)) return counted(count('l'), count('w'));
  if (/^(?:[lw][12])+$/.test(code))
    return SIDES.filter((_, side) => code.includes(['l1', 'l2', 'w1', 'w2'][side]));
  return /^l{0,2}w{0,2}$/.test(code) && code
    ? counted(code.split('l').length - 1, code.split('w').length - 1)
    : undefined;
}

/** The cell with `l` for a long edge and `w` for a short one, in whichever language or initials it names them. */
function codeOf(tokens: readonly string[]): string {
  // In Portuguese the length is C and the width L.
  const hasC = tokens.includes('c');
  const letterFor = (token: string): string => {
    if (/^[dдc]+$/.test(token)) return 'l'.repeat(token.length);
    if (token === 'l') return hasC ? 'w' : 'l';
    if (/^[lwdдsbakш]{1,4}$/.test(token)) return token.replace(/[dд]/g, 'l').replace(/[^l]/g, 'w');
    if (/^(?:x|and|sides?)$/.test(token)) return '';
    const { concepts, unknown } = TITLE_WORDS.read(token);
    if (unknown > 0 || concepts.size === 0) return String(NUMERALS.get(token) ?? token);
    if (concepts.has('long') || concepts.has('length')) return 'l';
    if (concepts.has('short') || concepts.has('width')) return 'w';
    return concepts.has('band') ? '' : token;
  };
  return tokens.map(letterFor).join('');
}

/** `front + left` or `TBLR`, with any codes that stand beside them. */
function sidesPlaced(tokens: readonly string[]): BandSide[] | undefined {
  const initials = tokens.join('');
  const byInitial: Readonly<Record<string, TitleConcept>> = {
    f: 'front',
    t: 'top',
    b: initials.includes('f') ? 'back' : 'bottom',
    l: 'left',
    r: 'right',
  };
  const isInitials = /^[ftblr]{1,4}$/.test(initials) && /[ftr]/.test(initials);
  const read: (TitleConcept | undefined)[] = isInitials
    ? [...initials].map((letter) => byInitial[letter])
    : tokens.map((token) => PLACES.find((place) => TITLE_WORDS.read(token).concepts.has(place)));
  const code = isInitials ? '' : codeOf(tokens.filter((_, index) => !read[index]));
  const coded = code ? sidesCoded(code) : [];
  const has = (place: TitleConcept): boolean => read.includes(place);
  const [isDeep, isTall] = [has('front') || has('back'), has('top') || has('bottom')];
  if (!coded || !read.some(Boolean) || (isDeep && isTall && (has('left') || has('right')))) return undefined;
  // Beside a front edge, the top and the bottom are the ends of an upright.
  const banded = isDeep
    ? [has('front'), has('back'), has('left') || has('bottom'), has('right') || has('top')]
    : SIDES.map(has);
  return SIDES.filter((side, index) => banded[index] || coded.includes(side));
}

/** The sides in a single cell: `all`, `2L 1W`, `L1, W2`, `2/1`, `1011` or `front`. Nothing where it says something else. */
export function sidesIn(words: string): StatedSides | undefined {
  if (ALL_ROUND.has(words)) return { sides: SIDES };
  const pair = /^([012]) (?:x )?([012])$|^([012])x([012])$/.exec(words)?.slice(1).filter(Boolean);
  if (pair) return { sides: counted(Number(pair[0]), Number(pair[1])) };
  const tokens = words.replace(/(?<=\d)x(?=\p{L})/gu, ' ').match(/\d|\p{sc=Han}|[^\d\s\p{sc=Han}]+/gu) ?? [];
  // The word for an edge drops out of the code, so this is "4 edges" in any language.
  const code = codeOf(tokens);
  const coded = code === '4' ? SIDES : sidesCoded(code);
  if (coded) return { sides: coded };
  const placed = sidesPlaced(tokens);
  return placed && { sides: placed, assumption: BY_PLACE };
}
