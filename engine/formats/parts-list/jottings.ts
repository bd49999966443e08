import { COUNT_WORDS, PIECE_WORDS } from './vocabulary/cell-words.ts';

const MAX_LENGTH = 200;
const SIDE = String.raw`\d+(?:[.,]\d+|[ -]\d+/\d+|/\d+| ?[¼-¾⅐-⅞])?(?: ?(?:mm|cm|мм|см|in\b|["”″]))?`;
const SIZE = new RegExp(String.raw`(?<![\d.,/\p{L}])${SIDE}(?: ?[x×х*] ?${SIDE}){1,2}(?![\d\p{L}])`, 'iu');
/** A bullet, or the row's number. */
const BULLET = /^(?:[-*•]|\d+[.)]) /;
/** The ways to write a count that cannot be taken for a side. Each captures the number. */
const COUNTS = [
  String.raw`\((\d+)\)`,
  String.raw`\(?(?<![\d.,/]|[x×х*] ?)(\d+) ?${PIECE_WORDS}(?!\p{L})\)?`,
  String.raw`\(?(?<!\p{L})${COUNT_WORDS} ?(\d+)\)?`,
  String.raw`^(\d+) ?(?:@|[-–] )`,
  // The sign hugs the count and not the side, as in "2x 720 x 560" and "720 x 560 x2".
  String.raw`\(?(?<![^ (])(\d+)[x×х](?: (?=.*\d ?[x×х*] ?\d)|\)|$)`,
  String.raw`(?<=\d ?[x×х*] ?\d.*(?: |^))\(?[x×х](\d+)(?: |\)|$)`,
  String.raw`^(\d+) [x×х] (?=\p{L})`,
  String.raw`^(\d+) (?=\p{L}{3})`,
].map((source) => new RegExp(source, 'iu'));

function unpunctuated(text: string): string {
  return text.replace(/^[-–—:=@ ]+|[-–—:=@ ]+$/g, '');
}

/** A line such as `Side 720 x 560 - 2 pcs` or `2 @ 720 x 560 oak`, as cells: the count, the words before the size, the size and the rest. */
export function splitJotting(line: string): string {
  if (line.length > MAX_LENGTH || line.includes('\t')) return line;
  const text = line.replace(BULLET, '').trim();
  for (const pattern of [...COUNTS, /^/]) {
    const [written, count] = pattern.exec(text) ?? [];
    const rest = written === undefined ? '' : text.replace(pattern, ' ');
    const size = SIZE.exec(rest);
    if (!size) continue;
    const [before, after] = [rest.slice(0, size.index), rest.slice(size.index + size[0].length)];
    return [count ? `${count}x` : '', unpunctuated(before), size[0], unpunctuated(after)].join('\t');
  }
  return line;
}
