import type { Box, Point } from '../../../engine/model/box.ts';
import type { View } from '../viewport.ts';
import type { Theme } from './theme.ts';

/** Far outside any screen, and near enough for a canvas's arithmetic. */
const FARTHEST_PIXEL = 50_000;
const HATCH_PITCH = 7;
const DASH_LENGTH = 5;

const hatchTiles = new Map<string, HTMLCanvasElement>();

function hatchTile(colour: string, pitch: number, crossed: boolean): HTMLCanvasElement {
  const key = `${colour} ${pitch} ${crossed}`;
  const known = hatchTiles.get(key);
  if (known) return known;
  const tile = Object.assign(document.createElement('canvas'), { width: pitch, height: pitch });
  const context = tile.getContext('2d');
  if (context) context.fillStyle = colour;
  for (let at = 0; at < pitch; at++) {
    context?.fillRect(at, pitch - 1 - at, 1, 1);
    if (crossed) context?.fillRect(at, at, 1, 1);
  }
  hatchTiles.set(key, tile);
  return tile;
}

/** Diagonal stripes, so that an upright or level line filled with it is dashed. */
function stripeTile(colour: string, side: number): HTMLCanvasElement {
  const key = `${colour} ${side}`;
  const known = hatchTiles.get(key);
  if (known) return known;
  const tile = Object.assign(document.createElement('canvas'), { width: 2 * side, height: 2 * side });
  const context = tile.getContext('2d');
  if (context) context.fillStyle = colour;
  for (let row = 0; row < 2 * side; row++)
    for (const start of [row, row - 2 * side]) context?.fillRect(start, row, side, 1);
  hatchTiles.set(key, tile);
  return tile;
}

function clamp(pixel: number): number {
  return Math.max(-FARTHEST_PIXEL, Math.min(FARTHEST_PIXEL, pixel));
}

/**
 * Draws a sheet's ticks on whole device pixels, so edges are sharp. Rounding comes before the view's offset,
 * so a strip painted after a pan joins the shifted picture without a seam.
 */
export class Pen {
  readonly context: CanvasRenderingContext2D;
  readonly theme: Theme;
  /** Device pixels per CSS pixel. */
  readonly ratio: number;
  readonly view: View;
  readonly #origin: Point;

  constructor(
    context: CanvasRenderingContext2D,
    theme: Theme,
    ratio: number,
    view: View,
    origin: Point = [0, 0],
  ) {
    this.context = context;
    this.theme = theme;
    this.ratio = ratio;
    this.view = view;
    this.#origin = origin;
  }

  from(origin: Point): Pen {
    return new Pen(this.context, this.theme, this.ratio, this.view, origin);
  }

  x(ticks: number): number {
    return Math.round((this.#origin[0] + ticks) * this.view.scale) + this.view.x;
  }

  y(ticks: number): number {
    return this.view.y - Math.round((this.#origin[1] + ticks) * this.view.scale);
  }

  /** Device pixels for a size in CSS pixels. */
  pixels(size: number): number {
    return Math.max(1, Math.floor(size * this.ratio));
  }

  /** How many CSS pixels a length covers. */
  span(ticks: number): number {
    return (ticks * this.view.scale) / this.ratio;
  }

  /** With the present fill style. `spread` widens the box by device pixels. Nothing is too thin to show. */
  fillBox({ left, bottom, right, top }: Box, spread: number = 0): void {
    const x = clamp(this.x(left)) - spread;
    const y = clamp(this.y(top)) - spread;
    const width = clamp(this.x(right)) + spread - x;
    const height = clamp(this.y(bottom)) + spread - y;
    this.context.fillRect(x, y, Math.max(1, width), Math.max(1, height));
  }

  fill(boxes: readonly Box[], style: string | CanvasPattern, opacity: number = 1): void {
    this.context.fillStyle = style;
    this.context.globalAlpha = opacity;
    for (const box of boxes) this.fillBox(box);
    this.context.globalAlpha = 1;
  }

  hatch(boxes: readonly Box[], colour: string, crossed: boolean = false): void {
    if (boxes.length === 0) return;
    const pitch = this.pixels(HATCH_PITCH);
    const pattern = this.context.createPattern(hatchTile(colour, pitch, crossed), 'repeat');
    pattern?.setTransform({ e: this.view.x % pitch, f: this.view.y % pitch });
    if (pattern) this.fill(boxes, pattern);
  }

  /** A style for `outline`. Unlike a dashed stroke, it costs no more when most of the line is out of sight. */
  dashes(colour: string): string | CanvasPattern {
    const side = this.pixels(DASH_LENGTH);
    const pattern = this.context.createPattern(stripeTile(colour, side), 'repeat');
    pattern?.setTransform({ e: this.view.x % (2 * side), f: this.view.y % (2 * side) });
    return pattern ?? colour;
  }

  /** Upright and level lines as filled rectangles, which a software canvas draws far quicker than strokes. */
  fillEdges(loops: readonly (readonly Point[])[], shiftX: number, shiftY: number, width: number): void {
    const before = Math.floor(width / 2);
    for (const loop of loops) {
      let x = clamp(this.x(loop[loop.length - 1][0] + shiftX));
      let y = clamp(this.y(loop[loop.length - 1][1] + shiftY));
      for (const corner of loop) {
        const toX = clamp(this.x(corner[0] + shiftX));
        const toY = clamp(this.y(corner[1] + shiftY));
        const [left, top] = [Math.min(x, toX) - before, Math.min(y, toY) - before];
        this.context.fillRect(left, top, Math.abs(toX - x) + width, Math.abs(toY - y) + width);
        x = toX;
        y = toY;
      }
    }
  }

  outline(loops: readonly (readonly Point[])[], style: string | CanvasPattern, width: number = 1): void {
    this.context.fillStyle = style;
    this.fillEdges(loops, 0, 0, this.pixels(width));
  }

  /** Lines in any direction, each through its points. */
  stroke(lines: readonly (readonly Point[])[], colour: string, width: number = 1, dash: number = 0): void {
    const { context } = this;
    context.beginPath();
    for (const line of lines) {
      line.forEach(([x, y], at) => context[at === 0 ? 'moveTo' : 'lineTo'](this.x(x) + 0.5, this.y(y) + 0.5));
    }
    context.strokeStyle = colour;
    context.lineWidth = this.pixels(width);
    context.setLineDash(dash ? [this.pixels(dash)] : []);
    context.stroke();
    context.setLineDash([]);
  }

  /** A square of so many CSS pixels, whatever the zoom. */
  dot([x, y]: Point, size: number, colour: string): void {
    const side = this.pixels(size);
    this.context.fillStyle = colour;
    this.context.fillRect(this.x(x) - (side >> 1), this.y(y) - (side >> 1), side, side);
  }

  useFont(size: number, weight: number = 400): void {
    this.context.font = `${weight} ${size * this.ratio}px ${this.theme.font}`;
    this.context.textBaseline = 'middle';
  }

  /** Text on a rounded plate centred at device pixels, in the present font. */
  badge(text: string, x: number, y: number, plate: string, ink: string): void {
    const { context } = this;
    const [width, height] = [context.measureText(text).width + this.pixels(12), this.pixels(18)];
    context.beginPath();
    context.roundRect(x - width / 2, y - height / 2, width, height, this.pixels(4));
    context.fillStyle = plate;
    context.fill();
    context.fillStyle = ink;
    context.textAlign = 'center';
    context.fillText(text, x, y + this.ratio / 2);
  }
}
