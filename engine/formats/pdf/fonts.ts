import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Bidi } from 'bidi-js';
import { create, type Font } from 'fontkit';
import { RIGHT_TO_LEFT } from '../../model/shop/text-direction.ts';

/** Text in one font and one direction, as the font's layout is to be given it. */
export interface TextRun {
  /** The font's file. */
  readonly font: string;
  readonly text: string;
  readonly isRightToLeft: boolean;
  /** At size 1. */
  readonly width: number;
  /** No font has all of its characters. */
  readonly isIncomplete: boolean;
}

const load = createRequire(import.meta.url);
const { resolve } = load;
/** Latin, Greek, Cyrillic, Hebrew, Arabic and a few more. */
export const PLAIN_FONT = resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
const BOLD_FONT = resolve('dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf');
/** Han and kana, then Hangul. They have one weight, and are read only when a character needs them. */
const FALLBACK_FONTS = ['CN', 'KR'].map((region) =>
  resolve(`@librescore/fonts/SourceHanSans${region}.min.woff2`),
);

/** Marks that steer the text and draw nothing. The two joiners stay, since they shape Persian. */
const UNSEEN = /(?![\u200c\u200d])\p{Default_Ignorable_Code_Point}/u;

// The package's types describe an ES module, but it is CommonJS.
const bidi = (load('bidi-js') as () => Bidi)();
const opened = new Map<string, Font>();

function fontAt(path: string): Font {
  const font = opened.get(path) ?? (create(readFileSync(path)) as Font);
  opened.set(path, font);
  return font;
}

export function startsRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text) && bidi.getEmbeddingLevels(text).paragraphs[0].level === 1;
}

interface Stretch {
  readonly font: string;
  readonly level: number;
  readonly characters: string[];
  isIncomplete: boolean;
}

/** Splits a line wherever its font or its bidirectional level changes. */
function stretchesOf(text: string, bold: boolean): Stretch[] {
  const fonts = [...(bold ? [BOLD_FONT] : []), PLAIN_FONT, ...FALLBACK_FONTS];
  const levels = RIGHT_TO_LEFT.test(text) ? bidi.getEmbeddingLevels(text).levels : undefined;
  const stretches: Stretch[] = [];
  let index = 0;
  for (const given of text) {
    const level = levels?.[index] ?? 0;
    index += given.length;
    if (UNSEEN.test(given)) continue;
    const character = (level % 2 === 1 && bidi.getMirroredCharacter(given)) || given;
    const found = fonts.find((path) => fontAt(path).hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
    const font = found ?? fonts[0];
    let last = stretches.at(-1);
    if (last?.font !== font || last.level !== level)
      stretches.push((last = { font, level, characters: [], isIncomplete: false }));
    last.characters.push(character);
    last.isIncomplete ||= !found;
  }
  return stretches;
}

/** Rule L2 of the Unicode Bidirectional Algorithm: from the deepest level up, each sequence at least so deep is reversed. */
function leftToRight(stretches: readonly Stretch[]): Stretch[] {
  const order = [...stretches];
  for (let level = Math.max(0, ...order.map((stretch) => stretch.level)); level > 0; level--) {
    for (let from = 0, to = 0; from < order.length; from = ++to) {
      while (to < order.length && order[to].level >= level) to++;
      order.splice(from, to - from, ...order.slice(from, to).reverse());
    }
  }
  return order;
}

/** Breaks lines of text into runs, and remembers them. */
export class Typesetter {
  private readonly lines = new Map<string, TextRun[]>();
  private readonly words = new Map<string, { width: number; isRightToLeft: boolean }>();

  /** From left to right. */
  runsOf(text: string, bold: boolean = false): TextRun[] {
    const key = `${Number(bold)}${text}`;
    const runs = this.lines.get(key) ?? leftToRight(stretchesOf(text, bold)).map((one) => this.runOf(one));
    this.lines.set(key, runs);
    return runs;
  }

  /** At size 1. */
  widthOf(text: string, bold?: boolean): number {
    return this.runsOf(text, bold).reduce((sum, { width }) => sum + width, 0);
  }

  private runOf({ font, level, characters, isIncomplete }: Stretch): TextRun {
    const text = characters.join('');
    // PDFKit lays plain text out word by word too, and words repeat far more than lines do.
    const pieces = (RIGHT_TO_LEFT.test(text) ? [text] : text.split(/(?<= )/)).map((one) =>
      this.measure(font, one),
    );
    const { isRightToLeft } = pieces[0];
    // The layout takes its direction from the script, which is wrong for Arabic digits and for bare punctuation.
    const isBackwards = isRightToLeft !== (level % 2 === 1);
    const width = pieces.reduce((sum, piece) => sum + piece.width, 0);
    return {
      font,
      text: isBackwards ? characters.toReversed().join('') : text,
      isRightToLeft,
      width,
      isIncomplete,
    };
  }

  private measure(path: string, text: string): { width: number; isRightToLeft: boolean } {
    const known = this.words.get(path + text);
    if (known) return known;
    const font = fontAt(path);
    const { advanceWidth, direction } = font.layout(text);
    const measured = { width: advanceWidth / font.unitsPerEm, isRightToLeft: direction === 'rtl' };
    this.words.set(path + text, measured);
    return measured;
  }
}
