import { plainWords } from '../cell-text.ts';

/** How many letters of inflection may follow a stem. */
const MAX_ENDING = 4;
/** Shorter words turn up inside others by chance. */
const MIN_INNER_WORD = 4;
const MIN_WORD_AFTER_UNKNOWN = 5;
const MAX_COMPOUND = 40;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]/u;
/** The article in Arabic and Hebrew, and the Hebrew "along". */
const ARTICLE = /^(?:ال|[הל])(?=..)/u;

/** What a phrase is made of. */
export interface Phrase<Concept> {
  readonly concepts: ReadonlySet<Concept>;
  /** How many of its words are not known. */
  readonly unknown: number;
}

interface Split<Concept> {
  readonly concepts: readonly Concept[];
  readonly unknown: number;
  /** Letters that no word accounts for, and a little for each word, so that long words win. */
  readonly cost: number;
}

/**
 * Finds concepts in phrases of any language. Entries are separated by spaces and written as in the
 * language; `*` ends a stem, and `_` joins the words of one term.
 */
export class Lexicon<Concept extends string> {
  readonly #entries: Readonly<Record<Concept, string>>;
  readonly #words = new Map<string, Concept[]>();
  readonly #stems = new Set<string>();

  constructor(entries: Readonly<Record<Concept, string>>) {
    this.#entries = entries;
  }

  /** `words` are folded by `plainWords`. */
  read(words: string): Phrase<Concept> {
    if (this.#words.size === 0) this.#index();
    const tokens = words.match(/\p{L}+/gu) ?? [];
    const concepts = new Set<Concept>();
    let unknown = 0;
    for (let at = 0; at < tokens.length;) {
      const span = [3, 2].find(
        (count) => at + count <= tokens.length && this.#words.has(tokens.slice(at, at + count).join('')),
      );
      const split = this.#readWord(tokens.slice(at, (at += span ?? 1)).join(''));
      for (const concept of split.concepts) concepts.add(concept);
      unknown += split.unknown;
    }
    return { concepts, unknown };
  }

  #index(): void {
    for (const [concept, list] of Object.entries(this.#entries) as [Concept, string][]) {
      for (const entry of list.trim().split(/\s+/)) {
        const word = plainWords(entry).replaceAll(' ', '');
        this.#words.set(word, [...(this.#words.get(word) ?? []), concept]);
        if (entry.endsWith('*')) this.#stems.add(word);
      }
    }
  }

  #readWord(token: string): Split<Concept> {
    const concepts = this.#words.get(token) ?? this.#words.get(token.replace(ARTICLE, ''));
    if (concepts) return { concepts, unknown: 0, cost: 0 };
    const split =
      token.length <= MAX_COMPOUND &&
      (this.#split(token) ?? (ARTICLE.test(token) && this.#split(token.replace(ARTICLE, ''))));
    return split || { concepts: [], unknown: 1, cost: 0 };
  }

  /** The cheapest way to make up an inflected or run-together word of known ones. */
  #split(token: string): Split<Concept> | undefined {
    const isUnspaced = UNSPACED.test(token);
    const best: (Split<Concept> | undefined)[] = [{ concepts: [], unknown: 0, cost: 0 }];
    const offer = (end: number, split: Split<Concept>): void => {
      if (split.cost < (best[end]?.cost ?? Infinity)) best[end] = split;
    };
    for (let start = 0; start < token.length; start++) {
      const reached = best[start];
      if (isUnspaced && reached) offer(start + 1, { ...reached, unknown: 1, cost: reached.cost + 2 });
      // The head of a compound comes last, so what stands before it may be unknown.
      const before = reached ?? (start > 2 ? { concepts: [], unknown: 1, cost: start } : undefined);
      const shortest = isUnspaced ? 1 : reached ? MIN_INNER_WORD : MIN_WORD_AFTER_UNKNOWN;
      for (let end = start + 1; before && end <= token.length; end++) {
        const word = token.slice(start, end);
        const found = this.#words.get(word);
        const isStem = this.#stems.has(word);
        if (!found || (word.length < shortest && !(isStem && start === 0))) continue;
        const concepts = [...before.concepts, ...found];
        const most = Math.min(isStem ? MAX_ENDING : 0, token.length - end);
        for (let ending = 0; ending <= most; ending++)
          offer(end + ending, { concepts, unknown: before.unknown, cost: before.cost + ending + 0.6 });
      }
    }
    return best[token.length];
  }
}
