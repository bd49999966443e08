import { boundsOfPoints, boxAt, type Box, type Point } from '../../engine/model/box.ts';
import { keepOutBoxes, usableBox } from '../../engine/model/container.ts';
import { unitSymbol, type Unit } from '../../engine/model/length.ts';
import { widened, type Scene } from './scene.ts';
import { roundStep, roundTo } from './steps.ts';
import { ticksText } from './words.ts';

const SNAP_PIXELS = 8;

/** The point, drawn onto the edges of parts, sheets and margins nearby; so onto a corner where two meet. */
export function measuringPoint(
  scene: Scene,
  point: Point,
  scale: number,
  step: number = roundStep(0.5 / scale, scene.job.unit),
): Point {
  const reach = SNAP_PIXELS / scale;
  const frame = scene.frames.find(({ extent }) => isNear(extent, point, reach));
  const [originX, originY] = frame?.origin ?? [0, 0];
  const [x, y] = frame?.local(point) ?? point;
  const parts = frame?.partsNear(widened(boxAt(x, y, 0, 0), reach)).flatMap(({ boxes }) => boxes) ?? [];
  const sheet = frame
    ? [frame.box, usableBox(scene.job, frame.sheet), ...keepOutBoxes({ ...scene.job, margin: 0 })]
    : [];
  const boxes = [...parts, ...sheet].filter((box) => isNear(box, [x, y], reach));
  const nearest = (value: number, edges: number[]): number =>
    edges
      .filter((edge) => Math.abs(edge - value) <= reach)
      .sort((a, b) => Math.abs(a - value) - Math.abs(b - value))[0] ?? roundTo(value, step);
  return [
    originX +
      nearest(
        x,
        boxes.flatMap(({ left, right }) => [left, right]),
      ),
    originY +
      nearest(
        y,
        boxes.flatMap(({ bottom, top }) => [bottom, top]),
      ),
  ];
}

function isNear({ left, bottom, right, top }: Box, [x, y]: Point, reach: number): boolean {
  return x >= left - reach && x <= right + reach && y >= bottom - reach && y <= top + reach;
}

export function measurementText(ends: readonly Point[], unit: Unit): string {
  const { left, bottom, right, top } = boundsOfPoints(ends);
  const [across, up] = [right - left, top - bottom];
  const withUnit = (text: string): string => `${text} ${unitSymbol(unit)}`.trimEnd();
  if (across === 0 || up === 0) return withUnit(ticksText(across + up, unit));
  const diagonal = Math.hypot(across, up);
  const rounded = roundTo(diagonal, roundStep(diagonal / 20_000, unit));
  return `${withUnit(ticksText(rounded, unit))}  (Δx ${ticksText(across, unit)}, Δy ${ticksText(up, unit)})`;
}

/** The clear distance between two boxes, which is how the keyboard measures. */
export function gapText(a: Box, b: Box, unit: Unit): string {
  const across = Math.max(0, a.left - b.right, b.left - a.right);
  const up = Math.max(0, a.bottom - b.top, b.bottom - a.top);
  return measurementText(
    [
      [0, 0],
      [across, up],
    ],
    unit,
  );
}
