import type { Point } from '../../model/box.ts';
import { INK } from '../../model/drawing/palette.ts';
import type { Size } from '../../model/orientation.ts';
import type { PaperName } from '../../model/shop/paperwork.ts';
import { ISOLATE_END, ISOLATE_START } from '../../model/shop/text-direction.ts';
import { printable } from '../plan/fit-label.ts';
import { Typesetter } from './fonts.ts';

export interface TextStyle {
  readonly size: number;
  readonly bold?: boolean;
  readonly colour?: string;
  /** Which part of the text lies at the given point. */
  readonly align?: 'left' | 'center' | 'right';
  /** Reads from bottom to top. */
  readonly turned?: boolean;
  /** Longer text is cut short with an ellipsis. */
  readonly room?: number;
}

export interface Paint {
  readonly fill?: string;
  readonly stroke?: string;
  readonly weight?: number;
  /** The length of the dashes, and of the gaps between them. */
  readonly dash?: number;
}

export interface Frame extends Size {
  readonly x: number;
  readonly y: number;
}

export interface PathItem extends Paint {
  /** In SVG's notation. */
  readonly path: string;
  /** Where the path's origin lies, and the size of its unit. */
  readonly at?: readonly [x: number, y: number, scale: number];
}

export interface TextItem extends Pick<TextStyle, 'size' | 'bold' | 'turned'> {
  readonly text: string;
  readonly colour: string;
  /** The left end of the baseline. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

export interface Page extends Size {
  readonly items: (PathItem | TextItem)[];
  readonly bookmark?: string;
  /** The baseline of a spare line at its foot. Labels have none. */
  footnoteAt?: number;
}

export const MARGIN = 36;
export const GREY = '#59636e';
export const RULE = '#c8cdd3';
export const POINTS_PER_MM = 72 / 25.4;
export const PAPER_SIZES: Record<PaperName, Size> = {
  a4: { width: 595.28, height: 841.89 },
  letter: { width: 612, height: 792 },
};

const FOOTER_HEIGHT = 10;
/** From the middle of the capitals down to the baseline, at size 1. */
const HALF_CAPITAL = 0.36;

/** Far finer than any printer. */
export const rounded = (length: number): number => Math.round(length * 1000) / 1000;
const pair = ([x, y]: Point): string => `${rounded(x)} ${rounded(y)}`;
const plain = (text: string): string => printable(text).normalize('NFC');

/** The room that a text's letters take. */
export function frameOfText({ x, y, width, size, turned }: TextItem): Frame {
  const height = 2 * HALF_CAPITAL * size;
  return turned
    ? { x: x - height, y: y - width, width: height, height: width }
    : { x, y: y - height, width, height };
}

/** Pages of paths and text, in points, with y down from the top. They become a PDF, or pictures to print. */
export class Paper {
  readonly pages: Page[] = [];
  readonly typesetter = new Typesetter();
  readonly width: number;
  /** Where a page's content must end. */
  readonly bottom: number;
  private readonly size: Size;
  private items: Page['items'] = [];
  private finishedPages = 0;

  constructor(name: PaperName) {
    this.size = PAPER_SIZES[name];
    this.width = this.size.width;
    this.bottom = this.size.height - MARGIN - FOOTER_HEIGHT;
  }

  /** Starts a page, with a bookmark if it begins a section. */
  newPage(bookmark?: string, size: Size = this.size): void {
    this.items = [];
    this.pages.push({ ...size, items: this.items, bookmark });
  }

  widthOf(text: string, { size, bold }: TextStyle): number {
    return size * this.typesetter.widthOf(plain(text), bold);
  }

  /** The style, made smaller until the text fits `room`, but not below `least`. */
  shrunk(text: string, style: TextStyle, room: number, least: number): TextStyle {
    const size = Math.min(style.size, Math.max(least, room / this.widthOf(text, { ...style, size: 1 })));
    return { ...style, size, room };
  }

  /** How many characters of a text fit in `room`; at least one. */
  private fitting(characters: readonly string[], style: TextStyle, room: number): number {
    let [count, used] = [0, 0];
    while (count < characters.length && (used += this.widthOf(characters[count], style)) <= room) count++;
    return Math.max(1, count);
  }

  /** Breaks at spaces, and inside a word only where it is longer than a line. */
  wrap(text: string, style: TextStyle, room: number): string[] {
    const lines: string[] = [];
    let [rest, reopening] = [plain(text), ''];
    while (rest.length > 1 && this.widthOf(rest, style) > room) {
      const characters = [...rest];
      const count = this.fitting(characters, style, room);
      const space = characters.lastIndexOf(' ', count);
      const end = space > 0 ? space : count;
      const line = reopening + characters.slice(0, end).join('');
      lines.push(line);
      // A name that is broken keeps its direction to itself on the next line too.
      reopening = ISOLATE_START.repeat(
        Math.max(0, line.split(ISOLATE_START).length - line.split(ISOLATE_END).length),
      );
      rest = characters.slice(end).join('').trimStart();
    }
    return rest === '' && lines.length > 0 ? lines : [...lines, reopening + rest];
  }

  /** One line, with the middle of its capitals at `y`. Returns the room that it takes. */
  text(whole: string, x: number, y: number, style: TextStyle): Frame {
    const { size, bold, colour = INK, align = 'left', turned, room = Infinity } = style;
    let text = plain(whole);
    if (this.widthOf(text, style) > room + 0.01) {
      const characters = [...text];
      text = `${characters.slice(0, this.fitting(characters, style, room - size)).join('')}…`;
    }
    const width = this.widthOf(text, style);
    const [back, down] = [width * { left: 0, center: 0.5, right: 1 }[align], HALF_CAPITAL * size];
    const start = turned ? { x: x + down, y: y + back } : { x: x - back, y: y + down };
    const item = { text, ...start, width, size, bold, colour, turned };
    if (text !== '') this.items.push(item);
    return frameOfText(item);
  }

  path(item: PathItem): void {
    this.items.push(item);
  }

  polygons(loops: readonly (readonly Point[])[], paint: Paint): void {
    this.path({ path: loops.map((loop) => `M${loop.map(pair).join('L')}Z`).join(''), ...paint });
  }

  line(x1: number, y1: number, x2: number, y2: number, stroke: string, weight: number = 0.5): void {
    this.path({ path: `M${pair([x1, y1])}L${pair([x2, y2])}`, stroke, weight });
  }

  box({ x, y, width, height }: Frame, paint: Paint, radius: number = 0): void {
    const [across, down, r] = [width - 2 * radius, height - 2 * radius, radius].map(rounded);
    const corner = (dx: number, dy: number): string => (r > 0 ? `a${r} ${r} 0 0 1 ${dx * r} ${dy * r}` : '');
    const sides = `h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}`;
    this.path({ path: `M${pair([x + r, y])}${sides}Z`, ...paint });
  }

  disc([x, y]: Point, radius: number, fill: string): void {
    this.box({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }, { fill }, radius);
  }

  /** Numbers the pages that were added since it was last called: each document counts its own. */
  addFooters(title: string): void {
    const pages = this.pages.slice(this.finishedPages);
    const [style, y] = [{ size: 7, colour: GREY }, this.bottom + FOOTER_HEIGHT + 4];
    for (const [index, page] of pages.entries()) {
      this.items = page.items;
      page.footnoteAt = y + FOOTER_HEIGHT;
      this.text(title, MARGIN, y, { ...style, room: this.width / 2 });
      this.text(`Page ${index + 1} of ${pages.length}`, this.width - MARGIN, y, { ...style, align: 'right' });
    }
    this.finishedPages = this.pages.length;
  }
}
