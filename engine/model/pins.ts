import type { Point } from './box.ts';
import type { Pin } from './job.ts';
import { toTicks } from './length.ts';
import { orientPoint } from './orientation.ts';
import { shapeAt, type Position, type Shape } from './shape.ts';

/** In ticks from the unturned part's lower-left corner. */
export function pinOffset(pin: Pin, shape: Shape): Point {
  return pin.x === undefined ? [shape.width / 2, shape.height / 2] : [toTicks(pin.x), toTicks(pin.y)];
}

/** In ticks on the sheet. */
export function pinPosition(pin: Pin, known: Shape, position: Position): Point {
  const shape = shapeAt(known, position);
  const [x, y] = orientPoint(pinOffset(pin, shape), shape, position);
  return [toTicks(position.x) + x, toTicks(position.y) + y];
}
