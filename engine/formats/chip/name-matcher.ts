export function unescaped(name: string): string {
  return name.includes('\\') ? name.replaceAll('\\', '') : name;
}

/** From the strictest: as written, without escapes, with any punctuation alike, and with none. */
const SPELLINGS: ((name: string) => string)[] = [
  (name) => name,
  unescaped,
  (name) => name.replace(/[^\p{L}\p{N}]+/gu, ' ').trim(),
  (name) => name.replace(/[^\p{L}\p{N}]+/gu, ''),
];
const STRICT_SPELLINGS = 2;

export interface NameMatches {
  /** For each wanted name, an index of the offered ones, or −1. */
  readonly partners: Int32Array;
  /** The wanted names that matched only despite their punctuation. */
  readonly loose: string[];
}

/** Pairs the names of two files. Tools rewrite punctuation, which is overlooked where just one pair results. */
export function matchNames(wanted: readonly string[], offered: readonly string[]): NameMatches {
  const partners = new Int32Array(wanted.length).fill(-1);
  const isTaken = new Uint8Array(offered.length);
  const loose: string[] = [];
  for (const [level, spell] of SPELLINGS.entries()) {
    if (!partners.includes(-1)) break;
    const uniques = (names: readonly string[], isFree: (index: number) => boolean): Map<string, number> => {
      const table = new Map<string, number>();
      names.forEach((name, index) => {
        if (!isFree(index)) return;
        const key = spell(name);
        table.set(key, table.has(key) ? -1 : index);
      });
      return table;
    };
    const offers = uniques(offered, (index) => !isTaken[index]);
    for (const [key, index] of uniques(wanted, (one) => partners[one] < 0)) {
      const partner = offers.get(key) ?? -1;
      if (index < 0 || partner < 0) continue;
      partners[index] = partner;
      isTaken[partner] = 1;
      if (level >= STRICT_SPELLINGS) loose.push(wanted[index]);
    }
  }
  return { partners, loose };
}
