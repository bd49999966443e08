import type { Point } from '../../model/box.ts';
import { INK } from '../../model/drawing/palette.ts';
import type { Frame, Paper } from './paper.ts';

export const MARK_RADIUS = 4.6;

/** A cut on the page, from its right or lower end. */
export interface CutLine {
  readonly number: number;
  readonly start: Point;
  readonly end: Point;
  /** Only trim lies between its start and the sheet's edge, at this distance. */
  readonly toEdge?: number;
}

/** Where a cut's number may go, the best first: outside the sheet, then along the cut, then just beside it. */
function* placesFor({ start, end, toEdge }: CutLine): Generator<Point> {
  const length = Math.hypot(end[0] - start[0], end[1] - start[1]);
  const [dx, dy] = [(end[0] - start[0]) / length, (end[1] - start[1]) / length];
  const at = (along: number, aside: number): Point => [
    start[0] + dx * along + dy * aside,
    start[1] + dy * along + dx * aside,
  ];
  for (const aside of [0, MARK_RADIUS / 2, -MARK_RADIUS / 2, MARK_RADIUS, -MARK_RADIUS]) {
    if (toEdge !== undefined) yield at(-toEdge - MARK_RADIUS - 0.5, aside);
    for (let along = Math.min(length / 2, MARK_RADIUS + 1.5); along < length; along += MARK_RADIUS / 2)
      yield at(along, aside);
  }
}

function touches([x, y]: Point, frame: Frame): boolean {
  const across = Math.max(frame.x - x, 0, x - frame.x - frame.width);
  const down = Math.max(frame.y - y, 0, y - frame.y - frame.height);
  return Math.hypot(across, down) < MARK_RADIUS + 0.3;
}

/** Numbers the cuts, clear of the captions and of each other. A cut with no room is left to the list. */
export function markCuts(paper: Paper, cuts: readonly CutLine[], captions: readonly Frame[]): void {
  const taken: Point[] = [];
  for (const cut of cuts) {
    for (const place of placesFor(cut)) {
      const [x, y] = place;
      if (taken.some(([otherX, otherY]) => Math.hypot(x - otherX, y - otherY) < 2 * MARK_RADIUS)) continue;
      if (captions.some((frame) => touches(place, frame))) continue;
      taken.push(place);
      paper.disc(place, MARK_RADIUS, INK);
      paper.text(`${cut.number}`, x, y, { size: 5.2, bold: true, colour: '#ffffff', align: 'center' });
      break;
    }
  }
}
