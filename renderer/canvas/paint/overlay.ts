import { boxCorners } from '../../../engine/model/drawing/outline-loops.ts';
import { boxArea, type Box } from '../../../engine/model/box.ts';
import type { Cut } from '../../../engine/model/layout.ts';
import { rectangleInTicks } from '../../../engine/model/shape.ts';
import type { CanvasState, Sketch } from '../canvas-state.svelte.ts';
import type { Line } from '../connections.ts';
import type { Landing } from '../drag.ts';
import { measurementText } from '../measuring.ts';
import { padPoint, reshapable } from '../plan-gestures.ts';
import type { CutStep } from '../props.ts';
import { widened, type Scene } from '../scene.ts';
import { LABEL_SIZE } from './labels.ts';
import { paintPulls } from './logic.ts';
import {
  outlineParts,
  paintFaulty,
  paintParts,
  paintSelected,
  selectionColour,
  type PartStyle,
} from './parts.ts';
import type { Pen } from './pen.ts';
import { paintHandles } from './plan.ts';
import { paintRulers } from './rulers.ts';

function kerfBox({ axis, at, from, to }: Cut, kerf: number): Box {
  return rectangleInTicks(axis === 'x' ? [at, from, kerf, to - from] : [from, at, to - from, kerf]);
}

function paintCuts(scenePen: Pen, scene: Scene, { sheet, step }: CutStep): void {
  const frame = scene.frameOfSheet(sheet);
  const boxes = (scene.layout.sheets[sheet]?.cuts ?? [])
    .slice(0, step)
    .map((cut) => kerfBox(cut, scene.job.spacing ?? 0));
  const last = boxes.at(-1);
  if (!frame || !last) return;
  const pen = scenePen.from(frame.origin);
  const { context, theme } = pen;
  const passes = [
    [boxes, theme.text, 1],
    [[last], theme.sheet, 4],
    [[last], theme.danger, 2],
  ] as const;
  for (const [cuts, colour, spread] of passes) {
    context.fillStyle = colour;
    for (const box of cuts) pen.fillBox(box, pen.pixels(spread));
  }
  pen.useFont(LABEL_SIZE, 600);
  pen.badge(
    `${boxes.length}`,
    pen.x((last.left + last.right) / 2),
    pen.y((last.bottom + last.top) / 2),
    theme.danger,
    theme.sheet,
  );
}

function paintLanding(scenePen: Pen, { frame, parts, snaps, blamed }: Landing, style: PartStyle): void {
  const pen = scenePen.from(frame.origin);
  const { left, bottom, right, top } = widened(frame.box, 12 / pen.span(1));
  const [{ guide: x }, { guide: y }] = snaps;
  const guides: Box[] = [];
  if (x !== undefined) guides.push({ left: x, bottom, right: x, top });
  if (y !== undefined) guides.push({ left, bottom: y, right, top: y });
  paintParts(pen, parts, style);
  paintFaulty(pen, [...blamed]);
  paintSelected(pen, parts, blamed.size > 0 ? pen.theme.danger : undefined);
  pen.fill(guides, pen.theme.accent);
}

function paintConnections(pen: Pen, lines: readonly Line[]): void {
  pen.context.globalAlpha = lines.length > 100 ? 0.3 : 0.7;
  pen.stroke(lines, pen.theme.text);
  pen.context.globalAlpha = 1;
  for (const [, to] of lines) pen.dot(to, 5, pen.theme.accent);
}

function paintMeasurement(pen: Pen, ends: Line, { job }: Scene): void {
  const { theme } = pen;
  const [[fromX, fromY], [toX, toY]] = ends;
  if (fromX !== toX && fromY !== toY) pen.stroke([[ends[0], [toX, fromY], ends[1]]], theme.text, 1, 4);
  pen.stroke([ends], theme.sheet, 4);
  pen.stroke([ends], theme.accent, 2);
  for (const end of ends) pen.dot(end, 7, theme.accent);
  if (ends[0] === ends[1]) return;
  pen.useFont(LABEL_SIZE, 600);
  const [x, y] = [pen.x((fromX + toX) / 2), pen.y((fromY + toY) / 2) - pen.pixels(14)];
  pen.badge(measurementText(ends, job.unit), x, y, theme.accent, theme.onAccent);
}

function paintSketch(pen: Pen, { box, cuts, text, line }: Sketch): void {
  const { theme } = pen;
  const colour = cuts ? theme.danger : theme.accent;
  if (line) pen.stroke([line], colour, 2);
  if (!box) return;
  if (boxArea(box) === 0) return pen.dot([box.left, box.bottom], 11, colour);
  pen.fill([box], colour, 0.2);
  pen.outline([boxCorners(box)], colour, 2);
  pen.useFont(LABEL_SIZE, 600);
  if (text)
    pen.badge(text, pen.x((box.left + box.right) / 2), pen.y(box.top) - pen.pixels(12), colour, theme.sheet);
}

/** The picked blockage, region or pad, and the handles of whatever can be resized. */
function paintGrips(pen: Pen, canvas: CanvasState): void {
  const [box, soft] = [canvas.featureBox, reshapable(canvas)];
  if (soft && !canvas.drag) paintHandles(pen, soft.placed.bounds, false);
  if (!box) return;
  if (boxArea(box) === 0) return paintSketch(pen, { box });
  pen.outline([boxCorners(box)], pen.theme.accent, 2);
  paintHandles(pen, box, true);
}

/** What is drawn anew on every frame, over the still picture. */
export function paintOverlay(pen: Pen, canvas: CanvasState, style: PartStyle): void {
  const { scene, hovered, landing, marquee, measurement, props } = canvas;
  const { theme } = pen;
  if (hovered && canvas.tool === 'select')
    outlineParts(pen.from(hovered.frame.origin), [hovered.placed], selectionColour(pen), 2);
  if (props.cutStep) paintCuts(pen, scene, props.cutStep);
  if (landing) paintLanding(pen, landing, style);
  paintConnections(pen, canvas.connectionLines);
  if (canvas.layers.wires !== 'none')
    paintPulls(pen, scene.job, canvas.pulls, landing?.parts ?? canvas.selected.map(({ placed }) => placed));
  paintGrips(pen, canvas);
  if (canvas.sketch) paintSketch(pen, canvas.sketch);
  if (canvas.tool === 'pad' && canvas.plannable && canvas.pointer)
    pen.dot(padPoint(canvas, canvas.pointer), 9, theme.accent);
  if (marquee) {
    pen.fill([marquee], theme.accent, 0.12);
    pen.outline([boxCorners(marquee)], theme.accent);
  }
  if (measurement) paintMeasurement(pen, measurement, scene);
  paintRulers(pen, canvas.activeFrame?.origin ?? [0, 0], scene.job.unit, canvas.pointer);
}
