import type { Point } from '../../../engine/model/box.ts';
import { TICKS_PER_UNIT, type Unit, unitSymbol } from '../../../engine/model/length.ts';
import { roundStep } from '../steps.ts';
import { RULER_SIZE, toScene } from '../viewport.ts';
import { ticksText } from '../words.ts';
import type { Pen } from './pen.ts';

const MIN_LABEL_PITCH = 64;

function divisionsOf(step: number, unit: Unit): number {
  return (unit === 'in' && step <= TICKS_PER_UNIT) || String(step).startsWith('2') ? 4 : 5;
}

/** Along the top and the left. They measure from `origin`; `pointer` is in the scene. */
export function paintRulers(scenePen: Pen, origin: Point, unit: Unit, pointer?: Point): void {
  const pen = scenePen.from(origin);
  const { context, theme, view } = pen;
  const { width, height } = context.canvas;
  const [size, hair] = [pen.pixels(RULER_SIZE), pen.pixels(1)];
  const step = roundStep(MIN_LABEL_PITCH / pen.span(1), unit);
  const divisions = divisionsOf(step, unit);
  const minor = step / divisions;
  const lowest = toScene(view, [0, height]);
  pen.useFont(10);
  context.textAlign = 'left';
  for (const axis of [0, 1]) {
    // The left ruler is the top one turned a quarter, so that both run the way their numbers grow.
    const length = axis === 0 ? width : height;
    const along = (ticks: number): number => (axis === 0 ? pen.x(ticks) : height - hair - pen.y(ticks));
    if (axis === 1) context.setTransform(0, -1, 1, 0, 0, height);
    context.fillStyle = theme.panel;
    context.fillRect(0, 0, length, size);
    context.fillStyle = theme.line;
    context.fillRect(0, size - hair, length, hair);
    const first = Math.floor((lowest[axis] - origin[axis]) / step) * divisions;
    for (let mark = first; along(mark * minor) < length; mark++) {
      const [at, major] = [along(mark * minor), mark % divisions === 0];
      const depth = pen.pixels(major ? 14 : 4);
      context.fillStyle = theme.line;
      context.fillRect(at, size - depth, hair, depth);
      context.fillStyle = theme.muted;
      if (major) context.fillText(ticksText(mark * minor, unit), at + pen.pixels(4), pen.pixels(9));
    }
    context.fillStyle = theme.accent;
    if (pointer) context.fillRect(along(pointer[axis] - origin[axis]), 0, hair, size);
    context.resetTransform();
  }
  context.fillStyle = theme.panel;
  context.fillRect(0, 0, size, size);
  context.fillStyle = theme.muted;
  context.textAlign = 'center';
  context.fillText(unitSymbol(unit), size / 2, size / 2, size);
}
