import type { Size } from '../../model/orientation.ts';

export const LINE_HEIGHT = 1.2;

/** Upright text reads best, so it is turned only for a clearly larger size. */
const GAIN_FROM_TURNING = 1.3;
const SHARE_OF_ROOM = 0.9;
const TYPICAL_GLYPH_WIDTH = 0.62;
/** Chinese, Japanese and Korean. */
const SQUARE_GLYPHS = /[\u2e80-\u9fff\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/g;

export interface FittedLabel {
  readonly size: number;
  /** Reads from bottom to top. */
  readonly turned: boolean;
}

/** For formats whose font is chosen by the viewer: a text's width at size 1. */
export function estimatedWidth(text: string): number {
  const squares = text.match(SQUARE_GLYPHS)?.length ?? 0;
  return squares + TYPICAL_GLYPH_WIDTH * (text.length - squares);
}

/** The largest font size, up to `largest`, at which lines of this width (at size 1) fit a box. */
export function fitLabel(room: Size, textWidth: number, lines: number, largest: number): FittedLabel {
  const sizeIn = (along: number, across: number): number =>
    Math.min(largest, (SHARE_OF_ROOM * along) / textWidth, (SHARE_OF_ROOM * across) / (lines * LINE_HEIGHT));
  const [upright, sideways] = [sizeIn(room.width, room.height), sizeIn(room.height, room.width)];
  const turned = sideways > GAIN_FROM_TURNING * upright;
  return { size: turned ? sideways : upright, turned };
}

/** Names come from users' files; control characters would break out of a line or an XML document. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, ' ');
}

export function escapeXml(text: string): string {
  return printable(text).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
