import type { PlacedPart } from '../../../engine/check/placed-parts.ts';
import { boundsOf, boundsOfPoints, boxContains, boxesOverlap, type Box } from '../../../engine/model/box.ts';
import { boxCorners, outlineLoops } from '../../../engine/model/drawing/outline-loops.ts';
import { groupBy } from '../../../engine/model/group-by.ts';
import type { Job } from '../../../engine/model/job.ts';
import { toTicks } from '../../../engine/model/length.ts';
import { unionOf } from '../../../engine/model/region.ts';
import { rectangleInTicks } from '../../../engine/model/shape.ts';
import type { Wire } from '../connections.ts';
import { widened } from '../scene.ts';
import type { Pen } from './pen.ts';

// Sizes are in CSS pixels.
const GROUP_GAP = 3;
const AXIS_OVERHANG = 10;
const MIN_TAGGED_WIDTH = 48;
/** With more pads than this they are drawn smaller, to stay apart. */
const MAX_LARGE_PADS = 200;

/** A name on a plate, hanging inside the top left corner of a box or standing inside the bottom left. */
function paintTag(pen: Pen, text: string, box: Box, corner: 'top' | 'bottom', plate: string): void {
  pen.useFont(10, 600);
  const width = pen.context.measureText(text).width + pen.pixels(12);
  const room = pen.span(box.right - box.left);
  if (room < MIN_TAGGED_WIDTH || width > room * pen.ratio) return;
  const y = pen.y(box[corner]) + pen.pixels(9) * (corner === 'top' ? 1 : -1);
  pen.badge(text, pen.x(box.left) + width / 2, y, plate, pen.theme.sheet);
}

function regionColour({ theme }: Pen, kind: string): string {
  return kind === 'fence' ? theme.accent : theme.success;
}

export function paintRegionFloors(pen: Pen, { regions = [] }: Job): void {
  for (const { kind, boxes } of regions)
    pen.fill(unionOf(boxes.map(rectangleInTicks)), regionColour(pen, kind), 0.1);
}

/** A fence is a solid line, and a guide a dashed one. */
export function paintRegionEdges(pen: Pen, { regions = [] }: Job, labels: boolean): void {
  for (const { name, kind, boxes } of regions) {
    const [solid, colour] = [unionOf(boxes.map(rectangleInTicks)), regionColour(pen, kind)];
    pen.outline(outlineLoops(solid), kind === 'fence' ? colour : pen.dashes(colour), 2);
    if (labels) paintTag(pen, name, solid[solid.length - 1], 'top', colour);
  }
}

/** A dashed box around each group, and the mirror line of each symmetric pair. */
export function paintTies(
  pen: Pen,
  { groups = [], symmetries = [] }: Job,
  parts: readonly PlacedPart[],
): void {
  if (groups.length + symmetries.length === 0) return;
  const places = new Map(parts.map(({ part, bounds }) => [part.name, bounds]));
  const boxesOf = (names: readonly string[]): Box[] => names.flatMap((name) => places.get(name) ?? []);
  const [pixel, dashes] = [1 / pen.span(1), pen.dashes(pen.theme.text)];
  for (const { members } of groups) {
    const boxes = boxesOf(members.map(({ part }) => part));
    if (boxes.length > 0) pen.outline([boxCorners(widened(boundsOf(boxes), GROUP_GAP * pixel))], dashes);
  }
  for (const { parts: pair, axis, at } of symmetries) {
    const boxes = boxesOf(pair);
    if (boxes.length < 2) continue;
    const box = widened(boundsOf(boxes), AXIS_OVERHANG * pixel);
    const [low, high] = axis === 'x' ? (['left', 'right'] as const) : (['bottom', 'top'] as const);
    const line = at === undefined ? (box[low] + box[high]) / 2 : toTicks(at);
    pen.outline([boxCorners({ ...box, [low]: line, [high]: line })], dashes, 2);
  }
}

export function paintPads(pen: Pen, pads: readonly Box[], visible: Box): void {
  const size = pads.length > MAX_LARGE_PADS ? 5 : 7;
  for (const pad of pads)
    if (boxContains(visible, pad)) pen.dot([pad.left, pad.bottom], size, pen.theme.muted);
}

export function paintWires(pen: Pen, wires: readonly Wire[], visible: Box): void {
  const inSight = wires.filter(({ line }) => boxesOverlap(boundsOfPoints(line), visible));
  pen.context.globalAlpha = wires.length > 300 ? 0.18 : 0.5;
  for (const [width, alike] of groupBy(inSight, (wire) => wire.width))
    pen.stroke(
      alike.map(({ line }) => line),
      pen.theme.text,
      width,
    );
  pen.context.globalAlpha = 1;
}

/** The corners and the middles of the edges, by which a box is resized. */
export function paintHandles(pen: Pen, { left, bottom, right, top }: Box, corners: boolean): void {
  const [xs, ys] = [
    [left, (left + right) / 2, right],
    [bottom, (bottom + top) / 2, top],
  ];
  for (const [column, x] of xs.entries()) {
    for (const [row, y] of ys.entries()) {
      const middles = Number(column === 1) + Number(row === 1);
      if (middles === 2 || (middles === 0 && !corners)) continue;
      pen.dot([x, y], 9, pen.theme.accent);
      pen.dot([x, y], 5, pen.theme.sheet);
    }
  }
}
