export const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u200f\u202b\u202e\u2067]/;
export const [ISOLATE_START, ISOLATE_END] = ['\u2068', '\u2069'];

/** A Hebrew or Arabic name would draw the text after it into its own direction, and 720 × 560 would read 560 × 720. */
export function isolated(text: string): string {
  return RIGHT_TO_LEFT.test(text) ? `${ISOLATE_START}${text}${ISOLATE_END}` : text;
}

/** Joins the pieces that there are, each keeping its direction to itself. */
export function joined(
  pieces: readonly (string | false | 0 | undefined)[],
  separator: string = ' · ',
): string {
  return pieces.flatMap((piece) => (piece ? [isolated(piece)] : [])).join(separator);
}

/** For programs that would show the marks. */
export function withoutIsolates(text: string): string {
  return text.replace(/[\u2066-\u2069]/g, '');
}
