import {
  Colors,
  DxfWriter,
  LWPolylineFlags,
  point3d,
  TextHorizontalAlignment,
  TextVerticalAlignment,
  Units,
  type vec3_t,
} from '@tarikjabiri/dxf';
import type { Box, Point } from '../../model/box.ts';
import { labelAnchor, labelBox, sizeOfBox } from '../../model/drawing/label-box.ts';
import { boxCorners, isHole, outlineLoops } from '../../model/drawing/outline-loops.ts';
import { groupBy } from '../../model/group-by.ts';
import type { Job } from '../../model/job.ts';
import { fromTicks, toTicks, type Unit } from '../../model/length.ts';
import { unionOf } from '../../model/region.ts';
import { withoutIsolates } from '../../model/shop/text-direction.ts';
import { isSoft } from '../../model/soft-shape.ts';
import type { Writer } from '../files.ts';
import { estimatedWidth, fitLabel, LINE_HEIGHT, printable } from '../plan/fit-label.ts';
import { pieceDetails } from '../plan/part-marks.ts';
import { patternViews } from '../plan/sheet-views.ts';
import { boxSize, captionOf, unplacedLine, type PatternView } from '../plan/view.ts';

/** A CAM program assigns its tool paths by layer, so each kind of line has its own. */
const LAYERS = {
  SHEETS: Colors.White,
  TRIM: 8,
  PARTS: Colors.Green,
  HOLES: Colors.Cyan,
  CUTS: Colors.Red,
  OFFCUTS: Colors.Blue,
  DEFECTS: 30,
  GRAIN_GROUPS: 150,
  BARS: 9,
  FENCES: 200,
  GUIDES: 201,
  HALOS: 8,
  BLOCKAGES: Colors.Magenta,
  PADS: Colors.Yellow,
  LABELS: Colors.White,
  DETAILS: 8,
  NOTES: 8,
} as const;
type Layer = keyof typeof LAYERS;

const DXF_UNITS: Record<Unit, Units> = {
  mm: Units.Millimeters,
  cm: Units.Centimeters,
  m: Units.Meters,
  in: Units.Inches,
  um: Units.Microns,
  nm: Units.Nanometers,
  none: Units.Unitless,
};
const MAX_TEXT_LENGTH = 250;
/** A DXF text's height is that of its capitals. */
const CAPITAL_HEIGHT = 0.7;

/** `%%`, `%<`, `^` and `\U+` all start codes in a DXF text. */
function literal(text: string): string {
  return printable(withoutIsolates(text).slice(0, MAX_TEXT_LENGTH))
    .replace(/%(?=[%<])|(?<=%)%/g, '%%%')
    .replaceAll('^', '^ ')
    .replace(/\\(?=[UM]\+)/gi, '\\U+005C');
}

/** Draws in ticks, shifted to where one sheet lies. */
class Pen {
  private readonly dxf: DxfWriter;
  private readonly shift: number;

  constructor(dxf: DxfWriter, shift: number) {
    this.dxf = dxf;
    this.shift = shift;
  }

  private at([x, y]: Point): vec3_t {
    return point3d(fromTicks(Math.round(x)), fromTicks(Math.round(y) + this.shift), 0);
  }

  loop(layerName: Layer, corners: readonly Point[]): void {
    this.dxf.addLWPolyline(
      corners.map((corner) => ({ point: this.at(corner) })),
      { layerName, flags: LWPolylineFlags.Closed },
    );
  }

  line(layerName: Layer, [from, to]: readonly Point[]): void {
    this.dxf.addLine(this.at(from), this.at(to), { layerName });
  }

  dot(layerName: Layer, centre: Point, radius: number): void {
    this.dxf.addCircle(this.at(centre), fromTicks(Math.ceil(radius)), { layerName });
  }

  note(text: string, start: Point, size: number): void {
    this.dxf.addText(this.at(start), fromTicks(Math.ceil(CAPITAL_HEIGHT * size)), literal(text), {
      layerName: 'NOTES',
    });
  }

  /** The first line, a part's name, goes on a layer that holds nothing else. */
  label(lines: readonly string[], boxes: readonly Box[], largest: number): void {
    const widest = Math.max(...lines.map(estimatedWidth));
    const { size, turned } = fitLabel(sizeOfBox(labelBox(boxes)), widest, lines.length, largest);
    const [x, y] = labelAnchor(boxes);
    for (const [index, line] of lines.entries()) {
      const down = LINE_HEIGHT * size * (index - (lines.length - 1) / 2);
      const middle = this.at(turned ? [x + down, y] : [x, y - down]);
      this.dxf.addText(middle, fromTicks(Math.ceil(CAPITAL_HEIGHT * size)), literal(line), {
        layerName: index === 0 ? 'LABELS' : 'DETAILS',
        rotation: turned ? 90 : 0,
        horizontalAlignment: TextHorizontalAlignment.Center,
        verticalAlignment: TextVerticalAlignment.Middle,
        secondAlignmentPoint: middle,
      });
    }
  }
}

function drawPattern(pen: Pen, job: Job, view: PatternView, em: number): void {
  // A bar's height is made up, so none of its lines may lie on a layer that a router follows.
  const on = (layer: Layer): Layer => (view.kind === 'bar' ? 'BARS' : layer);
  pen.loop(on('SHEETS'), view.outline);
  if (view.trimmed) pen.loop(on('TRIM'), boxCorners(view.trimmed));
  for (const piece of view.placed) {
    const { part, boxes, bounds, claimed } = piece;
    for (const loop of outlineLoops(boxes)) pen.loop(on(isHole(loop) ? 'HOLES' : 'PARTS'), loop);
    if (part.halo) for (const loop of outlineLoops(unionOf(claimed))) pen.loop('HALOS', loop);
    const details = job.goal.kind === 'sheets' ? pieceDetails(piece, job) : [];
    pen.label([part.name, ...(isSoft(part) ? [boxSize(bounds, job, 'sheet')] : details)], boxes, em);
  }
  for (const { line } of view.steps) pen.line(on('CUTS'), line);
  for (const box of view.offcuts) pen.loop(on('OFFCUTS'), boxCorners(box));
  for (const box of view.defects) pen.loop('DEFECTS', boxCorners(box));
  for (const { box } of view.grainGroups) pen.loop('GRAIN_GROUPS', boxCorners(box));
  for (const box of view.blockages) pen.loop('BLOCKAGES', boxCorners(box));
  for (const { name, kind, boxes } of view.regions) {
    for (const loop of outlineLoops(boxes)) pen.loop(kind === 'fence' ? 'FENCES' : 'GUIDES', loop);
    const { left, top } = labelBox(boxes);
    pen.note(name, [left + em / 4, top - 0.75 * em], 0.7 * em);
  }
  for (const { at } of view.pads) pen.dot('PADS', at, em / 6);
  pen.note(captionOf(view), [view.extent.left, view.extent.top + em], em);
}

/** A round distance from one pattern to the next, with room for a caption between them. */
function pitchOf(views: readonly PatternView[], em: number): number {
  const tallest = views.reduce((most, { extent }) => Math.max(most, sizeOfBox(extent).height), 1);
  const step = 10 ** Math.max(0, Math.floor(Math.log10(tallest / 2)));
  return step * Math.ceil(Math.max(1.15 * tallest, tallest + 3 * em) / step);
}

/** The first pattern lies at the origin, and the others above it at a round pitch: the sheets, then the bars. */
export const write: Writer = ({ job, layout }) => {
  const dxf = new DxfWriter();
  dxf.setUnits(DXF_UNITS[job.unit]);
  dxf.setVariable('$MEASUREMENT', { 70: job.unit === 'in' ? 0 : 1 });
  for (const [name, colour] of Object.entries(LAYERS)) dxf.addLayer(name, colour, 'Continuous');
  const views = patternViews(job, layout);
  const sizes = views.map(({ extent }) => sizeOfBox(extent));
  const em =
    sizes.reduce((most, { width, height }) => Math.max(most, height / 40, width / 100), 0) || toTicks(1) / 40;
  let shift = 0;
  for (const alike of groupBy(views, ({ kind }) => kind).values()) {
    const pitch = pitchOf(alike, em);
    for (const view of alike) {
      drawPattern(new Pen(dxf, shift), job, view, em);
      shift += pitch;
    }
  }
  for (const [index, unplaced] of layout.unplaced.entries())
    new Pen(dxf, 0).note(unplacedLine(unplaced), [0, -1.5 * em * (index + 2)], em);
  return `${dxf.stringify()}\n`;
};
