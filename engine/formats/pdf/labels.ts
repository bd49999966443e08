import { encode } from 'uqr';
import type { LabelStock } from '../../model/shop/label-stock.ts';
import { labelsOf, type Diagram, type Label } from './label-content.ts';
import { PAPER_SIZES, POINTS_PER_MM, RULE, type Frame, type Paper } from './paper.ts';
import type { Report } from './report.ts';

export const MAX_LABELS = 10_000;

/** Thermal printers know no grey. */
const BLACK = '#000000';
/** Type and gaps are given for a label of this size, in points, and grow and shrink with it. */
const USUAL = { width: 180, height: 100 };
const MIN_SCALE = 0.8;
const MIN_TYPE = 5;
/** Most printers cannot reach the last 4 mm of a sheet, nor the last 3 mm at the ends of a roll's label. */
const EDGE_PADDING = 4 * POINTS_PER_MM;
const PADDING = 2 * POINTS_PER_MM;
const MAX_DIAGRAM_ASPECT = 2;

function drawCode(paper: Paper, code: string, x: number, y: number, side: number): void {
  const { data, size } = encode(code, { ecc: 'L', boostEcc: true, border: 0 });
  const runs: string[] = [];
  for (const [down, row] of data.entries()) {
    for (let from = 0, to = 0; from < size; from = ++to) {
      while (to < size && row[to]) to++;
      if (to > from) runs.push(`M${from} ${down}h${to - from}v1h${from - to}Z`);
    }
  }
  paper.path({ path: runs.join(''), at: [x, y, side / size], fill: BLACK });
}

function drawArrow(paper: Paper, [x, y]: number[], [dx, dy]: number[], reach: number): void {
  const head = Math.min(3, reach / 2);
  paper.line(x - dx * reach, y - dy * reach, x + dx * reach, y + dy * reach, BLACK, 0.6);
  for (const end of [-1, 1]) {
    const [tipX, tipY] = [x + end * dx * reach, y + end * dy * reach];
    const barb = (side: number): [number, number] => [
      tipX - head * (end * dx + (side * dy) / 2),
      tipY - head * (end * dy + (side * dx) / 2),
    ];
    paper.polygons([[[tipX, tipY], barb(-1), barb(1)]], { fill: BLACK });
  }
}

/** A thick side is banded, and the arrow runs with the grain. */
function drawDiagram(paper: Paper, { banding, grain, ...size }: Diagram, room: Frame): void {
  const aspect = Math.min(MAX_DIAGRAM_ASPECT, Math.max(1 / MAX_DIAGRAM_ASPECT, size.width / size.height));
  const width = Math.min(room.width, room.height * aspect);
  const height = width / aspect;
  const [x, y] = [room.x + (room.width - width) / 2, room.y + (room.height - height) / 2];
  const depth = Math.min(2.6, Math.min(width, height) / 6);
  const strips = {
    left: { x, y, width: depth, height },
    right: { x: x + width - depth, y, width: depth, height },
    top: { x, y, width, height: depth },
    bottom: { x, y: y + height - depth, width, height: depth },
  };
  paper.box({ x, y, width, height }, { stroke: BLACK, weight: 0.4 });
  for (const side of ['left', 'right', 'top', 'bottom'] as const)
    if (banding?.[side]) paper.box(strips[side], { fill: BLACK });
  const middle = [x + width / 2, y + height / 2];
  if (grain === 'length') drawArrow(paper, middle, [1, 0], width / 2 - 1.6 * depth);
  if (grain === 'width') drawArrow(paper, middle, [0, 1], height / 2 - 1.6 * depth);
}

/** The title and the source span the label. Between them the text lies left of the diagram and the code. */
function drawLabel(paper: Paper, label: Label, { x, y, width, height }: Frame, scale: number): void {
  const write = (text: string, top: number, size: number, room: number, bold?: boolean): void => {
    // A name may be cut short, but never a size.
    const least = text === label.size || text === label.finished ? 0 : MIN_TYPE;
    paper.text(text, x, top + size / 2, paper.shrunk(text, { size, bold, colour: BLACK }, room, least));
  };
  const [titleSize, sizeSize, detailSize, sourceSize, gap] = [10, 12, 7.5, 6, 4].map((size) => size * scale);
  const [top, bottom] = [y + titleSize + gap, y + height - sourceSize - gap];
  // A tall label has the diagram under the code, and a low one beside it.
  const isTall = bottom - top > 0.36 * width;
  const side = isTall ? Math.min(0.62 * (bottom - top), 0.3 * width) : Math.min(bottom - top, 0.27 * width);
  const left = x + width - side;
  const diagramRoom = isTall
    ? { x: left, y: top + side + gap, width: side, height: bottom - top - side - gap }
    : { x: left - 1.4 * gap - 0.62 * side, y: top + sizeSize, width: 0.62 * side, height: side - sizeSize };
  const room = (label.diagram ? diagramRoom.x : left) - x - 1.4 * gap;
  write(label.title, y, titleSize, width, true);
  write(label.size, top - gap / 4, sizeSize, left - x - 1.4 * gap);
  const details = [label.finished, ...label.details].filter(Boolean);
  const rest = bottom + gap / 2 - top - sizeSize;
  const pitch = Math.max(1.1 * MIN_TYPE, Math.min(1.25 * detailSize, rest / details.length));
  for (const [index, line] of details.slice(0, Math.floor(rest / pitch + 0.01)).entries())
    write(line, top + sizeSize + gap / 4 + index * pitch, Math.max(MIN_TYPE, pitch / 1.25), room);
  write(label.source, y + height - sourceSize, Math.max(MIN_TYPE, sourceSize), width);
  if (label.diagram) drawDiagram(paper, label.diagram, diagramRoom);
  drawCode(paper, label.code, left, top, side);
}

/** A label for each piece and each offcut, after `skipped` empty places. */
export function addLabels(paper: Paper, report: Report, stock: LabelStock, skipped: number): void {
  const { columns, rows } = stock;
  const [width, height, gap] = [stock.width, stock.height, stock.gap].map((length) => length * POINTS_PER_MM);
  const page = stock.paper ? PAPER_SIZES[stock.paper] : { width, height };
  const [left, top] = [(page.width - columns * (width + gap) + gap) / 2, (page.height - rows * height) / 2];
  const scale = Math.max(MIN_SCALE, Math.min(width / USUAL.width, height / USUAL.height));
  const [across, down] = [gap > 0 ? PADDING * scale : EDGE_PADDING, PADDING * scale];
  for (const [index, label] of labelsOf(report).entries()) {
    const place = (index + skipped) % (columns * rows);
    if (index === 0 || place === 0) paper.newPage(index === 0 ? 'Labels' : undefined, page);
    const [x, y] = [left + (place % columns) * (width + gap), top + Math.floor(place / columns) * height];
    // The outline is for plain paper and scissors, and for holding a trial print against a sheet of labels.
    if (stock.paper) paper.box({ x, y, width, height }, { stroke: RULE, weight: 0.3 }, gap > 0 ? 4 : 0);
    drawLabel(
      paper,
      label,
      { x: x + across, y: y + down, width: width - 2 * across, height: height - 2 * down },
      scale,
    );
  }
}
