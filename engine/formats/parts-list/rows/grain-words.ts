import { readTitle } from '../columns/titles.ts';
import { ACROSS, ALONG, ANY_WAY, NO, YES } from '../vocabulary/cell-words.ts';
import { TITLE_WORDS } from '../vocabulary/title-words.ts';

/** `along` and `across` go by the order of the sizes; `length`, `width` and `height` name one of them. */
export type GrainWord = 'none' | 'along' | 'across' | 'length' | 'width' | 'height';

function wholeAnswer(words: string): GrainWord | undefined {
  if (words === '' || NO.has(words) || ANY_WAY.has(words)) return 'none';
  if (YES.has(words) || ALONG.has(words)) return 'along';
  // Saw programs write 0 for no grain, 1 for along and 2 for across.
  if (ACROSS.has(words) || words === '2') return 'across';
  const [first, ...rest] = words.split(' ');
  const isAcross = ACROSS.has(first) && rest.length > 0;
  const { concepts, unknown } = TITLE_WORDS.read(
    (isAcross || ALONG.has(first) ? rest : [first, ...rest]).join(' ').replace(/^(?:по|na|au|dans)\b/u, ''),
  );
  const sides = [
    concepts.has('length') || concepts.has('long'),
    concepts.has('width') || concepts.has('short'),
    concepts.has('height'),
  ];
  if (unknown > 0 || concepts.has('number') || sides.filter(Boolean).length !== 1) return undefined;
  // "Across the width" runs along the width, and "across the length" could be meant either way.
  if (isAcross && !sides[1]) return undefined;
  return sides[0] ? 'length' : sides[1] ? 'width' : 'height';
}

const known = new Map<string, GrainWord | undefined>();
const MAX_KNOWN = 1000;

/** What folded words say of the grain. */
export function grainWord(words: string): GrainWord | undefined {
  if (known.size > MAX_KNOWN) known.clear();
  if (!known.has(words)) known.set(words, wholeAnswer(words));
  return known.get(words);
}

const MAY_TURN = /^(?:allow(?:ed)?|allow rotation|always|always allow|allow always|can rotate|any|free)$/;
const MAY_NOT_TURN =
  /^(?:never|never allow|no rotat(?:e|ion)|(?:do not|don t|dont|not|dis) ?allow(?:ed)?|deny|lock(?:ed)?|fixed)$/;
const AS_MATERIAL = /^(?:2|(?:allow )?if no grain|same as material)$/;

/** What folded words say of turning a part. */
export function turningWord(words: string): 'free' | 'locked' | 'as material' | undefined {
  if (words === '' || YES.has(words) || MAY_TURN.test(words)) return 'free';
  if (NO.has(words) || MAY_NOT_TURN.test(words)) return 'locked';
  if (AS_MATERIAL.test(words)) return 'as material';
  // The cell may say it as a title would: "drehbar", "nicht drehbar".
  const { concepts } = readTitle(words);
  return concepts.has('rotate') ? (concepts.has('lock') ? 'locked' : 'free') : undefined;
}
