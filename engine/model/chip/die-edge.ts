import { boxAt, type Point } from '../box.ts';
import { boxCorners } from '../drawing/outline-loops.ts';
import type { Goal } from '../job.ts';
import { toTicks } from '../length.ts';
import { cornersInTicks } from '../shape.ts';

export type Die = Omit<Extract<Goal, { kind: 'outline' }>, 'kind'>;

/** Anticlockwise from the lower-left corner. */
export const DIE_SIDES = ['bottom', 'right', 'top', 'left'] as const;
export type DieSide = (typeof DIE_SIDES)[number];

/** In ticks. `side` is the way that it faces. */
export interface DieEdge {
  readonly from: Point;
  readonly to: Point;
  readonly side: DieSide;
  readonly length: number;
}

/** Anticlockwise, whichever way round the polygon was written, and from its lowest leftmost corner. */
export function dieEdges({ width, height, polygon }: Die): DieEdge[] {
  const written = polygon
    ? cornersInTicks(polygon)
    : boxCorners(boxAt(0, 0, toTicks(width), toTicks(height)));
  const turn = written.reduce((sum, [x, y], at) => sum + x * (written[(at + 1) % written.length][1] - y), 0);
  const corners = turn < 0 ? written.toReversed() : written;
  const first = corners.indexOf(corners.toSorted((a, b) => a[1] - b[1] || a[0] - b[0])[0]);
  return corners.flatMap((_, offset): DieEdge[] => {
    const [from, to] = [0, 1].map((step) => corners[(first + offset + step) % corners.length]);
    const [across, up] = [to[0] - from[0], to[1] - from[1]];
    const side = DIE_SIDES[across > 0 ? 0 : up > 0 ? 1 : across < 0 ? 2 : 3];
    return across || up ? [{ from, to, side, length: Math.abs(across) + Math.abs(up) }] : [];
  });
}

export interface EdgePoint {
  readonly edge: DieEdge;
  readonly point: Point;
  readonly distance: number;
}

export function nearestOnEdges(edges: readonly DieEdge[], [x, y]: Point): EdgePoint {
  const between = (value: number, a: number, b: number): number =>
    Math.min(Math.max(value, Math.min(a, b)), Math.max(a, b));
  return edges
    .map((edge): EdgePoint => {
      const point: Point = [between(x, edge.from[0], edge.to[0]), between(y, edge.from[1], edge.to[1])];
      return { edge, point, distance: Math.hypot(point[0] - x, point[1] - y) };
    })
    .reduce((best, one) => (one.distance < best.distance ? one : best));
}

/** Points a like distance apart along the edges, with half of it at each end, on multiples of `step`. */
export function spreadOnEdges(edges: readonly DieEdge[], count: number, step: number): Point[] {
  const total = edges.reduce((sum, { length }) => sum + length, 0);
  let [at, passed] = [0, 0];
  return Array.from({ length: count }, (_, index) => {
    const distance = ((index + 0.5) * total) / count;
    while (at < edges.length - 1 && distance > passed + edges[at].length) passed += edges[at++].length;
    const { from, to, length } = edges[at];
    const [x, y] = [0, 1].map((axis) => {
      const exact = from[axis] + ((to[axis] - from[axis]) * (distance - passed)) / length;
      return Math.round(exact / step) * step;
    });
    const along: Point = from[0] === to[0] ? [from[0], y] : [x, from[1]];
    return nearestOnEdges([edges[at]], along).point;
  });
}
