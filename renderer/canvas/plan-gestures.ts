import {
  boundsOfPoints,
  boxArea,
  boxAt,
  boxContains,
  shiftBox,
  type Box,
  type Point,
} from '../../engine/model/box.ts';
import { dieEdges, nearestOnEdges, type DieEdge } from '../../engine/model/chip/die-edge.ts';
import { toTicks } from '../../engine/model/length.ts';
import { placeShape } from '../../engine/model/shape.ts';
import { isSoft } from '../../engine/model/soft-shape.ts';
import { edgeSweep, type DieChange } from '../chip/die.ts';
import { featureBox, padAt } from '../chip/features.ts';
import { connect } from './arrange-commands.ts';
import type { CanvasState } from './canvas-state.svelte.ts';
import { applyMoves } from './commands.ts';
import type { Gesture } from './gestures.ts';
import { measuringPoint } from './measuring.ts';
import { addBlockage, addPad, addRegion, changeDie, placeFeature } from './plan-commands.ts';
import { reshaped, sidesAt, type Side } from './reshaping.ts';
import type { Shown } from './scene.ts';
import { roundStep, roundTo } from './steps.ts';
import { toScene } from './viewport.ts';
import { sizeText } from './words.ts';

/** How near the pointer must be, in pixels, to take hold of an edge or a pad. */
const GRIP_PIXELS = 5;
/** What is drawn lands on round numbers about this many pixels apart. */
const STEP_PIXELS = 2;
/** A dragged pad stays on the die's edge until the pointer is this far from it. */
const PAD_PULL_PIXELS = 30;

export function gripReach({ view }: CanvasState): number {
  return GRIP_PIXELS / view.scale;
}

function drawingStep({ job, view }: CanvasState): number {
  return roundTo(roundStep(STEP_PIXELS / view.scale, job.unit), toTicks(job.grid) || 1, Math.ceil);
}

/** The scene's point under the pointer, drawn onto nearby edges or else onto round numbers. */
function snapped(canvas: CanvasState, at: Point, altKey: boolean): Point {
  const [point, step] = [toScene(canvas.view, at), drawingStep(canvas)];
  if (canvas.snapping === altKey) return [roundTo(point[0], step), roundTo(point[1], step)];
  return measuringPoint(canvas.scene, point, canvas.view.scale, step);
}

/** Shows what `shapeAt` makes of each position, and hands the last to `finish` unless Escape came first. */
function sketching<Shape extends { box: Box; cuts?: boolean }>(
  canvas: CanvasState,
  shapeAt: (at: Point, event: PointerEvent) => Shape,
  finish: (shape: Shape) => void,
): Gesture {
  const { scene } = canvas;
  let shape: Shape | undefined;
  return {
    move(at, event) {
      if (shape && !canvas.sketch) return;
      shape = shapeAt(at, event);
      const text = boxArea(shape.box) > 0 ? sizeText(shape.box, canvas.job.unit) : '';
      canvas.sketch = { box: shape.box, cuts: shape.cuts, text };
    },
    end() {
      const isAlive = canvas.sketch && canvas.scene === scene;
      canvas.sketch = undefined;
      if (shape && isAlive) finish(shape);
    },
  };
}

function drawingBox(
  canvas: CanvasState,
  start: Point,
  event: PointerEvent,
  finish: (change: DieChange) => void,
): Gesture {
  const corner = snapped(canvas, start, event.altKey);
  return sketching(
    canvas,
    (at, { altKey, shiftKey }) => ({
      box: boundsOfPoints([corner, snapped(canvas, at, altKey)]),
      cuts: canvas.tool === 'die' && shiftKey,
    }),
    (change) => boxArea(change.box) > 0 && finish(change),
  );
}

/** The die's edge that the die tool would take hold of. Those on the axes stay, since the origin does. */
export function dieEdgeAt(canvas: CanvasState, point: Point): DieEdge | undefined {
  if (!canvas.die) return undefined;
  const { edge, distance } = nearestOnEdges(dieEdges(canvas.die), point);
  const isOnAxis = [0, 1].some((axis) => edge.from[axis] === 0 && edge.to[axis] === 0);
  return distance <= gripReach(canvas) && !isOnAxis ? edge : undefined;
}

function shapingDie(canvas: CanvasState, start: Point, event: PointerEvent): Gesture {
  const edge = event.shiftKey ? undefined : dieEdgeAt(canvas, toScene(canvas.view, start));
  const finish = (change: DieChange): void => void (boxArea(change.box) > 0 && changeDie(canvas, change));
  if (!edge) return drawingBox(canvas, start, event, finish);
  return sketching(canvas, (at, { altKey }) => edgeSweep(edge, snapped(canvas, at, altKey)), finish);
}

/** On the die's edge if that is within `pull` pixels. */
export function padPoint(canvas: CanvasState, point: Point, pull: number = Infinity): Point {
  const step = drawingStep(canvas);
  const round: Point = [roundTo(point[0], step), roundTo(point[1], step)];
  const nearest = canvas.die && nearestOnEdges(dieEdges(canvas.die), round);
  return nearest && nearest.distance * canvas.view.scale <= pull ? nearest.point : round;
}

/** Drags from a part or a pad to another. */
function wiring(canvas: CanvasState, start: Point): Gesture {
  const endAt = (point: Point): { shown?: Shown; pad?: string } => {
    const pad = padAt(canvas.job, point, 2 * gripReach(canvas));
    return pad ? { pad: canvas.job.pads?.[pad.index].name } : { shown: canvas.scene.partAt(point) };
  };
  const from = toScene(canvas.view, start);
  let to: Point | undefined;
  return {
    move(at) {
      if (to && !canvas.sketch) return;
      to = toScene(canvas.view, at);
      canvas.sketch = { line: [from, to] };
    },
    end() {
      const ends = to && canvas.sketch ? [endAt(from), endAt(to)] : [];
      canvas.sketch = undefined;
      const parts = [
        ...new Map(ends.flatMap(({ shown }) => (shown ? [[shown.placed, shown] as const] : []))).values(),
      ];
      const pads = [...new Set(ends.flatMap(({ pad }) => pad ?? []))];
      if (parts.length + pads.length === 2) connect(canvas, parts, pads);
      else canvas.notice = 'Drag from a block or a pad to another.';
    },
  };
}

/** The gesture of a drawing tool, if one is in hand. */
export function toolGesture(canvas: CanvasState, at: Point, event: PointerEvent): Gesture | undefined {
  const { tool } = canvas;
  if (!canvas.plannable) return undefined;
  if (tool === 'die') return shapingDie(canvas, at, event);
  if (tool === 'blockage') return drawingBox(canvas, at, event, ({ box }) => addBlockage(canvas, box));
  if (tool === 'fence' || tool === 'guide')
    return drawingBox(canvas, at, event, ({ box }) => addRegion(canvas, tool, box, event.shiftKey));
  if (tool === 'net') return wiring(canvas, at);
  if (tool !== 'pad') return undefined;
  const point = padPoint(canvas, toScene(canvas.view, at), event.altKey ? 0 : Infinity);
  return { move() {}, end: () => addPad(canvas, point) };
}

/** The one selected part, if it is a soft block that may be reshaped. */
export function reshapable({ editable, selected }: CanvasState): Shown | undefined {
  const part = selected.length === 1 ? selected[0].placed.part : undefined;
  return editable && part && isSoft(part) && !part.fixed ? selected[0] : undefined;
}

/** The sides of the selected soft block, blockage or region that a press at this point would move. */
export function gripAt(canvas: CanvasState, point: Point): Side[] {
  const [soft, reach] = [reshapable(canvas), gripReach(canvas)];
  if (soft) return sidesAt(soft.placed.bounds, point, reach).slice(0, 1);
  const box = canvas.plannable && canvas.feature?.kind !== 'pad' && canvas.featureBox;
  return box ? sidesAt(box, point, reach) : [];
}

function reshaping(canvas: CanvasState, soft: Shown, side: Side): Gesture {
  const { part, shape } = soft.placed;
  return sketching(
    canvas,
    (at, { altKey }) => {
      const edge = snapped(canvas, at, altKey)[side === 'left' || side === 'right' ? 0 : 1];
      const to = reshaped(canvas.job, soft.placed, side, edge);
      return { box: placeShape(part, to, shape).bounds, to };
    },
    ({ to }) => applyMoves(canvas, 'Reshape', [{ ...soft, to }], { regroups: true }),
  );
}

function resizing(canvas: CanvasState, before: Box, sides: readonly Side[]): Gesture {
  return sketching(
    canvas,
    (at, { altKey }) => {
      const [x, y] = snapped(canvas, at, altKey);
      const edges = { ...before };
      for (const side of sides) edges[side] = side === 'left' || side === 'right' ? x : y;
      return {
        box: boundsOfPoints([
          [edges.left, edges.bottom],
          [edges.right, edges.top],
        ]),
      };
    },
    ({ box }) => boxArea(box) > 0 && placeFeature(canvas, 'Resize', box),
  );
}

function movingFeature(canvas: CanvasState, start: Point, before: Box): Gesture {
  const grip = toScene(canvas.view, start);
  return sketching(
    canvas,
    (at, { altKey }) => {
      const [point, step] = [toScene(canvas.view, at), drawingStep(canvas)];
      if (boxArea(before) === 0)
        return { box: boxAt(...padPoint(canvas, point, altKey ? 0 : PAD_PULL_PIXELS), 0, 0) };
      return { box: shiftBox(before, roundTo(point[0] - grip[0], step), roundTo(point[1] - grip[1], step)) };
    },
    ({ box }) => placeFeature(canvas, 'Move', box),
  );
}

/**
 * With the select tool: a handle, a pad, or the blockage or region that is picked already. One that is not picked
 * takes a click first, so that dragging the background still pans.
 */
export function gripGesture(canvas: CanvasState, at: Point): Gesture | undefined {
  const point = toScene(canvas.view, at);
  const [soft, sides, picked] = [reshapable(canvas), gripAt(canvas, point), canvas.featureBox];
  if (soft && sides.length > 0) return reshaping(canvas, soft, sides[0]);
  if (!canvas.plannable) return undefined;
  if (picked && sides.length > 0) return resizing(canvas, picked, sides);
  const pad = padAt(canvas.job, point, gripReach(canvas));
  const padBox = pad && featureBox(canvas.job, pad);
  if (padBox) {
    canvas.pick(pad);
    return movingFeature(canvas, at, padBox);
  }
  const isOnPicked = picked && boxContains(picked, boxAt(...point, 0, 0)) && !canvas.scene.partAt(point);
  return isOnPicked ? movingFeature(canvas, at, picked) : undefined;
}
