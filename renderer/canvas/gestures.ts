import { boundsOfPoints, type Point } from '../../engine/model/box.ts';
import { areaAt, padAt } from '../chip/features.ts';
import type { CanvasState } from './canvas-state.svelte.ts';
import { drop, movable } from './commands.ts';
import { Drag } from './drag.ts';
import { measuringPoint } from './measuring.ts';
import { gripGesture, gripReach, toolGesture } from './plan-gestures.ts';
import type { Shown } from './scene.ts';
import { toScene } from './viewport.ts';

/** What follows a press. Points are in canvas pixels. */
export interface Gesture {
  /** Called once the pointer has left the spot where it was pressed. */
  move(at: Point, event: PointerEvent): void;
  end(moved: boolean): void;
}

function panning(canvas: CanvasState, start: Point, onclick?: () => void): Gesture {
  let last = start;
  return {
    move(at) {
      canvas.pan(at[0] - last[0], at[1] - last[1]);
      last = at;
    },
    end: (moved) => moved || onclick?.(),
  };
}

/** A drag measures from end to end, and so do two clicks. */
function measuring(canvas: CanvasState, start: Point): Gesture {
  const snapped = (at: Point): Point =>
    measuringPoint(canvas.scene, toScene(canvas.view, at), canvas.view.scale);
  const [first, second] = canvas.measurement ?? [];
  const from = first && first === second ? first : snapped(start);
  canvas.measurement = [from, from === first ? snapped(start) : from];
  return { move: (at) => (canvas.measurement = [from, snapped(at)]), end() {} };
}

function addingToSelection(canvas: CanvasState, start: Point, hit: Shown | undefined): Gesture {
  const corner = toScene(canvas.view, start);
  return {
    move: (at) => (canvas.marquee = boundsOfPoints([corner, toScene(canvas.view, at)])),
    end() {
      const { marquee, selected, scene } = canvas;
      canvas.marquee = undefined;
      const before = new Set(selected.map(({ placed }) => placed));
      const picked = marquee ? scene.partsWithin(marquee) : hit ? [hit] : [];
      const kept = selected.filter(({ placed }) => marquee !== undefined || placed !== hit?.placed);
      canvas.select([...kept, ...picked.filter(({ placed }) => !before.has(placed))]);
    },
  };
}

function dragging(canvas: CanvasState, start: Point, hit: Shown): Gesture {
  const { selected, selection, scene } = canvas;
  // A row of the table selects every copy of its part; taking hold of one of them means that one.
  const chosenOneByOne = selection.copies !== undefined || selected.length <= selection.parts.length;
  const inGroup = chosenOneByOne && selected.some(({ placed }) => placed === hit.placed);
  const held = inGroup ? selected.filter(({ frame }) => frame === hit.frame) : [hit];
  if (!inGroup) canvas.select([hit]);
  const grip = toScene(canvas.view, start);
  let lifted = false;
  return {
    move(at, { altKey }) {
      if (!lifted && canvas.scene === scene) {
        const free = movable(canvas, held);
        canvas.drag = free.length > 0 ? new Drag(scene, free, grip) : undefined;
      }
      lifted = true;
      canvas.landing = canvas.drag?.landingAt(
        toScene(canvas.view, at),
        canvas.view.scale,
        canvas.snapping !== altKey,
      );
    },
    end(moved) {
      if (moved) drop(canvas);
      else if (inGroup && canvas.scene === scene) canvas.select([hit]);
    },
  };
}

/** Selects what lies at a point of the scene: a pad, else a part, else a blockage or region, else nothing. */
function selectAt(canvas: CanvasState, point: Point): void {
  const { job, plannable } = canvas;
  const [part, reach] = [canvas.scene.partAt(point), gripReach(canvas)];
  const feature = plannable && (padAt(job, point, reach) ?? (!part && areaAt(job, point, reach)));
  if (feature) canvas.pick(feature);
  else canvas.select(part ? [part] : []);
}

/** The menu is about the selection if that is what was clicked, and else about what was. */
function openMenu(canvas: CanvasState, point: Point, { clientX, clientY }: PointerEvent): void {
  const hit = canvas.scene.partAt(point);
  if (!canvas.selected.some(({ placed }) => placed === hit?.placed)) selectAt(canvas, point);
  canvas.menuAt = [clientX, clientY];
}

export function startGesture(
  canvas: CanvasState,
  at: Point,
  event: PointerEvent,
  spaceHeld: boolean,
): Gesture {
  const point = toScene(canvas.view, at);
  if (event.button === 2) return panning(canvas, at, () => openMenu(canvas, point, event));
  if (event.button !== 0 || spaceHeld || canvas.tool === 'pan') return panning(canvas, at);
  if (canvas.tool === 'measure') return measuring(canvas, at);
  const drawing = toolGesture(canvas, at, event);
  if (drawing) return drawing;
  const hit = canvas.scene.partAt(point);
  if (event.shiftKey || event.ctrlKey || event.metaKey) return addingToSelection(canvas, at, hit);
  const gripping = gripGesture(canvas, at);
  if (gripping) return gripping;
  if (hit && canvas.editable) return dragging(canvas, at, hit);
  return panning(canvas, at, () => selectAt(canvas, point));
}
