/** Bytes as a number, such as 0xb0a1; the share of a language's text that lies there; and how many characters share it. */
type Zone = readonly [first: number, last: number, share: number, characters: number];

/** Each standard puts its everyday characters in one block. */
const ZONES = {
  gbk: [
    [0xb0a1, 0xd7f9, 0.55, 3755],
    [0xd8a1, 0xf7fe, 0.01, 3008],
    [0xa1a1, 0xa3fe, 0.02, 280],
  ],
  'euc-kr': [
    [0xb0a1, 0xc8fe, 0.97, 2350],
    [0xa1a1, 0xa3fe, 0.02, 280],
  ],
  big5: [
    [0xa440, 0xc67e, 0.55, 5401],
    [0xa140, 0xa3bf, 0.02, 408],
  ],
  shift_jis: [
    [0x829f, 0x8396, 0.3, 170],
    [0x889f, 0x9872, 0.3, 2965],
    [0x8140, 0x829a, 0.03, 200],
  ],
} as const satisfies Record<string, readonly Zone[]>;

export type EastAsianPage = keyof typeof ZONES;

/** What names in a workshop's list are largely made of. */
const WORKSHOP_CHARACTERS =
  '板门門侧側顶頂底背层層隔抽屉屜柜櫃面左右上下前后後中立横橫条條脚腳框架木白黑色棚扉天材管';
const WORKSHOP_CHANCE = 0.4 / WORKSHOP_CHARACTERS.length;
const RARE_CHANCE = 1e-7;
/** Bytes of another script make characters that are rarer than this. */
const MIN_MEAN_CHANCE = 3e-5;

// Rough percentages of the letters of a Hangul syllable, in the order of Unicode.
const INITIALS = [12, 1, 6, 9, 1, 8, 6, 7, 0.3, 10, 0.4, 17, 8, 0.3, 4, 2, 3, 4, 5];
const VOWELS = [23, 5, 1, 0.02, 11, 4, 4, 0.5, 10, 2, 0.1, 1, 1, 7, 0.7, 0.1, 0.6, 0.7, 11, 0.5, 15];
const FINALS = [
  52, 7, 0.1, 0.01, 14, 0.02, 0.02, 0.2, 8, 0.05, 0.02, 0.02, 0.01, 0.01, 0.01, 0.01, 3, 2, 0.05, 1, 0.05, 11,
  0.1, 0.1, 0.02, 0.2, 0.3, 0.02,
];

function hangulChance(syllable: string): number {
  const index = syllable.charCodeAt(0) - 0xac00;
  const [initial, rest] = [
    Math.floor(index / (VOWELS.length * FINALS.length)),
    Math.floor(index / FINALS.length),
  ];
  return (INITIALS[initial] * VOWELS[rest % VOWELS.length] * FINALS[index % FINALS.length]) / 100 ** 3;
}

function chanceOf(page: EastAsianPage, code: number, character: string): number {
  const isInBlock = code % 256 > 0xa0 || page === 'big5' || page === 'shift_jis';
  const zone = isInBlock && ZONES[page].find(([first, last]) => code >= first && code <= last);
  if (!zone) return RARE_CHANCE;
  if (/\p{sc=Hangul}/u.test(character) && character >= '가') return hangulChance(character);
  return WORKSHOP_CHARACTERS.includes(character) ? WORKSHOP_CHANCE : zone[2] / zone[3];
}

/**
 * The double-byte code page under which these words, given as Latin-1, are likeliest. General detectors count
 * frequent words of prose, which a few names of parts do not have.
 */
export function guessEastAsian(
  words: readonly string[],
  decode: (bytes: Buffer, page: EastAsianPage) => string,
): EastAsianPage | undefined {
  const pairs = words
    .flatMap((word) => word.match(/[\x80-\xff].?/gs) ?? [])
    .map((pair) => Buffer.from(pair, 'latin1'));
  if (pairs.some((pair) => pair.length < 2)) return undefined;
  const [best] = (Object.keys(ZONES) as EastAsianPage[])
    .map((page) => {
      const logs = pairs.map((pair) => Math.log(chanceOf(page, pair.readUInt16BE(), decode(pair, page))));
      return { page, mean: logs.reduce((sum, log) => sum + log, 0) / logs.length };
    })
    .sort((a, b) => b.mean - a.mean);
  return best.mean > Math.log(MIN_MEAN_CHANCE) ? best.page : undefined;
}
