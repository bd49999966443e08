import type { CutStep } from '../../check/cut-steps.ts';
import type { PlacedPart } from '../../check/placed-parts.ts';
import { growBox, type Box, type Point } from '../../model/box.ts';
import { labelAnchor, labelBox, sizeOfBox } from '../../model/drawing/label-box.ts';
import { boxCorners, outlineLoops } from '../../model/drawing/outline-loops.ts';
import { bandStrips } from '../../model/drawing/part-marks.ts';
import { INK } from '../../model/drawing/palette.ts';
import { fromTicks } from '../../model/length.ts';
import type { Size } from '../../model/orientation.ts';
import { unionOf } from '../../model/region.ts';
import { showLength, showLengthWithUnit } from '../../model/shop/shown-length.ts';
import { joined } from '../../model/shop/text-direction.ts';
import { fitLabel } from '../plan/fit-label.ts';
import { BAND_COLOUR, DEFECT_COLOUR, GRAIN_COLOUR, REGION_COLOUR } from '../plan/part-marks.ts';
import { boxSize, type PatternView } from '../plan/view.ts';
import { MARK_RADIUS, markCuts, type CutLine } from './cut-marks.ts';
import { GREY, MARGIN, type Frame, type Paint, type Paper, type TextStyle } from './paper.ts';
import type { Report } from './report.ts';

/** Room above and to the left of a sheet for its dimensions, and below and to its right for cut marks. */
const [DIMENSION_ROOM, MARK_ROOM] = [18, 2 * MARK_RADIUS + 1];
const DIMENSION_SIZE = 7;
const DIMENSION_BAND = 11;
const [MAX_LABEL_SIZE, MIN_NAME_SIZE, MIN_MARK_SIZE] = [9, 5, 3];
const MAX_CUTS_MARKED = 99;
/** Inside the bands. */
const GRAIN_FRAME_INSET = 3;
const TINT = 0.5;
const DASHED: Paint = { stroke: GREY, weight: 0.4, dash: 2 };

/** Draws one sheet or bar to scale. */
export class SheetDrawing {
  private readonly paper: Paper;
  private readonly report: Report;
  private readonly view: PatternView;
  /** Points to a tick. */
  private readonly scale: number;
  private readonly origin: Point;
  private readonly captions: Frame[] = [];

  /** `origin` is where the point (0, 0) of the sheet lies on the page. */
  constructor(paper: Paper, report: Report, view: PatternView, origin: Point, scale: number) {
    this.paper = paper;
    this.report = report;
    this.view = view;
    this.origin = origin;
    this.scale = scale;
  }

  draw(): void {
    const { paper, view, report } = this;
    const weight = view.placed.length > 500 ? 0.15 : 0.5;
    this.trace([view.outline], { fill: '#e6e8eb' });
    for (const box of view.blockages) this.trace([boxCorners(box)], { fill: '#8c959f' });
    for (const box of view.offcuts) this.trace([boxCorners(box)], { ...DASHED, fill: '#ffffff' });
    if (view.trimmed) this.trace([boxCorners(view.trimmed)], DASHED);
    for (const { part, claimed } of view.placed)
      if (part.halo) this.trace(outlineLoops(unionOf(claimed)), DASHED);
    for (const placed of view.placed) {
      const fill = tinted(report.colours.get(placed.part.name));
      this.trace(outlineLoops(placed.boxes), { fill, stroke: INK, weight });
      for (const strip of bandStrips(placed, 2 / this.scale))
        this.trace([boxCorners(strip)], { fill: BAND_COLOUR });
    }
    for (const box of view.defects) this.crossOut(box);
    for (const { line } of view.steps) paper.line(...this.at(line[0]), ...this.at(line[1]), INK, weight);
    const inset = -GRAIN_FRAME_INSET / this.scale;
    for (const { box } of view.grainGroups)
      this.trace([boxCorners(growBox(box, [inset, inset, inset, inset]))], {
        stroke: GRAIN_COLOUR,
        weight: 1.2,
        dash: 3,
      });
    this.trace([view.outline], { stroke: INK, weight: 0.8 });
    for (const { at } of view.pads) paper.disc(this.at(at), 1.2, INK);
    for (const region of view.regions) this.outlineRegion(region);
    for (const placed of view.placed) this.labelPart(placed);
    for (const box of view.offcuts) {
      const size = boxSize(box, report.job, view.kind);
      this.label([`Offcut ${size}`, size], this.at(labelAnchor([box])), this.roomIn(box), {
        size: 7.5,
        colour: GREY,
      });
    }
    if (view.kind === 'bar') return;
    this.dimensionSheet();
    if (view.steps.length <= MAX_CUTS_MARKED)
      markCuts(
        paper,
        view.steps.map((step) => this.cutLine(step)),
        this.captions,
      );
  }

  private at([x, y]: Point): Point {
    return [this.origin[0] + x * this.scale, this.origin[1] - y * this.scale];
  }

  private roomIn(box: Box): Size {
    const { width, height } = sizeOfBox(box);
    return { width: width * this.scale, height: height * this.scale };
  }

  private trace(loops: readonly (readonly Point[])[], paint: Paint): void {
    this.paper.polygons(
      loops.map((loop) => loop.map((corner) => this.at(corner))),
      paint,
    );
  }

  private caption(text: string, x: number, y: number, style: TextStyle): void {
    this.captions.push(this.paper.text(text, x, y, style));
  }

  private crossOut(box: Box): void {
    const corners = boxCorners(box);
    this.trace([corners], { fill: '#f3dcc0', stroke: DEFECT_COLOUR });
    for (const index of [0, 1])
      this.paper.line(...this.at(corners[index]), ...this.at(corners[index + 2]), DEFECT_COLOUR);
  }

  private outlineRegion({ name, kind, boxes }: PatternView['regions'][number]): void {
    this.trace(outlineLoops(boxes), {
      stroke: REGION_COLOUR,
      weight: 1,
      dash: kind === 'guide' ? 2 : undefined,
    });
    const box = labelBox(boxes);
    const [x, y] = this.at([box.left, box.top]);
    const room = Math.max(2 * DIMENSION_BAND, this.roomIn(box).width - 4);
    this.caption(name, x + 2, y + 5, { size: 6, bold: true, colour: REGION_COLOUR, room });
  }

  /** Writes the first of these texts that stays legible; the last may be smaller still. */
  private label(texts: readonly string[], [x, y]: Point, room: Size, style: TextStyle): void {
    if (Math.min(room.width, room.height) < MIN_MARK_SIZE) return;
    for (const [index, text] of texts.entries()) {
      const fit = fitLabel(room, this.paper.widthOf(text, { ...style, size: 1 }), 1, style.size);
      if (fit.size < (index < texts.length - 1 ? MIN_NAME_SIZE : MIN_MARK_SIZE)) continue;
      return this.caption(text, x, y, { ...style, ...fit, align: 'center' });
    }
  }

  /** A part's sides are dimensioned along its top and left edges, or after its name where it is too narrow. */
  private labelPart({ part, boxes, bounds }: PlacedPart): void {
    const { job, markOf, isCutting } = this.report;
    const mark = markOf(part);
    const name = isCutting ? joined([mark, part.name], '  ') : part.name;
    const [x, y] = this.at(labelAnchor(boxes));
    const room = this.roomIn(labelBox(boxes));
    const sides = sizeOfBox(bounds);
    const [across, up] = [sides.width, sides.height].map((side) => showLength(fromTicks(side), job));
    const dimension = { size: DIMENSION_SIZE, align: 'center' } as const;
    const holds = (text: string, side: number): boolean =>
      side >= Math.max(2.4 * DIMENSION_BAND, this.paper.widthOf(text, dimension) + 2 * DIMENSION_BAND);
    const isPanel = isCutting && this.view.kind === 'sheet' && boxes.length === 1;
    if (!isPanel || !holds(across, room.width) || !holds(up, room.height)) {
      const size = `(${boxSize(bounds, job, this.view.kind)})`;
      const sized = isCutting ? [joined([name, size], '  '), joined([mark, size], '  ')] : [];
      return this.label([...sized, name, mark], [x, y], room, { size: DIMENSION_SIZE + 1 });
    }
    this.caption(across, x, y - room.height / 2 + 7, dimension);
    this.caption(up, x - room.width / 2 + 7, y, { ...dimension, turned: true });
    const rest = { width: room.width - DIMENSION_BAND - 2, height: room.height - DIMENSION_BAND - 2 };
    this.label([name, mark], [x + DIMENSION_BAND / 2 - 1, y + DIMENSION_BAND / 2 - 1], rest, {
      size: MAX_LABEL_SIZE,
      bold: true,
    });
  }

  private cutLine({ number, axis, line }: CutStep): CutLine {
    const { box, trimmed = box } = this.view;
    const [start, end] = axis === 'y' ? line.toReversed() : line;
    const [inner, outer, reach] =
      axis === 'y' ? [trimmed.right, box.right, start[0]] : [trimmed.bottom, box.bottom, start[1]];
    const toEdge = reach === inner ? Math.abs(outer - inner) * this.scale : undefined;
    return { number, start: this.at(start), end: this.at(end), toEdge };
  }

  private dimensionSheet(): void {
    const { paper, view, report } = this;
    const [left, top] = this.at([view.box.left, view.box.top]);
    const [right, bottom] = this.at([view.box.right, view.box.bottom]);
    const [x, y] = this.at([view.extent.left, view.extent.top]).map((edge) => edge - 6);
    paper.line(left, y, right, y, GREY);
    paper.line(x, top, x, bottom, GREY);
    for (const end of [left, right]) paper.line(end, y - 3, end, y + 3, GREY);
    for (const end of [top, bottom]) paper.line(x - 3, end, x + 3, end, GREY);
    const style = { size: 8, align: 'center' } as const;
    const [width, height] = [view.box.right, view.box.top].map((side) =>
      showLengthWithUnit(fromTicks(side), report.job),
    );
    this.caption(report.isCutting ? `${width}   ↔ grain` : width, (left + right) / 2, y - 6, style);
    // Beside thin stock the caption is longer than the side, and must not reach into what lies above and below.
    const room = bottom - top + 2 * MARK_ROOM;
    this.caption(
      height,
      x - 7,
      (top + bottom) / 2,
      paper.shrunk(height, { ...style, turned: true }, room, 0),
    );
  }
}

/** Draws a sheet as large as fits a page's width and the given height. Returns where it ends. */
export function drawSheet(
  paper: Paper,
  report: Report,
  view: PatternView,
  top: number,
  maxHeight: number,
): number {
  const { width, height } = sizeOfBox(view.extent);
  const room = paper.width - 2 * MARGIN - DIMENSION_ROOM - MARK_ROOM;
  const scale = Math.min(room / (width || 1), (maxHeight - DIMENSION_ROOM - MARK_ROOM) / (height || 1));
  const left = MARGIN + DIMENSION_ROOM + (room - width * scale) / 2;
  const origin = [left - view.extent.left * scale, top + DIMENSION_ROOM + view.extent.top * scale] as const;
  new SheetDrawing(paper, report, view, origin, scale).draw();
  return top + DIMENSION_ROOM + height * scale + MARK_ROOM;
}

/** Paler than on the screen, to spare toner and keep small type clear. */
function tinted(colour: string = '#ffffff'): string {
  const channel = (at: number): string =>
    Math.round(255 - TINT * (255 - parseInt(colour.slice(at, at + 2), 16))).toString(16);
  return `#${channel(1)}${channel(3)}${channel(5)}`;
}
