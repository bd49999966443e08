import type { Size } from '../../../model/orientation.ts';
import { plainWords, quoted } from '../cell-text.ts';
import { grainWord, turningWord, type GrainWord } from './grain-words.ts';
import type { RowReader } from './row-reader.ts';

/** Which side of a part must lie along the stock's grain. */
export type GrainSide = 'width' | 'height';

function sideFor(
  word: GrainWord,
  reader: RowReader,
  { width, height }: Size,
  words: string,
): GrainSide | undefined {
  // As in "Width, Height", where the other side is no width.
  const widthComesFirst = reader.columns.all[reader.columnOf('width')]?.title.meanings.has('width');
  if (word === 'none') return undefined;
  if (word === 'along' && widthComesFirst && words !== 'horizontal') {
    // Of a height and a width, the grain runs along whichever is written first.
    const side =
      reader.has('height') && reader.columnOf('height') < reader.columnOf('width') ? 'height' : 'width';
    reader.assumptions.add(
      `the grain is read as running along ${quoted(reader.columns.header[reader.columnOf(side)])}`,
    );
    return side;
  }
  if (word === 'along' || (words === 'h' && !widthComesFirst)) return 'width';
  if (word === 'across' || word === 'height') {
    if (words.startsWith('v') && !widthComesFirst)
      reader.assumptions.add('a vertical grain is read as running across the length');
    return 'height';
  }
  if (word === 'width') return widthComesFirst ? 'width' : 'height';
  return widthComesFirst && height > width ? 'height' : 'width';
}

export function grainSide(reader: RowReader, size: Size): GrainSide | undefined {
  const words = reader.words('grain');
  // A remark may follow the value.
  const head = (): string =>
    reader.perCopy('grain') ? words : plainWords(reader.text('grain').split(/[(,;:]| [-–—] /)[0]) || words;
  const word = grainWord(words) ?? grainWord(head());
  return word
    ? sideFor(word, reader, size, words)
    : reader.refuse('grain', `${quoted(reader.text('grain'))} is not length, width or none`);
}

function mayTurn(reader: RowReader, words: string): boolean {
  const word = turningWord(words);
  if (word !== 'as material') return word ? word === 'free' : (reader.flag('rotate') ?? true);
  if (reader.text('grain')) return true;
  // A part turned across the grain is scrap; one kept straight costs only a little board.
  reader.assumptions.add(
    "turning depends on the material's grain, which the list does not give, so the part is not turned",
  );
  return false;
}

/** As in "Length (with grain)", which holds for every row. */
function sideTitled(reader: RowReader): GrainSide | undefined {
  const { all, mapping, header } = reader.columns;
  for (const [side, other] of [
    ['width', 'height'],
    ['height', 'width'],
  ] as const) {
    const column = mapping[side] ?? -1;
    const grain = all[column]?.title.grain;
    if (!grain) continue;
    reader.assumptions.add(`${quoted(header[column])} is kept ${grain} the grain`);
    return grain === 'along' ? side : other;
  }
  return undefined;
}

/** The side that the row's grain and rotation cells tie to the stock's grain, if any. */
export function lockedSide(reader: RowReader, size: Size): GrainSide | undefined {
  const words = reader.words('rotate');
  // Cutlist Evolution names the side that stays along the sheet.
  if (words === 'l' || words === 'w') return grainSide(reader, size) ?? (words === 'l' ? 'width' : 'height');
  if (!reader.has('grain') && !reader.has('rotate')) return sideTitled(reader);
  const free = mayTurn(reader, words);
  return grainSide(reader, size) ?? (free ? undefined : 'width');
}
