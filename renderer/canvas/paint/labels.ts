import type { Box } from '../../../engine/model/box.ts';
import type { Pen } from './pen.ts';

export const LABEL_SIZE = 11;
const LINE_HEIGHT = 12;
const PADDING = 4;
/** Bands are drawn inside the edge. */
const BANDED_PADDING = 11;
const FEWEST_LETTERS = 5;
const MAX_REMEMBERED = 50_000;

const widths = new Map<string, number>();

/** In CSS pixels, in the present font. */
function widthOf({ context, ratio }: Pen, text: string): number {
  const key = `${context.font} ${text}`;
  let width = widths.get(key);
  if (width === undefined) {
    if (widths.size > MAX_REMEMBERED) widths.clear();
    widths.set(key, (width = context.measureText(text).width / ratio));
  }
  return width;
}

/** Cuts the middle out, since names tend to differ at either end; or nothing, if too little would be left. */
function shortened(pen: Pen, text: string, room: number): string | undefined {
  const width = widthOf(pen, text);
  const letters = [...text];
  for (let kept = Math.floor((letters.length * room) / width) - 1; kept >= FEWEST_LETTERS; kept--) {
    const head = Math.floor(kept / 2);
    const short = `${letters.slice(0, head).join('')}…${letters.slice(head - kept).join('')}`;
    if (widthOf(pen, short) <= room) return short;
  }
  return undefined;
}

export function hasRoomForLabel(pen: Pen, { left, bottom, right, top }: Box): boolean {
  return pen.span(Math.min(right - left, top - bottom)) >= LINE_HEIGHT;
}

/** The name on one line if it fits, else on two parted at a space or after a slash, else shortened. */
function titleLines(pen: Pen, title: string, room: number, mostLines: number): string[] {
  if (widthOf(pen, title) <= room) return [title];
  const breaks = mostLines > 1 ? [...title.matchAll(/[ /_]/g)].map(({ index }) => index + 1) : [];
  const split = breaks
    .map((at) => [title.slice(0, at).trimEnd(), title.slice(at)])
    .findLast((lines) => lines.every((line) => widthOf(pen, line) <= room));
  const short = split ? undefined : shortened(pen, title, room);
  return split ?? (short ? [short] : []);
}

/** Text keeps its size at any zoom: it turns upright, loses its detail, wraps, shortens, and last of all goes. */
export function paintLabel(
  pen: Pen,
  box: Box,
  title: string,
  detail: string,
  colour: string,
  isBanded: boolean = false,
): void {
  if (!hasRoomForLabel(pen, box)) return;
  const { context } = pen;
  const [width, height] = [pen.span(box.right - box.left), pen.span(box.top - box.bottom)];
  const padding = isBanded ? BANDED_PADDING : PADDING;
  const upright = height > 1.2 * width && widthOf(pen, title) > width - padding;
  const [room, depth] = upright ? [height - padding, width] : [width - padding, height];
  const lines = titleLines(pen, title, room, Math.floor(depth / LINE_HEIGHT));
  if (lines.length === 0) return;
  const detailed = depth >= (lines.length + 1) * LINE_HEIGHT + PADDING && widthOf(pen, detail) <= room;
  const pitch = pen.pixels(LINE_HEIGHT);
  const first = -Math.floor((pitch * (detailed ? lines.length : lines.length - 1)) / 2);
  const [x, y] = [pen.x((box.left + box.right) / 2), pen.y((box.bottom + box.top) / 2)];
  if (upright) context.setTransform(0, -1, 1, 0, x + 1, y);
  else context.setTransform(1, 0, 0, 1, x, y + 1);
  context.textAlign = 'center';
  context.fillStyle = colour;
  lines.forEach((line, position) => context.fillText(line, 0, first + position * pitch));
  if (detailed) {
    context.globalAlpha = 0.85;
    context.fillText(detail, 0, first + lines.length * pitch);
    context.globalAlpha = 1;
  }
  context.resetTransform();
}
