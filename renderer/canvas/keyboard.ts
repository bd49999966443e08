import type { Point } from '../../engine/model/box.ts';
import { connect, groupSelection, reshapeSelection, ungroupSelection } from './arrange-commands.ts';
import { WIRE_MODES, type CanvasState, type DrawingTool } from './canvas-state.svelte.ts';
import { moveSelection, selectNext, showNextSheet, togglePins, turnSelection } from './commands.ts';
import { deleteFeature, moveFeature, pickNextFeature } from './plan-commands.ts';
import { ARROWS, nudgeStep } from './steps.ts';

export const ZOOM_STEP = 1.4;
const PAN_PIXELS = 40;

export const KEY_HELP =
  'N and B select the next and the previous part, with Shift as well as those selected. Arrows move the selection, ' +
  'or else the view. R rotates, F flips, P pins, A opens the menu of the rest, Enter goes to the coordinates. Plus and minus zoom, 0 fits, Escape deselects.';

function drawWith(tool: DrawingTool): (canvas: CanvasState) => void {
  return (canvas) => canvas.plannable && canvas.useTool(canvas.tool === tool ? 'select' : tool);
}

const COMMANDS: Partial<Record<string, (canvas: CanvasState, shift: boolean) => void>> = {
  '+': (canvas) => canvas.zoomBy(ZOOM_STEP),
  '=': (canvas) => canvas.zoomBy(ZOOM_STEP),
  '-': (canvas) => canvas.zoomBy(1 / ZOOM_STEP),
  '0': (canvas) => canvas.fit(),
  z: (canvas) => canvas.zoomToSelection(),
  v: (canvas) => canvas.useTool('select'),
  h: (canvas) => canvas.useTool('pan'),
  m: (canvas) => canvas.useTool(canvas.tool === 'measure' ? 'select' : 'measure'),
  l: (canvas) => (canvas.labels = !canvas.labels),
  s: (canvas) => (canvas.snapping = !canvas.snapping),
  r: (canvas, shift) => turnSelection(canvas, shift ? 'right' : 'left'),
  f: (canvas, shift) => turnSelection(canvas, shift ? 'flipY' : 'flipX'),
  p: togglePins,
  g: (canvas, shift) => (shift ? ungroupSelection(canvas) : groupSelection(canvas)),
  c: (canvas) => canvas.plannable && connect(canvas, canvas.selected),
  ']': (canvas) => reshapeSelection(canvas, 1),
  '[': (canvas) => reshapeSelection(canvas, -1),
  d: drawWith('die'),
  k: drawWith('blockage'),
  e: drawWith('fence'),
  u: drawWith('guide'),
  o: drawWith('pad'),
  w: drawWith('net'),
  j: (canvas, shift) => canvas.plannable && pickNextFeature(canvas, shift ? -1 : 1),
  delete: deleteFeature,
  backspace: deleteFeature,
  '1': ({ layers }) => (layers.logic = !layers.logic),
  '2': ({ layers }) => (layers.congestion = !layers.congestion),
  '3': ({ layers }) =>
    (layers.wires = WIRE_MODES[(WIRE_MODES.indexOf(layers.wires) + 1) % WIRE_MODES.length]),
  n: (canvas, shift) => selectNext(canvas, 1, shift),
  b: (canvas, shift) => selectNext(canvas, -1, shift),
  pagedown: (canvas) => showNextSheet(canvas, 1),
  pageup: (canvas) => showNextSheet(canvas, -1),
};

function escape(canvas: CanvasState): boolean {
  if (canvas.drag || canvas.sketch) canvas.endDrag();
  else if (canvas.tool !== 'select') canvas.useTool('select');
  else if (canvas.selected.length > 0 || canvas.feature) canvas.select([]);
  else return false;
  return true;
}

function arrow(canvas: CanvasState, [x, y]: Point, far: boolean): void {
  const nudge = nudgeStep(canvas.job, canvas.view.scale) * (far ? 10 : 1);
  if (canvas.feature && canvas.plannable) moveFeature(canvas, x * nudge, y * nudge);
  else if (canvas.editable && canvas.tool === 'select' && canvas.selected.length > 0)
    moveSelection(canvas, x * nudge, y * nudge);
  else {
    const step = PAN_PIXELS * (far ? 5 : 1);
    canvas.pan(-x * step, y * step);
  }
}

/** Returns whether the key was used. */
export function onCanvasKey(
  canvas: CanvasState,
  { key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent,
): boolean {
  if (key === 'Escape') return escape(canvas);
  // Some keyboards need Alt, or AltGr, for brackets.
  const isBracket = altKey && '[]'.includes(key);
  if (canvas.drag || canvas.sketch || (altKey && !isBracket)) return false;
  if ((ctrlKey && !isBracket) || metaKey) {
    if (key === 'a') canvas.select(canvas.scene.allParts());
    return key === 'a';
  }
  const [direction, command] = [ARROWS[key], COMMANDS[key.toLowerCase()]];
  if (direction) arrow(canvas, direction, shiftKey);
  command?.(canvas, shiftKey);
  return Boolean(direction ?? command);
}
